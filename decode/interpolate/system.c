#include "decode/interpolate/system.h"

#include <stdlib.h>

#include "base/memory.h"
#include "decode/field/polynomial/series.h"

double tld_derivative_count(int m, int r)
{
    double count = 1; /* each step gives a binomial coefficient, so it is exact below 2^53 */
    for (int j = 1; j <= m + 1; j++)
        count = count * (r - 1 + j) / j;
    return count;
}

/* Lists the ways to share `total` among variables j..m. */
static tld_derivative *share(tld_derivative *next, tld_derivative partial, int j, int m, int total)
{
    partial.order[j] = total;
    if (j == m) {
        *next = partial;
        return next + 1;
    }
    for (; partial.order[j] >= 0; partial.order[j]--)
        next = share(next, partial, j + 1, m, total - partial.order[j]);
    return next;
}

tld_derivative *tld_derivatives(int m, int r)
{
    tld_derivative *all = tld_allocate((size_t)tld_derivative_count(m, r), sizeof *all),
                   *next = all;
    for (int e = 0; all && e < r; e++)
        for (int rest = 0; e + rest < r; rest++)
            next = share(next, (tld_derivative){{e}}, 1, m, rest);
    return all;
}

/* By Lucas's theorem, digit by digit. */
static tld_elem binomial(const tld_field *field, uint64_t top, uint64_t bottom)
{
    ulong above = 1, below = 1;
    for (; bottom > 0 && above != 0; top /= field->p, bottom /= field->p)
        for (ulong i = 0, digit = top % field->p; i < bottom % field->p && above != 0; i++) {
            above = nmod_mul(above, digit - i, field->mod);
            below = nmod_mul(below, i + 1, field->mod);
        }
    return (tld_elem)(below == 1 ? above : nmod_div(above, below, field->mod));
}

tld_elem tld_hasse(const tld_field *field, tld_elem x, int64_t exponent, int order)
{
    if (order > exponent)
        return 0;
    return tld_field_mul(field, binomial(field, exponent, order),
                         tld_field_pow(field, x, exponent - order));
}

void tld_times_monomial(tld_elem *terms, const tld_system *system, size_t point,
                        const int64_t *exponent)
{
    size_t m = system->support->m, r = system->r;
    for (size_t j = 0; j < m; j++)
        for (int64_t e = 0; e < exponent[j]; e++)
            tld_series_multiply_short(system->field, terms, system->series + (point * m + j) * r,
                                      r);
}

void tld_random_nonzero(tld_elem *values, size_t count, const tld_field *field, gsl_rng *rng)
{
    for (tld_elem any = 0; any == 0;)
        for (size_t i = 0; i < count; i++)
            any |= values[i] = tld_random_below(rng, field->q);
}
