#!/usr/bin/env bash
# A file has one notation, which is never guessed; and a list of codes is never merged.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# as KIND TEXT [OPTIONS]: four elements of GF(256) as a word, a batch, points or multipliers. It prints what was read.
as() {
    printf '%b\n' "$2" >elements
    local code=(--q 256 --polytope 'simplex:1,1' "${@:3}")
    case $1 in
        word) toricld corrupt "${code[@]}" --sides 4 --errors 0 elements ;;
        batch) toricld corrupt "${code[@]}" --sides 4 --errors 0 --batch elements ;;
        points) toricld encode "${code[@]}" --points elements --poly x1 ;;
        multipliers) toricld encode "${code[@]}" --sides 4 --multipliers elements --poly 1 ;;
    esac 2>messages || cat messages
}
for kind in word batch points multipliers; do
    while IFS='|' read -r text base expected; do
        assert_contains "$kind $text: $(as $kind "$text" ${base:+--base "$base"})" "$expected"
    done <<'END'
10 20 31 45||: 10 20 31 45
10 20 31 45|16|: 16 32 49 69
0x10 0x2 31 0X4f|16|: 16 2 49 79
[0x10, 0x2, 0x31, 0xff]|16|: 16 2 49 255
01 0B 10 FF||: 1 11 16 255
AB CD EF FA||: 171 205 239 250
01 20 33 10||could be decimal or hexadecimal
01 20 33 10|10|: 1 20 33 10
1 a 5 7||give --base 16 if its letters are digits
1 a 5 7|10|: 1 2 5 7
1 b 5 7||give --base 16 if its letters are digits
a2 a3 a4 a5||give --base 16 if its letters are digits
1 a f 7||--base 16
1 a f 7|16|: 1 10 15 7
1 a^2 a+1 7||: 1 4 3 7
1 0b10 11 111|2|: 1 2 3 7
1 2 3 1_|16|'1_' is no number in base 16
1 2 3 1ff|16|in base 16, '1ff' is outside the field
END
done
assert_contains "$(as word '1 w^2 a^3 7')" 'both a and w'
assert_refused 'in a prime field' corrupt --q 7 --sides 2 --polytope 0 --errors 0 - <<<'1 a'
assert_equal "$(as word '{"word": [10, 20, 31, 45]}' --base 16)" '10 20 31 45'

# A first point of letters alone is no title.
assert_equal "$(as points 'FF\n10\n2A\n03')" '255 16 42 3'
assert_equal "$(as points 'FF\n10\n20\n30' --base 16)" '255 16 32 48'
assert_contains "$(as points 'FF\n10\n20\n30')" 'a title or a point'
assert_equal "$(as points 'points\n10\n20\n30' --base 16)" '16 32 48'
assert_equal "$(as points 'AB\n10\n12\n1F' --base 16)$(<messages)" '171 16 18 31'
assert_contains "$(as points 'FF\n10\n11\nFF' --base 16)" 'is repeated, on lines 1 and 4'
assert_refused 'put # before a title' encode --q 16 --polytope simplex:2,1 --poly x1 --base 16 --points - <<<$'a,b\n1,2\n3,4\n5,7'
# The base may be meant for the word alone.
assert_equal "$(as points '1 2 3 200' --base 2) $(<messages)" \
    '1 2 3 200 toricld: notice: the list of points is not in base 2, and is read as if no --base were given'

# One line of a batch tells the base of all.
assert_equal "$(as batch '01 20 33 10\n01 02 03 4F')" $'1 32 51 16\n1 2 3 79'
assert_equal "$(as batch '10 20 33 10\n01 02 03 4F')" 'toricld: line 1 looks decimal, and line 2 hexadecimal; give --base 10 or --base 16'
assert_contains "$(toricld corrupt --q 256 --polytope 0 --sides 4 --errors 0 --batch <(cat elements) 2>&1 || true)" 'line 2: line 1 looks decimal'
assert_equal "$(as batch 'Received words:\n/* old\n1 1 1 1\n*/ 1 2 3 4 /* new */\n * a remark\n5 6 7 8')" $'1 2 3 4\n5 6 7 8'
assert_contains "$(as batch '10 11 12 13\n10 11 12 1a')" 'line 2: the word could be decimal or hexadecimal'
assert_equal "$(as batch '(0, 1, a, 1)\n(0, 1, a, a + 1)')" $'0 1 2 1\n0 1 2 3'
assert_contains "$(as batch '1 2 3 4\nReceived words:')" 'line 2: '
assert_contains "$(as batch 'ab cd ef\n1 2 3 4')" 'line 1: '
assert_contains "$(as batch '1 2 3 4\n/* cut\n1 2 3 4')" 'comment is not closed'

# Lists.
while IFS='|' read -r text format; do
    printf '%b\n' "$text" >list
    assert_refused "--polytope-format $format" rank --q 8 --monomials list
    assert_refused "--polytope-format $format" sweep --q 8 --polytope list --out merged
    assert_field '.rows | map(.k)' '[2,3]' rank --q 8 --monomials list --polytope-format "$format"
    assert_field '.rows | map(.k)' '[5]' rank --q 8 --monomials list --polytope-format rows
done <<'END'
0,0;3,0\n1,1;0,1;2,2|list
(0,0) (3,0)\n(1,1) (0,1) (2,2)|list
0 0\n3 0\n\n1 1\n0 1\n2 2|blocks
# first\n0,0\n3,0\n# second\n1,1\n0,1\n2,2|blocks
0,0\n3,0\n,\n1,1\n0,1\n2,2|blocks
0 0\n3 0;\n1 1\n0 1\n2 2;|blocks
(0,0)\n(3,0)\n\n(1,1)\n(0,1)\n(2,2)|blocks
[\n    [0 0]\n    [3 0],\n\n    [1 1]\n    [0 1]\n    [2 2]\n]|blocks
END
assert_field '.rows | map(.k)' '[2,3]' rank --q 8 --monomials - --polytope-format blocks <<<$'First set\n\n0 0\n3 0\n\nSecond set\n1 1\n0 1\n2 2'
assert_refused 'first column repeats' rank --q 8 --monomials - <<<$'id,x,y\n1,0,0\n1,3,0\n2,1,1'
assert_refused 'first column repeats' rank --q 8 --monomials - <<<$',x,y\n0,0,0\n1,3,0\n0,1,1\n1,2,2'
for text in '0,0\n3,0\n1,1\n,\n,' '0 0;\n3 0;\n1 1' '0 0\n\n3 0\n\n1 1' '[[0,0], [3,0],\n\n # more\n [1,1]]' '0,0;3,0;1,1'; do
    assert_field '.rows | map(.k)' '[3]' rank --q 8 --monomials <(printf '%b\n' "$text")
done

# JT65 has RS(63,12) over x^6 + x + 1 with the roots 3 to 53, and sends the constant term first.
jt65=(--q 64 --modulus 0x43 --cyclic '63,12,3')
message='61 37 30 28 9 27 61 58 26 3 49 16'
sent=$(toricld encode "${jt65[@]}" --lowest-first --message - <<<"$message")
assert_equal "$sent" "$(tr ' ' '\n' <<<"$message" | tac | toricld encode "${jt65[@]}" --message - | tr ' ' '\n' | tac | xargs)"
awk '{ $2 = ($2 + 1) % 64; $5 = "?"; $63 = ($63 + 1) % 64; print }' <<<"$sent" >word
assert_field '.list[0] | [.positions, (.message | join(" "))]' "[[2,63],\"$message\"]" decode "${jt65[@]}" --lowest-first --errors 20 word
assert_contains "$(toricld decode "${jt65[@]}" --errors 20 word)" '--lowest-first for JT65'
assert_equal "$(toricld decode "${jt65[@]}" --lowest-first --errors 20 --batch --format csv word | cut -d, -f11-)" $'positions,message\n2 63,'"$message"
# The roots of alpha = x^7 are those of the step 7.
assert_equal "$(toricld encode --q 16 --cyclic 10,6,2 --alpha 'a^7' --message - <<<'1 2 3 4 5 6')" \
    "$(toricld encode --q 16 --cyclic 10,6,2,7 --message - <<<'1 2 3 4 5 6')"
assert_refused 'need --cyclic' bounds --q 16 --polytope simplex:1,3 --alpha 2
assert_refused 'cannot be 0' bounds --q 16 --cyclic 10,6 --alpha 0
assert_refused 'outside the field' bounds --q 16 --cyclic 10,6 --alpha 16
assert_refused 'only 3 powers' bounds --q 16 --cyclic 10,6 --alpha 6

assert_field .points 3 ehrhart --polytope - <<<$'begin\n3 3 integer\n1 0 0\n1 1 0\n1 0 1\nend\nhull'
assert_refused 'hull says' ehrhart --polytope - <<<$'H-representation\nbegin\n3 3 integer\n1 0 0\n1 1 0\n1 0 1\nend\nhull'
assert_refused 'intersection of a cone' ehrhart --polytope - <<<$'amb_space 2\ncone 2\n1 0\n0 1\ninhom_inequalities 1\n-1 -1 3'
