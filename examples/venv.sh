#!/usr/bin/env bash
# Makes venv/ in the build tree, with this checkout's Python package and NumPy. The arguments name further packages.
# AMPLGEN_BUILD names amplgen's build tree, by default build/.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
venv=${AMPLGEN_BUILD:-$root/build}/venv
pip=("$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile)

if ! "$venv/bin/python" -I -c 'import amplgen' 2>/dev/null; then
  python3 -m venv "$venv"
  "${pip[@]}" --editable "$root/src/python" >&2
fi
(($# == 0)) || "${pip[@]}" "$@" >&2
