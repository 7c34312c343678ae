#!/usr/bin/env bash
# Fuzzes each parser: `tests/fuzz/run.sh [SECONDS [NAME...]]`, by default 180 seconds for each NAME_fuzz.cpp here.
# As many run at once as there are cores. A target starts from seeds/NAME/, and keeps its corpus, its log and its
# findings under .instrumented/fuzz/.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-180}
names=("${@:2}")
if ((${#names[@]} == 0)); then
  for source in tests/fuzz/*_fuzz.cpp; do names+=("$(basename "$source" _fuzz.cpp)"); done
fi

examples/setup.sh clang libclang-rt-dev
export LSAN_OPTIONS=suppressions=$PWD/tests/leaks.supp:print_suppressions=0
cmake --preset fuzz
cmake --build --preset fuzz --parallel "$(nproc)" --target "${names[@]/%/_fuzz}"

fuzz() {
  local build=.instrumented/fuzz name=$2
  mkdir -p "$build/corpus/$name"
  if "$build/tests/${name}_fuzz" -max_total_time="$1" -timeout=10 -artifact_prefix="$build/$name-" \
    "$build/corpus/$name" "tests/fuzz/seeds/$name" 2>"$build/$name.log"; then
    echo "$name: clean. $(tail -n 1 "$build/$name.log")"
  else
    tail -n 40 "$build/$name.log"
    echo "$name: FAILED, see $build/$name.log"
    return 1
  fi
}
export -f fuzz
printf '%s\n' "${names[@]}" | xargs -P "$(nproc)" -n 1 bash -c 'fuzz "$@"' fuzz "$seconds"
