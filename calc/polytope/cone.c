/* Quickhull in exact arithmetic, on a triangulated boundary.
 *
 * Each generator outside the cone so far waits at one simplex that it sees. The furthest at a
 * simplex joins the cone: the simplices that it sees go, and each ridge of their horizon gives a
 * new one. Only strict inequalities count as seeing, so points in special position need no care.
 *
 * cddlib is the reference in the tests. It is quadratic in the number of points, and its work can
 * be neither counted nor interrupted. */
#include "calc/polytope/cone.h"

#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/exact.h"
#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/work.h"

/* Steps for each entry of a form: to evaluate it, and to make it and link its simplex. */
#define TEST_STEPS 6
#define SIMPLEX_STEPS 130

typedef struct {
    int32_t *items;
    size_t count, capacity;
} list;

typedef struct {
    tld_cone *cone;
    const fmpz_mat_struct *generators;
    int length, corners;
    int32_t *next; /* for each waiting generator, the one after it */
    list queue;    /* simplices at which generators may wait */
    list seen, made, unused, ridges;
    fmpz_t value;
    int64_t steps;
    bool no_memory;
} builder;

static void push(builder *b, list *l, int32_t item)
{
    int32_t *items = tld_reserve(l->items, &l->capacity, l->count + 1, sizeof *items);
    b->no_memory |= !items;
    if (items) {
        l->items = items;
        items[l->count++] = item;
    }
}

static tld_simplex *simplex(const builder *b, int32_t index)
{
    return &b->cone->simplices[index];
}

static int side(builder *b, fmpz_t value, const tld_simplex *s, int32_t generator)
{
    tld_dot(value, s->form, fmpz_mat_entry(b->generators, generator, 0), b->length);
    b->steps += TEST_STEPS * b->length * (COEFF_IS_MPZ(s->form[0]) ? 3 : 1);
    return fmpz_sgn(value);
}

/* Adds a live simplex to those just made, or returns NULL. It may move the others. */
static tld_simplex *new_simplex(builder *b)
{
    tld_cone *c = b->cone;
    if (b->unused.count == 0) {
        tld_simplex *more = tld_reserve(c->simplices, &c->capacity, c->count + 1, sizeof *more);
        b->no_memory |= !more;
        if (!more)
            return NULL;
        c->simplices = more;
        more[c->count] = (tld_simplex){0};
        push(b, &b->unused, (int32_t)c->count++);
    }
    if (!b->no_memory)
        push(b, &b->made, b->unused.items[--b->unused.count]);
    if (b->no_memory)
        return NULL;
    tld_simplex *s = simplex(b, b->made.items[b->made.count - 1]);
    s->live = true;
    s->outside = s->stamp = -1;
    b->steps += SIMPLEX_STEPS * b->length;
    return s;
}

/* A generator that saw a simplex that went, and sees none of the new ones, is inside. */
static void assign(builder *b, int32_t generator)
{
    for (size_t i = 0; i < b->made.count; i++) {
        tld_simplex *s = simplex(b, b->made.items[i]);
        if (side(b, b->value, s, generator) >= 0)
            continue;
        if (s->outside < 0)
            push(b, &b->queue, b->made.items[i]);
        b->next[generator] = s->outside;
        s->outside = generator;
        return;
    }
}

static void start(builder *b)
{
    tld_span *span = &b->cone->span;
    int32_t basis[TLD_MAX_RANK] = {0}, count = (int32_t)fmpz_mat_nrows(b->generators);
    for (int32_t g = 0; g < count && span->rank < b->length; g++)
        if (tld_span_add(span, fmpz_mat_entry(b->generators, g, 0)))
            basis[span->rank - 1] = g;
    b->corners = span->rank - 1;
    for (int i = 0; i < span->rank; i++) {
        tld_simplex *s = new_simplex(b);
        if (!s)
            return;
        _fmpz_vec_set(s->form, span->forms[i], b->length);
        for (int k = 0; k < b->corners; k++) {
            s->neighbours[k] = k + (k >= i);
            s->corners[k] = basis[k + (k >= i)];
        }
    }
    for (int32_t g = 0; g < count; g++)
        assign(b, g);
}

/* Ties go to the first generator, which among sorted points is a vertex of the face that ties. */
static int32_t furthest(builder *b, tld_simplex *s)
{
    int32_t best = -1;
    for (int32_t g = s->outside; g >= 0; g = b->next[g]) {
        side(b, b->value, s, g);
        int order = best < 0 ? -1 : fmpz_cmp(b->value, s->value);
        if (order < 0 || (order == 0 && g < best)) {
            best = g;
            fmpz_swap(s->value, b->value);
        }
    }
    return s->stamp = best;
}

/* The simplices that the apex sees are connected. Returns whether it lies strictly inside any. */
static bool find_seen(builder *b, int32_t first, int32_t apex)
{
    bool beneath = false;
    b->seen.count = 0;
    push(b, &b->seen, first);
    for (size_t i = 0; i < b->seen.count; i++)
        for (int k = 0; k < b->corners; k++) {
            int32_t index = simplex(b, b->seen.items[i])->neighbours[k];
            tld_simplex *s = simplex(b, index);
            if (s->stamp == apex)
                continue;
            s->stamp = apex;
            if (side(b, s->value, s, apex) < 0)
                push(b, &b->seen, index);
            beneath |= fmpz_sgn(s->value) > 0;
        }
    for (int32_t i = 0; !beneath && (size_t)i < b->cone->count; i++)
        beneath = simplex(b, i)->live && side(b, b->value, simplex(b, i), apex) > 0;
    return beneath;
}

/* Joins the apex to the ridge opposite corner k of a seen simplex. */
static void raise_ridge(builder *b, int32_t seen, int k, int32_t apex)
{
    tld_simplex *s = new_simplex(b);
    if (!s)
        return;
    const tld_simplex *old = simplex(b, seen);
    tld_simplex *kept = simplex(b, old->neighbours[k]);
    for (int j = 0; j < b->length; j++)
        fmpz_fmms(s->form + j, kept->value, old->form + j, old->value, kept->form + j);
    tld_make_primitive(s->form, b->length);

    int at = 0;
    for (int i = 0; i < b->corners; i++) {
        at += i != k && old->corners[i] < apex;
        if (kept->neighbours[i] == seen)
            kept->neighbours[i] = b->made.items[b->made.count - 1];
    }
    for (int i = 0; i < b->corners; i++) {
        int rest = i - (i > at);
        s->corners[i] = i == at ? apex : old->corners[rest + (rest >= k)];
        s->neighbours[i] = i == at ? old->neighbours[k] : -1;
    }
}

static bool same_ridge(const tld_simplex *s, int k, const tld_simplex *t, int l, int corners)
{
    for (int i = 0; i + 1 < corners; i++)
        if (s->corners[i + (i >= k)] != t->corners[i + (i >= l)])
            return false;
    return true;
}

/* Pairs the ridges through the apex, in a hash table whose entries name a simplex and a corner. */
static void link_made(builder *b)
{
    size_t size = 2;
    while (size < 2 * b->made.count * b->corners)
        size *= 2;
    for (b->ridges.count = 0; b->ridges.count < size && !b->no_memory;)
        push(b, &b->ridges, -1);
    for (size_t i = 0; i < b->made.count && !b->no_memory; i++) {
        tld_simplex *s = simplex(b, b->made.items[i]);
        uint64_t all = 0;
        for (int k = 0; k < b->corners; k++)
            all ^= tld_seed_derive(0, s->corners[k]);
        for (int k = 0; k < b->corners; k++)
            for (uint64_t at = all ^ tld_seed_derive(0, s->corners[k]); s->neighbours[k] < 0;
                 at++) {
                int32_t *entry = &b->ridges.items[at & (size - 1)];
                if (*entry < 0) {
                    *entry = b->made.items[i] * TLD_MAX_DIM + k;
                    break;
                }
                tld_simplex *t = simplex(b, *entry / TLD_MAX_DIM);
                if (same_ridge(s, k, t, *entry % TLD_MAX_DIM, b->corners)) {
                    s->neighbours[k] = *entry / TLD_MAX_DIM;
                    t->neighbours[*entry % TLD_MAX_DIM] = b->made.items[i];
                }
            }
    }
}

static void grow(builder *b, int32_t first)
{
    int32_t apex = furthest(b, simplex(b, first));
    if (!find_seen(b, first, apex)) {
        b->cone->reversible = apex;
        return;
    }
    b->made.count = 0;
    for (size_t i = 0; i < b->seen.count; i++)
        for (int k = 0; k < b->corners; k++)
            if (fmpz_sgn(simplex(b, simplex(b, b->seen.items[i])->neighbours[k])->value) >= 0)
                raise_ridge(b, b->seen.items[i], k, apex);
    link_made(b);
    for (size_t i = 0; i < b->seen.count; i++) {
        tld_simplex *s = simplex(b, b->seen.items[i]);
        for (int32_t g = s->outside, next; g >= 0; g = next) {
            next = b->next[g];
            assign(b, g);
        }
        s->live = false;
        push(b, &b->unused, b->seen.items[i]);
    }
}

static tld_status settle(builder *b, int64_t *work, size_t *checked, tld_error *err)
{
    if (b->no_memory)
        return TLD_FAIL_MEMORY(err);
    if (!tld_spend(work, (double)b->steps))
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "a hull of %ld points or inequalities in dimension %d is past the limit on "
                        "the work of a hull",
                        fmpz_mat_nrows(b->generators), b->length - 1);
    b->steps = 0;
    if (b->cone->capacity == *checked)
        return TLD_OK;
    *checked = b->cone->capacity; /* the array grows by half, and large entries double it */
    return tld_memory_check(3.0 * (double)*checked * sizeof(tld_simplex), 0, "the hull", err);
}

tld_status tld_cone_init(tld_cone *cone, const fmpz_mat_t generators, int64_t *work, tld_error *err)
{
    *cone = (tld_cone){.reversible = -1};
    builder b = {.cone = cone,
                 .generators = generators,
                 .length = (int)fmpz_mat_ncols(generators),
                 .next = tld_allocate(fmpz_mat_nrows(generators), sizeof(int32_t))};
    tld_span_init(&cone->span, b.length);
    b.no_memory = !b.next;
    if (b.next)
        start(&b);
    size_t checked = 0;
    TLD_STAGE(stage, "hull");
    tld_status status = settle(&b, work, &checked, err);
    for (size_t i = 0; status == TLD_OK && cone->reversible < 0 && i < b.queue.count; i++) {
        const tld_simplex *s = simplex(&b, b.queue.items[i]);
        if (s->live && s->outside >= 0)
            grow(&b, b.queue.items[i]);
        tld_advance(&stage, (double)i, (double)b.queue.count);
        status = settle(&b, work, &checked, err);
    }
    list *lists[] = {&b.queue, &b.seen, &b.made, &b.unused, &b.ridges};
    for (size_t i = 0; i < sizeof lists / sizeof lists[0]; i++)
        free(lists[i]->items);
    free(b.next);
    fmpz_clear(b.value);
    return status;
}

void tld_cone_clear(tld_cone *cone)
{
    for (size_t i = 0; i < cone->count; i++) {
        _fmpz_vec_zero(cone->simplices[i].form, cone->span.length);
        fmpz_clear(cone->simplices[i].value);
    }
    free(cone->simplices);
    tld_span_clear(&cone->span);
}

typedef struct {
    const tld_simplex *simplex;
} simplex_ref;

/* The entries past a form's length are zero. */
static int by_form(const void *left, const void *right)
{
    const simplex_ref *a = left, *b = right;
    int order = 0;
    for (int j = 0; j < TLD_MAX_RANK && order == 0; j++)
        order = fmpz_cmp(a->simplex->form + j, b->simplex->form + j);
    return order;
}

tld_status tld_cone_facets(fmpz_mat_t forms, slong *facet_of, const tld_cone *cone, tld_error *err)
{
    simplex_ref *sorted = tld_allocate(cone->count, sizeof *sorted);
    if (!sorted)
        return TLD_FAIL_MEMORY(err);
    size_t live = 0, distinct = 0;
    for (size_t i = 0; i < cone->count; i++)
        if (cone->simplices[i].live)
            sorted[live++].simplex = &cone->simplices[i];
    qsort(sorted, live, sizeof *sorted, by_form);
    for (size_t i = 0; i < live; i++) {
        if (i == 0 || by_form(&sorted[distinct - 1], &sorted[i]) != 0)
            sorted[distinct++] = sorted[i];
        if (facet_of)
            facet_of[sorted[i].simplex - cone->simplices] = (slong)distinct - 1;
    }
    fmpz_mat_init(forms, (slong)distinct, cone->span.length);
    for (slong i = 0; i < (slong)distinct; i++)
        _fmpz_vec_set(fmpz_mat_entry(forms, i, 0), sorted[i].simplex->form, cone->span.length);
    free(sorted);
    return TLD_OK;
}
