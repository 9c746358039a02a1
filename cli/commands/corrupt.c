#include <stdlib.h>

#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/output.h"

static tld_status corrupt_worst(tld_elem *word, const cli_code *named, size_t errors, uint64_t seed,
                                const cli_args *args, tld_error *err)
{

    int64_t r = 1;
    TLD_TRY(cli_integer(&r, args, "r", 1, TLD_MAX_R, err));
    tld_decode_request request = {.method = cli_value(args, "method"), .r = (int)r};
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status = cli_plan_option(&plan, args, named->study, request, err);
    if (status == TLD_OK)
        status = tld_corrupt_worst(word, named->code, &plan, errors, seed, err);
    tld_plan_clear(&plan);
    return status;
}

static tld_status corrupt(tld_elem **word, cli_code *named, const cli_args *args, tld_error *err)
{
    const char *count, *name = cli_value(args, "channel");
    int64_t errors;
    uint64_t seed;
    tld_channel channel;
    cli_format format;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_require(&count, args, "errors", err));
    TLD_TRY(cli_seed_option(&seed, args, err));
    TLD_TRY(tld_channel_parse(&channel, name ? name : "random", err));
    TLD_TRY(cli_code_option(named, args, args->operands[0], err));
    size_t n = tld_code_length(named->code);
    TLD_TRY(cli_parse_integer(&errors, count, 0, (int64_t)n, "--errors", err));
    *word = cli_allocate(n * sizeof **word);
    TLD_TRY(
        cli_parse_elements(*word, NULL, n, named->text, tld_code_field(named->code), "word", err));
    TLD_TRY(channel == TLD_CHANNEL_WORST
                ? corrupt_worst(*word, named, errors, seed, args, err)
                : tld_corrupt(*word, named->code, channel, errors, seed, err));
    if (format != CLI_TABLE)
        return cli_finish(TLD_OK, json_pack("{so}", "word", cli_json_elements(*word, n)), format);
    cli_print_word(stdout, *word, n);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_code code = {0};
    tld_elem *word = NULL;
    tld_status status = corrupt(&word, &code, args, err);
    free(word);
    cli_code_clear(&code);
    return status;
}

static const cli_option options[] = {
    {"errors", "E", "the number of positions to change"},
    {"channel", "C", "random (the default), lines, corner, curve, two-codewords or worst"},
    {"method", "M", "the method that the worst channel aims at; the default is best"},
    {"r", "R", "likewise the multiplicity; the default is 1"},
    {"lambda", "L", "likewise the dilation, in place of the method's own"},
    {"seed", "N", "the seed of the errors; the default is 1"},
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
