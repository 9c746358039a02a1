#include "study/score.h"

#include <toricld/references.h>

#include "calc/methods/planner.h"

tld_status tld_member_study(tld_study **study, const tld_member *member, const tld_scorer *scorer,
                            tld_error *err)
{
    tld_code_spec spec = *scorer->request->spec;
    spec.member = member;
    spec.polytope = NULL;
    spec.monomials = NULL;
    TLD_TRY(tld_study_new(study, &spec, NULL, err));
    tld_setting_borrow_tables((*study)->setting, scorer->tables[member->points.m]);
    return TLD_OK;
}

static tld_status score_distance(tld_score *score, tld_study *study, int64_t effort,
                                 const fmpz_t least, tld_error *err)
{
    fmpz_t upper;
    fmpz_init(upper);
    tld_distance_upper_bound(upper, study->setting);
    tld_status status = fmpz_cmp(upper, least) < 0
                            ? TLD_OK
                            : tld_study_bracket(score->value, upper, study, effort, err);
    score->uncertain = fmpz_cmp(upper, least) >= 0 && !fmpz_equal(score->value, upper);
    fmpz_clear(upper);
    return status;
}

/* Scratch for the plans of one code. `wanted` is the least radius that would matter. */
typedef struct {
    const tld_setting *setting;
    tld_criterion by;
    int64_t steps;
    tld_plan plan;
    fmpz_t wanted, value, at_random;
} scoring;

static tld_status try_plan(bool *better, tld_score *score, scoring *s, const char *name, int r,
                           tld_error *err)
{
    tld_method method;
    tld_budget budget = {.steps = s->steps};
    TLD_TRY(tld_method_parse(&method, name, err));
    tld_plan_request request = {.setting = s->setting,
                                .budget = &budget,
                                .least = s->by == TLD_BY_RADIUS ? s->wanted : NULL};
    TLD_TRY(tld_plan_by(&s->plan, method, r, &request, err));
    score->uncertain |= budget.ran_out || s->plan.is_weaker;
    fmpz_set(s->value, s->plan.radius);
    if (s->by == TLD_BY_TYPICAL)
        TLD_TRY(tld_plan_typical(s->value, s->at_random, &s->plan, s->setting, err));
    *better = s->plan.guaranteed && fmpz_cmp(s->value, s->wanted) >= 0;
    return TLD_OK;
}

static tld_status try_plans(tld_score *score, scoring *s, const tld_rank_request *q, tld_error *err)
{
    for (size_t i = 0; i < q->method_count * q->r_count; i++) {
        const char *name = q->methods[i / q->r_count];
        int64_t r = q->rs[i % q->r_count];
        bool better = false;
        if (tld_check_method_r(name, r, NULL) == TLD_OK)
            TLD_TRY(try_plan(&better, score, s, name, (int)r, err));
        if (!better)
            continue;
        fmpz_set(score->value, s->value);
        fmpz_add_ui(s->wanted, s->value, 1);
        score->method = i / q->r_count;
        score->r = r;
    }
    return TLD_OK;
}

tld_status tld_score_study(tld_score *score, tld_study *study, const tld_rank_request *request,
                           tld_criterion by, const fmpz_t least, tld_error *err)
{
    fmpz_set_si(score->value, -1);
    score->uncertain = false;
    if (by == TLD_BY_DISTANCE)
        return score_distance(score, study, request->effort, least, err);
    scoring s = {.setting = study->setting, .by = by, .steps = request->effort * TLD_DEFAULT_STEPS};
    tld_plan_init(&s.plan);
    fmpz_set(s.wanted, least);
    tld_status status = try_plans(score, &s, request, err);
    tld_plan_clear(&s.plan);
    fmpz_clear(s.wanted);
    fmpz_clear(s.value);
    fmpz_clear(s.at_random);
    return status;
}
