#!/usr/bin/env bash
# The reference inputs: files as other programs write them.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"
use_shared inputs

for case in {polymake-ineq.txt,polymake-facets.txt,sage-ieqs.txt,normaliz-constraints.in,normaliz-cone.in}:6 \
    {julia-multiline.txt,pandas-index.csv,m2-cols.txt,sage-lattice.txt}:11 permutohedron6.txt:2932; do
    assert_field .points "${case#*:}" ehrhart --polytope "$shared/${case%:*}"
done
assert_refused 'list of 2' ehrhart --polytope "$shared/two-polygons.palp"
toricld sweep --q 16 --polytope "$shared/two-polygons.palp" --r 1 --method best --trials 0 --out both
assert_equal "$(wc -l <both/sweep.csv)" 3
assert_contains "$(toricld ehrhart --polytope "$shared/polymake-print.txt" 2>&1)" '--polytope-format polymake'

first='.list[0] | [.polynomial, .distance]'
assert_field "$first" '["x1 + 2*x2 + 1",0]' decode --q 5 --polytope simplex:2,1 --order gap "$shared/guava-toric5.txt"
assert_field '.list[0] | [.coefficients, .distance]' '[[7,1,3],3]' \
    decode --q 8 --polytope simplex:2,1 --order gap "$shared/guava-gf8-codeword.txt"
assert_field '.list[0].coefficients' '[7,13,5,11]' decode --q 256 --polytope simplex:1,3 --modulus 0x11b "$shared/aes-word.txt"
for file in magma-word m2-word galois-word matlab-gf; do
    assert_field "$first" '["x1",0]' decode --q 8 --polytope simplex:1,2 "$shared/$file.txt"
done
assert_field '.list | map(.polynomial)' '["x1 + x3"]' decode --q 2 --affine --polytope simplex:4,1 --errors 3 "$shared/rm14.txt"

codewords='.list | map(.codeword | join(" ")) | join(";")'
assert_field "$codewords" "$(xargs <"$shared/hyperbolic-sent.txt")" \
    decode --q 16 --affine --monomials hyperbolic:2,81 --errors 40 "$shared/hyperbolic-40-errors.txt"
assert_field '.list | map(.codeword[:6])' '[[16,32,12,86,97,128]]' \
    decode --q 256 --modulus 0x11d --cyclic 26,16,0 --errors 7 "$shared/qr-7-errors.txt"
assert_field "$codewords" "$(xargs <"$shared/ccsds-sent.txt")" \
    decode --q 256 --modulus 0x187 --cyclic 255,223,112,11 --errors 17 "$shared/ccsds-17-errors.txt"
for file in bare-hex python-bytes; do
    assert_field '.list | map([.distance, .codeword])' '[[0,[1,2,3,4,5,6,13,2,4,14]]]' decode --q 16 --cyclic 10,6 --errors 2 "$shared/$file.txt"
done
assert_field "$first" '["x3",1]' decode --q 2 --affine --polytope simplex:3,1 --errors 1 "$shared/bits.txt"
assert_field '.rows | map([.k, .candidates])' '[[3,2],[4,2]]' rank --q 8 --polytope "$shared/polygon-list.txt" --monomials "$shared/set-list.txt"
assert_field '[.n, .k]' '[49,4]' distance --q 8 --monomials "$shared/magma-tuples.txt"
assert_field '[.n, .k, .lower, .upper]' '[8,7,2,2]' distance --q 4 --points "$shared/hermitian-points.txt" --polytope '0,0;3,0;2,1;0,2' --reduce

hex=(encode --q 256 --polytope 'simplex:1,1' --base 16)
assert_equal "$(toricld "${hex[@]}" --points "$shared/hex-points.txt" --poly x1)" '1 2 11 16 17 32'
assert_equal "$(toricld "${hex[@]}" --sides 6 --multipliers "$shared/hex-points.txt" --poly 1)" '1 2 11 16 17 32'
assert_refused --base corrupt --q 16 --cyclic 10,6 --errors 0 "$shared/hex-digits.txt"
assert_refused --base corrupt --q 128 --cyclic 6,4 --errors 0 --batch "$shared/hex-batch.txt"
assert_field '[.list[].distance]' '[1]' decode --q 16 --cyclic 10,6 --errors 2 --batch "$shared/titled-batch.txt"
assert_refused 'polytope-format list' rank --q 16 --polytope "$shared/two-segments.txt"
assert_field '.rows | map(.k)' '[2,4]' rank --q 16 --polytope "$shared/two-segments.txt" --polytope-format list
assert_refused 'polytope-format blocks' rank --q 16 --monomials "$shared/two-blocks.txt"
assert_field '.rows | map([.k, .candidates])' '[[3,2]]' rank --q 16 --monomials "$shared/two-blocks.txt" --polytope-format blocks
assert_field "$codewords" '1 6 15' decode --q 256 --modulus 0x11b --cyclic 3,1 --alpha 3 --errors 0 "$shared/generator-3.txt"
assert_field "$codewords" '3 6 1' decode --q 8 --cyclic 3,1 --lowest-first --errors 0 "$shared/lowest-first.txt"
assert_refused 'intersection of a cone' ehrhart --polytope "$shared/cut-cone.in"
assert_field '[.points, .volume]' '[3,"1/2"]' ehrhart --polytope "$shared/hull.ext"
assert_refused 'the normal of a facet' ehrhart --polytope "$shared/wide-simplex.txt" --polytope-format rows
for file in false-multistage false-pyramid; do
    assert_contains "$(python3 "$TORICLD_SOURCE/scripts/verify" "$shared/$file.json" 2>&1 || true)" 'not proved'
done
projective=(--q 16 --points "$shared/projective-plane-16.txt" --polytope '6,0,0;0,6,0;0,0,6')
assert_field '[.complete, .list[].distance]' '[true,87]' decode "${projective[@]}" --errors 87 "$shared/projective-87-errors.txt"
assert_field '[.complete, .list]' '[true,[]]' decode --q 251 --polytope simplex:2,4 --budget 0.2 --threads 1 "$shared/mixed-rows.txt"
