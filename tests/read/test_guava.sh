#!/usr/bin/env bash
# Words and codes go to GAP's GUAVA and back.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"
use_program gap

toricld export --q 9 --monomials '0,0;1,2;3,1' --sides 5,4 --to gap >sets.g
toricld export --q 16 --modulus 31 --polytope simplex:1,2 --to gap >modulus.g
gap -q -b --quitonbreak >facts <<'GAP'
LoadPackage("guava", false);;
send := function(file, C)
    local word;
    word := ShallowCopy(VectorCodeword(Random(C)));
    word[2] := word[2] + One(word[2]);
    PrintTo(file, word, "\n");
end;;
for q in [5, 8, 9, 16] do
    send(Concatenation("toric", String(q)), ToricCode([[0, 0], [1, 0], [0, 2], [2, 1]], GF(q)));
od;
for q in [4, 9] do
    send(Concatenation("muller", String(q)), GeneralizedReedMullerCode(2, 2, GF(q)));
od;
for file in ["sets.g", "modulus.g"] do
    Read(file);
    Print([WordLength(C), Dimension(C), MinimumDistance(C)], "\n");
od;
GAP
one_error='[.complete, (.list | map(.distance))]'
for q in 5 8 9 16; do
    assert_field "$one_error" '[true,[1]]' decode --q $q --monomials '0,0;1,0;0,2;2,1' --order gap --errors 1 toric$q
done
for q in 4 9; do
    assert_field "$one_error" '[true,[1]]' decode --q $q --polytope simplex:2,2 --affine --order gap --errors 1 muller$q
done
assert_field '[.n, .k, .lower]' "$(sed -n '1s/ //gp' facts)" distance --q 9 --monomials '0,0;1,2;3,1' --sides 5,4
assert_equal "$(sed -n '2s/ //gp' facts)" '[15,3,13]'
