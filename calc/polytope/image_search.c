/* A search for upright images of a polytope. It is a heuristic: any image is sound, and a better
 * one only raises a radius. The rows of the matrix are first made short in the norm "width of P",
 * as in Gauss's lattice reduction; then the neighbours of the best matrices are explored. */
#include <stdlib.h>
#include <string.h>

#include <flint/ulong_extras.h>

#include "base/fail.h"
#include "calc/polytope/best_first.h"
#include "calc/polytope/polytope.h"

#define EXPANSIONS 16
#define MAX_CANDIDATES 4096
/* A round takes about m^4 products for each vertex. */
#define MAX_SEARCH_WORK 4000000

/* The width of the points along `row`, and their least value there. */
static int64_t width(int64_t *least, const tld_points *points, const int64_t *row)
{
    int64_t low = INT64_MAX, high = INT64_MIN;
    for (size_t i = 0; i < points->count; i++) {
        int64_t value = 0;
        for (int j = 0; j < points->m; j++)
            value += row[j] * points->coords[i * points->m + j];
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
    int64_t least, best = width(&least, &P->vertices, image->matrix[i]), before = best;
    for (tld_image next = *image; add_row(&next, i, j, step); step *= 2) {
        int64_t narrower = width(&least, &P->vertices, next.matrix[i]);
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

static void consider(tld_best_first *s, tld_image image)
{
    for (int j = 0; j < image.m; j++) {
        int64_t least;
        if (width(&least, s->points, image.matrix[j]) > TLD_MAX_COORDINATE && s->count > 0)
            return;
        image.shift[j] = -least;
    }
    tld_best_first_offer(s, &image);
}

static void expand(tld_best_first *s, const tld_image *image)
{
    for (int i = 0; i < image->m; i++) {
        tld_image next = *image;
        for (int c = 0; c < image->m; c++)
            next.matrix[i][c] = -image->matrix[i][c];
        consider(s, next);
        for (int j = 0; j < image->m; j++) {
            next = *image;
            memcpy(next.matrix[i], image->matrix[j], sizeof next.matrix[i]);
            memcpy(next.matrix[j], image->matrix[i], sizeof next.matrix[j]);
            consider(s, next);
            for (int factor = -1; factor <= 1 && i != j; factor += 2) {
                next = *image;
                if (add_row(&next, i, j, factor))
                    consider(s, next);
            }
        }
    }
}

tld_status tld_polytope_images(tld_image *images, size_t *count, const tld_polytope *P,
                               const int *order, tld_error *err)
{
    tld_best_first s = {.points = &P->vertices,
                        .found = malloc(MAX_CANDIDATES * sizeof *s.found),
                        .room = MAX_CANDIDATES,
                        .expand = expand};
    if (!s.found)
        return TLD_FAIL_MEMORY(err);
    tld_image start = {.m = P->m};
    for (int j = 0; j < P->m; j++)
        start.matrix[j][order[j]] = 1;
    /* Fewer rounds for a polytope with very many vertices. */
    size_t rounds = FLINT_MIN(EXPANSIONS, MAX_SEARCH_WORK / (P->vertices.count * n_pow(P->m, 4)));
    consider(&s, start);
    reduce(&start, P);
    consider(&s, start);
    tld_best_first_run(&s, 1, rounds);

    /* Each image costs a whole plan, so only those within a quarter of the best score are kept. */
    size_t most = P->m <= 3 ? TLD_MAX_IMAGES : 3;
    int64_t best = s.found[0].score;
    images[0] = s.found[0].image;
    for (*count = 1; *count < most && *count < s.count; ++*count) {
        tld_best_first_select(&s, *count);
        best = FLINT_MIN(best, s.found[*count].score);
        if (s.found[*count].score > best + best / 4)
            break;
        images[*count] = s.found[*count].image;
    }
    free(s.found);
    return TLD_OK;
}
