/* The subfield method's radius. Under F_q^m = F_(q^m), a polynomial of total degree d becomes a
 * univariate one of degree D <= d q^(m-1). Guruswami and Sudan's index set then holds the X^i Y^k
 * with i + k D <= W; this is lambda Pyr([0, D]) for lambda = W / D. D can be far past 64 bits. */
#include <math.h>
#include <stdio.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

/* The unknowns at weighted degree W: the layers' sizes run from W + 1 down in steps of D. */
static void count_unknowns(fmpz_t unknowns, const fmpz_t W, const fmpz_t D)
{
    fmpz_t layers;
    fmpz_init(layers);
    fmpz_fdiv_qr(layers, unknowns, W, D);
    fmpz_add_ui(layers, layers, 1);
    fmpz_add(unknowns, unknowns, W);
    fmpz_add_ui(unknowns, unknowns, 2);
    fmpz_mul(unknowns, unknowns, layers);
    fmpz_fdiv_q_2exp(unknowns, unknowns, 1);
    fmpz_clear(layers);
}

static tld_status has_enough(bool *enough, const void *context, const fmpz_t W, tld_error *err)
{
    (void)err;
    const tld_plan *plan = context;
    fmpz_t unknowns;
    fmpz_init(unknowns);
    count_unknowns(unknowns, W, plan->embedded_degree);
    *enough = fmpz_cmp(unknowns, plan->equations) > 0;
    fmpz_clear(unknowns);
    return TLD_OK;
}

/* There are about (W + D / 2)^2 / 2 D unknowns, which leaves the search little to do. */
static tld_status least_degree(fmpz_t W, const tld_plan *plan, tld_error *err)
{
    fmpz_t guess;
    fmpz_init(guess);
    fmpz_mul(guess, plan->equations, plan->embedded_degree);
    fmpz_mul_2exp(guess, guess, 3);
    fmpz_sqrt(guess, guess);
    fmpz_sub(guess, guess, plan->embedded_degree);
    fmpz_fdiv_q_2exp(guess, guess, 1);
    tld_status status =
        tld_least(W, &(tld_search){.hint = guess, .property = has_enough, .context = plan}, err);
    fmpz_clear(guess);
    return status;
}

static void weighted_degree(fmpz_t W, const fmpq_t lambda, const tld_plan *plan)
{
    fmpz_mul(W, fmpq_numref(lambda), plan->embedded_degree);
    fmpz_fdiv_q(W, W, fmpq_denref(lambda));
}

/* Reducing modulo X^(q^m) - X does not raise the sum of an exponent's digits in base q. So D is the
 * largest number of m digits whose sum is at most d, and those are q - 1 as long as d lasts. */
static void embedded_degree(fmpz_t D, const tld_domain *domain, int64_t d)
{
    fmpz_zero(D);
    for (int j = 0; j < domain->m; j++) {
        int64_t digit = domain->m == 1 ? d : FLINT_MIN(d, (int64_t)domain->q - 1);
        fmpz_mul_ui(D, D, domain->q);
        fmpz_add_ui(D, D, digit);
        d -= digit;
    }
}

static void embed(tld_plan *plan, const tld_setting *setting)
{
    const tld_view *lowest = &setting->views[0];
    for (size_t i = 1; i < setting->view_count; i++)
        if (tld_polytope_degree(setting->views[i].P) < tld_polytope_degree(lowest->P))
            lowest = &setting->views[i];
    plan->image = lowest->image;
    plan->view = lowest - setting->views;
    embedded_degree(plan->embedded_degree, &setting->domain, tld_polytope_degree(lowest->P));
    if (fmpz_is_zero(plan->embedded_degree))
        fmpz_one(plan->embedded_degree); /* constants lie in the code of degree 1 too */
}

static const char *remark(const tld_plan *plan, const tld_domain *domain, bool enough)
{
    if (!enough)
        return "too few unknowns for the count to prove a solution";
    if (!plan->guaranteed)
        return "the degree over the field of q^m elements is too large for n points";
    uint64_t size = 1;
    for (int j = 0; j < domain->m && size <= TLD_MAX_Q; j++)
        size *= domain->q;
    return size > TLD_MAX_Q ? "a bound only: the decoder needs q^m <= 2^31" : "";
}

static tld_status make_plan(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    const tld_setting *setting = request->setting;
    const fmpq *lambda = request->lambda;
    const fmpz *n = setting->domain.n;
    embed(plan, setting);
    for (int j = 0; j < setting->domain.m; j++)
        plan->order[j] = j;
    fmpz_mul_si(plan->equations, n, plan->r * (plan->r + 1) / 2);
    fmpz_t W;
    fmpz_init(W);
    tld_status status = TLD_OK;
    if (lambda)
        weighted_degree(W, lambda, plan);
    else
        status = least_degree(W, plan, err);
    count_unknowns(plan->unknowns, W, plan->embedded_degree);
    bool enough = fmpz_cmp(plan->unknowns, plan->equations) > 0;

    plan->exists = plan->has_lambda = true;
    fmpq_set_fmpz_frac(plan->lambda, W, plan->embedded_degree);
    fmpz_fdiv_q_ui(plan->t, W, plan->r);
    plan->guaranteed = enough && fmpz_cmp(plan->t, n) < 0;
    fmpz_add_ui(plan->t, plan->guaranteed ? plan->t : n, 1);
    fmpz_sub(plan->radius, n, plan->t);
    fmpz_set(plan->typical, plan->radius); /* in one variable the two coincide */
    snprintf(plan->note, sizeof plan->note, "%s", remark(plan, &setting->domain, enough));
    fmpz_clear(W);
    return status;
}

static tld_status index_set(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                            const tld_view *view, tld_error *err)
{
    (void)setting;
    (void)view;
    set->m = 1;
    const int64_t origin[1] = {0};
    fmpz_t W;
    fmpz_init(W);
    weighted_degree(W, plan->lambda, plan);
    tld_status status = TLD_OK;
    for (int64_t k = 0; status == TLD_OK && fmpz_sgn(W) >= 0; k++) {
        status = tld_index_set_append(set, origin, k, fmpz_get_ui(W) + 1, err);
        fmpz_sub(W, W, plan->embedded_degree);
    }
    fmpz_clear(W);
    return status;
}

static tld_status prove(tld_certificate *c, const tld_view *view, tld_error *err)
{
    (void)view;
    (void)err;
    c->proof = TLD_PROOF_SUBFIELD;
    weighted_degree(c->zeros, c->plan->lambda, c->plan);
    return TLD_OK;
}

static void next_lambda(fmpq_t lambda, const tld_plan *plan, const tld_view *view)
{
    (void)view;
    fmpq_mul_fmpz(lambda, lambda, plan->embedded_degree);
    fmpq_add_si(lambda, lambda, 1);
    fmpq_div_fmpz(lambda, lambda, plan->embedded_degree);
}

static double limit(const tld_setting *setting, tld_method method)
{
    (void)method;
    tld_plan plan;
    tld_plan_init(&plan);
    embed(&plan, setting);
    double n = fmpz_get_d(setting->domain.n),
           radius = n - sqrt(n * fmpz_get_d(plan.embedded_degree));
    tld_plan_clear(&plan);
    return radius < 0 ? -1 : radius;
}

const tld_planner tld_planner_subfield = {
    .traits = {.summary = "decodes a Reed-Solomon code over the field of q^m elements",
               .source = "Pellikaan-Wu",
               .title = "subfield decoding",
               .takes_lambda = true},
    .in_one_variable = true,
    .has_first_estimate = true,
    .plan = make_plan,
    .index_set = index_set,
    .prove = prove,
    .next_lambda = next_lambda,
    .limit = limit,
};
