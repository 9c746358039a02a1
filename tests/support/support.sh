# shellcheck shell=bash
# What the script tests share. Each gets the program as its argument and runs in a scratch folder.
# The process that it names in `server`, if any, ends with it.

set -Eeuo pipefail
shopt -s inherit_errexit

program=$(realpath "$1")
scratch=$(mktemp -d)
# The status of a command inside $(...) or <(...) is lost, so two failures would compare as equal.
# Each leaves a mark, and the test fails at its end.
trap 'echo "FAILED at ${BASH_SOURCE[0]}:$LINENO: $BASH_COMMAND" >>"$scratch/.failed"' ERR
trap finish EXIT
finish() {
    local status=$?
    ! cat "$scratch/.failed" >&2 2>/dev/null || status=1
    [[ ! ${server-} ]] || kill "$server"
    rm -rf "$scratch"
    exit "$status"
}
cd "$scratch"

toricld() { "$program" "$@"; }

fail() {
    echo "FAILED at ${BASH_SOURCE[-1]}:${BASH_LINENO[-2]}: $*" >&2
    exit 1
}

# use_shared FOLDER: sets `shared` to that folder beside the reference data, or skips the test.
use_shared() {
    shared=${TORICLD_DATA:-$TORICLD_SOURCE/../shared/data}/../$1
    [[ -d $shared ]] || {
        echo "notice: skipped, because the reference folder $shared is absent"
        exit 77
    }
}

# use_program NAME: skips the test if that program is not installed.
use_program() {
    command -v "$1" >/dev/null || {
        echo "notice: skipped, because $1 is not installed"
        exit 77
    }
}

# use_latex PACKAGE: likewise for pdflatex with that package.
use_latex() {
    use_program pdflatex
    kpsewhich "$1.sty" >/dev/null || {
        echo "notice: skipped, because LaTeX's $1 is not installed"
        exit 77
    }
}

# column FILE NAME: a column of a CSV file, each value once, in order.
column() {
    jq -Rrn --arg name "$2" '[inputs | [(. + ",") | scan("(\"(?:[^\"]|\"\")*\"|[^,]*),")[0]]] |
        (.[0] | index($name)) as $at | [.[1:][][$at]] | reduce .[] as $x ([]; . + ([$x] - .)) | join(" ")' "$1"
}

# assert_equal ACTUAL EXPECTED
assert_equal() { [[ $1 == "$2" ]] || fail "got '$1', expected '$2'"; }

# assert_contains TEXT PART
assert_contains() { [[ $1 == *"$2"* ]] || fail "'$2' is missing from '$1'"; }

# assert_field JQ_FILTER EXPECTED ARGUMENTS...: a part of the command's JSON output. In the filter,
# `all` is false of an empty list.
assert_field() { assert_equal "$(toricld "${@:3}" --format json | jq -cr "def all: length > 0 and all(.[]; .); $1")" "$2"; }

# assert_refused WORDS ARGUMENTS...: exit status 2, and one line on standard error with these words,
# beside any of progress.
assert_refused() {
    local message status=0
    message=$(toricld "${@:2}" 2>&1 >/dev/null) || status=$?
    [[ $status == 2 ]] || fail "exit status $status, not 2, from ${*:2}: $message"
    message=$(sed -E '/^[a-z]+: .* left( by the first estimate| not yet known)?$/d' <<<"$message")
    [[ $message != *$'\n'* ]] || fail "more than one line: $message"
    assert_contains "$message" "$1"
}
