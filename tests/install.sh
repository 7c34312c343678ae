#!/usr/bin/env bash
# Makes the Debian package from a finished build, and runs the main job from it outside the checkout:
# `tests/install.sh [--system] [BUILD]`. It unpacks the package into a temporary folder; with --system it installs it,
# and removes it at the end.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
system=false
[[ ${1:-} == --system ]] && system=true && shift
build=$(cd "${1:-$root/build}" && pwd)
as_root=(env DEBIAN_FRONTEND=noninteractive)
((EUID == 0)) || as_root=(sudo "${as_root[@]}")
if $system && dpkg-query -W -f '${db:Status-Status}\n' amplgen amplgen-runtime 2>/dev/null | grep -x installed; then
  echo "amplgen is installed already, and this test would remove it" >&2
  exit 2
fi

work=$(mktemp -d)
installed=false
trap 'if $installed; then "${as_root[@]}" dpkg --purge amplgen; fi; rm -rf "$work"' EXIT
cd "$work"
step() { printf '\n== %s\n' "$1"; }
born_of() { "$@" | awk 'tolower($1) == "born" { printf "%.9e\n", $2 }'; }
same() { [[ -n $1 && $1 == "$2" ]] || { echo "'$1' is not '$2'" >&2; exit 1; }; echo "born $1"; }

step "The package"
cpack --config "$build/CPackConfig.cmake" -B package
package=$(echo "$work"/package/amplgen_*.deb)
dpkg-deb --field "$package" Package Version Depends
if $system; then
  installed=true
  "${as_root[@]}" apt-get -q install -y --no-install-recommends "$package"
  prefix=/usr
else
  dpkg-deb --extract "$package" unpacked
  prefix=$work/unpacked/usr
  PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name amplgen.pc)")
  export PKG_CONFIG_PATH CMAKE_PREFIX_PATH=$prefix LD_LIBRARY_PATH=${PKG_CONFIG_PATH%/*}
fi
amplgen=$prefix/bin/amplgen
examples=$prefix/share/doc/amplgen/examples

step "From a card to a checked library, called from C++"
"$amplgen" "$examples/uubar_4b.card"
"$amplgen" check uubar_4b
if grep -rlF -e "$root" -e "$build" uubar_4b || ldd "$amplgen" | grep -F "$build"; then
  echo "The above depends on the checkout" >&2
  exit 1
fi
read -ra flags < <(PKG_CONFIG_PATH=$work/uubar_4b/lib/pkgconfig pkg-config --cflags --libs uubar_4b)
c++ -std=c++20 "$examples/01_first_call.cpp" -o first_call "${flags[@]}"
same "$(born_of ./first_call)" 2.522686680e-09 # Recola 1.5.1

step "A moved directory, rebuilt by CMake alone"
"$amplgen" "$examples/uubar_ddbar.card" -o first_place --no-compile
mv first_place moved
cmake -S moved -B moved/build -G Ninja --log-level=WARNING
cmake --build moved/build
"$amplgen" check moved
if ldd moved/lib/libuubar_ddbar.so | grep -e ginac -e libcln; then exit 1; fi

step "C, Fortran and Python"
closed_form=$(awk 'BEGIN { printf "%.9e", 4 / 9 * (4 * atan2(0, -1) * 0.118) ^ 2 * 0.68 }')
read -ra flags < <(PKG_CONFIG_PATH=$work/moved/lib/pkgconfig pkg-config --cflags --libs uubar_ddbar)
cc "$examples/05_from_c.c" -o from_c "${flags[@]}"
same "$(born_of ./from_c)" "$closed_form"
gfortran "$(pkg-config --variable=fortran_module amplgen)" "$examples/08_from_fortran.f90" -o from_fortran "${flags[@]}"
same "$(born_of ./from_fortran)" "$closed_form"
python3 -m venv venv
venv/bin/pip install --quiet --no-compile "$prefix/share/amplgen/python"
ls venv/lib/*/site-packages/amplgen/py.typed
closed_form=$(awk 'BEGIN { printf "%.9e", 389.3793721 * 8 * atan2(0, -1) * 0.118 ^ 2 / 27 }')
same "$(born_of venv/bin/python "$examples/09_from_python.py" moved)" "$closed_form"

step "Passed"
