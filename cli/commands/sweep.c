#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/program/memory.h"
#include "base/program/notice.h"
#include "cli/args/axes.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "sweep/deal.h"
#include "sweep/estimate.h"
#include "sweep/jobs.h"
#include "sweep/run.h"
#include "sweep/slurm.h"
#include "sweep/status.h"

typedef struct {
    sweep_grid sweep;
    sweep_settings settings;
    sweep_folder folder;
    int64_t shard, shards, tasks; /* the first counts from 1, and the last is 0 without --slurm */
    bool computes, collects;
    bool *own;
} job;

static bool is_stream(const char *path)
{
    struct stat file;
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdin") == 0 ||
           strstr(path, "/dev/fd/") == path || (stat(path, &file) == 0 && S_ISFIFO(file.st_mode));
}

/* Refuses options that the jobs could not use. */
static tld_status check_slurm(const sweep_settings *settings, const cli_args *args, tld_error *err)
{
    for (size_t i = 0; i < args->count; i++) {
        const char *name = args->given[i].name, *value = args->given[i].value;
        if (strcmp(name, "shard") == 0 || strcmp(name, "sshlogin") == 0 ||
            strcmp(name, "tables") == 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "--slurm cannot go with --%s", name);
        if ((strcmp(name, "polytope") == 0 || strcmp(name, "monomials") == 0) && is_stream(value))
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "each task reads --%s again, so it must be a file, and not a pipe",
                            name);
        if (strcmp(name, "sbatch") == 0 &&
            (value[strspn(value, " \t")] != '-' || strpbrk(value, "\r\n")))
            return TLD_FAIL(
                err, TLD_ERROR_INPUT,
                "--sbatch takes one line of options, such as '--partition=short --account=me'");
    }
    if (sweep_sbatch_has(settings, "--array", 'a') || sweep_sbatch_has(settings, "--wrap", 0))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--sbatch cannot have --array or --wrap, as --slurm makes the array");
    if (sweep_sbatch_has(settings, "--clusters", 'M') || sweep_sbatch_has(settings, "--cluster", 0))
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "name the cluster in SLURM_CLUSTERS, so that the sweep finds its jobs again");
    if (sweep_sbatch_has(settings, "--test-only", 0))
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "--sbatch cannot have --test-only; use --dry-run, and give its script to sbatch");
    if (cli_value(args, "dry-run") && cli_value(args, "merge"))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--dry-run changes nothing, so it cannot go with --merge");
    return TLD_OK;
}

static tld_status read_shard(job *j, const char *text, tld_error *err)
{
    const char *slash = strchr(text, '/');
    char first[32];
    if (!slash || slash == text)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--shard is I/N, such as 1/4");
    snprintf(first, sizeof first, "%.*s", (int)(slash - text), text);
    TLD_TRY(tld_parse_integer(&j->shards, slash + 1, 1, INT32_MAX, "--shard", err));
    TLD_TRY(tld_parse_integer(&j->shard, first, INT64_MIN, INT64_MAX, "--shard", err));
    int n = (int)j->shards;
    if (j->shard < 1 || j->shard > n)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "there is no shard %" PRId64
                        ", as they are numbered from 1 to %d: with --array=1-%d give "
                        "--shard $SLURM_ARRAY_TASK_ID/%d, and with --array=0-%d give --shard "
                        "$((SLURM_ARRAY_TASK_ID + 1))/%d; or let --slurm %d do it all",
                        j->shard, n, n, n, n - 1, n, n);
    return TLD_OK;
}

static tld_status read_options(job *j, const cli_args *args, tld_error *err)
{
    const char *tables = cli_value(args, "tables"), *shard = cli_value(args, "shard");
    TLD_TRY(cli_integer(&j->tasks, args, "slurm", 1, SWEEP_MAX_POINTS, err));
    if (!j->tasks && (cli_value(args, "sbatch") || cli_value(args, "dry-run")))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--sbatch and --dry-run need --slurm");
    if (cli_value(args, "format"))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--format is for --status; a sweep writes its tables in --out");
    j->computes = !tables || strcmp(tables, "only") != 0;
    j->collects = !tables || strcmp(tables, "never") != 0;
    if (tables && j->computes && j->collects)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--tables is only or never");
    if (shard && !j->computes)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--tables only is for the whole sweep, and takes no --shard");
    TLD_TRY(j->tasks ? check_slurm(&j->settings, args, err) : TLD_OK);
    return shard ? read_shard(j, shard, err) : TLD_OK;
}

static void find_own(job *j)
{
    size_t size = sweep_grid_size(j->sweep.counts);
    tld_cost *costs = sweep_costs(&j->sweep);
    uint32_t *owners = sweep_deal(costs, j->sweep.counts, j->shards);
    j->own = program_allocate(size);
    for (size_t i = 0; i < size; i++)
        j->own[i] = owners[i] == j->shard - 1;
    free(owners);
    free(costs);
}

static tld_status perform(job *j, const char *path, const cli_args *args, tld_error *err)
{
    TLD_TRY(cli_settings_option(&j->settings, args, err));
    TLD_TRY(read_options(j, args, err));
    TLD_TRY(cli_sweep_from_args(&j->sweep, args, err));
    TLD_TRY((cli_value(args, "dry-run") ? sweep_folder_preview : sweep_folder_claim)(
        &j->folder, path, &j->sweep, &j->settings, err));
    program_show_notices();
    for (size_t i = 0; i < args->count; i++)
        if (strcmp(args->given[i].name, "merge") == 0)
            TLD_TRY(sweep_merge(&j->folder, args->given[i].value, err));
    if (j->tasks)
        return sweep_slurm_submit(&j->folder, j->tasks, &j->settings, err);
    if (j->shards > 1)
        find_own(j);
    TLD_TRY(j->computes ? sweep_compute(&j->folder, j->own, &j->settings, err) : TLD_OK);
    return j->own || !j->collects ? sweep_end_shard(&j->folder, j->own, j->collects, err)
                                  : sweep_collect(&j->folder, err);
}

/* With --status the other options are not read, so it can be added to the sweep's command. */
static tld_status run(const cli_args *args, tld_error *err)
{
    const char *path;
    tld_format format;
    TLD_TRY(cli_require(&path, args, "out", err));
    TLD_TRY(cli_format_option(&format, args, err));
    if (cli_value(args, "status"))
        return sweep_status(path, format, err);
    job j = {0};
    tld_status status = perform(&j, path, args, err);
    free(j.own);
    free(j.settings.repeated);
    sweep_folder_close(&j.folder);
    sweep_clear(&j.sweep);
    return status;
}

static const cli_option options[] = {
    {"q", "LIST", "the field sizes; a range such as 8..32 stands for its prime powers"},
    {"polytope", "P...",
     "a polytope, a file of them, or a family such as simplex:2,1..6 or polygons:8; may be "
     "repeated"},
    {"monomials", "U...",
     "likewise sets of exponents, such as staircases:8 or hyperbolic:2,100..110"},
    {"cyclic", "N,K", "or else a cyclic Reed-Solomon code"},
    {"reduce", NULL, "drop the monomials that depend on the others"},
    {"dilate", "LIST", "take each polytope times each of these, such as 1..40:3"},
    {"polytope-format", "F", "the format of the polytopes' files"},
    {"sides", "S1,S2...", "a box to evaluate on; may be repeated; the default is the whole torus"},
    {"affine", NULL, "let the box start at the element 0"},
    {"r", "LIST", "the multiplicities; the default is 1..3"},
    {"method", "LIST",
     "methods and theorems, as for bounds; the default is all methods but " TLD_SEARCH_METHOD},
    {"lambda", "LIST", "dilations such as 9..12,21/2, in place of each method's own"},
    {"channel", "LIST", "the error patterns; the default is random,lines"},
    {"trials", "N", "words at each number of errors; the default is 5, and 0 is bounds only"},
    {"probability", "LIST", "add failure rates, as for trial; they have a --budget of their own"},
    {"worst-case", NULL,
     "add the two sides of worst-case, for the variants of the paper's algorithm"},
    {"solution", "S", "which solution of the system: default or random"},
    {"seed", "N", "the seed of all random choices; the default is 1"},
    {"budget", "SECONDS",
     "skip a point's trials if they are estimated to take longer than this (60)"},
    {"jobs", "N", "points at a time on each machine; the default is one for each core"},
    {"memory", "MIB", "the memory that the jobs of each machine share"},
    {"sshlogin", "L...",
     "a machine to run on, as GNU parallel names it (: is this one); may be repeated"},
    {"program", "PATH", "toricld on those machines; the default is the same path as here"},
    {"slurm", "N", "submit the sweep to Slurm as N tasks, each with --jobs cores (1)"},
    {"sbatch", "ARGS...", "more options for sbatch, such as '--partition=short'; may be repeated"},
    {"dry-run", NULL, "print the script of those tasks, and change nothing"},
    {"status", NULL, "say what is done, running and left; it needs only --out"},
    {"format", "F", "for --status: table (the default), csv or json"},
    {"shard", "I/N", "run only part I of N, counted from 1; the parts have about equal work"},
    {"tables", "WHEN", "only: write the tables and compute nothing; never: the reverse"},
    {"merge", "DIR...", "first take the points that this folder has finished; may be repeated"},
    {"out", "DIR",
     "the sweep's folder; run the same command again to resume, or with more values to extend"},
    {0},
};

const cli_command cli_command_sweep = {
    .name = "sweep",
    .summary = "Compute bounds and trials over fields, polytopes, methods and r, in parallel",
    .example = "toricld sweep --q 8..16 --polytope simplex:2,1..2 --r 1,2 --out my-sweep",
    .options = {options, cli_distance_options},
    .run = run,
};
