#include "cli/sweep/jobs.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#include "cli/write/files.h"
#include "cli/write/process.h"

bool cli_sbatch_has(const cli_args *args, const char *name, char letter)
{
    for (size_t i = 0; i < args->count; i++) {
        const char *at = strcmp(args->given[i].name, "sbatch") == 0 ? args->given[i].value : "";
        for (; *(at += strspn(at, " \t")); at += strcspn(at, " \t"))
            if (strncmp(at, name, strlen(name)) == 0 || (letter && at[0] == '-' && at[1] == letter))
                return true;
    }
    return false;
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
    if (!cli_sbatch_has(args, "--time=", 't') && !cli_sbatch_has(args, "--time ", 0))
        fprintf(out, "#SBATCH --time=%" PRId64 ":%02" PRId64 ":00\n", job->minutes / 60,
                job->minutes % 60);
    if (!cli_sbatch_has(args, "--mem=", 0) && !cli_sbatch_has(args, "--mem ", 0) &&
        !cli_sbatch_has(args, "--mem-per-", 0))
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
        fprintf(out, " --%s%s", args->given[i].name, *args->given[i].value ? " " : "");
        if (*args->given[i].value)
            cli_print_argument(out, args->given[i].value);
    }
    if (job->tasks)
        fprintf(out, " --shard \"$SLURM_ARRAY_TASK_ID/%zu\" --tables never\n", job->shards);
    else
        fputs(" --tables only\n", out);
    return TLD_OK;
}
