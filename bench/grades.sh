#!/usr/bin/env bash
# Sets a default review's grades beside those of twenty times the effort and other deals, and times it on one core.
# Usage: bench/grades.sh PATH/TO/tilewright RECORD... [-- OPTION...]     Needs python3. Exits 1 if a target is missed.
# It takes records in order until TURNS (200) turns are judged. The options, such as --lexicon, go to each review.
set -euo pipefail

: "${2:?usage: bench/grades.sh PATH/TO/tilewright RECORD... [-- OPTION...]}"
TILEWRIGHT_DATA=$(mktemp -d)
export TILEWRIGHT_DATA
trap 'rm -rf "$TILEWRIGHT_DATA"' EXIT

python3 - "$@" << 'PYTHON'
import collections, json, os, resource, subprocess, sys

GRADES = ["best", "good", "inaccuracy", "mistake", "blunder"]
DEEP = ["--effort", "80000", "--seed", "1"]
program, *rest = sys.argv[1:]
split = rest.index("--") if "--" in rest else len(rest)
records, options = rest[:split], rest[split + 1:]


def review(record, *more):
    """Each turn's grade, and the seconds of processor time that the whole process took."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    output = subprocess.run([program, "review", record, "--json", *options, *more], capture_output=True, check=True).stdout
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return [turn["grade"] for turn in json.loads(output)["reviews"]], sum(after[:2]) - sum(before[:2])


review(records[0], "--effort", "0")
pairs, times = [], []
for record in records:
    if len(pairs) >= int(os.environ.get("TURNS", 200)):
        break
    usual, seconds = review(record, "--threads", "1")
    deep, _ = review(record, "--threads", os.environ.get("THREADS", str(os.cpu_count())), *DEEP)
    pairs += [(GRADES.index(one), GRADES.index(other)) for one, other in zip(usual, deep) if one]
    times.append(seconds)
    print(f"{record}: {seconds:.1f} s, and {len(pairs)} turns so far", flush=True)

counts = collections.Counter(pairs)
print(f"{'default, deep':14}" + "".join(f"{grade:>11}" for grade in GRADES))
for row, grade in enumerate(GRADES):
    print(f"{grade:14}" + "".join(f"{counts[row, column]:11}" for column in range(len(GRADES))))
same, near = (sum(abs(one - other) <= gap for one, other in pairs) / len(pairs) for gap in (0, 1))
print(f"{len(pairs)} turns: {same:.1%} the same, and {near:.1%} within one grade (target: 95%)")
print(f"A default review: {sum(times) / len(times):.1f} s of one core on average, and {max(times):.1f} at most (target: 10)")
sys.exit(near < 0.95 or max(times) >= 10)
PYTHON
