#include "sweep/estimate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/decoding.h>
#include <toricld/sizing.h>

#include "base/program/memory.h"
#include "base/program/meter.h"
#include "base/random.h"
#include "sweep/point.h"

/* Planning takes a few seconds at most. A plan that runs out of steps is still of the right size.
 */
#define PLANNED_POINTS 2000
#define PLAN_STEPS (TLD_DEFAULT_STEPS / 500)
/* Making the word of a trial, in seconds for each position. */
#define SECONDS_PER_POSITION 1e-7
/* Round figures from sweeps without trials, which are within a factor of about 5: to store a point,
 * to plan it in two variables, for a step of its table of zeros, which some methods share, and for
 * the distance of a code that is no simplex or box. */
#define STORE_SECONDS 5e-4
#define PLAN_SECONDS 2e-3
#define TABLE_STEP_SECONDS 5e-10
#define DISTANCE_SECONDS 0.04
/* Likewise for the worst case of one point. */
#define WORST_CASE_SECONDS 0.3
/* They err on the high side, for the sake of limits on time. Most points take this share. */
#define USUAL_SHARE 0.15

static int64_t side_of(const sweep_point *point, int j)
{
    bool given = point->sides->count == (size_t)point->shape->points.m;
    return given ? point->sides->values[j] : (int64_t)point->q;
}

static double seconds_of_bounds(const sweep_point *point)
{
    int64_t sides[TLD_MAX_DIM];
    int m = point->shape->points.m;
    for (int j = 0; j < m; j++)
        sides[j] = side_of(point, j);
    return STORE_SECONDS + PLAN_SECONDS * (m - 1) * (m - 1) +
           TABLE_STEP_SECONDS * fmax(0, tld_zero_table_steps(m, sides, point->r));
}

static double seconds_of_decode(const sweep_point *point)
{
    int m = point->shape->points.m;
    double equations = (double)(point->r + m) / (m + 1);
    for (int j = 0; j < m; j++)
        equations *= (double)side_of(point, j) * (point->r + j) / (j + 1);
    return 1e-6 * equations + 2e-12 * pow(equations, 2 + m / (m + 1.0));
}

/* Low rates take all of the budget. */
static double seconds_of_rates(const sweep_protocol *p)
{
    return p->probabilities.count > 0 ? (double)p->budget : 0;
}

double sweep_rough_seconds(const sweep_point *point)
{
    const sweep_protocol *p = point->protocol;
    double decodes =
        p->trials > 0 ? (double)(p->channels.count * tld_trial_decodes(1000, p->trials)) : 0;
    return USUAL_SHARE * seconds_of_bounds(point) +
           fmin(decodes * seconds_of_decode(point), (double)p->budget) + seconds_of_rates(p);
}

/* Nothing, if they will be skipped. The memory of the machine at hand must not count. */
static tld_cost cost_of_trials(tld_study *study, const sweep_point *point)
{
    const sweep_protocol *p = point->protocol;
    const tld_setting *setting = tld_study_setting(study);
    tld_sizing_request request = {.size = sizeof request,
                                  .trials = FLINT_MAX(1, p->trials),
                                  .channels = p->channels.count,
                                  .budget = (double)p->budget,
                                  .may_shrink = p->probabilities.count > 0,
                                  .first_estimates = p->first_estimates,
                                  .solve = &(tld_solve_options){.memory_limit = SIZE_MAX / 2}};
    tld_decode_request quickly = {.size = sizeof quickly,
                                  .method = point->method,
                                  .r = point->r,
                                  .lambda = point->lambda,
                                  .steps = PLAN_STEPS};
    tld_sizing *sizing = NULL;
    tld_cost cost = {0};
    tld_plan plan;
    tld_plan_init(&plan);
    if (tld_study_plan(&plan, study, &quickly, NULL) == TLD_OK &&
        tld_study_size_trials(&sizing, study, &plan, &request, NULL) == TLD_OK &&
        sizing->trials > 0) {
        size_t n = fmpz_get_ui(tld_setting_domain(setting)->n);
        double words = (double)(p->channels.count * tld_trial_decodes(n, p->trials));
        cost =
            (tld_cost){sizing->bytes, sizing->seconds + words * (double)n * SECONDS_PER_POSITION};
    }
    free(sizing);
    tld_plan_clear(&plan);
    return cost;
}

double sweep_point_bytes(const sweep_point *point)
{
    tld_study *study = NULL;
    tld_cost cost = {0};
    if (sweep_decodes(point->protocol) && sweep_point_study(&study, point, NULL) == TLD_OK)
        cost = cost_of_trials(study, point);
    tld_study_free(study);
    return cost.bytes;
}

static void plan_code(tld_cost *trials, const sweep_grid *sweep, size_t first)
{
    tld_study *study = NULL;
    sweep_point point = sweep_point_at(sweep, first);
    bool fits = sweep_point_study(&study, &point, NULL) == TLD_OK;
    for (size_t i = 0; fits && i < sweep_points_per_code(sweep); i++) {
        point = sweep_point_at(sweep, first + i);
        trials[first + i] = cost_of_trials(study, &point);
    }
    tld_study_free(study);
}

/* The codes go in runs, and the last of each is planned, as lists tend to end with their largest.
 * Where the runs end varies, lest it be at the same polytope over every field. */
static void add_trials(tld_cost *costs, const sweep_grid *sweep)
{
    size_t size = sweep_grid_size(sweep->counts), per_code = sweep_points_per_code(sweep);
    size_t codes = size / per_code, stride = (size - 1) / PLANNED_POINTS + 1, planned = 0;
    for (size_t code = codes, left = 0; code-- > 0; left--) {
        if (left == 0) {
            plan_code(costs, sweep, (planned = code) * per_code);
            left = 1 + tld_seed_derive(0, code) % (2 * stride - 1);
            program_meter_count("estimates", (double)(codes - code) / (double)codes);
        }
        for (size_t i = 0; code != planned && i < per_code; i++) {
            sweep_point own = sweep_point_at(sweep, code * per_code + i);
            sweep_point like = sweep_point_at(sweep, planned * per_code + i);
            tld_cost cost = costs[planned * per_code + i];
            cost.work = fmin(cost.work * seconds_of_decode(&own) / seconds_of_decode(&like),
                             (double)sweep->protocol.budget);
            costs[code * per_code + i] = cost;
        }
    }
    program_meter_clear();
}

tld_cost *sweep_costs(const sweep_grid *sweep)
{
    size_t size = sweep_grid_size(sweep->counts);
    tld_cost *costs = program_allocate(size * sizeof *costs);
    if (sweep_decodes(&sweep->protocol))
        add_trials(costs, sweep);
    for (size_t i = 0; i < size; i++) {
        sweep_point point = sweep_point_at(sweep, i);
        bool searches = point.shape->is_set || !strchr(point.shape->label, ':');
        costs[i].work += seconds_of_bounds(&point) + seconds_of_rates(&sweep->protocol) +
                         (sweep->protocol.worst_case ? WORST_CASE_SECONDS : 0) +
                         (searches ? DISTANCE_SECONDS / (double)sweep_points_per_code(sweep) : 0);
    }
    return costs;
}
