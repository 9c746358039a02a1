/* Section 2: the zero bounds and the count of the pyramid. */
#include "base/fail.h"
#include "calc/methods/planner.h"
#include "calc/paper/conditions.h"
#include "calc/radius/setting.h"

/* The product of the s_j - i_j / r. */
static void nonzeros(fmpq_t product, const tld_domain *domain, const int64_t *exponent, int r)
{
    fmpq_t factor;
    fmpq_init(factor);
    fmpq_one(product);
    for (int j = 0; j < domain->m; j++) {
        fmpq_set_si(factor, -exponent[j], r);
        fmpq_add_si(factor, factor, domain->inner[j]);
        fmpq_mul(product, product, factor);
    }
    fmpq_clear(factor);
}

/* Theorem 2.1, and with a margin of 1 and all n points, Corollary 2.2. */
static void footprint(tld_conditions *hypotheses, fmpq_t bound, const tld_domain *domain,
                      const int64_t *exponent, const fmpz_t points, bool corollary)
{
    for (int j = 0; j < domain->m; j++) {
        const fmpz left = exponent[j] + corollary, side = domain->inner[j];
        tld_condition_less(hypotheses, corollary ? "l_j + 1 < s_j" : "i_j < s_j", j, &left, &side,
                           false);
    }
    nonzeros(bound, domain, exponent, 1);
    fmpq_sub_fmpz(bound, bound, points);
    fmpq_neg(bound, bound);
}

/* The sum of the multiplicities is at most d s^(m-1). */
static void theorem_2_3(tld_conditions *hypotheses, fmpq_t bound, const tld_domain *domain,
                        const int64_t *exponent)
{
    const fmpq first = {domain->inner[0], 1};
    fmpq_zero(bound);
    for (int j = 0; j < domain->m; j++)
        fmpq_add_si(bound, bound, exponent[j]);
    for (int j = 1; j < domain->m; j++) {
        const fmpq side = {domain->inner[j], 1};
        tld_condition_add(hypotheses, "s_j = s_1", j, &side, &first, fmpq_equal(&side, &first));
        fmpq_mul(bound, bound, &first);
    }
}

static void theorem_2_4(tld_conditions *hypotheses, fmpq_t printed, fmpq_t corrected,
                        const tld_domain *domain, const int64_t *exponent, int r, const fmpq_t box)
{
    const fmpz one = 1;
    tld_conditions_of_2_4(hypotheses, domain, exponent, &one, r);
    nonzeros(corrected, domain, exponent, r);
    fmpq_set(printed, box);
    fmpq_submul(printed, box, corrected); /* the stray factor */
    fmpq_sub(corrected, box, corrected);
}

tld_status tld_zero_statement_compute(tld_conditions *hypotheses, fmpq_t printed, fmpq_t corrected,
                                      tld_zero_statement statement, const tld_domain *domain,
                                      const int64_t *exponent, int r, tld_error *err)
{
    const int64_t origin[TLD_MAX_DIM] = {0};
    TLD_TRY(tld_check_r(r, err));
    for (int j = 0; j < domain->m; j++)
        if (exponent[j] < 0 || exponent[j] > TLD_MAX_R * TLD_MAX_COORDINATE)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "an exponent must be from 0 to 2^41");
    fmpq_t box;
    fmpq_init(box);
    nonzeros(box, domain, origin, 1);
    hypotheses->count = 0;
    if (statement == TLD_THEOREM_2_4)
        theorem_2_4(hypotheses, printed, corrected, domain, exponent, r, box);
    else if (statement == TLD_THEOREM_2_3)
        theorem_2_3(hypotheses, printed, domain, exponent);
    else if (statement == TLD_COROLLARY_2_2)
        footprint(hypotheses, printed, domain, exponent, domain->n, true);
    else
        footprint(hypotheses, printed, domain, exponent, fmpq_numref(box), false);
    if (statement != TLD_THEOREM_2_4)
        fmpq_set(corrected, printed);
    fmpq_clear(box);
    return TLD_OK;
}

void tld_pyramid_bound_clear(tld_pyramid_bound *bound)
{
    fmpz_clear(bound->points);
    fmpz_clear(bound->closed_form);
    fmpz_clear(bound->equations);
    fmpz_clear(bound->least_lambda);
    fmpz_clear(bound->paper_lambda);
}

static tld_status proposition_2_5(tld_pyramid_bound *b, const tld_setting *setting, int r,
                                  const fmpz_t lambda, tld_error *err)
{
    const tld_polytope *P = tld_setting_placed(setting);
    const fmpz m = P->m;
    const fmpq dilation = {*lambda, 1};
    TLD_TRY(tld_pyramid_count(b->points, P, &dilation, err));

    /* C(lambda + 1, m + 1) m! is the product of lambda + 1 - i over i <= m, divided by m + 1. */
    tld_ehrhart e;
    tld_ehrhart_init(&e);
    tld_status status = tld_ehrhart_compute(&e, P, err);
    fmpq_mul_si(e.volume, e.volume, P->dimension == m);
    for (slong i = 0; i <= m; i++) {
        fmpz_sub_si(b->closed_form, lambda, i - 1);
        fmpq_mul_fmpz(e.volume, e.volume, b->closed_form);
    }
    fmpz_divexact_ui(b->closed_form, fmpq_numref(e.volume), m + 1);
    tld_ehrhart_clear(&e);
    TLD_TRY(status);

    tld_condition_less(&b->parts[0], "m <= lambda", 0, &m, lambda, true);
    tld_condition_less(&b->parts[0], "C(lambda+1,m+1) m! vol P < L_Pyr(lambda)", 0, b->closed_form,
                       b->points, false);
    TLD_TRY(tld_condition_on_lambda(&b->parts[1], setting, 1, lambda, err));
    tld_condition_less(&b->parts[1], "n < L_Pyr(lambda)", 0, setting->domain.n, b->points, false);
    TLD_TRY(tld_condition_on_lambda(&b->parts[2], setting, r, lambda, err));
    tld_condition_less(&b->parts[2], "n C(m+r,m+1) < L_Pyr(lambda)", 0, b->equations, b->points,
                       false);
    return TLD_OK;
}

tld_status tld_pyramid_bound_compute(tld_pyramid_bound *bound, const tld_setting *setting, int r,
                                     const fmpz *lambda, tld_error *err)
{
    *bound = (tld_pyramid_bound){0};
    double threshold = -1;
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status =
        tld_plan_make(&plan, setting, tld_method_named(TLD_PAPER_METHOD), r, NULL, NULL, err);
    fmpz_set(bound->least_lambda, fmpq_numref(plan.lambda));
    fmpz_set(bound->equations, plan.equations);
    tld_plan_clear(&plan);
    TLD_TRY(status);
    TLD_TRY(tld_paper_threshold(bound->paper_lambda, &threshold, setting, r, err));
    if (threshold > 0 && fmpz_cmp_si(bound->paper_lambda, setting->domain.m) < 0)
        fmpz_set_si(bound->paper_lambda, setting->domain.m);
    return proposition_2_5(bound, setting, r,
                           lambda          ? lambda
                           : threshold > 0 ? bound->paper_lambda
                                           : bound->least_lambda,
                           err);
}
