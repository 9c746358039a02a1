/* Decoding many words at once. */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "study/plan.h"

typedef struct {
    tld_list *lists;
    tld_decoding *decoding;
    const tld_elem *words;
    size_t count;
    tld_solve_options options; /* of each word */
    tld_stage *stage;
    atomic_size_t next;
    struct {
        size_t word; /* the one that failed, or SIZE_MAX */
        tld_error cause;
    } ends[TLD_MAX_THREADS];
} batch;

int tld_decoding_at_once(const tld_decoding *decoding, const tld_solve_options *options)
{
    options = tld_solve_or_default(options);
    double room =
        tld_memory_limit(options->memory_limit) / (tld_decoding_about(decoding)->cost.bytes + 1);
    return (int)FLINT_MAX(1, FLINT_MIN(FLINT_MIN(options->threads, TLD_MAX_THREADS), room));
}

/* The words are taken in order, so every one before a failure is finished. */
static void work(void *context, int thread)
{
    batch *b = context;
    size_t length = tld_decoding_about(b->decoding)->length;
    b->ends[thread].word = SIZE_MAX;
    for (size_t i; (i = b->next++) < b->count;) {
        if (thread == 0)
            tld_advance(b->stage, (double)i, (double)b->count);
        if (tld_decoding_run(b->lists + i, b->decoding, b->words + i * length, &b->options,
                             &b->ends[thread].cause) != TLD_OK) {
            b->ends[thread].word = i;
            b->next = b->count;
        }
    }
}

static tld_status first_failure(size_t *failed, const batch *b, int threads, tld_error *err)
{
    int first = 0;
    for (int i = 1; i < threads; i++)
        if (b->ends[i].word < b->ends[first].word)
            first = i;
    const tld_error *cause = &b->ends[first].cause;
    if (b->ends[first].word == SIZE_MAX)
        return TLD_OK;
    *failed = b->ends[first].word;
    return TLD_FAIL(err, cause->status, "%s", cause->message);
}

tld_status tld_decoding_run_many(tld_list *lists, size_t *failed, tld_decoding *decoding,
                                 const tld_elem *words, size_t count,
                                 const tld_solve_options *options, tld_error *err)
{
    if (count == 0)
        return TLD_OK;
    int threads = (int)FLINT_MIN(count, (size_t)tld_decoding_at_once(decoding, options));
    TLD_STAGE(stage, "words", tld_solve_or_default(options)->progress);
    batch b = {.lists = tld_allocate(count, sizeof *lists),
               .decoding = decoding,
               .words = words,
               .count = count,
               .options = *tld_solve_or_default(options),
               .stage = &stage};
    if (!b.lists)
        return TLD_FAIL_MEMORY(err);
    b.options.threads /= threads;
    b.options.memory_limit = (size_t)(tld_memory_limit(b.options.memory_limit) / threads);
    b.options.progress = (tld_progress){0};
    tld_run_threads(work, &b, threads);
    tld_status status = tld_unless_cancelled(first_failure(failed, &b, threads, err), err);
    if (status == TLD_OK)
        memcpy(lists, b.lists, count * sizeof *lists);
    for (size_t i = 0; status != TLD_OK && i < count; i++)
        tld_list_clear(b.lists + i);
    free(b.lists);
    return status;
}
