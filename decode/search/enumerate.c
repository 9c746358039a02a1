#include "decode/search/enumerate.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/threads.h"
#include "base/vectorised.h"

/* A key orders combinations by weight and then by task. */
#define TASK_BITS 38
#define LEAST_TASKS 500
/* In positions looked at. */
#define POLL_INTERVAL 3e7
#define CANCEL_INTERVAL 1e5
#define WORK_PER_THREAD 2e7

/* What the threads share. A task is one choice of the first `task_depth` terms. */
typedef struct {
    const tld_enumeration *job;
    const tld_scanner *scanner;
    size_t length, chosen, task_depth; /* `chosen` terms come before the last few */
    size_t slots;                      /* of the table that counts coefficients */
    tld_elem *cancel;                  /* -1 / entry for each row, or 0; for counting */
    double total;
    _Atomic uint64_t next_task, limit, done; /* only keys below the limit count */
    atomic_bool stopped;
    pthread_mutex_t lock;
    tld_status status;
    tld_error *err;
} shared;

typedef struct {
    tld_elem coefficient;
    uint32_t count;
} slot;

typedef struct {
    shared *all;
    bool calling;
    uint64_t task, claimed;       /* the number of tasks passed, and the one to do next */
    double unreported, unchecked; /* combinations */
    tld_term *terms;
    tld_elem *sums; /* one for each level, and a spare */
    slot *slots;
} worker;

/* The fewest zeros that a combination of this task needs, which may be more than there can be. */
static size_t zeros_needed(const worker *w)
{
    const tld_enumeration *job = w->all->job;
    uint64_t limit = atomic_load_explicit(&w->all->limit, memory_order_relaxed);
    bool earlier = w->claimed < limit % (UINT64_C(1) << TASK_BITS);
    size_t below = (limit >> TASK_BITS) + earlier, most = job->terms + w->all->length;
    if (job->enough && limit >> TASK_BITS <= job->enough && !earlier)
        below = 0;
    return below > most ? 0 : most - below + 1;
}

static void stop(shared *all, tld_status status)
{
    all->status = all->status == TLD_OK ? status : all->status;
    all->stopped = true;
}

static void offer(worker *w, size_t zeros)
{
    shared *all = w->all;
    const tld_enumeration *job = all->job;
    size_t weight = job->terms + all->length - zeros;
    pthread_mutex_lock(&all->lock);
    if (zeros >= zeros_needed(w) && !all->stopped) {
        if (job->enough)
            all->limit = (uint64_t)weight << TASK_BITS | w->claimed;
        tld_status status = job->report(job->context, w->terms, weight, all->err);
        if (status != TLD_OK)
            stop(all, status);
    }
    pthread_mutex_unlock(&all->lock);
}

static void account(worker *w, double combinations)
{
    shared *all = w->all;
    w->unreported += combinations;
    w->unchecked += combinations;
    if (w->unchecked * (double)(all->length + 1) >= CANCEL_INTERVAL) {
        w->unchecked = 0;
        if (tld_cancelled())
            all->stopped = true;
    }
    if (w->unreported * (double)(all->length + 1) < POLL_INTERVAL || !all->job->go_on)
        return;
    double done =
        (double)atomic_fetch_add(&all->done, (uint64_t)w->unreported) + (double)w->unreported;
    w->unreported = 0;
    pthread_mutex_lock(&all->lock);
    if (!all->job->go_on(all->job->context, w->calling ? done / all->total : -1))
        all->stopped = true;
    pthread_mutex_unlock(&all->lock);
}

TLD_VECTORISED static void spread(uint32_t *restrict word, const tld_elem *restrict sum,
                                  size_t count)
{
    for (size_t i = 0; i < count; i++)
        word[i] = sum[i] * 0x01010101U;
}

static void scan_tails(worker *w, tld_elem *sum, size_t first_row)
{
    const shared *all = w->all;
    const tld_tails *tails = all->job->tails;
    size_t count = tails->from[first_row], blocks = (count + TLD_SCAN_WORDS - 1) / TLD_SCAN_WORDS;
    tld_scan scan = {.blocks = tails->blocks, .length = all->length, .word = sum + all->length};
    spread(sum + all->length, sum, all->length);
    for (size_t b = 0; b < blocks && (scan.least = (unsigned)zeros_needed(w)) <= all->length; b++) {
        b = all->scanner->find(&scan, b, blocks);
        for (size_t at = b * TLD_SCAN_WORDS; at < FLINT_MIN(count, (b + 1) * TLD_SCAN_WORDS);
             at++) {
            const uint8_t *lane =
                tails->blocks + b * all->length * TLD_SCAN_WORDS + at % TLD_SCAN_WORDS;
            size_t zeros = 0;
            for (size_t i = 0; i < all->length; i++)
                zeros += lane[i * TLD_SCAN_WORDS] == sum[i];
            if (zeros < scan.least)
                continue;
            memcpy(w->terms + all->chosen, tails->terms + at * tails->depth,
                   tails->depth * sizeof *w->terms);
            offer(w, zeros);
        }
    }
    account(w, (double)count);
}

static slot *slot_of(const worker *w, tld_elem c)
{
    size_t mask = w->all->slots - 1, at = c & mask;
    while (w->slots[at].count > 0 && w->slots[at].coefficient != c)
        at = (at + 1) & mask;
    return &w->slots[at];
}

static void count_coefficients(worker *w, const tld_elem *sum, size_t row)
{
    const shared *all = w->all;
    const tld_enumeration *job = all->job;
    const tld_elem *cancel = all->cancel + row * all->length;
    tld_term *last = &w->terms[all->chosen];
    size_t anyway = 0; /* positions that are 0 whatever the coefficient */
    memset(w->slots, 0, all->slots * sizeof *w->slots);
    for (size_t i = 0; i < all->length; i++) {
        anyway += cancel[i] == 0 && sum[i] == 0;
        tld_elem c = tld_field_mul(job->field, sum[i], cancel[i]);
        slot *s = slot_of(w, c);
        *s = (slot){c, s->count + 1};
    }
    tld_elem end = job->base || job->terms > 1 ? job->field->q : 2, c = 1;
    for (; c < end && anyway >= zeros_needed(w) && !all->stopped; c++) {
        *last = (tld_term){(uint32_t)row, c};
        offer(w, anyway + slot_of(w, c)->count);
    }
    size_t needed = zeros_needed(w);
    for (const slot *s = w->slots; c < end && s < w->slots + all->slots; s++)
        if (anyway + s->count >= needed && s->count > 0 && s->coefficient >= c) {
            *last = (tld_term){(uint32_t)row, s->coefficient};
            offer(w, anyway + s->count);
        }
    account(w, (double)(end - 1));
}

static void descend(worker *w, size_t level, size_t first_row);

static void choose_term(worker *w, size_t level, size_t first_row)
{
    const shared *all = w->all;
    const tld_enumeration *job = all->job;
    const tld_field *F = job->field;
    tld_elem *sum = w->sums + (level + 1) * all->length, end = job->base || level > 0 ? F->q : 2;
    for (size_t row = first_row; row + job->terms - level <= job->form->k; row++) {
        memcpy(sum, sum - all->length, all->length * sizeof *sum);
        for (tld_elem c = 1; c < end; c++) {
            if (all->stopped || zeros_needed(w) > all->length)
                return;
            w->terms[level] = (tld_term){(uint32_t)row, c};
            tld_field_axpy(F, sum, tld_field_sub(F, c, c - 1), tld_systematic_row(job->form, row),
                           all->length);
            descend(w, level + 1, row + 1);
        }
    }
}

/* Every thread walks the top of the tree, and goes on below the tasks that it has claimed. */
static void descend(worker *w, size_t level, size_t first_row)
{
    shared *all = w->all;
    const tld_enumeration *job = all->job;
    tld_elem *sum = w->sums + level * all->length;
    if (level == all->task_depth && w->task++ != w->claimed)
        return;
    if (level < all->chosen)
        choose_term(w, level, first_row);
    else if (job->tails->depth > 0)
        scan_tails(w, sum, first_row);
    else
        for (size_t row = first_row; row < job->form->k && !all->stopped; row++)
            count_coefficients(w, sum, row);
    if (level == all->task_depth)
        w->claimed = all->next_task++;
}

static void work(void *context, int thread)
{
    shared *all = context;
    worker w = {.all = all,
                .calling = thread == 0,
                .terms = tld_allocate(all->job->terms, sizeof(tld_term)),
                .sums = tld_allocate(all->chosen + 2, all->length * sizeof(tld_elem)),
                .slots = tld_allocate(all->slots, sizeof(slot))};
    if (w.terms && w.sums && w.slots) {
        if (all->job->base)
            memcpy(w.sums, all->job->base, all->length * sizeof *w.sums);
        w.claimed = all->next_task++;
        descend(&w, 0, 0);
    } else {
        pthread_mutex_lock(&all->lock);
        stop(all, TLD_FAIL_MEMORY(all->err));
        pthread_mutex_unlock(&all->lock);
    }
    free(w.terms);
    free(w.sums);
    free(w.slots);
}

static tld_status prepare_counting(shared *all, tld_error *err)
{
    const tld_enumeration *job = all->job;
    const tld_field *F = job->field;
    while (all->slots < FLINT_MIN(F->q, 2 * all->length + 2))
        all->slots *= 2;
    all->cancel = tld_allocate(job->form->k + 1, all->length * sizeof *all->cancel);
    if (!all->cancel)
        return TLD_FAIL_MEMORY(err);
    for (size_t row = 0; row < job->form->k && !tld_cancelled(); row++) {
        tld_elem *cancel = all->cancel + row * all->length;
        for (size_t i = 0; i < all->length; i++)
            cancel[i] = tld_field_sub(F, 0, tld_systematic_row(job->form, row)[i]);
        tld_field_invert_all(F, cancel, cancel + all->length, all->length);
    }
    return TLD_OK;
}

tld_status tld_enumerate(bool *finished, const tld_enumeration *job, tld_error *err)
{
    size_t k = job->form->k;
    shared all = {.job = job,
                  .scanner = tld_scanner_choose(),
                  .length = job->form->n - k,
                  .chosen = job->terms - FLINT_MAX(1, job->tails->depth),
                  .slots = 1,
                  .total = 1,
                  .limit = (uint64_t)job->below << TASK_BITS,
                  .err = err};
    for (size_t i = 0; i < job->terms; i++) {
        all.task_depth += all.total < LEAST_TASKS && i < all.chosen && i == all.task_depth;
        all.total *= (double)(k - i) / (double)(i + 1) * (job->base || i ? job->field->q - 1 : 1);
    }
    TLD_TRY(job->tails->depth ? TLD_OK : prepare_counting(&all, err));
    pthread_mutex_init(&all.lock, NULL);
    double worthwhile = 1 + all.total * (double)all.length / WORK_PER_THREAD;
    tld_run_threads(work, &all, (int)FLINT_MIN((double)job->threads, worthwhile));
    pthread_mutex_destroy(&all.lock);
    free(all.cancel);
    *finished = !all.stopped;
    return tld_unless_cancelled(all.status, err);
}
