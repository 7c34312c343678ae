#!/usr/bin/env bash
# A model of your own: given the mass, width and couplings of the Z, the Z' of models/examples/zprime reproduces it.
# The arguments are amplgen's executable and a folder for the libraries.
set -euo pipefail
export LC_NUMERIC=C
examples=$(dirname "$0")
amplgen=${1:-$examples/../build/amplgen}
folder=${2:-$examples/../build/generated}

for name in drell_yan_z drell_yan_zprime; do
  "$amplgen" "$examples/$name.card" -o "$folder/$name" >/dev/null
done

alpha=0.0075 mass_z=91.1876 width_z=2.4952 mass_w=80.379

# The Z's coupling e (T3 - Q sin^2) / (sin cos) to a fermion of isospin T3 and charge Q, given in thirds.
coupling() {
  awk -v isospin="$1" -v thirds="$2" -v alpha=$alpha -v mw=$mass_w -v mz=$mass_z 'BEGIN {
    cos2 = (mw / mz) ^ 2; sin2 = 1 - cos2
    printf "%.17g", sqrt(4 * atan2(0, -1) * alpha / (sin2 * cos2)) * (isospin - thirds / 3 * sin2) }'
}

points=(--random 3 --sqrts 100 --set "alpha=$alpha")
echo "# With the Z"
"$amplgen" eval "$folder/drell_yan_z" "${points[@]}" --set mass.z=$mass_z --set width.z=$width_z --set mass.w=$mass_w
echo "# With the Z'"
"$amplgen" eval "$folder/drell_yan_zprime" "${points[@]}" --set mass.zp=$mass_z --set width.zp=$width_z \
  --set zp.left.u="$(coupling 0.5 2)" --set zp.right.u="$(coupling 0 2)" \
  --set zp.left.e="$(coupling -0.5 -3)" --set zp.right.e="$(coupling 0 -3)"
