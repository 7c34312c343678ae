#!/usr/bin/env bash
# Builds amplgen and generated libraries with sanitizers, and runs them: `tests/sanitize.sh [address] [thread]`.
# address: the commands and the tests, under the address and undefined-behaviour sanitizers.
# thread: the commands, with eight threads.
set -euo pipefail
cd "$(dirname "$0")/.."
examples/setup.sh texlive-latex-base
export LSAN_OPTIONS=suppressions=$PWD/tests/leaks.supp:print_suppressions=0
export AMPLGEN_CACHE=$PWD/.instrumented/cache

# Tests that integrate to high precision, measure memory, or link programs of their own without a sanitizer.
left_out='CrossSections.*:DrellYanReference.*:IntegrateTrust.TightCuts*:EvalCommand.TakesNoMoreMemory*:Show.*'
left_out+=':Examples.*:FortranModule.*:PythonPackage.*:Linking.*:Installed.*:RuntimeAlone.*:*.ServesTheExamplesClient'

# Runs the commands on libraries whose generated code is instrumented too, in every precision. Those of the tests are
# not, since optimised kernels would take minutes each to compile.
exercise() (
  CXXFLAGS="-O0 -g1 $(sed -n 's/^CMAKE_CXX_FLAGS:STRING=//p' "$build/CMakeCache.txt")"
  export CXXFLAGS
  local amplgen=$build/amplgen work=$build/exercise
  mkdir -p "$work"
  printf 'process = %s\n' "$@" >"$work/loops.card"
  "$amplgen" "$work/loops.card" -o "$work/loops" >/dev/null
  "$amplgen" check "$work/loops" --points 1
  for ((channel = 0; channel < $#; ++channel)); do
    "$amplgen" stability "$work/loops" --channel "$channel" --points 64 --accuracy 1e-12 -j 8
  done
  printf '%s\n' 'process = p p > e+ e-' 'beams = pp' 'sqrts = 13000' 'pdf = toy' 'leptons.mass_min = 60' 'events = 2000' \
    'scale_variations = 0.5 2' 'histogram.y = y(e+ e-) 8 -4 4' >"$work/pairs.card"
  rm -rf "$work/pairs/results" "$work"/*.lhe.gz
  "$amplgen" integrate "$work/pairs.card" -o "$work/pairs" --lhe "$work/born.lhe.gz" -j 8
  "$amplgen" reweight "$work/pairs" "$work/born.lhe.gz" -o "$work/virtual.lhe.gz" -j 8
)

(($# > 0)) || set -- address thread
for preset in "$@"; do
  build=$PWD/.instrumented/$preset
  targets=(amplgen)
  [[ $preset == address ]] && targets+=(runtime_tests generator_tests command_tests)
  cmake --preset "$preset"
  cmake --build --preset "$preset" --parallel "$(nproc)" --target "${targets[@]}"
  exercise 'u u~ > d d~ g' 'g g > t t~' 'u d~ > e+ ve g'
  if [[ $preset == address ]]; then
    GTEST_FILTER=-$left_out ctest --preset "$preset" --parallel "$(nproc)" -R '^(runtime|generator|command)_tests$'
  fi
done
echo "The sanitizers found nothing in $((SECONDS / 60)) minutes."
