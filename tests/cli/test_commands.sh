#!/usr/bin/env bash
# The commands as a user runs them.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

assert_field '[.dimension, .volume, .ehrhart, .pyramid_ehrhart, .h_star, .points, .pyramid_points]' \
    '[2,2,[1,3,2],[1,"17/6","5/2","2/3"],[1,3],253,1078]' ehrhart --polytope simplex:2,2 --lambda 21/2
assert_field '[.dimension, .ehrhart]' '[0,[1]]' ehrhart --polytope -3,5
assert_field '[.dimension, .volume, .ehrhart]' '[1,2,[1,2]]' ehrhart --polytope '0,0,0;2,4,6;1,2,3;0,0,0'
assert_field '[.points]' '["4611686022722355201"]' ehrhart --polytope box:2^31,2^31
assert_field '[.footprint, .schwartz_zippel, .closed_form, .recursive]' '[3,2,1,1]' zeros --sides 2,2 --monomial 1,1 --r 2

code=(--q 32 --polytope 'simplex:2,2')
assert_field '[.n, .k, .distance_bound, .half_distance, .johnson]' '[961,6,899,449,716]' bounds "${code[@]}"
assert_contains "$(toricld bounds "${code[@]}" --r 1 --method fine --format csv)" ',fine,1,21/2,652,309,true,'
assert_contains "$(toricld bounds "${code[@]}" --r 1 --columns all --format latex)" 'list\_bound'
assert_field '.rows | length' 48 bounds --q 2^31 --polytope simplex:3,1000 --r 1..11,64 --method pyramid,best,subfield,theorem-4.2
assert_field '.rows | map([.lambda, .t_min, .t_max]) | [first, last]' '[[11,683,961],[15,931,961]]' ranges "${code[@]}" --r 1
assert_field '.rows | map(.lambda) | [first, last]' '[1,15]' ranges "${code[@]}" --r 1 --method layered
assert_field '.rows[0] | [.t_min, .note != null]' '[null,true]' ranges --q 16 --polytope simplex:3,1 --r 1

# Right-hand sides past 2^62.
far='4000000,401,2000000000;7000001,0,2000000000;0,0,2000000001;0,801,2000000001'
assert_field '[.k, .rows[0].radius]' '[804,null]' bounds --q 2^31 --method pyramid --r 1 --polytope "$far"
assert_field .points 804 ehrhart --polytope "$far"
# The rows of a request share its budget, and those that it cannot pay for say so.
ran_out='.rows | map(.note // "" | test("ran out")) | [first, any]'
assert_field "$ran_out" '[false,true]' bounds "${code[@]}" --method best --r 1..46
assert_field "$ran_out" '[false,false]' bounds "${code[@]}" --method best --r 1,46

# decodes FILTER EXPECTED ERRORS [OPTIONS]
decodes() {
    toricld encode "${code[@]}" --seed 7 >sent
    toricld corrupt "${code[@]}" --errors "$3" --channel lines sent >word
    toricld decode "${code[@]}" "${@:4}" --format json word >result
    assert_equal "$(jq -c "$1" result)" "$2"
    assert_equal "$(jq -r '.list[0].codeword | join(" ")' result)" "$(<sent)"
}
decodes '[.method, .r, .radius, .complete]' '["best",2,508,true]' 508 --method best --r 2
decodes '[.method, .r, .radius, .complete]' '["multistage",3,508,true]' 508 --errors 508
decodes '[.radius, .complete]' '[300,false]' 300 --method pyramid --t 661
decodes '[.radius, .complete]' '[672,true]' 672 --method subfield --r 2
assert_refused 'no method guarantees' decode --q 32 --polytope simplex:2,9 --errors 660 word
assert_refused 'memory' decode "${code[@]}" --r 64 --method pyramid word
assert_refused 'memory' decode "${code[@]}" --r 2 --memory 1 word
code=(--q 32 --polytope '0,0;2,0;10,2')
decodes '[.radius, .image != null]' '[449,true]' 449
code=(--q 31 --polytope 'simplex:2,2')
decodes '[.radius, .complete]' '[439,true]' 439 --method pyramid --r 3

# Two words from SageMath's manual, and a Reed-Solomon word with n - k erasures.
assert_field '[.complete, .list]' '[true,[]]' decode --q 13 --polytope simplex:1,2 --affine --sides 10 --errors 4 - \
    <<<'7 8 2 2 6 1 2 9 6 10'
assert_field '[.complete, (.list | length)]' '[true,2]' decode --q 17 --polytope simplex:1,5 --affine --sides 15 --errors 5 - \
    <<<'3 13 12 0 0 7 5 1 8 11 15 12 14 7 10'
code=(--q 7 --polytope 'simplex:1,2' --affine)
assert_field '[.radius, .list[0].polynomial, .list[0].codeword]' '[0,"x1^2 + 1",[1,2,5,3,3,5,2]]' decode "${code[@]}" - <<<'1 ? ? 3 ? ? 2'
assert_refused 'after 5 erasures' decode "${code[@]}" - <<<'1 ? ? ? ? ? 2'

assert_refused 'not a prime power' bounds --q 12 --polytope simplex:2,1
assert_refused 'widths are 2,4' bounds --q 3 --polytope '1,0;3,4'
assert_refused 'negative exponent' bounds --q 7 --polytope '-1;1' --affine
assert_refused 'did you mean --polytope' bounds --q 7 --polytop simplex:2,1
assert_refused 'did you mean decode' decod
if toricld --help >/dev/full 2>/dev/null; then fail "a failed write went unnoticed"; fi
for command in $(toricld --help | awk '/^  [a-z]/ { print $1 }'); do
    assert_contains "$(toricld "$command" --help)" "Example:"$'\n'"  toricld $command"
done

code=(--q 11 --polytope 'simplex:2,1')
assert_equal "$(toricld trial "${code[@]}" --channel random,curve --threads 1)" "$(toricld trial "${code[@]}" --channel random,curve --threads 2)"
assert_field '.rows | map([.radius, .random >= .radius, .lines >= .radius])' '[[29,true,true],[39,true,true]]' \
    explore "${code[@]}" --method pyramid --r 1,2 --out explored
test -s explored/predicted-achieved.pdf

# Below half the distance a list has one codeword.
assert_field '.rows | map([.radius, .list_bound])' '[[278,1],[433,1],[464,2]]' bounds --q 32 --polytope simplex:2,2 --method improved --r 1..3
