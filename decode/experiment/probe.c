/* The solutions with a given root are a subspace. So if any solution misses it, a random one does
 * with a probability of at least 1 - 1/q. */
#include "decode/experiment/probe.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/random.h"
#include "decode/code/code.h"
#include "decode/experiment/worst.h"

/* After so many solutions that all have the root, there is none without. */
#define SEEDS 64
/* The search ends after so many words in a row that were decoded. */
#define IDLE_WORDS 60

/* A kind of word is a channel, or else the best word with fewer errors. */
#define REPAIRED (-1)

typedef struct {
    tld_probe *probe;
    tld_missed *best;
    tld_decoder *decoder;
    tld_aim *aim;
    tld_elem *word, *codeword, *message;
    uint64_t words; /* that were made */
} search;

static tld_status is_missed(bool *missed, tld_probe *probe, const tld_decoder *decoder,
                            const tld_missed *w, tld_error *err)
{
    tld_list list;
    tld_solve_options solve = probe->solve;
    solve.random_solution = true;
    solve.seed = w->seed;
    probe->decodes--;
    TLD_TRY(tld_decoder_run(&list, decoder, w->word, w->errors, &solve, err));
    *missed = true;
    for (size_t i = 0; i < list.count; i++)
        *missed &= memcmp(list.entries[i].message, w->message,
                          probe->code->monomials.count * sizeof(tld_elem)) != 0;
    tld_list_clear(&list);
    return TLD_OK;
}

/* Some errors of the best word are taken back, from a random position on. */
static void repair(search *s, size_t errors, uint64_t seed)
{
    size_t n = s->probe->code->n, left = s->best->errors;
    for (size_t at = 0; at < n; at++) {
        size_t i = (seed % n + at) % n;
        bool is_wrong = s->best->word[i] != s->codeword[i];
        s->word[i] = is_wrong && left > errors ? s->codeword[i] : s->best->word[i];
        left -= is_wrong && left > errors;
    }
}

static tld_status try_word(bool *missed, search *s, int channel, size_t errors, tld_error *err)
{
    const tld_code *code = s->probe->code;
    size_t k = code->monomials.count;
    uint64_t seed = tld_seed_derive(s->probe->solve.seed, s->words++) >> 12;
    if (channel == REPAIRED)
        memcpy(s->message, s->best->message, k * sizeof *s->message);
    else
        TLD_TRY(tld_random_message(s->message, code, seed, err));
    TLD_TRY(tld_encode(s->codeword, code, s->message, err));
    memcpy(s->word, s->codeword, code->n * sizeof *s->word);
    if (channel == REPAIRED)
        repair(s, errors, seed);
    else
        TLD_TRY(channel == TLD_CHANNEL_WORST
                    ? tld_corrupt_aimed(s->word, s->aim, errors, seed, err)
                    : tld_corrupt(s->word, code, channel, errors, seed, err));
    tld_missed own = {errors, s->word, s->message, seed, true};
    TLD_TRY(is_missed(missed, s->probe, s->decoder, &own, err));
    if (*missed) {
        own.word = memcpy(s->best->word, s->word, code->n * sizeof *s->word);
        own.message = memcpy(s->best->message, s->message, k * sizeof *s->message);
        *s->best = own;
    }
    return TLD_OK;
}

static bool may_try(const search *s, size_t errors)
{
    return (int64_t)errors > s->probe->safe && errors < s->best->errors &&
           s->probe->decodes > !s->best->is_checked;
}

/* From the fewest errors that may do, in growing steps. */
static tld_status climb(search *s, size_t errors, tld_error *err)
{
    bool missed = false;
    errors = (size_t)FLINT_MAX((int64_t)errors, s->probe->safe + 1);
    for (size_t step = 1; !missed && may_try(s, errors); errors += step, step *= 2)
        TLD_TRY(try_word(&missed, s, TLD_CHANNEL_WORST, errors, err));
    return TLD_OK;
}

/* The kinds of word take turns, and each goes on downwards while it is missed. */
static tld_status descend(search *s, tld_error *err)
{
    static const int kinds[] = {TLD_CHANNEL_WORST, REPAIRED,           TLD_CHANNEL_LINES,
                                REPAIRED,          TLD_CHANNEL_CORNER, TLD_CHANNEL_CURVE};
    size_t step = 1, turn = 0;
    for (int idle = 0;
         idle < IDLE_WORDS && s->best->errors > 0 && may_try(s, s->best->errors - 1);) {
        int kind = kinds[turn % (sizeof kinds / sizeof *kinds)];
        bool missed = false;
        step = FLINT_MIN(step, s->best->errors - (size_t)(s->probe->safe + 1));
        if (kind != REPAIRED || s->best->errors <= s->probe->code->n)
            TLD_TRY(try_word(&missed, s, kind, s->best->errors - step, err));
        idle = missed ? 0 : idle + 1;
        turn += !missed && step == 1;
        step = missed ? 2 * step : (step + 1) / 2;
    }
    return TLD_OK;
}

static tld_status explore(search *s, tld_error *err)
{
    const tld_probe *p = s->probe;
    TLD_TRY(tld_decoder_make(&s->decoder, p->code, p->plan, err));
    TLD_TRY(tld_aim_new(&s->aim, p->code, p->plan, err));
    bool lacks_solutions = s->aim->most < s->aim->weight;
    TLD_TRY(climb(s, lacks_solutions ? s->aim->most : s->aim->weight, err));
    return descend(s, err);
}

tld_status tld_probe_lower(tld_missed *missed, tld_probe *probe, tld_error *err)
{
    size_t n = probe->code->n;
    search s = {.probe = probe, .best = missed};
    if (!may_try(&s, (size_t)(probe->safe + 1)))
        return TLD_OK;
    TLD_STAGE(stage, "solver");
    if (!(s.word = tld_allocate(2 * n + probe->code->monomials.count, sizeof *s.word)))
        return TLD_FAIL_MEMORY(err);
    s.codeword = s.word + n;
    s.message = s.codeword + n;
    tld_status status = explore(&s, err);
    tld_decoder_release(s.decoder);
    tld_aim_free(s.aim);
    free(s.word);
    return status;
}

tld_status tld_probe_confirm(tld_missed *missed, tld_probe *probe, tld_error *err)
{
    tld_decoder *decoder;
    if (missed->is_checked || missed->errors > probe->code->n || probe->decodes < 1)
        return TLD_OK;
    TLD_TRY(tld_decoder_make(&decoder, probe->code, probe->plan, err));
    tld_status status = TLD_OK;
    for (int tries = 0; status == TLD_OK && !missed->is_checked && probe->decodes > 0; tries++) {
        status = tries < SEEDS
                     ? is_missed(&missed->is_checked, probe, decoder, missed, err)
                     : TLD_FAIL(err, TLD_ERROR_INTERNAL,
                                "no solution misses a witness, which is a bug in toricld");
        if (status == TLD_OK && !missed->is_checked)
            missed->seed = missed->seed == INT64_MAX ? 0 : missed->seed + 1;
    }
    tld_decoder_release(decoder);
    return status;
}
