/* A reader's place, its complaints and its matrices. */
#include "cli/read/reader.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

void *cli_reader_allocate(cli_reader *r, size_t bytes)
{
    void **block = cli_allocate(2 * sizeof *block + bytes);
    block[0] = r->blocks;
    r->blocks = block;
    return block + 2;
}

void cli_reader_clear(cli_reader *r)
{
    for (cli_matrix *matrix = r->matrices; matrix; matrix = matrix->older) {
        for (size_t i = 0; i < matrix->count; i++)
            fmpq_clear(matrix->entries + i);
        free(matrix->entries);
        free(matrix->lines);
    }
    for (void *older; r->blocks; r->blocks = older) {
        older = *(void **)r->blocks;
        free(r->blocks);
    }
}

void cli_complain(const cli_reader *r, uint32_t line, const char *format, ...)
{
    char text[sizeof r->err->message], place[24] = "";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (line)
        snprintf(place, sizeof place, "line %u: ", line);
    tld_error_set(r->err, TLD_ERROR_INPUT, "%s%s", place, text);
}

void cli_complain_of_token(const cli_reader *r, const char *expected)
{
    if (r->at->kind == CLI_END)
        cli_complain(r, 0, "the file ends where %s should be", expected);
    else
        cli_complain(r, r->at->line, "'%.40s' stands where %s should be", r->at->text, expected);
}

void cli_complain_of_keyword(const cli_reader *r, uint32_t line, const char *keyword)
{
    cli_complain(r, line, "'%.40s' may change what the numbers mean, and is not read here",
                 keyword);
}

tld_status cli_ask_format(const cli_reader *r, const char *choices)
{
    return CLI_REFUSE(
        r, 0, "the polytope can be read in more than one way; give --polytope-format %s", choices);
}

bool cli_accept(cli_reader *r, const char *text)
{
    bool found = cli_is(r->at, text);
    r->at += found;
    return found;
}

tld_status cli_take_count(size_t *count, cli_reader *r)
{
    const char *text = r->at->text;
    if (r->at->kind != CLI_NUMBER || text[strspn(text, "0123456789")] || strlen(text) > 9)
        return CLI_EXPECTED(r, "a count");
    *count = strtoul(r->at++->text, NULL, 10);
    return TLD_OK;
}

tld_status cli_take_entry(cli_matrix *matrix, cli_reader *r)
{
    const cli_token *t = r->at;
    if (t->kind != CLI_NUMBER)
        return CLI_EXPECTED(r, "a number");
    if (t[1].kind != CLI_MARK && !t[1].spaced && !t[1].first)
        return CLI_REFUSE(r, t->line, "'%.20s%.20s' is not an integer or a fraction", t->text,
                          t[1].text);
    r->at++;
    return cli_number(cli_matrix_push(matrix), t->text, t->line, r->err);
}

tld_status cli_take_rows(cli_matrix *matrix, cli_reader *r, size_t rows, size_t columns)
{
    if (columns == 0 && rows > 0)
        return CLI_REFUSE(r, r->at->line, "the rows have no coordinates");
    for (size_t i = 0; i < rows; i++) {
        uint32_t line = r->at->line;
        for (size_t j = 0; j < columns; j++) {
            if (cli_is(r->at, "end"))
                return CLI_REFUSE(r, r->at->line, "the matrix is short of its stated size");
            TLD_TRY(cli_take_entry(matrix, r));
        }
        TLD_TRY(cli_matrix_end_row(matrix, r, line));
    }
    return TLD_OK;
}

cli_matrix *cli_matrix_new(cli_reader *r)
{
    cli_matrix *matrix = cli_reader_allocate(r, sizeof *matrix);
    matrix->older = r->matrices;
    return r->matrices = matrix;
}

fmpq *cli_matrix_push(cli_matrix *matrix)
{
    matrix->entries = cli_or_exit(
        tld_reserve(matrix->entries, &matrix->capacity, matrix->count + 1, sizeof(fmpq)));
    fmpq_init(matrix->entries + matrix->count);
    return matrix->entries + matrix->count++;
}

tld_status cli_matrix_end_row(cli_matrix *matrix, cli_reader *r, uint32_t line)
{
    size_t length = matrix->count - matrix->rows * matrix->columns;
    if (matrix->rows > 0 && length != matrix->columns)
        return CLI_REFUSE(r, line, "a row has %zu values, but the first has %zu", length,
                          matrix->columns);
    matrix->lines = cli_or_exit(
        tld_reserve(matrix->lines, &matrix->line_capacity, matrix->rows + 1, sizeof line));
    matrix->lines[matrix->rows++] = line;
    matrix->columns = length;
    return TLD_OK;
}

tld_status cli_matrix_add_unit(cli_matrix *matrix, cli_reader *r, size_t columns, size_t at,
                               int value)
{
    for (size_t j = 0; j < columns; j++)
        fmpq_set_si(cli_matrix_push(matrix), j == at ? value : 0, 1);
    return cli_matrix_end_row(matrix, r, 0);
}

tld_status cli_matrix_add_row(cli_matrix *matrix, cli_reader *r, const cli_matrix *from, size_t row)
{
    for (size_t j = 0; j < from->columns; j++)
        fmpq_set(cli_matrix_push(matrix), cli_entry(from, row, j));
    return cli_matrix_end_row(matrix, r, from->lines[row]);
}

cli_matrix *cli_matrix_transpose(cli_reader *r, const cli_matrix *matrix)
{
    cli_matrix *turned = cli_matrix_new(r);
    for (size_t j = 0; j < matrix->columns; j++) {
        for (size_t i = 0; i < matrix->rows; i++)
            fmpq_set(cli_matrix_push(turned), cli_entry(matrix, i, j));
        cli_matrix_end_row(turned, r, 0);
    }
    return turned;
}
