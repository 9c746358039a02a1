#include <toricld/reach.h>

#include "base/memory.h"
#include "calc/methods/planner.h"
#include "calc/radius/balance.h"
#include "study/plan.h"
#include "study/rows.h"

/* A table that takes over the plan as its one row, or is empty if that guarantees nothing. */
static tld_status table_of(tld_bounds **table, tld_plan *plan, tld_study *study, tld_error *err)
{
    tld_bounds *made = tld_allocate(1, sizeof *made);
    tld_bounds_entry *e = made && plan->guaranteed ? tld_bounds_add(made) : NULL;
    tld_status status = made && (e || !plan->guaranteed) ? TLD_OK : TLD_FAIL_MEMORY(err);
    if (e && (status = tld_entry_make_plan(e, err)) == TLD_OK) {
        tld_plan_swap(e->plan, plan);
        status = tld_entry_describe(e, study, err);
    }
    if (status == TLD_OK)
        *table = made;
    else
        tld_bounds_free(made);
    return status;
}

tld_status tld_study_furthest(tld_bounds **furthest, tld_study *study,
                              const tld_reach_request *request, tld_error *err)
{
    tld_reach_request q;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    if (!(q.seconds >= 0))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a budget of time must be positive");
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status = tld_plan_furthest(
        &plan, study->setting, q.seconds > 0 ? q.seconds : TLD_DEFAULT_SECONDS, q.solve, err);
    if (status == TLD_OK)
        status = table_of(furthest, &plan, study, err);
    tld_plan_clear(&plan);
    return status;
}

/* Counts the rows of the paper's method, and finds the first of the largest guarantee. */
static size_t find_paper(const tld_plan **best, const tld_bounds *bounds)
{
    size_t count = 0;
    *best = NULL;
    for (size_t i = 0; bounds && i < bounds->count; i++) {
        const tld_plan *plan = bounds->entries[i].plan;
        if (!plan || plan->method != tld_method_named(TLD_PAPER_METHOD))
            continue;
        count++;
        if (plan->guaranteed && (!*best || fmpz_cmp(plan->radius, (*best)->radius) > 0))
            *best = plan;
    }
    return count;
}

tld_status tld_study_paper(tld_bounds **paper, tld_study *study, const tld_bounds_request *request,
                           const tld_bounds *known, tld_error *err)
{
    tld_bounds_request q;
    tld_bounds *own = NULL;
    const tld_plan *best;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    if (q.lambda || find_paper(&best, known) < (q.r_count ? q.r_count : TLD_DEFAULT_RS)) {
        q.methods = &(const char *){TLD_PAPER_METHOD};
        q.method_count = 1;
        q.lambda = NULL;
        TLD_TRY(tld_study_bounds(&own, study, &q, err));
        find_paper(&best, own);
    }
    tld_plan plan;
    tld_plan_init(&plan);
    if (best)
        tld_plan_set(&plan, best);
    tld_status status = table_of(paper, &plan, study, err);
    tld_plan_clear(&plan);
    tld_bounds_free(own);
    return status;
}
