#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/rows.h"

typedef struct {
    const tld_setting *setting;
    json_t *rows;
    const char *method;
    int r;
    size_t most;
} listing;

static void add_row(const listing *l, json_t *lambda, json_t *t_min, json_t *radius,
                    bool guaranteed, json_t *note)
{
    json_t *t_max =
        json_is_null(t_min) ? json_null() : cli_json_integer(tld_setting_domain(l->setting)->n);
    json_t *row = json_pack("{ss si so so so so sb so}", "method", l->method, "r", l->r, "lambda",
                            lambda, "t_min", t_min, "t_max", t_max, "radius", radius, "guaranteed",
                            guaranteed, "note", note);
    json_array_append_new(l->rows, row);
}

static tld_status add_range(void *context, const tld_range *range, tld_error *err)
{
    (void)err;
    fmpz_t radius;
    fmpz_init(radius);
    fmpz_sub(radius, range->t_max, range->t_min);
    bool empty = fmpz_sgn(radius) < 0;
    add_row(context, range->has_lambda ? cli_json_rational(range->lambda) : json_null(),
            empty ? json_null() : cli_json_integer(range->t_min), cli_json_natural(radius), !empty,
            cli_json_text(range->failure));
    fmpz_clear(radius);
    return TLD_OK;
}

/* A theorem's lambda run from its least one until a hypothesis fails. Two fix their lambda. */
static tld_status add_theorem(bool *truncated, listing *l, tld_theorem theorem, tld_error *err)
{
    tld_claim claim;
    tld_claim_init(&claim);
    tld_status status = tld_claim_compute(&claim, l->setting, theorem, l->r, NULL, err);
    for (size_t i = 0; status == TLD_OK && (i == 0 || claim.applies); i++) {
        *truncated = i == l->most;
        if (*truncated)
            break;
        cli_bounds row;
        cli_record_init(&row, cli_bounds_columns);
        cli_bounds_of_claim(&row, &claim, theorem, l->setting);
        add_row(l, cli_json_integer(claim.lambda), cli_json_natural(&row.t.num),
                cli_json_natural(claim.radius), claim.guaranteed,
                cli_json_text(row.note ? row.note : ""));
        cli_record_clear(&row, cli_bounds_columns);
        if (theorem == TLD_THEOREM_3_4 || theorem == TLD_SECTION_5)
            break;
        fmpz_add_ui(claim.lambda, claim.lambda, 1);
        status = tld_claim_compute(&claim, l->setting, theorem, l->r, claim.lambda, err);
    }
    tld_claim_clear(&claim);
    return status;
}

static tld_status add_method(listing *l, tld_error *err)
{
    tld_theorem theorem;
    tld_method method;
    bool truncated = false;
    if (tld_theorem_parse(&theorem, l->method)) {
        TLD_TRY(add_theorem(&truncated, l, theorem, err));
    } else {
        TLD_TRY(tld_method_parse(&method, l->method, err));
        TLD_TRY(tld_plan_ranges(&truncated, l->setting, method, l->r, l->most, add_range, l, err));
    }
    if (truncated)
        json_object_set_new(json_array_get(l->rows, json_array_size(l->rows) - 1), "note",
                            json_string("larger lambda are admissible too; see --most"));
    return TLD_OK;
}

static tld_status add_all(listing *l, const cli_args *args, tld_error *err)
{
    cli_integers rs;
    cli_names methods;
    int64_t most = 200;
    TLD_TRY(cli_integer(&most, args, "most", 1, 1000000, err));
    TLD_TRY(cli_integer_list(&rs, args, "r", "1..4", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(&methods, args, "method", "pyramid", err));
    l->most = most;
    for (size_t i = 0; i < methods.count * rs.count; i++) {
        listing part = *l;
        part.method = methods.names[i / rs.count];
        part.r = (int)rs.values[i % rs.count];
        TLD_TRY(add_method(&part, err));
    }
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    cli_code code = {0};
    TLD_TRY(cli_format_option(&format, args, err));
    tld_status status = cli_setting_option(&code, args, err);
    listing l = {.setting = status == TLD_OK ? cli_setting(&code) : NULL, .rows = json_array()};
    if (status == TLD_OK)
        status = add_all(&l, args, err);
    cli_code_clear(&code);
    return cli_finish(status, json_pack("{so}", "rows", l.rows), format);
}

static const cli_option options[] = {
    {"r", "LIST", "the multiplicities; the default is 1..4"},
    {"method", "LIST", "methods and theorems, as for bounds; the default is pyramid"},
    {"most", "N", "list at most this many lambda for each method and r; the default is 200"},
    {0},
};

const cli_command cli_command_ranges = {
    .name = "ranges",
    .summary = "List the admissible lambda, r and t",
    .example = "toricld ranges --q 32 --polytope simplex:2,2 --r 1 --method layered",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
