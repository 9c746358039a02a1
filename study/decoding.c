/* Decoding with erasures: the plan is that of the punctured code. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/references.h>

#include "base/memory.h"
#include "base/work.h"
#include "study/choose.h"
#include "study/decoding.h"
#include "study/plan.h"
#include "study/rows.h"

/* From this length on, finding the domain of the points that are left takes seconds. */
#define LONG_CODE 500000
/* A like time is this many times as long, or so short that nobody waits for it. */
#define LIKE_FACTOR 2
#define LIKE_SECONDS 0.02
/* A word may take this many times the budget that chose its plan. */
#define OVERRUN 3
/* For each method, in the search for a hint. */
#define HINT_STEPS (TLD_SECOND / 500)

static tld_status find_alike(tld_plan *plan, const tld_setting *setting, double seconds,
                             const tld_solve_options *solve, tld_error *err)
{
    fmpz distance = 0, johnson = 0; /* they are at most n, so they need no clearing */
    tld_distance_bound(&distance, setting);
    tld_johnson_radius(&johnson, setting->domain.n, &distance);
    tld_goal goal = {.kind = TLD_GOAL_TIME,
                     .setting = setting,
                     .errors = johnson,
                     .seconds = LIKE_FACTOR * seconds + LIKE_SECONDS,
                     .solve = solve,
                     .steps = HINT_STEPS + (int64_t)(FLINT_MIN(1, seconds) * TLD_SECOND / 20)};
    return tld_choose(plan, &(bool){false}, &goal, err);
}

/* The plan guarantees nothing. The message names one that does, if that is quick. */
static tld_status refuse_plan(tld_plan *plan, const tld_setting *setting,
                              const tld_solve_options *solve, tld_error *err)
{
    tld_error refusal;
    char hint[96] = "";
    (void)TLD_FAIL(&refusal, TLD_ERROR_INPUT, "%s guarantees no radius at r = %d (%s)",
                   tld_method_about(plan->method)->title, plan->r, plan->note);
    TLD_TRY(find_alike(plan, setting, 1, solve, err));
    if (setting->own)
        snprintf(hint, sizeof hint, "; with --errors it decodes all the same");
    else if (plan->guaranteed)
        snprintf(hint, sizeof hint,
                 "; with just --errors %ld, a method that guarantees that is chosen",
                 fmpz_get_si(plan->radius));
    return TLD_FAIL(err, TLD_ERROR_INPUT, "%s%s", refusal.message, hint);
}

static tld_status plan_within_memory(tld_decoding *d, const tld_setting *setting, tld_study *study,
                                     const tld_decode_request *q, tld_error *err)
{
    const tld_solve_options *solve = tld_solve_or_default(q->solve);
    int64_t radius;
    TLD_TRY(tld_choose_plan(&d->plan, &radius, setting, study, q, err));
    if (radius < 0 && !d->plan.guaranteed)
        return refuse_plan(&d->plan, setting, solve, err);
    d->about.radius = radius < 0 ? fmpz_get_ui(d->plan.radius) : (size_t)radius;
    TLD_TRY(tld_plan_cost(&d->about.cost, &d->plan, setting, solve, err));
    return tld_memory_check(d->about.cost.bytes, solve->memory_limit,
                            d->plan.exists         ? "the linear system"
                            : d->plan.multiplicity ? "the decoder"
                                                   : "the search",
                            err);
}

/* If most points of a long code are left, the box around them all tells at once whether the system
 * is too large. */
static tld_status check_before_puncturing(tld_decoding *d, const tld_decode_request *q,
                                          tld_error *err)
{
    const tld_setting *whole = d->whole->setting;
    size_t left = d->whole->n - d->about.erasures;
    if (left < LONG_CODE || left < d->about.erasures || whole->own)
        return TLD_OK;
    tld_domain domain = whole->domain;
    tld_setting *setting = NULL;
    *domain.n = (fmpz)left;
    for (int j = 0; j < domain.m; j++)
        domain.inner[j] = 1;
    tld_status status = tld_setting_of_any_width(&setting, whole->given,
                                                 tld_setting_monomials(whole), &domain, err);
    if (status == TLD_OK)
        status = plan_within_memory(d, setting, NULL, q, err);
    tld_setting_release(setting);
    return status == TLD_ERROR_INPUT ? TLD_OK : status;
}

static tld_status puncture(tld_decoding *d, const bool *erased, const tld_decode_request *q,
                           tld_error *err)
{
    tld_code *code;
    tld_error cause;
    if (!(d->erased = tld_allocate(d->whole->n, sizeof *erased)))
        return TLD_FAIL_MEMORY(err);
    memcpy(d->erased, erased, d->whole->n * sizeof *erased);
    TLD_TRY(check_before_puncturing(d, q, err));
    tld_status status = tld_code_without(&code, d->whole, erased, &cause);
    if (status != TLD_OK)
        return TLD_FAIL(err, status, "after %zu erasures, %s", d->about.erasures, cause.message);
    d->left = code;
    return tld_study_of_code(&d->punctured, code, err);
}

static tld_status fill(tld_decoding *d, tld_study *study, const bool *erased,
                       const tld_decode_request *request, tld_error *err)
{
    tld_decode_request q;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    TLD_TRY(tld_study_code(&d->whole, study, err));
    d->left = d->whole;
    d->budget = q.seconds;
    d->about.length = d->whole->n;
    for (size_t i = 0; erased && i < d->whole->n; i++)
        d->about.erasures += erased[i];
    if (erased && d->about.erasures > 0)
        TLD_TRY(puncture(d, erased, &q, err));
    TLD_TRY(plan_within_memory(d, d->left->setting, d->punctured ? d->punctured : study, &q, err));
    TLD_TRY(tld_row_of_plan(&d->bounds, &d->plan, err));
    return q.method ? tld_text_set(&d->bounds.method, err, "%s", q.method) : TLD_OK;
}

tld_status tld_decoding_new(tld_decoding **decoding, tld_study *study, const bool *erased,
                            const tld_decode_request *request, tld_error *err)
{
    tld_decoding *d = tld_allocate(1, sizeof *d);
    if (!d)
        return TLD_FAIL_MEMORY(err);
    d->about.plan = &d->plan;
    d->about.bounds = &d->bounds;
    tld_plan_init(&d->plan);
    tld_bounds_row_init(&d->bounds);
    pthread_mutex_init(&d->lock, NULL);
    tld_status status = fill(d, study, erased, request, err);
    if (status == TLD_OK)
        *decoding = d;
    else
        tld_decoding_free(d);
    return status;
}

void tld_decoding_free(tld_decoding *decoding)
{
    if (!decoding)
        return;
    tld_decoder_release(decoding->decoder);
    tld_study_free(decoding->punctured);
    tld_plan_clear(&decoding->plan);
    tld_bounds_row_clear(&decoding->bounds);
    pthread_mutex_destroy(&decoding->lock);
    free(decoding->erased);
    free(decoding);
}

const tld_decoding_summary *tld_decoding_about(const tld_decoding *decoding)
{
    return &decoding->about;
}

tld_status tld_decoding_better(tld_plan *plan, bool *found, const tld_decoding *decoding,
                               const tld_solve_options *options, tld_error *err)
{
    const tld_setting *setting = decoding->left->setting;
    const fmpz radius = (fmpz)decoding->about.radius;
    options = tld_solve_or_default(options);
    if (fmpz_cmp(&radius, decoding->plan.radius) <= 0) {
        TLD_TRY(find_alike(plan, setting, decoding->about.cost.work, options, err));
        *found = plan->guaranteed && fmpz_cmp(plan->radius, decoding->plan.radius) > 0;
        return TLD_OK;
    }
    tld_goal goal = {.kind = TLD_GOAL_RADIUS,
                     .setting = setting,
                     .errors = radius,
                     .seconds = TLD_MAX_SECONDS,
                     .solve = options,
                     .methods = 1U << decoding->plan.method};
    TLD_TRY(tld_choose(plan, found, &goal, err));
    goal.methods = ~goal.methods;
    return *found ? TLD_OK : tld_choose(plan, found, &goal, err);
}

/* The codeword follows the message in one block, and the positions follow that. With erasures, the
 * codeword so far lacks those positions. */
static tld_status complete_entry(tld_entry *entry, const tld_decoding *d, const tld_elem *word,
                                 tld_error *err)
{
    const tld_code *whole = d->whole;
    size_t k = whole->monomials.count;
    tld_elem *block = realloc(entry->message, (k + whole->n + entry->distance) * sizeof *block);
    if (!block)
        return TLD_FAIL_MEMORY(err);
    entry->message = block;
    entry->codeword = block + k;
    entry->positions = block + k + whole->n;
    entry->symbols = whole->is_cyclic ? entry->codeword + whole->message_at : NULL;
    TLD_TRY(d->erased ? tld_encode(entry->codeword, whole, entry->message, err) : TLD_OK);
    for (size_t i = 0, found = 0; found < entry->distance; i++)
        if (entry->codeword[i] != word[i] && !(d->erased && d->erased[i]))
            entry->positions[found++] = (uint32_t)i + 1;
    return TLD_OK;
}

tld_status tld_decoding_hand_over(tld_list *list, tld_list *found, tld_status status,
                                  const tld_decoding *decoding, const tld_elem *word,
                                  tld_error *err)
{
    for (size_t i = 0; status == TLD_OK && i < found->count; i++)
        status = complete_entry(&found->entries[i], decoding, word, err);
    if (status == TLD_OK)
        *list = *found;
    else
        tld_list_clear(found);
    return status;
}

tld_elem *tld_decoding_puncture(const tld_decoding *decoding, const tld_elem *word)
{
    tld_elem *left = tld_allocate(decoding->left->n, sizeof *left);
    for (size_t i = 0, kept = 0; left && i < decoding->whole->n; i++)
        if (!decoding->erased || !decoding->erased[i])
            left[kept++] = word[i];
    return left;
}

tld_status tld_decoding_prepare(tld_decoding *decoding, tld_error *err)
{
    tld_decoding *d = decoding;
    TLD_TRY(tld_lock(&d->lock, err));
    tld_status status = d->decoder ? TLD_OK : tld_decoder_make(&d->decoder, d->left, &d->plan, err);
    pthread_mutex_unlock(&d->lock);
    return status;
}

tld_status tld_decoding_run(tld_list *list, tld_decoding *decoding, const tld_elem *word,
                            const tld_solve_options *options, tld_error *err)
{
    tld_decoding *d = decoding;
    TLD_TRY(tld_decoding_prepare(d, err));
    tld_solve_options own = *tld_solve_or_default(options);
    if (own.most_seconds == 0)
        own.most_seconds = OVERRUN * d->budget;
    tld_elem *left = d->erased ? tld_decoding_puncture(d, word) : NULL;
    if (d->erased && !left)
        return TLD_FAIL_MEMORY(err);
    tld_list found = {0};
    tld_status status =
        tld_decoder_run(&found, d->decoder, left ? left : word, d->about.radius, &own, err);
    free(left);
    return tld_decoding_hand_over(list, &found, status, d, word, err);
}

tld_status tld_study_systematic(tld_elem *message, tld_study *study, const tld_elem *values,
                                tld_error *err)
{
    const tld_code *code;
    TLD_TRY(tld_study_code(&code, study, err));
    size_t k = code->monomials.count;
    tld_elem *word = tld_allocate(code->n, sizeof *word + sizeof(bool));
    if (!word)
        return TLD_FAIL_MEMORY(err);
    bool *erased = (bool *)(word + code->n);
    memcpy(word + code->message_at, values, k * sizeof *word);
    memset(erased, true, code->n);
    memset(erased + code->message_at, false, k);
    tld_decode_request request = {.size = sizeof request, .errors = &(int64_t){0}};
    tld_decoding *decoding = NULL;
    tld_list list = {0};
    tld_status status = tld_decoding_new(&decoding, study, erased, &request, err);
    if (status == TLD_OK)
        status = tld_decoding_run(&list, decoding, word, NULL, err);
    if (status == TLD_OK && list.count == 1)
        memcpy(message, list.entries->message, k * sizeof *message);
    else if (status == TLD_OK)
        status = TLD_FAIL(err, TLD_ERROR_INTERNAL, "an information set gave no codeword");
    tld_list_clear(&list);
    tld_decoding_free(decoding);
    free(word);
    return status;
}
