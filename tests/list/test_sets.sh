#!/usr/bin/env bash
# --index-set, --index-polytope and decode --show.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# reads_back METHOD R CODE...: the layers of a method keep its radius, which is then proved, and are written again as they were.
reads_back() {
    local plan=(--r "$2" "${@:3}") radius
    toricld layers --method "$1" "${plan[@]}" --format csv >set.csv
    radius=$(toricld bounds --method "$1" "${plan[@]}" --budget 0.001 --format json | jq '.rows[0].radius')
    assert_field ".rows[0] | [.method, .source, .radius >= $radius]" '["own","user",true]' bounds --index-set set.csv "${plan[@]}" --budget 0.001
    assert_equal "$(toricld layers --index-set set.csv "${plan[@]}" --format csv | grep ^own | sed 's/^own//; s/,"[0-9,]*"$//; s/,1$//')" \
        "$(grep "^$1" set.csv | sed "s/^$1//"'; s/,"[0-9,]*"$//; s/,1$//')"
    toricld certify --index-set set.csv "${plan[@]}" --format json | "$TORICLD_SOURCE/scripts/verify" - >/dev/null
}
for method in pyramid fine layered largest best; do
    reads_back "$method" 2 --q 27 --polytope '-1,0;2,1;0,2'
done
reads_back best 1 --q 32 --polytope '0,0;2,0;10,2'
reads_back best 2 --q 16 --monomials '0,0;7,1;14,3'
reads_back layered 2 --q 11 --polytope '0,0,0;1,0,0;0,1,0;1,1,1'
reads_back best 2 --q 5 --affine --sides 3,4,5,4,3 --polytope simplex:5,1
reads_back best 3 --q 13 --affine --polytope '1,0;0,1;1,1'
reads_back fine 3 --q 64 --cyclic 40,9
# A line and one more point, which is decoded in one variable.
printf '2 %s\n' {0..7} | cat - <(echo 0 1) >line
reads_back best 1 --q 8 --points line --polytope '2,0;0,2'

code=(--q 16 --polytope 'simplex:2,2' --r 1 --budget 0.001)
radius='.rows[0].radius'
toricld layers "${code[@]:0:4}" --format csv >both.csv
assert_refused 'name one as in FILE#largest' bounds "${code[@]}" --index-set both.csv
assert_field "$radius" 44 bounds "${code[@]}" --index-set both.csv#pyramid
assert_refused "no set 'fine'" bounds "${code[@]}" --index-set both.csv#fine
grep -v ^largest both.csv >set.csv
# As a spreadsheet saves it, with pandas' index, and with only the columns that are needed.
sed 's/,/;/g; s/0;0"/0,0"/; s/1;2"/1,2"/; s/$/\r/; 1s/^/\xef\xbb\xbf/' set.csv >excel.csv
awk '{ print (NR > 1 ? NR - 2 : "") "," $0 }' set.csv >pandas.csv
grep -v ^polytope set.csv | awk -F, '{ print $5 "\t" $4 "\t" $3 "\t" $2 }' >bare.csv
for file in excel.csv pandas.csv bare.csv; do
    assert_field "$radius" 44 bounds "${code[@]}" --index-set "$file"
done
assert_field "$radius" 44 bounds "${code[@]}" --index-set <(cat set.csv)
assert_field "$radius" 44 bounds "${code[@]}" --index-polytope '0,0,0;12,0,0;0,12,0;0,0,6'
edited() { sed "$1" set.csv >edited.csv && assert_refused "$2" bounds "${code[@]}" --index-set edited.csv; }
edited '1s/image/imago/' "'imago' is none of those"
edited '1s/,i1,/,i1,i1,/' 'there twice'
edited '6s/,12,/,1x,/' 'line 6 of the layers: length'
edited '6s/,12,/,-1,/' 'cannot be negative'
edited '6s/"0,0"/"1,0"/' 'translation is not that of the first row'
edited '6s/"0,0"/0,0/' 'more cells than columns'
edited 's/,,"0,0"/,"3,0;0,1","0,0"/' 'does not keep this code'
edited 's/"1,2"/"1,1"/' 'each variable once'
edited 's/^pyramid/ag/' 'ag is not the paper'
edited '/^pyramid/d' 'is empty'
assert_refused 'have 2 exponents, but need 3' bounds "${code[@]}" --index-set '0,0;1,0'
assert_refused 'power of Y' bounds "${code[@]}" --index-set '0,0,0;1,0,-1'
assert_refused 'negative power' bounds "${code[@]}" --affine --index-set '0,0,0;-1,0,1'
assert_refused 'which --method leaves out' bounds "${code[@]}" --index-set set.csv --method best
assert_refused 'needs --index-set' bounds "${code[@]}" --method own
assert_refused 'not both' bounds "${code[@]}" --index-set set.csv --index-polytope simplex:3,3

# What fails, by how much, and what limits.
note() { toricld bounds "${code[@]}" "$@" --format json | jq -r '.rows[0].note'; }
assert_contains "$(note --index-polytope simplex:3,3)" 'it needs 206 more monomials, for 225 equations and layers that are not nested'
assert_contains "$(note --index-polytope '0,0,0;15,0,0;0,14,0;0,0,7')" 'degree 15, and may vanish at all n points; the zero bound falls without (15,0,0)'
assert_field '.rows[0].limiting | [length, .[0], .[-1]]' '[13,[12,0,0],[0,0,6]]' bounds "${code[@]}" --index-set set.csv
assert_contains "$(note --index-set '0,0,0;16000000,0,0;0,0,16000000')" 'a box stands in'

# The other commands. Past the guarantee, a decode runs.
code=(--q 16 --polytope 'simplex:2,2')
toricld encode "${code[@]}" --seed 1 | toricld corrupt "${code[@]}" --errors 100 - >word
assert_field '[.method, .radius, .complete]' '["own",44,true]' decode "${code[@]}" --index-set set.csv word
assert_field '[.method, .complete, .list[0].distance]' '["own",false,100]' decode "${code[@]}" --index-set set.csv --errors 100 word
sed 's/^[0-9]* /? /' word | assert_field '[.erasures, (.list | length)]' '[1,1]' decode "${code[@]}" --index-set set.csv --errors 100 -
assert_refused 'with --errors it decodes all the same' decode "${code[@]}" --index-polytope simplex:3,3 word
assert_refused 'takes no index set' decode "${code[@]}" --index-set set.csv --budget 1 word
assert_field '.rows[0].threshold' 44 trial "${code[@]}" --index-set set.csv --channel worst --solution random
assert_contains "$(toricld trial "${code[@]}" --index-set set.csv --errors 200 --save-failures failed 2>&1)" '--index-set set.csv'
assert_field '.rows | map([.method, .worst_upper])' '[["pyramid",44],["own",44]]' explore "${code[@]}" --index-set set.csv --r 1 --budget 2
assert_field '[.exact, .checked, (.command | contains("--index-set set.csv --method own"))]' '[true,true,true]' worst-case "${code[@]}" --index-set set.csv --r 1
assert_contains "$(toricld certify "${code[@]}" --index-set set.csv | tr '\n' ' ')" 'On U, the bound is at most 180 < t'

# The steps. A root may be too far to keep.
show=(decode "${code[@]}" --method basic --show word)
assert_field '[(.roots | map([.distance, .kept])), .list, (.interpolant[0] | length)]' '[[[100,false]],[],4]' "${show[@]}"
assert_contains "$(toricld "${show[@]}" | tr '\n' ' ')" '--format json has them all'
assert_contains "$(toricld "${show[@]}" --format csv)" ',false'
assert_field '[.interpolant, .roots, .dimension]' '[[],[],0]' decode "${code[@]}" --method best --show word
assert_field '[.interpolant, .list[0].distance]' '[null,100]' decode "${code[@]}" --method multistage --r 4 --errors 100 --show word 2>log
assert_contains "$(<log)" 'no single polynomial Q'
assert_refused 'one word' decode "${code[@]}" --show --batch word
toricld encode --q 32 --polytope '0,0;2,0;10,2' --seed 1 >word
assert_contains "$(toricld decode --q 32 --polytope '0,0;2,0;10,2' --show word --format json | jq -r .coordinates)" 'X2 = x1^'

# Exponents past q - 2 keep their meaning in the CSV.
high=(--q 8 --monomials '7;8' --r 1)
toricld layers "${high[@]}" --index-set '7,0;8,0;9,0;10,0;0,1;1,1;2,1' --format csv >high.csv
assert_field '.rows[0].radius' 2 bounds "${high[@]}" --index-set high.csv

# The two fields of the subfield method have a letter each.
plane=(--q 4 --polytope 'simplex:2,1')
toricld encode "${plane[@]}" --seed 1 >plane.txt
assert_field '[.interpolant_text, .coordinates] | map(test("b[ ^*)]") and (test("a[\\^*)]") | not)) | all' true \
    decode "${plane[@]}" --method subfield --show plane.txt
assert_contains "$(toricld worst-case "${plane[@]}" --index-set '0,0,0;0,0,1' 2>&1)" 'no guarantee: the count fails'
