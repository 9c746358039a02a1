#!/usr/bin/env bash
# A sweep on another machine, played by an sshd of the test's own on the loopback address.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

if [[ ! -x /usr/sbin/sshd ]]; then
    echo "notice: the test of remote sweeps is skipped, because sshd is absent"
    exit 77
fi
((EUID != 0)) || mkdir -p /run/sshd
ssh-keygen -q -t ed25519 -N '' -f host
ssh-keygen -q -t ed25519 -N '' -f user

listening() { grep -qs 'Server listening on 127.0.0.1' log; }
for _ in {1..10}; do
    port=$((20000 + RANDOM % 10000))
    /usr/sbin/sshd -D -f /dev/null -E "$scratch/log" -h "$scratch/host" -o "ListenAddress=127.0.0.1:$port" \
        -o "AuthorizedKeysFile=$scratch/user.pub" -o StrictModes=no -o PidFile=none \
        -o PasswordAuthentication=no -o KbdInteractiveAuthentication=no -o UsePAM=yes &
    server=$!
    while kill -0 "$server" 2>/dev/null && ! listening; do sleep 0.05; done
    ! listening || break
done
listening || fail "sshd did not start: $(<log)"

echo "[127.0.0.1]:$port $(<host.pub)" >known
printf '%s\n' 'Host *' "Port $port" "IdentityFile $scratch/user" "UserKnownHostsFile $scratch/known" \
    'BatchMode yes' >config

sweep=(sweep --q 8 --polytope 'simplex:2,1' --r '1,2' --method best --trials 2 --jobs 1)
toricld "${sweep[@]}" --out here
toricld "${sweep[@]}" --sshlogin "ssh -F $scratch/config 127.0.0.1" --out there
cmp here/sweep.csv there/sweep.csv
assert_contains "$(<log)" 'Accepted publickey'

# Nothing listens at the second address.
sweep=(sweep --q '7..16' --polytope 'simplex:2,1..2' --r '2,3' --method best --trials 1 --channel random --jobs 1)
toricld "${sweep[@]}" --out alone
toricld "${sweep[@]}" --sshlogin="ssh -F $scratch/config 127.0.0."{2,1} --out mixed 2>messages
assert_contains "$(<messages)" "127.0.0.2' has failed"
cmp alone/sweep.csv mixed/sweep.csv

printf '#!/bin/sh\nkill -TERM $$\n' >mortal
chmod +x mortal
toricld sweep --q 7 --polytope simplex:2,1 --r 1 --method best --jobs 1 --sshlogin "ssh -F $scratch/config 127.0.0.1" \
    --program "$scratch/mortal" --out killed 2>messages || true
assert_contains "$(<messages)" "127.0.0.1' was killed by signal 15 (SIGTERM) at the point --q 7"
