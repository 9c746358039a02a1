/* How the levels of several directions meet on the torus. */
#include "calc/radius/binomials.h"

#include <flint/ulong_extras.h>

/* The sums of two progressions are counted by a trapezium, and the third sheaf takes its top. */
tld_wide tld_left_by_three(const int64_t left[3], int64_t s)
{
    tld_wide least = FLINT_MIN(left[0], FLINT_MIN(left[1], left[2]));
    tld_wide sum = FLINT_MAX(0, left[0] + left[1] + left[2] - s);
    return 2 * least > sum ? sum * sum / 4 : least * (sum - least);
}

static void init_columns(fmpz_mat_t V, const tld_binomials *product, int count, int m)
{
    fmpz_mat_init(V, m, count);
    for (int i = 0; i < m * count; i++)
        fmpz_set_si(fmpz_mat_entry(V, i % m, i / m), product->sheaves[i / m].direction.v[i % m]);
}

bool tld_directions_relation(uint64_t *relation, const tld_binomials *product, int count, int m,
                             uint64_t s)
{
    fmpz_mat_t V, kernel;
    fmpz first[TLD_MAX_SHEAVES] = {0};
    init_columns(V, product, count, m);
    fmpz_mat_init(kernel, count, count);
    bool exists = fmpz_mat_nullspace(kernel, V) > 0;
    for (int i = 0; exists && i < count; i++)
        fmpz_swap(first + i, fmpz_mat_entry(kernel, i, 0));
    if (exists)
        tld_make_primitive(first, count);
    for (int i = 0; i < count; i++) {
        relation[i] = fmpz_fdiv_ui(first + i, s);
        fmpz_clear(first + i);
    }
    fmpz_mat_clear(V);
    fmpz_mat_clear(kernel);
    return exists;
}

bool tld_directions_independent(const tld_binomials *product, int count, int m, uint64_t s)
{
    if (count == 0)
        return true;
    fmpz_mat_t V, S;
    init_columns(V, product, count, m);
    fmpz_mat_init(S, m, count);
    fmpz_mat_snf(S, V);
    bool independent = n_gcd(s, fmpz_fdiv_ui(fmpz_mat_entry(S, count - 1, count - 1), s)) == 1;
    fmpz_mat_clear(V);
    fmpz_mat_clear(S);
    return independent;
}
