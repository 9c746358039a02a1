#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/output.h"

static void add_fibres(json_t *rows, const char *name, const tld_index_set *set)
{
    for (const tld_fibre *f = set->fibres; f < set->fibres + set->count; f++) {
        json_t *row = json_pack("{ss sI sI}", "set", name, "k", (json_int_t)f->power, "length",
                                (json_int_t)f->length);
        for (int j = 0; j < set->m; j++)
            json_object_set_new(row, (char[]){'i', (char)('1' + j), '\0'},
                                json_integer(f->exponent[j]));
        json_array_append_new(rows, row);
    }
}

static tld_status add_method(json_t *rows, tld_study *study, const char *method, int r,
                             const cli_args *args, tld_error *err)
{
    tld_plan plan;
    tld_index_set set;
    tld_plan_init(&plan);
    tld_index_set_init(&set, 0);
    tld_status status =
        cli_plan_option(&plan, args, study, (tld_decode_request){.method = method, .r = r}, err);
    if (status == TLD_OK)
        status = tld_plan_index_set(&set, &plan, tld_study_setting(study), err);
    if (status == TLD_OK)
        add_fibres(rows, method, &set);
    tld_index_set_clear(&set);
    tld_plan_clear(&plan);
    return status;
}

/* The vertices of P come first, as the set "polytope", so that a figure can draw it. */
static void add_vertices(json_t *rows, const tld_points *vertices)
{
    for (size_t i = 0; i < vertices->count; i++) {
        tld_fibre vertex = {.length = 1};
        for (int j = 0; j < vertices->m; j++)
            vertex.exponent[j] = vertices->coords[i * vertices->m + j];
        add_fibres(rows, "polytope",
                   &(tld_index_set){.m = vertices->m, .count = 1, .fibres = &vertex});
    }
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    cli_names methods;
    int64_t r = 1;
    cli_code code = {0};
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_integer(&r, args, "r", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(&methods, args, "method",
                          cli_value(args, "lambda") ? "fine" : "pyramid,largest", err));
    json_t *rows = json_array();
    tld_status status = cli_study_option(&code, args, err);
    if (status == TLD_OK)
        add_vertices(rows,
                     tld_polytope_vertices(tld_setting_placed(tld_study_setting(code.study))));
    for (size_t i = 0; status == TLD_OK && i < methods.count; i++)
        status = add_method(rows, code.study, methods.names[i], (int)r, args, err);
    cli_code_clear(&code);
    return cli_finish(status, json_pack("{so}", "rows", rows), format);
}

static const cli_option options[] = {
    {"method", "LIST", "the methods; the default is pyramid,largest"},
    {"r", "R", "the multiplicity; the default is 1"},
    {"lambda", "L", "the dilation, in place of the method's own"},
    {0},
};

const cli_command cli_command_layers = {
    .name = "layers",
    .summary = "List the index set of a method",
    .details = "A row stands for the monomials X1^e X^i Y^k with 0 <= e < length. The vertices of "
               "P come first.",
    .example = "toricld layers --q 8 --polytope simplex:2,1",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
