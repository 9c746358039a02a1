/* The frame of the exhaustive method. A close codeword differs from the word in few places of some
 * information set, so the word is re-encoded from each set with every such change. Just past
 * half the distance, the search of erasing.h is often cheaper. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/work.h"
#include "decode/field/cutoffs.h"
#include "decode/list/multistage/erasing.h"
#include "decode/search/sets.h"
#include "decode/search/translations.h"

/* Steps for each position of a codeword that is found, for each monomial. */
#define FOUND_STEPS 3

typedef struct {
    tld_search_sizes sizes;
    tld_erasing erasing;
    tld_sets sets;   /* none if the search is by erasing */
    uint32_t *index; /* NULL unless the search is by symmetry */
} equipment;

static tld_cost cost_by_sets(const tld_search_sizes *s, size_t radius)
{
    tld_schedule schedule = tld_schedule_for(s, radius);
    double list = tld_expected_list(s, radius), each = (double)(s->n + s->k);
    double found = list * FOUND_STEPS * each * (double)s->k * (schedule.by_symmetry ? each / 4 : 1);
    return (tld_cost){.bytes = schedule.bytes + 4 * list * each,
                      .work = (schedule.steps + found) / TLD_SECOND};
}

/* The cost of the cheaper search, which must be within the limits. */
static tld_status estimate(tld_cost *cost, bool *by_erasing, const equipment *own, size_t radius,
                           tld_error *err)
{
    const tld_search_sizes *s = &own->sizes;
    double list = tld_expected_list(s, radius), each = (double)(s->n + s->k);
    tld_cost by_sets = cost_by_sets(s, radius), erasing = tld_erasing_cost(&own->erasing, radius);
    *by_erasing = tld_cutoffs_in_force()->erasing && erasing.work < by_sets.work;
    *cost = *by_erasing ? erasing : by_sets;
    if (list * each > TLD_MAX_LIST_ELEMENTS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "a list of about %.3g codewords is too long to hold; the limit is %.0f",
                        list, floor(TLD_MAX_LIST_ELEMENTS / each));
    if (cost->work > TLD_MAX_SECONDS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "a search to radius %zu would take about %.3g s, past the limit of %.0f s",
                        radius, cost->work, TLD_MAX_SECONDS);
    return TLD_OK;
}

/* Enough for estimates. Clear it even if this fails. */
static tld_status equipment_init(equipment *own, const tld_setting *setting, tld_error *err)
{
    *own = (equipment){.sizes = tld_search_sizes_of(setting, true)};
    return tld_erasing_init(&own->erasing, setting, err);
}

static void equipment_clear(equipment *own)
{
    tld_erasing_clear(&own->erasing);
    tld_sets_clear(&own->sets);
    free(own->index);
}

static tld_status equip(equipment *own, tld_cost *cost, const tld_code *code, size_t radius,
                        tld_error *err)
{
    bool by_erasing;
    TLD_TRY(equipment_init(own, code->setting, err));
    TLD_TRY(estimate(cost, &by_erasing, own, radius, err));
    if (by_erasing)
        return tld_erasing_prepare(&own->erasing, code, err);
    tld_schedule schedule = tld_schedule_for(&own->sizes, radius);
    if (schedule.by_symmetry && !(own->index = tld_translations_index(code)))
        return TLD_FAIL_MEMORY(err);
    return tld_sets_grow(&own->sets, code, schedule.sets, err);
}

static tld_status cost(tld_cost *result, const tld_plan *plan, const tld_setting *setting,
                       const tld_solve_options *options, tld_error *err)
{
    (void)options;
    TLD_TRY(tld_check_length(fmpz_get_d(setting->domain.n), err));
    equipment own;
    tld_status status = equipment_init(&own, setting, err);
    if (status == TLD_OK)
        status = estimate(result, &(bool){false}, &own, fmpz_get_ui(plan->radius), err);
    equipment_clear(&own);
    return status;
}

static tld_status init(tld_frame *frame, const tld_plan *plan, tld_error *err)
{
    frame->own = tld_allocate(1, sizeof(equipment));
    return frame->own ? equip(frame->own, &frame->cost, frame->code, fmpz_get_ui(plan->radius), err)
                      : TLD_FAIL_MEMORY(err);
}

static void release(void *own)
{
    equipment_clear(own);
    free(own);
}

/* One decode. The search sees the word translated: its position i is position moved[i]. */
typedef struct {
    const tld_code *code;
    const tld_word_request *request;
    const tld_systematic *form;
    size_t terms;
    uint32_t *moved;
    tld_elem *word;             /* without the multipliers */
    tld_elem *base, *row, *all; /* scratch, of n elements each */
    tld_stage *stage;
    double done, share, total; /* in steps: so far, for the translate at hand, and in all */
} pass;

/* The codeword with these values on the information set, laid out as a row of the form. */
static void combine(tld_elem *row, const pass *p, const tld_elem *values, const uint32_t *moved)
{
    memset(row, 0, p->form->n * sizeof *row);
    for (size_t j = 0; j < p->form->k && !tld_cancelled(); j++) {
        size_t at = p->form->positions[j];
        tld_field_axpy(p->code->field, row, values[moved ? moved[at] : at],
                       tld_systematic_row(p->form, j), p->form->n);
    }
}

static tld_status found(void *context, const tld_term *terms, size_t weight, tld_error *err)
{
    (void)weight;
    const pass *p = context;
    const tld_systematic *form = p->form;
    memcpy(p->all, p->word, form->n * sizeof *p->all);
    for (size_t t = 0; t < p->terms; t++) {
        tld_elem *value = &p->all[p->moved[form->positions[terms[t].row]]];
        *value = tld_field_add(p->code->field, *value, terms[t].coefficient);
    }
    combine(p->row, p, p->all, p->moved);
    for (size_t i = form->k; i < form->n; i++)
        p->all[p->moved[form->positions[i]]] = p->row[i - form->k];
    combine(p->row, p, p->all, NULL);
    return p->request->visit(p->request->context, p->row + form->n - form->k, err);
}

static bool go_on(void *context, double fraction)
{
    const pass *p = context;
    return fraction < 0 || tld_advance(p->stage, p->done + fraction * p->share, p->total);
}

static tld_status try_translate(pass *p, const tld_tails *tails, tld_error *err)
{
    const tld_systematic *form = p->form;
    size_t weight = 0;
    bool finished;
    combine(p->base, p, p->word, p->moved);
    for (size_t i = 0; i < form->n - form->k; i++) {
        tld_elem received = p->word[p->moved[form->positions[form->k + i]]];
        p->base[i] = tld_field_sub(p->code->field, p->base[i], received);
        weight += p->base[i] != 0;
    }
    if (p->terms == 0)
        return weight <= p->request->radius ? found(p, NULL, weight, err) : TLD_OK;
    tld_enumeration job = {.field = p->code->field,
                           .form = form,
                           .tails = tails,
                           .base = p->base,
                           .terms = p->terms,
                           .below = FLINT_MIN(p->request->radius, form->n) + 1,
                           .report = found,
                           .go_on = go_on,
                           .context = p,
                           .threads = p->request->options->threads};
    return tld_enumerate(&finished, &job, err);
}

/* The most errors that some set has, of a pattern within the radius. */
static size_t terms_needed(const equipment *own, size_t radius)
{
    if (own->index)
        return radius * own->sizes.k / own->sizes.n;
    for (size_t terms = 0;; terms++) {
        size_t weight = 0;
        for (size_t i = 0; i < own->sets.count; i++)
            weight += tld_set_share(&own->sets.sets[i], terms);
        if (weight > radius || terms == own->sizes.k)
            return terms;
    }
}

/* The steps of one set, for all its translates. */
static double steps_of(size_t *depth, const equipment *own, size_t terms, size_t translates)
{
    double steps = 0;
    *depth = terms ? tld_tail_depth(&steps, &own->sizes, terms, (double)translates) : 0;
    return steps + (double)translates * (double)own->sizes.n * (double)own->sizes.k;
}

static tld_status run(pass *p, const equipment *own, size_t most, tld_error *err)
{
    TLD_STAGE(stage, "search", p->request->options->progress);
    size_t translates = own->index ? p->code->n : 1, depth;
    p->stage = &stage;
    for (size_t terms = 0; terms <= most; terms++)
        p->total += (double)own->sets.count * steps_of(&depth, own, terms, translates);
    tld_status status = TLD_OK;
    for (p->terms = 0; status == TLD_OK && p->terms <= most; p->terms++)
        for (size_t i = 0; status == TLD_OK && i < own->sets.count; i++) {
            tld_tails tails;
            p->form = &own->sets.sets[i].form;
            p->share = steps_of(&depth, own, p->terms, translates) / (double)translates;
            status = tld_tails_init(&tails, p->form, p->code->field, depth, err);
            for (size_t by = 0; status == TLD_OK && by < translates; by++) {
                if (own->index)
                    tld_translate(p->moved, p->code, own->index, by);
                status = try_translate(p, &tails, err);
                tld_advance(&stage, p->done += p->share, p->total);
                status = tld_unless_cancelled(status, err);
            }
            tld_tails_clear(&tails);
        }
    p->stage = NULL;
    return status;
}

static tld_status search(const equipment *own, const tld_code *code,
                         const tld_word_request *request, tld_error *err)
{
    const tld_field *F = code->field;
    size_t n = code->n, radius = FLINT_MIN(request->radius, n);
    if (own->sets.count == 0)
        return tld_erasing_find(&own->erasing, request, err);
    tld_elem *block = tld_allocate(5 * n, sizeof *block);
    if (!block)
        return TLD_FAIL_MEMORY(err);
    pass p = {.code = code,
              .request = request,
              .moved = block,
              .word = block + n,
              .base = block + 2 * n,
              .row = block + 3 * n,
              .all = block + 4 * n};
    for (size_t i = 0; i < n; i++) {
        p.moved[i] = (uint32_t)i;
        p.word[i] = tld_multiplier(code, i);
    }
    tld_field_invert_all(F, p.word, p.base, n);
    for (size_t i = 0; i < n; i++)
        p.word[i] = tld_field_mul(F, p.word[i], request->word[i]);
    tld_status status = run(&p, own, terms_needed(own, radius), err);
    free(block);
    return status;
}

/* Another radius than the plan's may need the other search. */
static tld_status find(const tld_frame *frame, const tld_word_request *request, tld_error *err)
{
    const equipment *own = frame->own;
    size_t radius = FLINT_MIN(request->radius, frame->code->n);
    tld_cost cost;
    bool by_erasing;
    TLD_TRY(estimate(&cost, &by_erasing, own, radius, err));
    if (by_erasing == (own->sets.count == 0))
        return search(own, frame->code, request, err);
    equipment other;
    tld_status status = equip(&other, &cost, frame->code, radius, err);
    if (status == TLD_OK)
        status = search(&other, frame->code, request, err);
    equipment_clear(&other);
    return status;
}

const tld_frame_type tld_frame_exhaustive = {
    .cost = cost, .init = init, .release = release, .find = find};
