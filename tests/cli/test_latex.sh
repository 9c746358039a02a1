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

# A worked example needs no package, for any kind of Q.
code=(--q 4 --affine --polytope '0,0;1,0;1,1')
toricld encode "${code[@]}" --seed 1 | toricld corrupt "${code[@]}" --errors 1 - >word
for method in best subfield ag; do
    toricld decode "${code[@]}" --method "$method" --r 2 --errors 1 --show --format latex word
done >steps.tex
pdflatex -interaction nonstopmode '\documentclass{article}\begin{document}\input{steps}\end{document}' >log
[[ $(<log) != *Overfull* ]] || fail "$(grep Overfull log)"
