#!/usr/bin/env bash
# The recipes of docs/formats.md, in the systems themselves where those are installed.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"
use_program polymake
use_program M2

cat >make.pl <<'PERL'
use application "polytope";
my $p = new Polytope(POINTS => [[1,0,0], [1,4,1], [1,1,4]]);
save($p, "points.poly");
save(new Polytope(INEQUALITIES => $p->FACETS), "facets.poly");
save(new Polytope(INEQUALITIES => new SparseMatrix($p->FACETS)), "sparse.poly");
open my $out, ">", "printed.poly";
print $out "FACETS\n", $p->FACETS;
PERL
HOME=$scratch polymake --script make.pl
M2 --silent -q -e 'needsPackage "Polyhedra"; P = convexHull matrix{{0,4,1},{0,1,4}};
    "matrix.m2" << vertices P << endl << close; "string.m2" << toString vertices P << close;
    F = GF 8; "word" << toString apply(7, i -> F_0^i) << close; exit 0'
for file in *.poly matrix.m2; do
    assert_field .points 11 ehrhart --polytope "$file"
done
assert_field .points 11 ehrhart --polytope string.m2 --polytope-format columns
assert_field '.list[0].polynomial' x1 decode --q 8 --polytope simplex:1,2 --order powers word
