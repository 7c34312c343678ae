#!/usr/bin/env bash
# Times `amplgen integrate` as one process and under mpirun, and checks that the numbers are the same:
# `tests/benchmarks/ranks.sh [RANKS]`, by default 2. It needs as many idle cores. The card is that of the four b quarks.
# EVENTS sets the number of points, and AMPLGEN the executable.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
amplgen=${AMPLGEN:-$here/../../build/amplgen}
ranks=${1:-2}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
((EUID > 0)) || export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1

sed "s/^events .*/events = ${EVENTS:-500000}/" "$here/../../examples/four_b_quarks.card" >"$work/run.card"
"$amplgen" "$work/run.card" -o "$work/library" >"$work/log" 2>&1 || { cat "$work/log" >&2; exit 1; }

# Writes the result to $1.json, and the seconds to $1.time. The other arguments go before the command.
timed() {
  local name=$work/$1
  shift
  command time -f %e -o "$name.time" "$@" "$amplgen" integrate "$work/run.card" -o "$work/library" -j 1 --json \
    >"$name.json" 2>"$work/log" || { cat "$work/log" >&2; exit 1; }
}

timed one
timed many mpirun --oversubscribe -n "$ranks"
cmp "$work/one.json" "$work/many.json"
LC_ALL=C awk -v one="$(<"$work/one.time")" -v many="$(<"$work/many.time")" -v ranks="$ranks" 'BEGIN {
  printf "the same numbers; one process %.1f s, %d ranks %.1f s, ratio %.2f\n", one, ranks, many, many / one }'
