#include "cli/args/code.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/methods.h>
#include <toricld/text.h>

#include "base/program/memory.h"
#include "base/program/process.h"

const cli_option cli_polytope_options[] = {
    {"polytope", "P", "simplex:M,D, box:L1,L2,..., points such as \"0,0;4,1;1,4\", or a file"},
    {"dilate", "D", "take the polytope times D"},
    {"polytope-format", "F", "for a file that can be read in two ways: " TLD_POLYTOPE_FORMATS},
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

const cli_option cli_index_options[] = {
    {"index-set", "I",
     "the monomials of Q, for the method " TLD_OWN_METHOD
     ": points with the power of Y last, a file of them, or the CSV of layers"},
    {"index-polytope", "P", "likewise all lattice points of a polytope"},
    {0},
};

bool cli_has_index_set(const cli_args *args)
{
    return cli_value(args, "index-set") || cli_value(args, "index-polytope");
}

const cli_option cli_distance_options[] = {
    {"distance", "D", "a minimum distance that you vouch for, to use for the reference radii"},
    {0},
};

void cli_code_clear(cli_code *code)
{
    tld_study_free(code->study);
    tld_family_clear(&code->family);
    tld_own_set_free(code->index_set);
    free(code->text);
}

static tld_family_request request_for(const cli_args *args, const char *option)
{
    return (tld_family_request){.size = sizeof(tld_family_request),
                                .format = cli_value(args, "polytope-format"),
                                .as_monomials = strcmp(option, "monomials") == 0,
                                .has_variables =
                                    cli_value(args, "sides") || cli_value(args, "points")};
}

static tld_status read_family(tld_family *family, const char *argument, tld_family_request request,
                              const cli_args *args, tld_error *err)
{
    tld_integers factors = {0};
    if (cli_value(args, "dilate"))
        TLD_TRY(cli_integer_list(&factors, args, "dilate", NULL, 1, TLD_MAX_COORDINATE, err));
    request.dilations = factors.values;
    request.dilation_count = factors.count;
    return tld_family_read(family, argument, &request, err);
}

tld_status cli_polytope_option(tld_polytope **P, const cli_args *args, tld_error *err)
{
    const char *argument;
    tld_family family = {0};
    tld_family_request request = request_for(args, "polytope");
    request.is_bare = true;
    TLD_TRY(cli_require(&argument, args, "polytope", err));
    tld_status status = read_family(&family, argument, request, args, err);
    if (status == TLD_OK)
        status = tld_polytope_from_points(P, &family.members->points, err);
    tld_family_clear(&family);
    return status;
}

tld_status cli_families_option(tld_family *family, size_t most, const cli_args *args,
                               tld_error *err)
{
    for (size_t i = 0; i < args->count; i++) {
        tld_family_request request = request_for(args, args->given[i].name);
        request.takes_lists = true;
        request.most = most;
        if (request.as_monomials || strcmp(args->given[i].name, "polytope") == 0)
            TLD_TRY(read_family(family, args->given[i].value, request, args, err));
    }
    if (family->count == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs --polytope or --monomials",
                        args->command->name);
    return TLD_OK;
}

/* N,K[,B[,S]] */
tld_status cli_cyclic_option(tld_cyclic *cyclic, const cli_args *args, tld_error *err)
{
    static const char *const others[] = {"polytope", "dilate", "monomials", "sides",
                                         "affine",   "order",  "points",    "multipliers"};
    const char *text = cli_value(args, "cyclic");
    tld_integers list;
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (cli_value(args, others[i]))
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "--cyclic names a whole code, so it cannot go with --%s", others[i]);
    TLD_TRY(tld_parse_integers(&list, text, 0, TLD_MAX_Q, "--cyclic", err));
    if (list.count < 2 || list.count > 4 || strstr(text, "..") || list.values[1] < 1 ||
        list.values[1] > list.values[0])
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "write --cyclic N,K or N,K,B or N,K,B,S: the length, the dimension, the "
                        "first root and the step");
    *cyclic = (tld_cyclic){list.values[0], list.values[1], list.count > 2 ? list.values[2] : 1,
                           list.count > 3 ? list.values[3] : 1};
    return TLD_OK;
}

static tld_status read_exponents(cli_code *code, const cli_args *args, tld_error *err)
{
    const char *polytope = cli_value(args, "polytope"), *monomials = cli_value(args, "monomials");
    if (cli_value(args, "cyclic")) {
        code->spec.cyclic = &code->cyclic;
        return cli_cyclic_option(&code->cyclic, args, err);
    }
    if (!polytope == !monomials)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs --polytope or --monomials%s",
                        args->command->name, polytope ? ", not both" : ", or --cyclic");
    tld_family_request request = request_for(args, polytope ? "polytope" : "monomials");
    TLD_TRY(read_family(&code->family, polytope ? polytope : monomials, request, args, err));
    code->spec.member = code->family.members;
    return TLD_OK;
}

tld_status cli_box_option(cli_code *code, const cli_args *args, tld_error *err)
{
    const char *text, *order = cli_value(args, "order");
    tld_code_spec *spec = &code->spec;
    int64_t q;
    uint32_t p;
    int degree;
    TLD_TRY(cli_require(&text, args, "q", err));
    TLD_TRY(tld_parse_integer(&q, text, 2, TLD_MAX_Q, "the field size --q", err));
    TLD_TRY(tld_prime_power(&p, &degree, q, err));
    spec->q = q;
    spec->reduce = cli_value(args, "reduce");
    spec->affine = cli_value(args, "affine");
    if (cli_value(args, "modulus"))
        TLD_TRY(tld_modulus_parse(&spec->modulus, NULL, cli_value(args, "modulus"), p, err));
    if (order)
        TLD_TRY(tld_order_parse(&spec->order, order, err));
    if (!cli_value(args, "sides"))
        return TLD_OK;
    TLD_TRY(cli_integer_list(&code->sides, args, "sides", NULL, 1, TLD_MAX_Q, err));
    spec->sides = code->sides.values;
    spec->side_count = code->sides.count;
    return TLD_OK;
}

static tld_status read_index_set(cli_code *code, const cli_args *args, tld_error *err)
{
    const char *set = cli_value(args, "index-set"), *polytope = cli_value(args, "index-polytope");
    tld_names methods;
    if (!set && !polytope)
        return TLD_OK;
    if (set && polytope)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "give --index-set or --index-polytope, not both");
    TLD_TRY(cli_name_list(&methods, args, "method", TLD_OWN_METHOD, err));
    while (methods.count > 0 && strcmp(methods.names[methods.count - 1], TLD_OWN_METHOD) != 0)
        methods.count--;
    if (methods.count == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "an index set is for the method " TLD_OWN_METHOD
                        ", which --method leaves out");
    TLD_TRY(tld_own_set_read(&code->index_set, set ? set : polytope, !set, err));
    code->spec.index_set = code->index_set;
    return TLD_OK;
}

static tld_status read_study(cli_code *code, const cli_args *args, const char *path,
                             const fmpz *distance, tld_error *err)
{
    int64_t base = 0;
    TLD_TRY(cli_integer(&base, args, "base", 2, 16, err));
    code->base = (int)base;
    code->spec.lowest_first = cli_value(args, "lowest-first");
    TLD_TRY(read_exponents(code, args, err));
    TLD_TRY(cli_box_option(code, args, err));
    TLD_TRY(read_index_set(code, args, err));
    TLD_TRY(tld_load_elements(&code->text, &code->spec, path, err));
    code->texts = (tld_text_request){.size = sizeof code->texts,
                                     .points = cli_value(args, "points"),
                                     .multipliers = cli_value(args, "multipliers"),
                                     .alpha = cli_value(args, "alpha"),
                                     .base = code->base};
    return tld_study_read(&code->study, &code->spec, &code->texts, distance, err);
}

static tld_status make_study(cli_code *code, const cli_args *args, const char *path, tld_error *err)
{
    fmpq distance = {0, 1};
    tld_status status = cli_rational(&distance, args, "distance", err);
    if (status == TLD_OK && !fmpz_is_one(&distance.den))
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "--distance must be an integer");
    if (status == TLD_OK)
        status =
            read_study(code, args, path, cli_value(args, "distance") ? &distance.num : NULL, err);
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

static char *words_of(const cli_args *args, const cli_option *some, const cli_option *others)
{
    program_text words;
    FILE *out = program_text_open(&words);
    for (size_t i = 0; i < args->count; i++) {
        const char *name = args->given[i].name, *value = args->given[i].value;
        if (!is_among(name, some) && !is_among(name, others))
            continue;
        fputs(ftell(out) ? " " : "", out);
        program_print_option(out, name, value);
    }
    return program_text_close(&words);
}

char *cli_code_words(const cli_args *args)
{
    return words_of(args, cli_polytope_options, cli_code_options);
}

char *cli_index_words(const cli_args *args)
{
    return words_of(args, cli_index_options, cli_index_options);
}
