#include "base/program/notice.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "cli/args/witness.h"

typedef struct {
    cli_code named;
    fmpq lambda;
    tld_worst_case *worst;
} job;

static void add_plan(json_t *result, const tld_plan *plan, const tld_setting *setting)
{
    tld_coordinates names;
    tld_plan_coordinates(&names, plan);
    json_object_update_new(
        result,
        json_pack("{so so ss ss si so so so so}", "n",
                  tld_json_integer(tld_setting_domain(setting)->n), "k",
                  tld_json_integer(tld_setting_k(setting)), "method", tld_method_name(plan->method),
                  "source", tld_method_about(plan->method)->source, "r", plan->r, "lambda",
                  plan->has_lambda ? tld_json_exact(plan->lambda) : json_null(), "image",
                  tld_json_text(names.image), "translation", tld_json_text(names.translation),
                  "radius", tld_json_natural(plan->radius)));
}

static tld_status find(json_t *result, job *j, const cli_args *args, tld_format format,
                       tld_error *err)
{
    tld_solve_options solve;
    tld_worst_case_request request;
    int64_t r = 1;
    TLD_TRY(cli_witness_option(&request, &solve, args, err));
    TLD_TRY(cli_integer(&r, args, "r", 1, TLD_MAX_R, err));
    TLD_TRY(cli_lambda_option(&request.lambda, &j->lambda, args, err));
    TLD_TRY(cli_study_option(&j->named, args, err));
    request.method = cli_value(args, "method");
    request.r = (int)r;
    TLD_TRY(tld_study_worst_case(&j->worst, j->named.study, &request, err));
    const tld_setting *setting = tld_study_setting(j->named.study);
    add_plan(result, &j->worst->plan, setting);
    if (!j->worst->plan.guaranteed && j->worst->plan.note[0])
        program_notice("there is no guarantee: %s", j->worst->plan.note);
    return cli_add_witness(
        result,
        (tld_worst_case_report){
            .worst = j->worst, .setting = setting, .format = format, .has_lambda = request.lambda},
        args, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    tld_format format;
    TLD_TRY(cli_format_option(&format, args, err));
    job j = {.lambda = {0, 1}};
    json_t *result = json_object();
    tld_status status = find(result, &j, args, format, err);
    tld_worst_case_free(j.worst);
    fmpq_clear(&j.lambda);
    cli_code_clear(&j.named);
    return cli_finish(status, result, format);
}

static const cli_option options[] = {
    {"method", "M", "a variant of the paper's algorithm; the default is " TLD_PAPER_METHOD},
    {"r", "R", "the multiplicity; the default is 1"},
    {"lambda", "L", "the dilation, in place of the method's own"},
    {0},
};

const cli_command cli_command_worst_case = {
    .name = "worst-case",
    .summary = "Find the most errors that the paper's algorithm always corrects, and a word that "
               "it misses",
    .details = "radius is the guarantee. The true worst case is proved to be from lower to upper, "
               "where -1\n"
               "means that the decoder can fail with no error. The word is upper + 1 from the "
               "codeword of\n"
               "the coefficients, and the command misses that codeword.",
    .example = "toricld worst-case --q 32 --polytope \"0,0;2,1;1,2\" --save word.txt",
    .options = {cli_polytope_options, cli_code_options, cli_index_options, options,
                cli_witness_options, cli_format_options},
    .run = run,
};
