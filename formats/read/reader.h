/* What the readers of polytopes share. Each recognises its format, and then either uses every token
 * or fails. All that a reader allocates through here is freed with it. */
#ifndef TLD_FORMATS_READ_READER_H
#define TLD_FORMATS_READ_READER_H

#include "formats/read/read.h"
#include <setjmp.h>

#include "formats/read/tokens.h"

typedef struct tld_read_matrix {
    size_t rows, columns;
    size_t count, capacity, line_capacity; /* `count` includes the row that is not ended yet */
    fmpq *entries;
    uint32_t *lines; /* of each row; 0 if the format has none to give */
    struct tld_read_matrix *older;
    struct tld_reader *reader;
} tld_read_matrix;

typedef struct tld_reader {
    const tld_token *at;
    const char *format; /* as the user gave it, or NULL */
    const char *remark; /* as in tld_tokens */
    tld_family *family;
    bool takes_lists;
    tld_read_matrix *matrices;
    void *blocks;
    /* What another library has made, and how to release it; or NULL. */
    void *foreign, (*release)(void *foreign);
    jmp_buf escape;
    tld_error *err;
} tld_reader;

void tld_reader_clear(tld_reader *r);
/* Unless the memory is there, this leaves the reading by a jump to r->escape. So no reader checks
 * its many small allocations, and none may hold anything that the reader does not free. */
void *tld_or_escape(tld_reader *r, void *memory) __attribute__((returns_nonnull));
void *tld_reader_allocate(tld_reader *r, size_t bytes);

/* Refuses the input, naming the line unless it is 0. */
void tld_complain(const tld_reader *r, uint32_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#define TLD_REFUSE(r, line, ...) (tld_complain((r), (line), __VA_ARGS__), TLD_ERROR_INPUT)
#define TLD_EXPECTED(r, what) (tld_complain_of_token((r), (what)), TLD_ERROR_INPUT)
void tld_complain_of_token(const tld_reader *r, const char *expected);
void tld_complain_of_keyword(const tld_reader *r, uint32_t line, const char *keyword);
static inline tld_status tld_refuse_keyword(const tld_reader *r, uint32_t line, const char *keyword)
{
    tld_complain_of_keyword(r, line, keyword);
    return TLD_ERROR_INPUT;
}
#define TLD_ROWS_OR_COLUMNS "rows or columns, for where the matrix has its points"
tld_status tld_ask_format(const tld_reader *r, const char *choices);

/* Moves past the token if it has this text. */
bool tld_accept(tld_reader *r, const char *text);
tld_status tld_take_count(size_t *count, tld_reader *r);
/* Moves past a number, and appends it to the open row. */
tld_status tld_take_entry(tld_read_matrix *matrix, tld_reader *r);
tld_status tld_take_rows(tld_read_matrix *matrix, tld_reader *r, size_t rows, size_t columns);

tld_read_matrix *tld_matrix_new(tld_reader *r);
/* Appends a zero to the open row, and returns it. */
fmpq *tld_matrix_push(tld_read_matrix *matrix);
tld_status tld_matrix_end_row(tld_read_matrix *matrix, tld_reader *r, uint32_t line);
/* Appends a row of `columns` zeros but for one entry. */
tld_status tld_matrix_add_unit(tld_read_matrix *matrix, tld_reader *r, size_t columns, size_t at,
                               int value);
tld_status tld_matrix_add_row(tld_read_matrix *matrix, tld_reader *r, const tld_read_matrix *from,
                              size_t row);
tld_read_matrix *tld_matrix_transpose(tld_reader *r, const tld_read_matrix *matrix);

static inline fmpq *tld_read_entry(const tld_read_matrix *matrix, size_t row, size_t column)
{
    return matrix->entries + row * matrix->columns + column;
}

static inline bool tld_has_rows(const tld_read_matrix *matrix)
{
    return matrix && matrix->rows > 0;
}

/* Adds the member of these points. If they are `homogeneous`, each is divided by its first entry.
 */
tld_status tld_add_points(tld_reader *r, const tld_read_matrix *points, bool homogeneous);
/* Adds the member where b + a.x >= 0 for each row (b, a) of the one, and = 0 for each of the other.
 * Either may be NULL. */
tld_status tld_add_system(tld_reader *r, const tld_read_matrix *inequalities,
                          const tld_read_matrix *equations);

/* Moves past the lines that are titles, and returns the last of them or NULL. */
const tld_token *tld_skip_titles(tld_reader *r);
/* Refuses a word from `first` up to the reader's place that would change the meaning of a bare
 * matrix, unless the user has named the format. */
tld_status tld_check_titles(tld_reader *r, const tld_token *first);
/* Adds the member of a bare matrix, whose points are its rows unless the user says otherwise. */
tld_status tld_add_bare(tld_reader *r, const tld_read_matrix *matrix);

/* For the points from `first` up to the reader's place, which are read as one polytope. If lines
 * hold `several` each, or there are gaps between the lines, they may be a list. That gets a
 * question where lists are taken, and elsewhere a notice. */
tld_status tld_check_merging(const tld_reader *r, const tld_token *first, bool several);

/* The formats. A tld_is_ function looks at the reader's place without moving it. */
bool tld_is_cdd(const tld_reader *r);
tld_status tld_read_cdd(tld_reader *r);
tld_status tld_read_latte(tld_reader *r, bool vertices);
/* Reads a count and that many row numbers, and copies those rows. */
tld_status tld_take_linearity(tld_read_matrix *equations, const tld_read_matrix *rows,
                              tld_reader *r);
bool tld_is_normaliz(const tld_reader *r);
tld_status tld_read_normaliz(tld_reader *r);
/* The number of matrices, if the text is nothing but matrices under PALP's size lines. */
size_t tld_count_palp(const tld_reader *r);
tld_status tld_read_palp(tld_reader *r);
bool tld_is_polymake(const tld_reader *r);
tld_status tld_read_polymake(tld_reader *r);
tld_status tld_read_polymake_xml(tld_reader *r, const char *text);
/* Sets *done if the text is a JSON object. */
tld_status tld_read_json(bool *done, tld_reader *r, const char *text);
bool tld_is_sage(const tld_reader *r);
tld_status tld_read_sage(tld_reader *r);
bool tld_is_macaulay2(const tld_reader *r);
/* Whether a line such as "o3 : List" starts here. */
bool tld_is_type_line(const tld_token *t);
tld_status tld_read_macaulay2(tld_reader *r, const tld_token *titles);
/* Macaulay2's points are columns, but a matrix that is not wider than tall may be meant otherwise.
 */
tld_status tld_add_columns(tld_reader *r, const tld_read_matrix *matrix, bool certain);
bool tld_is_table(const tld_reader *r);
tld_status tld_read_table(tld_reader *r, const tld_token *header);
tld_status tld_read_expression(tld_reader *r);

#endif
