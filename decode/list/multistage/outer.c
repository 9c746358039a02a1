#include "decode/list/multistage/outer.h"

#include "base/memory.h"
#include "base/monitor.h"
#include "base/sort.h"
#include "calc/radius/stage_bound.h"

/* One search, with scratch for each vote and for each row. */
typedef struct {
    const tld_ballot *ballot;
    tld_records *found;
    uint64_t *keys;
    int64_t *leads; /* of each vote: for a row's first, its weight less the second's; else 0 */
    size_t *rows;
    int *multiplicities;
    tld_elem *values, *evaluated;
} count;

static bool count_init(count *c, tld_records *found, const tld_ballot *b)
{
    size_t each = 3 * sizeof(uint64_t) + sizeof(int) + sizeof(tld_elem);
    *c = (count){.ballot = b,
                 .found = found,
                 .keys = malloc(b->count * each + b->side->n * sizeof(tld_elem))};
    if (!c->keys)
        return false;
    c->leads = (int64_t *)(c->keys + b->count);
    c->rows = (size_t *)(c->leads + b->count);
    c->multiplicities = (int *)(c->rows + b->count);
    c->values = (tld_elem *)(c->multiplicities + b->count);
    c->evaluated = c->values + b->count;
    return true;
}

static tld_status offer(void *context, const tld_elem *g, tld_error *err)
{
    const count *c = context;
    const tld_ballot *b = c->ballot;
    int64_t score = 0;
    for (size_t i = 0; i < c->found->count; i++)
        if (memcmp(tld_record(c->found, i), g, (b->degree + 1) * sizeof *g) == 0)
            return TLD_OK;
    TLD_TRY(tld_side_evaluate(c->evaluated, b->side, g, b->degree, err));
    for (const tld_vote *v = b->votes; v < b->votes + b->count; v++)
        score += v->value == c->evaluated[v->row] ? v->weight : 0;
    return score < b->needed || tld_records_add(c->found, score, g) ? TLD_OK : TLD_FAIL_MEMORY(err);
}

/* A constant's score is read off. Weights are below 2^32. */
static tld_status read_off(const count *c, tld_error *err)
{
    const tld_ballot *b = c->ballot;
    for (size_t i = 0; i < b->count; i++)
        c->keys[i] = (uint64_t)b->votes[i].value << 32 | (uint64_t)b->votes[i].weight;
    if (!tld_sort(c->keys, b->count, sizeof *c->keys, tld_compare_64))
        return tld_poll(err);
    for (size_t i = 0; i < b->count;) {
        tld_elem value = (tld_elem)(c->keys[i] >> 32);
        int64_t score = 0;
        for (; i < b->count && c->keys[i] >> 32 == value; i++)
            score += (int64_t)(c->keys[i] & UINT32_MAX);
        if (score >= b->needed && !tld_records_add(c->found, score, &value))
            return TLD_FAIL_MEMORY(err);
    }
    return TLD_OK;
}

/* Forney's decoder has one vote for each row, so the second's weight is given to all values. This
 * finds the leads, puts those that are positive in increasing order in the keys, and counts them.
 */
static size_t find_leads(int64_t *needed, const count *c)
{
    const tld_ballot *b = c->ballot;
    size_t positive = 0;
    bool sorted = true;
    *needed = b->needed;
    for (size_t i = 0; i < b->count; i++) {
        const tld_vote *v = &b->votes[i];
        bool first = i == 0 || v[-1].row != v->row;
        int64_t second = first && i + 1 < b->count && v[1].row == v->row ? v[1].weight : 0;
        *needed -= second;
        c->leads[i] = first ? v->weight - second : 0;
        if (c->leads[i] == 0)
            continue;
        sorted &= positive == 0 || c->keys[positive - 1] <= (uint64_t)c->leads[i];
        c->keys[positive++] = (uint64_t)c->leads[i];
    }
    return sorted || tld_sort(c->keys, positive, sizeof *c->keys, tld_compare_64) ? positive : 0;
}

/* Two polynomials agree in at most a rows, so their scores add up to at most all leads and the a
 * largest once more. A score above half of that is alone, and some threshold decodes it. */
static bool forney_is_sure(const count *c, size_t positive, int64_t needed)
{
    int64_t most = 0;
    for (size_t i = 0; i < positive; i++)
        most += (int64_t)c->keys[i] * (positive - i <= c->ballot->degree ? 2 : 1);
    return most < 2 * needed;
}

/* For each threshold, erases the lighter rows and decodes the rest uniquely. */
static tld_status forney(count *c, size_t positive, bool alone, tld_error *err)
{
    const tld_ballot *b = c->ballot;
    for (size_t at = 0; at + b->degree < positive && !(alone && c->found->count > 0); at++) {
        if (at > 0 && c->keys[at] == c->keys[at - 1])
            continue;
        tld_samples samples = {0, c->rows, c->values, NULL, b->degree, b->memory_limit, b->steps};
        for (size_t i = 0; i < b->count; i++)
            if (c->leads[i] >= (int64_t)c->keys[at]) {
                c->rows[samples.count] = b->votes[i].row;
                c->values[samples.count++] = b->votes[i].value;
            }
        TLD_TRY(tld_poll(err));
        TLD_TRY(tld_side_decode(b->side, &samples, offer, c, err));
    }
    return TLD_OK;
}

/* A weight w gets the multiplicity ceil(w top / bottom). */
typedef struct {
    int64_t top, bottom, equations;
} scale;

static scale scale_of(const tld_ballot *b, int64_t top, int64_t bottom)
{
    scale s = {top, bottom, 0};
    for (const tld_vote *v = b->votes; v < b->votes + b->count; v++)
        s.equations += tld_equations_at(tld_multiplicity(v->weight, top, bottom));
    return s;
}

/* Q(X, g) has more zeros than its degree, if g has the needed score. `least` keeps the scale with
 * the fewest equations, or has none. */
static void find_scale(scale *least, const tld_ballot *b, int r, int64_t bottom)
{
    for (int top = 1; top <= r && !tld_cancelled(); top++) {
        scale s = scale_of(b, top, bottom);
        if (least->top && s.equations >= least->equations)
            return;
        if (b->needed * top > bottom * tld_weighted_degree(s.equations, (int64_t)b->degree))
            *least = s;
    }
}

static tld_status koetter_vardy(count *c, scale s, tld_error *err)
{
    const tld_ballot *b = c->ballot;
    for (size_t i = 0; i < b->count; i++) {
        c->rows[i] = b->votes[i].row;
        c->values[i] = b->votes[i].value;
        c->multiplicities[i] = (int)tld_multiplicity(b->votes[i].weight, s.top, s.bottom);
    }
    tld_samples samples = {b->count,  c->rows,         c->values, c->multiplicities,
                           b->degree, b->memory_limit, b->steps};
    size_t D = (size_t)tld_weighted_degree(s.equations, (int64_t)b->degree);
    return tld_side_roots(b->side, &samples, D, SIZE_MAX, offer, c, err);
}

static tld_status find(count *c, bool *sure, int r, int64_t delta, tld_error *err)
{
    const tld_ballot *b = c->ballot;
    int64_t needed, heaviest = 0;
    *sure = true;
    if (b->degree == 0)
        return read_off(c, err);
    size_t positive = find_leads(&needed, c);
    if (forney_is_sure(c, positive, needed))
        return forney(c, positive, true, err);
    scale least = {0};
    for (size_t i = 0; i < b->count; i++)
        heaviest = FLINT_MAX(heaviest, b->votes[i].weight);
    find_scale(&least, b, r, heaviest);
    find_scale(&least, b, delta > heaviest ? r : 0, delta);
    *sure = least.top > 0;
    return *sure ? koetter_vardy(c, least, err) : TLD_OK;
}

tld_status tld_outer_find(tld_records *found, bool *sure, const tld_ballot *ballot, int r,
                          int64_t delta, tld_error *err)
{
    count c;
    *sure = ballot->needed > 0;
    if (!*sure || ballot->count == 0)
        return TLD_OK;
    tld_status status =
        count_init(&c, found, ballot) ? find(&c, sure, r, delta, err) : TLD_FAIL_MEMORY(err);
    free(c.keys);
    return status;
}

tld_status tld_outer_guess(tld_records *found, const tld_ballot *ballot, int r, int64_t delta,
                           tld_error *err)
{
    count c;
    int64_t needed;
    if (!count_init(&c, found, ballot))
        return TLD_FAIL_MEMORY(err);
    tld_status status =
        ballot->degree ? forney(&c, find_leads(&needed, &c), false, err) : read_off(&c, err);
    if (status == TLD_OK && r > 0 && ballot->degree > 0 && ballot->count > 0)
        status = koetter_vardy(&c, scale_of(ballot, r, delta), err);
    free(c.keys);
    return status;
}

tld_status tld_outer_sift(tld_records *found, const tld_ballot *ballot, tld_error *err)
{
    count c;
    tld_records kept = {.width = found->width};
    tld_status status = count_init(&c, &kept, ballot) ? TLD_OK : TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < found->count; i++)
        status = offer(&c, tld_record(found, i), err);
    free(c.keys);
    free(found->data);
    *found = kept;
    return status;
}
