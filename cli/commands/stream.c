#include "cli/commands/stream.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/program/memory.h"
#include "base/program/meter.h"
#include "base/program/notice.h"
#include "base/threads.h"
#include "cli/args/options.h"

/* A round grows until it takes this long, or has this many words or elements. */
#define ROUND_SECONDS 0.05
#define MOST_WORDS 1024
#define MOST_ELEMENTS (1 << 22)

typedef struct {
    cli_item item;
    program_text text;
    tld_status status;
    tld_error err;
} slot;

typedef struct {
    const cli_stream *stream;
    tld_batch batch;
    slot *slots;
    size_t filled, taken, refused;
    atomic_size_t next;
} run;

/* A round waits for its first line alone, so that a word is answered as soon as it is there. */
static tld_status fill(run *r, size_t most, tld_error *err)
{
    for (r->filled = 0; r->filled < most; r->filled++, r->taken++) {
        cli_item item = {.index = r->taken, .number = r->taken + 1};
        if (r->stream->path) {
            TLD_TRY(tld_batch_next(&item.word, &r->batch, r->filled == 0 ? -1 : 0, err));
            item.number = item.word.line;
        }
        if (r->stream->path ? !item.number : r->taken == r->stream->count)
            break;
        r->slots[r->filled].item = item;
    }
    return TLD_OK;
}

static void work(void *context, int thread)
{
    (void)thread;
    run *r = context;
    for (size_t i; (i = r->next++) < r->filled;) {
        slot *s = &r->slots[i];
        s->item.threads = FLINT_MAX(1, r->stream->threads / (int)r->filled);
        FILE *out = program_text_open(&s->text);
        s->err = s->item.word.refusal;
        s->status = s->err.status;
        if (s->status == TLD_OK)
            s->status = r->stream->work(out, &s->item, r->stream->context, &s->err);
        program_text_close(&s->text);
    }
}

/* The reader of a word takes its line for the first. */
static void refuse(const run *r, const slot *s)
{
    const char *why = tld_without_line(s->err.message);
    program_meter_clear();
    fprintf(stderr, "toricld: line %zu: %s\n", s->item.number, why);
    if (r->stream->format == TLD_AS_JSON)
        cli_finish(
            TLD_OK,
            json_pack("{sI so}", "line", (json_int_t)s->item.number, "error", tld_json_text(why)),
            TLD_AS_JSON);
}

static tld_status print(run *r, tld_error *err)
{
    tld_status status = TLD_OK;
    program_meter_clear();
    for (slot *s = r->slots; s < r->slots + r->filled; s++) {
        bool refused = s->status == TLD_ERROR_INPUT || s->status == TLD_ERROR_LIMIT;
        if (status == TLD_OK && s->status == TLD_OK)
            fwrite(s->text.bytes, 1, s->text.length, stdout);
        else if (status == TLD_OK && refused)
            refuse(r, s);
        else if (status == TLD_OK)
            status = TLD_FAIL(err, s->status, "line %zu: %.200s", s->item.number, s->err.message);
        r->refused += refused;
        free(s->text.bytes);
        free(s->item.word.values);
    }
    if (fflush(stdout) != 0 && status == TLD_OK)
        return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot write the output");
    return status;
}

static double share_done(const run *r)
{
    return r->stream->path ? tld_lines_share(&r->batch.lines)
                           : (double)r->taken / (double)r->stream->count;
}

static tld_status run_rounds(run *r, tld_error *err)
{
    const cli_stream *stream = r->stream;
    size_t size = (size_t)FLINT_MIN(stream->threads, MOST_WORDS);
    for (;;) {
        tld_status reading = fill(r, size, err);
        double start = tld_now();
        if (r->filled == 0)
            return reading;
        r->next = 0;
        tld_run_threads(work, r, (int)FLINT_MIN(r->filled, (size_t)stream->threads));
        TLD_TRY(print(r, err));
        TLD_TRY(reading);
        program_meter_count("words", share_done(r));
        if (tld_now() - start < ROUND_SECONDS && 2 * size <= MOST_WORDS &&
            2 * size * tld_code_length(stream->code) <= MOST_ELEMENTS)
            size *= 2;
    }
}

tld_status cli_stream_run(const cli_stream *stream, tld_error *err)
{
    if (stream->format == TLD_AS_LATEX)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "many words are printed as table, csv or json");
    run r = {.stream = stream, .slots = program_allocate(MOST_WORDS * sizeof(slot))};
    program_show_notices();
    tld_status status = stream->path ? tld_batch_open(&r.batch, stream->path, stream->code,
                                                      stream->base, stream->takes_erasures, err)
                                     : TLD_OK;
    if (status == TLD_OK && stream->header)
        fputs(stream->header, stdout);
    if (status == TLD_OK)
        status = run_rounds(&r, err);
    tld_batch_close(&r.batch);
    free(r.slots);
    if (status == TLD_OK && r.refused > 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%zu of %zu words were refused", r.refused, r.taken);
    return status;
}

void cli_print_item(FILE *out, const cli_item *item, json_t *result, tld_format format)
{
    if (item->number == 0) {
        cli_finish(TLD_OK, result, format);
        return;
    }
    if (format == TLD_AS_CSV)
        tld_table_row(out, result, result, format);
    else
        tld_print(out, result, format);
    json_decref(result);
}
