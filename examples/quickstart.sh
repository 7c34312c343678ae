#!/usr/bin/env bash
# From a fresh clone to a first result: builds amplgen, generates u u~ > b b~ b b~, checks it and calls it from C++.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

"$root/examples/setup.sh"
cmake --build "$root/build" --target amplgen
"$root/build/amplgen" "$root/examples/uubar_4b.card" -o "$root/build/generated/uubar_4b"
echo
"$root/build/amplgen" check "$root/build/generated/uubar_4b"
echo
"$root/examples/run.sh" 01
