#!/usr/bin/env bash
# Builds and runs the numbered examples: all of them, or those named, as in `examples/run.sh 01 04`.
# AMPLGEN_BUILD names amplgen's build tree, by default build/.
set -euo pipefail
examples=$(cd "$(dirname "$0")" && pwd)
build=$(cd "${AMPLGEN_BUILD:-$examples/../build}" && pwd)
read -ra compiler <<<"${CXX:-c++} ${CXXFLAGS:-}"
read -ra fortran_compiler <<<"${FC:-gfortran} ${FFLAGS:-}"

# Generates the library of each card here that the example names, and lists them in `directories`.
generate_for() {
  local card name
  directories=()
  for card in "$examples"/*.card; do
    name=$(basename "$card" .card)
    grep -qE "^#include <$name\.h|\"${name}_library\"|directory of $name\.card" "$1" || continue
    directories+=("$build/generated/$name")
    "$build/amplgen" "$card" -o "$build/generated/$name" >/dev/null
  done
}

run_program() {
  local source=$1 program command libraries=() directory
  program=$build/examples/$(basename "${source%.*}")
  mkdir -p "$build/examples"
  case $source in
    *.c) command=("${compiler[@]}" -x c -std=c99) ;;
    *.f90) command=("${fortran_compiler[@]}" -J "$build/examples" "$build/share/amplgen/fortran/amplgen.f90") ;;
    *) command=("${compiler[@]}" -std=c++20) ;;
  esac
  generate_for "$source"
  for directory in "${directories[@]}"; do
    libraries+=("-I$directory/include" "-L$directory/lib" "-l${directory##*/}" -Xlinker -rpath -Xlinker "$directory/lib")
  done
  "${command[@]}" -O2 -pthread "$source" -o "$program" "${libraries[@]}" \
    "-I$build/include" "-L$build/lib" -lamplgen -Xlinker -rpath -Xlinker "$build/lib"
  "$program"
}

run_python() {
  generate_for "$1"
  AMPLGEN_BUILD=$build "$examples/venv.sh"
  "$build/venv/bin/python" "$1" "${directories[@]}"
}

(($# > 0)) || set -- 0 1
for number in "$@"; do
  for example in "$examples/$number"*; do
    [[ -f $example ]] || { echo "There is no example $number" >&2; exit 2; }
    echo "== $(basename "$example")"
    if [[ $example == *.sh ]]; then
      "$example" "$build/amplgen" "$build/generated"
    elif [[ $example == *.py ]]; then
      run_python "$example"
    else
      run_program "$example"
    fi
  done
done
