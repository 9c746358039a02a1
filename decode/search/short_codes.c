/* The subcodes in which crowds are sought. Each is a product h of binomials, times either the
 * polynomials in one monomial, or all that still fit beside h. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/random.h"
#include "base/sort.h"
#include "calc/radius/exponents.h"
#include "decode/search/crowd.h"

#define MOST_DIRECTIONS 8
#define MOST_STRIDES 16
/* The differences of the first so many exponents are tried as directions, and the unit vectors. */
#define SAMPLED 12
#define NONE UINT32_MAX

typedef struct {
    int64_t step[TLD_MAX_DIM];
    size_t pairs;     /* of exponents that differ by it */
    uint32_t *next;   /* for each exponent, the number of that plus the step, or NONE */
    tld_elem *levels; /* the value of its monomial at each point, or NONE */
} direction;

typedef struct {
    tld_short_codes *found;
    const tld_field *F;
    size_t n, k, count;
    direction directions[MOST_DIRECTIONS];
    double steps, encoding; /* that are left, and of one message */
    /* The exponents that still fit, and the factors of h: a direction and a constant each. */
    bool *fits, *vanishes;
    size_t degree;
    uint32_t *factors;
    tld_elem *constants, *rows, *basis;
    uint64_t *order;
} finder;

/* The rows are the codewords of the basis. */
static void classify(tld_short_code *c, uint32_t *table, size_t slots, const finder *f)
{
    size_t K = c->dimension;
    memset(table, 0xff, slots * sizeof *table);
    for (size_t p = 0; p < f->n; p++) {
        tld_elem *column = c->columns + c->classes * K, scale = 0;
        uint64_t slot = 0;
        for (size_t i = 0; i < K; i++) {
            tld_elem value = f->rows[i * f->n + p];
            scale = scale || !value ? scale : tld_field_inv(f->F, value);
            column[i] = tld_field_mul(f->F, value, scale);
            slot = tld_seed_derive(slot, column[i]);
        }
        for (slot %= slots; table[slot] != NONE &&
                            memcmp(c->columns + table[slot] * K, column, K * sizeof *column) != 0;)
            slot = (slot + 1) % slots;
        if (scale && table[slot] == NONE)
            table[slot] = (uint32_t)c->classes++;
        c->class_of[p] = table[slot];
        c->support += scale != 0;
        if (scale)
            c->weights[table[slot]]++;
    }
}

static void short_code_clear(tld_short_code *c)
{
    free(c->basis);
    free(c->columns);
    free(c->weights);
    free(c->class_of);
}

/* Takes the first messages of f->basis, unless a code of the same sizes is there. */
static tld_status add_code(finder *f, size_t K, tld_error *err)
{
    for (size_t i = 0; i < K; i++)
        TLD_TRY(tld_encode(f->rows + i * f->n, f->found->code, f->basis + i * f->k, err));
    f->steps -= (double)K * (f->encoding + 10 * (double)f->n);
    uint32_t *table = tld_allocate(2 * f->n, sizeof *table);
    tld_short_code c = {.dimension = K,
                        .basis = tld_allocate(K * f->k, sizeof *c.basis),
                        .columns = tld_allocate(K * f->n, sizeof *c.columns),
                        .weights = tld_allocate(f->n, sizeof *c.weights),
                        .class_of = tld_allocate(f->n, sizeof *c.class_of)};
    bool made = table && c.basis && c.columns && c.weights && c.class_of, is_new = made;
    if (made) {
        memcpy(c.basis, f->basis, K * f->k * sizeof *c.basis);
        classify(&c, table, 2 * f->n, f);
    }
    for (const tld_short_code *old = f->found->codes; old < f->found->codes + f->found->count;
         old++)
        is_new &= old->dimension != K || old->classes != c.classes || old->support != c.support;
    if (is_new)
        f->found->codes[f->found->count++] = c;
    else
        short_code_clear(&c);
    free(table);
    return made ? TLD_OK : TLD_FAIL_MEMORY(err);
}

static uint32_t shifted(const tld_points *U, size_t i, const int64_t *step)
{
    int64_t point[TLD_MAX_DIM];
    for (int j = 0; j < U->m; j++)
        point[j] = U->coords[i * U->m + j] + step[j];
    size_t at = tld_points_find(U, point);
    return at < U->count ? (uint32_t)at : NONE;
}

/* Keeps the directions of most pairs, in that order. */
static void offer_direction(finder *f, direction d)
{
    const tld_points *U = &f->found->code->monomials;
    size_t at = 0;
    for (size_t i = 0; i < f->count; i++)
        if (memcmp(f->directions[i].step, d.step, sizeof d.step) == 0)
            return;
    for (size_t i = 0; i < f->k; i++)
        d.pairs += shifted(U, i, d.step) != NONE;
    while (at < f->count && f->directions[at].pairs >= d.pairs)
        at++;
    if (d.pairs == 0 || at == MOST_DIRECTIONS)
        return;
    f->count += f->count < MOST_DIRECTIONS;
    memmove(f->directions + at + 1, f->directions + at, (f->count - 1 - at) * sizeof d);
    f->directions[at] = d;
}

static tld_status fill_direction(direction *d, finder *f, tld_error *err)
{
    const tld_code *code = f->found->code;
    if (!(d->next = tld_allocate(f->k, sizeof *d->next)) ||
        !(d->levels = tld_allocate(f->n, sizeof *d->levels)))
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < f->k; i++)
        d->next[i] = shifted(&code->monomials, i, d->step);
    for (size_t p = 0; p < f->n; p++) {
        const tld_elem *point = code->points + p * code->m;
        bool is_pole = false;
        for (int j = 0; j < code->m; j++)
            is_pole |= d->step[j] < 0 && point[j] == 0;
        d->levels[p] = is_pole ? NONE : tld_field_monomial(f->F, point, d->step, code->m);
    }
    return tld_poll(err);
}

static tld_status find_directions(finder *f, tld_error *err)
{
    const tld_points *U = &f->found->code->monomials;
    for (int j = 0; j < U->m; j++) {
        direction d = {0};
        d.step[j] = 1;
        offer_direction(f, d);
    }
    for (size_t b = 1; b < FLINT_MIN(f->k, SAMPLED); b++)
        for (size_t a = 0; a < b && U->m > 1 && !tld_cancelled(); a++) {
            direction d = {0};
            for (int j = 0; j < U->m; j++)
                d.step[j] = U->coords[b * U->m + j] - U->coords[a * U->m + j];
            offer_direction(f, d);
        }
    for (size_t i = 0; i < f->count; i++)
        TLD_TRY(fill_direction(&f->directions[i], f, err));
    return TLD_OK;
}

/* Counts the exponents that fit with one more step. As steps rise, it can keep them in place. */
static size_t erode(finder *f, const direction *d, bool keep)
{
    size_t count = 0;
    for (size_t i = 0; i < f->k; i++) {
        bool fits = f->fits[i] && d->next[i] != NONE && f->fits[d->next[i]];
        count += fits;
        f->fits[i] = keep ? fits : f->fits[i];
    }
    f->steps -= (double)f->k;
    return count;
}

/* The positions by the value of X^(stride v), the rarest values first. h vanishes in this order,
 * and so leaves the largest classes whole. */
static void order_positions(finder *f, const direction *v, size_t stride)
{
    for (size_t p = 0; p < f->n; p++) {
        tld_elem level = v->levels[p];
        level = level == NONE ? NONE : tld_field_pow(f->F, level, (int64_t)stride);
        f->order[p] = (uint64_t)level << 32 | p;
    }
    qsort(f->order, f->n, sizeof *f->order, tld_compare_64);
    /* Three numbers of 21 bits: the size of the level, its start, and the position. */
    for (size_t start = 0, end = 0; start < f->n; start = end) {
        while (end < f->n && f->order[end] >> 32 == f->order[start] >> 32)
            end++;
        for (size_t i = start; i < end; i++)
            f->order[i] = (uint64_t)(end - start) << 42 | start << 21 | (uint32_t)f->order[i];
    }
    qsort(f->order, f->n, sizeof *f->order, tld_compare_64);
    f->steps -= 60 * (double)f->n;
}

/* Adds a factor that leaves most room, and returns how many exponents then fit, or 0. */
static size_t add_factor(finder *f, const direction *v)
{
    const direction *w = v;
    size_t most = erode(f, v, false);
    for (const direction *d = f->directions; d < f->directions + f->count; d++) {
        size_t count = d == v ? 0 : erode(f, d, false);
        w = count > most ? d : w;
        most = FLINT_MAX(most, count);
    }
    if (most == 0)
        return 0;
    tld_elem level = NONE;
    for (size_t i = 0; i < f->n && level == NONE; i++) {
        size_t p = f->order[i] & ((1 << 21) - 1);
        level = f->vanishes[p] ? NONE : w->levels[p];
    }
    for (size_t p = 0; p < f->n; p++)
        f->vanishes[p] |= w->levels[p] == level;
    f->steps -= (double)f->n;
    f->factors[f->degree] = (uint32_t)(w - f->directions);
    f->constants[f->degree++] = level == NONE ? 0 : level;
    return erode(f, w, true);
}

/* The message of h times a monomial. */
static void multiply_out(tld_elem *message, finder *f, size_t monomial)
{
    memset(message, 0, f->k * sizeof *message);
    message[monomial] = 1;
    for (size_t t = 0; t < f->degree && !tld_cancelled(); t++) {
        const uint32_t *next = f->directions[f->factors[t]].next;
        tld_elem minus = tld_field_sub(f->F, 0, f->constants[t]);
        for (size_t i = f->k; i-- > 0;)
            if (message[i]) {
                message[next[i]] = tld_field_add(f->F, message[next[i]], message[i]);
                message[i] = tld_field_mul(f->F, message[i], minus);
            }
    }
    f->steps -= (double)(f->degree * f->k);
}

/* h times the polynomials of this degree in X^(stride v); or for the degree 0, times all that fit
 * once those are at most `most`. */
static tld_status try_product(finder *f, const direction *v, size_t stride, size_t degree,
                              size_t most, tld_error *err)
{
    size_t left = f->k, K = 0;
    if (f->steps <= 0 || f->found->count == TLD_MOST_SHORT_CODES)
        return TLD_OK;
    memset(f->fits, true, f->k);
    memset(f->vanishes, false, f->n);
    for (size_t i = 0; i < stride * degree && left > 0 && f->steps > 0; i++)
        left = erode(f, v, true);
    if (left > most)
        order_positions(f, v, stride);
    for (f->degree = 0; left > most && f->steps > 0 && !tld_cancelled();) {
        size_t fewer = add_factor(f, v);
        most = fewer ? most : left;
        left = fewer ? fewer : left;
    }
    if (left == 0 || f->steps <= 0)
        return tld_poll(err);
    for (size_t i = 0; i < f->k && K < (degree ? degree + 1 : TLD_MOST_SHORT_DIMENSION); i++)
        for (size_t j = 0, at = i; f->fits[i] && j <= stride * degree; j++, at = v->next[at])
            if (j % stride == 0)
                multiply_out(f->basis + K++ * f->k, f, at);
    return add_code(f, K, err);
}

static size_t longest_line(finder *f, const direction *v)
{
    size_t length = 0;
    memset(f->fits, true, f->k);
    while (f->steps > 0 && !tld_cancelled() && erode(f, v, true) > 0)
        length++;
    return length;
}

/* A stride that divides q - 1 makes the classes larger. */
static tld_status try_lines(finder *f, const direction *v, size_t degree, tld_error *err)
{
    size_t length = longest_line(f, v), strides = 0;
    if (degree <= length)
        TLD_TRY(try_product(f, v, 1, degree, 1, err));
    for (size_t stride = length / degree; stride > 1 && strides < MOST_STRIDES; stride--)
        if ((f->F->q - 1) % stride == 0) {
            TLD_TRY(try_product(f, v, stride, degree, 1, err));
            strides++;
        }
    return TLD_OK;
}

static tld_status try_all(finder *f, const tld_elem *light, tld_error *err)
{
    static const size_t degrees[] = {2, 1, 3, 4, 5, 6, 7, 9, 11};
    memcpy(f->basis, light, f->k * sizeof *light);
    TLD_TRY(add_code(f, 1, err));
    TLD_TRY(find_directions(f, err));
    for (size_t a = 0; a < sizeof degrees / sizeof *degrees; a++) {
        for (const direction *v = f->directions; v < f->directions + f->count; v++)
            TLD_TRY(try_lines(f, v, degrees[a], err));
        if (a < 3 && f->count > 0)
            TLD_TRY(try_product(f, f->directions, 1, 0, TLD_MOST_SHORT_DIMENSION / (a + 1), err));
    }
    return TLD_OK;
}

tld_status tld_short_codes_find(tld_short_codes *found, const tld_code *code, const tld_elem *light,
                                double steps, tld_error *err)
{
    size_t n = code->n, k = code->monomials.count;
    found->code = code;
    finder f = {.found = found,
                .F = code->field,
                .n = n,
                .k = k,
                .steps = steps,
                .encoding = (double)(n * (60 + FLINT_MIN(k, 100))) / 2,
                .fits = tld_allocate(k, sizeof(bool)),
                .vanishes = tld_allocate(n, sizeof(bool)),
                .factors = tld_allocate(k, sizeof *f.factors),
                .constants = tld_allocate(k, sizeof *f.constants),
                .rows = tld_allocate(TLD_MOST_SHORT_DIMENSION * n, sizeof *f.rows),
                .basis = tld_allocate(TLD_MOST_SHORT_DIMENSION * k, sizeof *f.basis),
                .order = tld_allocate(n, sizeof *f.order)};
    tld_status status =
        f.fits && f.vanishes && f.factors && f.constants && f.rows && f.basis && f.order
            ? try_all(&f, light, err)
            : TLD_FAIL_MEMORY(err);
    void *parts[] = {f.fits, f.vanishes, f.factors, f.constants, f.rows, f.basis, f.order};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        free(parts[i]);
    for (size_t i = 0; i < f.count; i++) {
        free(f.directions[i].next);
        free(f.directions[i].levels);
    }
    return status;
}

void tld_short_codes_clear(tld_short_codes *found)
{
    while (found->count > 0)
        short_code_clear(&found->codes[--found->count]);
}
