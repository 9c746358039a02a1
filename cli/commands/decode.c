#include <inttypes.h>
#include <stdlib.h>

#include "base/memory.h"
#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/algebra.h"
#include "cli/write/meter.h"
#include "cli/write/rows.h"

#define LONG_CODE 500000
#define LONG_SECONDS 1

typedef struct {
    const cli_args *args;
    tld_solve_options solve;
    cli_code whole, punctured; /* the second is empty if nothing is erased */
    tld_elem *word;            /* on the points that are left */
    bool *erased;
    size_t erasures;
    tld_plan plan;
    tld_cost cost;
    int64_t radius; /* -1 until it is known */
    tld_decoder *decoder;
    tld_list list;
} job;

static cli_code *code_left(job *j)
{
    return j->punctured.code ? &j->punctured : &j->whole;
}

static tld_status read_word(job *j, tld_error *err)
{
    size_t n = tld_code_length(j->whole.code), kept = 0;
    j->word = tld_allocate(n, sizeof *j->word);
    j->erased = tld_allocate(n, sizeof *j->erased);
    if (!j->word || !j->erased)
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(cli_parse_elements(j->word, j->erased, n, j->whole.text, tld_code_field(j->whole.code),
                               "word", err));
    free(j->whole.text);
    j->whole.text = NULL;
    for (size_t i = 0; i < n; i++)
        if (!j->erased[i])
            j->word[kept++] = j->word[i];
    j->erasures = n - kept;
    return TLD_OK;
}

static tld_status requested_radius(job *j, tld_error *err)
{
    int64_t n = (int64_t)(tld_code_length(j->whole.code) - j->erasures), t = n + 1;
    if (cli_value(j->args, "errors") && cli_value(j->args, "t"))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "give --errors or --t, not both");
    TLD_TRY(cli_integer(&t, j->args, "t", 0, n, err));
    j->radius = n - t;
    return cli_integer(&j->radius, j->args, "errors", 0, n, err);
}

static tld_status explain_shortfall(const job *j, tld_error *err)
{
    char furthest[96] = "none that interpolates guarantees any radius";
    if (j->plan.guaranteed)
        snprintf(furthest, sizeof furthest, "the furthest found is %ld, by --method %s --r %d",
                 fmpz_get_si(j->plan.radius), tld_method_name(j->plan.method), j->plan.r);
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "no method guarantees %" PRId64
                    " errors within the limits on time and memory (%s); "
                    "to try without a guarantee, add --method pyramid --r 2",
                    j->radius, furthest);
}

static tld_status choose_plan(job *j, const tld_setting *setting, tld_error *err)
{
    const char *method = cli_value(j->args, "method");
    bool has_lambda = cli_value(j->args, "lambda");
    TLD_TRY(requested_radius(j, err));
    if (j->radius >= 0 && !method && !has_lambda && !cli_value(j->args, "r")) {
        const fmpz errors = j->radius;
        bool found;
        TLD_TRY(tld_plan_fastest(&j->plan, &found, setting, &errors, &j->solve, err));
        return found ? TLD_OK : explain_shortfall(j, err);
    }
    int64_t r = 1;
    TLD_TRY(cli_integer(&r, j->args, "r", 1, TLD_MAX_R, err));
    method = method ? method : has_lambda ? "layered" : "best";
    TLD_TRY(cli_plan_option(&j->plan, j->args, setting, method, (int)r, err));
    if (tld_method_about(j->plan.method)->any_radius)
        TLD_TRY(j->radius >= 0 ? tld_plan_set_radius(&j->plan, setting, &(fmpz){j->radius}, err)
                               : cli_aim_at_johnson(&j->plan, code_left(j), err));
    if (j->radius < 0 && !j->plan.guaranteed)
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "%s guarantees no radius at r = %d (%s); give --errors to try without a guarantee",
            method, j->plan.r, j->plan.note);
    j->radius = j->radius < 0 ? fmpz_get_si(j->plan.radius) : j->radius;
    return TLD_OK;
}

static tld_status plan_within_memory(job *j, const tld_setting *setting, tld_error *err)
{
    TLD_TRY(choose_plan(j, setting, err));
    TLD_TRY(tld_plan_cost(&j->cost, &j->plan, setting, &j->solve, err));
    return tld_memory_check(j->cost.bytes, j->solve.memory_limit,
                            j->plan.exists ? "the linear system" : "the search", err);
}

/* The outline of the points that are left takes seconds to find in a long code. If most are left,
 * the box around them all tells at once whether the system is too large. */
static tld_status check_before_puncturing(job *j, tld_error *err)
{
    const tld_setting *whole = tld_code_setting(j->whole.code);
    size_t left = tld_code_length(j->whole.code) - j->erasures;
    if (left < LONG_CODE || left < j->erasures)
        return TLD_OK;
    tld_domain outline = *tld_setting_domain(whole);
    tld_setting *setting = NULL;
    *outline.n = (fmpz)left;
    for (int i = 0; i < outline.m; i++)
        outline.inner[i] = 1;
    const tld_points *monomials = tld_setting_monomials(whole);
    tld_status status = monomials
                            ? tld_setting_of_monomials(&setting, monomials, &outline, err)
                            : tld_setting_new(&setting, tld_setting_polytope(whole), &outline, err);
    if (status == TLD_OK)
        status = plan_within_memory(j, setting, err);
    tld_setting_free(setting);
    return status == TLD_ERROR_LIMIT ? status : TLD_OK;
}

static tld_status puncture(job *j, tld_error *err)
{
    if (j->erasures == 0)
        return TLD_OK;
    TLD_TRY(check_before_puncturing(j, err));
    tld_status status = tld_code_puncture(&j->punctured.code, j->whole.code, j->erased, err);
    return status == TLD_OK
               ? TLD_OK
               : TLD_FAIL(err, status, "after %zu erasures, %s", j->erasures, err->message);
}

/* The codeword is given in full, erased positions included. */
static tld_status add_entry(json_t *list, const job *j, const tld_entry *entry, cli_format format,
                            tld_error *err)
{
    TLD_TRY(tld_encode(j->word, j->whole.code, entry->message, err));
    json_t *row = json_pack("{sI so}", "distance", (json_int_t)entry->distance, "polynomial",
                            cli_json_polynomial(entry->message, j->whole.code));
    json_object_set_new(row, "coefficients",
                        cli_json_elements(entry->message, tld_code_dimension(j->whole.code)));
    if (format == CLI_JSON || format == CLI_CSV)
        json_object_set_new(row, "codeword",
                            cli_json_elements(j->word, tld_code_length(j->whole.code)));
    json_array_append_new(list, row);
    return TLD_OK;
}

/* A word in another convention looks like noise, and its list is empty. */
static void print_conventions(const cli_code *code)
{
    const tld_field *field = tld_code_field(code->code);
    if (code->points)
        fputs("\nThe list is empty. The word was read in the order of --points", stdout);
    else
        printf("\nThe list is empty. The word was read with --order %s",
               tld_order_name(code->spec.order));
    if (tld_field_degree(field) > 1) {
        fputs(" and --modulus '", stdout);
        cli_print_modulus(stdout, field);
        fputc('\'', stdout);
    }
    puts(".\nA word from another system may need others, such as --order gap for GUAVA.");
}

static tld_status report(const job *j, cli_format format, tld_error *err)
{
    cli_bounds row;
    cli_record_init(&row, cli_bounds_columns);
    cli_bounds_of_plan(&row, &j->plan);
    json_t *plan = cli_record_write(json_object(), &row, cli_bounds_columns);
    cli_record_clear(&row, cli_bounds_columns);
    json_t *list = json_array(), *result = json_object();
    static const char *const shown[] = {"method", "r", "lambda", "image", "unknowns", "equations"};
    for (size_t i = 0; i < sizeof shown / sizeof shown[0]; i++)
        json_object_set(result, shown[i], json_object_get(plan, shown[i]));
    json_decref(plan);
    json_object_set_new(result, "erasures", json_integer((json_int_t)j->erasures));
    json_object_set_new(result, "radius", json_integer(j->radius));
    json_object_set_new(result, "complete", json_boolean(j->list.complete));
    if (format == CLI_JSON) {
        json_object_set_new(result, "work", json_real(j->cost.work));
        json_object_set_new(result, "mebibytes", json_real(j->cost.bytes / (1 << 20)));
    }
    json_object_set_new(result, "list", list);
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < j->list.count; i++)
        status = add_entry(list, j, &j->list.entries[i], format, err);
    TLD_TRY(cli_finish(status, result, format));
    if (format == CLI_TABLE && j->list.count == 0)
        print_conventions(&j->whole);
    return TLD_OK;
}

static void announce(const job *j)
{
    cli_show_notices();
    fprintf(stderr, "Decoding to radius %" PRId64 " by %s", j->radius,
            tld_method_name(j->plan.method));
    if (j->plan.exists)
        fprintf(stderr, " at r = %d", j->plan.r);
    fprintf(stderr, ", which should take about %.0f s on one core\n", j->cost.work);
}

static tld_status decode(job *j, tld_error *err)
{
    cli_format format;
    cli_meter meter;
    TLD_TRY(cli_format_option(&format, j->args, err));
    TLD_TRY(cli_solve_option(&j->solve, j->args, err));
    TLD_TRY(cli_code_option(&j->whole, j->args, j->args->operands[0], err));
    TLD_TRY(read_word(j, err));
    TLD_TRY(puncture(j, err));
    TLD_TRY(plan_within_memory(j, cli_setting(code_left(j)), err));
    if (j->cost.work > LONG_SECONDS)
        announce(j);
    TLD_TRY(tld_decoder_new(&j->decoder, code_left(j)->code, &j->plan, err));
    j->solve.progress = cli_meter_start(&meter, "decode");
    tld_status status = tld_decode(&j->list, j->decoder, j->word, j->radius, &j->solve, err);
    cli_meter_stop(&meter);
    return status == TLD_OK ? report(j, format, err) : status;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {.args = args};
    tld_plan_init(&j.plan);
    tld_status status = decode(&j, err);
    tld_list_clear(&j.list);
    tld_decoder_free(j.decoder);
    tld_plan_clear(&j.plan);
    cli_code_clear(&j.punctured);
    cli_code_clear(&j.whole);
    free(j.erased);
    free(j.word);
    return status;
}

static const cli_option options[] = {
    {"method", "M", "one of" TLD_METHOD_NAMES "; the default is best"},
    {"r", "R", "the multiplicity; the default is 1"},
    {"lambda", "L", "the dilation, in place of the method's own; alone it implies layered"},
    {"errors", "E", "the radius; alone it picks the quickest method and r that guarantee it"},
    {"t", "T", "the agreement: the same as --errors n-T"},
    {0},
};

const cli_command cli_command_decode = {
    .name = "decode",
    .summary = "List the codewords near a word, from a file or - for standard input",
    .operands = {"WORD"},
    .example = "toricld decode --q 32 --polytope simplex:2,2 --errors 508 word.txt",
    .options = {cli_polytope_options, cli_code_options, options, cli_solve_options,
                cli_format_options},
    .run = run,
};
