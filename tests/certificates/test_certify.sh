#!/usr/bin/env bash
# Certificates prove their rows, and a damaged one is refused at the step that fails.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

python=$(python3 -c 'import sys; print(sys.executable)')
verify() { "$python" -I -S "$TORICLD_SOURCE/scripts/verify" "$@"; }

# certify NAME ARGUMENTS...: keeps a certificate, which must hold.
certify() {
    toricld certify "${@:2}" --format json >"$1"
    assert_contains "$(verify "$1")" "within $(jq .radius "$1") errors"
}

# rejected STATUS WORDS FILE
rejected() {
    local message status=0
    message=$(verify "$3" 2>&1) || status=$?
    assert_equal "$status" "$1"
    assert_contains "$message" "$2"
}

# damaged NAME FILTER STEP
damaged() {
    jq "$2" "$1" >changed
    rejected 1 "not proved: $3: " changed
}

triangle=(--q 49 --polytope '0,0;3,1;1,3')
certify best "${triangle[@]}" --r 2
certify pyramid "${triangle[@]}" --r 2 --method improved
certify subfield "${triangle[@]}" --r 2 --method subfield
certify ag "${triangle[@]}" --r 2 --method ag
certify stages "${triangle[@]}" --r 4 --method multistage
certify half --q 16 --affine --polytope box:2,9 --method multistage
certify solid --q 11 --polytope simplex:3,2 --r 6 --method multistage
certify formula --q 4096 --polytope box:40,300 --r 3 --method layered
certify dilated --q 32 --polytope simplex:2,2 --lambda 25/2
for x in {1..12}; do for y in {1..12}; do ((x * y == 144)) || echo "$x $y"; done; done >holed
certify points --q 13 --points holed --polytope simplex:2,1 --r 2
assert_equal "$(jq -c '[.q, .n, .t, .radius, .version]' best)" '[49,2304,1152,1152,1]'
certify slid --q 49 --polytope '0,0;2,1;1,2' --r 2 --method fine --lambda 26
certify relaxed --q 256 --polytope box:3,12 --r 8 --method improved
certify staircase --q 256 --polytope '0,0;20,10;10,20' --r 8
certify simplex --q 32 --sides 31,20 --polytope '0,0;2,1;1,2' --r 1024 --method largest
for x in {0..7}; do for y in {0..7}; do echo "3 $x $y"; done && echo "0 1 $x"; done >plane
projective=(--q 8 --points plane --polytope '2,0,0;0,2,0;0,0,2')
certify chart "${projective[@]}" --method subfield --r 3
assert_equal "$(jq -sc 'map([.version, .proof.kind, .proof.bound, .proof.slides // .punctured] | join(" "))' slid relaxed staircase simplex chart)" \
    '["2 pyramid recursive true","2 pyramid relaxed ","2 staircase relaxed ","2 simplex schwartz-zippel ","2 subfield  true"]'
assert_field '[.distance_bound >= 48, .rows[].radius]' "$(toricld bounds --q 8 --affine --polytope simplex:2,2 --r 3 \
    --method best,subfield,ag,multistage --format json | jq -c '[true, .rows[].radius]')" \
    bounds "${projective[@]}" --r 3 --method best,subfield,ag,multistage
assert_field '[.rows[].threshold >= .rows[].radius] | all' true trial "${projective[@]}" --r 2 --method best --channel worst,random
assert_contains "$(toricld certify "${projective[@]}" --method multistage --r 6 | tr '\n' ' ')" 'One stage.'

more='.t -= 1 | .radius += 1'
damaged best '.t -= 2 | .radius += 2' zeros
damaged pyramid "$more" zeros
damaged subfield "$more" zeros
damaged ag "$more" count
for name in stages half solid; do damaged "$name" "$more" stages; done
for name in slid relaxed chart; do damaged "$name" "$more" zeros; done
for name in staircase simplex; do damaged "$name" '.t -= 9 | .radius += 9' count; done
damaged slid 'del(.proof.slides)' zeros
damaged slid '.version = 1' format
damaged best '.radius += 1' claim
damaged best '.n += 1 | .radius += 1' claim
damaged best '.r = 3' count
damaged best '.q = 50' code
damaged best '.exponents.vertices[0] = [9, 9]' code
damaged best '.exponents = {monomials: [[0, 0], [4, 0], [0, 4], [0, 3]]} | .image.matrix = [[1, 0], [0, 1]]' 'index set'
damaged best '.image.matrix[1] = [0, 2]' image
damaged best '.image.translation = [0, 0]' image
damaged best '.image.translation[1] += 1' 'index set'
damaged best '.points.affine = true' image
damaged half '.image.translation[0] = 1' image
damaged best '.order |= reverse' zeros
damaged best '.order = [1, 1]' order
damaged best '.proof.fibres[-1][2] += 1' 'index set'
damaged best '.proof.fibres[0][2] += 20' zeros
damaged best '.proof.fibres |= map(select(.[0] < 11))' count
damaged best '.proof.fibres += [.proof.fibres[-1]]' 'index set'
damaged best '.proof.count = "plain"' count
damaged best '.proof.bound = "footprint"' zeros
damaged best '.method = "largest"' count
damaged pyramid '.proof.lambda = "37/2"' 'index set'
damaged pyramid '.image.matrix |= reverse' image
damaged pyramid '.proof.lambda -= 1' count
damaged pyramid '.proof.lambda += 1' zeros
damaged pyramid '.proof.inequalities[0][0] -= 1' 'index set'
damaged subfield '.proof.degree -= 1' count
damaged ag '.proof.weights[1] -= 2' curve
damaged ag '.proof.factors = [[0]] | .proof.weights[1] = 48' curve
damaged ag '.proof.sides[1] -= 1' curve
damaged stages '.proof.stages |= reverse' stages
damaged stages '.proof.stages |= .[1:]' stages
damaged stages '.proof.stages[2].rho -= 1' stages
damaged stages '.proof.stages[3].stages = []' stages
damaged stages '.proof.stages[2].stages[0].r = 0' stages
damaged stages '.r = 3' stages
damaged points '.points.box += .points.others | .points.others = []' code
damaged points '.points.others[0] = .points.box[0]' code

for filter in 'del(.proof)' '.extra = 1' '.version = 4' '.t = 1152.5' '.t = true' '.order = 2' '.method = []' \
    '.proof.kind = "curve"' '.proof.bound = {}' '.image.matrix[0] = [1]' '[.]' '.t = "1" * 200'; do
    damaged best "$filter" format
done
head -c 300 best >short
rejected 1 'this is not JSON' short
sed 's/"r": 2,/"r": 2, "r": 2,/' best >twice
rejected 1 'a member twice' twice
rejected 2 'cannot read' absent
toricld certify --q 2^31 --polytope simplex:1,100000000 --method pyramid --format json >huge
jq '.q = 2147483647 | .points.sides = [2147483646, 2147483646] | .n = "4611686009837453316" | .r = 1024 |
    .radius = "4611686009837452164" | .proof.fibres = [[0, ["1000000000000", 0], 1]]' best >long
rejected 2 'too large' long
rejected 2 'too large' huge

# The proof for people has the numbers of the row.
proof=$(toricld certify "${triangle[@]}" --r 2 | tr '\n' ' ')
for part in 't = 1152' 'the rows (-1,-1), (0,1)' 'order X_2, X_1' 'exponent (46,2), where it is 1150' \
    'N = 9216 linear equations in 7203 unknowns' 'that sum is 9219'; do
    assert_contains "$proof" "$part"
done
assert_field '.recursive' 1150 zeros --sides 48,48 --monomial 46,2 --r 2
assert_contains "$(toricld certify --q 11 --polytope simplex:3,2 --r 6 --method multistage | tr '\n' ' ')" 'Each stage of its rows'
assert_contains "$(toricld certify "${triangle[@]}" --format latex)" '\begin{proposition}'
assert_refused 'is a search' certify "${triangle[@]}" --method exhaustive
assert_refused 'is no method' certify "${triangle[@]}" --method theorem-3.2
assert_refused 'guarantees nothing' certify --q 8 --polytope simplex:2,5 --method pyramid
assert_refused 'no table' certify "${triangle[@]}" --format csv

# bounds and layers name their coordinates, and in those I_k + P lies in I_(k-1).
named='[.rows[] | [.image, .translation, .variable_order]] | unique'
assert_field "$named" '[["-1,-1;0,1","4,0","2,1"]]' bounds "${triangle[@]}" --method best --r 2
assert_field "$named" '[["-1,-1;0,1","4,0","2,1"]]' layers "${triangle[@]}" --method best --r 2
# shellcheck disable=SC2016
nested='[.rows[] | select(.set == "polytope")] as $P | [.rows[] | select(.set != "polytope")] as $I |
    ($I | map({key: "\(.k) \(.i2 // 0)", value: .}) | from_entries) as $at |
    [$I[] | select(.k > 0) as $f | $P[] | $at["\($f.k - 1) \(($f.i2 // 0) + .i2)"] as $below |
     $below.i1 <= $f.i1 + .i1 and $f.i1 + $f.length + .i1 <= $below.i1 + $below.length] | all'
for method in pyramid layered best subfield; do
    assert_field "$nested" true layers "${triangle[@]}" --method "$method" --r 2
done
assert_field '[.rows[].set] | unique' '["largest","polytope","polytope of largest","pyramid"]' layers "${triangle[@]}" --r 2

for file in "$TORICLD_SOURCE"/tests/released/certificates-1/*.json; do
    assert_contains "$(verify "$file")" "within $(jq .radius "$file") errors"
done
"$python" "$TORICLD_SOURCE/tests/certificates/edits.py" "$program"
"$python" "$TORICLD_SOURCE/tests/certificates/rows.py" "$program" random 1 12
