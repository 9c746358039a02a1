#include <signal.h>

#include "base/program/meter.h"
#include "base/program/notice.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/output.h"

static volatile sig_atomic_t interrupted;

static void interrupt(int number)
{
    interrupted = 1;
    signal(number, SIG_DFL);
}

static json_t *describe(const tld_bracket *b, const tld_setting *setting, tld_format format)
{
    const fmpz *n = tld_setting_domain(setting)->n;
    json_t *result =
        json_pack("{so so so so sb so}", "n", tld_json_integer(n), "k",
                  tld_json_integer(tld_setting_k(setting)), "lower", tld_json_integer(b->lower),
                  "upper", tld_json_integer(b->upper), "exact", fmpz_equal(b->lower, b->upper),
                  "polynomial", tld_json_polynomial(b->polynomial, format));
    json_object_set_new(result, "codeword",
                        tld_json_word(b->codeword, b->codeword ? fmpz_get_ui(n) : 0, format));
    return result;
}

static tld_status search(tld_study *study, tld_distance_options options, tld_format format,
                         tld_error *err)
{
    tld_bracket *bracket;
    program_meter_show_news();
    options.interrupt = &interrupted;
    signal(SIGINT, interrupt);
    program_meter_label("Ctrl-C stops");
    TLD_TRY(tld_study_distance(&bracket, study, &options, err));

    json_t *result = describe(bracket, tld_study_setting(study), format);
    tld_bracket_free(bracket);
    return cli_finish(TLD_OK, result, format);
}

static tld_status distance(cli_code *code, const cli_args *args, tld_error *err)
{
    tld_format format;
    tld_solve_options solve;
    double budget = 600;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_solve_option(&solve, args, err));
    TLD_TRY(cli_real_option(&budget, args, "budget", err));
    /* To the library, 0 would be no limit. */
    tld_distance_options options = {.threads = solve.threads, .seconds = budget + 1e-9};
    TLD_TRY(cli_study_option(code, args, err));
    program_show_notices();
    return search(code->study, options, format, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_code code = {0};
    tld_status status = distance(&code, args, err);
    cli_code_clear(&code);
    return status;
}

static const cli_option options[] = {
    {"budget", "SECONDS", "then stop and give the interval that is proved; the default is 600"},
    {"threads", "N", "the default is one for each core"},
    {0},
};

const cli_command cli_command_distance = {
    .name = "distance",
    .summary = "Find the minimum distance, and a codeword of that weight",
    .details = "Ctrl-C ends the search as the budget does.",
    .example = "toricld distance --q 8 --polytope \"0,0;4,1;1,4\"",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
