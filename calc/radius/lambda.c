/* The choice of lambda.
 *
 * lambda Pyr(P) changes only at multiples of 1/b, for b the right-hand side of a facet. These fall
 * into progressions along which both the index set and the zero bound grow, so each progression is
 * bisected. If P holds the origin, they are the multiples of each 1/b. If not, a dilation can lose
 * points as lambda rises, and they are f, f + 1, f + 2, ... for each fractional part f. */
#include <flint/fmpq_vec.h>

#include "base/fail.h"
#include "calc/radius/problem.h"

/* Past this many progressions the search is no longer exhaustive. Its result is still sound. */
#define MAX_PROGRESSIONS 256

typedef struct {
    tld_problem *problem;
    slong count;
    fmpq *starts, *steps;
    slong current;
    fmpq_t lambda;
    fmpz_t t;
} search;

static void add_progression(search *s, slong numerator, const fmpz_t b, bool whole_steps)
{
    const fmpz one = 1;
    fmpq *start = s->starts + s->count, *step = s->steps + s->count;
    fmpq_set_fmpz_frac(step, &one, b);
    fmpq_abs(step, step);
    fmpq_mul_si(start, step, numerator);
    if (whole_steps)
        fmpq_one(step);
    for (slong i = 0; i < s->count; i++)
        if (fmpq_equal(s->starts + i, start) && fmpq_equal(s->steps + i, step))
            return;
    s->count++;
}

static void search_init(search *s, tld_problem *problem, bool integral)
{
    const fmpz one = 1;
    const fmpz_mat_struct *rows = problem->P->inequalities;
    *s = (search){.problem = problem,
                  .starts = _fmpq_vec_init(MAX_PROGRESSIONS),
                  .steps = _fmpq_vec_init(MAX_PROGRESSIONS)};
    fmpq_init(s->lambda);
    fmpz_init(s->t);
    add_progression(s, 0, &one, true);

    bool has_origin = true;
    for (slong i = 0; i < fmpz_mat_nrows(rows); i++)
        has_origin &= fmpz_sgn(fmpz_mat_entry(rows, i, 0)) >= 0;
    for (slong i = 0; !integral && i < fmpz_mat_nrows(rows); i++) {
        const fmpz *b = fmpz_mat_entry(rows, i, 0);
        for (fmpz j = 0; j < (has_origin ? 1 : MAX_PROGRESSIONS); j++)
            if (s->count < MAX_PROGRESSIONS && fmpz_cmpabs(&j, b) < 0)
                add_progression(s, j, b, !has_origin);
    }
}

static void search_clear(search *s)
{
    _fmpq_vec_clear(s->starts, MAX_PROGRESSIONS);
    _fmpq_vec_clear(s->steps, MAX_PROGRESSIONS);
    fmpq_clear(s->lambda);
    fmpz_clear(s->t);
}

static void move_to(search *s, const fmpz_t term)
{
    fmpq_mul_fmpz(s->lambda, s->steps + s->current, term);
    fmpq_add(s->lambda, s->lambda, s->starts + s->current);
}

/* Whether the count allows the agreement s->t. */
static tld_status count_allows(bool *holds, void *context, const fmpz_t term, tld_error *err)
{
    search *s = context;
    move_to(s, term);
    TLD_TRY(tld_pyramid_consider(NULL, NULL, s->problem, s->lambda, err));
    *holds = tld_problem_solvable(s->problem, s->t);
    return TLD_OK;
}

/* Whether the zero bound, and no longer the count, is what limits t. */
static tld_status zeros_limit(bool *holds, void *context, const fmpz_t term, tld_error *err)
{
    search *s = context;
    move_to(s, term);
    TLD_TRY(tld_pyramid_consider(s->t, NULL, s->problem, s->lambda, err));
    *holds = tld_problem_solvable(s->problem, s->t);
    return TLD_OK;
}

/* Bisects the current progression up to `ceiling`, or without end if that is NULL, and moves to the
 * term found, which is past the ceiling if there is none. */
static tld_status bisect(fmpz_t term, search *s, tld_predicate property, const fmpq *ceiling,
                         tld_error *err)
{
    const fmpz zero = 0;
    fmpz_t last;
    fmpz_init(last);
    if (ceiling) {
        fmpq_sub(s->lambda, ceiling, s->starts + s->current);
        fmpq_div(s->lambda, s->lambda, s->steps + s->current);
        fmpz_fdiv_q(last, fmpq_numref(s->lambda), fmpq_denref(s->lambda));
    }
    tld_status status = tld_least(term, &zero, ceiling ? last : NULL, property, s, err);
    move_to(s, term);
    fmpz_clear(last);
    return status;
}

tld_status tld_pyramid_least_lambda(fmpq_t lambda, tld_problem *problem, bool integral,
                                    tld_error *err)
{
    search s;
    fmpz_t term;
    search_init(&s, problem, integral);
    fmpz_init(term);
    fmpz_set(s.t, problem->domain->n);
    tld_status status = TLD_OK;
    /* The integers come first: there the count is sure to hold in the end. */
    for (; status == TLD_OK && s.current < s.count; s.current++) {
        status = bisect(term, &s, count_allows, s.current > 0 ? lambda : NULL, err);
        if (s.current == 0 || fmpq_cmp(s.lambda, lambda) < 0)
            fmpq_set(lambda, s.lambda);
    }
    fmpz_clear(term);
    search_clear(&s);
    return status;
}

/* Keeps the current lambda if its t is less than the best, or the same with a smaller lambda. */
static tld_status keep_if_better(fmpq_t lambda, fmpz_t best, search *s, tld_error *err)
{
    fmpz_t t_count;
    fmpz_init(t_count);
    tld_status status = tld_pyramid_consider(s->t, t_count, s->problem, s->lambda, err);
    const fmpz *t = fmpz_cmp(t_count, s->t) > 0 ? t_count : s->t;
    int order = fmpz_is_zero(best) ? -1 : fmpz_cmp(t, best);
    if (order < 0 || (order == 0 && fmpq_cmp(s->lambda, lambda) < 0)) {
        fmpz_set(best, t);
        fmpq_set(lambda, s->lambda);
    }
    fmpz_clear(t_count);
    return status;
}

/* Along a progression the t that the count needs falls and the t that the zero bound needs rises,
 * so the best is on one side of their crossing. */
static tld_status try_crossing(fmpq_t lambda, fmpz_t best, search *s, const fmpq_t ceiling,
                               tld_error *err)
{
    fmpz_t term;
    fmpz_init(term);
    tld_status status = bisect(term, s, zeros_limit, ceiling, err);
    for (int side = 0; side < 2 && status == TLD_OK && fmpz_sgn(term) >= 0; side++) {
        move_to(s, term);
        status = keep_if_better(lambda, best, s, err);
        fmpz_sub_ui(term, term, 1);
    }
    fmpz_clear(term);
    return status;
}

tld_status tld_pyramid_best_lambda(fmpq_t lambda, tld_problem *problem, tld_error *err)
{
    search s;
    fmpq_t ceiling;
    fmpz_t best;
    search_init(&s, problem, false);
    fmpq_init(ceiling);
    fmpz_init(best);
    /* Once the plain count holds, a larger lambda only raises the zero bound. */
    problem->by_layers = false;
    tld_status status = tld_pyramid_least_lambda(ceiling, problem, true, err);
    problem->by_layers = true;
    for (; status == TLD_OK && s.current < s.count; s.current++)
        status = try_crossing(lambda, best, &s, ceiling, err);
    fmpz_clear(best);
    fmpq_clear(ceiling);
    search_clear(&s);
    return status;
}

void tld_pyramid_next_lambda(fmpq_t lambda, const tld_polytope *P)
{
    fmpq_t next, least;
    fmpq_init(next);
    fmpq_init(least);
    for (slong i = -1; i < fmpz_mat_nrows(P->inequalities); i++) {
        const fmpz one = 1, *b = i < 0 ? &one : fmpz_mat_entry(P->inequalities, i, 0);
        if (fmpz_sgn(b) <= 0)
            continue;
        fmpz_mul(fmpq_numref(next), fmpq_numref(lambda), b);
        fmpz_fdiv_q(fmpq_numref(next), fmpq_numref(next), fmpq_denref(lambda));
        fmpz_add_ui(fmpq_numref(next), fmpq_numref(next), 1);
        fmpz_set(fmpq_denref(next), b);
        fmpq_canonicalise(next);
        if (i < 0 || fmpq_cmp(next, least) < 0)
            fmpq_set(least, next);
    }
    fmpq_set(lambda, least);
    fmpq_clear(next);
    fmpq_clear(least);
}
