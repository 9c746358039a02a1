/* The decoder adapts to the word, so this is rougher than the estimate of one linear system. The
 * constants are fitted to the table of `bench/run multistage`. */
#include "decode/list/multistage/cost.h"

#include <math.h>

#include "calc/methods/multistage.h"
#include "calc/methods/planner.h"
#include "calc/radius/stage_bound.h"
#include "decode/field/cutoffs.h"
#include "decode/list/multistage/side.h"

/* The largest box, in points. */
#define MAX_BOX (INT64_C(1) << 26)
/* Seconds to start a decode in several variables. */
#define START 2e-7
/* How often a row is decoded to half its distance, and how often at its last rung. */
#define HALF_PASSES 1.4
#define LAST_PASSES 1.0
/* The outer polynomials take this share of the multiplicity of the proof. */
#define OUTER_SHARE 0.4
/* The stages that are costed one by one, before one stands for several. */
#define COSTED_STAGES 8
/* For each point of the box, and of the code to lay it out and to encode a result. */
#define BOX_BYTES 24
#define LAYOUT 1e-7

typedef struct {
    tld_field field; /* its sizes alone */
    size_t tabled;
    int r;
    double bytes; /* of the largest system */
} model;

static tld_status system_seconds(double *seconds, model *M, int64_t n, int64_t a, int multiplicity,
                                 int64_t layers, tld_error *err)
{
    const int64_t origin[1] = {0};
    int64_t D =
        layers == 2 ? (n + a) / 2 : tld_weighted_degree(n * tld_equations_at(multiplicity), a);
    tld_index_set support;
    tld_index_set_init(&support, 1);
    tld_status status = TLD_OK;
    for (int64_t k = 0; status == TLD_OK && k < layers && k * a <= D; k++)
        status = tld_index_set_append(&support, origin, k, (size_t)(D - k * a + 1), err);
    tld_system system = {
        .field = &M->field, .support = &support, .n = (size_t)n, .r = multiplicity};
    tld_cost cost = tld_interpolate_cost(&system, &(tld_solve_options){.memory_limit = SIZE_MAX});
    tld_index_set_clear(&support);
    M->bytes = fmax(M->bytes, cost.bytes);
    *seconds = TLD_SOLVER_START + cost.work;
    return status;
}

/* With multiplicity 0 the line is decoded uniquely. */
static tld_status line_seconds(double *seconds, model *M, int64_t n, int64_t a, int multiplicity,
                               tld_error *err)
{
    *seconds = tld_line_seconds(&M->field, (size_t)n, (size_t)a);
    if (a == 0 || (multiplicity == 0 && (size_t)n <= M->tabled))
        return TLD_OK;
    return system_seconds(seconds, M, n, a, FLINT_MAX(1, multiplicity),
                          multiplicity ? INT64_MAX : 2, err);
}

static tld_status code_seconds(double *seconds, model *M, const tld_subcode *code, int64_t radius,
                               tld_error *err);

static tld_status rows_seconds(double *seconds, model *M, const tld_subcode *code, size_t stage,
                               int64_t rho, tld_error *err)
{
    tld_subcode rows;
    tld_status status = tld_row_code(&rows, code, stage, err);
    if (status == TLD_OK)
        status = code_seconds(seconds, M, &rows, rho - 1, err);
    *seconds *= (double)code->nest->sides[code->level];
    tld_subcode_clear(&rows);
    return status;
}

/* The lists of one stage serve those after it, so the dearest stage pays for the rows. */
static tld_status code_seconds(double *seconds, model *M, const tld_subcode *code, int64_t radius,
                               tld_error *err)
{
    int64_t N = code->nest->sides[code->level], work = TLD_UNLIMITED;
    if (code->level + 1 == code->nest->m) {
        int64_t a = code->outers->degree;
        int multiplicity = 2 * radius >= N - a;
        while (multiplicity > 0 && multiplicity < M->r &&
               tld_line_radius(N, a, multiplicity) < radius)
            multiplicity++;
        return line_seconds(seconds, M, N, a, multiplicity, err);
    }
    double own = 0, last_rung = 0,
           subtraction = (double)code->nest->sizes[code->level] * tld_entry_seconds(&M->field);
    size_t count = FLINT_MIN(code->count, code->level ? 2 : COSTED_STAGES);
    TLD_TRY(rows_seconds(&own, M, code, 0, (tld_row_distance(code, 0) + 1) / 2, err));
    *seconds = START + HALF_PASSES * own;
    for (size_t i = 0; i < count; i++) {
        size_t stage = count > 1 ? i * (code->count - 1) / (count - 1) : 0;
        tld_stage_choice choice;
        TLD_TRY(tld_stage_choose(&choice, code, stage, M->r, radius, &work, err));
        TLD_TRY(line_seconds(&own, M, N, code->outers[stage].degree,
                             (int)ceil(OUTER_SHARE * choice.r), err));
        *seconds += (own + subtraction) * (double)code->count / (double)count;
        if (2 * choice.rho <= tld_row_distance(code, stage) + 1)
            continue;
        TLD_TRY(rows_seconds(&own, M, code, stage, choice.rho, err));
        last_rung = fmax(last_rung, own);
    }
    *seconds += LAST_PASSES * last_rung;
    return TLD_OK;
}

static tld_status check_box(const tld_view *view, tld_error *err)
{
    double size = 1;
    for (int j = 0; j < view->domain.m; j++)
        size *= (double)view->domain.outer[j];
    TLD_TRY(tld_check_length(fmpz_get_d(view->domain.n), err));
    if (!tld_view_fits(view))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "multistage needs exponents below the sides of the box");
    if (size > (double)MAX_BOX)
        return TLD_FAIL(
            err, TLD_ERROR_LIMIT,
            "for multistage the box around the points has %.3g of them, past the limit of 2^26",
            size);
    return TLD_OK;
}

tld_status tld_multistage_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                               const tld_solve_options *options, tld_error *err)
{
    (void)options;
    const tld_view *view = tld_plan_view(plan, setting);
    uint64_t q = view->domain.q;
    model M = {.field.q = (uint32_t)q,
               .tabled = tld_tabled_side(q, TLD_MEASURED_SIDE),
               .r = plan->multiplicity};
    TLD_TRY(check_box(view, err));
    TLD_TRY(tld_prime_power(&M.field.p, &M.field.degree, q, err));
    tld_nest nest;
    tld_subcode whole;
    int64_t work = TLD_UNLIMITED, n = fmpz_get_si(view->domain.n);
    tld_status status = tld_nest_of_view(&nest, &whole, view, plan->order, &work, err);
    int64_t radius = FLINT_MAX(0, fmpz_get_si(plan->radius)) + (M.r > 1 ? nest.sizes[0] - n : 0);
    if (status == TLD_OK)
        status = code_seconds(&cost->work, &M, &whole, radius, err);
    cost->work += LAYOUT * (double)n;
    cost->bytes = M.bytes + (BOX_BYTES + 8 * nest.m) * (double)nest.sizes[0];
    for (int j = 0; j < nest.m; j++)
        cost->bytes +=
            (size_t)nest.sides[j] <= M.tabled ? 8.0 * (double)(nest.sides[j] * nest.sides[j]) : 0;
    tld_subcode_clear(&whole);
    tld_nest_clear(&nest);
    return tld_unless_cancelled(status, err);
}
