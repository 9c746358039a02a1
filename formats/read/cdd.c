/* The files of cdd and lrs. Rows start with their homogenising entry. */
#include <string.h>
#include <strings.h>

#include "formats/read/reader.h"

/* The options after `end` that ask only for more output, or for another way to get it. */
#define HARMLESS                                                                                   \
    "incidence input_incidence adjacency input_adjacency volume verbose geometric printcobasis "   \
    "allbases dynout_off stdout_off logfile_on logfile_off minindex maxindex mincutoff maxcutoff " \
    "mixcutoff lexmin lexmax digits cache"

bool tld_is_cdd(const tld_reader *r)
{
    for (const tld_token *t = r->at; t->kind != TLD_TOKEN_END; t++)
        if (tld_token_is(t, "begin") && (t[1].kind == TLD_TOKEN_NUMBER || t[1].first))
            return true;
    return false;
}

tld_status tld_take_linearity(tld_read_matrix *equations, const tld_read_matrix *rows,
                              tld_reader *r)
{
    size_t count = 0, number = 0;
    TLD_TRY(tld_take_count(&count, r));
    while (count-- > 0) {
        TLD_TRY(tld_take_count(&number, r));
        if (number < 1 || number > rows->rows)
            return TLD_REFUSE(r, r->at[-1].line, "the linearity names a row that is not there");
        TLD_TRY(tld_matrix_add_row(equations, r, rows, number - 1));
    }
    return TLD_OK;
}

/* lrs writes stars for the number of rows, which makes the whole size line a comment. */
static tld_status read_matrix(tld_read_matrix *rows, tld_reader *r)
{
    size_t count = 0, columns = 0;
    if (tld_token_is_any(r->at + 2, "integer rational real")) {
        TLD_TRY(tld_take_count(&count, r));
        TLD_TRY(tld_take_count(&columns, r));
        r->at++;
        TLD_TRY(tld_take_rows(rows, r, count, columns));
        if (r->at->kind == TLD_TOKEN_NUMBER)
            return TLD_REFUSE(r, r->at->line, "the matrix is past its stated size");
    }
    while (r->at->kind == TLD_TOKEN_NUMBER)
        TLD_TRY(tld_take_rows(rows, r, 1, tld_next_line(r->at) - r->at));
    return tld_accept(r, "end") ? TLD_OK : TLD_EXPECTED(r, "end");
}

typedef struct {
    tld_read_matrix *rows, *equations;
    const tld_token *kind, *hull, *nonnegative, *linearity;
} description;

/* Above `begin`, any other line is the polytope's name. */
static tld_status read_option(description *d, tld_reader *r, bool above)
{
    const tld_token *t = r->at++;
    if (strcasecmp(t->text, "H-representation") == 0 ||
        strcasecmp(t->text, "V-representation") == 0) {
        if (d->kind)
            return TLD_REFUSE(r, t->line, "there is a second %s; a file gives one polytope",
                              t->text);
        d->kind = t;
    } else if (tld_token_is_any(t, "linearity equality partial_enum")) {
        d->linearity = t;
        return tld_take_linearity(d->equations, d->rows, r);
    } else if (tld_token_is(t, "hull")) {
        d->hull = t;
    } else if (tld_token_is(t, "nonnegative")) {
        d->nonnegative = t;
    } else {
        bool keyword =
            strcasestr(t->text, "-rep") || strcasestr(t->text, "representation") ||
            (t[1].kind == TLD_TOKEN_NUMBER && t[2].kind == TLD_TOKEN_NUMBER && !t[1].first) ||
            tld_token_is_any(t, "project eliminate");
        if (above ? keyword : !tld_token_is_any(t, HARMLESS))
            return tld_refuse_keyword(r, t->line, t->text);
        while (!r->at->first && !tld_token_is(r->at, "begin"))
            r->at++;
    }
    return TLD_OK;
}

tld_status tld_read_cdd(tld_reader *r)
{
    description d = {.rows = tld_matrix_new(r), .equations = tld_matrix_new(r)};
    const tld_token *top = r->at, *begin = top;
    while (begin->kind != TLD_TOKEN_END && !tld_token_is(begin, "begin"))
        begin++;
    if (begin->kind == TLD_TOKEN_END)
        return TLD_REFUSE(r, 0, "the file needs begin, a matrix and end");
    r->at = begin + 1;
    TLD_TRY(read_matrix(d.rows, r));
    while (r->at->kind != TLD_TOKEN_END)
        TLD_TRY(read_option(&d, r, false));
    for (r->at = top; r->at < begin;)
        TLD_TRY(read_option(&d, r, true));

    if (d.hull && d.kind && strchr("Hh", d.kind->text[0]))
        return TLD_REFUSE(r, d.hull->line,
                          "hull says that the rows are points, and %s that they are not",
                          d.kind->text);
    if (d.hull || (d.kind && strchr("Vv", d.kind->text[0]))) {
        if (d.linearity && d.equations->rows > 0)
            return TLD_REFUSE(r, d.linearity->line, "linearity makes a line, so it is unbounded");
        return d.nonnegative ? tld_refuse_keyword(r, d.nonnegative->line, "nonnegative")
                             : tld_add_points(r, d.rows, true);
    }
    for (size_t j = 1; d.nonnegative && j < d.rows->columns; j++)
        TLD_TRY(tld_matrix_add_unit(d.rows, r, d.rows->columns, j, 1));
    return tld_add_system(r, d.rows, d.equations);
}
