#!/usr/bin/env bash
# The paper's statements as printed, and the references.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

code=(--q 32 --polytope 'simplex:2,2')
summary='[.lambda, .printed, .proved, .guaranteed]'
assert_field "$summary + .point" '[11,399,278,false,1,1]' statement 3.2 "${code[@]}"
assert_field "$summary" '[11,80,278,true]' statement 3.3 "${code[@]}"
assert_field '[.applies, (.rows[] | select(.holds | not) | [.left, .right])]' '[false,["62","31"],["62","31"]]' statement 3.4 "${code[@]}"
assert_field .applies false statement 4.2 "${code[@]}" --r 2
assert_field "$summary" '[502,595983,532982,false]' statement 4.2 --q 1024 --polytope simplex:2,2 --r 2
assert_field '[.applies, .guaranteed]' '[true,false]' statement 5 --q 2^20 --polytope simplex:2,2
# In one variable 3.3 is exact, so the t >= of 3.4 claims one error too many.
assert_field '[.printed - .proved, .guaranteed]' '[1,false]' statement 3.4 --q 1024 --polytope simplex:1,2
# A face too large to list still gives its most favourable point.
assert_field '.point | sort' '[333,333,334]' statement 3.2 --q 2^31 --polytope simplex:3,1000

assert_field .bound 149 statement 2.1 "${code[@]}" --monomial 2,3
assert_field .bound 120 statement 2.2 "${code[@]}"
assert_field .bound 155 statement 2.3 "${code[@]}" --monomial 2,3
assert_field '[.printed, .bound]' '[-835109,91]' statement 2.4 "${code[@]}" --monomial 2,4 --r 2
# For m = 2 and r = 2 the threshold is exactly 2/3 of the side, and a tie fails.
assert_field .applies true statement 2.4 "${code[@]}" --sides 30,30 --monomial 19,0 --r 2
assert_field .applies false statement 2.4 "${code[@]}" --sides 30,30 --monomial 20,0 --r 2
assert_field '[(.rows | all(.holds)), (.rows[0] | .pyramid_points, .closed_form, .least_lambda, .paper_lambda)]' \
    '[true,22352,19840,11,31]' statement 2.5 "${code[@]}"

assert_field '.rows | map(.radius)' '[399,360,323,288,255,224,195]' ranges "${code[@]}" --r 1 --method theorem-3.2 --most 7
assert_field '[.augot_stepanov, (.rows | map(1000 - .limit / 0.961 | round))]' '[575,[401,382]]' \
    bounds "${code[@]}" --r 1 --method pyramid,layered

# The counterexample to 3.2, with a real decoder: errors that fill lines defeat a random solution.
assert_field '.rows | map(.recovered)' '[3,0]' trial "${code[@]}" --method pyramid --channel lines --errors 278,341 \
    --solution random --trials 3
