#include "cli/sweep/jobs.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/write/files.h"
#include "cli/write/output.h"
#include "cli/write/process.h"

/* Copies one word, and returns what follows it. */
static const char *take_word(FILE *out, const char *at)
{
    for (char quote = '\0'; *at && (quote || !strchr(" \t", *at)); at++) {
        if (*at == quote)
            quote = '\0';
        else if (!quote && strchr("'\"", *at))
            quote = *at;
        else
            fputc(*at, out);
    }
    fputc('\0', out);
    return at;
}

cli_sbatch cli_sbatch_words(const cli_args *args)
{
    cli_text text;
    size_t count = 0;
    cli_text_open(&text);
    for (size_t i = 0; i < args->count; i++) {
        const char *at = strcmp(args->given[i].name, "sbatch") == 0 ? args->given[i].value : "";
        for (; *(at += strspn(at, " \t")); count++)
            at = take_word(text.out, at);
    }
    return (cli_sbatch){cli_text_close(&text), count};
}

bool cli_sbatch_has(const cli_args *args, const char *name, char letter)
{
    cli_sbatch words = cli_sbatch_words(args);
    const char *word = words.text;
    bool found = false;
    for (size_t i = 0; i < words.count; i++, word += strlen(word) + 1)
        found |= (strncmp(word, name, strlen(name)) == 0 && strchr("=", word[strlen(name)])) ||
                 (letter && word[0] == '-' && word[1] == letter);
    free(words.text);
    return found;
}

static void print_tasks(FILE *out, const cli_job *job)
{
    const char *before = "#SBATCH --array=";
    for (size_t first = 0, end; first < job->listed; first = end + 1) {
        for (end = first; end < job->listed && job->tasks[end];)
            end++;
        if (end == first)
            continue;
        fprintf(out, "%s%zu", before, first + 1);
        if (end > first + 1)
            fprintf(out, "-%zu", end);
        before = ",";
    }
    fputc('\n', out);
}

/* The user's options come last, and so override ours. Slurm refuses two kinds of request for
 * memory. */
static void print_requests(FILE *out, const cli_job *job, const cli_args *args)
{
    fprintf(out, "#!/bin/sh\n#SBATCH --job-name=toricld%s\n", job->tasks ? "" : "-tables");
    if (job->tasks)
        print_tasks(out, job);
    fprintf(out, "#SBATCH --cpus-per-task=%" PRId64 "\n", job->cores);
    if (!cli_sbatch_has(args, "--time", 't'))
        fprintf(out, "#SBATCH --time=%" PRId64 ":%02" PRId64 ":00\n", job->minutes / 60,
                job->minutes % 60);
    if (!cli_sbatch_has(args, "--mem", 0) && !cli_sbatch_has(args, "--mem-per-cpu", 0) &&
        !cli_sbatch_has(args, "--mem-per-gpu", 0) && !getenv("SBATCH_MEM_PER_NODE"))
        fprintf(out, "#SBATCH --mem-per-cpu=%" PRId64 "M\n", job->mebibytes);
    for (size_t i = 0; i < args->count; i++)
        if (strcmp(args->given[i].name, "sbatch") == 0)
            fprintf(out, "#SBATCH %s\n", args->given[i].value);
}

static bool is_repeated(const char *name)
{
    static const char *const own[] = {"slurm", "sbatch", "dry-run", "merge", "program"};
    for (size_t i = 0; i < sizeof own / sizeof *own; i++)
        if (strcmp(name, own[i]) == 0)
            return false;
    return true;
}

tld_status cli_job_print(FILE *out, const cli_job *job, const cli_args *args, tld_error *err)
{
    char here[PATH_MAX], self[PATH_MAX];
    TLD_TRY(cli_program_path(self, err));
    if (!getcwd(here, sizeof here))
        return cli_cannot("find", "the present folder", err);
    print_requests(out, job, args);
    if (job->tasks)
        fputs("# When all tasks have ended, the command with --tables only and no --shard writes "
              "the tables.\n",
              out);
    fputs("cd ", out);
    cli_print_argument(out, here);
    fputs(" || exit\nexec ", out);
    cli_print_argument(out, cli_value(args, "program") ? cli_value(args, "program") : self);
    fputs(" sweep", out);
    for (size_t i = 0; i < args->count; i++) {
        if (!is_repeated(args->given[i].name))
            continue;
        fputc(' ', out);
        cli_print_option(out, args->given[i].name, args->given[i].value);
    }
    if (job->tasks)
        fprintf(out, " --shard \"$SLURM_ARRAY_TASK_ID/%zu\" --tables never\n", job->shards);
    else
        fputs(" --tables only\n", out);
    return TLD_OK;
}
