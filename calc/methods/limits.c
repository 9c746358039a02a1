/* The radius of the paper's methods on a Reed-Muller code as r grows. */
#include <math.h>

#include <gsl/gsl_roots.h>

#include "calc/methods/planner.h"

typedef struct {
    int m;
    double rho; /* d / s */
} shape;

/* The layer count in the limit, at agreement fraction tau: the integral over kappa >= 0 of
 * max(0, (tau - kappa rho)^m - tau (1 - kappa)^m), less (1 - tau) / (m + 1). Each base is linear in
 * kappa and counts as 0 once negative, so the integrand is positive from one crossing on. */
static double layer_surplus(double tau, void *parameters)
{
    const shape *s = parameters;
    double root = pow(tau, 1.0 / s->m), integral = 0;
    if (tau > s->rho) {
        double kappa = (root - tau) / (root - s->rho);
        integral = pow(tau - kappa * s->rho, s->m + 1) / s->rho - tau * pow(1 - kappa, s->m + 1);
    }
    return (integral - (1 - tau)) / (s->m + 1);
}

/* The surplus is finite, negative at rho and positive at 1, so GSL has nothing to complain of. */
static double layered_agreement(shape s)
{
    gsl_function surplus = {layer_surplus, &s};
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_bisection);
    gsl_root_fsolver_set(solver, &surplus, s.rho, 1);
    for (int bit = 0; bit < 60; bit++)
        gsl_root_fsolver_iterate(solver);
    double tau = gsl_root_fsolver_root(solver);
    gsl_root_fsolver_free(solver);
    return tau;
}

static double plain_agreement(shape s)
{
    return pow(s.rho, 1.0 / (s.m + 1));
}

static double limit(const tld_setting *setting, double (*agreement)(shape))
{
    const tld_domain *domain = &setting->domain;
    double d = (double)tld_polytope_degree(tld_setting_placed(setting));
    if (!tld_setting_is_reed_muller(setting))
        return -1;
    return fmpz_get_d(domain->n) *
           (1 - agreement((shape){domain->m, d / (double)domain->inner[0]}));
}

double tld_plain_limit(const tld_setting *setting)
{
    return limit(setting, plain_agreement);
}

double tld_layered_limit(const tld_setting *setting)
{
    return limit(setting, layered_agreement);
}
