#include "calc/radius/fibres.h"

#include <stdlib.h>
#include <string.h>

#include "base/exact.h"
#include "base/memory.h"
#include "base/sort.h"
#include "base/work.h"

#define MOST_SIZE ((size_t)1 << 62)
/* To merge one fibre, and to sort one. */
#define MERGE_STEPS 25
#define SORT_STEPS 400

static int compare_lines(const tld_fibre *a, const tld_fibre *b)
{
    if (a->power != b->power)
        return a->power < b->power ? -1 : 1;
    for (int j = 1; j < TLD_MAX_DIM; j++)
        if (a->exponent[j] != b->exponent[j])
            return a->exponent[j] < b->exponent[j] ? -1 : 1;
    return 0;
}

static int compare(const void *left, const void *right)
{
    const tld_fibre *a = left, *b = right;
    int order = compare_lines(a, b);
    return order ? order : (a->exponent[0] > b->exponent[0]) - (a->exponent[0] < b->exponent[0]);
}

bool tld_fibre_precedes(const tld_fibre *a, const tld_fibre *b)
{
    int order = compare_lines(a, b);
    return order < 0 || (order == 0 && tld_fibre_top(a) + 1 < b->exponent[0]);
}

bool tld_fibres_push(tld_index_set *set, const tld_fibre *fibre)
{
    tld_fibre own = *fibre, *last = set->count ? &set->fibres[set->count - 1] : NULL;
    if (last && compare_lines(last, &own) == 0 && last->exponent[0] <= own.exponent[0] &&
        own.exponent[0] <= tld_fibre_top(last) + 1) {
        size_t more = (size_t)FLINT_MAX(0, tld_fibre_top(&own) - tld_fibre_top(last));
        last->length += more;
        set->size = FLINT_MIN(MOST_SIZE, set->size + more);
        return true;
    }
    tld_fibre *fibres = tld_reserve(set->fibres, &set->capacity, set->count + 1, sizeof *fibres);
    if (!fibres)
        return false;
    set->fibres = fibres;
    own.offset = set->size;
    fibres[set->count++] = own;
    set->size = FLINT_MIN(MOST_SIZE, set->size + own.length);
    return true;
}

bool tld_fibres_push_all(tld_index_set *set, const tld_fibre *fibres, size_t count)
{
    bool done = true;
    for (size_t i = 0; done && i < count; i++)
        done = tld_fibres_push(set, fibres + i);
    return done;
}

/* The fibres are pushed again in their own place, which needs no memory. */
bool tld_fibres_tidy(tld_index_set *set)
{
    size_t count = set->count;
    if (!tld_sort(set->fibres, count, sizeof *set->fibres, compare))
        return false;
    set->count = set->size = 0;
    return tld_fibres_push_all(set, set->fibres, count);
}

const tld_fibre *tld_fibres_find(const tld_index_set *set, int64_t power, const int64_t *exponent)
{
    tld_fibre wanted = {.power = power};
    memcpy(wanted.exponent, exponent, set->m * sizeof *exponent);
    size_t low = 0, high = set->count; /* ends at the first fibre that starts later */
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (compare(&set->fibres[middle], &wanted) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    const tld_fibre *f = low ? &set->fibres[low - 1] : NULL;
    return f && compare_lines(f, &wanted) == 0 && exponent[0] <= tld_fibre_top(f) ? f : NULL;
}

static tld_fibre moved(const tld_fibre *f, const tld_fibre *by)
{
    tld_fibre sum = {.length = f->length + by->length - 1};
    for (int j = 0; j < TLD_MAX_DIM; j++)
        sum.exponent[j] = f->exponent[j] + by->exponent[j];
    return sum;
}

/* Adds to `sum` some fibres plus one. Both sides are sorted, so one merge does it. */
static tld_status merge(tld_index_set *sum, tld_index_set *spare, const tld_fibre *fibres,
                        size_t count, const tld_fibre *by, int64_t *work, tld_error *err)
{
    if (!tld_spend(work, MERGE_STEPS * (double)(sum->count + count + 1)))
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the sums are past their budget of work");
    bool done = true;
    size_t at = 0;
    spare->count = spare->size = 0;
    for (size_t i = 0; done && i < count; i++) {
        tld_fibre next = moved(fibres + i, by);
        while (done && at < sum->count && compare(sum->fibres + at, &next) < 0)
            done = tld_fibres_push(spare, sum->fibres + at++);
        done = done && tld_fibres_push(spare, &next);
    }
    while (done && at < sum->count)
        done = tld_fibres_push(spare, sum->fibres + at++);
    tld_index_set held = *sum;
    *sum = *spare;
    *spare = held;
    return done ? TLD_OK : TLD_FAIL_MEMORY(err);
}

tld_status tld_fibres_add(tld_index_set *layer, const tld_index_set *steps,
                          const tld_fibre *further, size_t count, int64_t *work, tld_error *err)
{
    tld_index_set sum = {.m = layer->m}, spare = sum;
    tld_status status = merge(&sum, &spare, further, count, &(tld_fibre){.length = 1}, work, err);
    for (size_t i = 0; status == TLD_OK && i < steps->count && layer->count > 0; i++)
        status = merge(&sum, &spare, layer->fibres, layer->count, steps->fibres + i, work, err);
    free(layer->fibres);
    free(spare.fibres);
    *layer = sum;
    return status;
}

tld_status tld_fibres_map(tld_index_set *mapped, const tld_index_set *layer, const tld_image *image,
                          int64_t *work, tld_error *err)
{
    bool keeps_fibres = true;
    for (int i = 0; i < image->m; i++)
        keeps_fibres &= image->matrix[i][0] == (i == 0);
    if (!keeps_fibres && !tld_spend(work, SORT_STEPS * (double)layer->size))
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the image is past its budget of work");
    mapped->m = layer->m;
    for (const tld_fibre *f = layer->fibres; f < layer->fibres + layer->count; f++)
        for (size_t e = 0; e < (keeps_fibres ? 1 : f->length); e++) {
            tld_fibre own = {.length = keeps_fibres ? f->length : 1};
            for (int i = 0; i < image->m; i++) {
                tld_wide sum = (tld_wide)image->matrix[i][0] * (int64_t)e;
                for (int j = 0; j < image->m; j++)
                    sum += (tld_wide)image->matrix[i][j] * f->exponent[j];
                if (sum > (tld_wide)MOST_SIZE / 2 || -sum > (tld_wide)MOST_SIZE / 2)
                    return TLD_FAIL(err, TLD_ERROR_LIMIT, "an exponent of the image is too large");
                own.exponent[i] = (int64_t)sum;
            }
            if (!tld_fibres_push(mapped, &own))
                return TLD_FAIL_MEMORY(err);
        }
    tld_fibres_tidy(mapped);
    return tld_poll(err);
}
