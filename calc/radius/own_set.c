/* A user's index set, before it meets a code. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "calc/radius/own.h"

/* The solver reaches the start of a fibre by one product for each unit of an exponent. */
#define MOST_EXPONENT (1 << 24)
#define MOST_FIBRES (1 << 23)
#define MOST_MONOMIALS (UINT64_C(1) << 40)

void tld_own_set_free(tld_own_set *set)
{
    if (set)
        tld_index_set_clear(&set->fibres);
    free(set);
}

tld_status tld_own_set_finish(tld_own_set *set, tld_error *err)
{
    tld_index_set *I = &set->fibres;
    for (const tld_fibre *f = I->fibres; I->count > 0 && f < I->fibres + I->count; f++) {
        bool fits = f->power <= MOST_EXPONENT;
        for (int j = 0; j < I->m; j++)
            fits &= f->exponent[j] >= -MOST_EXPONENT && f->exponent[j] <= MOST_EXPONENT;
        if (f->power < 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "the power of Y, which comes last, cannot be negative");
        if (!fits)
            return TLD_FAIL(err, TLD_ERROR_LIMIT,
                            "an exponent of the index set is past the limit of 2^24");
    }
    if (I->count == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the index set is empty");
    tld_fibres_tidy(I);
    return I->size <= MOST_MONOMIALS
               ? tld_poll(err)
               : TLD_FAIL(err, TLD_ERROR_LIMIT,
                          "the index set is past the limit of 2^40 monomials");
}

/* The point has the power of Y last. */
static tld_status add_run(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    tld_index_set *I = context;
    tld_fibre fibre = {.power = first[I->m], .length = (size_t)length};
    memcpy(fibre.exponent, first, I->m * sizeof *first);
    if (I->count == MOST_FIBRES)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the index set is past the limit of 2^23 fibres");
    return tld_fibres_push(I, &fibre) ? TLD_OK : TLD_FAIL_MEMORY(err);
}

static tld_status make(tld_own_set **set, const tld_points *points, const tld_polytope *P,
                       tld_error *err)
{
    int m = (P ? P->m : points ? points->m : 0) - 1;
    if (m < 1 || m > TLD_MAX_DIM)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "a monomial of an index set has an exponent for each variable, and then "
                        "the power of Y");
    tld_own_set *made = tld_allocate(1, sizeof *made);
    if (!made)
        return TLD_FAIL_MEMORY(err);
    made->fibres.m = m;
    int64_t work = TLD_MAX_COUNT_WORK;
    tld_status status = P ? tld_region_walk(&(tld_region){.P = P, .lambda = &(fmpq){1, 1}}, add_run,
                                            &made->fibres, &work, err)
                          : TLD_OK;
    for (size_t i = 0; status == TLD_OK && !P && i < points->count; i++) {
        const int64_t *point = points->coords + i * points->m;
        status = point[0] == INT64_MAX
                     ? TLD_FAIL(err, TLD_ERROR_LIMIT, "an exponent of the index set is too large")
                     : add_run(&made->fibres, point, 1, err);
    }
    if (status == TLD_OK)
        status = tld_own_set_finish(made, err);
    if (status == TLD_OK)
        *set = made;
    else
        tld_own_set_free(made);
    return status;
}

tld_status tld_own_set_new(tld_own_set **set, const tld_points *monomials, tld_error *err)
{
    return make(set, monomials, NULL, err);
}

tld_status tld_own_set_of_polytope(tld_own_set **set, const tld_polytope *P, tld_error *err)
{
    return make(set, NULL, P, err);
}
