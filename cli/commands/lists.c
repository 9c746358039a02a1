#include <string.h>

#include <toricld/list_sizes.h>

#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/rows.h"

static const tld_record_column columns[] = {
    TLD_COLUMN(tld_list_size_row, size, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(tld_list_size_row, lower, TLD_WHOLE, TLD_REQUIRED),
    TLD_COLUMN(tld_list_size_row, upper, TLD_WHOLE, TLD_REQUIRED),
    TLD_COLUMN(tld_list_size_row, exact, TLD_FLAG, TLD_REQUIRED),
    TLD_COLUMN(tld_list_size_row, upper_source, TLD_TEXT, TLD_REQUIRED),
    {0},
};

static json_t *describe_row(const tld_list_size_row *t, const tld_summary *s, tld_format format)
{
    json_t *row = tld_record_write(json_object(), t, columns);
    if (format == TLD_AS_LATEX && strcmp(s->distance_source, TLD_DISTANCE_GIVEN) == 0)
        json_object_set_new(row, "lower_source", json_string("the given distance"));
    if (format != TLD_AS_JSON && format != TLD_AS_CSV)
        return row;
    json_t *messages = t->word ? json_array() : json_null();
    size_t n = t->word ? fmpz_get_ui(s->n) : 0, k = t->word ? fmpz_get_ui(s->k) : 0;
    for (int64_t i = 0; t->word && i < t->size; i++)
        json_array_append_new(messages, tld_json_elements(t->coefficients + i * k, k));
    json_object_set_new(row, "word", tld_json_word(t->word, n, format));
    json_object_set_new(row, "coefficients", messages);
    return row;
}

static void print(const tld_list_sizes *lists, const tld_summary *summary, tld_format format)
{
    json_t *result = tld_record_write(json_object(), summary, tld_summary_columns),
           *rows = json_array();
    json_object_del(result, "augot_stepanov");
    json_object_set_new(result, "random_radius", tld_json_natural(lists->random_radius));
    json_object_set_new(result, "most_r", json_integer(lists->most_r));
    for (size_t d = 0; d < lists->decoder_count; d++) {
        char name[48];
        snprintf(name, sizeof name, "%s_radius", tld_method_name(lists->decoders[d]));
        json_object_set_new(result, name, tld_json_natural(lists->guarantees + d));
    }
    for (size_t i = 0; i < lists->count; i++)
        json_array_append_new(rows, describe_row(&lists->rows[i], summary, format));
    json_object_set_new(result, "rows", rows);
    cli_finish(TLD_OK, result, format);
    if (format == TLD_AS_TABLE)
        printf(
            "\nThe least radius at which some word has `size` codewords is from lower to upper.\n%s"
            "--format json has the witnesses.\n",
            strcmp(summary->distance_source, TLD_DISTANCE_GIVEN) == 0
                ? "lower and exact rest on the distance that you gave, which is not proved.\n"
                : "");
}

static tld_status lists(cli_code *code, const cli_args *args, tld_error *err)
{
    tld_format format;
    tld_integers sizes = {0}, rs = {0};
    const tld_summary *summary;
    tld_list_sizes *found;
    TLD_TRY(cli_format_option(&format, args, err));
    if (cli_value(args, "size"))
        TLD_TRY(cli_integer_list(&sizes, args, "size", NULL, 2, INT64_MAX, err));
    if (cli_value(args, "r"))
        TLD_TRY(cli_integer_list(&rs, args, "r", NULL, 1, TLD_MAX_R, err));
    tld_list_sizes_request request = {.size = sizeof request,
                                      .sizes = sizes.values,
                                      .size_count = sizes.count,
                                      .rs = rs.values,
                                      .r_count = rs.count};
    TLD_TRY(cli_seconds_option(&request.seconds, args, err));
    TLD_TRY(cli_study_option(code, args, err));
    TLD_TRY(tld_study_summary(&summary, code->study, err));
    TLD_TRY(tld_study_list_sizes(&found, code->study, &request, err));
    print(found, summary, format);
    tld_list_sizes_free(found);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_code code = {0};
    tld_status status = lists(&code, args, err);
    cli_code_clear(&code);
    return status;
}

static const cli_option options[] = {
    {"size", "LIST", "the sizes; the default is 2..6, and then powers of two up to the distance"},
    {"budget", "SECONDS", "of counted steps for the search; the default is 3"},
    {"r", "LIST", "the multiplicities for the decoders' guarantees; the default is 1..4"},
    {0},
};

const cli_command cli_command_lists = {
    .name = "lists",
    .summary = "Bound the least radius at which a word has so many codewords",
    .example = "toricld lists --q 16 --polytope simplex:2,2 --size 2..6",
    .options = {cli_polytope_options, cli_code_options, cli_distance_options, options,
                cli_format_options},
    .run = run,
};
