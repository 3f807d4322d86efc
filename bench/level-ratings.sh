#!/usr/bin/env bash
# Rates the levels that answer at once, from a match of each with the one below. The club level is set at 1500.
# Usage: bench/level-ratings.sh PROGRAM [GAMES]
set -euo pipefail
program=$1
games=${2:-10000}
levels=(beginner casual club greedy expert strategist)

for ((i = 1; i < ${#levels[@]}; i++)); do
  won=$("$program" autoplay --games "$games" --level "${levels[i]}" --versus "${levels[i - 1]}" --seed "$i" --json |
    sed -E 's/.*"win_percent":([0-9.]+).*/\1/')
  echo "${levels[i]} $won"
done | awk '
  { name[NR] = $1; won[NR] = $2; above[NR] = above[NR - 1] + 400 * log($2 / (100 - $2)) / log(10) }
  $1 == "club" { shift = 1500 - above[NR] }
  END {
    printf "beginner %.0f\n", shift
    for (i = 1; i <= NR; i++) printf "%s %.0f, winning %s%%\n", name[i], above[i] + shift, won[i]
  }'
