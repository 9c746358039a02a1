#include <stdlib.h>

#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/output.h"

static tld_status choose_message(tld_elem *message, const cli_code *named, const cli_args *args,
                                 tld_error *err)
{
    const tld_code *code = named->code;
    uint64_t seed;
    if (named->text)
        return cli_parse_elements(message, NULL, tld_code_dimension(code), named->text,
                                  tld_code_field(code), "message", err);
    if (cli_value(args, "poly"))
        return cli_read_polynomial(message, cli_value(args, "poly"), code, named->spec.reduce, err);
    TLD_TRY(cli_seed_option(&seed, args, err));
    return tld_random_message(message, code, seed, err);
}

static tld_status encode(tld_elem **block, cli_code *named, const cli_args *args, tld_error *err)
{
    cli_format format;
    const char *file = cli_value(args, "message");
    TLD_TRY(cli_format_option(&format, args, err));
    if ((file != NULL) + (cli_value(args, "poly") != NULL) + (cli_value(args, "seed") != NULL) != 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "encode needs one of --message, --poly and --seed");
    TLD_TRY(cli_code_option(named, args, file, err));
    size_t k = tld_code_dimension(named->code), n = tld_code_length(named->code);
    tld_elem *message = *block = cli_allocate((k + n) * sizeof *message);
    TLD_TRY(choose_message(message, named, args, err));
    TLD_TRY(tld_encode(message + k, named->code, message, err));
    if (format != CLI_TABLE)
        return cli_finish(TLD_OK,
                          json_pack("{so so}", "coefficients", cli_json_elements(message, k),
                                    "codeword", cli_json_elements(message + k, n)),
                          format);
    cli_print_word(stdout, message + k, n);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_code code = {0};
    tld_elem *block = NULL;
    tld_status status = encode(&block, &code, args, err);
    free(block);
    cli_code_clear(&code);
    return status;
}

static const cli_option options[] = {
    {"message", "FILE", "the k coefficients, in lexicographic order of the monomials"},
    {"poly", "TEXT", "a polynomial, such as \"(a + 1)*x1*x2 + 1\""},
    {"seed", "N", "a random message"},
    {0},
};

const cli_command cli_command_encode = {
    .name = "encode",
    .summary = "Evaluate a message on the points of the code",
    .example = "toricld encode --q 8 --polytope simplex:2,1 --poly \"a*x1 + x2 + 1\"",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
