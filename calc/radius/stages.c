#include "calc/radius/stages.h"

#include "calc/radius/stage_bound.h"

/* Up to here every scale r / delta is tried, and beyond only the multiples of SCALE_STEP. */
#define ALL_SCALES 64
#define SCALE_STEP 32
/* Past so many values of rho, some are sampled, and then sampled again around the best. */
#define ALL_RADII 32
#define ALL_RADII_IN_A_PLANE 160
#define SAMPLES 16
/* Steps for one multiplicity of a line, and for one monomial of a row code. */
#define LINE_STEPS 30
#define MONOMIAL_STEPS 20
#define KNOWN_STAGES 509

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

/* One of the choices that a search tries first: a sample of rho, counted from the largest, and an
 * r.
 */
typedef struct {
    int64_t sample;
    int r;
} hint;

/* What is known of a stage in the last variable but one, which many row codes share. */
typedef struct {
    int64_t delta, a, radius;
    bool is_best; /* if not, it reaches at least that radius */
} known_stage;

/* Of one search on one nest. It changes only how soon a radius is found, never which. */
typedef struct {
    int r;
    int64_t *work;
    hint hints[TLD_MAX_DIM];
    known_stage known[KNOWN_STAGES];
} memory;

static tld_status subcode_radius(int64_t *radius, const tld_subcode *code, int64_t floor, memory *M,
                                 tld_error *err);

static tld_status row_reach(int64_t *rho, const tld_subcode *code, size_t stage, memory *M,
                            tld_error *err)
{
    const tld_nest *nest = code->nest;
    int64_t *work = M->work;
    int r = M->r;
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
            status = subcode_radius(&radius, &rows, -1, M, err);
        tld_subcode_clear(&rows);
    }
    *rho = FLINT_MIN(delta, radius + 1);
    return status;
}

tld_status tld_row_reach(int64_t *rho, const tld_subcode *code, size_t stage, int r, int64_t *work,
                         tld_error *err)
{
    memory M = {.r = r};
    M.work = work;
    return row_reach(rho, code, stage, &M, err);
}

typedef struct {
    tld_row_bounds rows;
    int64_t N, a, target, all_radii;
    int r;
    tld_stage_choice best;
    hint first; /* the best of the first samples */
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

static int64_t sample_step(const search *s, int64_t low, int64_t high)
{
    return high - low < s->all_radii ? 1 : (high - low) / SAMPLES;
}

static tld_status try_radii(search *s, int64_t low, int64_t high, int64_t *work, tld_error *err)
{
    int64_t step = sample_step(s, low, high);
    for (int64_t rho = low + (high - low) % step; rho <= high && s->best.radius < s->target;
         rho += step) {
        s->rows.steps = 0;
        try_scales(s, rho);
        TLD_TRY(spend(work, s->rows.steps, err));
    }
    if (s->first.r == 0)
        s->first = (hint){(high - s->best.rho) / step, s->best.r};
    if (step == 1 || s->best.r == 0 || s->best.radius >= s->target)
        return TLD_OK;
    return try_radii(s, FLINT_MAX(low, s->best.rho - step), FLINT_MIN(high, s->best.rho + step),
                     work, err);
}

/* With `hurry`, any choice that reaches the target will do, so the hint goes first. */
static tld_status choose(tld_stage_choice *choice, const tld_subcode *code, size_t stage,
                         int64_t target, bool hurry, memory *M, tld_error *err)
{
    int r = M->r;
    int64_t N = code->nest->sides[code->level], a = code->outers[stage].degree;
    int64_t delta = tld_row_distance(code, stage), half = (delta + 1) / 2, reach;
    *choice = (tld_stage_choice){(tld_stage_distance(code, stage) - 1) / 2, half, 0};
    if (r == 1 || choice->radius >= target)
        return TLD_OK;
    TLD_TRY(row_reach(&reach, code, stage, M, err));
    if (a == 0) { /* the scores are read off, so any positive one will do */
        choice->rho = FLINT_MAX(half, FLINT_MIN(reach, target / N + 1));
        choice->radius = N * choice->rho - 1;
        return TLD_OK;
    }
    search s; /* its table is too large to zero each time */
    s.rows.s = code->nest->sizes[code->level + 1];
    s.rows.delta = delta;
    s.rows.known = 0;
    s.all_radii = code->nest->m == 2 ? ALL_RADII_IN_A_PLANE : ALL_RADII;
    s.N = N;
    s.a = a;
    s.target = target;
    s.r = r;
    s.best = *choice;
    s.first = (hint){0};
    hint *last = &M->hints[code->level];
    int64_t rho = reach - last->sample * sample_step(&s, half, reach);
    if (hurry && last->r > 0 && rho >= half) {
        s.rows.steps = 0;
        int64_t radius = tld_stage_radius(&s.rows, N, a, rho, last->r, s.best.radius);
        TLD_TRY(spend(M->work, s.rows.steps, err));
        if (radius >= target) {
            *choice = (tld_stage_choice){radius, rho, last->r};
            return TLD_OK;
        }
        s.best.radius = FLINT_MAX(s.best.radius, radius - 1); /* the search will come to it */
    }
    tld_status status = try_radii(&s, half, reach, M->work, err);
    *choice = s.best;
    *last = choice->radius < target ? s.first : *last;
    return status;
}

tld_status tld_stage_choose(tld_stage_choice *choice, const tld_subcode *code, size_t stage, int r,
                            int64_t target, int64_t *work, tld_error *err)
{
    memory M = {.r = r};
    M.work = work;
    return choose(choice, code, stage, target, false, &M, err);
}

static tld_status lower_to_stage(int64_t *radius, const tld_subcode *code, size_t stage, memory *M,
                                 tld_error *err)
{
    known_stage own = {tld_row_distance(code, stage), code->outers[stage].degree, -1, false};
    known_stage *known = &own;
    if (code->level > 0 && code->level + 2 == code->nest->m)
        known = &M->known[(uint64_t)(own.delta + 23 * own.a) % KNOWN_STAGES];
    if (known->delta != own.delta || known->a != own.a)
        *known = own;
    if (!known->is_best && known->radius < *radius) {
        tld_stage_choice choice;
        TLD_TRY(choose(&choice, code, stage, *radius, true, M, err));
        known->radius = choice.radius;
        known->is_best = choice.radius < *radius;
    }
    *radius = FLINT_MIN(*radius, known->radius);
    return TLD_OK;
}

/* Only a stage that lowers the radius needs a whole search. So the one of least distance goes
 * first, and then all, from far apart to close together. */
static tld_status subcode_radius(int64_t *radius, const tld_subcode *code, int64_t floor, memory *M,
                                 tld_error *err)
{
    size_t weakest = tld_weakest_stage(code), top = (size_t)1 << FLINT_BIT_COUNT(code->count);
    *radius = code->nest->sizes[code->level];
    TLD_TRY(lower_to_stage(radius, code, weakest, M, err));
    for (size_t stride = top; stride > 0; stride /= 2)
        for (size_t i = stride == top ? 0 : stride; floor < *radius && i < code->count;
             i += 2 * stride)
            TLD_TRY(i == weakest ? TLD_OK : lower_to_stage(radius, code, i, M, err));
    return TLD_OK;
}

tld_status tld_subcode_radius(int64_t *radius, const tld_subcode *code, int r, int64_t floor,
                              int64_t *work, tld_error *err)
{
    memory M = {.r = r};
    M.work = work;
    return subcode_radius(radius, code, floor, &M, err);
}
