#!/usr/bin/env bash
# The estimates and the worst channel, against real decodes.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

assert_field '.rows | map(.typical)' '[714,751,765,464,511,551]' bounds --q 32 --polytope simplex:2,2 --method pyramid,best --r 1..3
for code in '13 simplex:2,2' '16 box:1,2' '9 simplex:3,1'; do
    options=(--q "${code% *}" --polytope "${code#* }")
    assert_field '.rows | map(select(.radius) | [.threshold, .first_failure] == [.radius, .radius + 1]) | all' true \
        trial "${options[@]}" --method pyramid,largest --channel worst --solution random --trials 9
    options+=(--method 'pyramid,largest,best' --r '1,2')
    for kind in default:typical random:typical_random; do
        estimates=$(toricld bounds "${options[@]}" --format json | jq -c ".rows | sort_by(.method, .r) | map(.${kind#*:})")
        assert_field ".rows | [(unique_by(.method, .r) | map(.threshold)), $estimates] | transpose | map(select(.[1]) | .[0] - .[1] | fabs <= 5) | all" \
            true trial "${options[@]}" --solution "${kind%:*}"
    done
done

# Here success fades over a hundred errors, and the threshold is still found.
toricld sweep --q 11 --polytope '0,0,0;1,0,0;0,1,0;1,1,0;0,0,1' --method pyramid --r 1 --channel random --solution random --trials 5 --out slow
(($(column slow/sweep.csv threshold) > 500)) || fail 'the search lost the threshold'

# The saved word fails again, and so does one that corrupt makes.
code=(--q 19 --polytope 'box:1,2')
plan=(--method pyramid --solution random)
again=$(toricld trial "${code[@]}" "${plan[@]}" --channel worst --save-failures saved 2>&1 >/dev/null)
assert_contains "$again" '--errors 44'
assert_contains "$(eval "$again")" 'The list is empty'
toricld encode "${code[@]}" --seed 1 | toricld corrupt "${code[@]}" --method pyramid --channel worst --errors 44 - >word
assert_field .list '[]' decode "${code[@]}" "${plan[@]}" --errors 44 word
assert_field '.rows | map(.note // "" | test("less than at r = 2"))' '[false,true]' bounds "${code[@]}" --method pyramid --r 2,3
assert_equal "$(toricld explore "${code[@]}" --r 1 --threads 1 2>/dev/null)" "$(toricld explore "${code[@]}" --r 1 --threads 2 2>/dev/null)"

# The hexagon's lightest product is no box at the origin.
hexagon=(--q 27 --polytope '1,0;2,0;3,1;2,2;0,2;0,1' --method improved)
assert_field '.rows | map(.threshold) | unique' '[129]' trial "${hexagon[@]}" --solution random --channel worst,lines
assert_contains "$(toricld trial "${hexagon[@]}" --channel worst --errors 100 2>&1)" 'this is not the worst case'
# Products that need the monomial's zeros or free ones; and where it is the lack of a solution that fails.
for case in '--q 16 --affine --polytope 0,1;1,0;1,1;2,0 --method pyramid --r 3' '--q 11 --polytope 0,2;1,0;2,1 --method pyramid --r 2' \
    '--q 17 --affine --polytope 2,0;0,1;0,2 --method fine --r 2' \
    '--q 9 --polytope 2,0,0;0,1,0;1,0,1 --method best' '--q 19 --monomials 2,2;0,1;1,2;2,1 --method ag' \
    '--q 19 --polytope 2,1;0,2;1,2;2,0 --method multistage --r 3'; do
    read -ra options <<<"$case"
    assert_field '.rows | .[0].threshold == (map(.threshold) | min)' true \
        trial "${options[@]}" --solution random --channel worst,random,lines,corner,curve,two-codewords
done
