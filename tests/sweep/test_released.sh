#!/usr/bin/env bash
# The folders of each release, in tests/released/, still plot, resume and extend.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

stored=$TORICLD_SOURCE/tests/released/sweep-format-1
cp -r "$stored" old
chmod -R u+w old
toricld plot all old
test -s old/predicted-achieved.pdf

sweep=(sweep --q '7,8' --polytope 'simplex:2,1' --trials 2 --seed 5 --out old)
released_columns() { sed -E 's/(,(bounds|measured|skipped),[^,]*|,status,reason),.*/\1/' old/sweep.csv; }
assert_contains "$(toricld "${sweep[@]}" --r 1,2 2>&1)" '24 of 24 points were computed by an older version'
released_columns | cmp - "$stored/sweep.csv"

rm old/points/00000{03,10,23}.json old/sweep.csv
cp old/points/0000001.json old/points/0000002.json
assert_contains "$(toricld "${sweep[@]}" --r 1,2 2>&1)" '4 of 24 points to run'
assert_equal "$(column old/sweep.csv version)" "0.1.0 $(toricld --version | cut -d' ' -f2)"
# A point that is computed again is measured as before. Only its estimates may be better.
measurements() { cut -d, -f-21,23,24,26-; }
released_columns | measurements | cmp - <(measurements <"$stored/sweep.csv")
cmp old/sweep.json "$stored/sweep.json"

assert_contains "$(toricld "${sweep[@]}" --r 1..3 2>&1)" '12 of 36 points to run'
assert_equal "$(released_columns | measurements | grep -cFxf <(measurements <"$stored/sweep.csv"))" "$(wc -l <"$stored/sweep.csv")"

# Such a folder keeps its own estimates, so its budget still passes over what the release passed over.
mkdir wide
jq '.parameters += {q: [257], sides: [40, 40], method: ["pyramid"], r: [1], trials: 3, budget: 1}' "$stored/sweep.json" >wide/sweep.json
sweep=(sweep --r 1 --sides '40,40' --polytope 'simplex:2,1' --method pyramid --channel 'random,lines' --trials 3 --seed 5 --budget 1)
toricld "${sweep[@]}" --q 257 --out wide 2>/dev/null
assert_contains "$(<wide/sweep.csv)" 'the trials would take about 1.88 s'
toricld "${sweep[@]}" --q 257,263 --out wide 2>/dev/null
assert_equal "$(column wide/sweep.csv status)" "bounds skipped"
toricld "${sweep[@]}" --q 257 --out new 2>/dev/null
assert_equal "$(column new/sweep.csv status)" "bounds measured"

# Format 2. Its command names no method, and the default list has grown since.
stored=$TORICLD_SOURCE/tests/released/sweep-format-2
cp -r "$stored" second
chmod -R u+w second
toricld plot all second
test -s second/predicted-achieved.pdf
sweep=(sweep --q '7,8' --polytope 'simplex:2,1' --trials 2 --seed 5 --monomials '0,0;2,1;1,3' --r 1 --out second)
rm second/points/00000{02,09,27}.json second/sweep.csv
assert_contains "$(toricld "${sweep[@]}" 2>&1)" '3 of 28 points to run'
cmp second/sweep.json "$stored/sweep.json"
for name in method radius channel errors recovered threshold; do
    assert_equal "$(column second/sweep.csv "$name")" "$(column "$stored/sweep.csv" "$name")"
done
assert_equal "$(wc -l <second/sweep.csv)" "$(wc -l <"$stored/sweep.csv")"
assert_field '[.done, .left, .tables]' '[28,0,true]' sweep --status --out second
assert_contains "$(toricld "${sweep[@]/#7,8/5,7,8}" 2>&1)" '14 of 42 points to run'
assert_equal "$(jq .format second/sweep.json) $(column second/sweep.csv version)" "3 $(toricld --version | cut -d' ' -f2) 0.2.0"
toricld plot radius-rate second

# Format 3.
stored=$TORICLD_SOURCE/tests/released/sweep-format-3
cp -r "$stored" third
chmod -R u+w third
toricld plot all third
test -s third/predicted-achieved.pdf
rm third/sweep.csv
sed -i '/^{"index": *[28],/d' third/points/*
assert_contains "$(toricld sweep --q 7,8 --polytope simplex:2,1 --trials 2 --seed 5 --r 1 --out third 2>&1)" '2 of 16 points to run'
for name in method radius channel errors recovered threshold; do
    assert_equal "$(column third/sweep.csv "$name")" "$(column "$stored/sweep.csv" "$name")"
done

# The channel worst of those releases was another.
toricld explore --q 8 --polytope simplex:2,1 --r 1 --out explored >/dev/null 2>&1
assert_equal "$(toricld plot predicted-achieved explored --formats png 2>&1)" ''
sed -i "s/,$(toricld --version | cut -d' ' -f2),/,0.4.0,/" explored/sweep.csv
assert_contains "$(toricld plot predicted-achieved explored --formats png 2>&1)" 'with a new --out'
