#include <stdlib.h>

#include <toricld/certificate.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/methods/planner.h"
#include "study/study.h"

static tld_status add_points(tld_certificate *c, const tld_code *code, tld_error *err)
{
    c->points = code->points;
    c->outside = tld_allocate(code->n, sizeof *c->outside);
    if (!c->outside)
        return TLD_FAIL_MEMORY(err);
    tld_domain domain;
    tld_domain_init(&domain);
    tld_status status = tld_domain_of_points(&domain, c->outside, c->whole->domain.q, code->m,
                                             code->points, code->n, err);
    tld_domain_clear(&domain);
    return status;
}

static void add_image(tld_certificate *c, const tld_view *view)
{
    const tld_plan *plan = c->plan;
    c->image = view->P;
    c->reduced = view->wraps;
    c->on_torus = !tld_image_keeps_boxes(&view->image);
    for (int j = 0; j < view->P->m; j++) {
        c->outer[j] = view->domain.outer[plan->order[j]];
        c->inner[j] = view->domain.inner[plan->order[j]];
    }
}

tld_status tld_study_certify(tld_certificate **certificate, tld_study *study, const tld_plan *plan,
                             tld_error *err)
{
    TLD_TRY(tld_plan_check(plan, study->setting, err));
    const tld_planner *planner = tld_planner_of(plan->method);
    const char *name = tld_method_name(plan->method);
    if (!planner->prove)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the method %s is a search, so its radius needs no certificate", name);
    if (!plan->guaranteed)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the method %s guarantees nothing at r = %d%s%s",
                        name, plan->r, plan->note[0] ? ": " : "", plan->note);
    tld_certificate *c = tld_allocate(1, sizeof *c);
    if (!c)
        return TLD_FAIL_MEMORY(err);
    const tld_view *view = tld_plan_view(plan, study->setting);
    *c = (tld_certificate){.plan = plan, .setting = study->setting, .whole = study->setting};
    if (tld_plan_on_chart(&c->shorter, plan, c->whole)) {
        c->plan = &c->shorter;
        c->setting = c->whole->chart;
    }
    for (int j = 0; j < TLD_MAX_DIM; j++)
        fmpq_init(c->exponent + j);
    add_image(c, view);
    tld_status status = study->has_points ? add_points(c, study->code, err) : TLD_OK;
    if (status == TLD_OK)
        status = tld_unless_cancelled(planner->prove(c, view, err), err);
    if (status == TLD_OK)
        *certificate = c;
    else
        tld_certificate_free(c);
    return status;
}

void tld_certificate_free(tld_certificate *certificate)
{
    tld_certificate *c = certificate;
    if (!c)
        return;
    for (int j = 0; j < TLD_MAX_DIM; j++) {
        fmpq_clear(c->exponent + j);
        fmpz_clear(c->weights + j);
    }
    fmpz_clear(c->zeros);
    fmpz_clear(c->count);
    fmpz_clear(c->missing);
    fmpz_clear(c->distance);
    tld_index_set_clear(&c->fibres);
    free(c->outside);
    free(c->stages);
    free(c->corners);
    free(c);
}
