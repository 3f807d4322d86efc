#!/usr/bin/env bash
# Measures what the queue costs and what a second worker gives, beside plain processes, and what NATS spends on a unit.
# Usage: bench/workers.sh PATH/TO/tilewright [GAMES [ROUNDS [REVIEWS]]]
# Needs nats-server, curl, python3 and Linux's /proc.
# Each figure is the median of the rounds. Exits 1 if a target is missed.
set -euo pipefail

program=${1:?usage: bench/workers.sh PATH/TO/tilewright [GAMES [ROUNDS [REVIEWS]]]}
games=${2:-40000}
rounds=${3:-3}
reviews=${4:-10}
warm_up=$((games / 10))
work=$(mktemp -d)
started=()
trap 'kill "${started[@]}" 2> /dev/null || true; wait; rm -rf "$work"' EXIT
export TILEWRIGHT_DATA=$work/data PATH=$PATH:/usr/sbin

free_port() { python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'; }
self_play() { "$program" autoplay --seed 1 --json "$@" | sed 's/.*"seconds":\([0-9.]*\).*/\1/'; }
median() { sort -g "$work/$1" | sed -n "$(((rounds + 1) / 2))p"; }
cpu_ms() { awk -v hertz="$(getconf CLK_TCK)" '{ print ($14 + $15) * 1000 / hertz }' "/proc/$1/stat"; }
bytes_in() { curl -sS "http://127.0.0.1:$monitor/varz" | python3 -c 'import json, sys; print(json.load(sys.stdin)["in_bytes"])'; }

port=$(free_port)
monitor=$(free_port)
queue=(--nats "nats://127.0.0.1:$port")
nats-server -js -a 127.0.0.1 -p "$port" -m "$monitor" -sd "$work/store" 2> "$work/nats.log" &
nats=$!
started+=("$nats")
until grep -qs 'Server is ready' "$work/nats.log"; do kill -0 "$nats"; sleep 0.1; done

# A worker lives long, so it is timed once it has its word list. A plain process's start is taken off likewise.
add_worker() {
  "$program" worker "${queue[@]}" --threads 1 2> /dev/null &
  worker=$!
  started+=("$worker")
  self_play --games "$warm_up" "${queue[@]}" > /dev/null
}
plain() { awk "BEGIN { print $(self_play --games $((games + warm_up)) --threads 1) - $(self_play --games "$warm_up" --threads 1) }"; }

add_worker
for _ in $(seq "$rounds"); do
  # Side by side, since a shared machine's speed drifts by more than the queue costs.
  plain > "$work/plain" &
  beside=$(self_play --games "$games" "${queue[@]}")
  wait $!
  alone=$(self_play --games "$games" "${queue[@]}")
  add_worker
  together=$(self_play --games "$games" "${queue[@]}")
  kill "$worker"
  wait "$worker"
  awk "BEGIN { print 100 * ($beside / $(< "$work/plain") - 1) }" >> "$work/cost"
  awk "BEGIN { print 2 * $alone / $beside }" >> "$work/two-processes"
  awk "BEGIN { print $alone / $together }" >> "$work/two-workers"
done

"$program" autoplay --games "$reviews" --seed 1 --level club --gcg "$work/games" > /dev/null
read -r nats_ms worker_ms bytes <<< "$(cpu_ms "$nats") $(cpu_ms "${started[1]}") $(bytes_in)"
turns=$("$program" review "$work"/games/*.gcg --json "${queue[@]}" | grep -o '"grade":"' | wc -l)

awk -v games="$games" -v cost="$(median cost)" -v processes="$(median two-processes)" \
  -v workers="$(median two-workers)" -v turns="$turns" \
  -v nats_ms="$(($(cpu_ms "$nats") - nats_ms))" -v worker_ms="$(($(cpu_ms "${started[1]}") - worker_ms))" \
  -v bytes="$(($(bytes_in) - bytes))" 'BEGIN {
  printf "%d games on a worker, beside the same in a plain process: the queue costs %.1f%% (target: 5)\n", games, cost
  printf "Two workers give %.2f times one (target: 1.8); two processes at once give %.2f\n", workers, processes
  printf "Reviewing %d turns, each takes %.0f ms of the worker, %.2f ms of NATS, and %.1f KB sent to NATS\n", turns, worker_ms / turns, nats_ms / turns, bytes / turns / 1000
  exit cost > 5 || (processes >= 1.8 && workers < 1.8) }'
