#include "calc/methods/proof.h"

#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/stage_bound.h"
#include "calc/radius/stages.h"
#include "calc/radius/staircase.h"

/* The most stages that are listed, with those of their rows. */
#define MAX_STAGES 1000000

static void set_peak(tld_certificate *c, const tld_peak *peak)
{
    c->has_exponent = peak->is_known;
    for (int j = 0; j < TLD_MAX_DIM; j++)
        fmpq_set_si(c->exponent + j, peak->exponent[j], 1);
}

static void bound_by_formula(tld_certificate *c, const tld_view *view)
{
    const tld_plan *plan = c->plan;
    int m = view->P->m;
    tld_formula_choice choice;
    tld_formula_explain(c->zeros, &choice, &view->domain, &view->tips, plan->lambda, plan->r);
    c->bound = choice.bound;
    c->has_exponent = true;
    for (int j = 0; j < m; j++)
        fmpq_mul_si(c->exponent + j, plan->lambda,
                    view->tips.coords[choice.point * m + plan->order[j]]);
}

static tld_status prove_pyramid(tld_certificate *c, tld_sizes *sizes, const tld_balance *balance,
                                tld_error *err)
{
    c->proof = TLD_PROOF_PYRAMID;
    if (balance->map_count == 0) {
        bound_by_formula(c, balance->view);
    } else {
        tld_peak peak = {0};
        fmpz_set(c->zeros, balance->n);
        TLD_TRY(tld_zero_map_most(c->zeros, &peak, balance->maps, c->plan->lambda,
                                  &balance->budget->steps, err));
        set_peak(c, &peak);
    }
    return tld_pyramid_sizes(sizes, balance, c->plan->lambda, err);
}

static void find_peak(tld_certificate *c, const tld_zero_map *map)
{
    const tld_fibre *f = c->fibres.fibres;
    fmpz_set_si(c->zeros, -1);
    for (; f < c->fibres.fibres + c->fibres.count && f->power == 0 && !tld_cancelled(); f++) {
        tld_peak last = {.is_known = true};
        for (int j = 0; j < c->fibres.m; j++)
            last.exponent[j] =
                f->exponent[map->order[j]] + (map->order[j] ? 0 : (int64_t)f->length - 1);
        int64_t zeros = tld_zero_map_at(map, last.exponent, &(double){0});
        if (fmpz_cmp_si(c->zeros, zeros) < 0) {
            fmpz_set_si(c->zeros, zeros);
            set_peak(c, &last);
        }
    }
}

/* A set by the recursive bound is listed if it can be. Any other is given by its rule. */
static tld_status prove_largest(tld_certificate *c, tld_sizes *sizes, const tld_balance *balance,
                                tld_error *err)
{
    const tld_plan *plan = c->plan;
    fmpz_sub_ui(c->zeros, plan->t, 1);
    if (balance->map_count == 0) {
        c->proof = TLD_PROOF_SIMPLEX;
        tld_simplex_sizes(sizes, balance, plan->t);
        return TLD_OK;
    }
    bool listed = plan->zero_bound == TLD_ZEROS_RECURSIVE &&
                  fmpz_cmp_si(plan->unknowns, TLD_MAX_UNKNOWNS) <= 0;
    c->proof = listed ? TLD_PROOF_FIBRES : TLD_PROOF_STAIRCASE;
    c->fibres.m = plan->image.m;
    TLD_TRY(tld_largest_measure(sizes, listed ? &c->fibres : NULL, balance, plan, err));
    if (listed)
        find_peak(c, balance->maps);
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
    bool has_map = plan->zero_bound >= TLD_ZEROS_RECURSIVE || plan->slides;
    c->by_layers = by_layers;
    c->bound = plan->zero_bound >= TLD_ZEROS_RECURSIVE && plan->r == 1 ? TLD_ZEROS_FOOTPRINT
                                                                       : plan->zero_bound;
    tld_counter_init(&counter, view->P);
    tld_balance_init(&balance, view, plan->r, by_layers, &counter, &budget);
    tld_sizes_init(&sizes, &balance);
    tld_status status = has_map ? tld_balance_add_order(&balance, c->setting, plan->order,
                                                        plan->zero_bound, plan->slides, err)
                                : TLD_OK;
    if (status == TLD_OK)
        status = (plan->has_lambda ? prove_pyramid : prove_largest)(c, &sizes, &balance, err);
    tld_balance_count(c->count, &balance, &sizes, plan->t);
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

static tld_status explain_weakest(tld_certificate *c, int64_t row_length, tld_error *err)
{
    for (const tld_stage_proof *s = c->stages; s < c->stages + c->stage_count; s++)
        if (s->level == 0 && s->r > 0 && (!c->weakest || s->radius < c->weakest->radius))
            c->weakest = s;
    const tld_stage_proof *s = c->weakest;
    if (!s)
        return TLD_OK;
    tld_share corners[TLD_MAX_R + 1];
    tld_stage_numbers found =
        tld_stage_explain(corners, &(tld_row_bounds){.s = row_length, .delta = s->delta}, s->rows,
                          s->degree, s->rho, s->r);
    if (!(c->corners = tld_allocate(found.corners, sizeof *c->corners)))
        return TLD_FAIL_MEMORY(err);
    for (; c->corner_count < found.corners; c->corner_count++) {
        c->corners[c->corner_count][0] = corners[c->corner_count].v;
        c->corners[c->corner_count][1] = corners[c->corner_count].equations;
    }
    c->V = found.V;
    c->C = found.C;
    c->D = found.D;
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
    if (status == TLD_OK)
        status = explain_weakest(c, nest.sizes[1], err);
    tld_subcode_clear(&whole);
    tld_nest_clear(&nest);
    return status;
}
