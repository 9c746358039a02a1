#!/usr/bin/env bash
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

code=(--q 16 --polytope 'simplex:1,1' --sides 4)
# In GF(16), a^4 = a + 1, and the generator of GF(4) is a^5 = a^2 + a.
for text in '5 0 6 8' '\xef\xbb\xbfword\r\n5\r\n0\r\n\r\n6\r\n8\r\n' '5;0;6;8.0e+00' '{"word": [5, 0, 6, 8]}' \
    '(a^2 + 1, 0, a^2 + a, a^3)' 'z4^2 + 1 0 z2 z4^3' 'vector(GF(16), [a^2 + 1, 0, a^2+a, a^3])' \
    '[ Z(2^4)^8, 0*Z(2),\n  Z(2^2), Z(2^4)^3 ]'; do
    assert_equal "$(printf '%b' "$text" | toricld corrupt "${code[@]}" --errors 0 -)" '5 0 6 8'
done
for bad in 16 -1 'Z(2^3)' 'Z(3)' 1.5 '?'; do
    assert_refused 'outside the field' corrupt "${code[@]}" --errors 0 - <<<"5 0 6 $bad"
done
assert_refused 'length 3' decode "${code[@]}" - <<<'5 0 6'

printf 'x,y\n1,2\n3,4\n\n1,2\n' >points
assert_refused 'lines 2 and 5' bounds --q 5 --polytope 0,0 --points points
printf '1 1\n2 2\n3 3\n' >points
assert_refused 'rank only 2' bounds --q 5 --polytope simplex:2,1 --points points

# A printed polynomial reads back, with negative exponents and coefficients in an extension.
code=(--q 27 --polytope '-1,0;1,1;0,2' --sides '6,6')
toricld encode "${code[@]}" --seed 4 >word
polynomial=$(toricld decode "${code[@]}" word --format json | jq -r '.list[0].polynomial')
assert_contains "$polynomial" 'x1^-1'
assert_equal "$(toricld encode "${code[@]}" --poly "$polynomial")" "$(<word)"
assert_refused 'outside the polytope' encode "${code[@]}" --poly 'x1^2'

code=(--q 8 --polytope 'simplex:1,1' --sides 4)
for text in '(w w^2 w^3 1)' '( $.1 $.1^2 $.1^3 1)' '[ F.1, F.1^2, F.1^3, 1 ]' '| a a2 a+1 1 |' '0x2 0x04 0X3 0x1' \
    'GF([2, 4, 3, 1], order=2^3)' 'array([2, 4, 3, 1], dtype=uint8)' '[ Z(2^3), Z(2^\\\n3)^2, Z(2^3)^3, Z(2)^0 ]'; do
    assert_equal "$(printf '%b' "$text" | toricld corrupt "${code[@]}" --errors 0 -)" '2 4 3 1'
done
assert_refused '16' corrupt "${code[@]}" --errors 0 - <<<'GF([2, 4, 3, 1], order=2^4)'
assert_refused 'irreducible' encode "${code[@]}" --modulus 'x^3+1' --seed 1
assert_equal "$(toricld corrupt --q 7 --polytope 0 --sides 3 --errors 0 - <<<'| -1 3 -3 |')" '6 3 4'
assert_equal "$(toricld encode --q 7 --polytope simplex:1,3 --poly '(x_1 - 1)^2*(x1 + 2)')" '0 4 6 5 0 4'
echo 1 2 3 4 >factors
assert_equal "$(toricld encode --q 7 --polytope simplex:1,1 --sides 4 --multipliers factors --poly x1)" '1 4 2 2'
# AES multiplies 0x57 by 0x83 to 0xc1.
assert_field '.codeword[130]' 193 encode --q 256 --modulus 0x11b --polytope simplex:1,1 --poly '(a^6+a^4+a^2+a+1)*x1'
assert_contains "$(toricld decode "${code[@]}" --errors 0 - <<<'1 1 1 2')" '--order lex'

# The statement of a field sets the modulus, and GAP's order renames the points.
matlab='y = GF(2^3) array. Primitive polynomial = D^3+D^2+1 (13 decimal)\n\nArray elements = \n\n   2   4   6   5\n'
assert_field '.list | map(.polynomial)' '["(a)*x1"]' decode "${code[@]}" - < <(printf '%b' "$matlab")
assert_field '.list | map(.polynomial)' '["x1"]' decode --q 7 --polytope simplex:1,1 --order gap - <<<'[ 1 3 2 6 4 5 ]'

# Messages, elements and moduli share one grammar, but only a message may have brackets and products.
for modulus in 'x^3 + x + 1' '1+t+t**3' '1*D^3 - D - 1' 11; do
    assert_equal "$(toricld encode "${code[@]}" --modulus "$modulus" --poly 'a^3 x1')" '3 6 5 7'
done
for bad in aa 'a*a' '1^2' 'a*1' 'a+'; do
    assert_refused 'no notation' corrupt "${code[@]}" --errors 0 - <<<"1 1 1 $bad"
done

# One rule tells a title from a mistyped row, in every kind of file.
for title in 'Table 1 of Bob' 'Run 2 of 3 4:' 'x,y'; do
    printf '%s\n1,2\n3,4\n' "$title" >titled
    assert_field .points 3 ehrhart --polytope titled
    assert_field .n 2 bounds --q 5 --polytope 0,0 --points titled
    assert_equal "$(toricld corrupt "${code[@]}" --errors 0 titled)" '1 2 3 4'
done
for row in 'oops,3' 'O 3'; do
    printf '%s\n1,2\n3,4\n' "$row" >titled
    assert_refused 'line 1' ehrhart --polytope titled
    assert_refused 'line 1' bounds --q 5 --polytope 0,0 --points titled
done
for row in 'missing, 3' '"oops","3"' $'oops\t3' 'False 1'; do
    assert_refused 'line 1' bounds --q 5 --polytope 0,0 --points - <<<"$row"$'\n1 2\n3 4'
done
for title in 'Table 1' 'Received word,8' 'run,id,7' 'my code;7'; do
    assert_equal "$(toricld corrupt --q 5 --sides 3 --polytope 0 --errors 0 - <<<"$title"$'\n1,2,3')" '1 2 3'
done
assert_refused 'no notation' corrupt --q 8 --sides 1 --polytope 0 --errors 0 - <<<'a2^3'
