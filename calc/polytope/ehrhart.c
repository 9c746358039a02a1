/* The Ehrhart polynomial and what follows from it. */
#include "base/fail.h"
#include "calc/polytope/polytope.h"

void tld_ehrhart_init(tld_ehrhart *ehrhart)
{
    fmpq_init(ehrhart->volume);
    fmpq_poly_init(ehrhart->polynomial);
    fmpq_poly_init(ehrhart->pyramid);
    fmpz_poly_init(ehrhart->h_star);
}

void tld_ehrhart_clear(tld_ehrhart *ehrhart)
{
    fmpq_clear(ehrhart->volume);
    fmpq_poly_clear(ehrhart->polynomial);
    fmpq_poly_clear(ehrhart->pyramid);
    fmpz_poly_clear(ehrhart->h_star);
}

/* h*(z) = (1 - z)^(d + 1) sum_k L(k) z^k, which has degree at most d. */
static void h_star(fmpz_poly_t h, const fmpq_poly_t L, int d)
{
    fmpz_t k;
    fmpq_t value;
    fmpz_poly_t factor;
    fmpz_init(k);
    fmpq_init(value);
    fmpz_poly_init(factor);
    fmpz_poly_zero(h);
    for (int i = 0; i <= d; i++) {
        fmpz_set_si(k, i);
        fmpq_poly_evaluate_fmpz(value, L, k);
        fmpz_poly_set_coeff_fmpz(h, i, fmpq_numref(value));
    }
    fmpz_poly_set_coeff_si(factor, 0, 1);
    fmpz_poly_set_coeff_si(factor, 1, -1);
    fmpz_poly_pow(factor, factor, d + 1);
    fmpz_poly_mullow(h, h, factor, d + 1);
    fmpz_poly_clear(factor);
    fmpq_clear(value);
    fmpz_clear(k);
}

tld_status tld_ehrhart_compute(tld_ehrhart *ehrhart, const tld_polytope *P, tld_error *err)
{
    const fmpq zero = {0, 1};
    tld_counter counter;
    tld_counter_init(&counter, P);
    tld_status status = tld_counter_layers(NULL, 0, NULL, &counter, &zero, NULL, err);
    if (status == TLD_OK) {
        fmpq_poly_swap(ehrhart->polynomial, counter.layer);
        fmpq_poly_swap(ehrhart->pyramid, counter.pyramid);
        fmpq_poly_get_coeff_fmpq(ehrhart->volume, ehrhart->polynomial, P->dimension);
        h_star(ehrhart->h_star, ehrhart->polynomial, P->dimension);
    }
    tld_counter_clear(&counter);
    return tld_unless_cancelled(status, err);
}
