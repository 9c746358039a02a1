/* The argument of --polytope or --monomials: telling the formats apart. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "cli/args/command.h"
#include "cli/read/reader.h"

static bool is_format(const cli_reader *r, const char *name)
{
    return r->format && strcmp(r->format, name) == 0;
}

/* One matrix under two sizes, with nothing to say whose it is. */
static tld_status read_sized(cli_reader *r)
{
    const cli_token *row = cli_next_line(r->at);
    size_t rows = strtoul(r->at[0].text, NULL, 10), columns = strtoul(r->at[1].text, NULL, 10);
    bool remarks = !r->at[2].first, ones = true;
    for (size_t i = 0; i < rows; i++, row = cli_next_line(row))
        ones &= cli_is(row, "1");
    if (row->kind != CLI_END)
        return cli_read_latte(r, false);
    if (remarks || (rows < columns && !ones && columns > 2))
        return cli_read_palp(r);
    return cli_ask_format(r, columns == 2 ? "rows, palp, latte-v or latte-h"
                                          : "latte-v, latte-h or palp");
}

/* Points with no frame of their own, under any titles. */
static tld_status read_bare(cli_reader *r)
{
    const cli_token *top = r->at, *header = cli_skip_titles(r);
    if (r->at->kind == CLI_END)
        return CLI_REFUSE(r, 0, "the polytope has no points");
    if (cli_is_sage(r))
        return cli_read_sage(r);
    if (cli_is_macaulay2(r))
        return cli_read_macaulay2(r, top);
    size_t sized = r->format ? 0 : cli_count_palp(r);
    bool remarks = !r->format && r->at[1].kind == CLI_NUMBER && r->at[2].kind == CLI_WORD &&
                   !r->at[2].first && r->at[2].spaced && r->at->kind == CLI_NUMBER;
    bool is_table = sized || remarks || cli_is_table(r);
    /* A call that follows says for itself what its numbers are. */
    if (is_table || r->at->kind != CLI_WORD || cli_is_any(r->at, "M N array"))
        TLD_TRY(cli_check_titles(r, top));
    if (sized || remarks)
        return sized == 1 ? read_sized(r) : cli_read_palp(r);
    return is_table ? cli_read_table(r, header) : cli_read_expression(r);
}

static tld_status read_tokens(cli_reader *r)
{
    if (is_format(r, "palp"))
        return cli_read_palp(r);
    if (is_format(r, "latte-v") || is_format(r, "latte-h"))
        return cli_read_latte(r, is_format(r, "latte-v"));
    if (r->format ? is_format(r, "cdd") : cli_is_cdd(r))
        return cli_read_cdd(r);
    if (r->format ? is_format(r, "normaliz") : cli_is_normaliz(r))
        return cli_read_normaliz(r);
    if ((!r->format || is_format(r, "polymake")) && cli_is_polymake(r))
        return cli_read_polymake(r);
    return read_bare(r);
}

tld_status cli_parse_figures(cli_figures *figures, const char *text, const char *format,
                             tld_error *err)
{
    cli_token named = {.text = format ? format : "rows"};
    if (!cli_is_any(&named, "rows columns normaliz cdd latte-v latte-h palp polymake"))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "no polytope format '%.40s'; there are " CLI_POLYTOPE_FORMATS, format);
    cli_tokens tokens = {0};
    cli_reader r = {.format = format, .remark = tokens.remark, .figures = figures, .err = err};
    const char *start = text + strspn(text, " \t\n");
    bool done = strncmp(start, "<?xml", 5) == 0 || strncmp(start, "<object", 7) == 0;
    tld_status status = done ? cli_read_polymake_xml(&r, start) : cli_read_json(&done, &r, text);
    if (!done) {
        status = cli_tokens_split(&tokens, text, err);
        r.at = tokens.items;
        status = status == TLD_OK ? read_tokens(&r) : status;
    }
    cli_reader_clear(&r);
    cli_tokens_clear(&tokens);
    return status;
}

static tld_status family(cli_figures *figures, const char *argument, bool simplex, tld_error *err)
{
    cli_integers list;
    tld_polytope *P;
    TLD_TRY(cli_parse_integers(&list, strchr(argument, ':') + 1, 0, TLD_MAX_COORDINATE,
                               "the polytope", err));
    if (strstr(argument, "..") || (simplex && list.count != 2))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "write simplex:M,D or box:L1,L2,...; only sweep takes a range");
    TLD_TRY(simplex ? tld_polytope_simplex(&P, (int)FLINT_MIN(list.values[0], INT32_MAX),
                                           list.values[1], err)
                    : tld_polytope_box(&P, (int)list.count, list.values, err));
    *figures = (cli_figures){1, 1, cli_allocate(sizeof(cli_figure))};
    tld_status status = tld_points_copy(&figures->items->points, tld_polytope_vertices(P), err);
    tld_polytope_free(P);
    return status;
}

/* What looks like a family, and is no file, is a mistyped one. */
static tld_status check_family(const char *argument, tld_error *err)
{
    static const char *const names[] = {"simplex", "box", "hyperbolic"};
    char name[32];
    int length = 0;
    sscanf(argument, "%31[a-zA-Z]%*1[:=(]%n", name, &length);
    if (length == 0 || !isdigit((unsigned char)argument[length]) || access(argument, F_OK) == 0)
        return TLD_OK;
    const char *nearest = names[0];
    for (size_t i = 1; i < sizeof names / sizeof *names; i++)
        if (cli_edit_distance(name, names[i]) < cli_edit_distance(name, nearest))
            nearest = names[i];
    const char *numbers = argument + length;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no file or family '%.60s'; did you mean %s%s:%.*s?",
                    argument, nearest[0] == 'h' ? "--monomials " : "", nearest,
                    (int)strspn(numbers, "0123456789,."), numbers);
}

tld_status cli_read_figures(cli_figures *figures, const char *argument, const char *format,
                            tld_error *err)
{
    if (strncmp(argument, "simplex:", 8) == 0 || strncmp(argument, "box:", 4) == 0)
        return family(figures, argument, argument[0] == 's', err);
    char *text = NULL;
    TLD_TRY(check_family(argument, err));
    TLD_TRY(cli_text_decode(&text, argument, strlen(argument), err));
    tld_status status = TLD_OK;
    if (!text[strspn(text, "0123456789+-/.,; [](){}")] && strpbrk(text, "0123456789") &&
        access(argument, F_OK) != 0) {
        for (char *c = text; (c = strchr(c, ';')) != NULL;)
            *c = '\n';
        format = "rows";
    } else {
        free(text);
        text = NULL;
        status = cli_text_load(&text, argument, err);
    }
    if (status == TLD_OK)
        status = cli_parse_figures(figures, text, format, err);
    free(text);
    return status;
}

tld_status cli_read_figure(cli_figure *figure, const char *argument, const char *format,
                           tld_error *err)
{
    cli_figures figures = {0};
    tld_status status = cli_read_figures(&figures, argument, format, err);
    if (status == TLD_OK && figures.count > 1)
        status = TLD_FAIL(err, TLD_ERROR_INPUT,
                          "%.200s is a list of %zu polytopes, as PALP writes them, and only sweep "
                          "takes a list; if every line is a point, give --polytope-format rows",
                          argument, figures.count);
    if (status == TLD_OK)
        *figure = figures.items[--figures.count];
    cli_figures_clear(&figures);
    return status;
}
