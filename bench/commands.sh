#!/usr/bin/env bash
# Measures commands as whole processes: start-up with a warm and a cold cache, self-play's memory, and what a second thread gives.
# Usage: bench/commands.sh PATH/TO/tilewright     Needs hyperfine, python3 and GNU time.
set -euo pipefail

program=${1:?usage: bench/commands.sh PATH/TO/tilewright}
TILEWRIGHT_DATA=$(mktemp -d)
export TILEWRIGHT_DATA
trap 'rm -rf "$TILEWRIGHT_DATA"' EXIT

median() {
  hyperfine --shell none --style none --export-json /dev/stdout "$@" 2> /dev/null \
    | python3 -c 'import json, sys; print(round(1000 * json.load(sys.stdin)["results"][0]["median"]), "ms")'
}
self_play() { "$program" autoplay --games 20000 --seed 1 --json --threads "$1" | sed 's/.*"seconds":\([0-9.]*\).*/\1/'; }

echo "first start: $(median --runs 5 --prepare "rm -rf $TILEWRIGHT_DATA/cache" "$program check quiz") (target: 3,000)"
echo "check: $(median --warmup 3 --runs 20 "$program check quiz") (target: 150)"
echo "find: $(median --warmup 3 --runs 20 "$program find retina?") (target: 150)"

kilobytes=$(command time -f %M "$program" autoplay --games 5000 --threads 1 2>&1 > /dev/null)
echo "expert self-play: $((kilobytes / 1024)) MB at most (target: 400)"

# Two separate processes show how much of a second core the machine really gives.
one=$(self_play 1)
two=$(self_play 2)
apart=$({ self_play 1 & self_play 1; wait; } | sort -n | tail -1)
awk -v one="$one" -v two="$two" -v apart="$apart" 'BEGIN {
  printf "20,000 games: %.1f s on one thread, and %.2f times as fast on two (target: 1.8); two processes at once give %.2f\n", one, one / two, 2 * one / apart }'
