/* The worst-case radius, from the cheap reasons to the dear ones. Each is used only while the two
 * sides are apart. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/text.h>
#include <toricld/worst_case.h>

#include "base/memory.h"
#include "calc/methods/safe.h"
#include "decode/experiment/hunt.h"
#include "decode/experiment/probe.h"
#include "decode/search/distance.h"
#include "study/plan.h"
#include "study/text.h"

/* The steps of the search for the distance of the code on I_0, beside those of the budget. */
#define DISTANCE_STEPS 2e8
/* On more points than this, a product whose weight has a formula will do. */
#define MOST_SEARCHED (1 << 21)
/* The least seconds of a word, with its making. */
#define WORD_SECONDS 1e-4

typedef struct {
    tld_worst_case *result;
    tld_study *study;
    const tld_worst_case_request *asked;
    tld_plan shorter;
    tld_powers powers; /* of the plan, or of that on the chart */
    fmpz_t solvable;   /* the errors up to which there is a solution */
    fmpz_t weight;     /* of the best g, or n + 1 */
    tld_binomials product;
    tld_hunt hunt;    /* once the points are needed */
    tld_elem *values; /* of a g that is no product */
    char *text;       /* of that */
} job;

static bool is_open(const job *j)
{
    const fmpz *lower = j->result->lower;
    fmpz gap = 0;
    fmpz_sub(&gap, j->weight, lower);
    bool open = fmpz_cmp_si(&gap, 1) > 0;
    fmpz_clear(&gap);
    return open;
}

static void raise_lower(job *j, const fmpz_t rooted)
{
    const fmpz *safe = fmpz_cmp(rooted, j->solvable) < 0 ? rooted : j->solvable;
    if (fmpz_cmp(safe, j->result->lower) > 0)
        fmpz_set(j->result->lower, safe);
}

/* Lists the points, and chooses the constants of the product that there is. */
static tld_status take_points(job *j, tld_error *err)
{
    const tld_code *code;
    if (j->hunt.plan)
        return TLD_OK;
    TLD_TRY(tld_study_code(&code, j->study, err));
    code = j->powers.plan == &j->shorter ? code->chart->code : code;
    TLD_TRY(tld_hunt_init(&j->hunt, code, j->powers.plan, 1, err));
    if (fmpz_cmp_ui(j->weight, code->n) <= 0)
        TLD_TRY(tld_hunt_try(&j->hunt, &j->product, err));
    fmpz_set_ui(j->weight, j->hunt.weight);
    return TLD_OK;
}

static tld_status hunt_on_points(job *j, tld_error *err)
{
    TLD_TRY(take_points(j, err));
    if (!j->powers.exists || j->powers.scale > 1 || tld_powers_are_doubtful(&j->powers))
        return TLD_OK;
    j->hunt.enough = fmpz_get_si(j->result->lower) + 1;
    j->hunt.any_direction = j->powers.any_direction;
    TLD_TRY(tld_hunt_in(&j->hunt, &j->powers.room, j->powers.floor, err));
    j->product = j->hunt.best.product;
    fmpz_set_ui(j->weight, j->hunt.weight);
    return TLD_OK;
}

/* A lightest codeword on I_0 is a g if it vanishes wherever X^a does. */
static tld_status take_lightest(job *j, const tld_code *bottom, const tld_distance *found,
                                tld_error *err)
{
    if (!j->powers.exists || (j->powers.own && !j->powers.own->is_nested) ||
        fmpz_cmp_ui(j->weight, found->upper) <= 0)
        return TLD_OK;
    tld_elem *values = tld_allocate(bottom->n, sizeof *values);
    tld_status status =
        values ? tld_encode(values, bottom, found->message, err) : TLD_FAIL_MEMORY(err);
    bool divides = status == TLD_OK;
    for (size_t i = 0; divides && i < bottom->n; i++)
        divides = values[i] == 0 || tld_monomial_at(&j->hunt.terrain, j->powers.lift, i) != 0;
    if (!divides) {
        free(values);
        return status;
    }
    j->values = values;
    fmpz_set_ui(j->weight, found->upper);
    return tld_message_text(&j->text, bottom, found->message, err);
}

static tld_status search_distance(job *j, const tld_code *bottom, double steps, tld_error *err)
{
    size_t next = (size_t)FLINT_MAX(1, fmpz_get_si(j->result->lower) + 1);
    tld_distance found;
    if (tld_distance_steps(bottom->setting, next) > steps)
        return TLD_OK;
    tld_distance_options options = {.threads = j->asked->solve->threads, .steps = (int64_t)steps};
    TLD_TRY(tld_distance_search(&found, bottom, &options, err));
    raise_lower(j, &(fmpz){(fmpz)found.lower - 1});
    tld_status status = take_lightest(j, bottom, &found, err);
    free(found.message);
    return status;
}

/* At r = 1 the room is I_0, though with the user's set Q(X, f) may reach further. If two
 * polynomials there give one word, or the code is past a limit, there is no distance to use. */
static tld_status use_distance(job *j, tld_error *err)
{
    const tld_own *own = j->powers.own;
    const tld_index_set *room = own ? &own->reach : &j->powers.room;
    const tld_terrain *T = &j->hunt.terrain;
    double steps = fmin(DISTANCE_STEPS + j->asked->seconds * TLD_SECOND, 1e18),
           k = (double)room->size;
    if (j->powers.plan->r > 1 || j->powers.scale > 1 || (own && own->reach_is_box) || k == 0 ||
        room->size > T->n || k * k * (double)T->n > steps)
        return TLD_OK;
    tld_points monomials;
    tld_code *bottom = NULL;
    TLD_TRY(tld_index_set_points(&monomials, room, false, err));
    tld_code_spec spec = {.q = T->field->q,
                          .modulus = T->field->modulus,
                          .monomials = &monomials,
                          .points = T->points,
                          .n = T->n};
    tld_status status = tld_code_make(&bottom, &spec, err);
    tld_points_clear(&monomials);
    if (status == TLD_OK)
        status = search_distance(j, bottom, steps, err);
    tld_code_release(bottom);
    return status == TLD_ERROR_INPUT || status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

static tld_status use_algebra(job *j, tld_error *err)
{
    const fmpz *n = j->powers.setting->domain.n;
    bool is_exact;
    fmpz enough = 0;
    TLD_TRY(tld_powers_lightest(&j->product, j->weight, &is_exact, &j->powers, err));
    TLD_TRY(tld_errors_with_solution(j->solvable, &j->powers, err));
    fmpz_sub_ui(&enough, j->weight, 1);
    if (fmpz_cmp(j->solvable, &enough) < 0)
        fmpz_set(&enough, j->solvable);
    fmpz rooted = 0;
    tld_status status = tld_errors_with_root(&rooted, &j->powers, &enough, err);
    fmpz_set(j->result->lower, j->powers.plan->radius);
    if (status == TLD_OK)
        raise_lower(j, &rooted);
    fmpz_clear(&rooted);
    fmpz_clear(&enough);
    if (status != TLD_OK || !is_open(j) ||
        fmpz_cmp_ui(n, is_exact ? MOST_SEARCHED : TLD_MAX_LENGTH) > 0)
        return status;
    TLD_TRY(hunt_on_points(j, err));
    return is_open(j) ? use_distance(j, err) : TLD_OK;
}

/* The word g / X^a of the zero message. Off a chart it has no errors. */
static tld_status make_word(tld_missed *missed, job *j, const tld_code *code, tld_error *err)
{
    TLD_TRY(take_points(j, err));
    const tld_terrain *T = &j->hunt.terrain;
    missed->errors = code->n + 1;
    if (fmpz_cmp_ui(j->weight, T->n) > 0)
        return TLD_OK;
    if (!j->values) {
        if (!(j->values = tld_allocate(T->n, sizeof *j->values)))
            return TLD_FAIL_MEMORY(err);
        TLD_TRY(tld_placed_values(j->values, &j->hunt.best, T, err));
    }
    tld_hunt_errors(j->values, &j->hunt, j->powers.lift);
    missed->errors = 0;
    for (size_t i = 0; i < T->n; i++) {
        missed->word[j->hunt.frame.code == code ? i : code->chart->positions[i]] = j->values[i];
        missed->errors += j->values[i] != 0;
    }
    return tld_poll(err);
}

/* At r = 1 a word is missed only if it has no solution, or if its errors cover a g. On the torus
 * random words do not come near the products. */
static bool solver_may_help(const job *j)
{
    return is_open(j) &&
           (j->powers.plan->r > 1 || !j->powers.exists || j->powers.own ||
            !tld_domain_is_torus(&j->powers.view->domain) || fmpz_cmp(j->solvable, j->weight) < 0);
}

/* Leaves *by_solver false if the witness of the algebra stands. */
static tld_status use_solver(job *j, bool *by_solver, tld_error *err)
{
    tld_worst_case *w = j->result;
    const tld_setting *setting = j->study->setting;
    tld_probe probe = {.plan = &w->plan, .solve = *j->asked->solve};
    double work = tld_plan_work(&w->plan, setting);
    if (work < 0 || fmpz_cmp_si(w->plan.unknowns, TLD_MAX_UNKNOWNS) > 0)
        return TLD_OK;
    probe.safe = fmpz_get_si(w->lower);
    probe.decodes = (int64_t)fmin(j->asked->seconds / (work + WORD_SECONDS), INT32_MAX);
    if (j->asked->without_word && (probe.decodes < 2 || !solver_may_help(j)))
        return TLD_OK;
    TLD_TRY(tld_study_code(&probe.code, j->study, err));
    w->word = tld_allocate(probe.code->n, sizeof *w->word);
    w->coefficients = tld_allocate(probe.code->monomials.count, sizeof *w->coefficients);
    if (!w->word || !w->coefficients)
        return TLD_FAIL_MEMORY(err);
    tld_missed missed = {.word = w->word, .message = w->coefficients, .seed = probe.solve.seed};
    TLD_TRY(make_word(&missed, j, probe.code, err));
    tld_status status = solver_may_help(j) ? tld_probe_lower(&missed, &probe, err) : TLD_OK;
    *by_solver = missed.is_checked;
    if (status == TLD_OK && !j->asked->without_word)
        status = tld_probe_confirm(&missed, &probe, err);
    w->seed = missed.seed;
    w->checked = missed.is_checked;
    if (missed.errors <= probe.code->n)
        fmpz_set_ui(j->weight, missed.errors);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status; /* such as that on memory */
}

void tld_worst_case_drop_word(tld_worst_case *worst)
{
    free(worst->word);
    free(worst->coefficients);
    worst->word = worst->coefficients = NULL;
}

static tld_status conclude(job *j, tld_error *err)
{
    tld_worst_case *w = j->result;
    bool by_solver = false;
    TLD_TRY(use_algebra(j, err));
    TLD_TRY(use_solver(j, &by_solver, err));
    bool has_witness = by_solver || fmpz_cmp(j->weight, j->powers.setting->domain.n) <= 0;
    fmpz_sub_ui(w->upper, j->weight, 1);
    if (!has_witness)
        fmpz_set(w->upper, j->study->setting->domain.n);
    if (!has_witness || j->asked->without_word)
        tld_worst_case_drop_word(w);
    if (fmpz_cmp(w->upper, w->lower) < 0)
        return TLD_FAIL(err, TLD_ERROR_INTERNAL,
                        "a word is missed within a proved radius, which is a bug in toricld");
    return has_witness && !by_solver
               ? tld_power_text(&w->solution, &j->powers, &j->product, j->text, err)
               : TLD_OK;
}

static tld_status find(job *j, tld_error *err)
{
    const tld_worst_case_request *q = j->asked;
    const tld_setting *setting = j->study->setting;
    const tld_plan *plan = &j->result->plan;
    tld_decode_request named = {.size = sizeof named,
                                .method = q->method || q->plan ? q->method
                                          : setting->own       ? TLD_OWN_METHOD
                                                               : TLD_PAPER_METHOD,
                                .r = q->r,
                                .lambda = q->lambda,
                                .plan = q->plan};
    tld_method method = q->plan ? q->plan->method : 0;
    TLD_TRY(named.method ? tld_method_parse(&method, named.method, err) : TLD_OK);
    if (!tld_method_about(method)->of_paper)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the worst case is for the variants of the paper's algorithm, and %s is "
                        "none; try trial --channel worst",
                        tld_method_name(method));
    TLD_TRY(tld_study_plan(&j->result->plan, j->study, &named, err));
    TLD_TRY(tld_plan_check_index_set(plan, err));
    if (tld_plan_on_chart(&j->shorter, plan, setting)) {
        plan = &j->shorter;
        setting = setting->chart;
    }
    TLD_STAGE(stage, "worst case");
    TLD_TRY(tld_powers_init(&j->powers, plan, setting, err));
    return conclude(j, err);
}

tld_status tld_study_worst_case(tld_worst_case **worst, tld_study *study,
                                const tld_worst_case_request *request, tld_error *err)
{
    tld_worst_case_request q;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    if (!(q.seconds >= 0))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a budget cannot be negative");
    q.solve = tld_solve_or_default(q.solve);
    job j = {.result = tld_allocate(1, sizeof *j.result), .study = study, .asked = &q};
    if (!j.result)
        return TLD_FAIL_MEMORY(err);
    tld_plan_init(&j.result->plan);
    tld_status status = tld_unless_cancelled(find(&j, err), err);
    tld_powers_clear(&j.powers);
    tld_hunt_clear(&j.hunt);
    fmpz_clear(j.solvable);
    fmpz_clear(j.weight);
    free(j.values);
    free(j.text);
    if (status == TLD_OK)
        *worst = j.result;
    else
        tld_worst_case_free(j.result);
    return status;
}

void tld_worst_case_free(tld_worst_case *worst)
{
    if (!worst)
        return;
    tld_plan_clear(&worst->plan);
    fmpz_clear(worst->lower);
    fmpz_clear(worst->upper);
    tld_worst_case_drop_word(worst);
    free(worst->solution);
    free(worst);
}
