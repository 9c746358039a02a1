#include <stdlib.h>
#include <string.h>

#include "base/program/files.h"
#include "base/program/meter.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/ranking.h"
#include "plots/plot.h"

typedef struct {
    cli_code box; /* just the field and the sides */
    tld_family family;
    tld_ranking *ranking;
} job;

static tld_status save(const tld_ranked_family *result, const char *folder, tld_error *err)
{
    program_file table, shapes;
    TLD_TRY(program_file_open(&table, folder, "rank.csv", err));
    tld_print_ranking(table.out, result, TLD_AS_CSV);
    TLD_TRY(program_file_commit(&table, err));
    TLD_TRY(program_file_open(&shapes, folder, "winners.csv", err));
    tld_status status = tld_print_winners(shapes.out, result, err);
    if (status == TLD_OK)
        return program_file_commit(&shapes, err);
    program_file_drop(&shapes);
    return status;
}

static tld_status read_criterion(tld_criterion *by, const cli_args *args, tld_error *err)
{
    static const char *const names[] = {"radius", "typical", "distance"};
    const char *name = cli_value(args, "by");
    for (*by = TLD_BY_RADIUS; *by <= TLD_BY_DISTANCE; ++*by)
        if (!name || strcmp(name, names[*by]) == 0)
            return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "--by is radius, typical or distance");
}

static tld_status rank(job *j, const cli_args *args, tld_error *err)
{
    tld_format format;
    cli_table_options table;
    tld_solve_options solve;
    int64_t top = 1;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_table_option(&table, args, err));
    TLD_TRY(cli_solve_option(&solve, args, err));
    TLD_TRY(cli_integer(&top, args, "top", 1, INT32_MAX, err));
    tld_rank_request request = {.size = sizeof request,
                                .spec = &j->box.spec,
                                .methods = table.request.methods,
                                .method_count = table.request.method_count,
                                .rs = table.request.rs,
                                .r_count = table.request.r_count,
                                .top = (size_t)top,
                                .threads = solve.threads};
    TLD_TRY(cli_integer(&request.effort, args, "effort", 1, TLD_MAX_EFFORT, err));
    TLD_TRY(read_criterion(&request.by, args, err));
    TLD_TRY(cli_box_option(&j->box, args, err));
    TLD_TRY(cli_families_option(&j->family, 0, args, err));
    TLD_TRY(cli_value(args, "out") ? program_make_folder(cli_value(args, "out"), err) : TLD_OK);
    TLD_TRY(tld_rank(&j->ranking, &j->family, &request, err));
    tld_ranked_family result = {j->ranking, &request, &j->family};
    program_meter_clear();
    tld_print_ranking(stdout, &result, format);
    const char *folder = cli_value(args, "out");
    if (!folder)
        return TLD_OK;
    bool drawn;
    TLD_TRY(save(&result, folder, err));
    TLD_TRY(plot_draw(&drawn, plot_chart_named("winners"), &(plot_drawing){.folder = folder}, err));
    fprintf(stderr, "Wrote rank.csv%s in %s\n", drawn ? " and winners.pdf, .svg and .png" : "",
            folder);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {0};
    tld_status status = rank(&j, args, err);

    tld_ranking_free(j.ranking);
    tld_family_clear(&j.family);
    cli_code_clear(&j.box);
    return status;
}

static const cli_option options[] = {
    {"q", "Q", "the field size"},
    {"polytope", "P...", "a family such as polygons:3..12 or box:1..8,1..8, or a list in a file"},
    {"monomials", "U...",
     "likewise sets of exponents, such as staircases:10; both may be repeated"},
    {"dilate", "LIST", "take each polytope times each of these, such as 1..40:3"},
    {"polytope-format", "F", "the format of those files"},
    {"reduce", NULL, "drop the monomials that depend on the others"},
    {"sides", "S1,S2", "a box to evaluate on; the default is the whole torus"},
    {"affine", NULL, "let the box start at the element 0"},
    {"method", "LIST",
     "a code has the best radius of these; the default is all but " TLD_SEARCH_METHOD},
    {"r", "LIST", "the multiplicities; the default is 1..4"},
    {"by", "WHAT", "radius (the default), typical or distance"},
    {"top", "N", "the codes to show for each dimension; the default is 1"},
    {"effort", "N", "search N times as long for each radius and distance"},
    {"threads", "N", "the default is one for each core"},
    {"out", "DIR", "also write the table and a figure of the winners there"},
    {0},
};

const cli_command cli_command_rank = {
    .name = "rank",
    .summary = "Find the codes of a family with the largest radius, for each dimension",
    .example = "toricld rank --q 16 --polytope polygons:3..10 --method " TLD_IMPROVED_NAME,
    .options = {options, cli_format_options},
    .run = run,
};
