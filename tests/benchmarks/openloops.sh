#!/usr/bin/env bash
# Times a client that registers the channels of p p > t t~ j j one at a time with the stand-in for OpenLoops: with an
# empty store and an empty cache, and then again. It needs the build that tests/run.sh makes.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export AMPLGEN_STORE=$work/store AMPLGEN_CACHE=$work/cache

lib=$("$root/build/amplgen" openloops --prefix)/lib
cc "$root/tests/cli/openloops_client.c" -o "$work/client" -L"$lib" -lopenloops -Wl,-rpath,"$lib"

partons=(21 1 -1 2 -2 3 -3 4 -4 5 -5)
for a in "${partons[@]}"; do for b in "${partons[@]}"; do
  for ((i = 0; i < 11; ++i)); do for ((j = i; j < 11; ++j)); do
    # The net number of each flavour is one digit of a number in base 10.
    net=0
    for pdg in "$a" "$b" $((-partons[i])) $((-partons[j])); do
      ((${pdg#-} == 21)) || net=$((net + (pdg > 0 ? 1 : -1) * 10 ** ${pdg#-}))
    done
    ((net != 0)) || echo "register 11 $a $b -> 6 -6 ${partons[i]} ${partons[j]}"
  done; done
done; done >"$work/calls"

for turn in first second; do
  TIMEFORMAT="$turn time: %2R s"
  time "$work/client" <"$work/calls" >"$work/ids" 2>"$work/log"
  echo "$(grep -c '^= [1-9]' "$work/ids") of $(wc -l <"$work/calls") channels are registered"
done
