#!/usr/bin/env bash
# Exponent sets, the distance and where it comes from, and the search.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

joyner=(--q 8 --polytope '0,0;4,1;1,4')
references='[.distance_bound, .distance_exact, .distance_source, .half_distance, .johnson]'
assert_field "$references" '[28,true,"exact",13,16]' bounds "${joyner[@]}"
assert_field '[.k, .lower, .exact]' '[3,42,true]' distance --q 8 --monomials '0,0;4,1;1,3'
assert_refused 'cannot be right' bounds "${joyner[@]}" --distance 29
hard=(--q 32 --polytope '0,0;7,1;1,7')
assert_field '[.distance_exact, .distance_source]' '[false,"lower bound"]' bounds "${hard[@]}" --r 1
assert_field '[.distance_bound, .distance_source]' '[750,"given"]' bounds "${hard[@]}" --r 1 --distance 750
assert_field '[.exact, .lower < .upper]' '[false,true]' distance "${hard[@]}" --budget 1
assert_equal "$(timeout --foreground --preserve-status -s INT 1 "$program" distance "${hard[@]}" --format json | jq .exact)" false

assert_refused '--reduce' bounds --q 2 --affine --polytope simplex:4,2
assert_field '[.n, .k, .lower]' '[16,11,4]' distance --q 2 --affine --polytope simplex:4,2 --reduce
# Modulo 31 these are the exponents of a standard triangle.
assert_field '.rows[0].radius' "$(toricld bounds --q 32 --polytope simplex:2,1 --r 2 --method best --format json | jq '.rows[0].radius')" \
    bounds --q 32 --monomials '0,0;7,19;12,5' --r 2 --method best

assert_field '.rows | map([.recovered, .whole_lists])' '[[4,4],[0,0]]' \
    trial "${joyner[@]}" --errors 5,16 --trials 4 --whole-lists
toricld encode "${joyner[@]}" --seed 1 >word
assert_refused 'list' decode "${joyner[@]}" --method exhaustive --errors 45 word
assert_field '[.complete, .list[0].distance]' '[true,0]' decode "${joyner[@]}" --method exhaustive word

# Over a prime field, jq can check that the two matrices are orthogonal.
assert_equal "$(toricld export --q 7 --monomials '0,0;1,3;5,2' --to json |
    jq -c '[(.parity_check | length), ([.generator[] as $g | .parity_check[] | [., $g] | transpose | map(.[0] * .[1]) | add % 7] | unique)]')" '[33,[0]]'
assert_equal "$(toricld export --q 5 --polytope simplex:1,1 --to csv)" $'1,1,1,1\n1,2,3,4'

# More memory never refuses what less allows, though the solver takes what it can.
toricld encode --q 61 --polytope simplex:2,26 --seed 1 >long
limits=(4 {12..15})
((${TORICLD_PERCENT:-100} >= 100)) || limits=(12)
for memory in "${limits[@]}"; do
    assert_field '.list[0].distance' 0 decode --q 61 --polytope simplex:2,26 --method subfield --r 4 --threads 1 --memory "$memory" long
done

# The cost of a system with 2^31 hyperplanes is estimated at once.
timeout 100 "$program" sweep --q 2147483647 --polytope simplex:2,1 --r 1 --method layered --lambda 3 --out huge 2>/dev/null
assert_equal "$(column huge/sweep.csv status)" 'bounds skipped'

# A zero in one coordinate says nothing of the others.
printf '%s\n' {0,1}' '{1,2} >square
assert_field '[.distance_bound, .distance_exact]' '[4,true]' bounds --q 3 --monomials 0,1 --points square
printf '%s\n' {0..4}' '{1..4} >mixed
assert_field '[.distance_bound, .distance_exact]' '[15,true]' bounds --q 5 --polytope '0,1;1,1;0,2' --points mixed
assert_field '[.lower, .upper]' '[15,15]' distance --q 5 --polytope '0,-1;1,-1;0,0' --points mixed
assert_field '.list | map(.polynomial)' '["x1^3"]' decode --q 5 --affine --monomials '3;4' --errors 0 - <<<'0 ? 3 2 4'
assert_field .lower 5 distance --q 7 --affine --polytope '100;101'
assert_field '.rows[0].radius' 13 bounds --q 13 --sides 4,11 --monomials='-1,4;0,1' --reduce --method best --r 2
best=(bounds --q 11 --sides '8,3' --method best)
whole=$(toricld "${best[@]}" --polytope '0,0;0,1;3,1' --format json | jq -c '.rows | map(.radius)')
assert_field "[$whole, (.rows | map(.radius))] | transpose | map(.[0] <= .[1])" '[true,true,true,true]' \
    "${best[@]}" --monomials '0,0;1,1;2,1;3,1'

# A dilation is the code of its vertices, and its label names it again.
dilated=$(toricld bounds --q 32 --polytope '0,0;6,3;3,6' --r 2 --method best --format json | jq -c .rows)
assert_field .rows "$dilated" bounds --q 32 --polytope '0,0;2,1;1,2' --dilate 3 --r 2 --method best
assert_field .rows "$dilated" bounds --q 32 --polytope '3*0,0;2,1;1,2' --r 2 --method best
assert_field '[.rows[].polytope]' '["1*box:1,1","1*box:1,3","4*box:1,1","4*box:1,3"]' \
    rank --q 32 --polytope box:1,1..4:2 --dilate 1..6:3 --r 1 --method best
assert_field '[.rows[].r]' '[1,4,7,9]' bounds --q 8 --polytope box:1,1 --r 1..8:3,9 --method subfield
assert_refused 'the step of a range' bounds --q 8 --polytope box:1,1 --r 1..8:0
assert_refused 'only sweep and rank' bounds --q 32 --polytope box:1,1 --dilate 1,2
assert_refused 'can be dilated' bounds --q 32 --monomials '0,0;1,1' --dilate 2
assert_refused 'past the limit' ehrhart --polytope box:100000,1 --dilate 100000000
toricld sweep --q 32 --polytope '0,0;2,1;1,2' --dilate 1..5:2 --r 1 --method best --trials 0 --out dilations >/dev/null 2>&1
toricld plot radius-rate dilations --formats svg >/dev/null
assert_contains "$(cat dilations/radius-rate.svg)" 'dilations of 0,0;2,1;1,2'

# A full box is found beside a larger one with holes.
for x in {0..27}; do for y in {0..27}; do
    gap=$(((x - y + 32) % 16))
    if ((x < 12 && y < 12 || x >= 12 && y >= 12 && gap != 0 && gap != 5 && gap != 7)); then echo "$x $y"; fi
done; done >two-boxes
assert_field '[.distance_bound >= 25, .rows[].radius]' '[true,12]' bounds --q 32 --polytope box:7,7 --points two-boxes --r 2 --method multistage
