#!/usr/bin/env bash
# The table of bounds fits a page of the standard article.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"
use_latex booktabs

toricld bounds --q 49 --polytope '0,0;3,1;1,3' --format latex >table.tex
pdflatex -interaction nonstopmode \
    '\documentclass{article}\usepackage{booktabs}\begin{document}\input{table}\end{document}' >log
assert_contains "$(<log)" '(1 page'
[[ $(<log) != *Overfull* ]] || fail "$(grep Overfull log)"
