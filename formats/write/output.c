#include "formats/write/output.h"

#include <stdlib.h>
#include <string.h>

#include "formats/write/latex.h"

/* Lists of numbers are harmless. A text that looks guarded already gets one more guard. */
bool tld_needs_guard(const char *text)
{
    const char *start = text + strspn(text, "'");
    return *start && strchr("=+-@\t\r", *start) && start[strspn(start, "-0123456789/,;. ")];
}

static void print_csv_text(FILE *out, const char *text)
{

    bool formula = tld_needs_guard(text);
    bool quoted = strpbrk(text, ",\"\r\n") != NULL;
    fprintf(out, "%s%s", quoted ? "\"" : "", formula ? "'" : "");
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', out);
        fputc(*text, out);
    }
    fputs(quoted ? "\"" : "", out);
}

/* The text of a value that is no list, perhaps in the buffer. */
static const char *text_of(char buffer[32], const json_t *value, bool for_people)
{
    static const char *const truths[2][2] = {{"false", "true"}, {"no", "yes"}};
    if (json_is_string(value))
        return json_string_value(value);
    if (json_is_boolean(value))
        return truths[for_people][json_is_true(value)];
    if (json_is_integer(value))
        snprintf(buffer, 32, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        snprintf(buffer, 32, for_people ? "%.4g" : "%.10g", json_real_value(value));
    else if (for_people)
        return json_is_array(value) ? "none" : "-";
    else
        return "";
    return buffer;
}

/* Prints a value, unless `out` is NULL, and returns its width. A list holds only numbers, which CSV
 * need not quote. */
static int print_plain(FILE *out, const json_t *value, tld_format format)
{
    char buffer[32];
    int width = 0;
    for (size_t i = 0; i < json_array_size(value); i++) {
        if (out && i > 0)
            fputc(' ', out);
        width += (i > 0) + print_plain(out, json_array_get(value, i), format);
    }
    if (json_array_size(value) > 0)
        return width;
    const char *text = text_of(buffer, value, format != TLD_AS_CSV);
    if (out && format == TLD_AS_CSV && json_is_string(value))
        print_csv_text(out, text);
    else if (out && format == TLD_AS_LATEX)
        tld_print_latex(out, text);
    else if (out)
        fputs(text, out);
    return (int)strlen(text);
}

/* In the table for people it is padded, as by printf. */
static void print_cell(FILE *out, const json_t *value, tld_format format, int width)
{
    int padding = format == TLD_AS_TABLE && width != 0
                      ? FLINT_MAX(0, abs(width) - print_plain(NULL, value, format))
                      : 0;
    if (padding > 0 && width > 0)
        fprintf(out, "%*s", padding, "");
    print_plain(out, value, format);
    if (padding > 0 && width < 0)
        fprintf(out, "%*s", padding, "");
}

/* A column's value is its width: negative for words, which are aligned left, and 0 while it is
 * empty. */
void tld_table_measure(json_t *columns, json_t *row)
{
    const char *key;
    json_t *cell;
    json_object_foreach (row, key, cell) {
        const char *text = json_is_string(cell) ? json_string_value(cell) : "";
        int before = (int)json_integer_value(json_object_get(columns, key));
        int width = json_is_null(cell) ? 0 : print_plain(NULL, cell, TLD_AS_TABLE);
        width = FLINT_MAX(abs(before), width ? FLINT_MAX(width, (int)strlen(key)) : 0);
        bool words = before < 0 || json_is_array(cell) || text[strspn(text, "-0123456789/")];
        json_object_set_new(columns, key, json_integer(words ? -width : width));
    }
}

/* With `row` NULL this is the header. */
void tld_table_row(FILE *out, json_t *columns, json_t *row, tld_format format)
{
    const char *key, *gap = format == TLD_AS_CSV ? "," : format == TLD_AS_LATEX ? " & " : "  ";
    json_t *column;
    size_t left = json_object_size(columns);
    json_object_foreach (columns, key, column) {
        json_t *title = row ? NULL : json_string(key);
        int width = (int)json_integer_value(column);
        left--;
        print_cell(out, row ? json_object_get(row, key) : title, format,
                   left == 0 && width < 0 ? 0 : width);
        fputs(left ? gap : format == TLD_AS_LATEX ? " \\\\\n" : "\n", out);
        json_decref(title);
    }
}

void tld_table_begin(FILE *out, json_t *columns, tld_format format)
{
    const char *key;
    json_t *width;
    void *next;
    fputs(format == TLD_AS_LATEX ? "\\begin{tabular}{" : "", out);
    json_object_foreach_safe (columns, next, key, width) {
        if (format != TLD_AS_CSV && json_integer_value(width) == 0)
            json_object_del(columns, key);
        else if (format == TLD_AS_LATEX)
            fputc(json_integer_value(width) < 0 ? 'l' : 'r', out);
    }
    fputs(format == TLD_AS_LATEX ? "}\n\\toprule\n" : "", out);
    tld_table_row(out, columns, NULL, format);
    fputs(format == TLD_AS_LATEX ? "\\midrule\n" : "", out);
}

void tld_table_end(FILE *out, tld_format format)
{
    fputs(format == TLD_AS_LATEX ? "\\bottomrule\n\\end{tabular}\n" : "", out);
}

/* In CSV each row repeats the fields, the `leading` ones before its own columns. A column
 * that is a field too stands in the place of the field. */
static void print_rows(FILE *out, json_t *rows, json_t *fields, size_t leading, tld_format format)
{
    json_t *columns = json_object(), *row;
    const char *key;
    size_t i;
    json_object_foreach (fields, key, row)
        if (format == TLD_AS_CSV && json_object_size(columns) < leading)
            json_object_set(columns, key, row);
    json_array_foreach (rows, i, row) {
        json_t *cell;
        if (format != TLD_AS_CSV)
            tld_table_measure(columns, row);
        json_object_foreach (row, key, cell)
            if (format == TLD_AS_CSV && !json_object_get(fields, key))
                json_object_set(columns, key, cell);
    }
    if (format == TLD_AS_CSV)
        json_object_update(columns, fields);
    tld_table_begin(out, columns, format);
    json_array_foreach (rows, i, row) {
        json_t *whole = format == TLD_AS_CSV ? json_copy(fields) : json_object();
        json_object_update(whole, row);
        tld_table_row(out, columns, whole, format);
        json_decref(whole);
    }
    tld_table_end(out, format);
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
        print_plain(out, value, TLD_AS_TABLE);
        fputc('\n', out);
    }
}

void tld_print(FILE *out, json_t *result, tld_format format)
{
    if (format == TLD_AS_JSON) {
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
    if (format == TLD_AS_TABLE)
        print_fields(out, fields);
    if (format == TLD_AS_TABLE && table && json_object_size(fields) > 0)
        fputc('\n', out);
    if (format != TLD_AS_TABLE || table)
        print_rows(out, rows, fields, leading, format);
    json_decref(rows);
    json_decref(fields);
}

void tld_print_new(FILE *out, json_t *result, tld_format format)
{
    tld_print(out, result, format);
    json_decref(result);
}

void tld_print_word(FILE *out, const tld_elem *word, size_t n)
{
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
