#!/usr/bin/env bash
# Fuzzes each parser: `tests/fuzz/run.sh [SECONDS [NAME...]]`, by default 600 seconds for each NAME_fuzz.cpp here.
# A target starts from seeds/NAME/ and keeps its corpus and findings under .instrumented/fuzz/.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-600}
names=("${@:2}")
if ((${#names[@]} == 0)); then
  for source in tests/fuzz/*_fuzz.cpp; do names+=("$(basename "$source" _fuzz.cpp)"); done
fi

examples/setup.sh clang libclang-rt-dev
export LSAN_OPTIONS=suppressions=$PWD/tests/leaks.supp:print_suppressions=0
cmake --preset fuzz
cmake --build --preset fuzz --target "${names[@]/%/_fuzz}"
build=.instrumented/fuzz
for name in "${names[@]}"; do
  mkdir -p "$build/corpus/$name"
  corpora=("$build/corpus/$name")
  [[ -d tests/fuzz/seeds/$name ]] && corpora+=("tests/fuzz/seeds/$name")
  "$build/tests/${name}_fuzz" -max_total_time="$seconds" -timeout=10 -artifact_prefix="$build/$name-" "${corpora[@]}"
done
