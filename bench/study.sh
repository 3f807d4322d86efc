#!/usr/bin/env bash
# Measures review and the Polish word list, as whole processes.
# Usage: bench/study.sh PATH/TO/tilewright [RECORD...]     Needs GNU time and Debian's wpolish. Exits 1 if a target is missed.
# With no records it reviews five games of its own.
set -euo pipefail

program=${1:?usage: bench/study.sh PATH/TO/tilewright [RECORD...]}
shift
polish=/usr/share/dict/polish
[[ -f $polish ]] || { echo "bench/study.sh needs $polish, from Debian's wpolish." >&2; exit 2; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export TILEWRIGHT_DATA=$work/data
missed=0

# measure LABEL MOST_SECONDS MOST_MEGABYTES EXPECTED_EXIT ARGUMENT...
measure() {
  local label=$1 most_seconds=$2 most_megabytes=$3 expected=$4 seconds kilobytes status verdict=ok
  shift 4
  command time --quiet -f '%e %M %x' -o "$work/time" "$program" "$@" > /dev/null 2> "$work/errors" || true
  read -r seconds kilobytes status < "$work/time"
  if ((status != expected)); then
    verdict="FAILED with exit $status: $(head -1 "$work/errors")"
  elif awk "BEGIN { exit !($seconds > $most_seconds || $kilobytes > $most_megabytes * 1024) }"; then
    verdict=MISSED
  fi
  [[ $verdict == ok ]] || missed=1
  printf '%-36s %6s s (target: %s) %5d MB  %s\n' "$label" "$seconds" "$most_seconds" $((kilobytes / 1024)) "$verdict"
}

"$program" autoplay --games 5 --seed 1 --level club --gcg "$work/games" > /dev/null
records=("$@")
((${#records[@]} > 0)) || records=("$work"/games/*.gcg)
for record in "${records[@]}"; do measure "review $(basename "$record")" 10 4096 0 review "$record" --html "$work/review.html"; done

measure "install Polish" 60 4096 0 lexicon add polish "$polish"
for _ in 1 2 3; do measure "open Polish" 0.5 4096 0 check żółć --lexicon polish; done
exit "$missed"
