#!/usr/bin/env bash
# Counts the endgames that each of two builds leaves inexact after a second on one thread, and fails if they disagree
# about an exact value. Usage: bench/endgames.sh LIST PROGRAM OTHER_PROGRAM
set -euo pipefail
list=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet run -c Release --project "$(dirname "$0")/Tilewright.Benchmarks" -- endgames "$list" > "$work/positions"
solve() {
  "$1" endgame - --time 1 --threads 1 --lexicon "$list" --json < "$work/positions" |
    sed -E 's/.*"value":(-?[0-9]+),"exact":([a-z]+).*/\1 \2/'
}
solve "$2" > "$work/first"
solve "$3" > "$work/second"
paste "$work/first" "$work/second" | awk '
  { first += $2 != "true"; second += $4 != "true"; differ += $2 == "true" && $4 == "true" && $1 != $3 }
  END {
    printf "Of %d, %d and %d are not exact, and %d exact values differ.\n", NR, first, second, differ
    exit differ > 0
  }'
