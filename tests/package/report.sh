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

# A default sweep, a name with a Greek letter, and a figure that is input from another folder.
printf '0 0\n1 0\n0 1\n' | tee Δ2.txt '数 é_%.txt' >/dev/null
toricld sweep --q 7,8 --polytope Δ2.txt --polytope '数 é_%.txt' --polytope simplex:2,2 --r 1..5 --trials 1 --out ../named
cd ../named
toricld report .
toricld plot all . --formats tex
pdflatex -halt-on-error -interaction nonstopmode report.tex >log || fail "$(tail log)"
if grep 'Overfull\|too large' log; then fail 'a part of the report does not fit'; fi
cd ..
pdflatex -halt-on-error -interaction nonstopmode '\documentclass{article}\usepackage{booktabs,graphicx,color}\begin{document}' \
    '\input{named/radius-r}\par\input{named/shapes}\par\input{named/sweep}\end{document}' >log || fail "$(tail log)"
