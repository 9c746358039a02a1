#!/usr/bin/env bash
# Past a limit the refusal names it, within a cap on memory and processor time.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

toricld encode --q 256 --polytope simplex:2,2 --seed 1 >word
ulimit -v 1000000 -t 20

assert_refused 'limit of 8' ehrhart --polytope simplex:9,1
assert_refused 'limit of 2^31' ehrhart --polytope '0;4294967296'
assert_refused 'limit' ehrhart --polytope '0,0,0,0;2000000000,1,7,0;3,2000000000,1,0;5,1,2000000000,0;1,1,1,2000000000'
assert_refused 'limit' bounds --q 2^32 --polytope simplex:2,1
assert_refused 'limit' bounds --q 7 --polytope simplex:2,1 --r 1025
assert_refused 'limit' encode --q 65536 --polytope simplex:2,1 --seed 1
assert_refused 'limit of 128 MiB' ehrhart --polytope /dev/zero
assert_refused 'memory' decode --q 256 --polytope simplex:2,2 --method pyramid --r 2 word
assert_refused 'memory' decode --q 256 --polytope simplex:2,2 --method pyramid --solver dense word
assert_refused 'limit' decode --q 256 --polytope simplex:2,2 --lambda 99999999999 --errors 1 word
awk 'BEGIN { for (i = 1; i <= 40000; i++) printf "%d%s", (x = (x * 75 + 74) % 65537) % 9, i % 8 ? " " : "\n" }' >cloud
assert_refused 'limit on the work of a hull' ehrhart --polytope cloud

# A long word is refused before its system, or the domain of what erasures leave, takes any memory.
for first in 0 '?'; do
    { echo "$first" && head -c $((4095 ** 2 - 1)) /dev/zero | tr '\0' 0 | fold -w 1; } >long
    (ulimit -v 500000 && assert_refused 'the linear system needs' decode --q 4096 --polytope simplex:2,1 long)
done
seq 200000 | awk '{ print $1, ($1 * $1) % 1000003 + 1 }' >scattered
assert_equal "$(toricld encode --q 2^31 --polytope 0,0 --points scattered --poly 1 | wc -w)" 200000

# These are counted before they are built.
ulimit -v 400000
assert_refused 'limit of 1000000 codes' rank --q 16 --monomials staircases:1..50
assert_refused 'limit of 1000000' sweep --q 16 --monomials staircases:1..50 --out many
assert_refused 'limit of 1000000 points' sweep --q 16 --monomials staircases:50 --out many
assert_refused 'monomials in 8 variables' bounds --q 65536 --monomials hyperbolic:8,2
assert_refused '2^26 exponents' rank --q 1024 --monomials hyperbolic:2,2..400
assert_refused 'a list of lattice points' bounds --q 65536 --polytope simplex:8,60 --reduce
python3 -c 'print("1 " * 60000000)' >wide
assert_refused 'at most 10 are wanted' decode --q 16 --cyclic 10,6 --errors 2 wide
assert_refused 'are wanted' bounds --q 16 --polytope simplex:1,1 --points wide
assert_refused '2^24 values' ehrhart --polytope wide
echo 1 2 3 4 5 6 13 2 4 14 >>wide
ulimit -v 100000
assert_equal "$({ toricld decode --q 16 --cyclic 10,6 --errors 2 --batch --threads 1 --format json wide 2>/dev/null || true; } | jq -c '[.line, .error // .radius]' | xargs)" \
    '[1,it is past the limit of 70656 bytes on a line] [2,2]'
