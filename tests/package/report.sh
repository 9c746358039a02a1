#!/usr/bin/env bash
# A report compiles in two columns, and nothing in it is too wide.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

echo '0 0;2 1;1 2' >'a_b&c%.txt'
toricld sweep --q 11,13 --polytope simplex:2,1 --polytope 'a_b&c%.txt' --r 1,2 --trials 2 --out swept \
    --method pyramid,best,subfield,theorem-3.2 --channel random,worst 2>/dev/null
toricld report swept
cd swept
pdflatex -halt-on-error -interaction nonstopmode report.tex >log || fail "$(tail log)"
if grep Overfull log; then fail 'the report is too wide'; fi
assert_contains "$(<report.tex)" "toricld~$(toricld --version | cut -d' ' -f2)"
[[ -z ${2-} ]] || cp report.pdf "$2"
