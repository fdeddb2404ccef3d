#!/usr/bin/env bash
# Uses smdd as an outsider would, away from the checkout: installed, from its .deb, and through FetchContent.
# Usage: tests/package/run.sh BUILD_DIR. FetchContent takes the commit at HEAD.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$(cd "$1" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

build_project() { cmake -S "$1" -B "$1/build" -G Ninja "${@:2}" >/dev/null && cmake --build "$1/build"; }

echo "-- the installed program and package, moved after installing"
cmake --install "$build" --prefix "$scratch/first" >/dev/null
mv first prefix
prefix/bin/smdd verify
prefix/bin/smdd mutants >/dev/null
cp -r "$root/examples/check-library" "$root/examples/conjecture" .
build_project check-library -DCMAKE_PREFIX_PATH="$scratch/prefix"
check-library/build/check_library
build_project conjecture -DCMAKE_PREFIX_PATH="$scratch/prefix"
conjecture/build/conjecture

echo "-- the .deb"
cpack --config "$build/CPackConfig.cmake" -G DEB -B packages >/dev/null
dpkg-deb --field packages/smdd_*.deb Depends | grep libz3
dpkg-deb --extract packages/smdd_*.deb deb
deb/usr/bin/smdd verify claim7 >/dev/null
diff -r prefix/include deb/usr/include

echo "-- FetchContent"
mkdir fetched
cp -r "$root/examples/check-library" fetched
cat >fetched/CMakeLists.txt <<CMAKE
cmake_minimum_required(VERSION 3.22)
project(fetched LANGUAGES CXX)
include(FetchContent)
FetchContent_Declare(smdd GIT_REPOSITORY "file://$root" GIT_TAG $(git -C "$root" rev-parse HEAD))
FetchContent_MakeAvailable(smdd)
add_subdirectory(check-library)
CMAKE
build_project fetched | tail -n 1
fetched/build/check-library/check_library
