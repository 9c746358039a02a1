#include <string.h>

#include "cli/read/code.h"
#include "cli/sweep/run.h"

static tld_status read_shard(cli_shard *s, const cli_args *args, tld_error *err)
{
    const char *text = cli_value(args, "shard"), *slash = text ? strchr(text, '/') : NULL;
    char first[32];
    *s = (cli_shard){1, 1};
    if (!text)
        return TLD_OK;
    if (!slash)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--shard is I/N, such as 1/4");
    snprintf(first, sizeof first, "%.*s", (int)(slash - text), text);
    TLD_TRY(cli_parse_integer(&s->count, slash + 1, 1, INT32_MAX, "--shard", err));
    return cli_parse_integer(&s->own, first, 1, s->count, "--shard", err);
}

static tld_status perform(cli_folder *folder, cli_sweep *sweep, const cli_args *args,
                          tld_error *err)
{
    const char *path;
    cli_shard shard;
    TLD_TRY(cli_require(&path, args, "out", err));
    TLD_TRY(read_shard(&shard, args, err));
    TLD_TRY(cli_sweep_from_args(sweep, args, err));
    TLD_TRY(cli_folder_claim(folder, path, sweep, args, err));
    cli_show_notices();
    for (size_t i = 0; i < args->count; i++)
        if (strcmp(args->given[i].name, "merge") == 0)
            TLD_TRY(cli_sweep_merge(folder, args->given[i].value, err));
    TLD_TRY(cli_sweep_compute(folder, shard, args, err));
    return cli_sweep_collect(folder, shard, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_sweep sweep = {0};
    cli_folder folder = {0};
    tld_status status = perform(&folder, &sweep, args, err);
    cli_folder_close(&folder);
    cli_sweep_clear(&sweep);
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
    {"polytope-format", "F", "the format of the polytopes' files"},
    {"sides", "S1,S2...", "a box to evaluate on; may be repeated; the default is the whole torus"},
    {"affine", NULL, "let the box start at the element 0"},
    {"r", "LIST", "the multiplicities; the default is 1..3"},
    {"method", "LIST",
     "methods and theorems, as for bounds; the default is all methods but exhaustive"},
    {"lambda", "LIST", "dilations such as 9..12,21/2, in place of each method's own"},
    {"channel", "LIST", "the error patterns; the default is random,lines"},
    {"trials", "N", "words at each number of errors; the default is 5, and 0 is bounds only"},
    {"solution", "S", "which solution of the system: default or random"},
    {"seed", "N", "the seed of all random choices; the default is 1"},
    {"budget", "SECONDS",
     "skip a point's trials if they are estimated to take longer than this (60)"},
    {"jobs", "N", "points at a time on each machine; the default is one for each core"},
    {"memory", "MIB", "the memory that the jobs of each machine share"},
    {"sshlogin", "L...",
     "a machine to run on, as GNU parallel names it (: is this one); may be repeated"},
    {"program", "PATH", "toricld on those machines; the default is the same path as here"},
    {"shard", "I/N", "run only part I of N, counted from 1"},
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
