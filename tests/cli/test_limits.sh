#!/usr/bin/env bash
# Past a limit the refusal names it, within a cap on memory and processor time.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

toricld encode --q 256 --polytope simplex:2,2 --seed 1 >word
ulimit -v 1000000 -t 20

assert_refused 'limit of 8' ehrhart --polytope simplex:9,1
assert_refused 'limit of 2^31' ehrhart --polytope '0;4294967296'
assert_refused 'limit' ehrhart --polytope '0,0,0;2000000000,1,7;3,2000000000,1;5,1,2000000000'
assert_refused 'limit' bounds --q 2^32 --polytope simplex:2,1
assert_refused 'limit' bounds --q 7 --polytope simplex:2,1 --r 1025
assert_refused 'limit' encode --q 65536 --polytope simplex:2,1 --seed 1
assert_refused 'limit of 128 MiB' ehrhart --polytope /dev/zero
assert_refused 'memory' decode --q 256 --polytope simplex:2,2 --method pyramid --r 2 word
assert_refused 'memory' decode --q 256 --polytope simplex:2,2 --method pyramid --solver dense word
assert_refused 'limit' decode --q 256 --polytope simplex:2,2 --lambda 99999999999 --errors 1 word
for i in {1..300}; do echo "$i $((i ** 2)) $((i ** 3)) $((i % 7)) $((i % 11)) $((i % 13)) $((i % 17)) $((i % 19))"; done >curve
assert_refused 'limit' ehrhart --polytope curve
