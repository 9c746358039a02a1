#include "cli/write/radii.h"

#include <stdlib.h>
#include <string.h>

#include "base/draft.h"
#include "cli/write/latex.h"
#include "cli/write/meter.h"

static const char *const usual[] = {"method", "source",     "r",       "lambda",
                                    "radius", "guaranteed", "typical", "work"};

tld_status cli_check_columns(const cli_names *columns, tld_error *err)
{
    for (size_t i = 0; i < columns->count; i++) {
        const cli_column *c = cli_bounds_columns;
        while (c->name && strcmp(c->name, columns->names[i]) != 0)
            c++;
        if (!c->name && strcmp(columns->names[i], "all") != 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "no column '%s'; --columns all shows those that there are",
                            columns->names[i]);
    }
    return TLD_OK;
}

void cli_print_plan(FILE *out, const tld_plan *plan)
{
    fprintf(out, "--method %s ", tld_method_name(plan->method));
    if (tld_method_about(plan->method)->any_radius)
        fprintf(out, "--errors %ld", fmpz_get_si(plan->radius));
    else
        fprintf(out, "--r %d", plan->r);
}

static json_t *row_at(const tld_bounds *bounds, size_t i)
{
    return i < tld_bounds_count(bounds)
               ? cli_record_write(json_object(), tld_bounds_at(bounds, i), cli_bounds_columns)
               : json_null();
}

static void print_command(FILE *out, const cli_radii *radii)
{
    fprintf(out, "toricld decode %s ", radii->code);
    cli_print_plan(out, tld_bounds_plan(radii->furthest, 0));
    fputs(" WORD", out);
}

/* In CSV the answer becomes columns such as paper_radius. */
static void add_answer(json_t *result, const char *name, json_t *row, cli_format format)
{
    static const char *const members[] = {"method", "r", "radius", "work"};
    for (size_t i = 0; format == CLI_CSV && i < sizeof members / sizeof *members; i++) {
        char key[32];
        snprintf(key, sizeof key, "%s_%s", name, members[i]);
        json_object_set(result, key, json_is_null(row) ? row : json_object_get(row, members[i]));
    }
    if (format == CLI_JSON)
        json_object_set(result, name, row);
    json_decref(row);
}

/* New columns of CSV go after the fields that were there before them. */
static void print_for_programs(const cli_radii *radii, cli_format format)
{
    json_t *rows = json_array(), *furthest = row_at(radii->furthest, 0);
    for (size_t i = 0; i < tld_bounds_count(radii->rows); i++)
        json_array_append_new(rows, row_at(radii->rows, i));
    json_t *result = cli_summary_result(radii->summary, rows);
    if (!json_is_null(furthest)) {
        cli_text command;
        print_command(cli_text_open(&command), radii);
        json_object_set_new(furthest, "command", cli_text_to_json(&command));
    }
    static const char *const later[] = {"source", "work", "translation", "variable_order"};
    for (size_t i = 0; format == CLI_CSV && i < sizeof later / sizeof *later; i++)
        json_object_set_new(result, later[i], json_null());
    add_answer(result, "paper", row_at(radii->paper, 0), format);
    add_answer(result, "furthest", furthest, format);
    cli_finish(TLD_OK, result, format);
}

static void print_number(const char *before, const fmpz_t x)
{
    fputs(before, stdout);
    fmpz_print(x);
}

static void print_code(const tld_summary *s)
{
    print_number("The code has length n = ", s->n);
    print_number(", dimension k = ", s->k);
    print_number(s->distance_exact              ? " and distance d = "
                 : s->distance_source[0] == 'g' ? " and, as you say, distance d = "
                                                : " and distance d >= ",
                 s->distance_bound);
    const char *is = s->distance_exact || s->distance_source[0] == 'g' ? "is" : "is at least";
    printf(".\nHalf the distance %s", is);
    print_number(" ", s->half_distance);
    printf(", and the Johnson radius %s", is);
    print_number(" ", s->johnson);
    puts(".\n");
}

static void print_answers(const cli_radii *radii)
{
    if (tld_bounds_count(radii->paper) == 0) {
        puts("The paper's method guarantees nothing at these r.");
    } else {
        const tld_bounds_row *row = tld_bounds_at(radii->paper, 0);
        print_number("The paper's method guarantees ", row->radius);
        print_number(" errors, with lambda = ", fmpq_numref(row->lambda));
        printf(", r = %d", (int)row->r);
        print_number(" and t = ", row->t);
        puts(", its best at these r.");
    }
    if (tld_bounds_count(radii->furthest) == 0) {
        printf("No decoder guarantees anything within %g s.\n\n", radii->seconds);
        return;
    }
    const tld_bounds_row *row = tld_bounds_at(radii->furthest, 0);
    printf("The furthest guarantee within %g s on one core is", radii->seconds);
    print_number(" ", row->radius);
    printf(" errors, by %s in about %.2g s:\n  ", row->method, row->work);
    print_command(stdout, radii);
    puts(fmpz_sgn(row->list_bound) < 0
             ? "\nJohnson's bound does not reach that far, so the lists may be long.\n"
             : "\n");
}

static bool is_shown(const cli_radii *radii, const char *name)
{
    for (size_t i = 0; i < radii->columns->count; i++)
        if (strcmp(radii->columns->names[i], name) == 0 ||
            strcmp(radii->columns->names[i], "all") == 0)
            return true;
    return false;
}

/* An estimate of time deserves two digits. A note becomes its number among the notes. */
static json_t *row_for_people(const cli_radii *radii, size_t i, json_t *notes)
{
    json_t *whole = row_at(radii->rows, i), *row = json_object(), *value;
    const tld_bounds_row *record = tld_bounds_at(radii->rows, i);
    const char *key;
    char work[32];
    snprintf(work, sizeof work, "%.2g", record->work);
    if (record->work >= 0)
        json_object_set_new(whole, "work", json_real(strtod(work, NULL)));
    for (size_t c = 0; c < sizeof usual / sizeof *usual; c++)
        json_object_set(row, usual[c], json_object_get(whole, usual[c]));
    json_object_foreach (whole, key, value)
        if (is_shown(radii, key) && strcmp(key, "note") != 0)
            json_object_set(row, key, value);
    if (record->note && !json_object_get(notes, record->note))
        json_object_set_new(notes, record->note,
                            json_integer((json_int_t)json_object_size(notes) + 1));
    json_object_set(row, "note", record->note ? json_object_get(notes, record->note) : json_null());
    json_decref(whole);
    return row;
}

static void print_table(const cli_radii *radii, cli_format format)
{
    json_t *rows = json_array(), *notes = json_object(), *number;
    const char *note;
    for (size_t i = 0; i < tld_bounds_count(radii->rows); i++)
        json_array_append_new(rows, row_for_people(radii, i, notes));
    cli_finish(TLD_OK, json_pack("{so}", "rows", rows), format);
    if (format == CLI_TABLE && json_object_size(notes) > 0)
        putchar('\n');
    json_object_foreach (notes, note, number) {
        int indent = printf(format == CLI_LATEX ? "\\par\\noindent %d.~" : "%d. ",
                            (int)json_integer_value(number));
        if (format == CLI_LATEX)
            cli_print_latex(stdout, note);
        tld_write_wrapped(stdout, format == CLI_LATEX ? "" : note, indent);
    }
    json_decref(notes);
}

void cli_print_radii(const cli_radii *radii, cli_format format)
{
    if (format == CLI_JSON || format == CLI_CSV) {
        print_for_programs(radii, format);
    } else if (format == CLI_LATEX) {
        puts("{\\scriptsize\\setlength{\\tabcolsep}{2pt}\\noindent");
        print_table(radii, format);
        puts("\\par}");
    } else {
        cli_meter_clear();
        print_code(radii->summary);
        print_answers(radii);
        print_table(radii, format);
        puts("\nsource says whose method it is; pyramid is the paper's improved method. typical "
             "estimates the radius\nunder random errors, and work the seconds of one decode. "
             "--columns all shows the other columns.");
    }
}
