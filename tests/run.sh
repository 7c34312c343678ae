#!/usr/bin/env bash
# Installs what is missing, builds everything and runs the tests. The arguments go to ctest, as in `-R runtime`.
set -euo pipefail
cd "$(dirname "$0")/.."

examples/setup.sh texlive-latex-base
examples/venv.sh
cmake --build build
ctest --test-dir build --output-on-failure --parallel "$(nproc)" "$@"
