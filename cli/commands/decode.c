#include <stdlib.h>

#include <toricld/text.h>

#include "base/memory.h"
#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/meter.h"
#include "cli/write/rows.h"

#define LONG_SECONDS 1

typedef struct {
    const cli_args *args;
    tld_solve_options solve;
    cli_code named;
    tld_elem *word;
    bool *erased;
    fmpq lambda;
    tld_decoding *decoding;
    tld_list list;
} job;

static tld_status read_word(job *j, tld_error *err)
{
    size_t n = tld_code_length(j->named.code);
    j->word = tld_allocate(n, sizeof *j->word);
    j->erased = tld_allocate(n, sizeof *j->erased);
    if (!j->word || !j->erased)
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(cli_parse_elements(j->word, j->erased, n, j->named.text, tld_code_field(j->named.code),
                               "word", err));
    free(j->named.text);
    j->named.text = NULL;
    return TLD_OK;
}

static tld_status plan(job *j, tld_error *err)
{
    int64_t left = 0, errors, t, r = 0;
    for (size_t i = 0; i < tld_code_length(j->named.code); i++)
        left += !j->erased[i];
    TLD_TRY(cli_integer(&t, j->args, "t", 0, left, err));
    TLD_TRY(cli_integer(&errors, j->args, "errors", 0, left, err));
    TLD_TRY(cli_integer(&r, j->args, "r", 1, TLD_MAX_R, err));
    tld_decode_request request = {.size = sizeof request,
                                  .method = cli_value(j->args, "method"),
                                  .r = (int)r,
                                  .errors = cli_value(j->args, "errors") ? &errors : NULL,
                                  .t = cli_value(j->args, "t") ? &t : NULL,
                                  .solve = &j->solve};
    TLD_TRY(cli_lambda_option(&request.lambda, &j->lambda, j->args, err));
    return tld_decoding_new(&j->decoding, j->named.study, j->erased, &request, err);
}

static tld_status add_entry(json_t *list, const tld_code *code, const tld_entry *entry,
                            cli_format format, tld_error *err)
{
    char *polynomial;
    TLD_TRY(tld_message_text(&polynomial, code, entry->message, err));
    json_t *row =
        json_pack("{sI ss so}", "distance", (json_int_t)entry->distance, "polynomial", polynomial,
                  "coefficients", cli_json_elements(entry->message, tld_code_dimension(code)));
    free(polynomial);
    if (format == CLI_JSON || format == CLI_CSV)
        json_object_set_new(row, "codeword",
                            cli_json_elements(entry->codeword, tld_code_length(code)));
    json_array_append_new(list, row);
    return TLD_OK;
}

/* A word in another convention looks like noise, and its list is empty. */
static tld_status print_conventions(const cli_code *code, tld_error *err)
{
    const tld_field *field = tld_code_field(code->code);
    char *modulus;
    TLD_TRY(tld_modulus_text(&modulus, field, err));
    if (code->points)
        fputs("\nThe list is empty. The word was read in the order of --points", stdout);
    else
        printf("\nThe list is empty. The word was read with --order %s",
               tld_order_name(code->spec.order));
    if (tld_field_degree(field) > 1)
        printf(" and --modulus '%s'", modulus);
    puts(".\nA word from another system may need others, such as --order gap for GUAVA.");
    free(modulus);
    return TLD_OK;
}

static tld_status report(const job *j, cli_format format, tld_error *err)
{
    const tld_decoding_summary *about = tld_decoding_about(j->decoding);
    json_t *bounds = cli_record_write(json_object(), about->bounds, cli_bounds_columns);
    json_t *list = json_array(), *result = json_object();
    static const char *const shown[] = {"method", "r", "lambda", "image", "unknowns", "equations"};
    for (size_t i = 0; i < sizeof shown / sizeof shown[0]; i++)
        json_object_set(result, shown[i], json_object_get(bounds, shown[i]));
    json_decref(bounds);
    json_object_set_new(result, "erasures", json_integer((json_int_t)about->erasures));
    json_object_set_new(result, "radius", json_integer((json_int_t)about->radius));
    json_object_set_new(result, "complete", json_boolean(j->list.complete));
    if (format == CLI_JSON) {
        json_object_set_new(result, "work", json_real(about->cost.work));
        json_object_set_new(result, "mebibytes", json_real(about->cost.bytes / (1 << 20)));
    }
    json_object_set_new(result, "list", list);
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < j->list.count; i++)
        status = add_entry(list, j->named.code, &j->list.entries[i], format, err);
    TLD_TRY(cli_finish(status, result, format));
    return format == CLI_TABLE && j->list.count == 0 ? print_conventions(&j->named, err) : TLD_OK;
}

static void announce(const tld_decoding_summary *about)
{
    if (about->cost.work <= LONG_SECONDS)
        return;
    cli_show_notices();
    fprintf(stderr, "Decoding to radius %zu by %s", about->radius, about->bounds->method);
    if (!tld_method_about(about->plan->method)->any_radius)
        fprintf(stderr, " at r = %d", about->plan->r);
    fprintf(stderr, ", which should take about %.0f s on one core\n", about->cost.work);
}

static tld_status decode(job *j, tld_error *err)
{
    cli_format format;
    cli_meter meter;
    TLD_TRY(cli_format_option(&format, j->args, err));
    TLD_TRY(cli_solve_option(&j->solve, j->args, err));
    TLD_TRY(cli_code_option(&j->named, j->args, j->args->operands[0], err));
    TLD_TRY(read_word(j, err));
    TLD_TRY(plan(j, err));
    announce(tld_decoding_about(j->decoding));
    j->solve.progress = cli_meter_start(&meter, "decode");
    tld_status status = tld_decoding_run(&j->list, j->decoding, j->word, &j->solve, err);
    cli_meter_stop(&meter);
    return status == TLD_OK ? report(j, format, err) : status;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {.args = args, .lambda = {0, 1}};
    tld_status status = decode(&j, err);
    tld_list_clear(&j.list);
    tld_decoding_free(j.decoding);
    fmpq_clear(&j.lambda);
    cli_code_clear(&j.named);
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
