#include "cli/sweep/measure.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/write/files.h"
#include "cli/write/process.h"

const cli_column cli_trial_columns[] = {
    CLI_COLUMN(cli_trial, channel, CLI_TEXT, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, solution, CLI_TEXT, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, threshold, CLI_INTEGER, CLI_NULLABLE),
    CLI_COLUMN(cli_trial, errors, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, trials, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, recovered, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, rate, CLI_REAL, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, rate_low, CLI_REAL, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, rate_high, CLI_REAL, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, mean_list, CLI_REAL, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, max_list, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, seconds, CLI_REAL, CLI_REQUIRED),
    CLI_COLUMN(cli_trial, whole_lists, CLI_INTEGER, CLI_NEWER),
    CLI_COLUMN(cli_trial, first_failure, CLI_INTEGER, CLI_NEWER),
    {0},
};

static void witness_clear(cli_witness *witness)
{
    free(witness->options);
    free(witness->word);
    free(witness->points);
}

void cli_trials_clear(cli_trials *trials)
{
    for (size_t i = 0; i < trials->count; i++)
        cli_record_clear(&trials->rows[i], cli_trial_columns);
    free(trials->rows);
    witness_clear(&trials->missed);
    witness_clear(&trials->failed);
}

cli_trial *cli_trials_add(cli_trials *trials)
{
    trials->rows = cli_or_exit(
        tld_reserve(trials->rows, &trials->capacity, trials->count + 1, sizeof *trials->rows));
    cli_record_init(&trials->rows[trials->count], cli_trial_columns);
    return &trials->rows[trials->count++];
}

static void fill_row(cli_trial *row, const tld_measurement *p, const tld_experiment *experiment)
{
    cli_set_text(&row->channel, tld_channel_name(experiment->channel));
    cli_set_text(&row->solution, experiment->solve.random_solution ? "random" : "default");
    row->errors = (int64_t)p->errors;
    row->trials = (int64_t)p->trials;
    row->recovered = (int64_t)p->recovered;
    row->rate = (double)p->recovered / (double)p->trials;
    row->rate_low = p->rate_low;
    row->rate_high = p->rate_high;
    row->mean_list = p->mean_list;
    row->max_list = (int64_t)p->max_list;
    row->seconds = p->seconds;
    row->whole_lists = experiment->compare_lists ? (int64_t)p->whole_lists : -1;
}

static void print_decode_options(FILE *out, const tld_code *code, const tld_plan *plan,
                                 size_t errors, const tld_solve_options *solve)
{
    const tld_setting *setting = tld_code_setting(code);
    const tld_field *field = tld_code_field(code);
    const tld_points *listed = tld_setting_monomials(setting);
    const tld_points *vertices =
        listed ? listed : tld_polytope_vertices(tld_setting_polytope(setting));
    fprintf(out, "--q %" PRIu64 " --modulus %" PRIu64 " --%s '", tld_field_size(field),
            tld_field_modulus(field), listed ? "monomials" : "polytope");
    for (size_t i = 0; i < vertices->count * vertices->m; i++)
        fprintf(out, "%s%" PRId64, i == 0 ? "" : i % vertices->m ? "," : ";", vertices->coords[i]);
    fprintf(out, "' --method %s --r %d --errors %zu --solver %s --solution %s --seed %" PRIu64,
            tld_method_name(plan->method), plan->r, errors,
            solve->solver == TLD_SOLVER_DENSE ? "dense" : "structured",
            solve->random_solution ? "random" : "default", solve->seed);
    if (plan->has_lambda && tld_method_about(plan->method)->takes_lambda) {
        fputs(" --lambda ", out);
        fmpq_fprint(out, plan->lambda);
    }
}

static tld_elem *copy_of(const tld_elem *values, size_t count)
{
    return memcpy(cli_allocate(count * sizeof *values), values, count * sizeof *values);
}

static void record_witness(cli_witness *witness, const tld_code *code, const tld_plan *plan,
                           const tld_elem *word, size_t errors, const tld_solve_options *solve)
{
    cli_text options;
    witness_clear(witness);
    print_decode_options(cli_text_open(&options), code, plan, errors, solve);
    witness->options = cli_text_close(&options);
    witness->errors = errors;
    witness->n = tld_code_length(code);
    witness->m = tld_code_monomials(code)->m;
    witness->word = copy_of(word, witness->n);
    /* The same decode, with no file of multipliers. */
    const tld_field *F = tld_code_field(code);
    for (size_t i = 0; tld_code_multipliers(code) && i < witness->n; i++)
        witness->word[i] =
            tld_field_mul(F, witness->word[i], tld_field_inv(F, tld_code_multipliers(code)[i]));
    witness->points = copy_of(tld_code_points(code), witness->n * witness->m);
}

tld_status cli_measure(cli_trials *trials, const tld_code *code, const tld_plan *plan,
                       const tld_experiment *experiment, const cli_integers *errors, tld_error *err)
{
    tld_outcome outcome = {0};
    tld_status status = tld_trial(&outcome, code, plan, experiment, errors ? errors->values : NULL,
                                  errors ? errors->count : 0, err);
    for (size_t i = 0; i < outcome.count; i++) {
        cli_trial *row = cli_trials_add(trials);
        fill_row(row, &outcome.points[i], experiment);
        row->threshold = errors ? -1 : outcome.threshold; /* chosen points need not bracket it */
        row->first_failure = outcome.failed_word ? (int64_t)outcome.failed_errors : -1;
    }
    tld_solve_options solve = experiment->solve;
    solve.seed = outcome.missed_seed;
    if (outcome.missed_word && !trials->missed.options)
        record_witness(&trials->missed, code, plan, outcome.missed_word, outcome.missed_errors,
                       &solve);
    solve.seed = outcome.failed_seed;
    if (outcome.failed_word &&
        (!trials->failed.options || outcome.failed_errors < trials->failed.errors))
        record_witness(&trials->failed, code, plan, outcome.failed_word, outcome.failed_errors,
                       &solve);
    tld_outcome_clear(&outcome);
    return status;
}

static tld_status save_lines(cli_file *file, const char *folder, const char *name,
                             const tld_elem *values, size_t lines, size_t width, tld_error *err)
{
    TLD_TRY(cli_file_open(file, folder, name, err));
    for (size_t i = 0; i < lines; i++)
        cli_print_word(file->out, values + i * width, width);
    return cli_file_commit(file, err);
}

tld_status cli_save_witness(const cli_witness *witness, const char *folder, const char *name,
                            tld_error *err)
{
    cli_file word, points;
    char file[128];
    snprintf(file, sizeof file, "%s-word.txt", name);
    TLD_TRY(save_lines(&word, folder, file, witness->word, witness->n, 1, err));
    snprintf(file, sizeof file, "%s-points.txt", name);
    TLD_TRY(save_lines(&points, folder, file, witness->points, witness->n, witness->m, err));
    fprintf(stderr, "toricld decode %s --points ", witness->options);
    cli_print_quoted(stderr, points.path);
    fputs(" -- ", stderr);
    cli_print_quoted(stderr, word.path);
    fputc('\n', stderr);
    return TLD_OK;
}

tld_status cli_report_missed(const cli_witness *missed, const char *folder, tld_error *err)
{
    if (!missed->options)
        return TLD_OK;
    TLD_TRY(cli_save_witness(missed, folder, "missed", err));
    return TLD_FAIL(err, TLD_ERROR_INTERNAL,
                    "a word was missed within a guaranteed radius, which is a bug in toricld; the "
                    "command above repeats it");
}
