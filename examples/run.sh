#!/usr/bin/env bash
# Builds and runs the numbered examples: all of them, or those named, as in `examples/run.sh 01 04`.
# AMPLGEN_BUILD names amplgen's build tree, by default build/.
set -euo pipefail
examples=$(cd "$(dirname "$0")" && pwd)
build=$(cd "${AMPLGEN_BUILD:-$examples/../build}" && pwd)
read -ra compiler <<<"${CXX:-c++} ${CXXFLAGS:-}"

# Compiles and runs one program. If it includes the header of one of the cards here, it gets that card's library.
run_program() {
  local source=$1 language=(-std=c++20) libraries=() card name directory program
  [[ $source == *.c ]] && language=(-x c -std=c99)
  for card in "$examples"/*.card; do
    name=$(basename "$card" .card)
    grep -q "^#include <$name\.h" "$source" || continue
    directory=$build/generated/$name
    "$build/amplgen" "$card" -o "$directory" >/dev/null
    libraries+=("-I$directory/include" "-L$directory/lib" "-l$name" -Xlinker -rpath -Xlinker "$directory/lib")
  done
  program=$build/examples/$(basename "${source%.*}")
  mkdir -p "$build/examples"
  "${compiler[@]}" -O2 -pthread "${language[@]}" "$source" -o "$program" "${libraries[@]}" \
    "-I$build/include" "-L$build/lib" -lamplgen -Xlinker -rpath -Xlinker "$build/lib"
  "$program"
}

(($# > 0)) || set -- 0
for number in "$@"; do
  for example in "$examples/$number"*; do
    [[ -f $example ]] || { echo "There is no example $number" >&2; exit 2; }
    echo "== $(basename "$example")"
    if [[ $example == *.sh ]]; then
      "$example" "$build/amplgen" "$build/generated"
    else
      run_program "$example"
    fi
  done
done
