#include "calc/polytope/best_first.h"

#include "base/exact.h"
#include "base/random.h"

static int64_t coordinate(const tld_best_first *s, const tld_image *image, int i,
                          const int64_t *point)
{
    tld_wide sum = image->shift[i];
    for (int j = 0; j < image->m; j++)
        sum += (tld_wide)image->matrix[i][j] * point[j];
    return (int64_t)(s->modulus ? sum - tld_floor_divide(sum, s->modulus) * s->modulus : sum);
}

void tld_best_first_offer(tld_best_first *search, const tld_image *image)
{
    const tld_points *points = search->points;
    tld_candidate c = {.image = *image};
    int64_t widths[TLD_MAX_DIM] = {0};
    for (size_t i = 0; i < points->count; i++) {
        int64_t degree = 0;
        uint64_t hash = 0;
        for (int j = 0; j < points->m; j++) {
            int64_t x = coordinate(search, image, j, points->coords + i * points->m);
            widths[j] = FLINT_MAX(widths[j], x);
            degree += x;
            hash = tld_seed_derive(hash, x);
        }
        c.score = FLINT_MAX(c.score, degree);
        c.signature += hash;
    }
    for (int j = 0; j < points->m; j++)
        c.score += widths[j];
    for (size_t i = 0; i < search->count; i++)
        if (search->found[i].signature == c.signature)
            return;
    if (search->count < search->room)
        search->found[search->count++] = c;
}

void tld_best_first_select(tld_best_first *search, size_t first)
{
    size_t best = first;
    for (size_t i = first; i < search->count; i++)
        best = search->found[i].score < search->found[best].score ? i : best;
    tld_candidate chosen = search->found[best];
    search->found[best] = search->found[first];
    search->found[first] = chosen;
}

void tld_best_first_run(tld_best_first *search, size_t kept, size_t rounds)
{
    for (size_t i = 0; i < search->count && i < rounds; i++) {
        if (i >= kept)
            tld_best_first_select(search, i);
        search->expand(search, &search->found[i].image);
    }
}
