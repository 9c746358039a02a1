#include "sweep/jobs.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/program/files.h"
#include "base/program/memory.h"
#include "base/program/process.h"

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

sweep_sbatch sweep_sbatch_words(const sweep_settings *settings)
{
    program_text text;
    size_t count = 0;
    program_text_open(&text);
    for (size_t i = 0; i < settings->sbatch.count; i++) {
        const char *at = settings->sbatch.items[i];
        for (; *(at += strspn(at, " \t")); count++)
            at = take_word(text.out, at);
    }
    return (sweep_sbatch){program_text_close(&text), count};
}

bool sweep_sbatch_has(const sweep_settings *settings, const char *name, char letter)
{
    sweep_sbatch words = sweep_sbatch_words(settings);
    const char *word = words.text;
    bool found = false;
    for (size_t i = 0; i < words.count; i++, word += strlen(word) + 1)
        found |= (strncmp(word, name, strlen(name)) == 0 && strchr("=", word[strlen(name)])) ||
                 (letter && word[0] == '-' && word[1] == letter);
    free(words.text);
    return found;
}

static void print_tasks(FILE *out, const sweep_job *job)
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
static void print_requests(FILE *out, const sweep_job *job, const sweep_settings *settings)
{
    fprintf(out, "#!/bin/sh\n#SBATCH --job-name=toricld%s\n", job->tasks ? "" : "-tables");
    if (job->tasks)
        print_tasks(out, job);
    fprintf(out, "#SBATCH --cpus-per-task=%" PRId64 "\n", job->cores);
    if (!sweep_sbatch_has(settings, "--time", 't'))
        fprintf(out, "#SBATCH --time=%" PRId64 ":%02" PRId64 ":00\n", job->minutes / 60,
                job->minutes % 60);
    if (!sweep_sbatch_has(settings, "--mem", 0) &&
        !sweep_sbatch_has(settings, "--mem-per-cpu", 0) &&
        !sweep_sbatch_has(settings, "--mem-per-gpu", 0) && !getenv("SBATCH_MEM_PER_NODE"))
        fprintf(out, "#SBATCH --mem-per-cpu=%" PRId64 "M\n", job->mebibytes);
    for (size_t i = 0; i < settings->sbatch.count; i++)
        fprintf(out, "#SBATCH %s\n", settings->sbatch.items[i]);
}

tld_status sweep_job_print(FILE *out, const sweep_job *job, const sweep_settings *settings,
                           tld_error *err)
{
    char here[PATH_MAX], self[PATH_MAX];
    TLD_TRY(program_path(self, err));
    if (!getcwd(here, sizeof here))
        return program_cannot("find", "the present folder", err);
    print_requests(out, job, settings);
    if (job->tasks)
        fputs("# When all tasks have ended, the command with --tables only and no --shard writes "
              "the tables.\n",
              out);
    fputs("cd ", out);
    program_print_argument(out, here);
    fputs(" || exit\nexec ", out);
    program_print_argument(out, settings->program ? settings->program : self);
    fprintf(out, " sweep%s", settings->repeated);
    if (job->tasks)
        fprintf(out, " --shard \"$SLURM_ARRAY_TASK_ID/%zu\" --tables never\n", job->shards);
    else
        fputs(" --tables only\n", out);
    return TLD_OK;
}
