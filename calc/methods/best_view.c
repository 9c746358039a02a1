/* The paper's methods pick an index set on every view of the code, and the best view wins.
 *
 * The search goes over the views in passes, from cheap bounds to sharp ones. Each pass looks only
 * for an agreement that matches or beats the best so far, so a search that is cut short keeps that.
 */
#include <flint/fmpz_vec.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

/* Steps to set up the balance of a view, and each c_k of its layer count. */
#define VIEW_STEPS 8000
#define CONDITION_STEPS 40
/* Without tables, a pass over pyramids stops after so many steps. */
#define PYRAMID_STEPS 2e8
/* From this r on, the relaxed bound is dear and near Schwartz and Zippel's, so that one slides
 * first. */
#define LARGE_R 32

typedef enum {
    PYRAMID,
    SIMPLEX,
    LARGEST
} shape;

typedef struct {
    shape shape;
    tld_zero_bound bound; /* by default the formulas */
    bool fractions;       /* lambda need not be an integer */
    bool slides;
    bool wins_ties;
    double detail;    /* the steps to measure one largest set by the relaxed bound */
    double allowance; /* if not 0, it takes up nothing new after so many steps */
} pass;

typedef struct {
    const tld_setting *setting;
    const fmpq *lambda;
    tld_budget *budget;
    tld_variant variant;
    size_t view_count;
    fmpz *promise;    /* the least t of each view in the cheap passes */
    bool lacks_table; /* some order of some view has none */
    bool is_rough;    /* the last pass over largest sets did not measure each exactly */
    int64_t spare;    /* the steps that the pass leaves in the budget */
} search;

/* In one variable Schwartz and Zippel's bound is exact. A map is then needed only if P misses the
 * origin, as the largest index set is then no pyramid. */
static bool needs_maps(const tld_view *view)
{
    return tld_view_fits(view) && tld_polytope_degree(view->P) > 0 &&
           (view->P->m > 1 || view->P->min[0] > 0);
}

/* At r = 1 the plain zero bound is the same in every order of the variables. */
static tld_status add_maps(tld_balance *balance, search *s, const pass *p, tld_error *err)
{
    const tld_view *view = balance->view;
    size_t orders = balance->r == 1 && !p->slides ? 1 : view->order_count;
    for (size_t i = 0; i < orders; i++)
        TLD_TRY(
            tld_balance_add_order(balance, s->setting, view->orders[i], p->bound, p->slides, err));
    s->lacks_table |= balance->map_count < orders;
    return TLD_OK;
}

static tld_status solve(tld_plan *plan, const tld_balance *balance, search *s, const pass *p,
                        const fmpz *ceiling, tld_error *err)
{
    const fmpz *most = ceiling ? ceiling : balance->n;
    bool integral = s->variant.as_given || !p->fractions;
    if (s->lambda)
        return tld_pyramid_plan(plan, balance, s->lambda, err);
    if (p->shape == SIMPLEX)
        return needs_maps(balance->view) ? tld_simplex_plan(plan, balance, most, err) : TLD_OK;
    if (p->shape == LARGEST && balance->map_count > 0)
        return tld_largest_plan(plan, balance, &(tld_largest_search){most, p->detail, &s->is_rough},
                                err);
    bool may = true;
    TLD_TRY(ceiling && !integral ? tld_pyramid_may_serve(&may, balance, ceiling, err) : TLD_OK);
    if (!may)
        return TLD_OK;
    return balance->depth ? tld_pyramid_best(plan, balance, integral, ceiling, err)
                          : tld_pyramid_least(plan, balance, integral, err);
}

/* The plan's t stays 0 if it has nothing to offer. */
static tld_status solve_view(tld_plan *plan, search *s, const pass *p, size_t v,
                             const fmpz *ceiling, tld_error *err)
{
    const tld_view *view = &s->setting->views[v];
    bool has_maps = p->bound != TLD_ZEROS_FOOTPRINT && needs_maps(view);
    if ((p->slides && !(has_maps && tld_view_slides(view))) ||
        (p->bound == TLD_ZEROS_RELAXED && !has_maps))
        return TLD_OK;
    if (!tld_spend(&s->budget->steps,
                   VIEW_STEPS + (s->variant.by_layers ? CONDITION_STEPS * plan->r : 0)))
        return TLD_ERROR_LIMIT;
    tld_balance balance;
    tld_counter counter;
    tld_counter_init(&counter, view->P);
    tld_balance_init(&balance, view, plan->r, s->variant.by_layers, &counter, s->budget);
    balance.spare = s->spare;
    tld_status status = has_maps ? add_maps(&balance, s, p, err) : TLD_OK;
    if (status == TLD_OK && (!has_maps || balance.map_count > 0))
        status = solve(plan, &balance, s, p, ceiling, err);
    plan->view = v;
    tld_balance_clear(&balance);
    tld_counter_clear(&counter);
    return status;
}

/* Lets one view take the lead: by a smaller t, or by the same if it wins ties. Running out is no
 * failure here. */
static tld_status challenge(tld_plan *best, bool *leads, search *s, const pass *p, size_t v,
                            bool wins_ties, tld_error *err)
{
    tld_plan plan;
    fmpz_t ceiling;
    tld_plan_init_like(&plan, best);
    fmpz_init(ceiling);
    fmpz_sub_ui(ceiling, best->t, !wins_ties);
    bool ranks = p->bound == TLD_ZEROS_FOOTPRINT;
    tld_status status =
        solve_view(&plan, s, p, v, best->guaranteed && !ranks ? ceiling : NULL, err);
    s->budget->ran_out |= status == TLD_ERROR_LIMIT;
    bool found = !fmpz_is_zero(plan.t);
    if (found && ranks && fmpz_cmp(plan.t, s->promise + v) < 0)
        fmpz_set(s->promise + v, plan.t);
    if (found && (fmpz_is_zero(best->t) || fmpz_cmp(plan.t, ceiling) <= 0)) {
        tld_plan_swap(best, &plan);
        *leads = true;
    }
    fmpz_clear(ceiling);
    tld_plan_clear(&plan);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

/* Takes the views from the most promising. Within a pass, ties go to the earlier view. */
static tld_status run(tld_plan *best, search *s, pass p, tld_error *err)
{
    bool done[TLD_MAX_VIEWS] = {false}, leads = false;
    size_t count = s->view_count;
    s->spare = p.allowance > 0 ? s->budget->steps - (int64_t)p.allowance : 0;
    s->is_rough &= p.shape != LARGEST;
    TLD_STAGE(stage, "plan");
    for (size_t i = 0; i < count && !s->budget->ran_out; i++) {
        if (s->budget->steps < s->spare) {
            s->is_rough |= p.shape == LARGEST;
            break;
        }
        size_t next = count;
        for (size_t v = 0; v < count; v++)
            if (!done[v] && (next == count || fmpz_cmp(s->promise + v, s->promise + next) < 0))
                next = v;
        done[next] = true;
        tld_advance(&stage, (double)i, (double)count);
        TLD_TRY(challenge(best, &leads, s, &p, next, leads ? next < best->view : p.wins_ties, err));
    }
    return TLD_OK;
}

/* The largest set holds every pyramid, but a staircase inside it need not. Fractions of lambda come
 * last, as on a large code they cost most and gain least. */
static tld_status run_relaxed(tld_plan *best, search *s, tld_error *err)
{
    static const double details[][2] = {{4e5, 8e6}, {8e6, 1.6e8}, {1e8, 4e8}};
    pass p = {LARGEST, TLD_ZEROS_RELAXED, .wins_ties = best->zero_bound != TLD_ZEROS_RECURSIVE};
    s->is_rough = s->variant.largest;
    for (size_t i = 0; i < sizeof details / sizeof *details && s->is_rough; i++) {
        p.detail = details[i][0];
        p.allowance = details[i][1];
        TLD_TRY(run(best, s, p, err));
    }
    if (best->r >= LARGE_R && s->variant.slides)
        TLD_TRY(run(
            best, s,
            (pass){PYRAMID, TLD_ZEROS_SCHWARTZ_ZIPPEL, .slides = true, .allowance = PYRAMID_STEPS},
            err));
    bool has_fractions = !s->variant.as_given && !s->lambda;
    for (int fractions = 0; fractions <= has_fractions; fractions++) {
        pass pyramids = {PYRAMID, TLD_ZEROS_RELAXED, .fractions = fractions,
                         .wins_ties = p.wins_ties && !s->variant.largest,
                         .allowance = PYRAMID_STEPS};
        TLD_TRY(s->is_rough || !s->variant.largest ? run(best, s, pyramids, err) : TLD_OK);
        pyramids.slides = true;
        pyramids.wins_ties = best->slides;
        TLD_TRY(s->variant.slides ? run(best, s, pyramids, err) : TLD_OK);
    }
    best->is_weaker = best->zero_bound != TLD_ZEROS_RECURSIVE && (best->r > 1 || s->is_rough) &&
                      s->setting->domain.m > 1;
    return TLD_OK;
}

static tld_status run_all(tld_plan *best, search *s, tld_error *err)
{
    TLD_TRY(run(best, s, (pass){PYRAMID, .wins_ties = true}, err));
    TLD_TRY(s->variant.largest ? run(best, s, (pass){SIMPLEX, .wins_ties = true}, err) : TLD_OK);
    pass p = {s->variant.largest ? LARGEST : PYRAMID, TLD_ZEROS_RECURSIVE, .fractions = true,
              .wins_ties = true};
    TLD_TRY(run(best, s, p, err));
    p = (pass){PYRAMID, TLD_ZEROS_RECURSIVE, .fractions = true, .slides = true};
    TLD_TRY(s->variant.slides ? run(best, s, p, err) : TLD_OK);

    /* A table that was too dear has cost nothing, so there may be steps left. */
    bool ran_out = s->budget->ran_out;
    s->budget->ran_out = false;
    TLD_TRY(ran_out || s->lacks_table ? run_relaxed(best, s, err) : TLD_OK);
    s->budget->ran_out |= ran_out;
    return TLD_OK;
}

/* Whether some view may reach a radius. It is on a budget of its own. The largest index set holds
 * every pyramid that has its zero bound, and is the quicker to measure. */
static tld_status may_reach(bool *may, const tld_plan *like, search s, const fmpz_t radius,
                            tld_error *err)
{
    tld_budget budget = *s.budget;
    tld_plan plan;
    s.budget = &budget;
    tld_plan_init_like(&plan, like);
    plan.guaranteed = true;
    fmpz_sub(plan.t, s.setting->domain.n, radius);
    fmpz_add_ui(plan.t, plan.t, 1);
    tld_status status = TLD_OK;
    *may = false;
    for (int slides = 0; slides <= s.variant.slides; slides++)
        for (size_t v = 0; status == TLD_OK && !*may && v < s.view_count; v++) {
            pass p = {slides ? PYRAMID : LARGEST, TLD_ZEROS_RECURSIVE, .fractions = true,
                      .slides = slides};
            status = challenge(&plan, may, &s, &p, v, false, err);
            *may |= budget.ran_out || s.lacks_table;
        }
    tld_plan_clear(&plan);
    return status;
}

static bool is_counted_in_part(const tld_plan *plan)
{
    bool in_part = plan->zero_bound == TLD_ZEROS_SCHWARTZ_ZIPPEL && !plan->has_lambda;
    for (int j = 0; j < TLD_MAX_DIM; j++)
        in_part |= plan->steps[j] > 1;
    return in_part;
}

static void remark(tld_plan *plan, bool ran_out)
{
    if (!plan->guaranteed && !ran_out)
        return;
    const char *why = !plan->guaranteed ? "the budget of work ran out before a radius was proved"
                      : ran_out ? "the budget of work ran out, so a weaker bound may stand in"
                      : plan->is_weaker && plan->r > 1
                          ? "relaxed zero bound, as the recursive one is too costly"
                          : "";
    snprintf(plan->note, sizeof plan->note, "%s%s%s", why,
             why[0] && is_counted_in_part(plan) ? "; " : "",
             is_counted_in_part(plan) ? "at least this many unknowns" : "");
}

tld_status tld_plan_best_view(tld_plan *plan, const tld_plan_request *asked, tld_variant variant,
                              tld_error *err)
{
    variant.slides &= tld_setting_slides(asked->setting);
    size_t count = variant.as_given ? 1 : asked->setting->view_count;
    search s = {asked->setting, asked->lambda, asked->budget,
                variant,        count,         .promise = _fmpz_vec_init((slong)count)};
    for (size_t v = 0; v < count; v++)
        fmpz_add_ui(s.promise + v, s.setting->domain.n, 1);
    bool may = true;
    tld_status status = asked->least && fmpz_sgn(asked->least) > 0
                            ? may_reach(&may, plan, s, asked->least, err)
                            : TLD_OK;
    if (status == TLD_OK && may)
        status = run_all(plan, &s, err);
    if (status == TLD_OK && may && fmpz_is_zero(plan->t)) { /* the plain count takes microseconds */
        tld_budget enough = {.steps = TLD_MAX_COUNT_WORK};
        search least = {.setting = s.setting, .lambda = s.lambda, .budget = &enough};
        status = solve_view(plan, &least, &(pass){.shape = PYRAMID}, 0, NULL, err);
    }
    if (may)
        remark(plan, asked->budget->ran_out);
    _fmpz_vec_clear(s.promise, (slong)count);
    return status;
}
