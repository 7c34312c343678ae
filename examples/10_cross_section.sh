#!/usr/bin/env bash
# From a card to a cross section at next-to-leading order, with scale variations, plots and unweighted Born events.
# The arguments are amplgen's executable and a folder for the libraries and the results.
set -euo pipefail
examples=$(dirname "$0")
amplgen=${1:-$examples/../build/amplgen}
folder=${2:-$examples/../build/generated}

mkdir -p "$folder"
"$amplgen" integrate "$examples/lepton_pairs.card" -o "$folder/lepton_pairs" --lhe "$folder/lepton_pairs.lhe.gz"
