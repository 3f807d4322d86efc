#!/usr/bin/env bash
# Tries the limits of docs/operators/limits.md, with the heap capped at 1 GB. Input past one must be refused in a second.
# Usage: bench/limits.sh PATH/TO/tilewright     Needs GNU time, curl, wrk and python3. Exits 1 if one fails.
set -uo pipefail

program=$(realpath "${1:?usage: bench/limits.sh PATH/TO/tilewright}")
work=$(mktemp -d)
trap 'kill $(jobs -p) 2> /dev/null; wait; rm -rf "$work"' EXIT
cd "$work" || exit 1
export TILEWRIGHT_DATA=$work/data DOTNET_GCHeapHardLimit=40000000
ulimit -n 12000
failed=0
position="15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 AEINRST/ 0/10 0"

report() {
  [[ $2 == "$3" ]] || failed=1
  printf '%-44s %-6s %s\n' "$1" "$([[ $2 == "$3" ]] && echo ok || echo FAILED)" "$4"
}

# try LABEL EXIT SECONDS ARGUMENT...
try() {
  command time --quiet -f '%e s, %M KB' -o time timeout "$3" "$program" "${@:4}" > /dev/null 2> errors
  report "$1" $? "$2" "$(cat time)  $(head -c 110 errors | head -1)"
}
refuse() { try "$1" 2 1 "${@:2}"; }

# ask LABEL STATUS PATH [CURL-ARGUMENT...]
ask() {
  read -r status seconds < <(curl --silent --noproxy '*' --max-time 1 -o /dev/null -w '%{http_code} %{time_total}\n' "$url/api/v1$3" "${@:4}")
  report "$1" "$status" "$2" "$status in $seconds s"
}
field() { python3 -c 'import json, sys; print(json.load(sys.stdin)[sys.argv[1]])' "$1"; }
serve() {
  "$program" serve --urls http://127.0.0.1:0 --nhl-api-url "http://127.0.0.1:$port" "$@" > server.log &
  server=$!
  until url=$(grep -oE -m 1 'http://[0-9.:]+' server.log); do kill -0 "$server" || exit 1; sleep 0.1; done
  game=$(curl --silent --noproxy '*' "$url/api/v1/games" --json '{}' | field id)
}
stop() { kill "$server" && wait "$server"; : > server.log; }
repeat() { yes -- "$1" | head -n "$2" | tr -d '\n'; }
load() { wrk --threads 1 --connections "$1" --duration "$2" "$url/api/v1$3" > /dev/null; }

"$program" check cat > /dev/null
truncate --size 1G huge huge.kwg huge.klv2
head --bytes 300M /dev/zero | gzip > bomb.gz
python3 -c 'import random; print(*("".join(random.choices("abcdefghijklmnopqrstuvwxyz", k=20)) for _ in range(10**6)), sep="\n")' > noise
repeat A 20000000 > line
{ echo '#player1 a a'; yes '>a: - +0 0' | head -n 1001; } > long.gcg
for players in 250000 250001; do { echo name,team; seq "$players" | awk '{ print "Player Name,Team " $1 % 500 }'; } > "$players.csv"; done
printf 'name,team\n%s,Team\n' "$(repeat a 201)" > name.csv
yes "$(repeat . 22)" | head -n 22 > layout
python3 -c 'print(*(chr(code) + " 1 1" for code in [*range(65, 91), *range(0x410, 0x430), *range(0x531, 0x537)]), sep="\n")' > tiles
head -n 40 tiles > forty && echo AB > words
echo 'ABCDE 1 1' > long-tile
echo 'A 100 1' > many-tiles
yes QQQQQQQ | head -n 7 > rich-layout
echo '{"A": 1001}' > scoring.json
for players in 1000 1001; do seq "$players" | awk '{ print "Player, Number" $1 " 1000 ;" }' > "$players.t"; done
printf 'name,team\nAnn Lee,Team\n' > small.csv
head -n 5002 250000.csv > 5001.csv
echo '{% for a in (1..100000) %}{% for b in (1..100000) %}{% endfor %}{% endfor %}' > endless.liquid
echo '{% assign a = "aa" %}{% for b in (1..60) %}{% assign a = a | append: a %}{% endfor %}' > doubling.liquid
echo '{% for a in (1..2000000000) %}{% endfor %}' > long-list.liquid
head --bytes 300K line > 300K
repeat A 25200000 > cards
mkdir xl && truncate --size 200M xl/workbook.xml && python3 -m zipfile --create bomb.xlsx xl

try "64 blanks" 0 5 find "$(repeat '?' 64)"
refuse "65 letters" find "$(repeat a 65)"
refuse "a pattern of 64 parts" find --pattern "$(repeat a 64)"
refuse "a pattern of 1,001 characters" find --pattern "[$(repeat a 999)]"
refuse "a word list of 1 GB" check cat --lexicon huge
refuse "a word list that unpacks to 300 MB" check cat --lexicon bomb.gz
try "21 MB of random words" 2 5 check cat --lexicon noise
refuse "a list's name of 41 characters" lexicon add "$(repeat a 41)" name.csv
refuse "a tile set of 1 GB" score cat --tiles huge
refuse "a tile set of 64 letters" score cat --tiles tiles
refuse "a tile of five characters" score cat --tiles long-tile
refuse "100 of a tile" score cat --tiles many-tiles
refuse "training 40 letters" train --tiles forty --lexicon words
refuse "a layout that multiplies by 16,384" lexicon show layout --layout rich-layout
refuse "a layout of 1 GB" lexicon show layout --layout huge
refuse "a layout of 22 rows" lexicon show layout --layout layout
refuse "a position of 20 MB" moves - < line
refuse "a position of five players" moves "${position%% *} A//// 0/0/0/0/0 0"
refuse "a score of over a million" moves "${position%% *} A/ 1000001/0 0"
try "simulating 100 plays" 0 5 moves "$position" --simulate --top 100 --time 1
refuse "simulating 101 plays" moves "$position" --simulate --top 101
refuse "257 threads" best "$position" --threads 257
refuse "a leave file of 1 GB" best "$position" --leaves huge
refuse "a judgement of 1 GB" best "$position" --level strategist --judgement huge
refuse "a word graph of 1 GB" check cat --lexicon huge.kwg
refuse "a KLV2 of 1 GB" best "$position" --leaves huge.klv2
refuse "a record of 1 GB" replay huge
refuse "a record that unpacks to 300 MB" replay bomb.gz
refuse "an endless record" replay - < /dev/zero
refuse "a record of 1,001 events" replay long.gcg
try "a roster of 250,000" 0 20 nhl analyze --roster 250000.csv
try "a roster of 250,001" 2 3 nhl analyze --roster 250001.csv
refuse "a roster of 1 GB" nhl analyze --roster huge
refuse "a workbook that unpacks to 200 MB" nhl analyze --roster bomb.xlsx
refuse "a letter worth 1,001" nhl analyze --roster 250000.csv --scoring-config scoring.json
refuse "a roster with a name of 201 characters" nhl analyze --roster name.csv
refuse "a scoring config of 1 GB" nhl analyze --roster 250000.csv --scoring-config huge
refuse "a template of 1 GB" nhl analyze --roster small.csv --template huge
try "a template that never ends" 2 7 nhl analyze --roster small.csv --template endless.liquid
refuse "a template that doubles a text" nhl analyze --roster small.csv --template doubling.liquid
refuse "a template with a list of two billion" nhl analyze --roster small.csv --template long-list.liquid
try "pairing 1,000 players" 0 5 tournament pair 1000.t --system swiss
refuse "pairing 1,001 players" tournament pair 1001.t --system swiss
refuse "a tsh file of 1 GB" tournament standings huge
refuse "an endless tsh file" tournament standings - < /dev/zero

mkdir -p nhl/standings && truncate --size 9M nhl/standings/now
python3 -u -m http.server 0 --bind 127.0.0.1 --directory nhl > nhl.log 2> /dev/null &
until port=$(grep -oP 'port \K[0-9]+' nhl.log); do kill -0 $! || exit 1; sleep 0.1; done
try "an answer of 9 MB from the NHL" 1 1 nhl analyze --api-url "http://127.0.0.1:$port"

serve --rate-limit 0
ask "a page of 10,000 matches" 200 "/matches/$(repeat _ 64)?limit=10000"
ask "65 letters" 400 "/matches/$(repeat a 65)"
ask "a body of 20 MB" 413 /games --json @line
ask "a record of 20 MB" 413 /reviews --data-binary @line
ask "a name of 41 characters" 400 /games --json "{\"name\": \"$(repeat a 41)\"}"
ask "a clock of 1,441 minutes" 400 /games --json '{"mode": "friends", "clock_minutes": 1441}'
ask "31 words to judge" 400 "/judge?words=$(repeat at, 30)at"
ask "a page of 1,001 plays" 400 /analysis/plays --json '{"limit": 1001}'
ask "a search of 21 seconds" 400 /analysis/simulation --json "{\"position\": \"$position\", \"time\": 21}"
token=$(curl --silent --noproxy '*' "$url/api/v1/accounts" --json '{"name": "limits", "password": "a long enough phrase"}' | field token)
signed=(--header "Authorization: Bearer $token")
ask "a password of 1,001 characters" 400 /accounts --json "{\"name\": \"other\", \"password\": \"$(repeat a 1001)\"}"
ask "a tournament of 201 rounds" 400 /tournaments "${signed[@]}" --json '{"name": "Long", "system": "swiss", "rounds": 201}'
ask "a tsh file of 300 KB" 413 '/tournaments/imports?name=Large' "${signed[@]}" --data-binary @300K
ask "over an hour for a rack" 400 /rooms "${signed[@]}" --json '{"turn_seconds": 3601}'
ask "an upload of 20 MB" 413 /me/uploads "${signed[@]}" --data-binary @line
ask "quiz cards of 25 MB" 413 /me/cards/imports "${signed[@]}" --data-binary @cards
ask "a roster sheet of 20 MB" 413 /league/sheets --data-binary @line
ask "a roster sheet of 5,001 players" 400 /league/sheets --data-binary @5001.csv
ask "a workbook that unpacks to 200 MB" 400 /league/sheets --data-binary @bomb.xlsx
load 10100 20s "/games/$game/events" &
sleep 18
ask "a stream past 10,000" 503 "/games/$game/events"
ask "a look-up beside those streams" 200 /words/cat
echo "the server then holds $(($(ps -o rss= -p "$server") / 1024)) MB"
wait $!
stop

serve
load 210 3s "/games/$game/events" &
sleep 2
ask "a client's stream past 200" 429 "/games/$game/events"
wait $!
for _ in {1..125}; do curl --silent --noproxy '*' -o /dev/null "$url/api/v1/games" --json '{}'; done
ask "a client's new game past 120 a minute" 429 /games --json '{}'
load 4 2s /words/cat
ask "a client's request past 1,200 a minute" 429 /words/cat
stop
exit "$failed"
