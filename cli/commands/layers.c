#include <string.h>

#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/output.h"

#define DEFAULT_METHODS TLD_PAPER_METHOD "," TLD_PLAIN_METHOD

static void add_fibres(json_t *rows, const char *name, const tld_index_set *set, int m,
                       const tld_coordinates *names)
{
    for (const tld_fibre *f = set->fibres; f < set->fibres + set->count; f++) {
        json_t *row = json_pack("{ss sI sI}", "set", name, "k", (json_int_t)f->power, "length",
                                (json_int_t)f->length);
        for (int j = 0; j < m; j++)
            json_object_set_new(row, (char[]){'i', (char)('1' + j), '\0'},
                                j < set->m ? json_integer(f->exponent[j]) : json_null());
        json_object_set_new(row, "image", tld_json_text(names->image));
        json_object_set_new(row, "translation", tld_json_text(names->translation));
        json_object_set_new(row, "variable_order", tld_json_text(names->variable_order));
        json_array_append_new(rows, row);
    }
}

typedef struct {
    json_t *rows;
    tld_points first; /* the vertices that came with the first method */
} listing;

/* A later method gets a P of its own only if its coordinates make that a different one. */
static tld_status add_vertices(listing *l, const char *method, const tld_points *vertices,
                               const tld_coordinates *names, tld_error *err)
{
    int m = vertices->m;
    char name[64] = "polytope";
    if (l->first.count == 0)
        TLD_TRY(tld_points_copy(&l->first, vertices, err));
    else if (l->first.count == vertices->count &&
             memcmp(l->first.coords, vertices->coords, vertices->count * m * sizeof(int64_t)) == 0)
        return TLD_OK;
    else
        snprintf(name, sizeof name, "polytope of %s", method);
    for (size_t i = 0; i < vertices->count; i++) {
        tld_fibre vertex = {.length = 1};
        memcpy(vertex.exponent, vertices->coords + i * m, m * sizeof(int64_t));
        add_fibres(l->rows, name, &(tld_index_set){.m = m, .count = 1, .fibres = &vertex}, m,
                   names);
    }
    return TLD_OK;
}

static tld_status add_method(listing *l, tld_study *study, const char *method, int r,
                             const cli_args *args, tld_error *err)
{
    const tld_setting *setting = tld_study_setting(study);
    tld_plan plan;
    tld_index_set set;
    tld_points vertices = {0};
    tld_coordinates names;
    tld_plan_init(&plan);
    tld_index_set_init(&set, 0);
    tld_status status =
        cli_plan_option(&plan, args, study, (tld_decode_request){.method = method, .r = r}, err);
    tld_plan_coordinates(&names, &plan);
    if (status == TLD_OK)
        status = tld_plan_index_set(&set, &plan, setting, err);
    if (status == TLD_OK)
        status = tld_plan_vertices(&vertices, &plan, setting, err);
    if (status == TLD_OK)
        status = add_vertices(l, method, &vertices, &names, err);
    if (status == TLD_OK)
        add_fibres(l->rows, method, &set, vertices.m, &names);
    tld_points_clear(&vertices);
    tld_index_set_clear(&set);
    tld_plan_clear(&plan);
    return status;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    tld_format format;
    tld_names methods;
    int64_t r = 1;
    cli_code code = {0};
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_integer(&r, args, "r", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(&methods, args, "method",
                          cli_has_index_set(args)     ? TLD_OWN_METHOD
                          : cli_value(args, "lambda") ? TLD_PLAIN_LAMBDA_METHOD
                                                      : DEFAULT_METHODS,
                          err));
    listing l = {.rows = json_array()};
    tld_status status = cli_study_option(&code, args, err);
    for (size_t i = 0; status == TLD_OK && i < methods.count; i++)
        status = add_method(&l, code.study, methods.names[i], (int)r, args, err);
    tld_points_clear(&l.first);
    cli_code_clear(&code);
    return cli_finish(status, json_pack("{so}", "rows", l.rows), format);
}

static const cli_option options[] = {
    {"method", "LIST", "the methods; the default is " DEFAULT_METHODS},
    {"r", "R", "the multiplicity; the default is 1"},
    {"lambda", "L", "the dilation, in place of the method's own"},
    {0},
};

const cli_command cli_command_layers = {
    .name = "layers",
    .summary = "List the index set of a method",
    .details = "A row stands for the monomials X1^e X^i Y^k with 0 <= e < length. The vertices of "
               "P come first, in the same coordinates.",
    .example = "toricld layers --q 8 --polytope simplex:2,1",
    .options = {cli_polytope_options, cli_code_options, cli_index_options, options,
                cli_format_options},
    .run = run,
};
