#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/program/meter.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "cli/commands/stream.h"

typedef struct {
    cli_code named;
    tld_format format;
    int64_t errors;
    uint64_t seed;
    tld_channel channel;
    tld_plan plan; /* that the worst channel aims at */
    tld_aim *aim;
} job;

static tld_status add_errors(tld_elem *word, const cli_item *item, const job *j, tld_error *err)
{
    const tld_code *code = j->named.code;
    uint64_t seed = j->seed + item->index;
    tld_room room = {word, NULL, tld_code_length(code), tld_code_field(code), "word"};
    if (item->word.values)
        memcpy(word, item->word.values, room.count * sizeof *word);
    else
        TLD_TRY(tld_parse_elements(&room, j->named.text, &(int){j->named.base}, NULL, err));
    return j->channel == TLD_CHANNEL_WORST
               ? tld_corrupt_aimed(word, j->aim, j->errors, seed, err)
               : tld_corrupt(word, code, j->channel, j->errors, seed, err);
}

static tld_status corrupt_one(FILE *out, const cli_item *item, void *context, tld_error *err)
{
    const job *j = context;
    size_t n = tld_code_length(j->named.code);
    tld_elem *word = tld_allocate(n, sizeof *word);
    tld_status status = word ? add_errors(word, item, j, err) : TLD_FAIL_MEMORY(err);
    if (item->number == 0)
        program_meter_clear();
    if (status == TLD_OK && j->format == TLD_AS_TABLE)
        tld_print_word(out, word, n);
    else if (status == TLD_OK)
        cli_print_item(out, item, json_pack("{so}", "word", tld_json_elements(word, n)), j->format);
    free(word);
    return status;
}

static tld_status aim(job *j, const cli_args *args, tld_error *err)
{
    int64_t r = 1;
    TLD_TRY(cli_integer(&r, args, "r", 1, TLD_MAX_R, err));
    tld_decode_request request = {.method = cli_value(args, "method"), .r = (int)r};
    TLD_TRY(cli_plan_option(&j->plan, args, j->named.study, request, err));
    return tld_aim_new(&j->aim, j->named.code, &j->plan, err);
}

static tld_status corrupt(job *j, const cli_args *args, tld_error *err)
{
    const char *count, *name = cli_value(args, "channel");
    bool batch = cli_value(args, "batch");
    TLD_TRY(cli_format_option(&j->format, args, err));
    TLD_TRY(cli_require(&count, args, "errors", err));
    TLD_TRY(cli_seed_option(&j->seed, args, err));
    TLD_TRY(tld_channel_parse(&j->channel, name ? name : "random", err));
    TLD_TRY(cli_code_option(&j->named, args, batch ? NULL : args->operands[0], err));
    size_t n = tld_code_length(j->named.code);
    TLD_TRY(tld_parse_integer(&j->errors, count, 0, (int64_t)n, "--errors", err));
    TLD_TRY(j->channel == TLD_CHANNEL_WORST ? aim(j, args, err) : TLD_OK);
    cli_stream stream = {.path = args->operands[0],
                         .code = j->named.code,
                         .base = j->named.base,
                         .threads = tld_default_threads(),
                         .format = j->format,
                         .header = j->format == TLD_AS_CSV ? "word\n" : NULL,
                         .work = corrupt_one,
                         .context = j};
    return batch ? cli_stream_run(&stream, err) : corrupt_one(stdout, &(cli_item){0}, j, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {0};
    tld_plan_init(&j.plan);
    tld_status status = corrupt(&j, args, err);
    tld_aim_free(j.aim);
    tld_plan_clear(&j.plan);
    cli_code_clear(&j.named);
    return status;
}

static const cli_option options[] = {
    {"errors", "E", "the number of positions to change"},
    {"channel", "C", "random (the default), lines, corner, curve, two-codewords or worst"},
    {"method", "M",
     "the method that the worst channel aims at; the default is " TLD_DEFAULT_METHOD},
    {"r", "R", "likewise the multiplicity; the default is 1"},
    {"lambda", "L", "likewise the dilation, in place of the method's own"},
    {"seed", "N", "the seed of the errors; the default is 1"},
    {"batch", NULL, "WORD has one word a line; the seed goes up by one for each"},
    {0},
};

const cli_command cli_command_corrupt = {
    .name = "corrupt",
    .summary = "Add errors to a word, from a file or - for standard input",
    .operands = {"WORD"},
    .example = "toricld corrupt --q 8 --polytope simplex:2,1 --errors 20 --channel lines word.txt",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
