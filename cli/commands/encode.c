#include <stdlib.h>

#include <toricld/text.h>

#include "base/memory.h"
#include "base/program/meter.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "cli/commands/stream.h"

typedef struct {
    const cli_args *args;
    cli_code named;
    tld_format format;
    uint64_t seed;
} job;

static tld_status choose_message(tld_elem *message, const job *j, size_t index, tld_error *err)
{
    const tld_code *code = j->named.code;
    if (j->named.text) {
        tld_room room = {message, NULL, tld_code_dimension(code), tld_code_field(code), "message"};
        TLD_TRY(tld_parse_elements(&room, j->named.text, &(int){j->named.base}, NULL, err));
        return j->named.cyclic.n ? tld_study_systematic(message, j->named.study, message, err)
                                 : TLD_OK;
    }
    if (cli_value(j->args, "poly"))
        return tld_message_parse(message, code, cli_value(j->args, "poly"), j->named.spec.reduce,
                                 err);
    return tld_random_message(message, code, j->seed + index, err);
}

static tld_status encode_one(FILE *out, const cli_item *item, void *context, tld_error *err)
{
    const job *j = context;
    size_t k = tld_code_dimension(j->named.code), n = tld_code_length(j->named.code);
    tld_elem *message = tld_allocate(k + n, sizeof *message);
    tld_status status =
        message ? choose_message(message, j, item->index, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = tld_encode(message + k, j->named.code, message, err);
    if (item->number == 0)
        program_meter_clear();
    if (status == TLD_OK && j->format == TLD_AS_TABLE)
        tld_print_word(out, message + k, n);
    else if (status == TLD_OK)
        cli_print_item(out, item,
                       json_pack("{so so}", "coefficients", tld_json_elements(message, k),
                                 "codeword", tld_json_elements(message + k, n)),
                       j->format);
    free(message);
    return status;
}

static tld_status encode(job *j, tld_error *err)
{
    const cli_args *args = j->args;
    const char *file = cli_value(args, "message");
    int64_t count = 0;
    TLD_TRY(cli_format_option(&j->format, args, err));
    TLD_TRY(cli_integer(&count, args, "count", 1, INT64_MAX, err));
    if (count && (file || cli_value(args, "poly")))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--count makes random messages, so it cannot go with --message or --poly");
    if ((file != NULL) + (cli_value(args, "poly") != NULL) + (cli_value(args, "seed") || count) !=
        1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "encode needs one of --message, --poly and --seed");
    TLD_TRY(cli_seed_option(&j->seed, args, err));
    TLD_TRY(cli_code_option(&j->named, args, file, err));
    cli_stream stream = {.count = (size_t)count,
                         .code = j->named.code,
                         .threads = tld_default_threads(),
                         .format = j->format,
                         .header = j->format == TLD_AS_CSV ? "coefficients,codeword\n" : NULL,
                         .work = encode_one,
                         .context = j};
    return count ? cli_stream_run(&stream, err) : encode_one(stdout, &(cli_item){0}, j, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {.args = args};
    tld_status status = encode(&j, err);
    cli_code_clear(&j.named);
    return status;
}

static const cli_option options[] = {
    {"message", "FILE",
     "the k coefficients, in the order of the monomials; with --cyclic, the k symbols of highest "
     "degree"},
    {"poly", "TEXT", "a polynomial, such as \"(a + 1)*x1*x2 + 1\""},
    {"seed", "N", "a random message"},
    {"count", "N", "N random messages, one a line, with the seeds from --seed on"},
    {0},
};

const cli_command cli_command_encode = {
    .name = "encode",
    .summary = "Evaluate a message on the points of the code",
    .example = "toricld encode --q 8 --polytope simplex:2,1 --poly \"a*x1 + x2 + 1\"",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
