#include "cli/write/output.h"

#include <stdlib.h>
#include <string.h>

#include "cli/write/latex.h"
#include "cli/write/meter.h"

const cli_option cli_format_options[] = {
    {"format", "F", "table (the default), csv, json or latex"},
    {0},
};

tld_status cli_format_option(cli_format *format, const cli_args *args, tld_error *err)
{
    static const char *const names[] = {"table", "csv", "json", "latex"};
    const char *name = cli_value(args, "format");
    for (*format = CLI_TABLE; *format <= CLI_LATEX; ++*format)
        if (!name || strcmp(name, names[*format]) == 0)
            return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no format '%.40s'; there are table, csv, json and latex",
                    name);
}

FILE *cli_text_open(cli_text *text)
{
    *text = (cli_text){0};
    return text->out = cli_or_exit(open_memstream(&text->bytes, &text->length));
}

char *cli_text_close(cli_text *text)
{
    return cli_or_exit(fclose(text->out) == 0 ? text->bytes : NULL);
}

json_t *cli_text_to_json(cli_text *text)
{
    json_t *value = cli_json_text(cli_text_close(text));
    free(text->bytes);
    return value;
}

/* Lists of numbers are harmless. A text that looks guarded already gets one more guard. */
bool cli_needs_guard(const char *text)
{
    const char *start = text + strspn(text, "'");
    return *start && strchr("=+-@\t\r", *start) && start[strspn(start, "-0123456789/,;. ")];
}

static void print_csv_text(FILE *out, const char *text)
{

    bool formula = cli_needs_guard(text);
    bool quoted = strpbrk(text, ",\"\r\n") != NULL;
    fprintf(out, "%s%s", quoted ? "\"" : "", formula ? "'" : "");
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', out);
        fputc(*text, out);
    }
    fputs(quoted ? "\"" : "", out);
}

static void print_plain(FILE *out, const json_t *value, bool for_people)
{
    if (json_is_string(value))
        fputs(json_string_value(value), out);
    else if (json_is_integer(value))
        fprintf(out, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        fprintf(out, for_people ? "%.4g" : "%.10g", json_real_value(value));
    else if (json_is_boolean(value))
        fputs(json_is_true(value) ? (for_people ? "yes" : "true") : (for_people ? "no" : "false"),
              out);
    else if (for_people && json_array_size(value) == 0)
        fputs(json_is_array(value) ? "none" : "-", out);
    for (size_t i = 0; i < json_array_size(value); i++) {
        fputs(i ? " " : "", out);
        print_plain(out, json_array_get(value, i), for_people);
    }
}

/* Prints a cell, padded as by printf, unless `out` is NULL; returns its own width. */
static int print_cell(FILE *out, const json_t *value, cli_format format, int width)
{
    if (out && format == CLI_CSV && !json_is_string(value) && !json_is_array(value)) {
        print_plain(out, value, false);
        return 0;
    }
    const char *text = json_string_value(value);
    cli_text made = {.length = json_string_length(value)};
    if (!text) {
        print_plain(cli_text_open(&made), value, format != CLI_CSV);
        text = cli_text_close(&made);
    }
    if (out && format == CLI_CSV)
        print_csv_text(out, text);
    else if (out && format == CLI_LATEX)
        cli_print_latex(out, text);
    else if (out)
        fprintf(out, "%*s", width, text);
    free(made.bytes);
    return (int)made.length;
}

/* A column's value is its width: negative for words, which are aligned left, and 0 while it is
 * empty. */
void cli_table_measure(json_t *columns, json_t *row)
{
    const char *key;
    json_t *cell;
    json_object_foreach (row, key, cell) {
        const char *text = json_is_string(cell) ? json_string_value(cell) : "";
        int before = (int)json_integer_value(json_object_get(columns, key));
        int width = json_is_null(cell) ? 0 : print_cell(NULL, cell, CLI_TABLE, 0);
        width = FLINT_MAX(abs(before), width ? FLINT_MAX(width, (int)strlen(key)) : 0);
        bool words = before < 0 || json_is_array(cell) || text[strspn(text, "-0123456789/")];
        json_object_set_new(columns, key, json_integer(words ? -width : width));
    }
}

/* With `row` NULL this is the header. */
void cli_table_row(FILE *out, json_t *columns, json_t *row, cli_format format)
{
    const char *key, *gap = format == CLI_CSV ? "," : format == CLI_LATEX ? " & " : "  ";
    json_t *column;
    size_t left = json_object_size(columns);
    json_object_foreach (columns, key, column) {
        json_t *title = row ? NULL : json_string(key);
        int width = (int)json_integer_value(column);
        left--;
        print_cell(out, row ? json_object_get(row, key) : title, format,
                   left == 0 && width < 0 ? 0 : width);
        fputs(left ? gap : format == CLI_LATEX ? " \\\\\n" : "\n", out);
        json_decref(title);
    }
}

void cli_table_begin(FILE *out, json_t *columns, cli_format format)
{
    const char *key;
    json_t *width;
    void *next;
    fputs(format == CLI_LATEX ? "\\begin{tabular}{" : "", out);
    json_object_foreach_safe (columns, next, key, width) {
        if (format != CLI_CSV && json_integer_value(width) == 0)
            json_object_del(columns, key);
        else if (format == CLI_LATEX)
            fputc(json_integer_value(width) < 0 ? 'l' : 'r', out);
    }
    fputs(format == CLI_LATEX ? "}\n\\toprule\n" : "", out);
    cli_table_row(out, columns, NULL, format);
    fputs(format == CLI_LATEX ? "\\midrule\n" : "", out);
}

void cli_table_end(FILE *out, cli_format format)
{
    fputs(format == CLI_LATEX ? "\\bottomrule\n\\end{tabular}\n" : "", out);
}

/* In CSV each row repeats the fields, the `leading` ones before its own columns. A column
 * that is a field too stands in the place of the field. */
static void print_rows(FILE *out, json_t *rows, json_t *fields, size_t leading, cli_format format)
{
    json_t *columns = json_object(), *row;
    const char *key;
    size_t i;
    json_object_foreach (fields, key, row)
        if (format == CLI_CSV && json_object_size(columns) < leading)
            json_object_set(columns, key, row);
    json_array_foreach (rows, i, row) {
        json_t *cell;
        if (format != CLI_CSV)
            cli_table_measure(columns, row);
        json_object_foreach (row, key, cell)
            if (format == CLI_CSV && !json_object_get(fields, key))
                json_object_set(columns, key, cell);
    }
    if (format == CLI_CSV)
        json_object_update(columns, fields);
    cli_table_begin(out, columns, format);
    json_array_foreach (rows, i, row) {
        json_t *whole = format == CLI_CSV ? json_copy(fields) : json_object();
        json_object_update(whole, row);
        cli_table_row(out, columns, whole, format);
        json_decref(whole);
    }
    cli_table_end(out, format);
    json_decref(columns);
}

static void print_fields(FILE *out, json_t *fields)
{
    const char *key;
    json_t *value;
    int width = 0;
    json_object_foreach (fields, key, value)
        width = json_is_null(value) ? width : FLINT_MAX(width, (int)strlen(key));
    json_object_foreach (fields, key, value) {
        if (json_is_null(value))
            continue;
        fprintf(out, "%-*s  ", width, key);
        print_plain(out, value, true);
        fputc('\n', out);
    }
}

void cli_print(FILE *out, json_t *result, cli_format format)
{
    if (format == CLI_JSON) {
        json_dumpf(result, out, JSON_REAL_PRECISION(10));
        fputc('\n', out);
        return;
    }
    json_t *fields = json_object(), *table = NULL, *value;
    const char *key;
    size_t leading = 0;
    json_object_foreach (result, key, value) {
        leading = table ? leading : json_object_size(fields);
        if (json_is_object(json_array_get(value, 0)))
            table = value;
        else
            json_object_set(fields, key, value);
    }
    json_t *rows = table ? json_incref(table) : json_pack("[O]", fields);
    if (format == CLI_TABLE)
        print_fields(out, fields);
    if (format == CLI_TABLE && table && json_object_size(fields) > 0)
        fputc('\n', out);
    if (format != CLI_TABLE || table)
        print_rows(out, rows, fields, leading, format);
    json_decref(rows);
    json_decref(fields);
}

tld_status cli_finish(tld_status status, json_t *result, cli_format format)
{
    cli_meter_clear();
    if (status == TLD_OK)
        cli_print(stdout, result, format);
    json_decref(result);
    return status;
}

void cli_print_word(FILE *out, const tld_elem *word, size_t n)
{
    if (out == stdout)
        cli_meter_clear();
    flockfile(out);
    for (size_t i = 0; i < n; i++) { /* several times quicker than printf */
        char digits[10];
        int count = 0;
        for (tld_elem rest = word[i]; count == 0 || rest > 0; rest /= 10)
            digits[count++] = (char)('0' + rest % 10);
        while (count > 0)
            putc_unlocked(digits[--count], out);
        putc_unlocked(i + 1 < n ? ' ' : '\n', out);
    }
    funlockfile(out);
}
