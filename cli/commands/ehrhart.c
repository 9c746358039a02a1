#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/output.h"

static json_t *coefficients(const fmpq_poly_t polynomial)
{
    json_t *array = json_array();
    fmpq_t c;
    fmpq_init(c);
    for (slong i = 0; i < fmpq_poly_length(polynomial); i++) {
        fmpq_poly_get_coeff_fmpq(c, polynomial, i);
        json_array_append_new(array, tld_json_rational(c));
    }
    fmpq_clear(c);
    return array;
}

static tld_status describe(json_t *result, const tld_polytope *P, tld_error *err)
{
    tld_ehrhart e;
    tld_ehrhart_init(&e);
    tld_status status = tld_ehrhart_compute(&e, P, err);
    json_t *h_star = json_array();
    for (slong i = 0; i < fmpz_poly_length(e.h_star); i++)
        json_array_append_new(h_star, tld_json_integer(fmpz_poly_get_coeff_ptr(e.h_star, i)));
    json_object_set_new(result, "dimension", json_integer(tld_polytope_dimension(P)));
    json_object_set_new(result, "volume", tld_json_rational(e.volume));
    json_object_set_new(result, "ehrhart", coefficients(e.polynomial));
    json_object_set_new(result, "pyramid_ehrhart", coefficients(e.pyramid));
    json_object_set_new(result, "h_star", h_star);
    tld_ehrhart_clear(&e);
    return status;
}

static tld_status count(json_t *result, const tld_polytope *P, const cli_args *args, tld_error *err)
{
    fmpq_t lambda;
    fmpz_t points;
    fmpq_init(lambda);
    fmpz_init(points);
    fmpq_one(lambda);
    tld_status status = cli_rational(lambda, args, "lambda", err);
    json_object_set_new(result, "lambda", tld_json_rational(lambda));
    if (status == TLD_OK)
        status = tld_polytope_count(points, P, lambda, err);
    json_object_set_new(result, "points", tld_json_integer(points));
    if (status == TLD_OK)
        status = tld_pyramid_count(points, P, lambda, err);
    json_object_set_new(result, "pyramid_points", tld_json_integer(points));
    fmpz_clear(points);
    fmpq_clear(lambda);
    return status;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    tld_format format;
    tld_polytope *P;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_polytope_option(&P, args, err));
    json_t *result = json_object();
    tld_status status = describe(result, P, err);
    if (status == TLD_OK)
        status = count(result, P, args, err);
    tld_polytope_free(P);
    return cli_finish(status, result, format);
}

static const cli_option options[] = {
    {"lambda", "L", "count the points of this dilation, such as 7 or 21/2; the default is 1"},
    {0},
};

const cli_command cli_command_ehrhart = {
    .name = "ehrhart",
    .summary = "Count lattice points: Ehrhart polynomials (constant term first), volume and h*",
    .example = "toricld ehrhart --polytope \"0,0;4,1;1,4\" --lambda 21/2",
    .options = {cli_polytope_options, options, cli_format_options},
    .run = run,
};
