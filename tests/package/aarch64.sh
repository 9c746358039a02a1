#!/usr/bin/env bash
# Cross-builds for aarch64 and runs the tests under qemu-user. It adds an architecture to the system,
# so `scripts/test aarch64` runs it in a disposable one.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"

dpkg --add-architecture arm64
require_packages gcc-aarch64-linux-gnu qemu-user meson ninja-build jq gnuplot-nox fonts-dejavu-core \
    normaliz libcdd-tools lrslib palp \
    {pkgconf,libc6-dev,libflint-dev,libgmp-dev,libmpfr-dev,libgsl-dev,libjansson-dev,libexpat1-dev,libcmocka-dev,libcdd-dev}:arm64
cat >aarch64.ini <<END
[binaries]
c = 'aarch64-linux-gnu-gcc'
ar = 'aarch64-linux-gnu-ar'
strip = 'aarch64-linux-gnu-strip'
pkg-config = 'aarch64-linux-gnu-pkg-config'
exe_wrapper = 'qemu-aarch64'
[host_machine]
system = 'linux'
cpu_family = 'aarch64'
cpu = 'aarch64'
endian = 'little'
END
configure build-aarch64 --cross-file aarch64.ini
run_suite build-aarch64 --no-suite script --timeout-multiplier 5

# Scripts start the program themselves, so they are given a wrapper. Those that have it start a copy
# of itself, or cap its memory, cannot run under emulation.
printf '#!/bin/sh\nexec qemu-aarch64 %s "$@"\n' "$PWD/build-aarch64/toricld" >emulated
chmod +x emulated
for script in tests/cli/test_commands.sh tests/paper/test_*.sh tests/read/test_{polytopes,words}.sh; do
    TORICLD_SOURCE=$PWD quietly bash "$script" emulated
    echo "$script passed"
done
