#!/usr/bin/env bash
# A folder holds one sweep and all of it, whatever happens to its files and its processes.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# Damaged points are found and computed again.
sweep=(sweep --q '7,8' --polytope 'simplex:2,1' --r '1,2' --method 'fine,best' --trials 1)
toricld "${sweep[@]}" --out whole
toricld "${sweep[@]}" --seed 2 --out other
cp -r whole damaged
point() { jq -c "select(.index == $2) | ${3-.}" "$1"/points/*.jsonl; }
rm damaged/points/*
{
    echo '{"index": 0, "rows": []}'
    point whole 2 '.index = 1'
    point other 2
    point whole 3 | cut -c -100
    point whole 4 '.rows |= map(select(.channel != "lines"))'
    point whole 5 'del(.rows[0].radius)'
    point whole 6 '.rows[1].errors = "many"'
    printf '\0\0\0\n{"index": 99999, "rows": []}\n'
    point whole 7
} >damaged/points/0000000-x.jsonl
toricld "${sweep[@]}" --out damaged 2>log
assert_equal "$(grep -c 'so it is recomputed' log)" 7
assert_contains "$(<log)" 'line 2 of damaged/points/0000000-x.jsonl holds another point'
assert_contains "$(<log)" 'line 6 of damaged/points/0000000-x.jsonl has no valid radius'
assert_contains "$(<log)" '7 of 8 points'
cmp whole/sweep.csv damaged/sweep.csv

# An extension computes only what is new, and ends as the larger sweep would have.
larger=(sweep --q '5,7,8' --polytope 'simplex:2,1' --r '1..3' --method 'best,fine' --trials 1)
assert_contains "$(toricld "${larger[@]}" --out damaged 2>&1)" '10 of 18 points'
toricld "${larger[@]}" --merge whole --out larger
cmp larger/sweep.csv damaged/sweep.csv
assert_contains "$(toricld "${larger[@]}" --out damaged 2>&1)" '0 of 18 points'
assert_refused 'its r differs' "${sweep[@]}" --out damaged

# Dilations and boxes are axes too, and a sweep without trials has its figures.
boxes=(sweep --q 32 --polytope 'simplex:2,2' --r 1 --trials 0 --sides '31,31' --out boxes)
toricld "${boxes[@]}" --lambda '21/2,11..12'
assert_contains "$(toricld "${boxes[@]}" --sides 20,20 --lambda '21/2,11..12' 2>&1)" '6 of 12 points'
assert_equal "$(column boxes/sweep.csv sides), $(column boxes/sweep.csv lambda)" '31x31 20x20, 21/2 11 12'
assert_contains "$(<boxes/sweep.csv)" ',fine,1,21/2,652,309,true,'
toricld plot all boxes
assert_equal "$(find boxes -empty -type f ! -name .lock)" ''
test -s boxes/radius-r.pdf

# Jobs share the memory, but a point that needs all of it still runs; one that needs more says so.
heavy=(sweep --q 32 --polytope 'simplex:2,2' --r 2 --method pyramid --trials 1 --channel random --out heavy)
toricld "${heavy[@]}" --memory 1
assert_contains "$(<heavy/sweep.csv)" 'skipped,"the linear system needs'
toricld "${heavy[@]}" --memory 16 --jobs 16 --tables never
test ! -e heavy/sweep.csv
toricld "${heavy[@]}" --tables only
assert_equal "$(column heavy/sweep.csv status)" 'bounds measured'

# Of two different sweeps that start together, exactly one wins.
for round in 1 2 3; do
    race=("$program" sweep --polytope 'simplex:2,1' --r 1 --method best --trials 0 --out "race$round")
    "${race[@]}" --q 7 2>/dev/null &
    first=0 second=0
    "${race[@]}" --q 8 2>/dev/null || second=$?
    wait $! || first=$?
    assert_contains '0 2 7, 2 0 8' "$first $second $(column "race$round/sweep.csv" q)"
done

# A sweep that is told to end takes its workers with it. A copy of the program marks them.
cp "$program" worker
workers() { grep -lsF "$scratch/worker" /proc/[0-9]*/maps || true; }
long=(sweep --q 64 --polytope 'simplex:2,2' --method pyramid --trials 1000 --budget 100000 --program "$scratch/worker")
for signal in TERM HUP; do
    env --default-signal "$program" "${long[@]}" --r 1,2 --out "ended$signal" 2>/dev/null &
    until [[ $(workers) ]]; do kill -0 $! && sleep 0.05; done
    assert_refused 'which is running' "${long[@]}" --r 1..3 --out "ended$signal"
    assert_field '[.running, .left]' '[true,2]' sweep --status --out "ended$signal"
    kill -"$signal" $!
    wait $! 2>/dev/null || true
    assert_equal "$(workers)" ''
done

# Without locks, a running sweep can be extended. With a new lock file, the first run holds none.
cat >slow <<END
#!/bin/sh
touch started
until [ -e go ]; do sleep 0.02; done
exec "$program" "\$@"
END
chmod +x slow
short=(sweep --polytope 'simplex:2,1' --r 1 --method best --trials 0 --out unlocked)
"$program" "${short[@]}" --q 7 --program ./slow 2>log &
until [[ -e started ]]; do kill -0 $! && sleep 0.02; done
rm unlocked/.lock
touch unlocked/.draft-sweep.csv-123456
toricld "${short[@]}" --q 7,8
test ! -e unlocked/.draft-sweep.csv-123456
touch go
if wait $!; then fail "the older run did not notice"; fi
assert_contains "$(<log)" 'was extended or changed during this run'
assert_equal "$(column unlocked/sweep.csv q)" '7 8'
