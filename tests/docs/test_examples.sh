#!/usr/bin/env bash
# Runs the ```console blocks of the README and the docs, each page in its own folder, and compares
# standard output with the lines under each command. "..." at the end of a line stands for any text, and a
# command with no lines under it need only succeed.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

mkdir bin
ln -s "$program" bin/toricld
ln -s "$TORICLD_SOURCE/scripts/verify" bin/toricld-verify
PATH=$scratch/bin:$PATH
examples=0

# matches ACTUAL EXPECTED_LINE...
matches() {
    local actual=$1$'\n' pattern='' line
    for line in "${@:2}"; do
        if [[ $line == *... ]]; then
            [[ $line == ... ]] || pattern+=$(printf '%q' "${line%...}")
            pattern+='*'
        else
            pattern+=$(printf '%q' "$line"$'\n')
        fi
    done
    eval "[[ \$actual == $pattern ]]"
}

# check PAGE COMMAND EXPECTED_LINE...
check() {
    local actual status=0
    actual=$(bash -o pipefail -c "$2" 2>"$scratch/stderr" </dev/null) || status=$?
    # An example of a refusal shows the message, which is on standard error.
    if [[ $status == 2 && ${3-} == toricld:* ]]; then
        actual=$(<"$scratch/stderr")
    elif ((status != 0)); then
        fail "$1: exit status $status from: $2"$'\n'"$(<"$scratch/stderr")"
    fi
    (($# == 2)) || matches "$actual" "${@:3}" || fail "$1: $2"$'\n'"printed:"$'\n'"$actual"
    examples=$((examples + 1))
}

check_page() {
    local line inside=false command='' expected=()
    cd "$(mktemp -d -p "$scratch")"
    while IFS= read -r line; do
        if ! $inside; then
            [[ $line != '```console' ]] || inside=true
        elif [[ $command == *[\\\|] ]]; then
            command+=$'\n'$line
        elif [[ $line == '$ '* || $line == '```' ]]; then
            [[ -z $command ]] || check "${1##*/}" "$command" "${expected[@]}"
            command=${line#'$ '} expected=()
            [[ $line != '```' ]] || inside=false command=''
        else
            expected+=("$line")
        fi
    done <"$1"
}

for page in "$TORICLD_SOURCE"/README.md "$TORICLD_SOURCE"/docs/*.md; do
    check_page "$page"
done
((examples > 0)) || fail "no example was found"
echo "$examples examples ran"
