#!/usr/bin/env bash
# Lists of polytopes, strings of digits and bytes, and what must not be misread.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# A triangle and a square, as Python, NumPy, SageMath, GAP, Julia and Magma print them.
while IFS= read -r text; do
    printf '%b\n' "$text" >list
    assert_equal "$text $(toricld rank --q 8 --monomials list --r 1 --format json | jq -c '.rows | map([.k, .polytope])')" \
        "$text"' [[3,"list#1"],[4,"list#2"]]'
done <<'END'
[[0,0],[1,0],[0,1]]\n[[0,0],[1,0],[0,1],[1,1]]
# two polygons\n[(0, 0), (1, 0), (0, 1)],\n[(0, 0), (1, 0), (0, 1), (1, 1)],
polygons = [{(0, 0), (1, 0), (0, 1)}, {(0, 0), (1, 0), (0, 1), (1, 1)}]
[frozenset({(0, 0), (1, 0), (0, 1)}), frozenset({(0, 0), (1, 0), (0, 1), (1, 1)})]
[array([[0, 0],\n       [1, 0],\n       [0, 1]]), array([[0, 0],\n       [1, 0],\n       [0, 1],\n       [1, 1]])]
[Polyhedron(vertices=[(0,0),(1,0),(0,1)]), Polyhedron(vertices=[(0,0),(1,0),(0,1),(1,1)])]
L := [ [ [ 0, 0 ], [ 1, 0 ], [ 0, 1 ] ], \n  [ [ 0, 0 ], [ 1, 0 ], [ 0, 1 ], [ 1, 1 ] ] ];;
[ [ 0, 0 ], [ 1, 0 ], [ 0, 1 ] ];\n[ [ 0, 0 ], [ 1, 0 ], [ 0, 1 ], [ 1, 1 ] ];
2-element Vector{Vector{Vector{Int64}}}:\n [[0, 0], [1, 0], [0, 1]]\n [[0, 0], [1, 0], [0, 1], [1, 1]]
2-element Vector{Matrix{Int64}}:\n [0 0; 1 0; 0 1]\n [0 0; 1 0; 0 1; 1 1]
Vector{Tuple{Int64, Int64}}[[(0, 0), (1, 0), (0, 1)], [(0, 0), (1, 0), (0, 1), (1, 1)]]
[Set([(0, 0), (1, 0), (0, 1)]), Set([(0, 0), (1, 0), (0, 1), (1, 1)])]
[\n    [ <0, 0>, <1, 0>, <0, 1> ],\n    { <0, 0>, <1, 0>, <0, 1>, <1, 1> }\n]
[\n    [\n        [ 0, 0 ],\n        [ 1, 0 ],\n        [ 0, 1 ]\n    ],\n    {@ (0, 0), (1, 0), (0, 1), (1, 1) @}\n]
END
printf '0,0;1,0;0,1\n0,0;1,0;0,1;1,1\n' >list
assert_field '.rows | map(.k)' '[3,4]' rank --q 8 --polytope list --polytope-format list
assert_contains "$(toricld ehrhart --polytope list 2>&1)" 'give --polytope-format list'
printf '(0, 0) (1, 0) (0, 1)\n(0, 0) (1, 0) (0, 1) (1, 1)\n' >list
assert_field '.rows | map(.k)' '[3,4]' rank --q 8 --polytope list --polytope-format list
assert_contains "$(toricld ehrhart --polytope list 2>&1)" 'give --polytope-format list'
assert_field '.rows | map([.k, .n])' '[[2,7],[3,7]]' rank --q 8 --monomials - --polytope-format list <<<$'[0, 1, 3]\n{0, 2} # short'
assert_refused 'number 2 of the list' rank --q 8 --monomials - --polytope-format list <<<$'[0, 1, 3]\n[0, x]'
assert_refused 'stands where' rank --q 8 --polytope - <<<'[[[0,0],[1,0]], [[0,0],[1,x]]]'
assert_refused 'stands where' rank --q 8 --polytope - <<<'[[[0,0],[1,0]], 7]'
assert_field .points 3 ehrhart --polytope '<-1,0>,<0,0>,<0,1>'

# reads Q EXPECTED TEXT [OPTIONS]
reads() {
    local length
    length=$(wc -w <<<"$2")
    assert_equal "$(toricld corrupt --q "$1" --affine --sides "2,$((length / 2))" --polytope 0,0 --errors 0 "${@:4}" - <<<"$3")" "$2"
}
reads 2 '0 1 1 0' '0110'
assert_equal "$(toricld corrupt --q 2 --affine --polytope 0,0,0 --errors 0 - <<<$'# bits\n0110\n1101')" '0 1 1 0 1 1 0 1'
reads 3 '0 2 1 2' '"0212"'
reads 16 '1 10 15 0' '0001 1010 1111 0000'
reads 16 '1 10 15 0' '1af0'
reads 16 '1 10 15 0' '1 a f 0' --base 16
reads 256 '222 173 190 239' $'Packet 7:\nde ad be ef'
reads 256 '222 173 190 239' 'DE:AD:BE:EF'
reads 256 '222 173 190 239' 'deadbeef'
reads 256 '16 32 1 69' '10 20 01 45' --base 16
reads 256 '10 20 1 45' '10 20 01 45' --base 10
reads 256 '10 20 31 45' '10 20 31 45'
reads 256 '1 2 3 4' '01 02 03 04'
reads 65536 '258 65535 0 171' '0102 ffff 0000 00ab'
reads 256 '35 39 92 10 0 65' "word = bytearray(b'#\\'\\\\\\n\\x00A')"
reads 256 '1 2 3 4' $'(b"\\x01\\2"\n b"\\x03\\x04")'
reads 5 '1 2 3 4' $'// sent\n{"word": [1, 2, 3, 4]}'

bytes=(corrupt --q 256 --sides 4 --polytope 0 --errors 0 -)
assert_refused 'could be decimal or hexadecimal' "${bytes[@]}" <<<'10 20 01 45'
assert_contains "$(toricld "${bytes[@]}" <<<'10 20 31 45' 2>&1)" 'give --base 16'
assert_refused 'no notation' "${bytes[@]}" <<<'10 2g 01 4f'
assert_refused 'in base 16' "${bytes[@]}" --base 16 <<<'10 20 01'
assert_refused 'there are 3 bytes' "${bytes[@]}" <<<"b'abc'"
assert_refused 'cut short' "${bytes[@]}" <<<"b'abcd"
assert_refused 'follows the bytes' "${bytes[@]}" <<<"b'abcd' 5"
assert_refused 'outside the field' corrupt --q 16 --sides 2 --polytope 0 --errors 0 - <<<"b'\\x01A'"
assert_refused 'line 1' corrupt --q 2 --affine --polytope 0,0 --errors 0 - <<<'0 11 0'
assert_field '[.erasures, .list[0].polynomial]' '[1,"x3"]' decode --q 2 --affine --polytope simplex:3,1 --errors 1 - <<<'0?010111'
assert_field '[.erasures, .list[0].codeword[1]]' '[1,2]' decode --q 16 --cyclic 10,6 --errors 1 - <<<'01 ?? 03 04 05 06 0D 02 04 0E'
assert_contains "$(toricld decode --q 16 --cyclic 10,6 --errors 2 --batch - <<<'0102030405060d02040f')" '1  1 2 3 4 5 6 13 2 4 14'
assert_refused 'cannot go with --sides' bounds --q 16 --cyclic 10,6 --sides 10
assert_refused 'K <= N < q' bounds --q 16 --cyclic 16,6
assert_refused 'too few' bounds --q 256 --modulus 0x11b --cyclic 60,50

assert_refused 'one monomial in 6 variables' bounds --q 13 --monomials 0,1,2,4,5,6
assert_field .k 1 bounds --q 13 --monomials 0,1,2,4,5,6 --polytope-format rows --r 1 --method multistage
assert_refused 'column 2 is empty' ehrhart --polytope - <<<$'0,,0\n1,,0\n0,,1'
assert_refused 'column 3 is empty' ehrhart --polytope - <<<$'x,y,z\n0,0,\n1,0,\n0,1,'
for missing in NaN NA None; do
    assert_refused 'missing value' "${bytes[@]}" <<<"$missing"$'\n1\n2\n3\n4'
    assert_refused 'line 1' ehrhart --polytope - <<<"$missing,$missing"$'\n1,0\n0,1'
done
assert_field .points 3 ehrhart --polytope - <<<$'# a triangle\n/* in JSON */\n{"vertices": [[0,0],[1,0],[0,1]]}'

# On three points of a line, the polynomials of degree 2 are those in one variable.
printf '1 1\n2 2\n3 3\n' >line
assert_equal "$(toricld export --q 7 --polytope simplex:2,2 --reduce --to json --points line | jq -c .monomials)" '[[0,0],[0,1],[0,2]]'
assert_field '[.n, .k]' '[12,12]' bounds --q 11 --sides 3,4 --polytope box:5,5 --reduce

assert_refused 'length 2' corrupt --q 13 --cyclic 4,2 --errors 0 - <<<'10 11'
assert_refused 'could be decimal or hexadecimal' "${bytes[@]}" <<<'10 20 a2 30'
assert_equal "$(toricld "${bytes[@]}" <<<$'missing symbols: none\n1 2 3 4')" '1 2 3 4'
assert_refused 'column 3 is empty' ehrhart --polytope - <<<$'x\ty\tz\n0\t0\t\n1\t0\t'
assert_refused 'is empty' ehrhart --polytope - <<<$',x,y,z\n0,0,0,\n1,1,0,'
assert_field .points 2 ehrhart --polytope - <<<$'x,y,note\n0,0,\n1,0,'
