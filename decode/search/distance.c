/* The minimum distance: the footprint bound from below and a product of linear factors from above,
 * and then a search that raises the one and lowers the other. */
#include <toricld/distance.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/references.h>

#include "base/clock.h"
#include "base/fail.h"
#include "base/memory.h"
#include "base/work.h"
#include "decode/search/distance.h"
#include "decode/search/sets.h"

typedef struct {
    const tld_code *code;
    const tld_distance_options *options;
    tld_search_sizes sizes;
    tld_distance found;
    tld_sets sets;
    size_t *done; /* the most terms enumerated on each set; there are at most n + 1 sets */
    int64_t steps;
    double deadline;
    tld_stage *stage;
    /* The stage under way, and the steps before it and in it. */
    const tld_systematic *form;
    size_t terms;
    double before, within;
    size_t told[2]; /* the bounds of the last news */
} search;

double tld_distance_setup_steps(const tld_setting *setting)
{
    if (fmpz_cmp_ui(setting->domain.n, TLD_MAX_LENGTH) > 0)
        return INFINITY;
    tld_search_sizes sizes = tld_search_sizes_of(setting, false);
    /* Each coordinate of each point may be inverted, for the codeword that the search starts from.
     */
    double inversions = 2 * log2((double)sizes.q) * (double)sizes.n * setting->domain.m;
    return 2 * tld_set_steps(&sizes) + inversions * sizes.product;
}

double tld_distance_steps(const tld_setting *setting, size_t weight)
{
    tld_search_sizes sizes = tld_search_sizes_of(setting, false);
    return tld_schedule_for(&sizes, weight).steps;
}

static void tell(search *s, double fraction)
{
    if (!s->options->report && !tld_monitor_current())
        return;
    tld_advance(s->stage, s->before + fraction * s->within,
                tld_schedule_for(&s->sizes, s->found.upper - 1).steps);
    if (s->found.lower != s->told[0] || s->found.upper != s->told[1])
        tld_tell(TLD_NOTICE_NEWS, "%zu <= d <= %zu", s->found.lower, s->found.upper);
    s->told[0] = s->found.lower;
    s->told[1] = s->found.upper;
    if (s->options->report)
        s->options->report(s->options->context, s->found.lower, s->found.upper, s->stage->fraction);
}

static bool has_time(const search *s)
{
    const tld_distance_options *o = s->options;
    return !(o->interrupt && *o->interrupt) && (o->seconds <= 0 || tld_now() < s->deadline);
}

static bool go_on(void *context, double fraction)
{
    if (fraction >= 0)
        tell(context, fraction);
    return has_time(context);
}

static tld_status keep(void *context, const tld_term *terms, size_t weight, tld_error *err)
{
    (void)err;
    search *s = context;
    size_t k = s->sizes.k;
    memset(s->found.message, 0, k * sizeof(tld_elem));
    for (size_t t = 0; t < s->terms; t++)
        tld_field_axpy(s->code->field, s->found.message, terms[t].coefficient,
                       tld_systematic_row(s->form, terms[t].row) + s->sizes.n - k, k);
    s->found.upper = weight;
    return TLD_OK;
}

/* The least weight of a codeword that has not been met, even up to symmetry. */
static size_t unseen_weight(const search *s)
{
    size_t weight = 0;
    for (size_t i = 0; i < s->sets.count; i++) {
        if (s->done[i] == s->sizes.k)
            return SIZE_MAX;
        weight += tld_set_share(&s->sets.sets[i], s->done[i]);
    }
    return s->sizes.symmetric ? (s->sizes.n * (s->done[0] + 1) + s->sizes.k - 1) / s->sizes.k
                              : weight;
}

/* One more term on the set that is furthest behind, among those that the present bound calls for.
 */
static tld_status advance(bool *finished, search *s, tld_error *err)
{
    size_t wanted = tld_schedule_for(&s->sizes, s->found.upper - 1).sets, next = 0;
    *finished = false;
    for (size_t i = 0; i < FLINT_MIN(wanted, s->sets.count + !s->sets.exhausted); i++)
        next = s->done[i] < s->done[next] ? i : next;
    s->terms = s->done[next] + 1;
    s->before += s->within;
    size_t depth = tld_tail_depth(&s->within, &s->sizes, s->terms, 1);
    s->within += next == s->sets.count ? tld_set_steps(&s->sizes) : 0;
    if (s->options->steps > 0 && !tld_spend(&s->steps, s->within))
        return TLD_OK;
    TLD_TRY(tld_sets_grow(&s->sets, s->code, next + 1, err));
    if (next == s->sets.count) {
        *finished = true;
        return TLD_OK;
    }

    tld_tails tails;
    s->form = &s->sets.sets[next].form;
    tld_status status = tld_tails_init(&tails, s->form, s->code->field, depth, err);
    tld_enumeration job = {.field = s->code->field,
                           .form = s->form,
                           .tails = &tails,
                           .terms = s->terms,
                           .below = s->found.upper,
                           .enough = s->found.lower,
                           .report = keep,
                           .go_on = go_on,
                           .context = s,
                           .threads = s->options->threads};
    if (status == TLD_OK)
        status = tld_enumerate(finished, &job, err);
    tld_tails_clear(&tails);
    s->done[next] += *finished;
    s->found.lower = FLINT_MAX(s->found.lower, FLINT_MIN(s->found.upper, unseen_weight(s)));
    return status;
}

/* The first monomial will do if there is no product. */
static tld_status start_from_above(search *s, tld_error *err)
{
    const tld_code *code = s->code;
    tld_linear_product product;
    fmpz_t weight;
    fmpz_init(weight);
    bool exists = tld_setting_lightest_product(&product, weight, code->setting);
    fmpz_clear(weight);
    TLD_TRY(exists ? tld_product_message(s->found.message, code, &product, err) : TLD_OK);
    s->found.message[0] |= !exists;
    tld_elem *word = tld_allocate(code->n, sizeof *word);
    tld_status status = word ? tld_encode(word, code, s->found.message, err) : TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < code->n; i++)
        s->found.upper += word[i] != 0;
    free(word);
    return status;
}

tld_status tld_distance_search(tld_distance *distance, const tld_code *code,
                               const tld_distance_options *options, tld_error *err)
{
    fmpz bound = 0; /* it is at most n, and so small */
    tld_distance_bound(&bound, code->setting);
    TLD_STAGE(stage, "distance");
    search s = {
        .code = code,
        .stage = &stage,
        .options = options,
        .sizes = tld_search_sizes_of(code->setting, false),
        .found = {.lower = bound, .message = tld_allocate(code->monomials.count, sizeof(tld_elem))},
        .done = tld_allocate(code->n + 1, sizeof(size_t)),
        .steps = options->steps,
        .deadline = tld_now() + options->seconds};
    tld_status status =
        s.found.message && s.done ? start_from_above(&s, err) : TLD_FAIL_MEMORY(err);
    for (bool going = true; status == TLD_OK && going && s.found.lower < s.found.upper;) {
        tell(&s, 1);
        going = has_time(&s);
        if (going)
            status = advance(&going, &s, err);
    }
    status = tld_unless_cancelled(status, err);
    tld_sets_clear(&s.sets);
    free(s.done);
    if (status == TLD_OK)
        *distance = s.found;
    else
        free(s.found.message);
    return status;
}
