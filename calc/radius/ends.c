#include "calc/radius/ends.h"
#include "calc/radius/fibres.h"

#define SCAN_STEPS 6

typedef struct {
    const tld_zero_map *map;
    int64_t exponent[TLD_MAX_DIM]; /* the spans that are chosen so far */
    double *steps;
} descent;

typedef struct {
    int64_t zeros;
    const tld_fibre *fibre;
} bound;

/* The fibres agree in the variables before j. Either end of a polynomial may lead, so two slices
 * allow only what the weaker of them does. That slice allows no more with any nearer partner, and
 * is dropped. A variable that takes the value 0 has only its upper end. */
static bound most_zeros(descent *d, const tld_fibre *first, const tld_fibre *end, int j)
{
    const tld_domain *domain = &d->map->view->domain;
    bool slides = !tld_domain_has_zero(domain, d->map->order[j]);
    if (j >= FLINT_MIN(domain->m, TLD_MAX_DIM) - 1) {
        d->exponent[j] = tld_fibre_top(end - 1) - (slides ? first->exponent[0] : 0);
        return (bound){tld_zero_map_at(d->map, d->exponent, d->steps), end - 1};
    }
    bound most = {0, end - 1};
    while (first < end && !tld_cancelled()) {
        const tld_fibre *low_end = first, *high_start = end;
        while (low_end < end && low_end->exponent[j + 1] == first->exponent[j + 1])
            low_end++;
        while (high_start > first && high_start[-1].exponent[j + 1] == end[-1].exponent[j + 1])
            high_start--;
        *d->steps += SCAN_STEPS * (double)(low_end - first + end - high_start);
        d->exponent[j] = end[-1].exponent[j + 1] - (slides ? first->exponent[j + 1] : 0);
        bound high = most_zeros(d, high_start, end, j + 1), low = high;
        if (slides && high.zeros > most.zeros && high_start > first)
            low = most_zeros(d, first, low_end, j + 1);
        bound weaker = low.zeros < high.zeros ? low : high;
        most = weaker.zeros > most.zeros ? weaker : most;
        if (low.zeros < high.zeros)
            first = low_end;
        else
            end = high_start;
    }
    return most;
}

int64_t tld_zeros_by_ends(size_t *limit, const tld_zero_map *map, const tld_fibre *fibres,
                          size_t count, double *steps)
{
    descent d = {.map = map};
    d.steps = steps;
    bound most = most_zeros(&d, fibres, fibres + count, 0);
    if (limit)
        *limit = (size_t)(most.fibre - fibres);
    return most.zeros;
}

void tld_ends_image(tld_image *image, const int *order, int m)
{
    *image = (tld_image){.m = m};
    for (int j = 0; j < m; j++)
        image->matrix[(j + 1) % m][order[j]] = 1;
}
