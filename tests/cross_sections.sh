#!/usr/bin/env bash
# The checks of `amplgen integrate` that need libraries of their own, and so take too long for every build.
# AMPLGEN names the executable, and FOLDER the place for the libraries.
set -euo pipefail
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
amplgen=${AMPLGEN:-$here/../build/amplgen}
folder=${FOLDER:-$here/../build/generated}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Integrates the card NAME with the lines that follow.
integrate() {
  local name=$1
  shift
  printf '%s\n' "$@" >"$work/$name.card"
  "$amplgen" integrate "$work/$name.card" -o "$folder/$name" >"$work/result" 2>"$work/log" || { cat "$work/log" >&2; exit 1; }
}

# Prints the value and the error of a part of the last result.
part() { awk -v name="$1" '$1 == name { print $2, $3 }' "$work/result"; }

# Takes a title and two values with their errors. Fails beyond four standard deviations.
compare() {
  awk -v title="$1" -v numbers="$2 $3" 'BEGIN {
    split(numbers, n); pull = (n[1] - n[3]) / sqrt(n[2] ^ 2 + n[4] ^ 2)
    printf "%s: %g +- %g and %g +- %g, %.1f standard deviations\n", title, n[1], n[2], n[3], n[4], pull
    exit !(pull ^ 2 < 16) }'
}

# Far below the W's mass, the correction to e- u > ve d is a sum of second moments of the MS-bar coefficient functions
# of F2, F3 and FL. At mu^2 = s it is alpha_s / (2 pi) C_F (125/36 - pi^2/3).
for alpha in 1 0.1; do
  integrate charged_current 'process = e- u > ve d' 'sqrts = 1' 'events = 300000' "dipole_alpha = $alpha"
  expected=$(part lo | awk '{ pi = atan2(0, -1); printf "%.9g 0", $1 * (1 + 0.118 / (2 * pi) * 4 / 3 * (125 / 36 - pi ^ 2 / 3)) }')
  compare "e- u > ve d at dipole_alpha = $alpha, and its closed form" "$(part nlo)" "$expected"
done

# Takes a title, a card's name and its lines.
vary_alpha() {
  local title=$1 first
  shift
  integrate "$@" 'dipole_alpha = 0.3'
  first=$(part nlo)
  integrate "$@" 'dipole_alpha = 0.02' 'seed = 2'
  compare "$title at dipole_alpha = 0.3 and 0.02" "$first" "$(part nlo)"
}

jets=('model = massless-qcd' 'nf = 2' 'jets.pt_min = 100' 'jets.eta_max = 2.5' 'events = 200000')
protons=('beams = pp' 'pdf = toy' 'sqrts = 2000')
vary_alpha 'p p > j j' two_jets 'process = p p > j j' "${jets[@]}" "${protons[@]}"
vary_alpha 'u u~ > d d~ from protons' named_jets 'process = u u~ > d d~' "${jets[@]}" "${protons[@]}"
vary_alpha 'u u~ > d d~ from partons' named_jets 'process = u u~ > d d~' "${jets[@]}" 'sqrts = 500'
