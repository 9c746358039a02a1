/* The radius of the paper's methods as r grows. The zero bound then tends to Schwartz and Zippel's,
 * and the size of a layer to its volume. */
#include <math.h>
#include <string.h>

#include <gsl/gsl_roots.h>

#include "calc/methods/planner.h"
#include "calc/radius/slid_degree.h"

/* The steps for the fibre bound on all views. */
#define SLIDING_STEPS 30000000

/* An index set, with each count as a share of n. Where the zero bound on its box is u, the
 * agreement is u + outside, and the layer kappa r has the size of density (u - kappa rho)^m r^m /
 * m!. */
typedef struct {
    int m;
    double rho, density, outside;
} shape;

/* The layer count at the agreement tau: the integral over kappa >= 0 of
 * max(0, density (u - kappa rho)^m - tau (1 - kappa)^m), less (1 - tau) / (m + 1). Each base is
 * linear in kappa and counts as 0 once negative, so the two terms cross at most once. */
static double layer_surplus(double tau, void *parameters)
{
    const shape *s = parameters;
    double scale = pow(s->density, 1.0 / s->m), root = pow(tau, 1.0 / s->m);
    double height = scale * (tau - s->outside), slope = scale * s->rho;
    double before = pow(height, s->m + 1) / slope - tau, beyond = before;
    if ((height > root) != (height > slope)) {
        double kappa = (root - height) / (root - slope);
        beyond = pow(height - kappa * slope, s->m + 1) / slope - tau * pow(1 - kappa, s->m + 1);
    }
    double integral = (height > root ? before - beyond : 0) + (height > slope ? beyond : 0);
    return integral - (1 - tau);
}

static double agreement(shape s, bool by_layers)
{
    double plain = s.outside + pow(s.rho / s.density, 1.0 / (s.m + 1)), high = fmin(1, plain);
    if (!by_layers || !(s.outside < high && layer_surplus(high, &s) > 0))
        return plain;
    /* The surplus is finite and changes its sign, so GSL has nothing to complain of. */
    gsl_function surplus = {layer_surplus, &s};
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_bisection);
    gsl_root_fsolver_set(solver, &surplus, s.outside, high);
    for (int bit = 0; bit < 50; bit++)
        gsl_root_fsolver_iterate(solver);
    double tau = gsl_root_fsolver_root(solver);
    gsl_root_fsolver_free(solver);
    return tau;
}

/* m! times the volume of P, or 0 if P is flat or too large to measure. */
static double normalised_volume(const tld_polytope *P)
{
    tld_ehrhart ehrhart;
    tld_ehrhart_init(&ehrhart);
    bool known = P->dimension == P->m && tld_ehrhart_compute(&ehrhart, P, NULL) == TLD_OK;
    double volume = known ? fmpq_get_d(ehrhart.volume) * tgamma(P->m + 1) : 0;
    tld_ehrhart_clear(&ehrhart);
    return volume;
}

static double degree_on(const tld_view *view, const int64_t *sides)
{
    double most = 0;
    for (size_t i = 0; i < view->tips.count; i++) {
        double sum = 0;
        for (int j = 0; j < view->P->m; j++)
            sum += (double)view->tips.coords[i * view->P->m + j] / (double)sides[j];
        most = fmax(most, sum);
    }
    return most;
}

/* The least agreement on one box around S or inside it, as a share of n. */
static double on_box(const tld_view *view, const int64_t *sides, double volume, tld_variant variant,
                     int64_t *work)
{
    int m = view->P->m;
    double n = fmpz_get_d(view->domain.n), size = 1 / n, least = 1;
    for (int j = 0; j < m; j++)
        size *= (double)sides[j];
    shape s = {m, size * degree_on(view, sides), pow(size, 1 - m), fmax(0, 1 - size)};
    if (s.rho == 0)
        return 1 / n;
    if (variant.largest)
        least = agreement(s, variant.by_layers);
    for (size_t i = 0; variant.slides && tld_view_slides(view) && i < view->order_count; i++)
        s.rho = fmin(s.rho, size * tld_slid_degree(view, view->orders[i], sides, work));
    s.density = volume / n / pow(s.rho, m);
    return volume > 0 ? fmin(least, agreement(s, variant.by_layers)) : least;
}

double tld_variant_limit(const tld_setting *setting, tld_variant variant)
{
    double least = 1, volume = 0;
    int64_t work = SLIDING_STEPS;
    variant.slides &= tld_setting_slides(setting);
    for (size_t v = 0; v < (variant.as_given ? 1 : setting->view_count); v++) {
        const tld_view *view = &setting->views[v];
        if ((!variant.largest || variant.slides) && (v == 0 || view->wraps || view[-1].wraps))
            volume = normalised_volume(view->P);
        least = fmin(least, on_box(view, view->domain.outer, volume, variant, &work));
        if (memcmp(view->domain.inner, view->domain.outer, view->P->m * sizeof(int64_t)) != 0)
            least = fmin(least, on_box(view, view->domain.inner, volume, variant, &work));
    }
    return least < 1 ? fmpz_get_d(setting->domain.n) * (1 - least) : -1;
}
