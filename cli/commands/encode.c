#include <stdlib.h>

#include "base/memory.h"
#include "cli/args/options.h"
#include "cli/read/read.h"
#include "cli/write/output.h"

static tld_status choose_message(tld_elem *message, const tld_code *code, const cli_args *args,
                                 tld_error *err)
{
    const char *file = cli_value(args, "message"), *poly = cli_value(args, "poly");
    if ((file != NULL) + (poly != NULL) + (cli_value(args, "seed") != NULL) != 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "encode needs one of --message, --poly and --seed");
    if (file)
        return cli_read_elements(message, NULL, tld_code_dimension(code), file,
                                 tld_code_field(code), "message", err);
    if (poly)
        return cli_read_polynomial(message, poly, code, err);
    uint64_t seed;
    TLD_TRY(cli_seed_option(&seed, args, err));
    return tld_random_message(message, code, seed, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    tld_code *code;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_code_option(&code, args, err));
    size_t k = tld_code_dimension(code), n = tld_code_length(code);
    tld_elem *message = tld_allocate(k + n, sizeof *message);
    tld_status status = message ? choose_message(message, code, args, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = tld_encode(message + k, code, message, err);
    if (status == TLD_OK && format == CLI_TABLE)
        cli_print_word(stdout, message + k, n);
    else if (status == TLD_OK)
        cli_finish(status,
                   json_pack("{so so}", "coefficients", cli_json_elements(message, k), "codeword",
                             cli_json_elements(message + k, n)),
                   format);
    free(message);
    tld_code_free(code);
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
