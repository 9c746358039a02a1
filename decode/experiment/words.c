#include "decode/experiment/words.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/threads.h"
#include "decode/list/decoder.h"

/* 52 bits, so that a user can pass the seed on in any format. */
uint64_t tld_word_seed(const tld_sender *sender, const tld_sent *sent)
{
    uint64_t seed = tld_seed_derive(sender->experiment->seed, sent->errors);
    return tld_seed_derive(seed, sent->number) >> 12;
}

tld_status tld_make_word(tld_elem *word, const tld_sender *sender, const tld_sent *sent,
                         tld_error *err)
{
    uint64_t seed = tld_word_seed(sender, sent);
    tld_elem *message = word + tld_code_length(sender->code);
    TLD_TRY(tld_random_message(message, sender->code, ~seed - 1, err));
    TLD_TRY(tld_encode(word, sender->code, message, err));
    if (sender->aim)
        return tld_corrupt_aimed(word, sender->aim, sent->errors, seed, err);
    return tld_corrupt(word, sender->code, sender->experiment->channel, sent->errors, seed, err);
}

static tld_status send_word(tld_sent *sent, tld_elem *word, const tld_sender *sender,
                            tld_solve_options solve, tld_error *err)
{
    size_t n = tld_code_length(sender->code), k = tld_code_dimension(sender->code);
    tld_list list;
    solve.seed = tld_word_seed(sender, sent);
    TLD_TRY(tld_make_word(word, sender, sent, err));
    double start = tld_now();
    TLD_TRY(tld_decoder_run(&list, sender->decoder, word, sent->errors, &solve, err));
    sent->seconds = tld_now() - start;
    sent->promised = list.complete;
    sent->listed = list.count;
    for (size_t i = 0; i < list.count; i++)
        sent->recovered |= memcmp(list.entries[i].message, word + n, k * sizeof *word) == 0;
    tld_list_clear(&list);
    /* Both lists are checked against the word, so their lengths tell whether they are equal. */
    if (sender->truth)
        TLD_TRY(tld_decoder_run(&list, sender->truth, word, sent->errors, &solve, err));
    sent->whole = sender->truth && list.count == sent->listed;
    tld_list_clear(&list);
    return TLD_OK;
}

typedef struct {
    const tld_sender *sender;
    tld_solve_options solve;
    tld_sent *words;
    size_t count;
    atomic_size_t next;
    tld_status statuses[TLD_MAX_THREADS];
    tld_error errors[TLD_MAX_THREADS];
} batch;

static void work(void *context, int thread)
{
    batch *b = context;
    const tld_code *code = b->sender->code;
    tld_error *err = &b->errors[thread];
    tld_elem *word = tld_allocate(tld_code_length(code) + tld_code_dimension(code), sizeof *word);
    tld_status status = word ? TLD_OK : TLD_FAIL_MEMORY(err);
    for (size_t i; status == TLD_OK && (i = atomic_fetch_add(&b->next, 1)) < b->count;)
        status = send_word(&b->words[i], word, b->sender, b->solve, err);
    b->statuses[thread] = status;
    free(word);
}

/* Whole words share out better than the work within one, as long as they fit in memory together. */
tld_status tld_send_words(tld_sent *words, size_t count, const tld_sender *sender, tld_error *err)
{
    batch b = {
        .sender = sender, .solve = sender->experiment->solve, .words = words, .count = count};
    double memory = tld_memory_limit(b.solve.memory_limit);
    double fit = memory / (1 + tld_decoder_estimate(sender->decoder, &b.solve).bytes);
    int workers =
        (int)fmax(1, fmin(fmin(b.solve.threads, TLD_MAX_THREADS), fmin(fit, (double)count)));
    b.solve.threads /= workers;
    b.solve.memory_limit = workers > 1 ? (size_t)(memory / workers) : b.solve.memory_limit;
    if (workers > 1)
        b.solve.progress = (tld_progress){0};
    tld_run_threads(work, &b, workers);
    for (int i = 0; i < workers; i++)
        if (b.statuses[i] != TLD_OK)
            return TLD_FAIL(err, b.statuses[i], "%s", b.errors[i].message);
    return TLD_OK;
}
