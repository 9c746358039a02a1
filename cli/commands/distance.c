#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include <toricld/distance.h>
#include <toricld/references.h>

#include "base/clock.h"
#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/algebra.h"

/* A longer codeword would swamp the table for people. */
#define SHOWN_LENGTH 100

static volatile sig_atomic_t interrupted;

static void interrupt(int number)
{
    interrupted = 1;
    signal(number, SIG_DFL);
}

typedef struct {
    size_t lower, upper;
    double start, shown;
    bool terminal;
} display;

/* A line for each change of the bounds, and on a terminal the progress between. */
static void show(void *context, size_t lower, size_t upper, double fraction)
{
    display *d = context;
    double elapsed = tld_now() - d->start;
    bool changed = lower != d->lower || upper != d->upper;
    if (changed)
        fprintf(stderr, "%s%zu <= d <= %zu\n", d->terminal ? "\r\033[K" : "", lower, upper);
    else if (d->terminal && elapsed > d->shown + 0.25 && fraction > 0)
        fprintf(stderr, "\rabout %.3g s more to prove %zu; Ctrl-C stops\033[K",
                elapsed * (1 - fraction) / fraction, upper);
    else
        return;
    *d = (display){lower, upper, d->start, elapsed, d->terminal};
}

static json_t *interval(const tld_setting *setting, const fmpz_t lower, const fmpz_t upper)
{
    return json_pack("{so so so so sb}", "n", cli_json_integer(tld_setting_domain(setting)->n), "k",
                     cli_json_integer(tld_setting_k(setting)), "lower", cli_json_integer(lower),
                     "upper", cli_json_integer(upper), "exact", fmpz_equal(lower, upper));
}

/* Too long to list: the bounds from the polytope alone, and the product that meets the upper. */
static tld_status without_points(const cli_code *code, cli_format format, tld_error *err)
{
    const tld_setting *setting = cli_setting(code);
    json_t *polynomial = NULL;
    fmpz_t lower, upper;
    TLD_TRY(cli_json_product(&polynomial, setting, &code->spec, err));
    fmpz_init(lower);
    fmpz_init(upper);
    tld_distance_bound(lower, setting);
    tld_distance_upper_bound(upper, setting);
    json_t *result = interval(setting, lower, upper);
    json_object_update_new(result, json_pack("{so sn}", "polynomial", polynomial, "codeword"));
    fmpz_clear(lower);
    fmpz_clear(upper);
    return cli_finish(TLD_OK, result, format);
}

static tld_status search(const tld_code *code, tld_distance_options *options, cli_format format,
                         tld_error *err)
{
    display d = {.start = tld_now(), .terminal = isatty(STDERR_FILENO)};
    tld_distance found;
    options->report = show;
    options->context = &d;
    options->interrupt = &interrupted;
    signal(SIGINT, interrupt);
    TLD_TRY(tld_minimum_distance(&found, code, options, err));
    fputs(d.terminal && d.upper ? "\r\033[K" : "", stderr);

    size_t n = tld_code_length(code);
    tld_elem *word = cli_allocate(n * sizeof *word);
    tld_status status = tld_encode(word, code, found.message, err);
    json_t *result =
        interval(tld_code_setting(code), &(fmpz){(fmpz)found.lower}, &(fmpz){(fmpz)found.upper});
    json_object_set_new(result, "polynomial", cli_json_polynomial(found.message, code));
    if (format == CLI_JSON || format == CLI_CSV || n <= SHOWN_LENGTH)
        json_object_set_new(result, "codeword", cli_json_elements(word, n));
    free(word);
    free(found.message);
    return cli_finish(status, result, format);
}

static tld_status distance(cli_code *code, const cli_args *args, tld_error *err)
{
    cli_format format;
    tld_solve_options solve;
    fmpq_t budget;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_solve_option(&solve, args, err));
    fmpq_init(budget);
    fmpq_set_si(budget, 600, 1);
    tld_status status = cli_rational(budget, args, "budget", err);
    /* To the library, 0 would be no limit. */
    tld_distance_options options = {.threads = solve.threads, .seconds = fmpq_get_d(budget) + 1e-9};
    fmpq_clear(budget);
    TLD_TRY(status);
    TLD_TRY(cli_setting_option(code, args, err));
    if (fmpz_cmp_ui(tld_setting_domain(cli_setting(code))->n, TLD_MAX_LENGTH) > 0)
        return without_points(code, format, err);
    TLD_TRY(cli_code_build(code, err));
    cli_show_notices();
    return search(code->code, &options, format, err);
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
