#include <inttypes.h>
#include <stdlib.h>

#include "base/memory.h"
#include "cli/args/options.h"
#include "cli/read/read.h"
#include "cli/write/meter.h"
#include "cli/write/rows.h"

#define LONG_CODE 500000

typedef struct {
    const cli_args *args;
    tld_code *code;
    tld_code *punctured; /* NULL if nothing is erased */
    tld_elem *word;      /* on the points that are left */
    bool *erased;
    size_t erasures;
    tld_plan plan;
    int64_t radius; /* -1 until it is known */
    tld_decoder *decoder;
    tld_list list;
} job;

static const tld_code *code_left(const job *j)
{
    return j->punctured ? j->punctured : j->code;
}

static tld_status read_word(job *j, tld_error *err)
{
    size_t n = tld_code_length(j->code), kept = 0;
    j->word = tld_allocate(n, sizeof *j->word);
    j->erased = tld_allocate(n, sizeof *j->erased);
    if (!j->word || !j->erased)
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(cli_read_elements(j->word, j->erased, n, j->args->operands[0], tld_code_field(j->code),
                              "word", err));
    for (size_t i = 0; i < n; i++)
        if (!j->erased[i])
            j->word[kept++] = j->word[i];
    j->erasures = n - kept;
    return TLD_OK;
}

static tld_status requested_radius(job *j, tld_error *err)
{
    int64_t n = (int64_t)(tld_code_length(j->code) - j->erasures), t = n + 1;
    if (cli_value(j->args, "errors") && cli_value(j->args, "t"))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "give --errors or --t, not both");
    TLD_TRY(cli_integer(&t, j->args, "t", 0, n, err));
    j->radius = n - t;
    return cli_integer(&j->radius, j->args, "errors", 0, n, err);
}

static tld_status explain_shortfall(job *j, const tld_setting *setting, tld_error *err)
{
    const fmpz errors = j->radius;
    const tld_method subfield = TLD_METHOD_SUBFIELD;
    char furthest[96] = "none guarantees any radius", other[96] = "";
    if (j->plan.guaranteed)
        snprintf(furthest, sizeof furthest, "the furthest found is %ld, by --method %s --r %d",
                 fmpz_get_si(j->plan.radius), tld_method_name(j->plan.method), j->plan.r);
    bool found;
    TLD_TRY(tld_plan_cheapest(&j->plan, &found, setting, &subfield, &errors, err));
    if (found && !j->plan.note[0])
        snprintf(other, sizeof other, "; --method subfield --r %d does guarantee it", j->plan.r);
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "no method of the paper guarantees %" PRId64 " errors (%s)%s; to try without a "
                    "guarantee, add --method pyramid --r 2",
                    j->radius, furthest, other);
}

static tld_status choose_plan(job *j, const tld_setting *setting, tld_error *err)
{
    const char *method = cli_value(j->args, "method");
    bool has_lambda = cli_value(j->args, "lambda");
    TLD_TRY(requested_radius(j, err));
    if (j->radius >= 0 && !method && !has_lambda && !cli_value(j->args, "r")) {
        const fmpz errors = j->radius;
        bool found;
        TLD_TRY(tld_plan_cheapest(&j->plan, &found, setting, NULL, &errors, err));
        return found ? TLD_OK : explain_shortfall(j, setting, err);
    }
    int64_t r = 1;
    TLD_TRY(cli_integer(&r, j->args, "r", 1, TLD_MAX_R, err));
    method = method ? method : has_lambda ? "layered" : "best";
    TLD_TRY(cli_plan_option(&j->plan, j->args, setting, method, (int)r, err));
    if (j->radius < 0 && !j->plan.guaranteed)
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "%s guarantees no radius at r = %d (%s); give --errors to try without a guarantee",
            method, j->plan.r, j->plan.note);
    j->radius = j->radius < 0 ? fmpz_get_si(j->plan.radius) : j->radius;
    return TLD_OK;
}

static tld_status plan_within_memory(job *j, const tld_setting *setting,
                                     const tld_solve_options *solve, tld_error *err)
{
    tld_cost cost;
    TLD_TRY(choose_plan(j, setting, err));
    TLD_TRY(tld_plan_cost(&cost, &j->plan, setting, solve, err));
    return tld_memory_check(cost.bytes, solve->memory_limit, "the linear system", err);
}

/* The outline of the points that are left takes seconds to find in a long code. If most are left,
 * the box around them all tells at once whether the system is too large. */
static tld_status check_before_puncturing(job *j, const tld_solve_options *solve, tld_error *err)
{
    const tld_setting *whole = tld_code_setting(j->code);
    size_t left = tld_code_length(j->code) - j->erasures;
    if (left < LONG_CODE || left < j->erasures)
        return TLD_OK;
    tld_domain outline = *tld_setting_domain(whole);
    tld_setting *setting = NULL;
    *outline.n = (fmpz)left;
    for (int i = 0; i < outline.m; i++)
        outline.inner[i] = 1;
    tld_status status = tld_setting_new(&setting, tld_setting_polytope(whole), &outline, err);
    if (status == TLD_OK)
        status = plan_within_memory(j, setting, solve, err);
    tld_setting_free(setting);
    return status == TLD_ERROR_LIMIT ? status : TLD_OK;
}

static tld_status puncture(job *j, const tld_solve_options *solve, tld_error *err)
{
    if (j->erasures == 0)
        return TLD_OK;
    TLD_TRY(check_before_puncturing(j, solve, err));
    tld_status status = tld_code_puncture(&j->punctured, j->code, j->erased, err);
    return status == TLD_OK
               ? TLD_OK
               : TLD_FAIL(err, status, "after %zu erasures, %s", j->erasures, err->message);
}

/* The codeword is given in full, erased positions included. */
static tld_status add_entry(json_t *list, const job *j, const tld_entry *entry, cli_format format,
                            tld_error *err)
{
    char *text = NULL;
    size_t length = 0;
    TLD_TRY(tld_encode(j->word, j->code, entry->message, err));
    FILE *memory = open_memstream(&text, &length);
    if (memory)
        cli_print_polynomial(memory, entry->message, j->code);
    if (!memory || fclose(memory) != 0)
        return TLD_FAIL_MEMORY(err);
    json_t *row = json_pack("{sI ss}", "distance", (json_int_t)entry->distance, "polynomial", text);
    json_object_set_new(row, "coefficients",
                        cli_json_elements(entry->message, tld_code_dimension(j->code)));
    if (format == CLI_JSON || format == CLI_CSV)
        json_object_set_new(row, "codeword", cli_json_elements(j->word, tld_code_length(j->code)));
    json_array_append_new(list, row);
    free(text);
    return TLD_OK;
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
    json_object_set_new(result, "list", list);
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < j->list.count; i++)
        status = add_entry(list, j, &j->list.entries[i], format, err);
    return cli_finish(status, result, format);
}

static tld_status decode(job *j, tld_error *err)
{
    cli_format format;
    tld_solve_options solve;
    cli_meter meter;
    TLD_TRY(cli_format_option(&format, j->args, err));
    TLD_TRY(cli_solve_option(&solve, j->args, err));
    TLD_TRY(cli_code_option(&j->code, j->args, err));
    TLD_TRY(read_word(j, err));
    TLD_TRY(puncture(j, &solve, err));
    TLD_TRY(plan_within_memory(j, tld_code_setting(code_left(j)), &solve, err));
    TLD_TRY(tld_decoder_new(&j->decoder, code_left(j), &j->plan, err));
    solve.progress = cli_meter_start(&meter, "decode");
    tld_status status = tld_decode(&j->list, j->decoder, j->word, j->radius, &solve, err);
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
    tld_code_free(j.punctured);
    tld_code_free(j.code);
    free(j.erased);
    free(j.word);
    return status;
}

static const cli_option options[] = {
    {"method", "M", "one of" TLD_METHOD_NAMES "; the default is best"},
    {"r", "R", "the multiplicity; the default is 1"},
    {"lambda", "L", "the dilation, in place of the method's own; alone it implies layered"},
    {"errors", "E", "the radius; alone it picks the cheapest method and r that guarantee it"},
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
