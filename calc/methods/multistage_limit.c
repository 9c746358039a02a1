/* The radius of the multistage method as r grows. Multiplicities are then proportional to the
 * weights w, and the degree of Q costs sqrt(a sum w^2) errors. Stages and values of rho are
 * sampled. */
#include <math.h>

#include "calc/methods/multistage.h"
#include "calc/radius/stage_bound.h"

#define STAGES 8
#define SAMPLES 12
#define LIMIT_STEPS 30000000
#define FIRST_NEST_STEPS 300000000
#define SETUP_STEPS 10000

/* The largest sum of w^2 in a row whose unlisted codewords are just rho away, or infinity if its
 * list could be too long. */
static double list_squares(tld_row_bounds *rows, int64_t rho)
{
    int64_t range = 2 * rho - rows->delta;
    double most = pow((double)range, 2);
    for (int64_t w = range - 1; w > 0; w -= 1 + range / SAMPLES) {
        int64_t agreement = rows->s - rho + w;
        double sum = 0;
        for (size_t j = 2; agreement > rows->s - rho; j++) {
            if (j > TLD_MAX_ROW_LIST)
                return INFINITY;
            sum += pow((double)(agreement - (rows->s - rho)), 2);
            agreement = tld_next_agreement(rows, rho - w, j, agreement);
        }
        most = fmax(most, sum);
    }
    return most;
}

/* The envelope is the chord from that sum, at v = rho, to delta^2 at v = delta. */
static double radius_at(tld_row_bounds *rows, double N, double a, int64_t rho)
{
    double first = list_squares(rows, rho), delta = (double)rows->delta, room = delta - (double)rho;
    double slope = room > 0 ? fmax(0, delta * delta - first) / room : 0;
    double gain = slope > 0 ? fmin(room, fmax(0, a * slope / (4 * N) - first / slope)) : 0;
    return isinf(first) ? 0 : N * ((double)rho + gain) - sqrt(a * N * (first + gain * slope));
}

static double subcode_limit(const tld_subcode *code, double floor, int64_t *work);

static int64_t row_reach(const tld_subcode *code, size_t stage, int64_t *work)
{
    int64_t delta = tld_row_distance(code, stage);
    double s = (double)code->nest->sizes[code->level + 1];
    double radius = s - sqrt(s * (s - (double)delta));
    if (code->level + 2 < code->nest->m) {
        tld_subcode rows = {0};
        bool paid = tld_spend(work, 100 * (double)code->count);
        radius = paid && tld_row_code(&rows, code, stage, NULL) == TLD_OK
                     ? subcode_limit(&rows, 0, work)
                     : 0;
        tld_subcode_clear(&rows);
    }
    return FLINT_MIN(delta, FLINT_MAX((delta + 1) / 2, (int64_t)ceil(radius)));
}

static double stage_limit(const tld_subcode *code, size_t stage, int64_t *work)
{
    tld_row_bounds rows = {.s = code->nest->sizes[code->level + 1],
                           .delta = tld_row_distance(code, stage)};
    double N = (double)code->nest->sides[code->level], a = (double)code->outers[stage].degree;
    double best = (double)tld_stage_distance(code, stage) / 2;
    int64_t low = (rows.delta + 1) / 2, high = row_reach(code, stage, work), at = high;
    for (int64_t step = INT64_MAX, round = 0; a > 0 && step > 1 && round < 3; round++) {
        step = 1 + (high - low) / SAMPLES;
        for (int64_t rho = high; rho >= low; rho -= step) {
            double radius = radius_at(&rows, N, a, rho);
            at = radius > best ? rho : at;
            best = fmax(best, radius);
        }
        low = FLINT_MAX(low, at - step);
        high = FLINT_MIN(high, at + step);
    }
    *work -= SETUP_STEPS + (int64_t)rows.steps;
    return a > 0 ? best : N * (double)high;
}

static double subcode_limit(const tld_subcode *code, double floor, int64_t *work)
{
    double least = stage_limit(code, tld_weakest_stage(code), work);
    size_t count = FLINT_MIN(code->count, STAGES);
    for (size_t i = 0; i < count && count > 1 && least > floor && *work > -LIMIT_STEPS; i++) {
        size_t stage = i * (code->count - 1) / (count - 1);
        if ((double)tld_stage_distance(code, stage) < 2 * least)
            least = fmin(least, stage_limit(code, stage, work));
    }
    return least;
}

static double limit_in_order(const tld_view *view, const int *order, double best, int64_t *work)
{
    tld_nest nest;
    tld_subcode whole;
    int64_t first = FIRST_NEST_STEPS;
    if (tld_nest_of_view(&nest, &whole, view, order, best < 0 ? &first : work, NULL) == TLD_OK) {
        double missing = (double)nest.sizes[0] - fmpz_get_d(view->domain.n);
        double distance = (double)tld_stage_distance(&whole, tld_weakest_stage(&whole));
        best = fmax(fmax(best, 0), (distance - missing) / 2);
        best = fmax(best, subcode_limit(&whole, best + missing, work) - missing);
    } else {
        *work = 0;
    }
    tld_subcode_clear(&whole);
    tld_nest_clear(&nest);
    return best;
}

/* Where the stages are too many to list, the method stays at half the footprint distance. */
double tld_multistage_limit(const tld_setting *setting, const tld_plan *leader)
{
    double best = -1, half = 0;
    int64_t work = LIMIT_STEPS;
    if (tld_view_has_stages(&setting->views[leader->view]))
        best = limit_in_order(&setting->views[leader->view], leader->order, best, &work);
    fmpz_t distance, missing;
    fmpz_init(distance);
    fmpz_init(missing);
    for (const tld_view *view = setting->views; view < setting->views + setting->view_count;
         view++) {
        tld_view_box_distance(distance, missing, view);
        half = fmax(half, (fmpz_get_d(distance) - fmpz_get_d(missing)) / 2);
        for (size_t i = 0; tld_view_has_stages(view) && i < view->order_count && work > 0; i++)
            best = limit_in_order(view, view->orders[i], best, &work);
    }
    fmpz_clear(missing);
    fmpz_clear(distance);
    return fmax(best, half) > 0 ? fmax(best, half) : -1;
}
