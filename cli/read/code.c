#include "cli/read/code.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/text.h>

#include "cli/write/output.h"
#include "cli/write/process.h"

const cli_option cli_polytope_options[] = {
    {"polytope", "P", "simplex:M,D, box:L1,L2,..., points such as \"0,0;4,1;1,4\", or a file"},
    {"polytope-format", "F", "for a file that can be read in two ways: " CLI_POLYTOPE_FORMATS},
    {0},
};

const cli_option cli_code_options[] = {
    {"monomials", "U",
     "in place of a polytope, exactly these exponents: points, a file, or hyperbolic:M,D"},
    {"cyclic", "N,K[,B[,S]]",
     "or else a cyclic Reed-Solomon code, with first root B and step S (1)"},
    {"alpha", "A",
     "for --cyclic: the element whose powers are the roots; the default is the root of the "
     "modulus"},
    {"lowest-first", NULL, "for --cyclic: words have their constant term first"},
    {"reduce", NULL, "drop the monomials that depend on the others, as functions on the points"},
    {"q", "Q", "the field size, a prime power such as 32 or 2^5"},
    {"modulus", "F", "the field's polynomial, as x^3+x+1, 11 or 0xb; the default is Conway's"},
    {"sides", "S1,S2", "evaluate on the box of elements 1..Sj; the default is the whole torus"},
    {"affine", NULL, "use the elements 0..Sj-1 instead, by default all of the field"},
    {"order", "O", "the order that numbers the elements: lex (the default), powers or gap"},
    {"points", "FILE", "evaluate on these points, one a line, in the word's order"},
    {"multipliers", "FILE", "a non-zero factor for each position"},
    {"base", "B",
     "2, 10 or 16: the base of the digits in files of elements, where they do not tell"},
    {0},
};

const cli_option cli_distance_options[] = {
    {"distance", "D", "a minimum distance that you vouch for, to use for the reference radii"},
    {0},
};

void cli_code_clear(cli_code *code)
{
    tld_study_free(code->study);
    tld_polytope_free(code->polytope);
    tld_points_clear(&code->monomials);
    free(code->text);
    free(code->points);
    free(code->multipliers);
}

tld_status cli_polytope_option(tld_polytope **P, const cli_args *args, tld_error *err)
{
    const char *argument;
    cli_figure figure;
    TLD_TRY(cli_require(&argument, args, "polytope", err));
    TLD_TRY(cli_read_figure(&figure, argument, cli_value(args, "polytope-format"), err));
    TLD_TRY(cli_check_hyperbolic(&figure, false, err));
    tld_status status = tld_polytope_from_points(P, &figure.points, err);
    tld_points_clear(&figure.points);
    return status;
}

/* N,K[,B[,S]] */
tld_status cli_cyclic_option(tld_cyclic *cyclic, const cli_args *args, tld_error *err)
{
    static const char *const others[] = {"polytope", "monomials", "sides",      "affine",
                                         "order",    "points",    "multipliers"};
    const char *text = cli_value(args, "cyclic");
    cli_integers list;
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (cli_value(args, others[i]))
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "--cyclic names a whole code, so it cannot go with --%s", others[i]);
    TLD_TRY(cli_parse_integers(&list, text, 0, TLD_MAX_Q, "--cyclic", err));
    if (list.count < 2 || list.count > 4 || strstr(text, "..") || list.values[1] < 1 ||
        list.values[1] > list.values[0])
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "write --cyclic N,K or N,K,B or N,K,B,S: the length, the dimension, the "
                        "first root and the step");
    *cyclic = (tld_cyclic){list.values[0], list.values[1], list.count > 2 ? list.values[2] : 1,
                           list.count > 3 ? list.values[3] : 1};
    return TLD_OK;
}

static tld_status read_cyclic(cli_code *code, const cli_args *args, tld_error *err)
{
    TLD_TRY(cli_cyclic_option(&code->cyclic, args, err));
    code->spec.cyclic = &code->cyclic;
    code->spec.lowest_first = cli_value(args, "lowest-first");
    code->monomials.m = 1;
    return TLD_OK;
}

static tld_status read_alpha(cli_code *code, const tld_field *field, const char *text,
                             tld_error *err)
{
    tld_error cause;
    cli_room room = {&code->spec.alpha, NULL, 1, field, "element"};
    if (text && cli_parse_elements(&room, text, &(int){10}, NULL, &cause) != TLD_OK)
        return TLD_FAIL(err, cause.status, "--alpha: %.300s", cli_without_line(cause.message));
    return text && code->spec.alpha == 0 ? TLD_FAIL(err, TLD_ERROR_INPUT, "--alpha cannot be 0")
                                         : TLD_OK;
}

static tld_status list_hyperbolic(cli_code *code, const cli_args *args, tld_error *err)
{
    if (cli_value(args, "points"))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a hyperbolic code needs a box, not --points");
    return cli_list_hyperbolic(&code->monomials, code->monomials.m, code->designed_distance,
                               &code->spec, err);
}

/* A figure that lists no points has all of its lattice points, whichever option names it. */
static tld_status read_exponents(cli_code *code, const cli_args *args, tld_error *err)
{
    const char *polytope = cli_value(args, "polytope"), *monomials = cli_value(args, "monomials");
    cli_figure figure;
    if (!polytope == !monomials)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs --polytope or --monomials%s",
                        args->command->name, polytope ? ", not both" : ", or --cyclic");
    TLD_TRY(cli_read_figure(&figure, polytope ? polytope : monomials,
                            cli_value(args, "polytope-format"), err));
    code->monomials = figure.points;
    code->designed_distance = figure.designed_distance;
    TLD_TRY(cli_check_hyperbolic(&figure, monomials, err));
    TLD_TRY(cli_check_single_point(&figure, polytope ? polytope : monomials, args, err));
    if (monomials && (figure.listed || figure.designed_distance)) {
        code->spec.monomials = &code->monomials;
        return TLD_OK;
    }
    TLD_TRY(tld_polytope_from_points(&code->polytope, &figure.points, err));
    code->spec.polytope = code->polytope;
    cli_notice_filling(&figure, code->polytope);
    return TLD_OK;
}

/* Loads a file of elements, and takes in what it says of the field. */
static tld_status load(char **text, tld_code_spec *spec, const char *path, tld_error *err)
{
    cli_stated_field stated;
    if (!path)
        return TLD_OK;
    TLD_TRY(cli_text_load(text, path, err));
    TLD_TRY(cli_parse_stated_field(&stated, *text, err));
    path = strcmp(path, "-") == 0 ? "standard input" : path;
    if (stated.q && stated.q != spec->q)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "%.200s is over the field of %" PRIu64 " elements, but --q is %" PRIu64,
                        path, stated.q, spec->q);
    if (stated.modulus && spec->modulus && stated.modulus != spec->modulus)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "%.200s has the modulus %" PRIu64 ", but %" PRIu64 " is given elsewhere",
                        path, stated.modulus, spec->modulus);
    if (stated.modulus && !spec->modulus)
        cli_notice("%.100s states its field, so all input and output has --modulus %" PRIu64, path,
                   stated.modulus);
    spec->modulus = stated.modulus ? stated.modulus : spec->modulus;
    return TLD_OK;
}

static tld_status read_box(cli_code *code, const cli_args *args, tld_error *err)
{
    const char *order = cli_value(args, "order");
    cli_integers sides;
    int m = code->monomials.m;
    if (cli_value(args, "points") &&
        (cli_value(args, "sides") || cli_value(args, "affine") || order))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--points cannot go with --sides, --affine or --order");
    code->spec.affine = cli_value(args, "affine");
    TLD_TRY(tld_order_parse(&code->spec.order, order ? order : "lex", err));
    if (!cli_value(args, "sides"))
        return TLD_OK;
    TLD_TRY(cli_integer_list(&sides, args, "sides", NULL, 1, TLD_MAX_Q, err));
    if (m == 0 && sides.count <= TLD_MAX_DIM)
        m = code->monomials.m = (int)sides.count;
    if (sides.count != (size_t)m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--sides has %zu values, but the polytope has %d coordinates", sides.count,
                        m);
    code->spec.sides = memcpy(code->sides, sides.values, m * sizeof *code->sides);
    return TLD_OK;
}

static tld_status parse_lists(cli_code *code, const tld_field *field, const char *points,
                              const char *multipliers, tld_error *err)
{
    tld_code_spec *spec = &code->spec;
    if (points)
        TLD_TRY(cli_parse_points(&code->points, &spec->n, points, field, code->monomials.m,
                                 code->base, err));
    spec->points = code->points;
    if (!multipliers)
        return TLD_OK;
    double n = points ? (double)spec->n : 1;
    for (int j = 0; !points && j < code->monomials.m; j++)
        n *= spec->sides ? (double)spec->sides[j] : (double)(spec->q - !spec->affine);
    TLD_TRY(tld_check_length(n, err));
    spec->multipliers = code->multipliers = cli_allocate((size_t)n * sizeof(tld_elem));
    cli_room room = {code->multipliers, NULL, (size_t)n, field, "list of multipliers"};
    return cli_parse_list(&room, multipliers, code->base, err);
}

static tld_status read_lists(cli_code *code, const cli_args *args, const char *path, tld_error *err)
{
    char *points = NULL, *multipliers = NULL;
    tld_field *field = NULL;
    tld_status status = load(&code->text, &code->spec, path, err);
    if (status == TLD_OK)
        status = load(&points, &code->spec, cli_value(args, "points"), err);
    if (status == TLD_OK)
        status = load(&multipliers, &code->spec, cli_value(args, "multipliers"), err);
    if (status == TLD_OK && (points || multipliers || code->cyclic.n))
        status = tld_field_with_modulus(&field, code->spec.q, code->spec.modulus, err);
    if (status == TLD_OK)
        status = code->cyclic.n ? read_alpha(code, field, cli_value(args, "alpha"), err)
                                : parse_lists(code, field, points, multipliers, err);
    tld_field_free(field);
    free(points);
    free(multipliers);
    return status;
}

tld_status cli_box_option(cli_code *code, const cli_args *args, tld_error *err)
{
    const char *text;
    int64_t q;
    uint32_t p;
    int degree;
    code->spec.reduce = cli_value(args, "reduce");
    TLD_TRY(cli_require(&text, args, "q", err));
    TLD_TRY(cli_parse_integer(&q, text, 2, TLD_MAX_Q, "the field size --q", err));
    TLD_TRY(tld_prime_power(&p, &degree, code->spec.q = q, err));
    if (cli_value(args, "modulus"))
        TLD_TRY(tld_modulus_parse(&code->spec.modulus, NULL, cli_value(args, "modulus"), p, err));
    return read_box(code, args, err);
}

static tld_status read_spec(cli_code *code, const cli_args *args, const char *path, tld_error *err)
{
    int64_t base = 0;
    TLD_TRY(cli_integer(&base, args, "base", 2, 16, err));
    if (base != 0 && base != 2 && base != 10 && base != 16)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--base is 2, 10 or 16");
    code->base = (int)base;
    if (!cli_value(args, "cyclic") && (cli_value(args, "alpha") || cli_value(args, "lowest-first")))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--alpha and --lowest-first need --cyclic");
    TLD_TRY((cli_value(args, "cyclic") ? read_cyclic : read_exponents)(code, args, err));
    TLD_TRY(cli_box_option(code, args, err));
    TLD_TRY(code->designed_distance ? list_hyperbolic(code, args, err) : TLD_OK);
    return read_lists(code, args, path, err);
}

static tld_status make_study(cli_code *code, const cli_args *args, const char *path, tld_error *err)
{
    fmpq distance = {0, 1};
    tld_status status = cli_rational(&distance, args, "distance", err);
    if (status == TLD_OK && !fmpz_is_one(&distance.den))
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "--distance must be an integer");
    if (status == TLD_OK)
        status = read_spec(code, args, path, err);
    if (status == TLD_OK)
        status = tld_study_new(&code->study, &code->spec,
                               cli_value(args, "distance") ? &distance.num : NULL, err);
    fmpq_clear(&distance);
    return status;
}

tld_status cli_code_option(cli_code *code, const cli_args *args, const char *path, tld_error *err)
{
    TLD_TRY(make_study(code, args, path, err));
    return tld_study_code(&code->code, code->study, err);
}

tld_status cli_study_option(cli_code *code, const cli_args *args, tld_error *err)
{
    return make_study(code, args, NULL, err);
}

static bool is_among(const char *name, const cli_option *options)
{
    while (options->name && strcmp(options->name, name) != 0)
        options++;
    return options->name;
}

char *cli_code_words(const cli_args *args)
{
    cli_text words;
    FILE *out = cli_text_open(&words);
    for (size_t i = 0; i < args->count; i++) {
        const char *name = args->given[i].name, *value = args->given[i].value;
        if (!is_among(name, cli_polytope_options) && !is_among(name, cli_code_options))
            continue;
        fputs(ftell(out) ? " " : "", out);
        cli_print_option(out, name, value);
    }
    return cli_text_close(&words);
}
