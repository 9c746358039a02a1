#!/usr/bin/env bash
# Failure rates and the sizes of lists, from the command to the figure.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

hexagon=(--q 9 --polytope '0,0;1,0;2,1;2,2;1,2;0,1')
assert_field '[.rows[].probability]' '[0.001,0.1,0.2,0.3,1]' trial "${hexagon[@]}" --probability 1e-3,0.1..0.35:0.1,1 --budget 0
assert_field '[.rows[] | .failure_high <= 2 * .failure_low and .failure_low < 0.6] | all' true \
    trial --q 32 --polytope simplex:2,2 --method basic --probability 0.7,0.72,0.744
assert_field '.rows[0] | [.failure_rate, .failure_low, .failure_high, .failure_bound, .decodes]' '[null,0,1e-300,1e-300,0]' \
    trial --q 4096 --affine --polytope simplex:2,20 --probability 0.1
assert_field '.rows[0] | .failure_low == .failure_high and .failure_rate > 0.999 * .failure_bound' true \
    trial "${hexagon[@]}" --method exhaustive --probability 0.3
assert_contains "$(toricld trial "${hexagon[@]}" --probability 0.3 --budget 0.001 2>&1)" 'needs a budget of 1 s'
for bad in 1.5 -0 nan 0x1p-2 1/2 0.1,,0.2 '0.1 '; do
    assert_refused 'not a number from 0 to 1' trial "${hexagon[@]}" --probability "$bad"
done
assert_refused 'has a step' trial "${hexagon[@]}" --probability 0.1..0.2
assert_refused 'has a step' trial "${hexagon[@]}" --probability 0.2..0.1:0.1
assert_refused 'too many digits' trial "${hexagon[@]}" --probability 1e-400
assert_refused 'at most 256' trial "${hexagon[@]}" --probability 0..1:0.001
assert_refused 'takes no --channel' trial "${hexagon[@]}" --probability 0.1 --channel lines
assert_refused 'is for --probability' trial "${hexagon[@]}" --budget 1
status=0
timeout --foreground --preserve-status -s INT 3 "$program" trial "${hexagon[@]}" --probability 1e-5,0.2 --r 2 --method pyramid,ag \
    --budget 1000000 --format json >stopped 2>/dev/null || status=$?
assert_equal "$((status > 0)) $(jq '.rows | length' stopped)" '1 2'

# A sweep has the rows of trial, and keeps them when it is extended.
rates=("${hexagon[@]}" --r 1 --probability "0.05..0.45:0.1" --budget 1 --seed 4)
toricld trial "${rates[@]}" --method best --format csv >trial.csv
toricld sweep "${rates[@]}" --method best --trials 1 --channel random --out swept
for name in failure_rate failure_low failure_high failure_bound decodes; do
    assert_contains " $(column swept/sweep.csv "$name")" " $(column trial.csv "$name")"
done
assert_equal "$(jq .format swept/sweep.json) $(column swept/sweep.csv status)" '4 bounds error-rate measured'
cp swept/sweep.csv first.csv
assert_contains "$(toricld sweep "${rates[@]}" --method best,subfield,theorem-3.2 --trials 1 --channel random --out swept 2>&1)" '2 of 3 points'
assert_equal "$(grep -vxFf swept/sweep.csv first.csv || true)" ''
assert_refused 'its probability differs' sweep "${hexagon[@]}" --r 1 --budget 1 --seed 4 --trials 1 --out swept
toricld plot error-rate swept --formats svg,tex
assert_contains "$(<swept/error-rate.svg)" 'up to half the distance'
toricld plot custom swept --x probability --y failure_bound --log x,y --formats svg
assert_contains "$(<swept/custom.gp)" 'set logscale y'
assert_refused 'x, y or x,y' plot custom swept --x r --y radius --log z
toricld sweep --q 8 --polytope simplex:2,1 --r 1 --method best --trials 0 --out plain
assert_refused 'a sweep with --probability' plot error-rate plain

assert_field '[.rows[] | select(.exact).upper]' '[450,579,628,645]' lists --q 32 --polytope simplex:2,2 --size 5,2..4,3
assert_field '[.random_radius, .distance_bound <= .rows[-1].upper, [.rows[:7][].size]]' '[25,true,[2,3,4,5,6,8,16]]' \
    lists --q 8 --polytope '0,0;4,1;1,4' --budget 0.1
assert_field '.rows | map([.upper_source, .word, .lower <= .upper])' '[["multiples",null,true],["averaging",null,true]]' \
    lists --q 65537 --polytope simplex:2,5 --size 3,2^40 --r 1
assert_field '.rows[0].exact' true lists --q 2^31 --polytope simplex:8,3 --size 2 --r 1
assert_contains "$(toricld lists --q 16 --polytope '0,0;7,2;2,7' --distance 120 --size 2 --r 1)" 'rest on the distance that you gave'
assert_contains "$(toricld lists --q 16 --polytope '0,0;7,2;2,7' --distance 120 --size 2 --r 1 --format latex)" 'the given distance'
assert_refused 'from 2 to q^k' lists --q 3 --polytope simplex:1,1 --size 10
assert_refused 'must be positive' lists "${hexagon[@]}" --budget 0
mkdir sizes
toricld lists "${hexagon[@]}" --budget 0.1 --format csv >sizes/lists.csv
toricld plot list-size sizes --formats svg,tex --method best
assert_contains "$(<sizes/list-size.svg)" 'strongest variant'
if grep -q subfield sizes/list-size.svg; then fail '--method chooses nothing'; fi

# A rate past the range of a double is no value, and a figure keeps each method in sight.
assert_field '[.rows[] | .failure_rate, .failure_low, .failure_high]' '[0,0,1e-300,0,0,1e-300]' \
    trial "${hexagon[@]}" --method best,exhaustive --probability 1e-200 --budget 0.1
toricld sweep "${hexagon[@]}" --r 1 --method best,subfield --probability 1e-4,0.01 --budget 0 --trials 0 --out low
assert_contains "$(<low/sweep.csv)" 'there is only the bound'
toricld plot error-rate low --formats svg
for label in 'half the distance' strongest subfield; do assert_contains "$(<low/error-rate.svg)" "$label"; done
toricld plot custom low --x probability --y failure_bound --log x,y --formats svg
