#!/usr/bin/env bash
# Reweights the events of a file, repeated: `tests/benchmarks/reweight.sh DIR EVENTS [COPIES]`, by default 20 copies.
# Prints the time and the peak memory of one thread, then with ten times the events, and then on two MPI ranks.
set -euo pipefail
amplgen=${AMPLGEN_BUILD:-$(dirname "$0")/../../build}/amplgen
library=$1 events=$2 copies=${3:-20}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

repeat() {
  gzip -dcf "$events" | awk -v copies="$1" '
    /<\/LesHouchesEvents>/ { for (i = 0; i < copies; ++i) for (j = 0; j < n; ++j) print body[j]; print; exit }
    in_body { body[n++] = $0; next }
    { print }
    /<\/init>/ { in_body = 1 }' >"$scratch/in.lhe"
}

# The first argument names the row; the others go before the command.
measure() {
  /usr/bin/time -o "$scratch/time" -f '%e s, %U s of CPU, %M kB' "${@:2}" \
    "$amplgen" reweight "$library" "$scratch/in.lhe" -o "$scratch/out.lhe" -j 1 >"$scratch/summary"
  echo "$1: $(awk '$1 == "events" { print $2 }' "$scratch/summary") events, $(<"$scratch/time")," \
    "checksum $(cksum <"$scratch/out.lhe")"
  rm "$scratch/out.lhe"
}

repeat "$copies"
measure "one thread"
repeat $((10 * copies))
measure "one thread"
if command -v mpirun >/dev/null; then measure "two ranks" mpirun -n 2; fi
