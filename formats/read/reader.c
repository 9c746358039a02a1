/* A reader's place, its complaints and its matrices. */
#include "formats/read/reader.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

void *tld_or_escape(tld_reader *r, void *memory)
{
    if (!memory)
        longjmp(r->escape, 1);
    return memory;
}

void *tld_reader_allocate(tld_reader *r, size_t bytes)
{
    void **block = tld_or_escape(r, calloc(1, 2 * sizeof *block + bytes));
    block[0] = r->blocks;
    r->blocks = block;
    return block + 2;
}

void tld_reader_clear(tld_reader *r)
{
    if (r->foreign)
        r->release(r->foreign);
    for (tld_read_matrix *matrix = r->matrices; matrix; matrix = matrix->older) {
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

void tld_complain(const tld_reader *r, uint32_t line, const char *format, ...)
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

void tld_complain_of_token(const tld_reader *r, const char *expected)
{
    if (r->at->kind == TLD_TOKEN_END)
        tld_complain(r, 0, "the file ends where %s should be", expected);
    else
        tld_complain(r, r->at->line, "'%.40s' stands where %s should be", r->at->text, expected);
}

void tld_complain_of_keyword(const tld_reader *r, uint32_t line, const char *keyword)
{
    tld_complain(r, line, "'%.40s' may change what the numbers mean, and is not read here",
                 keyword);
}

tld_status tld_ask_format(const tld_reader *r, const char *choices)
{
    return TLD_REFUSE(
        r, 0, "the polytope can be read in more than one way; give --polytope-format %s", choices);
}

bool tld_accept(tld_reader *r, const char *text)
{
    bool found = tld_token_is(r->at, text);
    r->at += found;
    return found;
}

tld_status tld_take_count(size_t *count, tld_reader *r)
{
    const char *text = r->at->text;
    if (r->at->kind != TLD_TOKEN_NUMBER || text[strspn(text, "0123456789")] || strlen(text) > 9)
        return TLD_EXPECTED(r, "a count");
    *count = strtoul(r->at++->text, NULL, 10);
    return TLD_OK;
}

tld_status tld_take_entry(tld_read_matrix *matrix, tld_reader *r)
{
    const tld_token *t = r->at;
    if (t->kind != TLD_TOKEN_NUMBER)
        return TLD_EXPECTED(r, "a number");
    if (t[1].kind != TLD_TOKEN_MARK && !t[1].spaced && !t[1].first)
        return TLD_REFUSE(r, t->line, "'%.20s%.20s' is not an integer or a fraction", t->text,
                          t[1].text);
    r->at++;
    return tld_number(tld_matrix_push(matrix), t->text, t->line, r->err);
}

tld_status tld_take_rows(tld_read_matrix *matrix, tld_reader *r, size_t rows, size_t columns)
{
    if (columns == 0 && rows > 0)
        return TLD_REFUSE(r, r->at->line, "the rows have no coordinates");
    for (size_t i = 0; i < rows; i++) {
        uint32_t line = r->at->line;
        for (size_t j = 0; j < columns; j++) {
            if (tld_token_is(r->at, "end"))
                return TLD_REFUSE(r, r->at->line, "the matrix is short of its stated size");
            TLD_TRY(tld_take_entry(matrix, r));
        }
        TLD_TRY(tld_matrix_end_row(matrix, r, line));
    }
    return TLD_OK;
}

tld_read_matrix *tld_matrix_new(tld_reader *r)
{
    tld_read_matrix *matrix = tld_reader_allocate(r, sizeof *matrix);
    matrix->reader = r;
    matrix->older = r->matrices;
    return r->matrices = matrix;
}

fmpq *tld_matrix_push(tld_read_matrix *matrix)
{
    matrix->entries = tld_or_escape(matrix->reader, tld_reserve(matrix->entries, &matrix->capacity,
                                                                matrix->count + 1, sizeof(fmpq)));
    fmpq_init(matrix->entries + matrix->count);
    return matrix->entries + matrix->count++;
}

tld_status tld_matrix_end_row(tld_read_matrix *matrix, tld_reader *r, uint32_t line)
{
    size_t length = matrix->count - matrix->rows * matrix->columns;
    if (matrix->rows > 0 && length != matrix->columns)
        return TLD_REFUSE(r, line, "a row has %zu values, but the first has %zu", length,
                          matrix->columns);
    matrix->lines = tld_or_escape(matrix->reader, tld_reserve(matrix->lines, &matrix->line_capacity,
                                                              matrix->rows + 1, sizeof line));
    matrix->lines[matrix->rows++] = line;
    matrix->columns = length;
    return TLD_OK;
}

tld_status tld_matrix_add_unit(tld_read_matrix *matrix, tld_reader *r, size_t columns, size_t at,
                               int value)
{
    for (size_t j = 0; j < columns; j++)
        fmpq_set_si(tld_matrix_push(matrix), j == at ? value : 0, 1);
    return tld_matrix_end_row(matrix, r, 0);
}

tld_status tld_matrix_add_row(tld_read_matrix *matrix, tld_reader *r, const tld_read_matrix *from,
                              size_t row)
{
    for (size_t j = 0; j < from->columns; j++)
        fmpq_set(tld_matrix_push(matrix), tld_read_entry(from, row, j));
    return tld_matrix_end_row(matrix, r, from->lines[row]);
}

tld_read_matrix *tld_matrix_transpose(tld_reader *r, const tld_read_matrix *matrix)
{
    tld_read_matrix *turned = tld_matrix_new(r);
    for (size_t j = 0; j < matrix->columns; j++) {
        for (size_t i = 0; i < matrix->rows; i++)
            fmpq_set(tld_matrix_push(turned), tld_read_entry(matrix, i, j));
        tld_matrix_end_row(turned, r, 0);
    }
    return turned;
}
