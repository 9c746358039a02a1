#include "cli/args/options.h"

#include <stdlib.h>
#include <string.h>

#include "base/machine.h"
#include "cli/read/read.h"

const cli_option cli_polytope_options[] = {
    {"polytope", "P", "simplex:M,D, box:L1,L2,..., points such as \"0,0;4,1;1,4\", or a file"},
    {"polytope-format", "F", "for a file that can be read in two ways: " CLI_POLYTOPE_FORMATS},
    {0},
};

const cli_option cli_code_options[] = {
    {"q", "Q", "the field size, a prime power such as 32 or 2^5"},
    {"sides", "S1,S2", "evaluate on the box of elements 1..Sj; the default is the whole torus"},
    {"affine", NULL, "use the elements 0..Sj-1 instead, by default all of the field"},
    {"points", "FILE", "evaluate on these points, one a line, in the word's order"},
    {0},
};

const cli_option cli_solve_options[] = {
    {"threads", "N", "threads within one decode; the default is one for each core"},
    {"solver", "S", "structured (the default), or dense: the slow reference"},
    {"solution", "S", "which solution of the system: default (least degree) or random"},
    {"seed", "N", "the seed of all random choices; the default is 1"},
    {"memory", "MIB", "refuse a system that needs more than this many MiB"},
    {0},
};

tld_status cli_polytope_option(tld_polytope **P, const cli_args *args, tld_error *err)
{
    const char *argument;
    TLD_TRY(cli_require(&argument, args, "polytope", err));
    return cli_read_polytope(P, argument, cli_value(args, "polytope-format"), err);
}

static tld_status field_size(uint64_t *q, const cli_args *args, tld_error *err)
{
    const char *text;
    int64_t size;
    TLD_TRY(cli_require(&text, args, "q", err));
    TLD_TRY(cli_parse_integer(&size, text, 2, TLD_MAX_Q, "the field size --q", err));
    *q = size;
    return TLD_OK;
}

static tld_status box_option(tld_domain *box, const cli_args *args, int m, tld_error *err)
{
    uint64_t q;
    cli_integers sides;
    bool given = cli_value(args, "sides");
    TLD_TRY(field_size(&q, args, err));
    TLD_TRY(cli_integer_list(&sides, args, "sides", "1", 1, TLD_MAX_Q, err));
    if (given && sides.count != (size_t)m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--sides has %zu values, but the polytope has %d coordinates", sides.count,
                        m);
    return tld_domain_box(box, q, m, given ? sides.values : NULL, cli_value(args, "affine"), err);
}

static tld_status code_on_file(tld_code **code, const tld_polytope *P, const cli_args *args,
                               tld_error *err)
{
    if (cli_value(args, "sides") || cli_value(args, "affine"))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--points cannot go with --sides or --affine");
    uint64_t q;
    tld_field *field;
    tld_elem *points = NULL;
    size_t n = 0;
    TLD_TRY(field_size(&q, args, err));
    TLD_TRY(tld_field_new(&field, q, err));
    tld_status status = cli_read_points(&points, &n, cli_value(args, "points"), field,
                                        tld_polytope_ambient(P), err);
    if (status == TLD_OK)
        status = tld_code_on_points(code, q, P, points, n, err);
    free(points);
    tld_field_free(field);
    return status;
}

/* Makes the code or the setting, whichever is not NULL. */
static tld_status on_box(tld_code **code, tld_setting **setting, const tld_polytope *P,
                         const cli_args *args, tld_error *err)
{
    tld_domain box;
    tld_domain_init(&box);
    tld_status status = box_option(&box, args, tld_polytope_ambient(P), err);
    if (status == TLD_OK)
        status = code ? tld_code_on_box(code, box.q, P, box.outer, box.has_zero, err)
                      : tld_setting_new(setting, P, &box, err);
    tld_domain_clear(&box);
    return status;
}

tld_status cli_code_option(tld_code **code, const cli_args *args, tld_error *err)
{
    tld_polytope *P;
    TLD_TRY(cli_polytope_option(&P, args, err));
    tld_status status = cli_value(args, "points") ? code_on_file(code, P, args, err)
                                                  : on_box(code, NULL, P, args, err);
    tld_polytope_free(P);
    return status;
}

tld_status cli_setting_option(tld_setting **setting, const cli_args *args, tld_error *err)
{
    tld_polytope *P;
    tld_code *code = NULL;
    TLD_TRY(cli_polytope_option(&P, args, err));
    tld_status status = cli_value(args, "points") ? code_on_file(&code, P, args, err)
                                                  : on_box(NULL, setting, P, args, err);
    if (code)
        status = tld_setting_new(setting, P, tld_setting_domain(tld_code_setting(code)), err);
    tld_code_free(code);
    tld_polytope_free(P);
    return status;
}

tld_status cli_seed_option(uint64_t *seed, const cli_args *args, tld_error *err)
{
    int64_t value = 1;
    TLD_TRY(cli_integer(&value, args, "seed", 0, INT64_MAX, err));
    *seed = value;
    return TLD_OK;
}

/* An option with two values, of which `usual` is the default. */
static tld_status either(bool *is_other, const cli_args *args, const char *name, const char *usual,
                         const char *other, tld_error *err)
{
    const char *value = cli_value(args, name);
    *is_other = value && strcmp(value, other) == 0;
    if (!value || *is_other || strcmp(value, usual) == 0)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "--%s is %s or %s", name, usual, other);
}

tld_status cli_solve_option(tld_solve_options *solve, const cli_args *args, tld_error *err)
{
    int64_t threads = FLINT_MIN(tld_machine_cores(), 256), mebibytes = 0;
    bool dense;
    *solve = (tld_solve_options){0};
    TLD_TRY(cli_integer(&threads, args, "threads", 1, 256, err));
    TLD_TRY(cli_integer(&mebibytes, args, "memory", 1, INT32_MAX, err));
    TLD_TRY(either(&dense, args, "solver", "structured", "dense", err));
    TLD_TRY(either(&solve->random_solution, args, "solution", "default", "random", err));
    solve->solver = dense ? TLD_SOLVER_DENSE : TLD_SOLVER_STRUCTURED;
    solve->threads = (int)threads;
    solve->memory_limit = (size_t)mebibytes << 20;
    return cli_seed_option(&solve->seed, args, err);
}

tld_status cli_plan_option(tld_plan *plan, const cli_args *args, const tld_setting *setting,
                           const char *method, int r, tld_error *err)
{
    tld_method parsed;
    fmpq_t lambda;
    TLD_TRY(tld_method_parse(&parsed, method, err));
    fmpq_init(lambda);
    tld_status status = cli_rational(lambda, args, "lambda", err);
    if (status == TLD_OK)
        status = tld_plan_compute(plan, setting, parsed, r,
                                  cli_value(args, "lambda") ? lambda : NULL, err);
    fmpq_clear(lambda);
    return status;
}
