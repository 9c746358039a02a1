#include <toricld/setting.h>
#include <toricld/zeros.h>

#include "cli/args/options.h"
#include "formats/write/output.h"

static tld_status run(const cli_args *args, tld_error *err)
{
    static const char *const names[] = {"footprint", "schwartz_zippel", "closed_form", "recursive"};
    tld_format format;
    tld_integers sides, monomial;
    int64_t r = 1;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_integer_list(&sides, args, "sides", NULL, 1, TLD_MAX_Q, err));
    TLD_TRY(cli_integer_list(&monomial, args, "monomial", NULL, 0, INT64_MAX, err));
    TLD_TRY(cli_integer(&r, args, "r", 1, TLD_MAX_R, err));
    if (sides.count != monomial.count)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--sides has %zu values, but --monomial has %zu",
                        sides.count, monomial.count);
    json_t *result = json_object();
    fmpz_t zeros;
    fmpz_init(zeros);
    tld_status status = TLD_OK;
    for (tld_zero_bound bound = 0; status == TLD_OK && bound <= TLD_ZEROS_RECURSIVE; bound++) {
        status =
            tld_zeros(zeros, bound, (int)sides.count, sides.values, monomial.values, (int)r, err);
        json_object_set_new(result, names[bound], tld_json_natural(zeros));
    }
    fmpz_clear(zeros);
    return cli_finish(status, result, format);
}

static const cli_option options[] = {
    {"sides", "S1,S2", "the sides of the box"},
    {"monomial", "I1,I2", "the leading exponent, in the lexicographic order with X1 largest"},
    {"r", "R", "count zeros of at least this multiplicity; the default is 1"},
    {0},
};

const cli_command cli_command_zeros = {
    .name = "zeros",
    .summary = "Bound the zeros in a box of a polynomial with a given leading monomial",
    .example = "toricld zeros --sides 31,31 --monomial 12,20 --r 2",
    .options = {options, cli_format_options},
    .run = run,
};
