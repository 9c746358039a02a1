#include <stdlib.h>

#include "base/memory.h"
#include "cli/args/options.h"
#include "cli/read/read.h"
#include "cli/write/output.h"

static tld_status corrupt(tld_elem *word, const tld_code *code, const cli_args *args,
                          tld_error *err)
{
    const char *count, *name = cli_value(args, "channel");
    size_t n = tld_code_length(code);
    int64_t errors;
    uint64_t seed;
    tld_channel channel;
    TLD_TRY(cli_require(&count, args, "errors", err));
    TLD_TRY(cli_parse_integer(&errors, count, 0, (int64_t)n, "--errors", err));
    TLD_TRY(cli_seed_option(&seed, args, err));
    TLD_TRY(tld_channel_parse(&channel, name ? name : "random", err));
    TLD_TRY(cli_read_elements(word, NULL, n, args->operands[0], tld_code_field(code), "word", err));
    return tld_corrupt(word, code, channel, errors, seed, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    tld_code *code;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_code_option(&code, args, err));
    size_t n = tld_code_length(code);
    tld_elem *word = tld_allocate(n, sizeof *word);
    tld_status status = word ? corrupt(word, code, args, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK && format == CLI_TABLE)
        cli_print_word(stdout, word, n);
    else if (status == TLD_OK)
        cli_finish(status, json_pack("{so}", "word", cli_json_elements(word, n)), format);
    free(word);
    tld_code_free(code);
    return status;
}

static const cli_option options[] = {
    {"errors", "E", "the number of positions to change"},
    {"channel", "C", "random (the default), lines, corner, curve or two-codewords"},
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
