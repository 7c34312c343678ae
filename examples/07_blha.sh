#!/usr/bin/env bash
# The BLHA interface: signs the order in blha/, and calls its library from C as a Monte Carlo would.
# The arguments are amplgen's executable and a folder for the library.
set -euo pipefail
examples=$(dirname "$0")
amplgen=${1:-$examples/../build/amplgen}
directory=${2:-$examples/../build/generated}/blha
read -ra compiler <<<"${CXX:-c++} ${CXXFLAGS:-}"

"$amplgen" olp "$examples/blha/order.lh" -o "$directory"
directory=$(cd "$directory" && pwd)
"${compiler[@]}" -x c "$examples/blha/client.c" -o "$directory/client" "-I$directory/include" \
  "-L$directory/lib" -lamplgen_olp -Xlinker -rpath -Xlinker "$directory/lib"
"$directory/client" "$directory/contract.olc"
