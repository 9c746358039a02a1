#!/usr/bin/env bash
# Families in sweep and rank.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

quick=(--r 1 --method best --trials 0)
toricld sweep --q 8 --polytope box:1..2,1..2 --polytope simplex:2,1,2,4 --polytope polygons:3,4 \
    --monomials staircases:2 "${quick[@]}" --out named
assert_equal "$(column named/sweep.csv polytope | tr -d '"')" \
    'box:1,1 box:1,2 box:2,1 box:2,2 simplex:2,1 simplex:2,2 simplex:2,4 0,0;1,0;0,1 0,0;2,0;0,1 0,0;1,0;1,1;0,1 0,0;2,1;1,2 0,0;1,0 0,0;0,1'
assert_refused 'only sweep and rank' bounds --q 8 --polytope polygons:4
assert_refused 'outside the limits' rank --q 8 --polytope polygons:31
assert_refused 'name it by --monomials' rank --q 8 --polytope hyperbolic:2,9
assert_refused 'did you mean polygons:5' rank --q 8 --polytope polygon:5

# A hyperbolic code depends on its field, and one that does not fit is a row with its reason.
for fields in 4,8 4,8,9; do
    toricld sweep --q "$fields" --monomials hyperbolic:2,9,20 "${quick[@]}" --out hyperbolic 2>log
done
assert_contains "$(<log)" '2 of 6 points to run'
assert_equal "$(column hyperbolic/sweep.csv status)" 'bounds skipped'
assert_contains "$(grep '^9,"hyperbolic:2,20"' hyperbolic/sweep.csv)" ",64,$(toricld bounds --q 9 --monomials hyperbolic:2,20 --format json | jq .k),"
toricld sweep --q 16 --cyclic 10,6 --r 1 --method multistage --trials 0 --out cyclic
assert_equal "$(column cyclic/sweep.csv radius)" 2

# The winners are those of a plain sweep.
family=(--q 13 --polytope 'polygons:5..7' --r '1..3' --method 'improved,best')
toricld sweep "${family[@]}" --trials 0 --out plain
assert_field '.rows | map([.k, .radius, .candidates])' \
    "$(jq -sc '[.[].rows[0]] | group_by(.k) | map([.[0].k, (map(.radius) | max), length / 6])' plain/points/*.jsonl)" rank "${family[@]}"
assert_equal "$(toricld rank "${family[@]}" --top 3 --threads 1)" "$(toricld rank "${family[@]}" --top 3 --threads 4)"
assert_field '[.exact, (.rows | map([.polytope, .distance_bound]))]' '[true,[["0,0;2,0;0,2",35]]]' rank --q 8 --polytope polygons:6 --by distance
assert_field '[.exact, .rows[0].uncertain]' '[false,3]' rank --q 4096 --polytope polygons:4 --method best --r 4
assert_field '[(.rows | map(.candidates)), (.skipped | map(.polytope))]' '[[1,1],["box:4,1","simplex:3,1","hyperbolic:2,17"]]' \
    rank --q 5 --sides 4,4 --polytope box:3..4,1 --polytope simplex:3,1 --monomials hyperbolic:2,16..17
assert_refused 'rank by the distance' rank --q 8 --polytope polygons:4 --method exhaustive
assert_refused 'radius, typical or distance' rank --q 8 --polytope polygons:4 --by rate

toricld rank --q 4 --polytope polygons:3..5 --monomials staircases:2 --out atlas
assert_contains "$(<atlas/rank.csv)" 'too wide for its box'
assert_contains "$(<atlas/winners.svg)" '3: '
toricld rank --q 5 --polytope simplex:3,1 --out solid
[[ -s solid/rank.csv && ! -e solid/winners.svg ]] || fail 'a solid was drawn'
