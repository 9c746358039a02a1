#include "cli/sweep/measure.h"

#include <inttypes.h>
#include <stdlib.h>

#include "cli/write/files.h"
#include "cli/write/process.h"

static json_t *measurement_row(json_t *base, const tld_measurement *p, const tld_outcome *outcome,
                               const tld_experiment *experiment)
{
    json_t *row = json_copy(base);
    json_object_update_new(
        row,
        json_pack("{ss ss so sI sI sI sf sf sf sf sI sf}", "channel",
                  tld_channel_name(experiment->channel), "solution",
                  experiment->solve.random_solution ? "random" : "default", "threshold",
                  outcome->threshold < 0 ? json_null() : json_integer(outcome->threshold), "errors",
                  (json_int_t)p->errors, "trials", (json_int_t)p->trials, "recovered",
                  (json_int_t)p->recovered, "rate", (double)p->recovered / (double)p->trials,
                  "rate_low", p->rate_low, "rate_high", p->rate_high, "mean_list", p->mean_list,
                  "max_list", (json_int_t)p->max_list, "seconds", p->seconds));
    return row;
}

/* The options of decode that need no file, as shell words. */
static void print_decode_options(FILE *out, const tld_code *code, const tld_plan *plan,
                                 const tld_outcome *outcome, const tld_solve_options *solve)
{
    const tld_points *vertices =
        tld_polytope_vertices(tld_setting_polytope(tld_code_setting(code)));
    fprintf(out, "--q %" PRIu64 " --polytope '", tld_field_size(tld_code_field(code)));
    for (size_t i = 0; i < vertices->count * vertices->m; i++)
        fprintf(out, "%s%" PRId64, i == 0 ? "" : i % vertices->m ? "," : ";", vertices->coords[i]);
    fprintf(out, "' --method %s --r %d --errors %zu --solver %s --solution %s --seed %" PRIu64,
            tld_method_name(plan->method), plan->r, outcome->missed_errors,
            solve->solver == TLD_SOLVER_DENSE ? "dense" : "structured",
            solve->random_solution ? "random" : "default", outcome->missed_seed);
    if (plan->has_lambda && tld_method_about(plan->method)->takes_lambda) {
        fputs(" --lambda ", out);
        fmpq_fprint(out, plan->lambda);
    }
}

static tld_status record_missed(json_t *missed, const tld_code *code, const tld_plan *plan,
                                const tld_outcome *outcome, const tld_solve_options *solve,
                                tld_error *err)
{
    char *options = NULL;
    size_t length = 0, n = tld_code_length(code);
    FILE *memory = open_memstream(&options, &length);
    if (memory)
        print_decode_options(memory, code, plan, outcome, solve);
    if (!memory || fclose(memory) != 0)
        return TLD_FAIL_MEMORY(err);
    json_array_append_new(missed, json_pack("{ss so so}", "options", options, "word",
                                            cli_json_elements(outcome->missed_word, n), "points",
                                            cli_json_elements(tld_code_points(code),
                                                              n * tld_code_monomials(code)->m)));
    free(options);
    return TLD_OK;
}

tld_status cli_measure(json_t *rows, json_t *missed, json_t *base, const tld_code *code,
                       const tld_plan *plan, const tld_experiment *experiment,
                       const cli_integers *errors, tld_error *err)
{
    tld_outcome outcome;
    TLD_TRY(tld_trial(&outcome, code, plan, experiment, errors ? errors->values : NULL,
                      errors ? errors->count : 0, err));
    if (errors)
        outcome.threshold = -1; /* chosen points need not bracket it */
    for (size_t i = 0; i < outcome.count; i++)
        json_array_append_new(rows,
                              measurement_row(base, &outcome.points[i], &outcome, experiment));
    tld_status status = outcome.missed_word
                            ? record_missed(missed, code, plan, &outcome, &experiment->solve, err)
                            : TLD_OK;
    tld_outcome_clear(&outcome);
    return status;
}

static tld_status save_lines(cli_file *file, const char *folder, const char *name, json_t *values,
                             size_t lines, tld_error *err)
{
    size_t width = json_array_size(values) / lines;
    TLD_TRY(cli_file_open(file, folder, name, err));
    for (size_t i = 0; i < lines * width; i++)
        fprintf(file->out, "%" JSON_INTEGER_FORMAT "%c",
                json_integer_value(json_array_get(values, i)), (i + 1) % width ? ' ' : '\n');
    return cli_file_commit(file, err);
}

tld_status cli_report_missed(json_t *missed, const char *folder, tld_error *err)
{
    json_t *first = json_array_get(missed, 0);
    size_t n = json_array_size(json_object_get(first, "word"));
    if (n == 0)
        return TLD_OK;
    cli_file word, points;
    TLD_TRY(save_lines(&word, folder, "missed-word.txt", json_object_get(first, "word"), n, err));
    TLD_TRY(
        save_lines(&points, folder, "missed-points.txt", json_object_get(first, "points"), n, err));
    fprintf(stderr, "toricld decode %s --points ",
            json_string_value(json_object_get(first, "options")));
    cli_print_quoted(stderr, points.path);
    fputs(" -- ", stderr);
    cli_print_quoted(stderr, word.path);
    fputc('\n', stderr);
    return TLD_FAIL(err, TLD_ERROR_INTERNAL,
                    "a word was missed within a guaranteed radius, which is a bug in toricld; the "
                    "command above repeats it");
}
