#include "sweep/witness.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/program/files.h"
#include "base/program/memory.h"
#include "base/program/process.h"
#include "formats/write/output.h"
#include "sweep/record.h"

void sweep_witness_clear(sweep_witness *witness)
{
    free(witness->options);
    free(witness->word);
    free(witness->points);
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
    return memcpy(program_allocate(count * sizeof *values), values, count * sizeof *values);
}

void sweep_witness_init(sweep_witness *witness, const tld_failure *failure, const tld_code *code,
                        const char *index_set)
{
    program_text options;
    print_decode_options(program_text_open(&options), code, failure->plan, failure->errors,
                         &failure->solve);
    if (index_set && tld_method_about(failure->plan->method)->is_own)
        fprintf(options.out, " %s", index_set);
    witness->options = program_text_close(&options);
    witness->n = tld_code_length(code);
    witness->m = tld_code_monomials(code)->m;
    witness->word = copy_of(failure->word, witness->n);
    /* The same decode, with no file of multipliers. */
    const tld_field *F = tld_code_field(code);
    for (size_t i = 0; tld_code_multipliers(code) && i < witness->n; i++)
        witness->word[i] =
            tld_field_mul(F, witness->word[i], tld_field_inv(F, tld_code_multipliers(code)[i]));
    witness->points = copy_of(tld_code_points(code), witness->n * witness->m);
}

static tld_status save_lines(program_file *file, const char *folder, const char *name,
                             const tld_elem *values, size_t lines, size_t width, tld_error *err)
{
    TLD_TRY(program_file_open(file, folder, name, err));
    for (size_t i = 0; i < lines; i++)
        tld_print_word(file->out, values + i * width, width);
    return program_file_commit(file, err);
}

tld_status sweep_save_witness(const sweep_witness *witness, const char *folder, const char *name,
                              tld_error *err)
{
    program_file word, points;
    char file[128];
    snprintf(file, sizeof file, "%s-word.txt", name);
    TLD_TRY(save_lines(&word, folder, file, witness->word, witness->n, 1, err));
    snprintf(file, sizeof file, "%s-points.txt", name);
    TLD_TRY(save_lines(&points, folder, file, witness->points, witness->n, witness->m, err));
    fprintf(stderr, "toricld decode %s --points ", witness->options);
    program_print_quoted(stderr, points.path);
    fputs(" -- ", stderr);
    program_print_quoted(stderr, word.path);
    fputc('\n', stderr);
    return TLD_OK;
}

tld_status sweep_report_missed(const sweep_witness *missed, const char *folder, tld_error *err)
{
    if (!missed->options)
        return TLD_OK;
    TLD_TRY(sweep_save_witness(missed, folder, "missed", err));
    return TLD_FAIL(err, TLD_ERROR_INTERNAL,
                    "a word was missed within a proved radius, which is a bug in toricld; the "
                    "command above repeats it");
}
