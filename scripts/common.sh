# shellcheck shell=bash
# What the scripts of the source tree share: where it is, and how to get a built program.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# meson uses ccache if that is installed. This lets builds in different folders share their objects.
export CCACHE_NOHASHDIR=1
# For the builds that test no computation, which thus compile the sources only once.
# shellcheck disable=SC2034
unoptimised=(-Doptimization=0 -Ddebug=true)

# Installs those of the named Debian packages that are missing. Elsewhere it leaves it to meson to
# say what is missing.
require_packages() {
    command -v dpkg-query >/dev/null || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        command -v sudo >/dev/null || {
            echo "As root, run: apt-get install ${missing[*]}" >&2
            return 1
        }
        as_root=(sudo)
    fi
    # Standard input and output belong to the command that the user asked for.
    {
        "${as_root[@]}" apt-get update -qq
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } </dev/null >&2
}

require_product_packages() {
    require_packages gcc libc6-dev meson ninja-build pkg-config libflint-dev libgmp-dev libmpfr-dev \
        libgsl-dev libjansson-dev libexpat1-dev gnuplot-nox fonts-dejavu-core parallel
}

# Runs a command and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        return 1
    }
}

# configure FOLDER [MESON OPTIONS]: sets up a build folder unless that has been done. A newer
# compiler has newer warnings, so they are errors only in CI.
configure() {
    [[ -f $1/build.ninja ]] || quietly meson setup "$1" "$root" ${CI:+--werror} "${@:2}"
}

# check_skips LOG: fails if a test was skipped, in whole or in part, that tests/skips.txt does not allow.
check_skips() {
    local occasions=always unlisted
    [[ -d ${TORICLD_DATA:-$root/../shared/data} ]] || occasions+='|no-data'
    [[ ${TORICLD_ALL_INSTALLED-} ]] || occasions+='|quick'
    unlisted=$(jq -r 'select(.result == "SKIP" or ((.stdout + .stderr) | test("SKIPPED|notice: skipped"))) |
            .name | sub(".* "; "")' "$1" |
        grep -vxFf <(awk -v allowed="^($occasions)\$" '$2 ~ allowed { print $1 }' "$root/tests/skips.txt") || true)
    [[ -z $unlisted ]] || {
        echo "Skipped, and not allowed by tests/skips.txt: ${unlisted//$'\n'/ }" >&2
        return 1
    }
}

# run_suite FOLDER [OPTIONS OF MESON TEST]
run_suite() {
    quietly ninja -C "$1" meson-test-prereq toricld
    meson test -C "$1" --print-errorlogs "${@:2}"
    grep -h '^notice:' "$1"/meson-logs/testlog.txt | sort -u || true
    jq -rs 'def count(results): map(select(.result | IN(results))) | length;
            "\(count("OK")) passed, \(length - count("OK", "SKIP")) failed, \(count("SKIP")) skipped"' \
        "$1"/meson-logs/testlog.json
    [[ ! ${CI-} ]] || check_skips "$1"/meson-logs/testlog.json
}

# Brings build/toricld up to date. The commands of one pipeline take turns at the lock.
build_program() {
    mkdir -p "$root/build"
    (
        flock 9
        require_product_packages
        [[ -x $root/build/toricld ]] || echo "Building toricld" >&2
        configure "$root/build"
        quietly ninja -C "$root/build" toricld
    ) 9>"$root/build/.lock"
}

require_python_packages() {
    require_packages gcc pkg-config libflint-dev libgsl-dev libjansson-dev libexpat1-dev python3-dev python3-venv \
        python3-mesonpy python3-cffi patchelf
}

# Brings the Python package in build-python/site up to date, for Debian's Python.
build_package() {
    local site=$root/build-python/site
    require_python_packages
    PATH=/usr/bin:$PATH configure "$root/build-python" -Dpython=true --prefix "$site" -Dpython.{plat,pure}libdir="$site"
    quietly meson install -C "$root/build-python"
}

# in_package ARGUMENTS OF PYTHON
in_package() { PYTHONPATH=$root/build-python/site PYTHONDONTWRITEBYTECODE=1 /usr/bin/python3 "$@"; }

# published FILE: q, the distance and the exponents of each code in that file of reference values.
published() {
    local file=${TORICLD_DATA:-$root/../shared/data}/$1
    [[ -f $file ]] || echo "notice: skipped, because $file is absent" >&2
    [[ ! -f $file ]] || awk -F'\t' '!/^#/ && seen++ { print $(NF-4), $(NF-1), $NF }' "$file"
}
