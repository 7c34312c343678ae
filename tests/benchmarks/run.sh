#!/usr/bin/env bash
# Measures, for each card, the way from card to library and the time a point: `tests/benchmarks/run.sh [CARD...]`.
# By default it takes the cards here. POINTS sets the number of flat points at 1 TeV, and AMPLGEN the executable.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
amplgen=${AMPLGEN:-$here/../../build/amplgen}
(($# > 0)) || set -- "$here/../../examples/uubar_4b.card" "$here"/*.card
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export AMPLGEN_CACHE=$work/cache

echo "$("$amplgen" --version), $(nproc) x$(sed -n '/^model name/{s/.*://p;q}' /proc/cpuinfo)"
echo
echo '| Card | Empty cache (s) | Full cache (s) | Largest process (MB) | Library (MB) | Single calls (us) | Batch (us) |'
echo '|---|---|---|---|---|---|---|'
for card in "$@"; do
  rm -rf "$work/library" "$work/again" "$AMPLGEN_CACHE"
  command time -f '%e %M' -o "$work/usage" "$amplgen" "$card" -o "$work/library" >"$work/log" 2>&1 ||
    { cat "$work/log" >&2; exit 1; }
  command time -f %e -o "$work/cached" "$amplgen" "$card" -o "$work/again" >"$work/log" 2>&1
  read -r seconds kilobytes <"$work/usage"
  bytes=$(stat -c %s "$work"/library/lib/*.so)
  times=$("$amplgen" bench "$work/library" --random "${POINTS:-1000}" --json | tr -d '{},')
  read -r _ single _ batch <<<"$times"
  LC_ALL=C printf '| %s | %.1f | %.1f | %.0f | %.1f | %.1f | %.1f |\n' "$(basename "$card" .card)" "$seconds" \
    "$(<"$work/cached")" "${kilobytes}e-3" "${bytes}e-6" "$single" "$batch"
done
