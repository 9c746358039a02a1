#!/usr/bin/env bash
# The checks of the script tests fail when they should.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"

# shellcheck disable=SC2016
for check in 'assert_equal "$(toricld none)" "$(toricld none)"' 'cmp <(toricld none) <(toricld none)' \
    'assert_equal "$(toricld none | wc -l)" 0' 'assert_field "[] | all" true ehrhart --polytope 0' \
    'assert_field .points "" none'; do
    if bash -c "source '$TORICLD_SOURCE/tests/support/support.sh' && : ; $check" - "$program" 2>log; then
        fail "this passed: $check"
    fi
    assert_contains "$(<log)" FAILED
done
