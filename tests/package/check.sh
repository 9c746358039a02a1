#!/usr/bin/env bash
# Installs the last commit from a `meson dist` archive and from a clone, deletes the sources, and
# uses what was installed: the commands that need data files, the manual, and the docs' C example.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Unoptimised, because only the packaging is under test.
install_from() {
    quietly meson setup "$1/build" "$1" --prefix "$2" --libdir lib "${unoptimised[@]}" ${CI:+--werror}
    quietly meson install -C "$1/build"
}

use_commands() {
    local toricld=$1/bin/toricld code=(--q 8 --polytope 'simplex:2,1' --r '1,2')
    quietly "$toricld" explore "${code[@]}" --out explored
    quietly "$toricld" sweep "${code[@]}" --trials 1 --out swept
    quietly "$toricld" plot predicted-achieved swept
    "$toricld" certify "${code[@]:0:4}" --format json | "$1/bin/toricld-verify" - >/dev/null
    test -s explored/predicted-achieved.pdf
    test -s swept/predicted-achieved.png
}

use_manual() {
    MANWIDTH=100 man --warnings -l "$1/share/man/man1/toricld.1" >manual 2>warnings
    grep -q 'sweep' manual
    test ! -s warnings
    bash -c 'source "$1" && complete -p toricld' - "$1/share/bash-completion/completions/toricld.bash" \
        >/dev/null
}

# block LANGUAGE: the fenced block of that language in the library's page.
block() {
    awk -v fence='```'"$1" '$0 == "```" { inside = 0 } inside; $0 == fence { inside = 1 }' \
        "$root/docs/library.md"
}

use_library() {
    local flags
    block c >example.c
    flags=$(PKG_CONFIG_PATH=$1/lib/pkgconfig pkg-config --cflags --libs toricld)
    eval "cc -std=c11 -Wall -Wextra -Werror example.c $flags -o example"
    LD_LIBRARY_PATH=$1/lib ./example | diff - <(block text)
}

# The library exports just the functions that its headers declare, and C++ can call them all.
use_symbols() {
    nm -D --defined-only --format=just-symbols "$1/lib/libtoricld.so" | sort >exported
    cat "$1"/include/toricld/{,superseded/}*.h | grep -E '^[a-z]' | grep -v '^typedef' | grep -oP '\btld_\w+(?=\()' |
        sort | diff - exported
    {
        for header in "$1"/include/toricld/*.h; do echo "#include <toricld/${header##*/}>"; done
        echo 'void (*all[])() = {'
        sed 's/.*/reinterpret_cast<void (*)()>(&),/' exported
        echo '}; int main() { return all[0] == nullptr; }'
    } >all.cpp
    eval "c++ -Wall -Wextra -Wpedantic -Werror all.cpp -o all" \
        "$(PKG_CONFIG_PATH=$1/lib/pkgconfig pkg-config --cflags --libs toricld)"
    LD_LIBRARY_PATH=$1/lib ./all
}

git clone -q "file://$root" clone 2>/dev/null
install_from clone "$scratch/from clone"
quietly meson dist -C clone/build --no-tests
tar -xf clone/build/meson-dist/toricld-*.tar.xz
install_from toricld-* "$scratch/from archive"
rm -rf clone toricld-*

for prefix in "$scratch/from clone" "$scratch/from archive"; do
    cd "$(mktemp -d -p "$scratch")"
    use_commands "$prefix"
    use_manual "$prefix"
    use_library "$prefix"
    use_symbols "$prefix"
    echo "The installation ${prefix##*/} works"
done
