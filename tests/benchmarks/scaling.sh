#!/usr/bin/env bash
# Measures time a point and memory at 10,000 and 100,000 points, and two threads against one, for the first channel of a
# generated directory: `tests/benchmarks/scaling.sh DIR`. AMPLGEN_BUILD names amplgen's build tree, by default build/.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
build=${AMPLGEN_BUILD:-$root/build}
library=$(realpath "${1:?name a generated directory}"/lib/lib*.so)
name=$(basename "$library" .so)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"${CXX:-c++}" -std=c++20 -O2 "-I$root/include" "-I$root/src" "$root/tests/benchmarks/scaling.cpp" \
  "$root/src/montecarlo/phase_space/flat.cpp" "-L$build/lib" "-Wl,-rpath,$build/lib" -lamplgen -lfmt -lqd -o "$work/scaling"
"$work/scaling" "$library" "${name#lib}"
