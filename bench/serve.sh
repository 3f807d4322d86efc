#!/usr/bin/env bash
# Measures the server on loopback: its memory when idle, and the requests a second that `matches` serves for seven letters with a blank.
# Usage: bench/serve.sh PATH/TO/tilewright     Needs wrk and curl. Exits 1 if a target is missed.
set -euo pipefail

program=${1:?usage: bench/serve.sh PATH/TO/tilewright}
most_megabytes=200
least_rate=10000
command -v wrk > /dev/null || { echo "bench/serve.sh needs wrk." >&2; exit 2; }

data=$(mktemp -d)
"$program" serve --urls http://127.0.0.1:0 --rate-limit 0 --data "$data" > "$data/output" &
server=$!
trap 'kill "$server" 2> /dev/null; wait "$server" || true; rm -rf "$data"' EXIT

until url=$(grep -oE 'http://[0-9.:]+' "$data/output"); do
  kill -0 "$server"
  sleep 0.1
done

megabytes() { echo $(($(ps -o rss= -p "$server") / 1024)); }
load() { wrk --threads 1 --connections 32 --duration "$1" --script "$(dirname "$0")/matches.lua" "$url"; }

# Idle after a first start, which compiles the word list, and one visit.
curl --fail --silent --output /dev/null "$url/"
curl --fail --silent --output /dev/null --data mode=solitaire "$url/games"
sleep 2
idle=$(megabytes)

load 8s > /dev/null # Lets the runtime compile its optimised code.
report=$(load 12s)
rate=$(awk '/^Requests\/sec/ { print int($2) }' <<< "$report")

echo "$report"
echo "idle memory: $idle MB (target: under $most_megabytes); after the load: $(megabytes) MB"
echo "matches: $rate requests a second (target: $least_rate)"
! grep -qE 'Non-2xx|Socket errors' <<< "$report" && ((idle < most_megabytes && rate >= least_rate))
