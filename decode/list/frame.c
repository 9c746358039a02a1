#include "decode/list/frame.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/methods/planner.h"

/* A set is sparse if it fills so many times less of its box than a simplex does. */
#define SPARSE 100
#define CELL_SECONDS 1e-9

static void apply_view(tld_frame *frame, const tld_view *view)
{
    const tld_code *code = frame->code;
    const tld_field *F = code->field;
    int m = code->m;
    tld_code_map_points(frame->points, code, view);
    for (size_t i = 0; i < code->n && !tld_cancelled(); i++)
        frame->scales[i] =
            tld_field_mul(F, tld_field_monomial(F, frame->points + i * m, view->image.shift, m),
                          code->multipliers ? tld_field_inv(F, code->multipliers[i]) : 1);
    for (size_t a = 0; a < code->monomials.count; a++)
        tld_view_map(frame->monomials.coords + a * m, view, code->monomials.coords + a * m);
}

static void reorder(tld_frame *frame, const int *order)
{
    int m = frame->code->m;
    for (tld_elem *p = frame->points, held[TLD_MAX_DIM]; p < frame->points + frame->code->n * m;
         p += m) {
        memcpy(held, p, m * sizeof *p);
        for (int j = 0; j < m; j++)
            p[j] = held[order[j]];
    }
    for (int64_t *a = frame->monomials.coords, held[TLD_MAX_DIM];
         a < frame->monomials.coords + frame->monomials.count * m; a += m) {
        memcpy(held, a, m * sizeof *a);
        for (int j = 0; j < m; j++)
            a[j] = held[order[j]];
    }
}

/* A system in one variable has a hyperplane for each point. */
static size_t count_hyperplanes(const tld_plan *plan, const tld_setting *setting,
                                const tld_index_set *support)
{
    const tld_domain *domain = &tld_plan_view(plan, setting)->domain;
    size_t n = fmpz_get_ui(domain->n),
           side =
               (size_t)domain->outer[tld_planner_of(plan->method)->on_curve ? plan->order[0] : 0];
    return support->m == 1 ? n : FLINT_MIN(n, side);
}

tld_status tld_frame_map(tld_frame *frame, const tld_plan *plan, tld_error *err)
{
    const tld_code *code = frame->code;
    frame->points = tld_allocate(code->n, code->m * sizeof(tld_elem));
    frame->scales = tld_allocate(code->n, sizeof(tld_elem));
    if (!frame->points || !frame->scales)
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(tld_points_init(&frame->monomials, code->m, code->monomials.count, err));
    apply_view(frame, tld_plan_view(plan, code->setting));
    if (tld_planner_of(plan->method)->reorders)
        reorder(frame, plan->order);
    return tld_poll(err);
}

tld_status tld_frame_init(tld_frame *frame, const tld_plan *plan, tld_error *err)
{
    const tld_code *code = frame->code;
    TLD_TRY(tld_plan_index_set(&frame->support, plan, code->setting, err));
    TLD_TRY(tld_frame_map(frame, plan, err));
    frame->system =
        (tld_system){.field = code->field,
                     .support = &frame->support,
                     .points = frame->points,
                     .n = code->n,
                     .on_curve = tld_planner_of(plan->method)->on_curve,
                     .hyperplanes = count_hyperplanes(plan, code->setting, &frame->support),
                     .r = plan->r};
    return TLD_OK;
}

void tld_frame_clear(tld_frame *frame)
{
    free(frame->points);
    free(frame->scales);
    tld_points_clear(&frame->monomials);
    tld_index_set_clear(&frame->support);
}

/* The solver may have the memory that a frame leaves. */
static tld_solve_options solver_options(const tld_solve_options *options, tld_cost own)
{
    tld_solve_options rest = *options;
    if (rest.memory_limit == 0 && own.bytes < 1 << 20) /* not worth the system calls */
        return rest;
    double limit = tld_memory_limit(rest.memory_limit);
    rest.memory_limit = (size_t)fmin(fmax(1, limit - own.bytes), (double)(SIZE_MAX / 2));
    return rest;
}

tld_cost tld_frame_total(const tld_system *system, tld_cost own, const tld_solve_options *options)
{
    tld_solve_options rest = solver_options(options, own);
    tld_cost cost = tld_interpolate_cost(system, &rest);
    return (tld_cost){cost.bytes + own.bytes, cost.work + own.work};
}

/* The root finder passes over the box around Q(X, f) about deg_Y(Q)^2 / 2 times. That is little
 * beside the solver, unless the index set fills only a tiny part of its box. */
static double sparse_roots_work(const tld_index_set *support, const tld_polytope *P)
{
    double cells = 1,
           rows = support->count ? (double)support->fibres[support->count - 1].power + 1 : 0,
           usual = SPARSE;
    for (int j = 0; j < support->m; j++) {
        double extent = 0;
        for (const tld_fibre *f = support->fibres; f && f < support->fibres + support->count; f++)
            extent = fmax(extent, (double)(j ? f->exponent[j] : tld_fibre_top(f)) +
                                      (double)f->power * (double)P->max[j]);
        cells *= extent + 1;
        usual *= j + 2;
    }
    return cells * rows > usual * (double)support->size ? CELL_SECONDS * cells * rows * rows / 2
                                                        : 0;
}

tld_status tld_frame_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                          uint64_t q, tld_cost own, const tld_solve_options *options,
                          tld_error *err)
{
    tld_field sizes = {.q = (uint32_t)q};
    tld_index_set support;
    TLD_TRY(tld_prime_power(&sizes.p, &sizes.degree, q, err));
    tld_index_set_init(&support, 0);
    tld_status status = tld_plan_index_set(&support, plan, setting, err);
    tld_system system = {.field = &sizes,
                         .support = &support,
                         .on_curve = tld_planner_of(plan->method)->on_curve,
                         .n = fmpz_get_ui(tld_setting_domain(setting)->n),
                         .r = plan->r};
    if (status == TLD_OK) {
        system.hyperplanes = count_hyperplanes(plan, setting, &support);
        if (tld_method_about(plan->method)->of_paper)
            own.work += sparse_roots_work(&support, tld_plan_view(plan, setting)->P);
        *cost = tld_frame_total(&system, own, options);
    }
    tld_index_set_clear(&support);
    return status;
}

tld_elem *tld_frame_values(const tld_frame *frame, const tld_elem *word)
{
    tld_elem *values = tld_allocate(frame->code->n, sizeof *values);
    for (size_t i = 0; values && i < frame->code->n && !tld_cancelled(); i++)
        values[i] = tld_field_mul(frame->code->field, word[i], frame->scales[i]);
    return values;
}

tld_status tld_frame_interpolate(tld_elem *Q, size_t *dimension, const tld_frame *frame,
                                 const tld_elem *values, const tld_solve_options *options,
                                 tld_error *err)
{
    tld_system system = frame->system;
    tld_solve_options rest = solver_options(options, frame->cost);
    system.values = values;
    return tld_interpolate(Q, &(bool){false}, dimension, &system, &rest, err);
}

/* Within the guarantee any codeword would give a solution, so none means an empty list. */
tld_status tld_frame_find(const tld_frame *frame, const tld_word_request *request, tld_error *err)
{
    tld_elem *values = frame->type->values(frame, request->word),
             *Q = tld_allocate(frame->support.size, sizeof *Q);
    size_t dimension = 0;
    tld_status status =
        values && Q ? tld_frame_interpolate(Q, &dimension, frame, values, request->options, err)
                    : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK && dimension > 0)
        status = frame->type->roots(frame, Q, request, err);
    free(values);
    free(Q);
    return status;
}

static tld_status direct_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                              const tld_solve_options *options, tld_error *err)
{
    return tld_frame_cost(cost, plan, setting, tld_setting_domain(setting)->q, (tld_cost){0},
                          options, err);
}

/* A root's coefficients are the message. */
static tld_status direct_roots(const tld_frame *frame, const tld_elem *Q,
                               const tld_word_request *request, tld_error *err)
{
    return tld_roots(frame->system.field, &frame->support, Q, &frame->monomials, request->visit,
                     request->context, err);
}

const tld_frame_type tld_frame_direct = {.cost = direct_cost,
                                         .init = tld_frame_init,
                                         .find = tld_frame_find,
                                         .values = tld_frame_values,
                                         .roots = direct_roots};
