#!/usr/bin/env bash
# Decoding at high rates, through the program.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# decodes ERRORS METHOD CODE...: decode --errors chooses that method, and finds what was sent.
decodes() {
    toricld encode "${@:3}" --seed 1 >sent
    toricld corrupt "${@:3}" --errors "$1" sent >word
    toricld decode "${@:3}" --errors "$1" --format json word >result
    assert_equal "$(jq -c '[.method, .complete]' result)" "[\"$2\",true]"
    assert_contains "$(jq -r '.list[].codeword | join(" ")' result)" "$(<sent)"
}
decodes 127 multistage --q 32 --polytope box:15,15
decodes 99 multistage --q 32 --monomials hyperbolic:2,200
decodes 325 multistage --q 32 --polytope box:8,8
decodes 17 exhaustive --q 256 --polytope simplex:1,222
decodes 7 exhaustive --q 256 --sides 26 --polytope simplex:1,15
decodes 5 exhaustive --q 256 --sides 58 --polytope simplex:1,49

# RM(2,8) has the reduced degree 192 over GF(256), and the Johnson radius 34.
code=(--q 2 --affine --reduce --polytope 'simplex:8,2')
assert_field '[.johnson, .rows[].radius]' '[34,31,33]' bounds "${code[@]}" --method subfield --r 1,24
toricld encode "${code[@]}" --seed 1 >sent
toricld corrupt "${code[@]}" --errors 32 sent >word
assert_field '.list[0].codeword | join(" ")' "$(<sent)" decode "${code[@]}" --method subfield --r 12 word

# Past the Johnson radius its bound on the list does not apply.
assert_field '[.johnson, (.rows[] | .radius > 316, .list_bound)]' '[316,true,null]' \
    bounds --q 32 --polytope box:8,8 --method multistage --r 32

# Up to half the distance, two erasures cost one error.
code=(--q 32 --polytope 'box:15,15')
toricld encode "${code[@]}" --seed 2 >sent
toricld corrupt "${code[@]}" --errors 122 sent | awk '{ for (i = 1; i <= 10; i++) $(i * 90) = "?"; print }' >word
assert_field '[.radius, .complete, (.list | length)]' '[122,true,1]' decode "${code[@]}" --method multistage word

# The estimate for random errors is near what is measured, and the worst errors stop it much sooner.
for polytope in simplex:2,4 box:7,7; do
    code=(--q 17 --polytope "$polytope" --method multistage --r '1,4')
    estimates=$(toricld bounds "${code[@]}" --format json | jq -c '.rows | map(.typical)')
    assert_field ".rows | [(unique_by(.r) | map(.threshold)), $estimates] | transpose | map(.[0] - .[1] | fabs <= 12) | all" \
        true trial "${code[@]}" --trials 5
    assert_field ".rows | [unique_by(.r), $estimates] | transpose | map(.[0].radius <= .[0].threshold and .[0].threshold < .[1] - 20) | all" \
        true trial "${code[@]}" --channel worst
done

assert_refused 'designed distance' bounds --q 32 --monomials hyperbolic:2,962
assert_refused 'needs a box' bounds --q 32 --monomials hyperbolic:1,2 --points sent
