#!/usr/bin/env bash
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

toricld sweep --q 16,17,19 --polytope simplex:2,1 --sides 8,8 --sides 9,9 --r 1,2 --method pyramid,best --trials 0 --out swept
toricld plot custom swept --x side --y radius --where q=17 --where r=2 --where method=best --formats svg,tex --title "it's \`a\`"
radius=$(toricld bounds --q 17 --polytope simplex:2,1 --sides 9,9 --r 2 --method best --format json | jq '.rows[0].radius')
assert_contains "$(<swept/custom.gp)" $'\t9\t'"$radius"$'\nEOD'
assert_contains "$(<swept/custom.svg)" "it's \`a\`"
assert_contains "$(<swept/custom.tex)" 'custom-tex'
[[ -s swept/custom-tex.pdf && ! -e swept/custom.png ]] || fail 'the wrong formats were written'
assert_refused "nearest is 'radius'" plot custom swept --x q --y radios
assert_refused 'no number' plot custom swept --x q --y method
assert_refused 'passes the filters' plot custom swept --x q --y radius --where r=3
assert_refused 'no format' plot 2 swept --formats gif

toricld sweep --q 16 --polytope simplex:2,1..2 --r 1,2 --method basic,improved,multistage --trials 0 --out named
toricld plot radius-rate named --formats svg
assert_contains "$(<named/radius-rate.svg)" improved

# The script needs nothing else, and draws the same.
toricld plot radius-r swept --sides 9,9 --formats svg --width 5in --title ''
assert_contains "$(<swept/radius-r.svg)" 'width="720"'
if grep -q 'code over' swept/radius-r.svg; then fail 'the title is still there'; fi
mkdir elsewhere
cp swept/radius-r.gp elsewhere
(cd elsewhere && gnuplot -e "format = 'svg'" radius-r.gp 2>/dev/null)
cmp {swept,elsewhere}/radius-r.svg
echo 1,2 >>swept/sweep.csv
assert_refused 'does not fit its header' plot 2 swept
