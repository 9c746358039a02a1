/* What the multistage method does past its guarantee: under random errors, and under the worst.
 *
 * There each stage lists the rows as far as it can, and needs a + 1 more rows that are right than
 * rows that are wrong, among those whose nearest codeword is within some distance. */
#include <math.h>

#include <gsl/gsl_cdf.h>

#include "calc/methods/multistage.h"

/* The stages that an estimate looks at, the distances that it tries in each, and its steps. */
#define MOST_STAGES 24
#define DISTANCES 8
#define ESTIMATE_STEPS 20000000
/* A count with this mean more than a is more than a about half of the time. */
#define MEDIAN_EXCESS 0.7

typedef struct {
    double rows, degree, length, missing;          /* the last is the share of the box */
    double distances[DISTANCES], wrong[DISTANCES]; /* the chance of a wrong codeword so near */
} model;

/* The logarithm of the number of words within e of one, by its largest term. */
static double log_ball(double s, double e, double q)
{
    int sign;
    e = fmin(e, s * (q - 1) / q);
    return lgamma_r(s + 1, &sign) - lgamma_r(e + 1, &sign) - lgamma_r(s - e + 1, &sign) +
           e * log(q - 1);
}

static model model_of(const tld_subcode *whole, size_t stage, int64_t rho, const tld_domain *domain)
{
    const tld_nest *nest = whole->nest;
    model M = {.rows = (double)nest->sides[0],
               .degree = (double)whole->outers[stage].degree,
               .length = (double)nest->sizes[1],
               .missing = 1 - fmpz_get_d(domain->n) / (double)nest->sizes[0]};
    double q = (double)domain->q, checks = M.length - (double)(whole->count - stage);
    for (int i = 0; i < DISTANCES; i++) {
        int64_t distance = rho - 1 - i * (1 + rho / 64);
        M.distances[i] = fmax(0, (double)distance);
        M.wrong[i] = exp(fmin(0, log_ball(M.length, M.distances[i], q) - checks * log(q)));
    }
    return M;
}

/* The errors of a row are nearly normal. A missing point costs this share of an error. */
static bool succeeds(const model *M, double errors, double price)
{
    double p = errors / (M->rows * M->length), mean = (p + price * M->missing) * M->length;
    double deviation = sqrt(M->length * p * fmax(0, 1 - p) * (1 - 1 / M->rows));
    for (int i = 0; i < DISTANCES; i++) {
        double right = gsl_cdf_ugaussian_P((M->distances[i] + 0.5 - mean) / fmax(deviation, 1e-9));
        if (M->rows * (right - (1 - right) * M->wrong[i]) >= M->degree + MEDIAN_EXCESS)
            return true;
    }
    return false;
}

static tld_status estimate(int64_t *typical, const tld_subcode *whole, const tld_plan *plan,
                           const tld_domain *domain, int64_t *work, tld_error *err)
{
    int64_t sure = fmpz_get_si(plan->radius);
    size_t count = FLINT_MIN(whole->count, MOST_STAGES);
    *typical = fmpz_get_si(domain->n);
    for (size_t i = 0; i < count; i++) {
        size_t stage = count > 1 ? i * (whole->count - 1) / (count - 1) : 0;
        int64_t rho, low = sure;
        TLD_TRY(tld_row_reach(&rho, whole, stage, plan->multiplicity, work, err));
        model M = model_of(whole, stage, rho, domain);
        while (low < *typical) {
            int64_t errors = *typical - (*typical - low) / 2;
            if (succeeds(&M, (double)errors, plan->multiplicity > 1 ? 1 : 0.5))
                low = errors;
            else
                *typical = errors - 1;
        }
    }
    return TLD_OK;
}

tld_status tld_multistage_typical(fmpz_t typical, const tld_plan *plan, const tld_view *view,
                                  tld_error *err)
{
    if (view->domain.m == 1 || !tld_view_has_stages(view))
        return TLD_OK;
    tld_nest nest;
    tld_subcode whole;
    int64_t work = ESTIMATE_STEPS, errors = 0;
    tld_status status = tld_nest_of_view(&nest, &whole, view, plan->order, &work, err);
    if (status == TLD_OK)
        status = estimate(&errors, &whole, plan, &view->domain, &work, err);
    if (status == TLD_OK)
        fmpz_set_si(typical, errors);
    tld_subcode_clear(&whole);
    tld_nest_clear(&nest);
    return tld_unless_cancelled(status == TLD_ERROR_LIMIT ? TLD_OK : status, err);
}

tld_status tld_multistage_blinding(tld_blinding *least, const tld_plan *plan, const tld_view *view,
                                   tld_error *err)
{
    *least = (tld_blinding){0};
    if (!tld_view_has_stages(view))
        return TLD_OK;
    tld_nest nest;
    tld_subcode whole;
    int64_t work = TLD_UNLIMITED;
    tld_status status = tld_nest_of_view(&nest, &whole, view, plan->order, &work, err);
    for (size_t stage = 0; status == TLD_OK && stage < whole.count; stage++) {
        tld_blinding own = {.rows = nest.sides[0] - whole.outers[stage].degree};
        status = tld_row_reach(&own.each, &whole, stage, plan->multiplicity, &work, err);
        if (stage == 0 || own.rows * own.each < least->rows * least->each)
            *least = own;
    }
    tld_subcode_clear(&whole);
    tld_nest_clear(&nest);
    return status;
}
