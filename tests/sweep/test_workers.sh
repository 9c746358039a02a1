#!/usr/bin/env bash
# A sweep says which machine or worker has failed, and keeps all else.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

sweep=(sweep --q '7,8' --polytope 'simplex:2,1' --r '1,2' --method 'fine,best' --trials 1 --jobs 1)
PARALLEL=--no-such-option toricld "${sweep[@]}" --out whole
same() { cmp whole/sweep.csv "$1/sweep.csv" || fail "$1 differs"; }
failing() { ! toricld "${sweep[@]}" "$@" 2>log || fail "no failure from $*"; }
script() { printf '#!/bin/sh\n%s\n' "$2" >"$1" && chmod +x "$1"; }

# shellcheck disable=SC2016
odd='./a {} {.} {=1=} $x '\''"&'
ln -s "$program" "$odd"
toricld "${sweep[@]}" --program "$odd" --out odd
same odd
failing --program ./absent --out absent
assert_contains "$(<log)" 'it cannot start toricld'

# These stand in for ssh: one reaches no machine, and the other loses its machine after one point.
script refused 'cat >/dev/null; exit 255'
script lost "'$program' sweep-point | head -1; exit 255"
# Each of these points looks long enough to be a batch, so every machine gets one. Their trials are skipped.
wide=(sweep --q '125..131' --polytope 'simplex:2,1' --r '1,2' --method fine --budget 1 --jobs 1)
toricld "${wide[@]}" --out wide
script chatty 'cat >/dev/null; echo Please log in as another user'
script old 'cat >/dev/null; exit 132'
toricld "${wide[@]}" --sshlogin '1/./refused a,./chatty c' --sshlogin './old d' --sshlogin : --out retried 2>log
assert_contains "$(<log)" "The machine './refused a' has failed: ssh cannot reach it"
assert_contains "$(<log)" "The machine './chatty c' has failed: it gave no result"
assert_contains "$(<log)" "The machine './old d' has failed: it gave no result, and its worker was killed by signal 4"
cmp wide/sweep.csv retried/sweep.csv
failing --sshlogin './refused a' --sshlogin './lost b' --out none
assert_contains "$(<log)" "The machine './lost b' has failed"
assert_contains "$(<log)" 'every machine failed, and 7 points are left'

# This worker dies when it comes to the fourth point.
script mortal "'$program' sweep-point | sed '/^{\"index\": 3,/ { w died
Q }'; [ ! -s died ] || kill -KILL \$\$"
failing --program ./mortal --out killed
assert_contains "$(<log)" 'killed by signal 9 (SIGKILL) at the point --q 7 --polytope simplex:2,1 --method best --r 2'
assert_contains "$(<log)" 'Run the same command to go on'
assert_contains "$(toricld "${sweep[@]}" --out killed 2>&1)" '1 of 8 points'
same killed
