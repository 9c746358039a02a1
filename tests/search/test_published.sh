#!/usr/bin/env bash
# A sample of the published codes. `bench/run distance` takes them all.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"
use_shared data

# rows FILE AWK: q, k, d and the exponents of the rows that fit.
rows() { grep -v '^#' "$shared/$1" | tail -n +2 | awk -F'\t' "$2"' { print $(NF-4), $(NF-2), $(NF-1), $NF }'; }

# check OPTION: the distance, and a complete list at the Johnson radius.
check() {
    local q k d exponents code johnson count=0
    while read -r q k d exponents; do
        code=(--q "$q" "$1" "$exponents")
        assert_field '[.k, .lower, .upper, .exact, (.codeword | map(select(. != 0)) | length)]' "[$k,$d,$d,true,$d]" \
            distance "${code[@]}"
        johnson=$(toricld bounds "${code[@]}" --distance "$d" --method pyramid --r 1 --format json | jq .johnson)
        toricld encode "${code[@]}" --seed 1 >sent
        toricld corrupt "${code[@]}" --errors "$johnson" sent >word
        assert_field "[.complete, any(.list[]; .codeword | join(\" \") == \"$(<sent)\")]" '[true,true]' \
            decode "${code[@]}" --errors "$johnson" word
        count=$((count + 1))
    done
    ((count >= 2)) || fail "only $count rows"
}
check --polytope < <(rows toric-codes.tsv 'NR % 16 == 0')
# shellcheck disable=SC2016
check --monomials < <(rows generalised-codes.tsv 'NR % 40 == 1 && ($3 <= 14 || $3 > 40)')
