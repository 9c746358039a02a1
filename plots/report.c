/* A sweep as a short LaTeX article: a table and figures for each of its first codes. */
#include <stdlib.h>
#include <string.h>

#include <toricld/bounds.h>

#include "base/config.h"
#include "base/fail.h"
#include "base/program/files.h"
#include "base/program/memory.h"
#include "formats/write/latex.h"
#include "formats/write/output.h"
#include "plots/charts.h"

#define MOST_CODES 6
#define MOST_ROWS 36
/* Inches, which fit the columns of the standard classes. */
#define COLUMN 3.15
#define PAGE 6.4

static const char preamble[] =
    "\\documentclass[twocolumn]{article}\n"
    "\\usepackage{amssymb,booktabs,graphicx,color}\n"
    "\\renewcommand{\\topfraction}{0.95}\\renewcommand{\\dbltopfraction}{0.95}\n"
    "\\renewcommand{\\textfraction}{0.03}\\renewcommand{\\floatpagefraction}{0.8}\n"
    "\\title{List decoding of toric codes}\\author{}\\date{}\n"
    "\\begin{document}\n\\maketitle\n"
    "A \\emph{guaranteed} radius is proved for every error pattern, and a dagger marks a printed\n"
    "value that is not. The \\emph{typical} radius is an estimate for random errors and the\n"
    "solution of least degree. A channel's column is measured: it is the most errors up to which\n"
    "at least half of the words were recovered.\n\n";

/* The rows of one code follow each other. */
typedef struct {
    char *q, *polytope, *sides;
    char *parameters; /* in LaTeX, for captions */
    json_t *rows;
    size_t left_out;
} section;

static char *copy(const plot_csv *table, const char *column)
{
    return program_or_exit(strdup(plot_csv_cell(table, column)));
}

static void section_init(section *s, const plot_csv *table)
{
    program_text text;
    FILE *out = program_text_open(&text);
    bool exact = plot_csv_is(table, "distance_source", "exact");
    bool given = plot_csv_is(table, "distance_source", "given");
    fprintf(out, "The $[%s, %s, %s%s]$ code over $\\mathbb{F}_{%s}$%s with the exponents \\texttt{",
            plot_csv_cell(table, "n"), plot_csv_cell(table, "k"), exact || given ? "" : "{\\geq}",
            plot_csv_cell(table, "distance_bound"), plot_csv_cell(table, "q"),
            given ? " (its distance as given)" : "");
    tld_print_latex(out, plot_csv_cell(table, "polytope"));
    fputs("}, on a box of sides $", out);
    for (const char *c = plot_csv_cell(table, "sides"); *c; c++)
        fprintf(out, *c == 'x' ? "\\times " : "%c", *c);
    fputs("$. Computed by toricld", out);
    fprintf(out, "%s%s.", plot_csv_has(table, "version") ? "~" : "",
            plot_csv_cell(table, "version"));
    *s = (section){copy(table, "q"),     copy(table, "polytope"),
                   copy(table, "sides"), program_text_close(&text),
                   json_array(),         0};
}

static void section_clear(section *s)
{
    free(s->q);
    free(s->polytope);
    free(s->sides);
    free(s->parameters);
    json_decref(s->rows);
}

static void set_cell(json_t *row, const char *key, const plot_csv *table, const char *column)
{
    json_object_set_new(row, key, tld_json_text(plot_csv_cell(table, column)));
}

static void take_row(section *s, const plot_csv *table)
{
    size_t count = json_array_size(s->rows);
    bool bounds = plot_csv_is(table, "status", "bounds");
    s->left_out += bounds && count == MOST_ROWS;
    if (s->left_out)
        return;
    if (!bounds && count > 0) {
        json_t *row = json_array_get(s->rows, count - 1);
        set_cell(row, plot_csv_cell(table, "channel"), table, "threshold");
    } else if (bounds) {
        json_t *row = json_object();
        bool printed = *plot_csv_cell(table, "radius") && !plot_csv_is(table, "guaranteed", "true");
        set_cell(row, "method", table, "method");
        json_object_set_new(row, "source",
                            json_string(tld_row_source(plot_csv_cell(table, "method"))));
        set_cell(row, "r", table, "r");
        set_cell(row, "lambda", table, "lambda");
        set_cell(row, "equations", table, "equations");
        set_cell(row, "guaranteed", table, "radius");
        if (printed)
            json_object_set_new(row, "guaranteed",
                                json_sprintf("%s†", plot_csv_cell(table, "radius")));
        set_cell(row, "typical", table, "typical");
        json_array_append_new(s->rows, row);
    }
}

static void write_table(FILE *out, const section *s)
{
    json_t *columns = json_object(), *row;
    size_t i;
    json_array_foreach (s->rows, i, row)
        tld_table_measure(columns, row);
    const char *kind = json_object_size(columns) > 6 ? "table*" : "table";
    fprintf(out, "\\begin{%s}[tp]\\centering\\footnotesize\\setlength{\\tabcolsep}{3.5pt}\n", kind);
    tld_table_begin(out, columns, TLD_AS_LATEX);
    json_array_foreach (s->rows, i, row)
        tld_table_row(out, columns, row, TLD_AS_LATEX);
    tld_table_end(out, TLD_AS_LATEX);
    fprintf(out, "\\caption{Decoding radii. %s", s->parameters);
    if (s->left_out)
        fprintf(out, " \\texttt{sweep.csv} has %zu more rows.", s->left_out);
    fprintf(out, "}\n\\end{%s}\n\n", kind);
    json_decref(columns);
}

/* The figures of several codes come with the first. Any figure may have several panels, so all but
 * radius-r have the width of the page. */
static tld_status write_figures(FILE *out, const section *s, size_t number, const char *folder,
                                tld_error *err)
{
    char suffix[32];
    snprintf(suffix, sizeof suffix, "-report%zu", number + 1);
    for (const plot_chart *c = plot_charts; c->name; c++) {
        bool own = c->of_one_code, wide = c->of_sweep != plot_chart_radius_r, drawn = false;
        plot_drawing drawing = {.folder = folder,
                                .q = own ? s->q : NULL,
                                .polytope = own ? s->polytope : NULL,
                                .sides = own ? s->sides : NULL,
                                .formats = "tex",
                                .title = own ? "" : NULL,
                                .width = wide ? PAGE : COLUMN,
                                .suffix = suffix,
                                .quiet = true};
        if (c->caption && (own || number == 0))
            TLD_TRY(plot_draw(&drawn, c, &drawing, err));
        const char *kind = wide ? "figure*" : "figure";
        if (drawn)
            fprintf(out, "\\begin{%s}[tp]\\centering\\input{%s%s}\n\\caption{%s %s}\n\\end{%s}\n\n",
                    kind, c->name, suffix, c->caption,
                    own ? s->parameters : "Drawn by toricld~" TORICLD_VERSION ".", kind);
    }
    fputs("\\clearpage\n", out);
    return TLD_OK;
}

static tld_status write_report(FILE *out, section *sections, plot_csv *table, const char *folder,
                               tld_error *err)
{
    size_t count = 0;
    bool more = false;
    while (!more && plot_csv_next(table)) {
        if (plot_csv_is(table, "status", "skipped"))
            continue;
        section *last = count ? &sections[count - 1] : NULL;
        bool same = last && plot_csv_is(table, "q", last->q) &&
                    plot_csv_is(table, "sides", last->sides) &&
                    plot_csv_is(table, "polytope", last->polytope);
        more = !same && count == MOST_CODES;
        if (!same && !more)
            section_init(&sections[count++], table);
        if (!more)
            take_row(&sections[count - 1], table);
    }
    if (count == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s has no sweep.csv with bounds", folder);
    fputs(preamble, out);
    if (more)
        fprintf(out, "These are the first %d codes of \\texttt{sweep.csv}.\n\n", MOST_CODES);
    for (size_t i = 0; i < count; i++) {
        write_table(out, &sections[i]);
        TLD_TRY(write_figures(out, &sections[i], i, folder, err));
    }
    fputs("\\end{document}\n", out);
    return TLD_OK;
}

tld_status plot_report(const char *folder, tld_error *err)
{
    plot_csv table;
    program_file file = {0};
    section sections[MOST_CODES] = {{0}};
    TLD_TRY(plot_check_finished(folder, err));
    tld_status status = plot_csv_open(&table, folder, "sweep.csv", err);
    if (status == TLD_OK)
        status = program_file_open(&file, folder, "report.tex", err);
    if (status == TLD_OK)
        status = write_report(file.out, sections, &table, folder, err);
    status = plot_csv_close(&table, status, err);
    if (status == TLD_OK)
        status = program_file_commit(&file, err);
    program_file_drop(&file);
    for (size_t i = 0; i < MOST_CODES; i++)
        section_clear(&sections[i]);
    return status;
}
