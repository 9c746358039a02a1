#!/usr/bin/env bash
# Whose number it is, how far one can go, and whether the hints are true.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

T=(--q 49 --polytope '0,0;3,1;1,3')
assert_field '.rows | map([.method, .r, .radius])' '[["basic",1,431],["improved",1,431],["improved",4,767]]' \
    bounds "${T[@]}" --method basic,improved --r 1,4
assert_refused 'basic method has r = 1' bounds "${T[@]}" --method basic --r 2
assert_field '[.rows[] | select(.source == "paper").method] | unique' \
    '["pyramid","section-5","theorem-3.2","theorem-3.3","theorem-3.4","theorem-4.2"]' bounds "${T[@]}"
for rows in pyramid best basic; do
    assert_field '.paper | [.method, .r, .lambda, .t, .radius]' '["pyramid",4,32,1537,767]' bounds "${T[@]}" --method "$rows"
done
assert_field .paper null bounds --q 8 --polytope '0,0;4,1;1,4'
assert_equal "$(toricld bounds "${T[@]}" | awk 'length > 100')" ''
assert_contains "$(toricld bounds "${T[@]}" --columns t,unknowns)" 'work     t  unknowns'
assert_refused 'no column' bounds "${T[@]}" --columns size
assert_contains "$(toricld bounds "${T[@]}" --format csv | sed -n 1p)" \
    ',note,typical_random,distance_exact,distance_source,source,work,translation,variable_order,paper_method,'

# Every decoder has an estimate, however hopeless, and the furthest guarantee is at least any row's.
assert_field '.rows[0].work > 1e15' true bounds --q 32 --polytope box:15,15 --method exhaustive --r 1
assert_field '.rows | map(.work > 1e4) | all' true bounds --q 1024 --polytope simplex:2,2 --method pyramid,best --r 1,32
for code in '49 0,0;3,1;1,3' '16 simplex:2,2' '32 box:15,15' '64 simplex:1,20' '11 simplex:3,2' '8 0,0;4,1;1,4'; do
    code=(--q "${code% *}" --polytope "${code#* }")
    for budget in 0.003 0.1; do
        toricld bounds "${code[@]}" --r 1..8 --budget "$budget" --format json >answer
        assert_equal "$(jq ".furthest as \$f | \$f.work <= $budget and \$f.radius >=
            ([.rows[] | select(.guaranteed and .work and .work <= $budget).radius] | max)" answer)" true
        toricld encode "${code[@]}" --seed 1 >sent
        toricld corrupt "${code[@]}" --errors "$(jq .furthest.radius answer)" sent >WORD
        eval "$(jq -r .furthest.command answer) --format json" >named
        toricld decode "${code[@]}" --budget "$budget" --format json WORD >chosen
        cmp named chosen
        assert_equal "$(jq -c '[.radius, .complete]' chosen)" "[$(jq .furthest.radius answer),true]"
        assert_contains "$(jq -r '.list[].codeword | join(" ")' chosen)" "$(<sent)"
    done
done
assert_refused 'give none of those' decode "${code[@]}" --budget 1 --r 2 WORD
assert_refused 'positive' decode "${code[@]}" --budget 0 WORD
toricld sweep --q 16 --polytope simplex:2,2 --method basic,best --r 1 --trials 0 --out swept
assert_equal "$(column swept/sweep.csv source)" 'paper toricld'
assert_equal "$(column swept/sweep.csv work | wc -w)" 2

# follow HINT ERRORS: the options that a hint names find a word with that many errors.
follow() {
    local options
    read -ra options <<<"$(grep -o -- '--method [a-z]* --r [0-9]*' <<<"$1" | tail -1)"
    toricld corrupt "${code[@]}" --errors "$2" sent >word
    assert_contains "$(toricld decode "${code[@]}" "${options[@]}" --errors "$2" --format json word |
        jq -r '.list[].codeword | join(" ")')" "$(<sent)"
}
code=("${T[@]}")
toricld encode "${code[@]}" --seed 1 >sent
hint=$(toricld decode "${code[@]}" sent 2>&1 >/dev/null)
assert_contains "$hint" 'guarantees 1508 errors, not just 1024'
follow "$hint" 1508
assert_equal "$(toricld decode "${code[@]}" --method best sent 2>&1 >/dev/null)" ''
toricld corrupt "${code[@]}" --errors 1500 sent >word
hint=$(toricld decode "${code[@]}" --method subfield --errors 1500 word)
assert_contains "$hint" 'guarantees only 1451'
[[ $hint != *gap* ]] || fail "$hint"
follow "$hint" 1500
code=(--q 32 --polytope 'box:15,15')
toricld encode "${code[@]}" --seed 1 >sent
assert_refused 'should find them' decode "${code[@]}" --errors 190 sent
follow "$(toricld decode "${code[@]}" --errors 190 sent 2>&1 || true)" 190
[[ $(toricld decode "${code[@]}" --errors 600 sent 2>&1 || true) != *should* ]] || fail 'a false hint'

assert_contains "$(toricld decode "${code[@]}" --errors 9 sent)" ' + ... (in full with --format json)'
assert_refused 'did you mean simplex:2,2?' bounds --q 8 --polytope simplx:2,2
assert_equal "$(toricld bounds "${T[@]}" 2>&1 >/dev/null)" ''
assert_contains "$(toricld bounds --q 8 --polytope '0,0;1,0;3,0;0,3' 2>&1 >/dev/null)" 'more than were listed'

# The first screen.
for code in '49 0,0;3,1;1,3' '32 simplex:2,2' '16 box:4,4' '8 0,0;4,1;1,4' '11 simplex:3,2' '256 simplex:1,20' '256 box:2,4,8'; do
    toricld bounds --q "${code% *}" --polytope "${code#* }" >screen
    (($(wc -l <screen) <= 30)) || fail "$code has $(wc -l <screen) lines"
    assert_equal "$(awk '$2 ~ /^(paper|toricld|[A-Z].*-.*|classical)$/ && $1 !~ /-[0-9]/ { print $1 }' screen | xargs)" \
        'pyramid pyramid pyramid pyramid best subfield ag multistage'
done
assert_equal "$(toricld bounds "${T[@]}" --all | grep -c ' paper \| toricld  \|Thomsen\|Wu\|Sudan\|classical')" \
    "$(toricld bounds "${T[@]}" --format json | jq '.rows | length')"
assert_equal "$(toricld bounds "${T[@]}" --r 2,5 | grep -c '^multistage')" 2
assert_equal "$(for command in bounds decode trial certify sweep; do toricld $command --help; done | grep -c Pellikaan)" 1
assert_contains "$(toricld certify "${T[@]}" --method pyramid | xargs -0 | tr '\n' ' ')" "the paper's improved method"

# A refusal names the furthest radius that is accepted, which may be that of a search.
code=(--q 16 --polytope 'simplex:2,1')
toricld encode "${code[@]}" --seed 1 >sent
assert_refused '--method exhaustive guarantees' decode "${code[@]}" --errors 224 --memory 1 sent
