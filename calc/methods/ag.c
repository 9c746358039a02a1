/* The planner of the ag method: Guruswami and Sudan's algorithm on a curve through the box. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "calc/methods/planner.h"
#include "calc/radius/tower.h"

/* Steps to build a tower for each pair of its variables, and to weigh a point for each variable. */
#define TOWER_STEPS 400
#define WEIGHING_STEPS 10
/* The planes that all counts for one t may walk. */
#define MOST_PLANES 60000.0
/* The towers of least w that are counted. */
#define FINALISTS 12
/* The steps that the limit may take, in which most codes try every tower. */
#define LIMIT_STEPS 500000

typedef struct {
    tld_tower tower;
    size_t view;
} candidate;

typedef struct {
    size_t count;
    candidate items[FINALISTS + 1]; /* by increasing w, then by their gaps */
} shortlist;

static int compare(const tld_tower *a, const tld_tower *b)
{
    int order = fmpz_cmp(a->degree, b->degree);
    order = order ? order : fmpz_cmp(a->gaps, b->gaps);
    for (int j = 0; !order && j < a->m; j++)
        order = fmpz_cmp(a->weights + j, b->weights + j);
    return order;
}

static void consider(shortlist *list, const tld_setting *setting, size_t view, const int *order)
{
    candidate next = {.view = view};
    size_t at = 0;
    bool fits = tld_tower_init(&next.tower, &setting->views[view], order);
    while (fits && at < list->count && compare(&list->items[at].tower, &next.tower) < 0)
        at++;
    if (!fits || (at < list->count && compare(&list->items[at].tower, &next.tower) == 0)) {
        tld_tower_clear(&next.tower);
        return;
    }
    memmove(list->items + at + 1, list->items + at, (list->count++ - at) * sizeof next);
    list->items[at] = next;
    if (list->count > FINALISTS)
        tld_tower_clear(&list->items[--list->count].tower);
}

/* It goes on past the budget until it has one tower. */
static void make_shortlist(shortlist *list, const tld_setting *setting, tld_budget *budget)
{
    int m = setting->domain.m;
    list->count = 0;
    for (size_t v = 0; v < setting->view_count; v++) {
        const tld_view *view = &setting->views[v];
        double steps = m * (TOWER_STEPS * m + WEIGHING_STEPS * (double)view->tips.count);
        for (size_t i = 0; i < view->order_count && (!budget->ran_out || !list->count); i++) {
            budget->ran_out |= !tld_spend(&budget->steps, steps);
            consider(list, setting, v, view->orders[i]);
        }
    }
}

static void shortlist_clear(shortlist *list)
{
    for (size_t i = 0; i < list->count; i++)
        tld_tower_clear(&list->items[i].tower);
}

typedef struct {
    tld_balance balance;
    const tld_tower *tower;
    double planes; /* for each count */
    bool exact;    /* of the last sizes that were kept */
    tld_sizes kept;
} search;

/* The layer count adds up the larger of |I_k| and t c_k. If the lowest layers are only bounded from
 * below, the total is made of those same bounds and one for the rest. */
static bool measure(tld_sizes *sizes, bool *exact, const search *s, const fmpz_t t)
{
    tld_budget *budget = s->balance.budget;
    fmpz_t bound, rest;
    fmpz_init(bound);
    fmpz_init(rest);
    fmpz_mul_si(bound, t, s->balance.r);
    *exact = true;
    for (slong k = 0; k <= sizes->count && !budget->ran_out; k++) {
        bool last = k == sizes->count;
        double steps = 0, planes = last ? s->planes : s->planes / (double)sizes->count;
        fmpz *size = last ? rest : sizes->layers + k;
        *exact &= tld_tower_count(size, &steps, s->tower, bound, last, planes);
        fmpz_add(sizes->total, sizes->total, size);
        fmpz_sub(bound, bound, s->tower->degree);
        budget->ran_out = !tld_spend(&budget->steps, steps);
    }
    fmpz_clear(bound);
    fmpz_clear(rest);
    return !budget->ran_out;
}

/* Tests an agreement, and keeps its sizes if it will do. */
static bool allows(search *s, const fmpz_t t)
{
    tld_sizes sizes;
    bool exact;
    tld_sizes_init(&sizes, &s->balance);
    bool holds = measure(&sizes, &exact, s, t) && tld_balance_solvable(&s->balance, &sizes, t);
    if (holds) {
        tld_sizes held = s->kept;
        s->kept = sizes;
        sizes = held;
        s->exact = exact;
    }
    tld_sizes_clear(&sizes);
    return holds;
}

/* Lowers t as far as the tower allows, and says whether it did. Bounds on the sizes are followed
 * only to 40 bits. */
static bool lower(search *s, fmpz_t t)
{
    fmpz_t low, middle, gap;
    fmpz_init(low);
    fmpz_init(middle);
    fmpz_init(gap);
    fmpz_sub_ui(middle, t, 1);
    bool gains = fmpz_sgn(middle) > 0 && allows(s, middle);
    if (gains)
        fmpz_set(t, middle);
    while (gains && !s->balance.budget->ran_out) {
        fmpz_sub(gap, t, low);
        if (fmpz_cmp_si(gap, 1) <= 0 || (!s->exact && fmpz_bits(gap) + 40 < fmpz_bits(t)))
            break;
        fmpz_fdiv_q_2exp(gap, gap, 1);
        fmpz_add(middle, low, gap);
        fmpz_set(allows(s, middle) ? t : low, middle);
    }
    fmpz_clear(low);
    fmpz_clear(middle);
    fmpz_clear(gap);
    return gains;
}

/* With no counting: all but `gaps` of the numbers below r t are weights. If x of them are, the
 * layers have x^2 / 2 w monomials at least. This gives a t for the plain count, or n + 1. */
static void stand_in(search *s, fmpz_t t)
{
    const tld_tower *tower = s->tower;
    fmpz *x = s->kept.layers, *total = s->kept.total;
    fmpz_mul(x, s->balance.equations, tower->degree);
    fmpz_mul_2exp(x, x, 1);
    fmpz_sqrt(x, x);
    fmpz_add_ui(x, x, 1);
    fmpz_add(t, x, tower->gaps);
    fmpz_cdiv_q_si(t, t, s->balance.r);
    fmpz_add_ui(total, s->balance.equations, 1);
    s->exact = false;
}

static const char *remark(const tld_plan *plan, const search *s)
{
    if (s->balance.budget->ran_out)
        return plan->guaranteed ? "the budget of work ran out, so a weaker bound may stand in"
                                : "the budget of work ran out before a radius was proved";
    if (!plan->guaranteed)
        return "the code's weight on the curve is too large for n points";
    return s->exact ? "" : "the unknowns are a lower bound, as counting them is too costly";
}

static void choose(tld_plan *plan, search *s, const shortlist *list, const tld_setting *setting)
{
    const candidate *best = list->items;
    fmpz_t t, plain;
    fmpz_init(t);
    fmpz_init(plain);
    fmpz_add_ui(t, setting->domain.n, 1);
    for (const candidate *c = list->items; c < list->items + list->count; c++) {
        s->tower = &c->tower;
        best = lower(s, t) ? c : best;
    }
    if (s->balance.budget->ran_out) {
        search quick = {.balance = s->balance, .tower = &list->items->tower};
        tld_sizes_init(&quick.kept, &s->balance);
        stand_in(&quick, plain);
        if (fmpz_cmp(plain, t) < 0) {
            tld_sizes_clear(&s->kept);
            *s = quick;
            best = list->items;
            fmpz_set(t, plain);
        } else {
            tld_sizes_clear(&quick.kept);
        }
    }
    s->balance.view = &setting->views[plan->view = best->view];
    tld_balance_record(plan, &s->balance, &s->kept, t);
    if (!s->exact) /* an estimate from bounds would be too high */
        fmpz_set(plan->typical, plan->radius);
    fmpz_set(plan->embedded_degree, best->tower.degree);
    memcpy(plan->order, best->tower.order, sizeof plan->order);
    snprintf(plan->note, sizeof plan->note, "%s", remark(plan, s));
    fmpz_clear(t);
    fmpz_clear(plain);
}

static void give_up(tld_plan *plan, const search *s)
{
    fmpz_add_ui(plan->t, s->balance.n, 1);
    tld_balance_record(plan, &s->balance, &s->kept, plan->t);
    snprintf(plan->note, sizeof plan->note, "the curve needs exponents below q; see --reduce");
}

static tld_status make_plan(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    const tld_setting *setting = request->setting;
    shortlist list;
    make_shortlist(&list, setting, request->budget);
    (void)err;
    search s = {.planes = MOST_PLANES};
    tld_balance_init_in(&s.balance, 1, setting->views, plan->r, true, request->budget);
    tld_sizes_init(&s.kept, &s.balance);
    if (list.count > 0)
        choose(plan, &s, &list, setting);
    else
        give_up(plan, &s);
    tld_sizes_clear(&s.kept);
    tld_balance_clear(&s.balance);
    shortlist_clear(&list);
    return TLD_OK;
}

static tld_status index_set(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                            const tld_view *view, tld_error *err)
{
    (void)setting;
    tld_tower tower;
    fmpz_t bound;
    fmpz_init(bound);
    fmpz_mul_si(bound, plan->t, plan->r);
    tld_status status = tld_tower_init(&tower, view, plan->order)
                            ? tld_tower_index_set(set, &tower, bound, err)
                            : TLD_FAIL(err, TLD_ERROR_INPUT, "the plan has no curve");
    tld_tower_clear(&tower);
    fmpz_clear(bound);
    return status;
}

static tld_status prove(tld_certificate *c, const tld_view *view, tld_error *err)
{
    const tld_plan *plan = c->plan;
    tld_tower tower;
    search s = {.tower = &tower, .planes = MOST_PLANES};
    tld_budget budget = {.steps = TLD_UNLIMITED};
    (void)err;
    tld_tower_init(&tower, view, plan->order);
    tld_balance_init_in(&s.balance, 1, view, plan->r, true, &budget);
    tld_sizes_init(&s.kept, &s.balance);
    fmpz_set(c->count, plan->unknowns);
    if (allows(&s, plan->t))
        tld_balance_count(c->count, &s.balance, &s.kept, plan->t);
    c->proof = TLD_PROOF_CURVE;
    c->by_layers = true;
    fmpz_mul_si(c->zeros, plan->t, plan->r);
    fmpz_sub_ui(c->zeros, c->zeros, 1);
    memcpy(c->sides, tower.sides, sizeof c->sides);
    memcpy(c->factors, tower.factors, sizeof c->factors);
    for (int j = 0; j < tower.m; j++)
        fmpz_set(c->weights + j, tower.weights + j);
    tld_sizes_clear(&s.kept);
    tld_balance_clear(&s.balance);
    tld_tower_clear(&tower);
    return TLD_OK;
}

static double limit(const tld_setting *setting, tld_method method)
{
    (void)method;
    shortlist list;
    make_shortlist(&list, setting, &(tld_budget){.steps = LIMIT_STEPS});
    double n = fmpz_get_d(setting->domain.n);
    double radius = list.count ? n - sqrt(n * fmpz_get_d(list.items->tower.degree)) : -1;
    shortlist_clear(&list);
    return radius < 0 ? -1 : radius;
}

const tld_planner tld_planner_ag = {
    .traits = {.summary = "decodes on a curve through all points of the box; for low rates",
               .source = "Guruswami-Sudan",
               .title = "decoding on a curve"},
    .on_curve = true,
    .reorders = true,
    .plan = make_plan,
    .index_set = index_set,
    .prove = prove,
    .limit = limit,
};
