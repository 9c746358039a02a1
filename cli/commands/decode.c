#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/program/meter.h"
#include "base/program/notice.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "cli/commands/stream.h"
#include "formats/write/lists.h"

#define LONG_SECONDS 1

/* What all words share. */
typedef struct {
    const cli_args *args;
    tld_format format;
    tld_solve_options solve;
    cli_code named;
    int64_t errors, t;
    fmpq lambda;
    tld_decode_request request;
    tld_decoding *plain; /* in a batch, for the words without erasures */
} job;

/* It starts zeroed. */
typedef struct {
    tld_elem *values;
    bool *erased;
    tld_decoding *own;
    tld_list list;
    tld_steps *steps;
} word;

static tld_status word_init(word *w, const job *j, tld_error *err)
{
    size_t n = tld_code_length(j->named.code);
    w->values = tld_allocate(n, sizeof *w->values);
    w->erased = tld_allocate(n, sizeof *w->erased);
    return w->values && w->erased ? TLD_OK : TLD_FAIL_MEMORY(err);
}

static void word_clear(word *w)
{
    tld_list_clear(&w->list);
    tld_steps_free(w->steps);
    tld_decoding_free(w->own);
    free(w->erased);
    free(w->values);
}

static int64_t count_left(const word *w, const job *j)
{
    int64_t left = 0;
    for (size_t i = 0; i < tld_code_length(j->named.code); i++)
        left += !w->erased[i];
    return left;
}

static tld_status read_request(job *j, int64_t length, tld_error *err)
{
    int64_t r = 0;
    TLD_TRY(cli_integer(&j->t, j->args, "t", 0, length, err));
    TLD_TRY(cli_integer(&j->errors, j->args, "errors", 0, length, err));
    TLD_TRY(cli_integer(&r, j->args, "r", 1, TLD_MAX_R, err));
    j->request = (tld_decode_request){.size = sizeof j->request,
                                      .method = cli_value(j->args, "method"),
                                      .r = (int)r,
                                      .errors = cli_value(j->args, "errors") ? &j->errors : NULL,
                                      .t = cli_value(j->args, "t") ? &j->t : NULL,
                                      .solve = &j->solve};
    TLD_TRY(cli_seconds_option(&j->request.seconds, j->args, err));
    return cli_lambda_option(&j->request.lambda, &j->lambda, j->args, err);
}

static tld_status announce(const job *j, const tld_decoding *decoding, tld_error *err)
{
    const tld_decode_request *q = &j->request;
    const tld_decoding_summary *about = tld_decoding_about(decoding);
    if (!q->method && !q->r && !q->lambda && !q->errors && !q->t && q->seconds <= 0 &&
        !j->named.index_set)
        TLD_TRY(tld_notice_larger(decoding, &j->solve, err));
    if (about->cost.work <= LONG_SECONDS)
        return TLD_OK;
    program_show_notices();
    program_meter_clear();
    fprintf(stderr, "Decoding to radius %zu by %s", about->radius,
            tld_method_title(about->bounds->method));
    if (!tld_method_about(about->plan->method)->any_radius)
        fprintf(stderr, " at r = %d", about->plan->r);
    fprintf(stderr, ", which should take about %.0f s on one core\n", about->cost.work);
    return TLD_OK;
}

static tld_status decode_one(job *j, word *w, tld_error *err)
{
    TLD_TRY(cli_code_option(&j->named, j->args, j->args->operands[0], err));
    const tld_code *code = j->named.code;
    TLD_TRY(word_init(w, j, err));
    tld_room room = {w->values, w->erased, tld_code_length(code), tld_code_field(code), "word"};
    TLD_TRY(tld_parse_elements(&room, j->named.text, &(int){j->named.base}, NULL, err));
    free(j->named.text);
    j->named.text = NULL;
    TLD_TRY(read_request(j, count_left(w, j), err));
    TLD_TRY(tld_decoding_new(&w->own, j->named.study, w->erased, &j->request, err));
    TLD_TRY(announce(j, w->own, err));
    program_meter_expect(tld_decoding_about(w->own)->cost.work);
    bool shows = cli_value(j->args, "show");
    TLD_TRY(shows && tld_decoding_about(w->own)->plan->exists
                ? tld_decoding_steps(&w->steps, w->own, w->values, &j->solve, err)
                : tld_decoding_run(&w->list, w->own, w->values, &j->solve, err));
    tld_listing listing = {
        code,  w->own,  w->steps ? &w->steps->kept : &w->list, j->format, j->named.cyclic.n > 0,
        shows, w->steps};
    program_meter_clear();
    TLD_TRY(tld_print_list(stdout, &listing, err));
    if (j->format != TLD_AS_TABLE || listing.list->count > 0)
        return TLD_OK;
    tld_convention read = {j->named.spec.order, j->named.texts.points, j->named.texts.alpha,
                           j->named.spec.lowest_first};
    return tld_explain_empty(stdout, &listing, &read, &j->solve, err);
}

/* A word with erasures is one of another code, and needs its own plan. */
static tld_status decode_word(FILE *out, word *w, const cli_item *item, const job *j,
                              tld_error *err)
{
    const tld_code *code = j->named.code;
    tld_solve_options solve = j->solve;
    solve.threads = item->threads;
    TLD_TRY(word_init(w, j, err));
    memcpy(w->values, item->word.values, tld_code_length(code) * sizeof *w->values);
    memcpy(w->erased, item->word.erased, tld_code_length(code) * sizeof *w->erased);
    if (count_left(w, j) < (int64_t)tld_code_length(code))
        TLD_TRY(tld_decoding_new(&w->own, j->named.study, w->erased, &j->request, err));
    tld_decoding *decoding = w->own ? w->own : j->plain;
    TLD_TRY(tld_decoding_run(&w->list, decoding, w->values, &solve, err));
    return tld_print_batch_list(
        out, item->number,
        &(tld_listing){code, decoding, &w->list, j->format, j->named.cyclic.n > 0, false, NULL},
        err);
}

static tld_status decode_line(FILE *out, const cli_item *item, void *context, tld_error *err)
{
    word w = {0};
    tld_status status = decode_word(out, &w, item, context, err);
    word_clear(&w);
    return status;
}

static tld_status decode_batch(job *j, tld_error *err)
{
    if (cli_value(j->args, "show"))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--show is for one word, so it cannot go with --batch");
    TLD_TRY(cli_code_option(&j->named, j->args, NULL, err));
    size_t n = tld_code_length(j->named.code);
    TLD_TRY(read_request(j, (int64_t)n, err));
    TLD_TRY(tld_decoding_new(&j->plain, j->named.study, NULL, &j->request, err));
    TLD_TRY(announce(j, j->plain, err));
    cli_stream stream = {.path = j->args->operands[0],
                         .code = j->named.code,
                         .base = j->named.base,
                         .takes_erasures = true,
                         .threads = tld_decoding_at_once(j->plain, &j->solve),
                         .format = j->format,
                         .header = tld_batch_header(j->format, j->named.cyclic.n > 0),
                         .work = decode_line,
                         .context = j};
    return cli_stream_run(&stream, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {.args = args, .lambda = {0, 1}};
    word w = {0};
    TLD_TRY(cli_format_option(&j.format, args, err));
    TLD_TRY(cli_solve_option(&j.solve, args, err));
    tld_status status = cli_value(args, "batch") ? decode_batch(&j, err) : decode_one(&j, &w, err);
    word_clear(&w);
    tld_decoding_free(j.plain);
    fmpq_clear(&j.lambda);
    cli_code_clear(&j.named);
    return status;
}

static const cli_option options[] = {
    {"errors", "E", "the radius; alone it picks the quickest method and r that guarantee it"},
    {"t", "T", "the agreement: the same as --errors n-T"},
    {"budget", "SECONDS", "decode to the furthest guarantee that takes no longer, by estimate"},
    {"method", "M", "the method; the default is " TLD_DEFAULT_METHOD},
    {"r", "R", "the multiplicity; the default is 1"},
    {"lambda", "L",
     "the dilation, in place of the method's own; alone it implies " TLD_LAMBDA_METHOD},
    {"show", NULL, "print the steps too: the system, Q, its roots, and which are kept"},
    {"batch", NULL, "WORD has one word a line; each is answered in its turn"},
    {0},
};

const cli_command cli_command_decode = {
    .name = "decode",
    .summary = "List the codewords near a word, from a file or - for standard input",
    .operands = {"WORD"},
    .example = "toricld decode --q 32 --polytope simplex:2,2 --errors 508 word.txt",
    .options = {cli_polytope_options, cli_code_options, cli_index_options, options,
                cli_solve_options, cli_format_options},
    .run = run,
};
