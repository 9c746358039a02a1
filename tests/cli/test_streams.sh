#!/usr/bin/env bash
# Many words at once, progress, and Ctrl-C.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

code=(--q 16 --polytope 'simplex:2,2')
toricld encode "${code[@]}" --count 300 --seed 5 >sent
toricld corrupt "${code[@]}" --errors 120 --batch --seed 8 sent >words
assert_equal "$(sed -n 300p sent)" "$(toricld encode "${code[@]}" --seed 304)"
assert_equal "$(sed -n 300p words)" "$(sed -n 300p sent | toricld corrupt "${code[@]}" --errors 120 --seed 307 -)"
toricld decode "${code[@]}" --errors 120 --batch --threads 3 --format json words >lists
assert_equal "$(jq -r '.list[0].codeword | join(" ")' lists)" "$(<sent)"
assert_equal "$(jq -c 'select(.line == 7) | del(.line)' lists)" \
    "$(sed -n 7p words | toricld decode "${code[@]}" --errors 120 --format json - | jq -c .)"
assert_equal "$(toricld encode "${code[@]}" --count 300 --seed 5 --format json |
    toricld corrupt "${code[@]}" --errors 120 --seed 8 --batch --format json - |
    toricld decode "${code[@]}" --errors 120 --batch --threads 1 --format json -)" "$(<lists)"
toricld encode "${code[@]}" --count 300 --seed 5 --format csv >sent.csv
assert_equal "$(cut -d, -f2 sent.csv)" "codeword"$'\n'"$(<sent)"
assert_refused 'random messages' encode "${code[@]}" --count 2 --poly x1
assert_refused 'table, csv or json' encode "${code[@]}" --count 2 --format latex

# Comments, a bad line, erasures and an empty list, as editors save them.
{
    echo '# received'
    sed -n 1p words
    echo
    echo '1 2 oops'
    sed -n '2s/^[0-9]* /? /p' words
    toricld corrupt "${code[@]}" --errors 200 <(sed -n 1p sent) | tr ' ' ,
} >mixed
sed 's/$/\r/' mixed >dos
tr '\n' '\r' <mixed >mac
iconv -t UTF-16 dos >wide
for file in mixed dos mac wide; do
    status=0
    toricld decode "${code[@]}" --errors 120 --batch --format csv "$file" >table 2>errors || status=$?
    assert_equal "$status $(cut -d, -f1,4,7 table | xargs)" '2 line,erasures,distance 2,0,120 5,1,119 6,0,'
    assert_contains "$(<errors)" "line 4: 'oops'"
done
assert_equal "$({ toricld decode "${code[@]}" --errors 120 --batch --format json mixed 2>/dev/null || true; } |
    jq -c 'select(.error).line')" 4

# A word is answered before the next one is sent.
coproc decoder { toricld decode "${code[@]}" --errors 120 --batch --format json -; }
for line in 1 2; do
    sed -n "${line}p" words >&"${decoder[1]}"
    read -rt 60 answer <&"${decoder[0]}"
    assert_equal "$(jq .line <<<"$answer")" "$line"
done
input=${decoder[1]}
exec {input}>&-
wait

# An endless trial shows its progress, and Ctrl-C keeps its first row.
set -m
"$program" trial "${code[@]}" --method multistage --r 8 --errors 0,100..220 --trials 200 --threads 1 --format csv >rows 2>progress &
server=$!
for _ in {1..600}; do
    ! grep -q 'about .* left' progress || break
    sleep 0.1
done
kill -INT "$server"
status=0
wait "$server" || status=$?
server=
assert_contains "$(<progress)" 'multistage r=8 random: trials'
assert_equal "$status $(sed -n 2p rows | cut -d, -f7-9)" '1 0,200,200'
