#include "formats/write/radii.h"

#include <stdlib.h>
#include <string.h>

#include "base/draft.h"
#include "calc/methods/planner.h"
#include "formats/write/latex.h"

static const char *const usual[] = {"method", "source",     "r",       "lambda",
                                    "radius", "guaranteed", "typical", "work"};

tld_status tld_check_columns(const tld_names *columns, tld_error *err)
{
    for (size_t i = 0; i < columns->count; i++) {
        const tld_record_column *c = tld_bounds_columns;
        while (c->name && strcmp(c->name, columns->names[i]) != 0)
            c++;
        if (!c->name && strcmp(columns->names[i], "all") != 0 &&
            strcmp(columns->names[i], "limiting") != 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "no column '%s'; --columns all shows those that there are",
                            columns->names[i]);
    }
    return TLD_OK;
}

void tld_plan_options(char text[TLD_PLAN_OPTIONS], const tld_plan *plan)
{
    const char *name = tld_method_name(plan->method);
    if (tld_method_about(plan->method)->any_radius)
        snprintf(text, TLD_PLAN_OPTIONS, "--method %s --errors %ld", name,
                 fmpz_get_si(plan->radius));
    else
        snprintf(text, TLD_PLAN_OPTIONS, "--method %s --r %d", name, plan->r);
}

static json_t *row_at(const tld_bounds *bounds, size_t i, tld_format format)
{
    if (i >= tld_bounds_count(bounds))
        return json_null();
    const tld_bounds_row *record = tld_bounds_at(bounds, i);
    json_t *row = tld_record_write(json_object(), record, tld_bounds_columns);
    json_object_set_new(row, "limiting", tld_json_points(&record->limiting, format));
    return row;
}

static json_t *command_of(const tld_radii *radii)
{
    char options[TLD_PLAN_OPTIONS];
    tld_plan_options(options, tld_bounds_plan(radii->furthest, 0));
    json_t *code = tld_json_text(radii->code);
    json_t *command = json_sprintf("toricld decode %s %s WORD", json_string_value(code), options);
    json_decref(code);
    return command;
}

/* In CSV the answer becomes columns such as paper_radius. */
static void add_answer(json_t *result, const char *name, json_t *row, tld_format format)
{
    static const char *const members[] = {"method", "r", "radius", "work"};
    for (size_t i = 0; format == TLD_AS_CSV && i < sizeof members / sizeof *members; i++) {
        char key[32];
        snprintf(key, sizeof key, "%s_%s", name, members[i]);
        json_object_set(result, key, json_is_null(row) ? row : json_object_get(row, members[i]));
    }
    if (format == TLD_AS_JSON)
        json_object_set(result, name, row);
    json_decref(row);
}

/* New columns of CSV go after the fields that were there before them. */
static void print_for_programs(FILE *out, const tld_radii *radii, tld_format format)
{
    json_t *rows = json_array(), *furthest = row_at(radii->furthest, 0, format);
    for (size_t i = 0; i < tld_bounds_count(radii->rows); i++)
        json_array_append_new(rows, row_at(radii->rows, i, format));
    json_t *result = tld_summary_result(radii->summary, rows);
    if (!json_is_null(furthest))
        json_object_set_new(furthest, "command", command_of(radii));
    static const char *const later[] = {"source", "work", "translation", "variable_order"};
    for (size_t i = 0; format == TLD_AS_CSV && i < sizeof later / sizeof *later; i++)
        json_object_set_new(result, later[i], json_null());
    add_answer(result, "paper", row_at(radii->paper, 0, format), format);
    add_answer(result, "furthest", furthest, format);
    if (format == TLD_AS_CSV)
        json_object_set_new(result, "limiting", json_null());
    tld_print_new(out, result, format);
}

static void print_number(FILE *out, const char *before, const fmpz_t x)
{
    fputs(before, out);
    fmpz_fprint(out, x);
}

static void print_code(FILE *out, const tld_summary *s)
{
    bool is_given = strcmp(s->distance_source, TLD_DISTANCE_GIVEN) == 0,
         is_known = s->distance_exact || is_given;
    print_number(out, "The code has length n = ", s->n);
    print_number(out, ", dimension k = ", s->k);
    fputs(is_given ? " and, as you say," : " and", out);
    print_number(out, is_known ? " distance d = " : " distance d >= ", s->distance_bound);
    fputs(".\nHalf the distance", out);
    print_number(out, is_known ? " is " : " is at least ", s->half_distance);
    fputs(", and the Johnson radius", out);
    print_number(out, is_known ? " is " : " is at least ", s->johnson);
    fputs(".\n\n", out);
}

static void print_paper(FILE *out, const tld_bounds *paper)
{
    if (tld_bounds_count(paper) == 0) {
        fputs("The paper's method guarantees nothing at these r.\n", out);
        return;
    }
    const tld_bounds_row *row = tld_bounds_at(paper, 0);
    print_number(out, "The paper's method guarantees ", row->radius);
    print_number(out, " errors, with lambda = ", fmpq_numref(row->lambda));
    fprintf(out, ", r = %d", (int)row->r);
    print_number(out, " and t = ", row->t);
    fputs(", its best at these r.\n", out);
}

static void print_furthest(FILE *out, const tld_radii *radii)
{
    if (tld_bounds_count(radii->furthest) == 0) {
        fprintf(out, "No decoder guarantees anything within %g s.\n", radii->seconds);
        return;
    }
    const tld_bounds_row *row = tld_bounds_at(radii->furthest, 0);
    char options[TLD_PLAN_OPTIONS];
    tld_plan_options(options, tld_bounds_plan(radii->furthest, 0));
    fprintf(out, "The furthest guarantee within %g s on one core is", radii->seconds);
    print_number(out, " ", row->radius);
    fprintf(out, " errors,\nby %s in about %.2g s:\n  toricld decode %s %s WORD\n",
            tld_method_title(row->method), row->work, radii->code, options);
    if (fmpz_sgn(row->list_bound) < 0)
        fputs("Johnson's bound does not reach that far, so the lists may be long.\n", out);
}

/* Whether no row of its method has a larger radius, or the same one earlier. */
static bool is_best_of_its_method(const tld_bounds *rows, size_t at)
{
    const tld_bounds_row *row = tld_bounds_at(rows, at);
    for (size_t i = 0; i < tld_bounds_count(rows); i++) {
        const tld_bounds_row *other = tld_bounds_at(rows, i);
        int gain = fmpz_cmp(other->radius, row->radius);
        if (strcmp(other->method, row->method) == 0 && (gain > 0 || (gain == 0 && i < at)))
            return false;
    }
    return true;
}

/* The short table has the paper's method, those that no other outdoes, and the theorems that apply.
 */
static bool is_listed(const tld_radii *radii, size_t i)
{
    const tld_plan *plan = tld_bounds_plan(radii->rows, i);
    if (radii->all_rows || (plan && plan->method == tld_method_named(TLD_PAPER_METHOD)))
        return true;
    bool matters = plan ? !tld_planner_of(plan->method)->is_outdone
                        : fmpz_sgn(tld_bounds_at(radii->rows, i)->t) >= 0;
    return matters && (radii->every_r || is_best_of_its_method(radii->rows, i));
}

static bool is_shown(const tld_radii *radii, const char *name)
{
    for (size_t i = 0; i < radii->columns->count; i++)
        if (strcmp(radii->columns->names[i], name) == 0 ||
            strcmp(radii->columns->names[i], "all") == 0)
            return true;
    return false;
}

/* An estimate of time deserves two digits. A note becomes its number among the notes. */
static json_t *row_for_people(const tld_radii *radii, size_t i, json_t *notes)
{
    json_t *whole = row_at(radii->rows, i, TLD_AS_TABLE), *row = json_object(), *value;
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

static void print_table(FILE *out, const tld_radii *radii, tld_format format)
{
    json_t *rows = json_array(), *notes = json_object(), *number;
    const char *note;
    for (size_t i = 0; i < tld_bounds_count(radii->rows); i++)
        if (format == TLD_AS_LATEX || is_listed(radii, i))
            json_array_append_new(rows, row_for_people(radii, i, notes));
    tld_print_new(out, json_pack("{so}", "rows", rows), format);
    if (format == TLD_AS_TABLE)
        fputc('\n', out);
    json_object_foreach (notes, note, number) {
        int indent = fprintf(out, format == TLD_AS_LATEX ? "\\par\\noindent %d.~" : "%d. ",
                             (int)json_integer_value(number));
        if (format == TLD_AS_LATEX)
            tld_print_latex(out, note);
        tld_write_wrapped(out, format == TLD_AS_LATEX ? "" : note, indent);
    }
    json_decref(notes);
}

static void print_legend(FILE *out, const tld_radii *radii)
{
    fputs(TLD_PAPER_METHOD
          " is the paper's improved method, and " TLD_DEFAULT_METHOD
          " its strongest variant; source says whose each is.\n"
          "typical estimates the radius under random errors, and work the seconds of one decode.\n",
          out);
    if (!radii->all_rows && !radii->every_r)
        fputs("All but the first stand at their best r. ", out);
    fputs(radii->all_rows ? "--columns all shows every column.\n"
                          : "--all shows every row, and --columns all every column.\n",
          out);
}

void tld_print_radii(FILE *out, const tld_radii *radii, tld_format format)
{
    if (format == TLD_AS_JSON || format == TLD_AS_CSV) {
        print_for_programs(out, radii, format);
    } else if (format == TLD_AS_LATEX) {
        fputs("{\\scriptsize\\setlength{\\tabcolsep}{2pt}\\noindent\n", out);
        print_table(out, radii, format);
        fputs("\\par}\n", out);
    } else {
        print_code(out, radii->summary);
        print_paper(out, radii->paper);
        print_furthest(out, radii);
        fputc('\n', out);
        print_table(out, radii, format);
        print_legend(out, radii);
    }
}
