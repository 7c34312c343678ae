#!/usr/bin/env bash
# Builds amplgen and generated libraries with sanitizers, and runs them: `tests/sanitize.sh [address] [thread]`.
# address: the unit tests and the commands, under the address and undefined-behaviour sanitizers.
# thread: the commands, with eight threads that evaluate in every precision.
set -euo pipefail
cd "$(dirname "$0")/.."
examples/setup.sh
export LSAN_OPTIONS=suppressions=$PWD/tests/leaks.supp:print_suppressions=0

exercise() {
  local amplgen=$build/amplgen directory=$build/generated/$1
  mkdir -p "$build/generated"
  printf 'process = %s\n' "${@:2}" >"$directory.card"
  "$amplgen" "$directory.card" -o "$directory" >/dev/null
  "$amplgen" check "$directory" --points 1
  for ((channel = 0; channel < $# - 1; ++channel)); do
    "$amplgen" stability "$directory" --channel "$channel" --points 128 --accuracy 1e-12 -j 8
  done
}

(($# > 0)) || set -- address thread
for preset in "$@"; do
  build=$PWD/.instrumented/$preset
  cmake --preset "$preset"
  cmake --build --preset "$preset" --target amplgen
  CXXFLAGS="-O0 -g1 $(sed -n 's/^CMAKE_CXX_FLAGS:STRING=//p' "$build/CMakeCache.txt")"
  export CXXFLAGS
  exercise sanitized 'u u~ > d d~ g' 'g g > t t~' 'u d~ > e+ ve g'
  if [[ $preset == address ]]; then
    cmake --build --preset "$preset" --target runtime_tests generator_tests command_tests
    ctest --preset "$preset" --parallel "$(nproc)" -R '^(runtime|generator|command)_tests$'
  fi
  unset CXXFLAGS
done
