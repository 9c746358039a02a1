#include <stdlib.h>
#include <string.h>

#include "cli/args/options.h"
#include "cli/plot/plot.h"
#include "cli/read/code.h"
#include "cli/write/files.h"
#include "cli/write/ranking.h"

typedef struct {
    cli_code box; /* just the field and the sides */
    cli_figures figures;
    tld_family family;
    cli_entrant *entrants;
    tld_ranking *ranking;
} job;

/* Sides fit only some numbers of variables, and a hyperbolic code only some boxes. */
static tld_status enter(job *j, cli_figure *figure, cli_entrant *entrant, tld_error *err)
{
    tld_error cause;
    tld_status status = TLD_OK;
    *entrant = (cli_entrant){.label = figure->label, .member = j->family.count};
    if (j->box.spec.sides && figure->points.m != j->box.monomials.m)
        status = TLD_FAIL(&cause, TLD_ERROR_INPUT,
                          "--sides does not have one value for each coordinate");
    else if (figure->designed_distance)
        status = cli_list_hyperbolic(&figure->points, figure->points.m, figure->designed_distance,
                                     &j->box.spec, &cause);
    if (status == TLD_OK)
        return tld_family_add(&j->family, &figure->points,
                              figure->listed || figure->designed_distance, err);
    cli_set_text(&entrant->refusal, cause.message);
    return TLD_OK;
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
    cli_format format;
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
    TLD_TRY(cli_families_option(&j->figures, args, err));
    TLD_TRY(cli_check_exponents(&j->figures, &j->box.spec, err));
    j->entrants = cli_allocate(j->figures.count * sizeof *j->entrants);
    for (size_t i = 0; i < j->figures.count; i++)
        TLD_TRY(enter(j, &j->figures.items[i], &j->entrants[i], err));
    TLD_TRY(cli_value(args, "out") ? cli_make_folder(cli_value(args, "out"), err) : TLD_OK);
    TLD_TRY(tld_rank(&j->ranking, &j->family, &request, err));
    cli_ranking result = {j->ranking, &request, &j->family, j->entrants, j->figures.count};
    cli_print_ranking(&result, format);
    const char *folder = cli_value(args, "out");
    if (!folder)
        return TLD_OK;
    bool drawn;
    TLD_TRY(cli_save_ranking(&result, folder, err));
    TLD_TRY(cli_draw(&drawn, cli_chart_named("winners"), &(cli_drawing){.folder = folder}, err));
    fprintf(stderr, "Wrote rank.csv%s in %s\n", drawn ? " and winners.pdf, .svg and .png" : "",
            folder);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {0};
    tld_status status = rank(&j, args, err);

    for (size_t i = 0; j.entrants && i < j.figures.count; i++)
        free(j.entrants[i].refusal);
    free(j.entrants);
    tld_ranking_free(j.ranking);
    tld_family_clear(&j.family);
    cli_figures_clear(&j.figures);
    cli_code_clear(&j.box);
    return status;
}

static const cli_option options[] = {
    {"q", "Q", "the field size"},
    {"polytope", "P...", "a family such as polygons:3..12 or box:1..8,1..8, or a list in a file"},
    {"monomials", "U...",
     "likewise sets of exponents, such as staircases:10; both may be repeated"},
    {"polytope-format", "F", "the format of those files"},
    {"reduce", NULL, "drop the monomials that depend on the others"},
    {"sides", "S1,S2", "a box to evaluate on; the default is the whole torus"},
    {"affine", NULL, "let the box start at the element 0"},
    {"method", "LIST", "a code has the best radius of these; the default is all but exhaustive"},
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
    .example = "toricld rank --q 16 --polytope polygons:3..10 --method improved",
    .options = {options, cli_format_options},
    .run = run,
};
