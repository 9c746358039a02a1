#!/usr/bin/env bash
# SageMath, where it is installed, loads an exported code and prints a codeword that is read back.
# shellcheck source=tests/support/support.sh
source "$(dirname "$0")/../support/support.sh"
use_program sage

codes=('--q 7' '--q 9 --order gap' '--q 16 --modulus x^4+x^3+x^2+x+1')
for i in "${!codes[@]}"; do
    read -ra code <<<"${codes[i]} --monomials 0,0;1,0;0,1"
    toricld export "${code[@]}" --to sage
    echo "print(vector(F, [1, 0, element(3)]) * G, file=open('word$i', 'w'), flush=True)"
done >codes.sage
HOME=$scratch sage codes.sage
for i in "${!codes[@]}"; do
    read -ra code <<<"${codes[i]} --monomials 0,0;1,0;0,1"
    assert_field '.list[0] | [.distance, .coefficients] | tojson' '[0,[1,0,3]]' decode "${code[@]}" "word$i"
done
