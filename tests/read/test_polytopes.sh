#!/usr/bin/env bash
# One triangle, in every format.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# reads TEXT [OPTIONS]
reads() {
    printf '%b' "$1" >file
    assert_field .ehrhart "$triangle" ehrhart --polytope file "${@:2}"
}
# refuses WORDS TEXT [OPTIONS]
refuses() {
    printf '%b' "$2" >file
    assert_refused "$1" ehrhart --polytope file "${@:3}"
}

triangle=$(toricld ehrhart --polytope '0,0;4,1;1,4' --format json | jq -c .ehrhart)
assert_equal "$triangle" '[1,"5/2","15/2"]'

reads '0 0\n4 1\n1 4'
reads '\xef\xbb\xbfMy triangle\r\nx;y\r\n\r\n0;0\r\n"4";"1" # a comment\r\n1;4.0\r\n'
reads '0\t0\r\xe2\x88\x924\t-1\r-1\t-4\r'
reads '0,0;4,1;1,4'
reads '0.000e+00 0E0\n4.000e+00 10e-1\n1.0 0.4e1'
refuses 'line 2' '0,0\n#DIV/0!,1\n1,4'
reads '[[0, 0], [4, 1],\n [1, 4]]'
reads '{"name": "t 1", "vertices": [[0, 0], [4, 1], [1, 4]]}'
reads 'sage: P = Polyhedron(vertices=[(0,0), (4,1), (1,4)])'
reads '(A vertex at (0, 0), A vertex at (4, 1), A vertex at (1, 4))'
reads 'P := [ [ 0, 0 ], [ 4, 1 ], [ 1, 4 ] ];;'
reads 'o3 = {{0, 0}, {4, 1}, {1, 4}}'
reads 'convexHull matrix{{0,4,1},{0,1,4}}'
refuses 'rows or columns' 'matrix{{0,4,1},{0,1,4}}'
reads 'matrix{{0,4,1},{0,1,4}}' --polytope-format columns
reads 'o2 = | 0 4 1 |\n     | 0 1 4 |\n\n              2        3\no2 : Matrix QQ  <--- QQ'
reads 'Polyhedron(ieqs=[[0,-1,4],[0,4,-1],[5,-1,-1]])'
reads '3×2 Matrix{Int64}:\n 0  0\n 4  1\n 1  4'
reads '"","V1","V2"\n"1",0,0\n"2",4,1\n"3",1,4'
reads 'POINTS\n(3) (0 1)\n1 4 1\n1 1 4'
refuses 'rays' 'Polyhedron(vertices=[(0,0)], rays=[(1,0)])'
reads 'POINTS\n1 0 0\n1 4 1\n2 2 8\n\nN_POINTS\n3\n'
reads 'new Polytope(POINTS=>[[1,0,0],[1,4,1],[1,1,4]]);'
reads '{"POINTS": [["1","0","0"],["1","4","1"],["1","1","4"]]}'
reads 'FACETS\n0 -1 4\n0 4 -1\n5 -1 -1'
# shellcheck disable=SC2016
reads 'my $t = new Polytope(INEQUALITIES=>[[0,-1,4],[0,4,-1],[5,-1,-1]]);'
reads '<object type="polytope::Polytope"><property name="VERTICES"><m><v>1 0 0</v><v>1 4 1</v><v>1 1 4</v></m></property></object>'
reads '1 1 4\n1 0 0\n1 4 1' --polytope-format polymake
reads 'N(1, 4),\nN(4, 1),\nN(0, 0)\nin 2-d lattice N'
reads 'T = [1 4\n     4 1\n     0 0]'
refuses 'list of 2' '2 3\n0 4 1\n0 1 4\n2 3\n0 1 0\n0 0 1'
printf '0 0\n4 1\n1 4\n' | iconv -t UTF-16 >wide
assert_field .ehrhart "$triangle" ehrhart --polytope wide

# Normaliz reads each of these as the same triangle.
for text in '/* new */\namb_space 3\npolytope 3\n0 0\n4 1\n1 4\nEhrhartSeries' \
    'amb_space 2\nvertices 3\n0 0 1\n8 2 2\n1 4 1' \
    'amb_space auto\npolytope [[0,0],[4,1],[1,4]]' \
    'amb_space 2\nconstraints 3\n-1 4 >= 0\n4 -1 >= 0\n1 1 <= 5' \
    'amb_space 2\nconstraints 3 symbolic\n4x[2] >= x[1];\n4x[1] >= x[2];\nx[1] + x[2] <= 5;' \
    'amb_space 3\ncone 3\n0 0 1\n4 1 1\n1 4 1\ngrading\n0 0 1' \
    '3\n2\n0 0\n4 1\n1 4\npolytope' \
    'amb_space 2\ninhom_inequalities 3\n-1 4 0\n4 -1 0\n-1 -1 5' \
    'amb_space 3\ninequalities 3\n-1 4 0\n4 -1 0\n-1 -1 5\ngrading unit_vector 3'; do
    reads "$text"
    cp file sample.in
    normaliz sample
    grep -q '^11 lattice points in polytope' sample.out || fail "Normaliz disagrees on $text"
done

# cdd, lrs and PALP write their own samples.
reads 'V-representation\nbegin\n3 3 integer\n1 0 0\n1 4 1\n1 1 4\nend\n'
cp file sample.ext
scdd_gmp sample.ext >/dev/null 2>&1
lrs sample.ine >lrs.ext 2>/dev/null
lrs sample.ext >lrs.ine 2>/dev/null
printf '3 2\n0 0\n4 1\n1 4\n' | poly.x -fv >palp
for sample in sample.ine lrs.ext lrs.ine palp; do
    assert_field .ehrhart "$triangle" ehrhart --polytope "$sample"
done
reads 'linearity 1 4\nbegin\n4 4 rational\n0 -1/4 1 0\n0 4 -1 0\n5 -1 -1 0\n2 0 0 -1\nend'

reads '2 3\n0 4 1\n0 1 4'
refuses '--polytope-format' '3 2\n0 0\n4 1\n1 4'
reads '3 2\n0 0\n4 1\n1 4' --polytope-format palp
refuses 'latte-v, latte-h' '3 3\n1 0 0\n1 4 1\n1 1 4'
reads '3 3\n1 0 0\n1 4 1\n1 1 4' --polytope-format latte-v
reads '3 3\n0 -1 4\n0 4 -1\n5 -1 -1' --polytope-format latte-h

refuses 'not integral' '0 0\n1/2 1\n1 4'
refuses 'not integral' 'begin\n2 2 integer\n1 -2\n0 1\nend'
refuses 'unbounded' 'begin\n1 2 integer\n0 1\nend'
refuses 'unbounded' 'V-representation\nbegin\n2 2 integer\n1 0\n0 1\nend'
refuses 'empty' 'begin\n2 2 integer\n-1 1\n0 -1\nend'
refuses 'line 2' '0 0\n4 1 1\n1 4'
refuses 'line 2' 'x,y\nn/a,0\n4,1\n1,4'
refuses 'line 3' 'x,y\n,0\n4,1\n1,4'
refuses 'no name' 'y,x,\n0,0,0\n1,4,1\n4,1,2'
reads 'Triangle, 3 vertices\n,0,1\n0,0,0\n1,4,1\n2,1,4'
refuses 'line 1' 'O 0\n4 1\n1 4'
refuses 'not closed' '[[0,0],[4,1],[1,4'
refuses 'limit' '0 0\n99999999999999999999999 1'
refuses 'no points' ''
