/* The table of the last terms, and what an enumeration costs. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/search/enumerate.h"

#define MAX_DEPTH 4
#define MAX_TABLE_BYTES 64e6
/* A table past this is scanned from the last cache or from memory. */
#define CACHED_BYTES 4e6

/* Steps for each position: to add a row, to scan a block, and to count one row's coefficients. */
#define ADD_STEPS 1.0
#define SCAN_STEPS 0.35
#define COUNT_STEPS 4.0
#define LARGE_FIELD_STEPS 10.0
/* The products that go with each position of a count, and with each entry of its table. */
#define COUNT_PRODUCTS 2
#define TABLE_PRODUCTS 4
#define CALL_STEPS 25

/* The combinations of `terms` of `rows` rows, of which `free` have any non-zero coefficient. */
static double combinations(size_t rows, size_t terms, size_t free, uint64_t q)
{
    double count = 1;
    for (size_t i = 0; i < terms && !isinf(count); i++)
        count = count * (double)(rows - i) / (double)(i + 1) * (i < free ? (double)(q - 1) : 1);
    return count;
}

static double steps_at(const tld_search_sizes *s, size_t terms, size_t depth, double uses)
{
    size_t fixed = !s->decoding, first = terms - depth;
    double length = (double)(s->n - s->k);
    double count =
        s->q > 65536 ? fmax(LARGE_FIELD_STEPS, COUNT_PRODUCTS * s->product) : COUNT_STEPS;
    if (depth == 0)
        return uses * (combinations(s->k, terms, terms - FLINT_MIN(terms, 1 + fixed), s->q) *
                           (length * count + CALL_STEPS) +
                       (double)s->k * length * TABLE_PRODUCTS * s->product);
    double bytes = (combinations(s->k, depth, depth, s->q) + TLD_SCAN_WORDS) * length;
    double prefixes = combinations(s->k - depth, first, first - fixed, s->q);
    double blocks = combinations(s->k, terms, terms - fixed, s->q) / TLD_SCAN_WORDS + prefixes / 2;
    if (s->q > 256 || length > TLD_SCAN_MAX_LENGTH || bytes > MAX_TABLE_BYTES)
        return INFINITY;
    return 3 * ADD_STEPS * bytes +
           uses * (prefixes * (ADD_STEPS * length + CALL_STEPS) +
                   blocks * (length + 4) * SCAN_STEPS * (bytes > CACHED_BYTES ? 3 : 1));
}

size_t tld_tail_depth(double *steps, const tld_search_sizes *sizes, size_t terms, double uses)
{
    size_t best = 0;
    *steps = steps_at(sizes, terms, 0, uses);
    for (size_t depth = 1; depth <= MAX_DEPTH && depth + !sizes->decoding <= terms; depth++) {
        double own = steps_at(sizes, terms, depth, uses);
        best = own < *steps ? depth : best;
        *steps = fmin(*steps, own);
    }
    return best;
}

typedef struct {
    tld_tails *tails;
    const tld_systematic *form;
    const tld_field *field;
    tld_elem *sums; /* one for each depth */
    tld_term terms[MAX_DEPTH];
} builder;

static void extend(builder *b, size_t level, size_t first_row)
{
    tld_tails *t = b->tails;
    size_t length = b->form->n - b->form->k;
    tld_elem *sum = b->sums + level * length;
    if (level == t->depth || level == MAX_DEPTH) {
        uint8_t *lane = t->blocks + t->count / TLD_SCAN_WORDS * length * TLD_SCAN_WORDS +
                        t->count % TLD_SCAN_WORDS;
        for (size_t i = 0; i < length; i++)
            lane[i * TLD_SCAN_WORDS] = (uint8_t)sum[i];
        memcpy(t->terms + t->depth * t->count++, b->terms, t->depth * sizeof *t->terms);
        return;
    }
    for (size_t row = b->form->k; row-- > first_row;) {
        for (tld_elem c = 1; c < b->field->q && row + t->depth - level <= b->form->k; c++) {
            b->terms[level] = (tld_term){(uint32_t)row, c};
            memcpy(sum + length, sum, length * sizeof *sum);
            tld_field_axpy(b->field, sum + length, tld_field_sub(b->field, 0, c),
                           tld_systematic_row(b->form, row), length);
            extend(b, level + 1, row + 1);
        }
        if (level == 0)
            t->from[row] = t->count;
    }
}

tld_status tld_tails_init(tld_tails *tails, const tld_systematic *form, const tld_field *field,
                          size_t depth, tld_error *err)
{
    *tails = (tld_tails){.depth = depth};
    if (depth == 0)
        return TLD_OK;
    size_t count = (size_t)combinations(form->k, depth, depth, field->q) + 1,
           length = form->n - form->k;
    size_t bytes = (count / TLD_SCAN_WORDS + 1) * FLINT_MAX(length, 1) * TLD_SCAN_WORDS;
    builder b = {.tails = tails,
                 .form = form,
                 .field = field,
                 .sums = tld_allocate(depth + 1, length * sizeof(tld_elem))};
    tails->blocks = aligned_alloc(TLD_SCAN_WORDS, bytes);
    tails->terms = tld_allocate(count, depth * sizeof *tails->terms);
    tails->from = tld_allocate(form->k + 1, sizeof *tails->from);
    bool ready = b.sums && tails->blocks && tails->terms && tails->from;
    if (ready) {
        memset(tails->blocks, 0, bytes);
        extend(&b, 0, 0);
    }
    free(b.sums);
    return ready ? TLD_OK : TLD_FAIL_MEMORY(err);
}

void tld_tails_clear(tld_tails *tails)
{
    free(tails->blocks);
    free(tails->terms);
    free(tails->from);
}
