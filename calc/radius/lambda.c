/* The choice of lambda.
 *
 * lambda Pyr(P) changes only at multiples of 1/b, for b the right-hand side of a facet. These fall
 * into progressions along which both the index set and the zero bound grow, so each progression is
 * bisected. If P holds the origin, they are the multiples of each 1/b. If not, a dilation can lose
 * points as lambda rises, and they are f, f + 1, f + 2, ... for each fractional part f. */
#include "base/exact.h"
#include "base/fail.h"
#include "calc/radius/balance.h"

/* Past this many progressions the search is no longer exhaustive. Its result is still sound. */
#define MAX_PROGRESSIONS 512

/* The lambda (first + term * stride) / denominator, for term = 0, 1, 2, ... */
typedef struct {
    const tld_balance *balance;
    slong first, stride, denominator;
    const fmpz *t; /* the agreement that a count is tried at */
} progression;

typedef struct {
    size_t count;
    progression items[MAX_PROGRESSIONS]; /* the integers come first */
} progressions;

static void add_progression(progressions *all, progression p)
{
    for (const progression *old = all->items; old < all->items + all->count; old++)
        if (p.stride == 1
                ? old->denominator == p.denominator
                : (tld_wide)old->first * p.denominator == (tld_wide)p.first * old->denominator)
            return;
    all->items[all->count++] = p;
}

static void list_progressions(progressions *all, const tld_balance *balance, bool integral)
{
    const int64_t origin[TLD_MAX_DIM] = {0};
    const fmpz_mat_struct *rows = balance->view->P->inequalities;
    bool has_origin = integral || tld_polytope_contains(balance->view->P, origin);
    all->count = 0;
    add_progression(all, (progression){balance, 0, 1, 1, balance->n});
    for (slong i = 0; !integral && i < FLINT_MIN(fmpz_mat_nrows(rows), MAX_PROGRESSIONS); i++) {
        /* Any denominator is sound, so a huge one is cut down. */
        const fmpz *side = fmpz_mat_entry(rows, i, 0);
        slong b = COEFF_IS_MPZ(*side) ? COEFF_MAX : FLINT_ABS(*side);
        for (slong j = 0; j < (has_origin ? 1 : b) && j < b && all->count < MAX_PROGRESSIONS; j++)
            add_progression(all, (progression){balance, j, has_origin ? 1 : b, b, balance->n});
    }
}

static bool goes_on(const progressions *all, const progression *p)
{
    return p < all->items + all->count &&
           (p == all->items || p->balance->budget->steps >= p->balance->spare);
}

static void lambda_at(fmpq_t lambda, const progression *p, const fmpz_t term)
{
    fmpz_mul_si(fmpq_numref(lambda), term, p->stride);
    fmpz_add_ui(fmpq_numref(lambda), fmpq_numref(lambda), p->first);
    fmpz_set_si(fmpq_denref(lambda), p->denominator);
    fmpq_canonicalise(lambda);
}

/* The last term that is not above lambda. */
static void term_at(fmpz_t term, const progression *p, const fmpq_t lambda)
{
    fmpz_mul_si(term, fmpq_numref(lambda), p->denominator);
    fmpz_fdiv_q(term, term, fmpq_denref(lambda));
    fmpz_sub_ui(term, term, p->first);
    fmpz_fdiv_q_si(term, term, p->stride);
}

/* Whether the count holds at a term: for the progression's t, or else for the t that the zero bound
 * needs. */
static tld_status count_holds(bool *holds, const progression *p, const fmpz_t term, bool own_t,
                              tld_error *err)
{
    tld_sizes sizes;
    fmpq_t lambda;
    fmpz_t t;
    tld_sizes_init(&sizes, p->balance);
    fmpq_init(lambda);
    fmpz_init_set(t, p->t);
    lambda_at(lambda, p, term);
    tld_status status = tld_pyramid_sizes(&sizes, p->balance, lambda, err);
    *holds = own_t && tld_balance_solvable(p->balance, &sizes, t);
    if (status == TLD_OK && !own_t) {
        tld_balance_least_t(t, p->balance, &sizes);
        fmpz_sub_ui(t, t, 1);
        status = tld_pyramid_serves(holds, p->balance, lambda, t, err);
        *holds = !*holds;
    }
    fmpz_clear(t);
    fmpq_clear(lambda);
    tld_sizes_clear(&sizes);
    return status;
}

static tld_status count_allows(bool *holds, const void *p, const fmpz_t term, tld_error *err)
{
    return count_holds(holds, p, term, true, err);
}

static tld_status zeros_limit(bool *holds, const void *p, const fmpz_t term, tld_error *err)
{
    return count_holds(holds, p, term, false, err);
}

/* The first term with the property, searched for near `guess`. It is past `ceiling` if there is
 * none up to there. With both NULL, the search starts at 0 and has no end. */
static tld_status first_term(fmpz_t term, const progression *p, tld_predicate property,
                             const fmpq *guess, const fmpq *ceiling, tld_error *err)
{
    fmpz_t hint, last;
    fmpz_init(hint);
    fmpz_init(last);
    if (ceiling) {
        term_at(hint, p, guess);
        term_at(last, p, ceiling);
    }
    tld_search search = {
        .high = ceiling ? last : NULL, .hint = hint, .property = property, .context = p};
    tld_status status = tld_least(term, &search, err);
    fmpz_clear(last);
    fmpz_clear(hint);
    return status;
}

tld_status tld_pyramid_least_lambda(fmpq_t lambda, const tld_balance *balance, tld_error *err)
{
    progressions all;
    fmpz_t term;
    fmpq_t found;
    list_progressions(&all, balance, false);
    fmpz_init(term);
    fmpq_init(found);
    tld_status status = TLD_OK;
    for (const progression *p = all.items; status == TLD_OK && goes_on(&all, p); p++) {
        status = first_term(term, p, count_allows, lambda, lambda, err);
        lambda_at(found, p, term);
        if (fmpq_cmp(found, lambda) < 0)
            fmpq_set(lambda, found);
    }
    fmpq_clear(found);
    fmpz_clear(term);
    return status;
}

/* Takes the plan of a term if it is the first, or its t is less, or the same at a smaller lambda.
 */
static tld_status offer(tld_plan *best, const progression *p, const fmpz_t term, tld_error *err)
{
    tld_plan plan;
    tld_plan_init_like(&plan, best);
    lambda_at(plan.lambda, p, term);
    tld_status status = tld_pyramid_plan(&plan, p->balance, plan.lambda, err);
    int order = best->has_lambda ? fmpz_cmp(plan.t, best->t) : -1;
    if (status == TLD_OK && (order < 0 || (order == 0 && fmpq_cmp(plan.lambda, best->lambda) < 0)))
        tld_plan_swap(best, &plan);
    tld_plan_clear(&plan);
    return status;
}

/* If P misses the origin, a smaller lambda can have the larger zero bound. So each progression
 * offers its own least lambda, and fewer points can then never need a larger t. */
tld_status tld_pyramid_least(tld_plan *plan, const tld_balance *balance, bool integral,
                             tld_error *err)
{
    progressions all;
    fmpz_t term, last;
    fmpq_t ceiling;
    list_progressions(&all, balance, integral);
    fmpz_init(term);
    fmpz_init(last);
    fmpq_init(ceiling);
    /* Along the integers the count is sure to hold in the end. */
    tld_status status = first_term(term, all.items, count_allows, NULL, NULL, err);
    if (status == TLD_OK)
        status = offer(plan, all.items, term, err);
    fmpq_add_si(ceiling, plan->lambda, 1);
    for (const progression *p = all.items + 1; status == TLD_OK && goes_on(&all, p); p++) {
        if (p->stride == 1)
            fmpq_set(ceiling, plan->lambda);
        status = first_term(term, p, count_allows, plan->lambda, ceiling, err);
        term_at(last, p, ceiling);
        if (status == TLD_OK && fmpz_cmp(term, last) <= 0)
            status = offer(plan, p, term, err);
    }
    fmpq_clear(ceiling);
    fmpz_clear(last);
    fmpz_clear(term);
    return status;
}

/* Whether some term up to `last` serves the progression's t. The first at which the count holds has
 * the least zero bound, and goes to `guess`. */
static tld_status may_serve(bool *may, fmpq_t guess, const progression *p, const fmpq_t last,
                            tld_error *err)
{
    fmpz_t x;
    fmpz_init(x);
    tld_status status = first_term(x, p, count_allows, guess, last, err);
    lambda_at(guess, p, x);
    if (status == TLD_OK)
        status = tld_pyramid_serves(may, p->balance, guess, p->t, err);
    fmpz_clear(x);
    return status;
}

/* Each fraction's first term above `low` must pass the zero bound before it is counted. */
static tld_status any_may_serve(bool *may, const tld_balance *balance, const fmpz_t t,
                                const fmpq_t low, const fmpq_t last, tld_error *err)
{
    progressions all;
    fmpz_t term;
    fmpq_t lambda;
    list_progressions(&all, balance, false);
    fmpz_init(term);
    fmpq_init(lambda);
    tld_status status = TLD_OK;
    *may = false;
    for (progression *p = all.items; status == TLD_OK && !*may && goes_on(&all, p); p++) {
        p->t = t;
        term_at(term, p, low);
        fmpz_add_ui(term, term, 1);
        lambda_at(lambda, p, fmpz_sgn(term) > 0 ? term : &(fmpz){0});
        status = tld_pyramid_serves(may, balance, lambda, t, err);
        if (status == TLD_OK && *may)
            status = may_serve(may, lambda, p, last, err);
    }
    fmpq_clear(lambda);
    fmpz_clear(term);
    return status;
}

/* Any translate of m P holds a lattice point, if P is not flat. So a dilation then fits in each
 * that is larger by m, and the integers tell nearly where a count starts to hold. With the origin
 * in P it fits in each larger one. */
tld_status tld_pyramid_may_serve(bool *may, const tld_balance *balance, const fmpz_t t,
                                 tld_error *err)
{
    const tld_polytope *P = balance->view->P;
    int room = tld_polytope_contains(P, (const int64_t[TLD_MAX_DIM]){0}) ? 0 : P->m;
    *may = true;
    if (room > 0 && P->dimension < P->m)
        return TLD_OK;
    fmpq low = {0, 1}, last = {0, 1}, inside = {0, 1};
    tld_status status =
        first_term(&low.num, &(progression){balance, 0, 1, 1, t}, count_allows, NULL, NULL, err);
    fmpq_add_si(&last, &low, room + 1);
    fmpq_sub_si(&low, &low, room + 1);
    fmpq_sub_si(&inside, &low, room);
    /* Only the fibre bound is sure not to change with a translation. */
    bool is_free = room == 0 || (balance->map_count > 0 && balance->maps->slides &&
                                 !balance->view->domain.has_zero);
    if (status == TLD_OK && is_free && fmpq_sgn(&inside) > 0)
        status = tld_pyramid_serves(may, balance, &inside, t, err);
    if (status == TLD_OK && *may)
        status = any_may_serve(may, balance, t, &low, &last, err);
    fmpq_clear(&inside);
    fmpq_clear(&last);
    fmpq_clear(&low);
    return status;
}

/* Along a progression the t that the count needs falls and the t that the zero bound needs rises,
 * so the best is on one side of their crossing. */
static tld_status offer_crossing(tld_plan *plan, fmpq_t guess, const progression *p,
                                 const fmpq_t last, tld_error *err)
{
    fmpz_t term;
    fmpz_init(term);
    tld_status status = first_term(term, p, zeros_limit, guess, last, err);
    lambda_at(guess, p, term);
    if (status == TLD_OK)
        status = offer(plan, p, term, err);
    fmpz_sub_ui(term, term, 1);
    if (status == TLD_OK && fmpz_sgn(term) >= 0)
        status = offer(plan, p, term, err);
    fmpz_clear(term);
    return status;
}

/* Once the plain count holds, a larger lambda only raises the zero bound. */
tld_status tld_pyramid_best(tld_plan *plan, const tld_balance *balance, bool integral,
                            const fmpz *ceiling, tld_error *err)
{
    tld_balance plain = *balance;
    progressions all;
    fmpq_t last, guess;
    plain.depth = 0;
    list_progressions(&all, balance, integral);
    fmpq_init(last);
    fmpq_init(guess);
    tld_status status = first_term(fmpq_numref(last), &(progression){&plain, 0, 1, 1, balance->n},
                                   count_allows, NULL, NULL, err);
    fmpq_set(guess, last);
    for (progression *p = all.items; status == TLD_OK && goes_on(&all, p); p++) {
        bool may = true, leads = plan->guaranteed && (!ceiling || fmpz_cmp(plan->t, ceiling) < 0);
        if ((p->t = leads ? plan->t : ceiling))
            status = may_serve(&may, guess, p, last, err);
        p->t = balance->n;
        if (status == TLD_OK && may)
            status = offer_crossing(plan, guess, p, last, err);
    }
    fmpq_clear(guess);
    fmpq_clear(last);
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
