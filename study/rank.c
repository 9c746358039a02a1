/* Each dimension has a bar: the least of the top values so far. A code is given up as soon as a
 * bound puts it below that. So all codes that tie with a winner have their true values, in whatever
 * order the threads take them. */
#include <toricld/rank.h>

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/sort.h"
#include "study/rows.h"
#include "study/score.h"

#define MAX_TOP 100000

typedef struct {
    size_t member;
    fmpz_t k; /* 0 for a member that is no code */
    tld_score score;
} entry;

typedef struct {
    tld_rank_row row;
    tld_study *study;
    tld_bounds *bounds;
} winner;

struct tld_ranking {
    tld_scorer scorer; /* its request is gone, but the winners borrow its tables */
    size_t members, count, capacity;
    char **refusals;
    winner *winners;
};

/* The top values of one dimension, from the best down. */
typedef struct {
    fmpz_t k;
    size_t count, capacity;
    fmpz *values;
} bar;

typedef struct {
    tld_ranking *ranking;
    const tld_family *family;
    const tld_rank_request *request;
    entry *entries;
    bool again; /* only the uncertain codes are scored, against the final bars */
    tld_stage *stage;
    atomic_size_t next;
    pthread_mutex_t lock; /* of the rest */
    bar *bars;
    size_t bar_count, bar_capacity;
    tld_status status;
    tld_error *err;
} job;

/* NULL if memory is short. */
static bar *bar_of(job *J, const fmpz_t k)
{
    for (size_t i = J->bar_count; i-- > 0;)
        if (fmpz_equal(J->bars[i].k, k))
            return &J->bars[i];
    bar *bars = tld_reserve(J->bars, &J->bar_capacity, J->bar_count + 1, sizeof *bars);
    if (!bars)
        return NULL;
    J->bars = bars;
    bars[J->bar_count] = (bar){0};
    fmpz_set(bars[J->bar_count].k, k);
    return &bars[J->bar_count++];
}

static bool raise_bar(bar *b, const fmpz_t value, size_t top)
{
    fmpz *values = tld_reserve(b->values, &b->capacity, b->count + 1, sizeof *values);
    if (!values)
        return false;
    b->values = values;
    fmpz_init_set(values + b->count, value);
    for (size_t at = b->count++; at > 0 && fmpz_cmp(values + at, values + at - 1) > 0; at--)
        fmpz_swap(values + at, values + at - 1);
    if (b->count > top)
        fmpz_clear(values + --b->count);
    return true;
}

/* Raises the bar by a value, unless that is NULL, and reads it. */
static tld_status use_bar(fmpz_t least, job *J, const fmpz_t k, const fmpz *value, tld_error *err)
{
    pthread_mutex_lock(&J->lock);
    bar *b = bar_of(J, k);
    bool done = b && (!value || raise_bar(b, value, J->request->top));
    if (done && b->count == J->request->top)
        fmpz_set(least, b->values + b->count - 1);
    pthread_mutex_unlock(&J->lock);
    return done ? TLD_OK : TLD_FAIL_MEMORY(err);
}

static tld_status score_member(job *J, entry *e, tld_error *err)
{
    tld_study *study;
    TLD_TRY(tld_member_study(&study, &J->family->members[e->member], &J->ranking->scorer, err));
    fmpz_t least;
    fmpz_init(least);
    tld_status status = use_bar(least, J, study->setting->k, NULL, err);
    if (status == TLD_OK)
        status = tld_score_study(&e->score, study, J->request, J->request->by, least, err);
    if (status == TLD_OK && !J->again && fmpz_sgn(e->score.value) >= 0)
        status = use_bar(least, J, study->setting->k, e->score.value, err);
    if (status == TLD_OK)
        fmpz_set(e->k, study->setting->k);
    fmpz_clear(least);
    tld_study_free(study);
    return tld_unless_cancelled(status, err);
}

static void work(void *context, int thread)
{
    job *J = context;
    size_t count = J->family->count;
    for (size_t i; (i = J->next++) < count;) {
        tld_error cause, err;
        if (J->again && !J->entries[i].score.uncertain)
            continue;
        if (thread == 0)
            tld_advance(J->stage, (double)i, (double)count);
        tld_status status = score_member(J, &J->entries[i], &cause);
        if (status == TLD_ERROR_INPUT || status == TLD_ERROR_LIMIT)
            status = tld_text_set(&J->ranking->refusals[i], &err, "%s", cause.message);
        else if (status != TLD_OK)
            err = cause;
        if (status == TLD_OK)
            continue;
        J->next = count;
        pthread_mutex_lock(&J->lock);
        J->status = TLD_FAIL(J->err, status, "%s", err.message);
        pthread_mutex_unlock(&J->lock);
    }
}

static int by_place(const void *first, const void *second)
{
    const entry *a = first, *b = second;
    int order = fmpz_cmp(a->k, b->k);
    order = order ? order : fmpz_cmp(b->score.value, a->score.value);
    return order ? order : tld_compare_sizes(&a->member, &b->member);
}

static tld_status describe(winner *w, const job *J, const entry *e, tld_error *err)
{
    const tld_rank_request *q = J->request;
    tld_score score = {.value = {0}, .method = e->score.method, .r = e->score.r};
    TLD_TRY(tld_member_study(&w->study, &J->family->members[e->member], &J->ranking->scorer, err));
    TLD_TRY(tld_study_summary_within(&w->row.summary, w->study, q->effort, err));
    fmpz_set(score.value, e->score.value);
    tld_status status = q->by == TLD_BY_DISTANCE
                            ? tld_score_study(&score, w->study, q, TLD_BY_RADIUS, &(fmpz){0}, err)
                            : TLD_OK;
    bool guaranteed = fmpz_sgn(score.value) >= 0;
    fmpz_clear(score.value);
    if (status != TLD_OK || !guaranteed)
        return status;
    tld_bounds_request request = {.size = sizeof request,
                                  .methods = q->methods + score.method,
                                  .method_count = 1,
                                  .rs = &score.r,
                                  .r_count = 1,
                                  .effort = q->effort};
    TLD_TRY(tld_study_bounds(&w->bounds, w->study, &request, err));
    w->row.bounds = tld_bounds_at(w->bounds, 0);
    return TLD_OK;
}

/* The entries are those of one dimension, in their order. */
static tld_status add_winners(const job *J, const entry *first, const entry *end, tld_error *err)
{
    tld_ranking *R = J->ranking;
    tld_rank_row row = {.candidates = end - first};
    for (const entry *e = first; e < end; e++)
        row.uncertain += e->score.uncertain;
    for (const entry *e = first, *tied = first; e < end && (size_t)(e - first) < J->request->top;
         e++) {
        if (e == tied) {
            while (tied < end && fmpz_equal(tied->score.value, e->score.value))
                tied++;
            row.ties = tied - e;
        }
        winner *winners = tld_reserve(R->winners, &R->capacity, R->count + 1, sizeof *winners);
        if (!winners)
            return TLD_FAIL_MEMORY(err);
        R->winners = winners;
        row.member = e->member;
        winners[R->count] = (winner){.row = row};
        TLD_TRY(describe(&winners[R->count++], J, e, err));
    }
    return TLD_OK;
}

/* Which codes a weaker bound leaves in doubt depends on the bars. So those are scored once more,
 * when the bars no longer move. */
static tld_status conduct(job *J, tld_error *err)
{
    size_t count = J->family->count;
    for (size_t i = 0; i < count; i++)
        J->entries[i].member = i;
    for (int pass = 0; pass < 2; pass++) {
        J->again = pass;
        J->next = 0;
        tld_run_threads(work, J, J->request->threads);
        TLD_TRY(J->status);
    }
    if (!tld_sort(J->entries, count, sizeof *J->entries, by_place))
        return tld_poll(err);
    for (const entry *first = J->entries, *end = first; first < J->entries + count; first = end) {
        while (end < J->entries + count && fmpz_equal(end->k, first->k))
            end++;
        TLD_TRY(fmpz_is_zero(first->k) ? TLD_OK : add_winners(J, first, end, err));
    }
    return TLD_OK;
}

static tld_status fill(tld_ranking *R, const tld_family *family, const tld_rank_request *q,
                       tld_error *err)
{
    TLD_STAGE(stage, "ranking");
    job J = {.ranking = R,
             .family = family,
             .request = q,
             .entries = tld_allocate(family->count, sizeof(entry)),
             .stage = &stage,
             .lock = PTHREAD_MUTEX_INITIALIZER,
             .err = err};
    R->refusals = tld_allocate(family->count, sizeof *R->refusals);
    R->members = R->refusals ? family->count : 0;
    R->scorer.request = q;
    bool ready = J.entries && R->refusals;
    for (int m = 1; m <= TLD_MAX_DIM; m++)
        ready &= (R->scorer.tables[m] = tld_table_cache_new()) != NULL;
    tld_status status = ready ? conduct(&J, err) : TLD_FAIL_MEMORY(err);
    R->scorer.request = NULL;
    for (size_t i = 0; J.entries && i < family->count; i++) {
        fmpz_clear(J.entries[i].k);
        fmpz_clear(J.entries[i].score.value);
    }
    for (size_t i = 0; i < J.bar_count; i++) {
        fmpz_clear(J.bars[i].k);
        for (size_t at = 0; at < J.bars[i].count; at++)
            fmpz_clear(J.bars[i].values + at);
        free(J.bars[i].values);
    }
    free(J.bars);
    free(J.entries);
    return status;
}

static tld_status complete(tld_rank_request *q, const char **defaults, tld_error *err)
{
    tld_bounds_request table = {.methods = q->methods,
                                .method_count = q->method_count,
                                .rs = q->rs,
                                .r_count = q->r_count,
                                .effort = q->effort};
    uint32_t p;
    int degree;
    if (!q->spec || q->spec->points || q->spec->multipliers)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a ranking needs a field and a box");
    TLD_TRY(tld_prime_power(&p, &degree, q->spec->q, err));
    if (q->top > MAX_TOP || q->by > TLD_BY_DISTANCE)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "a ranking keeps up to %d codes, by radius, typical or distance", MAX_TOP);
    for (size_t i = 0; i < q->method_count; i++) {
        tld_method method;
        TLD_TRY(tld_method_parse(&method, q->methods[i], err));
        if (tld_method_about(method)->any_radius)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "a search reaches any radius, so rank by the distance instead");
    }
    TLD_TRY(tld_bounds_complete(&table, err));
    if (q->method_count == 0) {
        q->method_count = tld_default_methods(defaults, false, false);
        q->methods = defaults;
    }
    q->rs = table.rs;
    q->r_count = table.r_count;
    q->effort = table.effort;
    q->top = FLINT_MAX(1, q->top);
    return TLD_OK;
}

/* Any member may win, and is then kept with all its exponents. */
static tld_status check_size(const tld_family *family, const tld_code_spec *spec, tld_error *err)
{
    int64_t whole[TLD_MAX_DIM];
    size_t exponents = 0;
    for (int j = 0; j < TLD_MAX_DIM; j++)
        whole[j] = (int64_t)spec->q - !spec->affine;
    for (const tld_member *member = family->members;
         member && member < family->members + family->count; member++) {
        size_t own = member->points.count;
        bool fits = !spec->side_count || spec->side_count == (size_t)member->points.m;
        if (fits && member->designed_distance)
            fits = tld_hyperbolic_count(&own, member->points.m, spec->sides ? spec->sides : whole,
                                        member->designed_distance, NULL) == TLD_OK;
        exponents += fits ? own : 0;
        TLD_TRY(tld_check_family(family->count, exponents, err));
    }
    return tld_poll(err);
}

tld_status tld_rank(tld_ranking **ranking, const tld_family *family,
                    const tld_rank_request *request, tld_error *err)
{
    const char *defaults[TLD_MAX_DEFAULT_METHODS] = {0};
    tld_rank_request q;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    TLD_TRY(complete(&q, defaults, err));
    TLD_TRY(check_size(family, q.spec, err));
    tld_ranking *made = tld_allocate(1, sizeof *made);
    tld_status status = made ? fill(made, family, &q, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        *ranking = made;
    else
        tld_ranking_free(made);
    return status;
}

void tld_ranking_free(tld_ranking *ranking)
{
    if (!ranking)
        return;
    for (size_t i = 0; i < ranking->count; i++) {
        tld_bounds_free(ranking->winners[i].bounds);
        tld_study_free(ranking->winners[i].study);
    }
    for (size_t i = 0; i < ranking->members; i++)
        free(ranking->refusals[i]);
    for (int m = 1; m <= TLD_MAX_DIM; m++)
        tld_table_cache_free(ranking->scorer.tables[m]);
    free(ranking->refusals);
    free(ranking->winners);
    free(ranking);
}

size_t tld_ranking_count(const tld_ranking *ranking)
{
    return ranking->count;
}

const tld_rank_row *tld_ranking_at(const tld_ranking *ranking, size_t i)
{
    return &ranking->winners[i].row;
}

const char *tld_ranking_refusal(const tld_ranking *ranking, size_t member)
{
    return ranking->refusals[member];
}
