#!/usr/bin/env bash
# Shards: their files, what they read, and the script that runs them on Slurm.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# These polytopes are too wide, so the points cost next to nothing.
many=(sweep --q '2..4' --polytope 'simplex:1,9..508' --r '1,2' --method fine --trials 0 --jobs 1)
toricld "${many[@]}" --out whole
assert_equal "$(find whole/points -type f | wc -l) $(cat whole/points/* | wc -l)" '6 3000'
for shard in 1 2 3; do
    test ! -e parts/sweep.csv
    toricld "${many[@]}" --shard $shard/3 --out parts
done
cmp whole/sweep.csv parts/sweep.csv
assert_equal "$(cat parts/points/* | wc -l)" 3000

# A shard leaves alone the blocks in which it has no point: here their files cannot be opened.
toricld "${many[@]}" --shard 7/2000 --tables never --out few
for block in whole/points/*; do
    name=${block##*/}
    [[ $(find few/points -name "${name%%-*}-*") ]] || ln -s nowhere "few/points/$name"
done
assert_contains "$(toricld "${many[@]}" --shard 7/2000 --tables never --out few 2>&1)" '0 of 3000 points'
assert_contains "$(toricld "${many[@]}" --out few 2>&1 || true)" 'cannot read few/points/'

# Work grows fast with r, so the one point at r = 3 is a shard.
sweep=(sweep --q 16 --polytope 'simplex:2,2' --r '1..3' --method pyramid --trials 1 --channel random)
toricld "${sweep[@]}" --shard 1/2 --out uneven
assert_equal "$(jq -r '.rows[0] | "\(.method) \(.r)"' uneven/points/*)" 'pyramid 3'
assert_field '[.points, .done, .left, .running, .tables]' '[3,1,2,false,false]' sweep --status --out uneven
assert_contains "$(toricld "${sweep[@]}" --status --out uneven)" '1 done and 2 left'
assert_contains "$(toricld "${sweep[@]}" --tables only --out uneven 2>&1 || true)" '2 of 3 points have no result'
for shard in 0/4 5/4 -1/4; do
    assert_refused 'with --array=0-3 give --shard' "${sweep[@]}" --shard $shard --out uneven
done

# The script has just the shards with points left, and runs without Slurm too.
toricld "${sweep[@]}" --slurm 2 --dry-run --out uneven >script
grep -qx '#SBATCH --array=2' script
(cd / && SLURM_ARRAY_TASK_ID=2 sh "$scratch/script")
test ! -e uneven/sweep.csv
assert_contains "$(toricld "${sweep[@]}" --slurm 2 --out uneven 2>&1)" 'nothing is submitted'
test -s uneven/sweep.csv

# Its requests follow the estimates, unless the user gives them.
requests() { toricld "$@" --dry-run --out new | sed -n 's/^#SBATCH --//p' | paste -sd' '; }
assert_equal "$(requests "${sweep[@]}" --slurm 9 --jobs 2 --memory 100 --sbatch '--qos=low -t 5')" \
    'job-name=toricld array=1-3 cpus-per-task=2 mem-per-cpu=562M qos=low -t 5'
assert_equal "$(requests "${sweep[@]}" --slurm 1 --sbatch --mem=1G)" 'job-name=toricld array=1 cpus-per-task=1 time=0:10:00 mem=1G'
large=$(requests sweep --q 128 --polytope simplex:2,2 --r 4 --method pyramid --budget 99999 --slurm 1)
[[ $large =~ time=[1-9][0-9]*:.*cpu=[0-9]{4,5}M ]] || fail "too little is asked for: $large"
test ! -e new
assert_refused 'need --slurm' "${sweep[@]}" --dry-run --out new
assert_refused 'cannot go with --shard' "${sweep[@]}" --slurm 2 --shard 1/2 --out new
assert_refused 'makes the array' "${sweep[@]}" --slurm 2 --sbatch '-p x --array=1-9' --out new
assert_refused 'one line of options' "${sweep[@]}" --slurm 2 --sbatch $'-p x\nexit' --out new
assert_refused 'not a pipe' "${sweep[@]}" --polytope <(echo '0 0') --slurm 2 --out new
assert_refused 'holds no sweep' sweep --status --out new
