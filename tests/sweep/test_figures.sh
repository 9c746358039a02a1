#!/usr/bin/env bash
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

toricld sweep --q 16,17,19 --polytope simplex:2,1 --sides 8,8 --sides 9,9 --r 1,2 --method pyramid,best --trials 0 --out swept
toricld plot custom swept --x side --y radius --where q=17 --where r=2 --where method=best --formats svg,tex --title "it's \`a\`"
radius=$(toricld bounds --q 17 --polytope simplex:2,1 --sides 9,9 --r 2 --method best --format json | jq '.rows[0].radius')
assert_contains "$(<swept/custom.gp)" $'\n9 '"$radius"$'\nEOD'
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

# curves FOLDER FIGURE [OPTIONS]: the data of each series that is joined by a line, one to a line.
curves() {
    rm -f "$1/$2.gp"
    toricld plot "$2" "$1" --formats svg "${@:3}" 2>>notices
    (($(sed '/<< EOD$/,/^EOD$/d' "$1/$2.gp" | wc -l) <= 60)) || fail "the script of $2 is too long"
    awk '/ << EOD$/ { name = $1; next } /^EOD$/ { name = ""; next } name { data[name] = data[name] $0 ";"; next }
         { for (i = 1; i + 2 <= NF; i++) if ($i in data && $(i + 1) == "with" && $(i + 2) ~ /^lines/) print data[$i] }' "$1/$2.gp"
}

# A curve of the whole sweep must be a curve of a part in which nothing else differs.
assert_among() {
    [[ -s whole ]] || fail "$1 has no curve"
    assert_equal "$1 $(grep -vxFf parts whole || true)" "$1 "
}
toricld sweep --q 13,16 --sides 8,8 --sides 9,7 --polytope simplex:2,1..2 --polytope box:1,1..2 --r 1,2 --method pyramid,best \
    --trials 1 --channel random --out mixed 2>/dev/null
for figure in radius-rate rates; do
    for methods in pyramid,best best; do
        curves mixed "$figure" --method "$methods" >whole
        for part in {13,16}:{8x8,9x7}:{simplex:2,box}; do
            IFS=: read -r q sides family <<<"$part"
            curves mixed "$figure" --method "$methods" --q "$q" --where "sides=$sides" --where "family=$family"
        done >parts
        assert_among "$figure"
    done
done
assert_contains "$(<notices)" 'not all codes are drawn; choose others by the column'
curves mixed families >whole
for part in {8x8,9x7}/{simplex:2,box:1},{1,2}; do curves mixed families --sides "${part%/*}" --polytope "${part#*/}"; done >parts
assert_among families
for figure in radius-r predicted-achieved success cost size; do
    curves mixed "$figure" >whole
    curves mixed "$figure" --q 13 --sides 8,8 --polytope simplex:2,1 >parts
    assert_among "$figure"
done
assert_equal "$(curves mixed shapes)" ''
assert_contains "$(<mixed/shapes.gp)" 'filledcurves'
for column in family sides q r; do
    : >notices
    filters=()
    for filter in family=box sides=8x8 q=13 r=1; do [[ $filter == "$column"=* ]] || filters+=(--where "$filter"); done
    assert_equal "$(curves mixed custom --x code_rate --y relative_radius --method best "${filters[@]}")" ''
    assert_contains "$(<notices)" "differ in $column too"
done
assert_equal "$(curves mixed custom --x code_rate --y relative_radius --by family --method best --q 13 --sides 8,8 --where r=1 | wc -l)" 2
assert_contains "$(toricld plot custom mixed --x errors --y rate --formats svg 2>&1)" 'rate is the success rate'
assert_equal "$(curves mixed radius-r --where method=best --where method=pyramid)" "$(curves mixed radius-r)"
assert_refused 'among the rows that are chosen' plot radius-r mixed --where q=17
assert_refused 'no method' plot radius-r mixed --method bets

# Boxes of which neither lies in the other are no curve. A sweep of many methods still has a short script.
toricld sweep --q 16 --polytope box:1..2,1..3 --polytope polygons:4 --polytope simplex:2,1..2 --polytope simplex:3,1..2 --r 1 --trials 0 --out wide 2>/dev/null
assert_equal "$(column wide/sweep.csv family)" 'box polygons simplex:2 simplex:3'
assert_equal "$(curves wide radius-rate --where family=box --where family=polygons)" ''
(($(curves wide radius-rate | wc -l) > 12)) || fail 'curves are missing'

# A line has a gap wherever a value was not computed, or is none.
toricld sweep --q 16,17,32 --polytope simplex:2,1,2,4 --r 1,2,4 --method best --trials 0 --out gaps 2>/dev/null
shape() { curves "$@" | sed -E 's/[^;]+/x/g' | LC_ALL=C sort -u | tr '\n' ' '; }
assert_equal "$(shape gaps radius-r)" 'x;x; x;x;;x; '
assert_equal "$(shape gaps size)" 'x;x; x;x;;x; '
assert_equal "$(shape gaps radius-rate)" 'x;x;;x; '
assert_equal "$(shape gaps families)" 'x;x;;x; '
assert_equal "$(shape gaps custom --x q --y radius --where r=1 --by polytope)" 'x;x;;x; '
awk -F, 'NR == 1 || !/^16,"simplex:2,2".*,best,/' gaps/sweep.csv >rows && mv rows gaps/sweep.csv
assert_equal "$(shape gaps radius-rate --q 16)" 'x;;x; '
assert_equal "$(curves mixed success | tr ';' '\n' | awk 'NF == 2 && last != "" && $1 > last + 1 && $2 >= 0; { last = NF ? $1 : "" }')" ''

# Numbers stay on the sheet beside their label, and none is negative for a count.
toricld sweep --q 4,1024,65536 --polytope simplex:2,1 --r 1 --method best --trials 0 --out far 2>/dev/null
toricld plot custom far --x q --y radius --formats svg
toricld plot families far --formats svg
assert_equal "$(grep -cE '>-[0-9]' far/custom.svg || true)" 0
for figure in custom families; do
    assert_equal "$(grep -oE 'translate\([-0-9.]+' "far/$figure.svg" | cut -d'(' -f2 | awk '$1 < 10 || $1 > 465')" ''
done
if toricld plot --help | grep -E 'published|estimates'; then fail 'the help offers what a user cannot feed'; fi

# A folder of the first release has the new columns too.
cp -r "$TORICLD_SOURCE/tests/released/sweep-format-1" old
chmod -R u+w old
assert_equal "$(curves old custom --x code_rate --y relative_radius --where family=simplex:2 --where r=1 --method pyramid)" \
    '0.0612244898 0.2653061224;0.08333333333 0.1388888889;'

# Text stays text.
for title in "P and P''" 'a\b \n_1^2 {x} @y' $'say "\'`date`\'" \\' 'R&D <&#x41;>'; do
    toricld plot radius-r old --formats svg --title "$title" 2>/dev/null
    assert_contains "$(sed 's/&lt;/</g; s/&amp;/\&/g; s/\xe2\x80\x8b//' old/radius-r.svg)" ">$title<"
done
toricld plot radius-r old --formats svg,pdf --title "$(printf 'caf\xe9 %.0s' {1..90})" 2>/dev/null
iconv -f UTF-8 -t UTF-8 old/radius-r.svg >/dev/null
assert_equal "$(grep -o café old/radius-r.svg | wc -l)" 90
names=('=1+1.txt' "'=x" 'say "hi".txt' Δ2.txt)
for name in "${names[@]}"; do printf '0 0\n1 0\n0 1\n' >"$name"; done
toricld sweep --q 8 "${names[@]/#/--polytope=}" --r 1 --method best --trials 0 --out labels 2>/dev/null
for name in "${names[@]}"; do
    toricld plot radius-r labels --formats svg --polytope "$name"
    assert_contains "$(<labels/radius-r.svg)" "$name on the torus"
done
