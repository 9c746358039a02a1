#!/usr/bin/env bash
# A sweep on a real Slurm of one node. It runs as root, in namespaces of its own: they have no network
# but the loopback device, and all their processes end with the test.
#
#   tests/sweep/slurm.sh PROGRAM
[[ $$ == 1 ]] || exec unshare --net --uts --pid --mount-proc --fork --kill-child "$0" "$@"
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

hostname localhost
ip link set lo up
# The resolver gives no IPv4 address while 127.0.0.1 is the only one.
ip address add 127.0.0.2/8 dev lo

chmod 755 .
mkdir state
export SLURM_CONF=$scratch/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=localhost
$(slurmd -C | grep ^NodeName)
PartitionName=only Nodes=localhost Default=YES
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0,sched_interval=1
ProctrackType=proctrack/pgid
MailProg=/bin/true
AuthInfo=socket=$scratch/munge
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/state
SlurmctldPidFile=$scratch/state/controller.pid
SlurmdPidFile=$scratch/state/node.pid
END
mungekey --create --keyfile key
munged --socket "$scratch/munge" --key-file "$scratch/key" \
    --pid-file "$scratch/state/munge.pid" --log-file "$scratch/munge.log" --seed-file "$scratch/state/munge.seed"
slurmctld -L "$scratch/controller.log"
slurmd -L "$scratch/node.log"

await() {
    local deadline=$((SECONDS + 240))
    until "$@"; do
        ((SECONDS < deadline)) || fail "it never came to: $*"$'\n'"$(squeue; tail ./*.log ./*/slurm/*.log)"
        sleep 0.1
    done
}
node_is_idle() { [[ $(sinfo --noheader --format %T) == idle ]]; }
queue_is_empty() { [[ ! $(squeue --noheader) ]]; }
await node_is_idle

sweep=(sweep --q '8..13' --polytope 'simplex:2,1..2' --r '1..3' --method 'improved,best' --trials 2)
toricld "${sweep[@]}" --out plain

# Task 2 is held up after its first point, so that the cancellation comes midway.
mkdir bin
cat >bin/parallel <<END
#!/bin/bash
[[ \$SLURM_ARRAY_TASK_ID == 2 && \$* == *sweep-point && ! -e $scratch/held ]] || exec $(command -v parallel) "\$@"
$(command -v parallel) "\$@" | { head -1; sleep 1; touch $scratch/held; sleep 600; }
END
chmod +x bin/parallel
folder='a 100%j "sweep"'
submit() { PATH=$scratch/bin:$PATH toricld "${sweep[@]}" --slurm 3 --sbatch '--comment="two words"' --out "$folder" 2>&1; }
status() { toricld sweep --status --out "$folder" --format json | jq -c "$1"; }

assert_contains "$(submit)" '48 of 48 points, in 3 tasks'
await test -e held
job=$(status .job)
assert_contains "$(squeue --noheader --jobs "${job}_2" --format '%k %l')" 'two words 10:00'
assert_equal "$(status '[.running, .tasks_running > 0, .tables]')" '[true,true,false]'
assert_contains "$(toricld sweep --status --out "$folder")" "Tasks of job $job:"
assert_contains "$(submit)" 'nothing is submitted'
scancel "${job}_2"
await queue_is_empty
test ! -e "$folder/sweep.csv"
assert_contains "$(<"$folder/slurm/tables.log")" 'have no result'
assert_contains "$(toricld sweep --status --out "$folder")" 'their logs in'
left=$(status .left)
((left > 0 && left < 40)) || fail "$left points are left"

assert_contains "$(submit)" "$left of 48 points, in 1 task "
await queue_is_empty
cmp plain/sweep.csv "$folder/sweep.csv"
assert_equal "$(cat "$folder"/points/* | wc -l) $(status '[.running, .left]')" '48 [false,0]'
assert_contains "$(submit)" 'All points are done'

# Tasks that wait hold no lock, and still keep the folder from being extended.
toricld "${sweep[@]}" --slurm 2 --sbatch --hold --out waiting
assert_field '[.tasks_running, .tasks_waiting]' '[0,2]' sweep --status --out waiting
assert_refused 'which is running' "${sweep[@]}" --polytope box:1,1 --out waiting
assert_contains "$(toricld "${sweep[@]}" --slurm 2 --sbatch --partition=none --out refused 2>&1 || true)" 'sbatch failed'

# A list that grows while the jobs wait changes nothing, so the first command goes on.
printf '[[0,0],[1,0],[0,1]]\n[[0,0],[1,0],[1,1],[0,1]]\n' | tee list >first
listed=(sweep --q 7 --polytope list --r 1 --trials 0 --out grown)
toricld "${listed[@]}" --slurm 2 --sbatch --hold
echo '[[0,0],[2,0],[0,1]]' >>list
scontrol release "$(squeue --noheader --format '%F %o' | awk '/grown/ { print $1 }' | paste -sd,)"
grown_is_done() { [[ $(squeue --noheader --format %o) != *grown* ]]; }
await grown_is_done
assert_contains "$(<grown/slurm/tables.log)" 'as if an input file had grown'
cp first list
toricld "${listed[@]}"
scancel --user root

# A backslash in the path, and a sbatch that prints no number.
assert_contains "$(toricld sweep --q 7 --polytope simplex:2,1 --r 1 --slurm 2 --sbatch=--quiet --out 'back\slash %a' 2>&1)" 'Submitted job'
await queue_is_empty
test -s 'back\slash %a/sweep.csv' -a -s 'back\slash %a/slurm/tasks.log'
toricld sweep --q 7 --polytope simplex:2,1 --r 1 --slurm 2 --sbatch '-Q --wait' --out silent
test -s silent/sweep.csv

# What is typed overrides a variable, and sbatch may wait for the jobs.
SBATCH_PARTITION=none timeout 240 "$program" sweep --q 7 --polytope simplex:2,1 --r 1 --slurm 2 --sbatch '-p only --wait' --out waited
test -s waited/sweep.csv
