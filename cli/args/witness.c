#include "cli/args/witness.h"

#include <stdlib.h>
#include <string.h>

#include "base/program/files.h"
#include "base/program/memory.h"
#include "base/program/notice.h"
#include "base/program/process.h"
#include "cli/args/code.h"
#include "cli/args/options.h"

const cli_option cli_witness_options[] = {
    {"budget", "SECONDS",
     "the solver's estimated time; the default is 0.5, and with 0 it is not used"},
    {"save", "FILE", "write the witness's word to this file"},
    {"threads", "N", "the default is one for each core"},
    {"seed", "N", "the seed of all random choices; the default is 1"},
    {"memory", "MIB", "use the solver only if it needs at most this many MiB"},
    {0},
};

tld_status cli_witness_option(tld_worst_case_request *request, tld_solve_options *solve,
                              const cli_args *args, tld_error *err)
{
    *request = (tld_worst_case_request){
        .size = sizeof *request, .seconds = TLD_WORST_CASE_MILLISECONDS / 1e3, .solve = solve};
    TLD_TRY(cli_solve_option(solve, args, err));
    return cli_real_option(&request->seconds, args, "budget", err);
}

static tld_status save_word(const char *path, const tld_elem *word, size_t n, tld_error *err)
{
    FILE *out = fopen(path, "we");
    if (!out)
        return program_cannot("write", path, err);
    tld_print_word(out, word, n);
    bool failed = ferror(out);
    return fclose(out) != 0 || failed ? program_cannot("write", path, err) : TLD_OK;
}

tld_status cli_add_witness(json_t *result, tld_worst_case_report report, const cli_args *args,
                           tld_error *err)
{
    const char *path = cli_value(args, "save");
    const tld_elem *word = report.worst ? report.worst->word : NULL;
    if (path && word)
        TLD_TRY(save_word(path, word, fmpz_get_ui(tld_setting_domain(report.setting)->n), err));
    else if (path)
        program_notice("there is no word to save: none was found, or the code or its linear system "
                       "is too large to decode");
    if (report.worst && !word && !report.worst->solution &&
        fmpz_equal(report.worst->upper, tld_setting_domain(report.setting)->n))
        program_notice("algebra gives no witness here; the solver may, with a larger --budget");
    if (word && !report.worst->checked)
        program_notice(
            "the command was not run, as it is past the --budget or the memory; with any seed it "
            "misses the codeword with a probability of at least 1 - 1/q");

    program_text file;
    fputs(path && *path == '-' ? "./" : "", program_text_open(&file));
    program_print_argument(file.out, path ? path : "WORD");
    char *code = cli_code_words(args), *set = cli_index_words(args);
    report.code = code;
    report.index_set = set;
    report.file = program_text_close(&file);
    tld_add_worst_case(result, &report);
    free(code);
    free(set);
    free(file.bytes);
    return TLD_OK;
}
