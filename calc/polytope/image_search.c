/* A search for upright images of a polytope. It is a heuristic: any image is sound, and a better
 * one only raises a radius. The rows of the matrix are first made short in the norm "width of P",
 * as in Gauss's lattice reduction; then the neighbours of the best matrices are explored. */
#include <stdlib.h>
#include <string.h>

#include <flint/ulong_extras.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"
#include "calc/polytope/polytope.h"

#define EXPANSIONS 16
#define MAX_CANDIDATES 4096
/* A round takes about m^4 products for each vertex. */
#define MAX_SEARCH_WORK 4000000

typedef struct {
    tld_image image;
    int64_t score;      /* the degree plus the sum of the widths */
    uint64_t signature; /* of the set of mapped vertices, to tell repeats */
} candidate;

typedef struct {
    const tld_polytope *P;
    candidate *found;
    size_t count;
} search;

/* The width of P along `row`, and its least value there. */
static int64_t width(int64_t *least, const tld_polytope *P, const int64_t *row)
{
    int64_t low = INT64_MAX, high = INT64_MIN;
    for (size_t i = 0; i < P->vertices.count; i++) {
        int64_t value = 0;
        for (int j = 0; j < P->m; j++)
            value += row[j] * P->vertices.coords[i * P->m + j];
        low = FLINT_MIN(low, value);
        high = FLINT_MAX(high, value);
    }
    *least = low;
    return high - low;
}

/* Row i += factor * row j, unless an entry would pass the limit. */
static bool add_row(tld_image *image, int i, int j, int64_t factor)
{
    for (int c = 0; c < image->m; c++)
        if (llabs(image->matrix[i][c] + factor * image->matrix[j][c]) > TLD_MAX_IMAGE_ENTRY)
            return false;
    for (int c = 0; c < image->m; c++)
        image->matrix[i][c] += factor * image->matrix[j][c];
    return true;
}

/* Shortens row i by multiples of row j. The width is convex in the multiple, so doubling works. */
static bool shorten(tld_image *image, const tld_polytope *P, int i, int j, int64_t step)
{
    int64_t least, best = width(&least, P, image->matrix[i]), before = best;
    for (tld_image next = *image; add_row(&next, i, j, step); step *= 2) {
        int64_t narrower = width(&least, P, next.matrix[i]);
        if (narrower >= best)
            break;
        best = narrower;
        *image = next;
    }
    return best < before;
}

static void reduce(tld_image *image, const tld_polytope *P)
{
    bool progress = true;
    for (int round = 0; progress && round < 256; round++) {
        progress = false;
        for (int i = 0; i < P->m; i++)
            for (int j = 0; j < P->m; j++)
                progress |= i != j && (shorten(image, P, i, j, 1) || shorten(image, P, i, j, -1));
    }
}

static void consider(search *s, const tld_image *image)
{
    const tld_polytope *P = s->P;
    candidate c = {.image = *image};
    for (int j = 0; j < P->m; j++) {
        int64_t least, extent = width(&least, P, image->matrix[j]);
        if (extent > TLD_MAX_COORDINATE && s->count > 0)
            return;
        c.score += extent;
        c.image.shift[j] = -least;
    }
    int64_t degree = 0;
    for (size_t i = 0; i < P->vertices.count; i++) {
        int64_t mapped[TLD_MAX_DIM], sum = 0;
        uint64_t hash = 0;
        tld_image_apply(mapped, &c.image, P->vertices.coords + i * P->m);
        for (int j = 0; j < P->m; j++) {
            sum += mapped[j];
            hash = tld_seed_derive(hash, mapped[j]);
        }
        degree = FLINT_MAX(degree, sum);
        c.signature += hash;
    }
    c.score += degree;
    for (size_t i = 0; i < s->count; i++)
        if (s->found[i].signature == c.signature)
            return;
    if (s->count < MAX_CANDIDATES)
        s->found[s->count++] = c;
}

static void expand(search *s, const tld_image *image)
{
    for (int i = 0; i < image->m; i++) {
        tld_image next = *image;
        for (int c = 0; c < image->m; c++)
            next.matrix[i][c] = -image->matrix[i][c];
        consider(s, &next);
        for (int j = 0; j < image->m; j++) {
            next = *image;
            memcpy(next.matrix[i], image->matrix[j], sizeof next.matrix[i]);
            memcpy(next.matrix[j], image->matrix[i], sizeof next.matrix[j]);
            consider(s, &next);
            for (int factor = -1; factor <= 1 && i != j; factor += 2) {
                next = *image;
                if (add_row(&next, i, j, factor))
                    consider(s, &next);
            }
        }
    }
}

/* Moves the best candidate from position `first` on to that position. */
static void select_best(search *s, size_t first)
{
    size_t best = first;
    for (size_t i = first; i < s->count; i++)
        best = s->found[i].score < s->found[best].score ? i : best;
    candidate chosen = s->found[best];
    s->found[best] = s->found[first];
    s->found[first] = chosen;
}

tld_status tld_polytope_images(tld_image *images, size_t *count, const tld_polytope *P,
                               const int *order, tld_error *err)
{
    search s = {P, malloc(MAX_CANDIDATES * sizeof(candidate)), 0};
    if (!s.found)
        return TLD_FAIL_MEMORY(err);
    tld_image start = {.m = P->m};
    for (int j = 0; j < P->m; j++)
        start.matrix[j][order[j]] = 1;
    /* Fewer rounds for a polytope with very many vertices. */
    size_t rounds = FLINT_MIN(EXPANSIONS, MAX_SEARCH_WORK / (P->vertices.count * n_pow(P->m, 4)));
    consider(&s, &start);
    reduce(&start, P);
    consider(&s, &start);
    for (size_t i = 0; i < s.count && i < rounds; i++) {
        if (i > 0)
            select_best(&s, i);
        start = s.found[i].image;
        expand(&s, &start);
    }

    /* Each image costs a whole plan, so only those within a quarter of the best score are kept. */
    size_t most = P->m <= 3 ? TLD_MAX_IMAGES : 3;
    int64_t best = s.found[0].score;
    images[0] = s.found[0].image;
    for (*count = 1; *count < most && *count < s.count; ++*count) {
        select_best(&s, *count);
        best = FLINT_MIN(best, s.found[*count].score);
        if (s.found[*count].score > best + best / 4)
            break;
        images[*count] = s.found[*count].image;
    }
    free(s.found);
    return TLD_OK;
}
