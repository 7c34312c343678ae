#!/usr/bin/env bash
# The thesis's study of u u~ > b b~ b b~: the scans of the scales and the distributions, as plots on one page.
# The arguments are amplgen's executable and a folder for the library and the results. PDF is the name or the path of
# an LHAPDF set, and EVENTS the number of points:
#   PDF=CT10nlo examples/run.sh 11
set -euo pipefail
examples=$(dirname "$0")
amplgen=${1:-$examples/../build/amplgen}
folder=${2:-$examples/../build/generated}
pdf=${PDF:-toy}
[[ $pdf == toy ]] && echo "This uses the toy proton; set PDF to compare with the thesis." >&2
[[ $pdf == */* && -e $pdf ]] && pdf=$(realpath "$pdf")

# Under this name the card has the library of the first examples, since run keys are no part of a library.
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
card=$scratch/uubar_4b.card
grep -vE "^(pdf${EVENTS:+|events}) " "$examples/four_b_quarks.card" >"$card"
printf 'pdf = "%s"\n%s\n' "$pdf" "${EVENTS:+events = $EVENTS}" >>"$card"

"$amplgen" integrate "$card" -o "$folder/uubar_4b" --results "$folder/four_b_quarks"
