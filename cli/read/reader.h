/* What the readers of polytopes share. Each recognises its format, and then either uses every token
 * or fails. All that a reader allocates through here is freed with it. */
#ifndef CLI_READ_READER_H
#define CLI_READ_READER_H

#include "cli/read/read.h"
#include "cli/read/tokens.h"

typedef struct cli_matrix {
    size_t rows, columns;
    size_t count, capacity, line_capacity; /* `count` includes the row that is not ended yet */
    fmpq *entries;
    uint32_t *lines; /* of each row; 0 if the format has none to give */
    struct cli_matrix *older;
} cli_matrix;

typedef struct {
    const cli_token *at;
    const char *format; /* as the user gave it, or NULL */
    const char *remark; /* as in cli_tokens */
    cli_figures *figures;
    cli_matrix *matrices;
    void *blocks;
    tld_error *err;
} cli_reader;

void cli_reader_clear(cli_reader *r);
void *cli_reader_allocate(cli_reader *r, size_t bytes);

/* Refuses the input, naming the line unless it is 0. */
void cli_complain(const cli_reader *r, uint32_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#define CLI_REFUSE(r, line, ...) (cli_complain((r), (line), __VA_ARGS__), TLD_ERROR_INPUT)
#define CLI_EXPECTED(r, what) (cli_complain_of_token((r), (what)), TLD_ERROR_INPUT)
void cli_complain_of_token(const cli_reader *r, const char *expected);
void cli_complain_of_keyword(const cli_reader *r, uint32_t line, const char *keyword);
static inline tld_status cli_refuse_keyword(const cli_reader *r, uint32_t line, const char *keyword)
{
    cli_complain_of_keyword(r, line, keyword);
    return TLD_ERROR_INPUT;
}
#define CLI_ROWS_OR_COLUMNS "rows or columns, for where the matrix has its points"
tld_status cli_ask_format(const cli_reader *r, const char *choices);

/* Moves past the token if it has this text. */
bool cli_accept(cli_reader *r, const char *text);
tld_status cli_take_count(size_t *count, cli_reader *r);
/* Moves past a number, and appends it to the open row. */
tld_status cli_take_entry(cli_matrix *matrix, cli_reader *r);
tld_status cli_take_rows(cli_matrix *matrix, cli_reader *r, size_t rows, size_t columns);

cli_matrix *cli_matrix_new(cli_reader *r);
/* Appends a zero to the open row, and returns it. */
fmpq *cli_matrix_push(cli_matrix *matrix);
tld_status cli_matrix_end_row(cli_matrix *matrix, cli_reader *r, uint32_t line);
/* Appends a row of `columns` zeros but for one entry. */
tld_status cli_matrix_add_unit(cli_matrix *matrix, cli_reader *r, size_t columns, size_t at,
                               int value);
tld_status cli_matrix_add_row(cli_matrix *matrix, cli_reader *r, const cli_matrix *from,
                              size_t row);
cli_matrix *cli_matrix_transpose(cli_reader *r, const cli_matrix *matrix);

static inline fmpq *cli_entry(const cli_matrix *matrix, size_t row, size_t column)
{
    return matrix->entries + row * matrix->columns + column;
}

static inline bool cli_has_rows(const cli_matrix *matrix)
{
    return matrix && matrix->rows > 0;
}

/* Adds the figure of these points. If they are `homogeneous`, each is divided by its first entry.
 */
tld_status cli_add_points(cli_reader *r, const cli_matrix *points, bool homogeneous);
/* Adds the figure where b + a.x >= 0 for each row (b, a) of the one, and = 0 for each of the other.
 * Either may be NULL. */
tld_status cli_add_system(cli_reader *r, const cli_matrix *inequalities,
                          const cli_matrix *equations);

/* Moves past the lines that are titles, and returns the last of them or NULL. */
const cli_token *cli_skip_titles(cli_reader *r);
/* Refuses a word from `first` up to the reader's place that would change the meaning of a bare
 * matrix, unless the user has named the format. */
tld_status cli_check_titles(cli_reader *r, const cli_token *first);
/* Adds the figure of a bare matrix, whose points are its rows unless the user says otherwise. */
tld_status cli_add_bare(cli_reader *r, const cli_matrix *matrix);

/* For the points from `first` up to the reader's place, which are read as one polytope. If lines
 * hold `several` each, or there are gaps between the lines, they may be a list. That gets a
 * question where lists are taken, and elsewhere a notice. */
tld_status cli_check_merging(const cli_reader *r, const cli_token *first, bool several);

/* The formats. A cli_is_ function looks at the reader's place without moving it. */
bool cli_is_cdd(const cli_reader *r);
tld_status cli_read_cdd(cli_reader *r);
tld_status cli_read_latte(cli_reader *r, bool vertices);
/* Reads a count and that many row numbers, and copies those rows. */
tld_status cli_take_linearity(cli_matrix *equations, const cli_matrix *rows, cli_reader *r);
bool cli_is_normaliz(const cli_reader *r);
tld_status cli_read_normaliz(cli_reader *r);
/* The number of matrices, if the text is nothing but matrices under PALP's size lines. */
size_t cli_count_palp(const cli_reader *r);
tld_status cli_read_palp(cli_reader *r);
bool cli_is_polymake(const cli_reader *r);
tld_status cli_read_polymake(cli_reader *r);
tld_status cli_read_polymake_xml(cli_reader *r, const char *text);
/* Sets *done if the text is a JSON object. */
tld_status cli_read_json(bool *done, cli_reader *r, const char *text);
bool cli_is_sage(const cli_reader *r);
tld_status cli_read_sage(cli_reader *r);
bool cli_is_macaulay2(const cli_reader *r);
/* Whether a line such as "o3 : List" starts here. */
bool cli_is_type_line(const cli_token *t);
tld_status cli_read_macaulay2(cli_reader *r, const cli_token *titles);
/* Macaulay2's points are columns, but a matrix that is not wider than tall may be meant otherwise.
 */
tld_status cli_add_columns(cli_reader *r, const cli_matrix *matrix, bool certain);
bool cli_is_table(const cli_reader *r);
tld_status cli_read_table(cli_reader *r, const cli_token *header);
tld_status cli_read_expression(cli_reader *r);

#endif
