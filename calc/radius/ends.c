#include "calc/radius/ends.h"

#define FIBRE_STEPS 6

typedef struct {
    const tld_zero_map *map;
    int64_t exponent[TLD_MAX_DIM]; /* the spans that are chosen so far */
    double *steps;
} descent;

/* The fibres agree in the variables before j. Either end of a polynomial may lead, so two slices
 * allow only what the weaker of them does. That slice allows no more with any nearer partner, and
 * is dropped. A variable that takes the value 0 has only its upper end. */
static int64_t most_zeros(descent *d, const tld_fibre *first, const tld_fibre *end, int j)
{
    const tld_domain *domain = &d->map->view->domain;
    bool slides = !tld_domain_has_zero(domain, d->map->order[j]);
    if (j >= FLINT_MIN(domain->m, TLD_MAX_DIM) - 1) {
        d->exponent[j] =
            end[-1].exponent[0] + (int64_t)end[-1].length - 1 - (slides ? first->exponent[0] : 0);
        return tld_zero_map_at(d->map, d->exponent, d->steps);
    }
    int64_t most = 0;
    while (first < end && !tld_cancelled()) {
        const tld_fibre *low_end = first, *high_start = end;
        while (low_end < end && low_end->exponent[j + 1] == first->exponent[j + 1])
            low_end++;
        while (high_start > first && high_start[-1].exponent[j + 1] == end[-1].exponent[j + 1])
            high_start--;
        *d->steps += FIBRE_STEPS * (double)(low_end - first + end - high_start);
        d->exponent[j] = end[-1].exponent[j + 1] - (slides ? first->exponent[j + 1] : 0);
        int64_t high = most_zeros(d, high_start, end, j + 1), low = high;
        if (slides && high > most && high_start > first)
            low = most_zeros(d, first, low_end, j + 1);
        most = FLINT_MAX(most, FLINT_MIN(low, high));
        if (low < high)
            first = low_end;
        else
            end = high_start;
    }
    return most;
}

int64_t tld_zeros_by_ends(const tld_zero_map *map, const tld_fibre *fibres, size_t count,
                          double *steps)
{
    descent d = {.map = map};
    d.steps = steps;
    return most_zeros(&d, fibres, fibres + count, 0);
}
