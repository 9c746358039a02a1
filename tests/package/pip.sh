#!/usr/bin/env bash
# Installs the Python package as docs/python.md says: from a source archive, from a wheel and from a git URL. Then it
# deletes the sources and runs the manual's examples on each.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"

require_python_packages
require_packages git python3-build ccache
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export PATH=/usr/bin:$PATH PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1

# This tree need not be a repository itself.
git init -q -b main checkout
git -C checkout --work-tree "$root" add --all
git -C checkout -c user.name=toricld -c user.email= commit -qm Sources
git -C checkout reset -q --hard
sed -n '/^## SageMath/q; s/^```.*//; p' checkout/docs/python.md >manual.txt

# Unoptimised, because only the packaging is under test.
quickly=(--no-build-isolation --config-settings setup-args=-Doptimization=0)
quietly python3 -m build --sdist --no-isolation --skip-dependency-check --outdir . checkout
quietly python3 -m venv --system-site-packages env
quietly env/bin/pip wheel --no-deps "${quickly[@]}" toricld-*.tar.gz
quietly env/bin/pip install --no-deps --target archive "${quickly[@]}" toricld-*.tar.gz
quietly env/bin/pip install --no-deps --target url "${quickly[@]}" "git+file://$scratch/checkout"
quietly env/bin/pip install toricld-*.whl
python3 -m zipfile --list toricld-*.whl >contents
grep -q 'dist-info/.*LICENSE' contents
rm -rf checkout toricld-*
env/bin/python -c 'import toricld; print(toricld.Code(8, toricld.simplex(2, 1)).certify().json)' |
    env/bin/toricld-verify - | grep -q ^Proved

for place in archive url ''; do
    PYTHONPATH=$place env/bin/python -m doctest manual.txt
    PYTHONPATH=$place env/bin/python -c 'import toricld; print(toricld.__file__)' | grep -q "^$scratch/${place:-env}/"
    echo "The package from the ${place:-wheel} works"
done
