#!/usr/bin/env bash
# Installs the Debian packages that are missing, and configures build/. The arguments name further packages.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

packages=(g++ cmake ninja-build pkg-config time libboost-program-options-dev libcln-dev libeigen3-dev libfmt-dev
  libginac-dev libgmock-dev libgtest-dev libqd-dev nlohmann-json3-dev gfortran python3-venv
  libfastjet-dev libhepmc3-dev libopenmpi-dev openmpi-bin libyaml-cpp-dev zlib1g-dev "$@")

if command -v dpkg-query >/dev/null; then
  missing=()
  for package in "${packages[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Abbrev}' "$package" 2>/dev/null) == *ii* ]] || missing+=("$package")
  done
  if ((${#missing[@]} > 0)); then
    echo "Installing ${missing[*]}" >&2
    apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q)
    ((EUID == 0)) || apt=(sudo "${apt[@]}")
    "${apt[@]}" update || echo "Going on with the package lists that are at hand" >&2
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}"
  fi
else
  echo "This is not Debian or Ubuntu. Install the equivalents of: ${packages[*]}" >&2
fi

# A unity build is the quickest from scratch. A build tree that exists keeps its settings.
if [[ ! -f $root/build/CMakeCache.txt ]]; then
  (cd "$root" && cmake --preset release -DCMAKE_UNITY_BUILD=ON)
else
  cmake -S "$root" -B "$root/build" --log-level=WARNING
fi
