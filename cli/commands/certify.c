#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/certificate.h"
#include "cli/write/meter.h"
#include "cli/write/output.h"

typedef struct {
    cli_code code;
    fmpq lambda;
    tld_bounds *rows;
    tld_certificate *certificate;
} job;

static tld_status certify(job *j, const cli_args *args, tld_error *err)
{
    cli_format format;
    int64_t r = 1;
    const char *method = cli_value(args, "method");
    tld_bounds_request request = {
        .size = sizeof request, .methods = &method, .method_count = 1, .rs = &r, .r_count = 1};
    TLD_TRY(cli_format_option(&format, args, err));
    if (format == CLI_CSV)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a proof is no table; use --format json or latex");
    TLD_TRY(cli_integer(&r, args, "r", 1, TLD_MAX_R, err));
    TLD_TRY(cli_lambda_option(&request.lambda, &j->lambda, args, err));
    TLD_TRY(cli_integer(&request.effort, args, "effort", 1, 1000000, err));
    if (!method)
        method = request.lambda ? "layered" : "best";
    TLD_TRY(cli_study_option(&j->code, args, err));
    TLD_TRY(tld_study_bounds(&j->rows, j->code.study, &request, err));
    const tld_plan *plan = tld_bounds_count(j->rows) ? tld_bounds_plan(j->rows, 0) : NULL;
    if (!plan)
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "%s is no method; certify a theorem's lambda with --method pyramid --lambda", method);
    TLD_TRY(tld_study_certify(&j->certificate, j->code.study, plan, err));
    cli_meter_clear();
    if (format == CLI_JSON)
        cli_print_certificate(j->certificate);
    else
        cli_print_proof(j->certificate, format == CLI_LATEX);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {.lambda = {0, 1}};
    tld_status status = certify(&j, args, err);
    tld_certificate_free(j.certificate);
    tld_bounds_free(j.rows);
    fmpq_clear(&j.lambda);
    cli_code_clear(&j.code);
    return status;
}

static const cli_option options[] = {
    {"method", "NAME", "the method; the default is best, or with --lambda layered"},
    {"r", "R", "the multiplicity; the default is 1"},
    {"lambda", "L", "use this dilation in place of the method's own"},
    {"effort", "N", "search N times as long for the radius, as in bounds"},
    {0},
};

const cli_command cli_command_certify = {
    .name = "certify",
    .summary = "Print the proof of a guaranteed radius",
    .details =
        "In LaTeX it is a proposition, and in JSON a certificate that toricld-verify checks.",
    .example = "toricld certify --q 49 --polytope '0,0;3,1;1,3' --method best --r 2",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
