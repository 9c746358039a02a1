#include "cli/plot/plot.h"
#include "cli/args/command.h"

static const char *or_first(const char *value)
{
    return value ? value : "";
}

static tld_status run(const cli_args *args, tld_error *err)
{
    char q[24] = "";
    int64_t size = 0;
    TLD_TRY(cli_integer(&size, args, "q", 2, INT64_MAX, err));
    if (size)
        snprintf(q, sizeof q, "%lld", (long long)size);
    cli_selection selection = {q, or_first(cli_value(args, "polytope")),
                               or_first(cli_value(args, "method"))};
    return cli_plot(args->operands[0], args->operands[1], selection, err);
}

static const cli_option options[] = {
    {"q", "Q", "the field of a figure that shows one; the default is the first"},
    {"polytope", "P", "likewise the polytope, by its label in the sweep"},
    {"method", "M", "likewise the method"},
    {0},
};

const cli_command cli_command_plot = {
    .name = "plot",
    .summary = "Draw a figure from the CSV files in a folder, as PDF, SVG and PNG",
    .details =
        "FIGURE is all, or by name or number: 1 radius-rate, 2 radius-r, 3 predicted-achieved,\n"
        "4 success, 5 region, 6 shapes, 7 layers, 8 count, 9 cost, 10 families, 11 published.",
    .operands = {"FIGURE", "DIR"},
    .example = "toricld plot predicted-achieved toricld-explore",
    .options = {options},
    .run = run,
};
