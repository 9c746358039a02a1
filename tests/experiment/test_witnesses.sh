#!/usr/bin/env bash
# worst-case, and the commands that carry its two sides.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# misses COMMAND...: its witness is checked, and its decode command lacks the codeword.
misses() {
    toricld "$@" --save 'a word' --format json >witness
    assert_equal "$(jq -r '[.checked, (.word | join(" "))] | join(",")' witness)" "true,$(<'a word')"
    eval "$(jq -r .command witness) --format json" >list
    assert_equal "$(jq --slurpfile w witness '.radius == $w[0].upper + 1 and all(.list[]; .coefficients != $w[0].coefficients)' list)" true
}
hexagon='0,0;1,0;2,1;2,2;1,2;0,1'
for method in basic fine layered largest best; do
    misses worst-case --q 13 --polytope "$hexagon" --method "$method"
done
misses worst-case --q 9 --affine --order gap --polytope '1,0;0,1;1,1' --method layered --lambda 13/2 --r 2
misses worst-case --q 7 --polytope '0,0,0;1,0,0;0,1,0;0,0,1;1,1,0' --method best --seed 5
misses worst-case --q 16 --cyclic 15,3 --r 3
misses statement 3.2 --q 32 --polytope simplex:2,2

sides='[.radius, .lower, .upper, .exact]'
assert_field "$sides + [.solution]" '[278,278,278,true,"Y - P(X1,22)"]' worst-case --q 32 --polytope simplex:2,2
# With too few unknowns every solution has the root for 774 errors, but past 21 there may be none.
assert_field "$sides + [.solution]" '[null,21,21,true,null]' worst-case --q 32 --polytope simplex:2,2 --lambda 3
assert_field '[.upper, .checked]' '[774,false]' worst-case --q 32 --polytope simplex:2,2 --lambda 3 --budget 0
# Mixed orders beat every power.
assert_field .upper 285 worst-case --q 27 --polytope '1,0;2,0;3,1;2,2;0,2;0,1' --r 3 --budget 0
assert_field '[.upper < 260, .solution]' '[true,null]' worst-case --q 27 --polytope '1,0;2,0;3,1;2,2;0,2;0,1' --r 3 --budget 0.4
# Too long to decode, in three directions.
assert_field '[.lower, .upper, .word, .command]' '[3285794563,3293210381,null,null]' worst-case --q 65537 --polytope "100*$hexagon" --r 3
assert_field '(.upper | tonumber) / (.lower | tonumber) < 1.0001' true worst-case --q 2^31 --polytope simplex:3,5 --method best --r 16
assert_refused 'ag is none' worst-case --q 16 --polytope simplex:2,2 --method ag
assert_refused 'no lambda' worst-case --q 16 --polytope simplex:2,2 --method best --lambda 3
assert_refused '2^57' worst-case --q 16 --polytope simplex:2,2 --lambda 100000000000000000000

verdict='[.verdict, .word != null]'
assert_field "$verdict" '["proved",false]' statement 3.3 --q 32 --polytope simplex:2,2
assert_field "$verdict" '[null,false]' statement 3.4 --q 32 --polytope simplex:2,2
assert_field "$verdict + [.solution != null]" '["refuted",false,true]' statement 5 --q 2^20 --polytope simplex:2,2
assert_field "$verdict + [.guaranteed]" '["proved",false,false]' statement 3.2 --q 32 --polytope '0,1;2,0;2,2;3,0'
assert_field "$verdict" '["open",false]' statement 3.2 --q 32 --polytope '0,0;1,3;3,1'

# A sweep has the sides of the command, keeps them, and is then in format 4.
sweep=(sweep --q 16 --polytope "$hexagon" --polytope '0,0;0,1;5,0' --method 'pyramid,subfield' --r 1 --trials 1 --channel worst --solution random)
toricld "${sweep[@]}" --worst-case --out both
assert_equal "$(column both/sweep.csv worst_lower), $(column both/sweep.csv worst_upper), $(jq .format both/sweep.json)" '26  -1, 35  -1, 4'
assert_field '[.lower, .upper]' '[26,35]' worst-case --q 16 --polytope "$hexagon"
cp both/sweep.csv before
assert_contains "$(toricld "${sweep[@]}" --worst-case --out both 2>&1)" '0 of 4 points'
cmp before both/sweep.csv
assert_refused 'worst_case differs' "${sweep[@]}" --out both
toricld plot worst-case both
toricld plot predicted-achieved both
grep -qx '1 26 0.75 1.25 26 35' both/predicted-achieved.gp
assert_field '.rows | map([.worst_lower, .worst_upper])' '[[26,35],[null,null]]' explore --q 16 --polytope "$hexagon" --r 1 \
    --method pyramid,subfield --channel random --budget 1

# The seed stays one that decode takes, and a sparse set's roots count against the budget.
misses worst-case --q 8 --polytope simplex:2,1 --seed 9223372036854775807
assert_field '[.exact, .checked]' '[true,false]' worst-case --q 7 --polytope 2,2,0 --affine
