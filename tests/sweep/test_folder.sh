#!/usr/bin/env bash
# However a sweep is divided or interrupted, it ends with the same sweep.csv.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

sweep=(sweep --q 6..8 --polytope 'simplex:2,1..2' --polytope 'box:6,1' --r 1 --method 'pyramid,best' --trials 2)
toricld "${sweep[@]}" --jobs 1 --out whole
same() { cmp whole/sweep.csv "$1/sweep.csv" || fail "$1 differs"; }
assert_contains "$(<whole/sweep.csv)" ',skipped,"the polytope is too wide'
assert_contains "$(<whole/sweep.tex)" '\bottomrule'
assert_equal "$(jq -c '[.format, .parameters.q, .parameters.seed]' whole/sweep.json)" '[3,[7,8],1]'
assert_refused 'its seed differs' "${sweep[@]}" --seed 2 --out whole
assert_refused 'holds a sweep' explore --q 8 --polytope simplex:2,1 --out whole

toricld "${sweep[@]}" --shard 1/2 --out first
toricld "${sweep[@]}" --shard 2/2 --out second
test ! -e first/sweep.csv
assert_contains "$(toricld "${sweep[@]}" --merge first --merge second --out merged 2>&1)" '0 of 12 points'
same merged

# Killed once its first point is stored.
"$program" "${sweep[@]}" --jobs 1 --out killed 2>/dev/null &
while kill -0 $! 2>/dev/null && ! grep -qsr index killed/points; do sleep 0.01; done
kill -KILL $! 2>/dev/null || true
wait $! 2>/dev/null || true
toricld "${sweep[@]}" --jobs 3 --out killed
same killed

# A line that a kill has torn costs only its own point.
cp -r whole torn
truncate -s -10 torn/points/*.jsonl
assert_contains "$(toricld "${sweep[@]}" --out torn 2>&1)" '1 of 12 points'
same torn

# A limit on the size of files makes writes fail part-way, as a full disk does.
if (trap '' XFSZ && ulimit -f 4 && toricld "${sweep[@]}" --out full) 2>&1 | cat >log; then fail "a failed write went unnoticed"; fi
test ! -e full/sweep.csv
toricld "${sweep[@]}" --out full
same full

toricld sweep --q 64 --polytope simplex:2,2 --r 4 --method best --budget 1 --out costly
assert_contains "$(<costly/sweep.csv)" 'skipped,the trials would take'

# Names stay text in the shell, gnuplot, CSV and LaTeX.
# shellcheck disable=SC2016
label='=a_b `touch x` $(touch x) "@c'\''{}%' folder='-o `touch x`; {} "'\'
printf '0 0\n1 0\n0 1\n' >"$label"
toricld sweep --q 8 --polytope "$label" --polytope box:1,1 --r 1 --method best --trials 1 --out "$folder"
toricld plot all -- "$folder"
test -s "./$folder/shapes.png"
assert_contains "$(<"./$folder/sweep.csv")" "8,\"'=a_b"
assert_contains "$(<"./$folder/sweep.tex")" '=a\_b'
assert_equal "$(find . -name x)" ''
assert_refused 'unfinished' plot all first
assert_refused 'region needs' plot 5 whole
assert_refused 'needs bounds' plot radius-r whole --q 9

# A figure appears whole or not at all.
if (trap '' XFSZ && ulimit -f 12 && toricld plot radius-r costly) 2>&1 | cat >log; then fail "a cut figure went unnoticed"; fi
assert_equal "$(find costly -name 'radius-r*' -o -name '.draft*')" ''
