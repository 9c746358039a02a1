#include "calc/methods/proof.h"

#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/balance.h"
#include "calc/radius/stages.h"

/* The most stages that are listed, with those of their rows. */
#define MAX_STAGES 1000000

typedef struct {
    tld_certificate *c;
    const tld_zero_map *map;
} worst;

static tld_status try_fibre(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    const worst *w = context;
    int m = w->map->outer->m;
    int64_t last[TLD_MAX_DIM];
    memcpy(last, first, m * sizeof *last);
    last[0] += length - 1;
    int32_t zeros = tld_zero_map_at(w->map, last);
    if (fmpz_cmp_si(w->c->zeros, zeros) >= 0)
        return TLD_OK;
    fmpz_set_si(w->c->zeros, zeros);
    for (int j = 0; j < m; j++)
        fmpq_set_si(w->c->exponent + j, last[w->map->order[j]], 1);
    return tld_unless_cancelled(TLD_OK, err);
}

/* Says whether a formula is the bound of this pyramid. */
static bool bound_by_formula(tld_certificate *c, const tld_view *view)
{
    const tld_plan *plan = c->plan;
    int m = view->P->m;
    tld_formula_choice choice;
    tld_formula_explain(c->zeros, &choice, &view->domain, &view->tips, plan->lambda, plan->r);
    c->bound = choice.bound;
    for (int j = 0; j < m; j++)
        fmpq_mul_si(c->exponent + j, plan->lambda,
                    view->tips.coords[choice.point * m + plan->order[j]]);
    return fmpz_cmp(c->zeros, plan->t) < 0 &&
           (plan->r == 1 || m == 1 || plan->is_weaker || !tld_view_fits(view));
}

static tld_status bound_by_table(tld_certificate *c, tld_balance *balance, tld_error *err)
{
    const tld_plan *plan = c->plan;
    TLD_TRY(tld_balance_add_order(balance, c->setting, plan->order, err));
    if (balance->map_count == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the plan has no zero bound");
    worst w = {c, balance->maps};
    c->bound = plan->r == 1 ? TLD_ZEROS_FOOTPRINT : TLD_ZEROS_RECURSIVE;
    fmpz_set_si(c->zeros, -1);
    if (plan->has_lambda)
        return tld_region_walk(&(tld_region){.P = c->image, .lambda = plan->lambda}, try_fibre, &w,
                               &balance->budget->steps, err);
    const tld_fibre *f = c->fibres.fibres;
    for (; f < c->fibres.fibres + c->fibres.count && f->power == 0; f++)
        TLD_TRY(try_fibre(&w, f->exponent, (int64_t)f->length, err));
    return TLD_OK;
}

static tld_status measure(tld_sizes *sizes, const tld_certificate *c, const tld_balance *balance,
                          tld_error *err)
{
    if (c->plan->has_lambda)
        return tld_pyramid_sizes(sizes, balance, c->plan->lambda, err);

    fmpz_set_ui(sizes->total, c->fibres.size);
    for (size_t i = 0; i < c->fibres.count && c->fibres.fibres[i].power < sizes->count; i++) {
        fmpz *layer = sizes->layers + c->fibres.fibres[i].power;
        fmpz_add_ui(layer, layer, c->fibres.fibres[i].length);
    }
    return TLD_OK;
}

tld_status tld_prove_index_set(tld_certificate *c, const tld_view *view, bool by_layers,
                               tld_error *err)
{
    const tld_plan *plan = c->plan;
    tld_budget budget = {.steps = TLD_UNLIMITED};
    tld_counter counter;
    tld_balance balance;
    tld_sizes sizes;
    c->proof = plan->has_lambda ? TLD_PROOF_PYRAMID : TLD_PROOF_FIBRES;
    c->by_layers = by_layers;
    tld_counter_init(&counter, view->P);
    tld_balance_init(&balance, view, plan->r, by_layers, &counter, &budget);
    tld_sizes_init(&sizes, &balance);
    tld_status status = measure(&sizes, c, &balance, err);
    tld_balance_count(c->count, &balance, &sizes, plan->t);
    if (status == TLD_OK && !(plan->has_lambda && bound_by_formula(c, view)))
        status = bound_by_table(c, &balance, err);
    tld_sizes_clear(&sizes);
    tld_balance_clear(&balance);
    tld_counter_clear(&counter);
    return status;
}

typedef struct {
    tld_certificate *c;
    size_t capacity;
    int64_t work;
} listing;

static tld_status append(listing *l, const tld_stage_proof *stage, tld_error *err)
{
    tld_certificate *c = l->c;
    if (c->stage_count == MAX_STAGES)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the proof has more than %d stages", MAX_STAGES);
    tld_stage_proof *stages =
        tld_reserve(c->stages, &l->capacity, c->stage_count + 1, sizeof *stages);
    if (!stages)
        return TLD_FAIL_MEMORY(err);
    c->stages = stages;
    stages[c->stage_count++] = *stage;
    return TLD_OK;
}

/* A row in one variable is a Reed-Solomon word: a single stage whose own rows are points. */
static tld_status append_line(listing *l, const tld_stage_proof *above, int64_t n, tld_error *err)
{
    tld_stage_proof line = {
        .level = above->level + 1, .rows = n, .degree = n - above->delta, .delta = 1, .rho = 1};
    do
        line.radius = tld_line_radius(n, line.degree, ++line.r);
    while (line.radius < above->rho - 1 && line.r < l->c->plan->multiplicity);
    return append(l, &line, err);
}

/* The choices are those that the decoder makes for this many errors. */
static tld_status append_stages(listing *l, const tld_subcode *code, int64_t errors, tld_error *err)
{
    const tld_nest *nest = code->nest;
    int level = code->level;
    for (size_t i = 0; i < code->count; i++) {
        tld_stage_choice choice;
        TLD_TRY(
            tld_stage_choose(&choice, code, i, l->c->plan->multiplicity, errors, &l->work, err));
        tld_stage_proof stage = {.level = level,
                                 .rows = nest->sides[level],
                                 .degree = code->outers[i].degree,
                                 .delta = tld_row_distance(code, i),
                                 .rho = choice.rho,
                                 .r = choice.r,
                                 .radius = choice.radius};
        size_t tail = code->outers[i].tail;
        for (int j = level + 1; j < nest->m; tail = nest->monomials[j++][tail].tail)
            stage.tail[j - level - 1] = nest->monomials[j][tail].power;
        TLD_TRY(append(l, &stage, err));
        if (2 * (stage.rho - 1) < stage.delta)
            continue;
        if (level + 2 == nest->m) {
            TLD_TRY(append_line(l, &stage, nest->sides[level + 1], err));
            continue;
        }
        tld_subcode rows;
        tld_status status = tld_row_code(&rows, code, i, err);
        if (status == TLD_OK)
            status = append_stages(l, &rows, stage.rho - 1, err);
        tld_subcode_clear(&rows);
        TLD_TRY(status);
    }
    return TLD_OK;
}

tld_status tld_prove_stages(tld_certificate *c, const tld_view *view, tld_error *err)
{
    const tld_plan *plan = c->plan;
    tld_view_box_distance(c->distance, c->missing, view);
    c->proof = plan->multiplicity == 1 ? TLD_PROOF_HALF_DISTANCE : TLD_PROOF_STAGES;
    fmpz_t twice;
    fmpz_init_set(twice, c->missing);
    fmpz_addmul_ui(twice, plan->radius, 2);
    bool settled = fmpz_cmp(twice, c->distance) < 0;
    fmpz_clear(twice);
    if (settled) {
        c->proof = TLD_PROOF_HALF_DISTANCE;
        return TLD_OK;
    }
    tld_nest nest;
    tld_subcode whole;
    listing l = {.c = c, .work = TLD_UNLIMITED};
    tld_status status = tld_nest_of_view(&nest, &whole, view, plan->order, &l.work, err);
    if (status == TLD_OK)
        fmpz_set_si(c->distance, tld_stage_distance(&whole, tld_weakest_stage(&whole)));
    if (status == TLD_OK && c->proof == TLD_PROOF_STAGES)
        status =
            append_stages(&l, &whole, fmpz_get_si(plan->radius) + fmpz_get_si(c->missing), err);
    tld_subcode_clear(&whole);
    tld_nest_clear(&nest);
    return status;
}
