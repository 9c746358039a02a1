/* Sections 3 to 5: the printed radii. */
#include <string.h>

#include "base/fail.h"
#include "calc/methods/planner.h"
#include "calc/paper/conditions.h"
#include "calc/radius/setting.h"

/* The most points of the top face that are compared one by one. */
#define MAX_TIES 20000
#define TIE_STEPS 1500

static const char *const names[] = {"theorem-3.2", "theorem-3.3", "theorem-3.4", "theorem-4.2",
                                    "section-5"};

const char *tld_theorem_name(tld_theorem theorem)
{
    return names[theorem];
}

bool tld_theorem_parse(tld_theorem *theorem, const char *name)
{
    for (*theorem = 0; *theorem <= TLD_SECTION_5; ++*theorem)
        if (strcmp(name, names[*theorem]) == 0)
            return true;
    return false;
}

void tld_claim_init(tld_claim *claim)
{
    *claim = (tld_claim){0};
    tld_plan_init(&claim->proved);
}

void tld_claim_clear(tld_claim *claim)
{
    fmpz_clear(claim->lambda);
    fmpz_clear(claim->radius);
    tld_plan_clear(&claim->proved);
}

/* The radius n - t for the least t > n - prod (s_j - lambda i_j / r). */
static void footprint_radius(fmpz_t radius, const tld_domain *domain, const int64_t *point,
                             const fmpz_t lambda, int r)
{
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_one(radius);
    for (int j = 0; j < domain->m; j++) {
        fmpz_mul_si(factor, lambda, -point[j]);
        fmpz_add_ui(factor, factor, r * domain->inner[j]);
        fmpz_mul(radius, radius, factor);
    }
    for (int j = 0; j < domain->m; j++)
        fmpz_cdiv_q_ui(radius, radius, r);
    fmpz_sub_ui(radius, radius, 1);
    fmpz_clear(factor);
}

static void fits_box(tld_conditions *list, const char *statement, const tld_domain *domain,
                     const int64_t *point, const fmpz_t lambda)
{
    fmpz_t exponent;
    fmpz_init(exponent);
    for (int j = 0; j < domain->m; j++) {
        const fmpz side = domain->inner[j];
        fmpz_mul_si(exponent, lambda, point[j]);
        tld_condition_less(list, statement, j, exponent, &side, false);
    }
    fmpz_clear(exponent);
}

/* The search among the points of largest coordinate sum. */
typedef struct {
    tld_claim *claim;
    const tld_domain *domain;
    bool multiple; /* Theorem 4.2, not 3.2 */
    int r;
    fmpz_t radius;
} ascent;

static void point_conditions(tld_conditions *list, const ascent *c, const int64_t *point)
{
    if (c->multiple)
        tld_conditions_of_2_4(list, c->domain, point, c->claim->lambda, c->r);
    else
        fits_box(list, "lambda i_j < s_j", c->domain, point, c->claim->lambda);
}

static bool enter(ascent *c, const int64_t *point)
{
    tld_conditions list;
    list.count = 0;
    footprint_radius(c->radius, c->domain, point, c->claim->lambda, c->r);
    if (fmpz_cmp(c->radius, c->claim->radius) <= 0)
        return false;
    point_conditions(&list, c, point);
    if (tld_conditions_failure(&list))
        return false;
    fmpz_set(c->claim->radius, c->radius);
    memmove(c->claim->point, point, c->domain->m * sizeof *point);
    return true;
}

/* On a face too large to list: from the even split of the degree and from the best vertex, move
 * weight between two coordinates while that helps. The product is log-concave, so on a simplex or a
 * box this finds the best point. */
static void climb(ascent *c, const tld_polytope *P, int64_t degree)
{
    int m = P->m;
    int64_t point[TLD_MAX_DIM];
    for (int j = 0; j < m; j++)
        point[j] = (degree + j) / m;
    if (tld_polytope_contains(P, point))
        enter(c, point);
    for (int64_t step = degree; step > 0;) {
        bool moved = false;
        for (int pair = 0; pair < m * m; pair++) {
            memcpy(point, c->claim->point, sizeof point);
            point[pair / m] += step;
            point[pair % m] -= step;
            moved |= tld_polytope_contains(P, point) && enter(c, point);
        }
        step = moved ? step : step / 2;
    }
}

static tld_status top_face(tld_polytope **face, const tld_polytope *P, int64_t degree,
                           tld_error *err)
{
    tld_points top;
    TLD_TRY(tld_points_init(&top, P->m, P->vertices.count, err));
    top.count = 0;
    for (size_t i = 0; i < P->vertices.count; i++) {
        int64_t sum = 0;
        for (int j = 0; j < P->m; j++)
            sum += top.coords[top.count * P->m + j] = P->vertices.coords[i * P->m + j];
        top.count += sum == degree;
    }
    tld_status status = tld_polytope_from_points(face, &top, err);
    tld_points_clear(&top);
    return status;
}

/* Theorems 3.2 and 4.2 take one point of largest sum for the leading exponent. */
static tld_status favourable_point(tld_claim *claim, const tld_setting *setting, bool multiple,
                                   int r, tld_budget *budget, tld_error *err)
{
    const fmpq one = {1, 1};
    int64_t degree = tld_polytope_degree(tld_setting_placed(setting));
    tld_polytope *face;
    tld_points listed = {0};
    TLD_TRY(top_face(&face, tld_setting_placed(setting), degree, err));
    double ties = 1;
    for (int j = 1; j < face->m; j++)
        ties *= (double)(face->max[j] - face->min[j] + 1);
    bool few = ties <= MAX_TIES, paid = few && tld_spend(&budget->steps, TIE_STEPS * ties);
    budget->ran_out |= few && !paid;
    tld_status status = paid ? tld_polytope_points(&listed, face, &one, err) : TLD_OK;
    const tld_points *points = listed.count ? &listed : &face->vertices;

    ascent c = {claim, &setting->domain, multiple, r, {0}};
    memcpy(claim->point, points->coords + points->count / 2 * face->m, face->m * sizeof(int64_t));
    for (size_t i = 0; i < points->count; i++)
        enter(&c, points->coords + i * face->m);
    if (listed.count == 0)
        climb(&c, face, degree);
    point_conditions(&claim->hypotheses, &c, claim->point);
    fmpz_clear(c.radius);
    tld_points_clear(&listed);
    tld_polytope_free(face);
    return status;
}

static void enough_unknowns(tld_claim *claim, const tld_setting *setting)
{
    tld_condition_less(&claim->hypotheses, "n < L_Pyr(lambda)", 0, setting->domain.n,
                       claim->proved.unknowns, false);
}

static void use_widths(tld_claim *claim, const tld_setting *setting)
{
    const tld_polytope *P = tld_setting_placed(setting);
    for (int j = 0; j < P->m; j++)
        claim->point[j] = P->max[j] - P->min[j];
    fits_box(&claim->hypotheses, "lambda l_j < s_j", &setting->domain, claim->point, claim->lambda);
    footprint_radius(claim->radius, &setting->domain, claim->point, claim->lambda, 1);
}

static tld_status theorem_3_2(tld_claim *claim, const tld_setting *setting, tld_budget *budget,
                              tld_error *err)
{
    enough_unknowns(claim, setting);
    return favourable_point(claim, setting, false, 1, budget, err);
}

static tld_status theorem_3_3(tld_claim *claim, const tld_setting *setting, tld_budget *budget,
                              tld_error *err)
{
    (void)budget;
    (void)err;
    enough_unknowns(claim, setting);
    use_widths(claim, setting);
    return TLD_OK;
}

static tld_status theorem_3_4(tld_claim *claim, const tld_setting *setting, tld_budget *budget,
                              tld_error *err)
{
    (void)budget;
    TLD_TRY(tld_condition_on_lambda(&claim->hypotheses, setting, 1, claim->lambda, err));
    use_widths(claim, setting);
    fmpz_add_ui(claim->radius, claim->radius, 1); /* it has t >= where 3.3 has t > */
    return TLD_OK;
}

static tld_status theorem_4_2(tld_claim *claim, const tld_setting *setting, tld_budget *budget,
                              tld_error *err)
{
    TLD_TRY(
        tld_condition_on_lambda(&claim->hypotheses, setting, claim->proved.r, claim->lambda, err));
    return favourable_point(claim, setting, true, claim->proved.r, budget, err);
}

/* Section 5's least lambda, above e^(3/2) m (s/d)^(m/(m+1)), or with `power` m its radius,
 * s^m (1 - e^(3/2) / m (d/s)^(1/(m+1)))^m. */
static void reed_muller(fmpz_t value, const tld_setting *setting, unsigned power)
{
    int m = setting->domain.m;
    const fmpq exponent = {3, 2}, scale = {power ? 1 : m, power ? m : 1};
    fmpq_t ratio;
    fmpq_init(ratio);
    fmpq_set_si(ratio, FLINT_MAX(1, tld_polytope_degree(tld_setting_placed(setting))),
                setting->domain.inner[0]);
    fmpq_pow_si(ratio, ratio, power ? 1 : -m);
    tld_transcendental_floor(
        value, &(tld_transcendental){&scale, &exponent, ratio, m + 1, power, setting->domain.n});
    fmpz_add_ui(value, value, power == 0);
    fmpq_clear(ratio);
}

static tld_status section_5(tld_claim *claim, const tld_setting *setting, tld_budget *budget,
                            tld_error *err)
{
    const fmpq one = {1, 1}, cube = {tld_setting_is_reed_muller(setting), 1},
               r = {claim->proved.r, 1}, m = {setting->domain.m, 1};
    tld_condition_add(&claim->hypotheses, TLD_REED_MULLER_HYPOTHESIS, 0, &cube, &one,
                      fmpq_is_one(&cube));
    tld_condition_add(&claim->hypotheses, "r = m", 0, &r, &m, fmpq_equal(&r, &m));
    TLD_TRY(theorem_4_2(claim, setting, budget, err));
    reed_muller(claim->radius, setting, setting->domain.m);
    return TLD_OK;
}

/* The least lambda that the theorem allows, or that of the plain count where it allows none. */
static tld_status own_lambda(tld_claim *claim, const tld_setting *setting, tld_theorem theorem,
                             int r, tld_error *err)
{
    double threshold = -1;
    if (theorem == TLD_SECTION_5) {
        reed_muller(claim->lambda, setting, 0);
        return TLD_OK;
    }
    if (theorem >= TLD_THEOREM_3_4)
        TLD_TRY(tld_paper_threshold(claim->lambda, &threshold, setting, r, err));
    if (threshold < 0) {
        /* That lambda is the same within any budget. */
        TLD_TRY(tld_plan_make(&claim->proved, setting, tld_method_named(TLD_PAPER_METHOD), r, NULL,
                              &(tld_budget){0}, err));
        fmpz_set(claim->lambda, fmpq_numref(claim->proved.lambda));
    } else if (theorem == TLD_THEOREM_4_2 && fmpz_cmp_si(claim->lambda, setting->domain.m) < 0) {
        fmpz_set_si(claim->lambda, setting->domain.m);
    }
    return TLD_OK;
}

tld_status tld_claim_within(tld_claim *claim, const tld_setting *setting, tld_theorem theorem,
                            int r, const fmpz *lambda, tld_budget *budget, tld_error *err)
{
    static tld_status (*const statements[])(tld_claim *, const tld_setting *, tld_budget *,
                                            tld_error *) = {theorem_3_2, theorem_3_3, theorem_3_4,
                                                            theorem_4_2, section_5};
    const fmpz one = 1, multiplicity = r;
    TLD_TRY(tld_check_r(r, err));
    claim->hypotheses.count = 0;
    fmpz_set_si(claim->radius, -1);
    if (lambda)
        fmpz_set(claim->lambda, lambda);
    else
        TLD_TRY(own_lambda(claim, setting, theorem, r, err));
    TLD_TRY(tld_plan_make(&claim->proved, setting, tld_method_named(TLD_PAPER_METHOD), r,
                          &(fmpq){*claim->lambda, 1}, budget, err));
    if (theorem < TLD_THEOREM_4_2)
        tld_condition_less(&claim->hypotheses, "r <= 1", 0, &multiplicity, &one, true);
    TLD_TRY(tld_unless_cancelled(statements[theorem](claim, setting, budget, err), err));
    claim->applies = !tld_conditions_failure(&claim->hypotheses);
    if (!claim->applies)
        fmpz_set_si(claim->radius, -1);
    claim->guaranteed = claim->applies && fmpz_cmp(claim->radius, claim->proved.radius) <= 0;
    return TLD_OK;
}

tld_status tld_claim_compute(tld_claim *claim, const tld_setting *setting, tld_theorem theorem,
                             int r, const fmpz *lambda, tld_error *err)
{
    return tld_claim_within(claim, setting, theorem, r, lambda,
                            &(tld_budget){.steps = TLD_DEFAULT_STEPS}, err);
}
