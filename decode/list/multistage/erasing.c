#include "decode/list/multistage/erasing.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/threads.h"
#include "calc/methods/multistage.h"
#include "calc/methods/planner.h"

/* With more erased positions than this, the patterns are always too many. */
#define MAX_ERASED 64
#define PLAN_STEPS (TLD_SECOND / 100)

tld_status tld_erasing_init(tld_erasing *search, const tld_setting *setting, tld_error *err)
{
    tld_plan *plan = &search->plan;
    *search = (tld_erasing){.n = fmpz_get_si(setting->domain.n)};
    tld_plan_init(plan);
    tld_plan_request request = {
        .setting = setting, .budget = &(tld_budget){.steps = PLAN_STEPS}, .all_points = true};
    TLD_TRY(tld_plan_by(plan, TLD_METHOD_MULTISTAGE, 1, &request, err));
    if (!plan->guaranteed ||
        tld_frame_multistage.cost(&search->each, plan, setting, NULL, NULL) != TLD_OK)
        return tld_poll(err);
    return tld_multistage_distance(&search->distance, plan, tld_plan_view(plan, setting), err);
}

void tld_erasing_clear(tld_erasing *search)
{
    if (search->frame.own)
        tld_frame_multistage.release(search->frame.own);
    tld_frame_clear(&search->frame);
    tld_plan_clear(&search->plan);
}

/* The groups share the first `used` positions evenly. The others are too few to matter: they and
 * j - 1 in each group make e - 1. */
typedef struct {
    int64_t erased, groups, used;
} layout;

static layout layout_of(const tld_erasing *search, int64_t e)
{
    int64_t j = 2 * e - search->distance + 1, groups = j > 1 ? (e - 1) / (j - 1) : 1;
    return j > 0 ? (layout){j, groups, search->n - (e - 1) + groups * (j - 1)} : (layout){0, 1, 0};
}

static double choose(int64_t n, int64_t k)
{
    double count = 1;
    for (int64_t i = 0; i < k; i++)
        count *= (double)(n - i) / (double)(i + 1);
    return count;
}

static double pattern_count(layout L)
{
    int64_t size = L.used / L.groups, larger = L.used % L.groups;
    return (double)larger * choose(size + 1, L.erased) +
           (double)(L.groups - larger) * choose(size, L.erased);
}

tld_cost tld_erasing_cost(const tld_erasing *search, size_t radius)
{
    if (radius >= (size_t)search->distance ||
        layout_of(search, (int64_t)radius).erased > MAX_ERASED)
        return (tld_cost){.work = INFINITY};
    return (tld_cost){.bytes = search->each.bytes,
                      .work =
                          search->each.work * pattern_count(layout_of(search, (int64_t)radius))};
}

tld_status tld_erasing_prepare(tld_erasing *search, const tld_code *code, tld_error *err)
{
    search->frame.code = code;
    return tld_frame_multistage.init(&search->frame, &search->plan, err);
}

/* One decode. Each thread goes through all patterns, and tries those whose number it draws. */
typedef struct {
    const tld_erasing *search;
    const tld_word_request *request;
    layout layout;
    tld_stage *stage;
    atomic_size_t next;
    atomic_bool failed;
    pthread_mutex_t lock; /* of the visitor */
    tld_status status;
    tld_error *err;
} job;

static tld_status visit_alone(void *context, const tld_elem *message, tld_error *err)
{
    job *J = context;
    TLD_TRY(tld_lock(&J->lock, err));
    tld_status status = J->request->visit(J->request->context, message, err);
    pthread_mutex_unlock(&J->lock);
    return status;
}

/* Moves increasing positions below `end` on to the next such, or returns false. */
static bool next_pattern(int64_t *at, int64_t count, int64_t end)
{
    int64_t i = count - 1;
    while (i >= 0 && at[i] == end - count + i)
        i--;
    for (int64_t first = i; i >= 0 && i < count; i++)
        at[i] = i == first ? at[i] + 1 : at[i - 1] + 1;
    return i >= 0;
}

static tld_status try_pattern(job *J, bool *erased, const int64_t *at, tld_error *err)
{
    tld_solve_options options = {.memory_limit = J->request->options->memory_limit};
    tld_word_request request = {.word = J->request->word,
                                .radius = J->request->radius - (size_t)J->layout.erased,
                                .options = &options,
                                .visit = visit_alone,
                                .context = J,
                                .erased = erased};
    int64_t count = J->layout.erased;
    for (int64_t i = 0; i < count; i++)
        erased[at[i]] = true;
    tld_status status = tld_frame_multistage.find(&J->search->frame, &request, err);
    for (int64_t i = 0; i < count; i++)
        erased[at[i]] = false;
    return tld_unless_cancelled(status, err);
}

static tld_status try_patterns(job *J, bool *erased, bool reports, tld_error *err)
{
    layout L = J->layout;
    double all = pattern_count(L);
    size_t number = 0, drawn = J->next++;
    for (int64_t group = 0; group < L.groups; group++) {
        int64_t at[MAX_ERASED] = {0}, first = L.used * group / L.groups,
                end = L.used * (group + 1) / L.groups;
        for (int64_t i = 0; i < L.erased; i++)
            at[i] = first + i;
        for (bool more = first + L.erased <= end; more && !J->failed;
             more = next_pattern(at, L.erased, end)) {
            if (number++ != drawn)
                continue;
            TLD_TRY(try_pattern(J, erased, at, err));
            if (reports)
                tld_advance(J->stage, (double)number, all);
            drawn = J->next++;
        }
    }
    return TLD_OK;
}

static void work(void *context, int thread)
{
    job *J = context;
    tld_error err;
    bool *erased = tld_allocate((size_t)J->search->n, sizeof *erased);
    tld_status status = erased ? try_patterns(J, erased, thread == 0, &err) : TLD_FAIL_MEMORY(&err);
    free(erased);
    if (status != TLD_OK && !atomic_exchange(&J->failed, true))
        J->status = TLD_FAIL(J->err, status, "%s", err.message);
}

tld_status tld_erasing_find(const tld_erasing *search, const tld_word_request *request,
                            tld_error *err)
{
    TLD_STAGE(stage, "search", request->options->progress);
    job J = {.search = search,
             .request = request,
             .layout = layout_of(search, (int64_t)request->radius),
             .stage = &stage,
             .lock = PTHREAD_MUTEX_INITIALIZER,
             .err = err};
    tld_run_threads(work, &J, (int)fmin(request->options->threads, pattern_count(J.layout)));
    return J.status;
}
