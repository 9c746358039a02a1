#include <stdlib.h>

#include <toricld/certificate.h>
#include <toricld/paper.h>

#include "base/program/meter.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/output.h"

typedef struct {
    cli_code code;
    tld_plan plan;
    tld_certificate *certificate;
    char *text;
} job;

static tld_status certify(job *j, const cli_args *args, tld_error *err)
{
    tld_format format;
    int64_t r = 1;
    tld_theorem theorem;
    tld_decode_request request = {.method = cli_value(args, "method")};
    TLD_TRY(cli_format_option(&format, args, err));
    if (format == TLD_AS_CSV)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a proof is no table; use --format json or latex");
    TLD_TRY(cli_integer(&r, args, "r", 1, TLD_MAX_R, err));
    TLD_TRY(cli_integer(&request.effort, args, "effort", 1, TLD_MAX_EFFORT, err));
    request.r = (int)r;
    if (request.method && tld_theorem_parse(&theorem, request.method))
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "%s is no method; certify a theorem's lambda with --method " TLD_PAPER_METHOD
            " --lambda",
            request.method);
    TLD_TRY(cli_study_option(&j->code, args, err));
    TLD_TRY(cli_plan_option(&j->plan, args, j->code.study, request, err));
    TLD_TRY(tld_study_certify(&j->certificate, j->code.study, &j->plan, err));
    TLD_TRY(format == TLD_AS_JSON
                ? tld_certificate_json(&j->text, j->certificate, err)
                : tld_certificate_text(&j->text, j->certificate, format == TLD_AS_LATEX, err));
    program_meter_clear();
    fputs(j->text, stdout);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {0};
    tld_plan_init(&j.plan);
    tld_status status = certify(&j, args, err);
    free(j.text);
    tld_certificate_free(j.certificate);
    tld_plan_clear(&j.plan);
    cli_code_clear(&j.code);
    return status;
}

static const cli_option options[] = {
    {"method", "NAME",
     "the method; the default is " TLD_DEFAULT_METHOD ", or with --lambda " TLD_LAMBDA_METHOD},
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
    .example =
        "toricld certify --q 49 --polytope '0,0;3,1;1,3' --method " TLD_DEFAULT_METHOD " --r 2",
    .options = {cli_polytope_options, cli_code_options, cli_index_options, options,
                cli_format_options},
    .run = run,
};
