#include "calc/radius/stages.h"

#include "calc/radius/stage_bound.h"

/* Up to here every scale r / delta is tried, and beyond only the multiples of SCALE_STEP. */
#define ALL_SCALES 64
#define SCALE_STEP 32
/* More values of rho than twice this are sampled, and then sampled again around the best. */
#define SAMPLES 16
/* Steps for one multiplicity of a line, and for one monomial of a row code. */
#define LINE_STEPS 30
#define MONOMIAL_STEPS 20

static tld_status spend(int64_t *work, double steps, tld_error *err)
{
    return tld_spend(work, steps)
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_LIMIT, "the search is past its budget of work");
}

int64_t tld_line_radius(int64_t n, int64_t a, int multiplicity)
{
    return n - 1 -
           (a ? tld_weighted_degree(n * tld_equations_at(multiplicity), a) / multiplicity : 0);
}

static int64_t best_line_radius(int64_t n, int64_t a, int r)
{
    int64_t radius = (n - a - 1) / 2;
    for (int multiplicity = 1; r > 1 && multiplicity <= r; multiplicity++)
        radius = FLINT_MAX(radius, tld_line_radius(n, a, multiplicity));
    return radius;
}

tld_status tld_row_reach(int64_t *rho, const tld_subcode *code, size_t stage, int r, int64_t *work,
                         tld_error *err)
{
    const tld_nest *nest = code->nest;
    int64_t delta = tld_row_distance(code, stage), s = nest->sizes[code->level + 1],
            radius = (delta - 1) / 2;
    tld_status status = TLD_OK;
    if (code->level + 2 == nest->m) {
        status = spend(work, LINE_STEPS * r, err);
        radius = best_line_radius(s, s - delta, r);
    } else if (code->level + 2 < nest->m && r > 1) {
        tld_subcode rows = {0};
        status = spend(work, MONOMIAL_STEPS * (double)nest->counts[code->level + 1], err);
        if (status == TLD_OK)
            status = tld_row_code(&rows, code, stage, err);
        if (status == TLD_OK)
            status = tld_subcode_radius(&radius, &rows, r, -1, work, err);
        tld_subcode_clear(&rows);
    }
    *rho = FLINT_MIN(delta, radius + 1);
    return status;
}

typedef struct {
    tld_row_bounds rows;
    int64_t N, a, target;
    int r;
    tld_stage_choice best;
} search;

static void try_scales(search *s, int64_t rho)
{
    for (int r = s->r; r > 0 && s->best.radius < s->target; r--) {
        if (r > ALL_SCALES && r % SCALE_STEP != 0)
            continue;
        int64_t radius = tld_stage_radius(&s->rows, s->N, s->a, rho, r, s->best.radius);
        if (radius > s->best.radius)
            s->best = (tld_stage_choice){radius, rho, r};
    }
}

static tld_status try_radii(search *s, int64_t low, int64_t high, int64_t *work, tld_error *err)
{
    int64_t step = high - low < 2 * SAMPLES ? 1 : (high - low) / SAMPLES;
    for (int64_t rho = low + (high - low) % step; rho <= high && s->best.radius < s->target;
         rho += step) {
        s->rows.steps = 0;
        try_scales(s, rho);
        TLD_TRY(spend(work, s->rows.steps, err));
    }
    if (step == 1 || s->best.r == 0 || s->best.radius >= s->target)
        return TLD_OK;
    return try_radii(s, FLINT_MAX(low, s->best.rho - step), FLINT_MIN(high, s->best.rho + step),
                     work, err);
}

tld_status tld_stage_choose(tld_stage_choice *choice, const tld_subcode *code, size_t stage, int r,
                            int64_t target, int64_t *work, tld_error *err)
{
    int64_t N = code->nest->sides[code->level], a = code->outers[stage].degree;
    int64_t delta = tld_row_distance(code, stage), half = (delta + 1) / 2, reach;
    *choice = (tld_stage_choice){(tld_stage_distance(code, stage) - 1) / 2, half, 0};
    if (r == 1 || choice->radius >= target)
        return TLD_OK;
    TLD_TRY(tld_row_reach(&reach, code, stage, r, work, err));
    if (a == 0) { /* the scores are read off, so any positive one will do */
        choice->rho = FLINT_MAX(half, FLINT_MIN(reach, target / N + 1));
        choice->radius = N * choice->rho - 1;
        return TLD_OK;
    }
    search s; /* its table is too large to zero each time */
    s.rows.s = code->nest->sizes[code->level + 1];
    s.rows.delta = delta;
    s.rows.known = 0;
    s.N = N;
    s.a = a;
    s.target = target;
    s.r = r;
    s.best = *choice;
    tld_status status = try_radii(&s, half, reach, work, err);
    *choice = s.best;
    return status;
}

static tld_status lower_to_stage(int64_t *radius, const tld_subcode *code, size_t stage, int r,
                                 int64_t *work, tld_error *err)
{
    tld_stage_choice choice;
    TLD_TRY(tld_stage_choose(&choice, code, stage, r, *radius, work, err));
    *radius = FLINT_MIN(*radius, choice.radius);
    return TLD_OK;
}

/* Only a stage that lowers the radius needs a whole search. So the one of least distance goes
 * first, and then all, from far apart to close together. */
tld_status tld_subcode_radius(int64_t *radius, const tld_subcode *code, int r, int64_t floor,
                              int64_t *work, tld_error *err)
{
    size_t weakest = tld_weakest_stage(code), top = (size_t)1 << FLINT_BIT_COUNT(code->count);
    *radius = code->nest->sizes[code->level];
    TLD_TRY(lower_to_stage(radius, code, weakest, r, work, err));
    for (size_t stride = top; stride > 0; stride /= 2)
        for (size_t i = stride == top ? 0 : stride; i<code->count && * radius> floor;
             i += 2 * stride)
            TLD_TRY(i == weakest ? TLD_OK : lower_to_stage(radius, code, i, r, work, err));
    return TLD_OK;
}
