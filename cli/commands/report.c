#include "cli/args/command.h"
#include "plots/plot.h"

static tld_status run(const cli_args *args, tld_error *err)
{
    TLD_TRY(plot_report(args->operands[0], err));
    fprintf(stderr, "Wrote report.tex in %s; run pdflatex there\n", args->operands[0]);
    return TLD_OK;
}

const cli_command cli_command_report = {
    .name = "report",
    .summary = "Turn a sweep into a short LaTeX report of its tables and figures",
    .operands = {"DIR"},
    .example = "toricld report toricld-explore",
    .run = run,
};
