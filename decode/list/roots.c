/* Root finding: a Kronecker substitution X_j = T^(w_j), then Roth and Ruckenstein's method on just
 * the powers of T that a root can have.
 *
 * Let f = c T^e + higher terms be a root, with c possibly zero. The terms of least degree in
 * Q(T, f) cancel, so c is a root of the edge of slope e of Q's Newton polygon. Substituting
 * Y + c T^e for Y leaves the same task for the rest of f. No derivative is taken, so repeated
 * and inseparable factors need no care, and at most deg_Y(Q) branches are alive at any depth.
 *
 * On a long branch, Newton's method guesses all the terms that are left, and they are substituted
 * at once. Terms beyond T^e do not change the edge of slope e, so the search goes on as before, but
 * now for corrections to the guess. Where the guess is right there is nothing left to substitute.
 */
#include "decode/list/roots.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"
#include "decode/list/newton.h"

typedef struct {
    size_t weight; /* the power of T */
    size_t index;  /* in the caller's list of monomials */
} term;

/* Q(T, Y + the terms chosen so far). `data` holds those coefficients, then one row for each power
 * of Y. Row k is zero outside low[k]..high[k] - 1. */
typedef struct branch {
    struct branch *next;
    size_t depth;
    tld_elem pending; /* the coefficient chosen at depth - 1, which is not substituted yet */
    size_t patience;  /* the terms to substitute singly before the next guess */
    size_t *low, *high;
    tld_elem *data;
} branch;

typedef struct {
    const tld_field *field;
    tld_ring ring;
    size_t patience;
    term *terms; /* by increasing weight */
    size_t count, rows, width, order;
    size_t weights[TLD_MAX_DIM];
    tld_elem *edge, *roots;
    branch *stack;
} search;

static tld_elem *row(const search *s, const branch *b, size_t k)
{
    return b->data + s->count + k * s->width;
}

/* Pushes a copy of `from`, or a zero branch. */
static tld_status push(search *s, const branch *from, tld_error *err)
{
    size_t bytes =
        2 * s->rows * sizeof(size_t) + (s->count + s->rows * s->width) * sizeof(tld_elem);
    branch *b = tld_allocate(1, sizeof *b + bytes);
    if (!b)
        return TLD_FAIL_MEMORY(err);
    *b = (branch){.next = s->stack,
                  .depth = from ? from->depth : 0,
                  .patience = s->patience,
                  .low = (size_t *)(b + 1)};
    b->high = b->low + s->rows;
    b->data = (tld_elem *)(b->high + s->rows);
    if (from)
        memcpy(b->low, from->low, bytes);
    s->stack = b;
    return TLD_OK;
}

static void trim(const search *s, branch *b, size_t k)
{
    while (b->low[k] < b->high[k] && row(s, b, k)[b->high[k] - 1] == 0)
        b->high[k]--;
    while (b->low[k] < b->high[k] && row(s, b, k)[b->low[k]] == 0)
        b->low[k]++;
}

static tld_terms terms_of(const search *s, const branch *b, size_t k)
{
    return (tld_terms){row(s, b, k) + b->low[k], b->high[k] - b->low[k]};
}

/* Y -> Y + g T^e, by Horner's rule. */
static void substitute(search *s, branch *b, tld_terms g, size_t e)
{
    for (size_t done = 0; done + 1 < s->rows && !tld_cancelled(); done++) {
        for (size_t k = s->rows - 1; k > done; k--) {
            if (b->low[k] == b->high[k])
                continue;
            size_t low = b->low[k] + e, high = b->high[k] + e + g.length - 1;
            tld_series_add_product(&s->ring, row(s, b, k - 1) + low, high - low, g,
                                   terms_of(s, b, k), 0);
            b->low[k - 1] = FLINT_MIN(b->low[k - 1], low);
            b->high[k - 1] = FLINT_MAX(b->high[k - 1], high);
        }
        trim(s, b, done);
    }
}

/* The least order in T once Y is replaced by T^e Z. */
static size_t least_order(const search *s, const branch *b, size_t e)
{
    size_t least = SIZE_MAX;
    for (size_t k = 0; k < s->rows; k++)
        if (b->low[k] < b->high[k])
            least = FLINT_MIN(least, b->low[k] + k * e);
    return least;
}

static tld_status guess_the_rest(search *s, branch *b, tld_error *err)
{
    size_t e = s->terms[b->depth - 1].weight, least = least_order(s, b, e);
    size_t length = s->terms[s->count - 1].weight - e + 1, used = 0;
    tld_coefficient *polynomial = tld_allocate(s->rows, sizeof *polynomial);
    tld_elem *z = tld_allocate(2 * length, sizeof *z);
    for (size_t k = 0; polynomial && k < s->rows; k++)
        polynomial[k] = (tld_coefficient){
            b->low[k] < b->high[k] ? b->low[k] + k * e - least : SIZE_MAX, terms_of(s, b, k)};
    bool done = polynomial && z && tld_newton_lift(z, length, &s->ring, polynomial, s->rows);
    for (const term *t = s->terms + b->depth; done && t < s->terms + s->count; t++) {
        tld_elem c = z[length + t->weight - e] = z[t->weight - e];
        b->data[t->index] = tld_field_add(s->field, b->data[t->index], c);
        used = c ? t->weight - e + 1 : used;
    }
    if (used > 0)
        substitute(s, b, (tld_terms){z + length, used}, e);
    free(polynomial);
    free(z);
    return done ? TLD_OK : TLD_FAIL_MEMORY(err);
}

/* A guess is worth its price only if several times as many terms are left as it was waited for. */
static tld_status take_pending(search *s, branch *b, tld_error *err)
{
    const term *t = &s->terms[b->depth - 1];
    b->data[t->index] = tld_field_add(s->field, b->data[t->index], b->pending);
    substitute(s, b, (tld_terms){&b->pending, 1}, t->weight);
    if (--b->patience > 0 || tld_cancelled())
        return TLD_OK;
    b->patience = s->patience;
    return s->count - b->depth >= 8 * s->patience - 7 ? guess_the_rest(s, b, err) : TLD_OK;
}

static size_t edge_roots(const search *s, const branch *b, size_t e)
{
    size_t least = least_order(s, b, e);
    for (size_t k = 0; k < s->rows; k++) {
        bool on_edge = b->low[k] < b->high[k] && b->low[k] + k * e == least;
        s->edge[k] = on_edge ? row(s, b, k)[b->low[k]] : 0;
    }
    return tld_field_roots(s->roots, s->field, s->edge, s->rows);
}

/* Takes the top branch one term further: it is dropped, continued or split. */
static tld_status step(search *s, tld_root_visitor visit, void *context, tld_error *err)
{
    branch *b = s->stack;
    if (b->pending != 0)
        TLD_TRY(take_pending(s, b, err));
    TLD_TRY(tld_poll(err));
    size_t choices = b->depth < s->count ? edge_roots(s, b, s->terms[b->depth].weight) : 0;
    if (choices == 0) {
        bool is_root = b->depth == s->count && (b->low[0] == b->high[0] || b->low[0] >= s->order);
        tld_status status = is_root ? visit(context, b->data, err) : TLD_OK;
        s->stack = b->next;
        free(b);
        return status;
    }
    b->depth++;
    for (size_t i = 0; i < choices; i++) {
        if (i > 0)
            TLD_TRY(push(s, b, err));
        s->stack->pending = s->roots[i];
    }
    return TLD_OK;
}

/* Gives each variable room for its degree in Q(X, f), and in f, so that the substitution is
 * injective on everything that the search computes. */
static tld_status choose_weights(search *s, const tld_index_set *support,
                                 const tld_points *monomials, tld_error *err)
{
    int m = support->m;
    double width = 1;
    s->rows = support->fibres[support->count - 1].power + 1;
    for (int j = 0; j < m; j++) {
        double step = 0, extent = 0; /* exact for all sizes that pass the check below */
        for (size_t a = 0; a < monomials->count; a++) {
            if (monomials->coords[a * m + j] < 0)
                return TLD_FAIL(err, TLD_ERROR_INPUT, "a root cannot have a negative exponent");
            step = fmax(step, (double)monomials->coords[a * m + j]);
        }
        for (size_t i = 0; i < support->count; i++) {
            const tld_fibre *fibre = &support->fibres[i];
            double top = (double)(fibre->exponent[j] + (j == 0 ? fibre->length - 1 : 0));
            extent = fmax(extent, top + (double)fibre->power * step);
        }
        s->weights[j] = (size_t)width;
        width *= fmax(extent, step) + 1;
        /* Room for Q and one open branch; more are rare, and fail cleanly. */
        TLD_TRY(tld_memory_check(2 * width * (double)s->rows * sizeof(tld_elem), 0, "root finding",
                                 err));
    }
    s->width = (size_t)width;
    return TLD_OK;
}

static size_t weigh(const search *s, const int64_t *exponent, int m)
{
    size_t weight = 0;
    for (int j = 0; j < m; j++)
        weight += s->weights[j] * exponent[j];
    return weight;
}

static int by_weight(const void *left, const void *right)
{
    const term *a = left, *b = right;
    return (a->weight > b->weight) - (a->weight < b->weight);
}

static tld_status start(search *s, const tld_index_set *support, const tld_elem *Q,
                        const tld_points *monomials, tld_error *err)
{
    TLD_TRY(choose_weights(s, support, monomials, err));
    s->terms = tld_allocate(s->count, sizeof *s->terms);
    s->edge = tld_allocate(2 * s->rows, sizeof *s->edge);
    if (!s->terms || !s->edge || !tld_ring_init(&s->ring, s->field, 1))
        return TLD_FAIL_MEMORY(err);
    s->patience = s->field->degree > 1 ? s->ring.cutoffs->lift : s->ring.cutoffs->lift_prime;
    s->roots = s->edge + s->rows;
    for (size_t a = 0; a < s->count; a++)
        s->terms[a] = (term){weigh(s, monomials->coords + a * support->m, support->m), a};
    qsort(s->terms, s->count, sizeof *s->terms, by_weight);

    TLD_TRY(push(s, NULL, err));
    for (size_t i = 0; i < support->count; i++) {
        const tld_fibre *fibre = &support->fibres[i];
        size_t first = weigh(s, fibre->exponent, support->m), *high = &s->stack->high[fibre->power];
        memcpy(row(s, s->stack, fibre->power) + first, Q + fibre->offset,
               fibre->length * sizeof *Q);
        *high = FLINT_MAX(*high, first + fibre->length);
    }
    for (size_t k = 0; k < s->rows; k++)
        trim(s, s->stack, k);
    return TLD_OK;
}

tld_status tld_roots_to_order(const tld_field *field, const tld_index_set *support,
                              const tld_elem *Q, const tld_points *monomials, size_t order,
                              tld_root_visitor visit, void *context, tld_error *err)
{
    size_t first = 0;
    while (first < support->size && Q[first] == 0)
        first++;
    if (first == support->size || monomials->m != support->m)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "Q must be non-zero, in the monomials' variables");
    search s = {.field = field, .count = monomials->count, .order = order};
    tld_status status = start(&s, support, Q, monomials, err);
    TLD_STAGE(stage, "roots");
    while (status == TLD_OK && s.stack) {
        tld_advance(&stage, (double)s.stack->depth, (double)s.count);
        status = step(&s, visit, context, err);
    }
    for (branch *next; s.stack; s.stack = next) {
        next = s.stack->next;
        free(s.stack);
    }
    free(s.terms);
    free(s.edge);
    tld_ring_clear(&s.ring);
    return tld_unless_cancelled(status, err);
}

tld_status tld_roots(const tld_field *field, const tld_index_set *support, const tld_elem *Q,
                     const tld_points *monomials, tld_root_visitor visit, void *context,
                     tld_error *err)
{
    return tld_roots_to_order(field, support, Q, monomials, SIZE_MAX, visit, context, err);
}
