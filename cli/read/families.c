#include "cli/read/families.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <toricld/families.h>

#include "cli/write/output.h"

/* Refuses so many more figures, before they are built. */
static tld_status check_room(const cli_figures *figures, size_t more, size_t exponents,
                             tld_error *err)
{
    TLD_TRY(tld_check_family(figures->count + more, exponents, err));
    if (figures->most == 0 || figures->count + more <= figures->most)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "with more than %zu codes the sweep is past the limit of %d points",
                    figures->most, TLD_MAX_FAMILY);
}

char *cli_points_text(const tld_points *points)
{
    cli_text text;
    cli_text_open(&text);
    for (size_t i = 0; i < points->count * points->m; i++)
        fprintf(text.out, "%s%" PRId64, i == 0 ? "" : i % points->m ? "," : ";", points->coords[i]);
    return cli_text_close(&text);
}

/* A figure with the label NAME:N1,N2,... */
static cli_figure *add_named(cli_figures *figures, const char *name, const int64_t *numbers,
                             int count)
{
    cli_text label;
    fputs(name, cli_text_open(&label));
    for (int i = 0; i < count; i++)
        fprintf(label.out, "%c%" PRId64, i ? ',' : ':', numbers[i]);
    cli_figure *figure = cli_figures_add(figures, false);
    figure->label = cli_text_close(&label);
    return figure;
}

static tld_status take_vertices(cli_figure *figure, tld_polytope *P, tld_error *err)
{
    tld_status status = tld_points_copy(&figure->points, tld_polytope_vertices(P), err);
    tld_polytope_free(P);
    return status;
}

/* M, and then a list. */
static tld_status add_dimensioned(cli_figures *figures, const char *name, const char *text,
                                  tld_error *err)
{
    bool simplex = name[0] == 's';
    char first[64];
    int64_t m;
    cli_integers list;
    TLD_TRY(cli_next_item(first, sizeof first, &text, name, err));
    if (!text || strstr(first, ".."))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "write %s:M,D, for M variables and the %s D", name,
                        simplex ? "degree" : "designed distance");
    TLD_TRY(
        cli_parse_integer(&m, first, 1, simplex ? INT32_MAX : TLD_MAX_DIM, "the dimension", err));
    TLD_TRY(cli_parse_integers(&list, text, !simplex, simplex ? TLD_MAX_COORDINATE : INT64_MAX,
                               simplex ? "the polytope" : "the designed distance", err));
    for (size_t i = 0; i < list.count; i++) {
        tld_polytope *P;
        cli_figure *figure = add_named(figures, name, (int64_t[]){m, list.values[i]}, 2);
        figure->points.m = (int)m;
        figure->designed_distance = simplex ? 0 : list.values[i];
        TLD_TRY(simplex ? tld_polytope_simplex(&P, (int)m, list.values[i], err) : TLD_OK);
        TLD_TRY(simplex ? take_vertices(figure, P, err) : TLD_OK);
    }
    return TLD_OK;
}

/* Each comma starts a side, so a side is a number or a range. The last runs fastest. */
static tld_status add_boxes(cli_figures *figures, const char *name, const char *text,
                            tld_error *err)
{
    int64_t low[TLD_MAX_DIM], high[TLD_MAX_DIM], sides[TLD_MAX_DIM];
    int m = 0;
    for (size_t count = 1; text; m++) {
        char item[64];
        cli_integers range;
        if (m == TLD_MAX_DIM)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "a box is past the limit of %d sides",
                            TLD_MAX_DIM);
        TLD_TRY(cli_next_item(item, sizeof item, &text, name, err));
        TLD_TRY(cli_parse_integers(&range, item, 0, TLD_MAX_COORDINATE, "the polytope", err));
        sides[m] = low[m] = range.values[0];
        high[m] = range.values[range.count - 1];
        count *= range.count;
        TLD_TRY(check_room(figures, count, 0, err));
    }
    for (int j = 0; j >= 0;) {
        tld_polytope *P;
        TLD_TRY(tld_polytope_box(&P, m, sides, err));
        TLD_TRY(take_vertices(add_named(figures, name, sides, m), P, err));
        for (j = m - 1; j >= 0 && ++sides[j] > high[j]; j--)
            sides[j] = low[j];
    }
    return TLD_OK;
}

/* These are labelled by their points, so that a label names its code in any command. */
static tld_status add_enumerated(cli_figures *figures, const char *name, const char *text,
                                 tld_error *err)
{
    bool polygons = name[0] == 'p';
    cli_integers sizes;
    tld_family family = {0};
    tld_status status =
        cli_parse_integers(&sizes, text, polygons ? 3 : 1,
                           polygons ? TLD_MAX_POLYGON_POINTS : TLD_MAX_STAIRCASE, name, err);
    size_t codes = 0, exponents = 0;
    for (size_t i = 0; status == TLD_OK && !polygons && i < sizes.count; i++) {
        codes += tld_staircase_count((int)sizes.values[i]);
        exponents += tld_staircase_count((int)sizes.values[i]) * sizes.values[i];
    }
    for (size_t i = 0; status == TLD_OK && i < sizes.count; i++) {
        status = check_room(figures, polygons ? family.count : codes, exponents, err);
        if (status == TLD_OK)
            status = (polygons ? tld_family_add_polygons
                               : tld_family_add_staircases)(&family, (int)sizes.values[i], err);
    }
    for (tld_member *member = family.members; member && member < family.members + family.count;
         member++) {
        cli_figure *figure = cli_figures_add(figures, member->is_set);
        figure->label = cli_points_text(&member->points);
        figure->family = name;
        figure->points = member->points;
        member->points = (tld_points){0};
    }
    tld_family_clear(&family);
    return status;
}

typedef struct {
    const char *name;
    tld_status (*add)(cli_figures *figures, const char *name, const char *numbers, tld_error *err);
} family_kind;

static const family_kind kinds[] = {{"simplex", add_dimensioned},
                                    {"box", add_boxes},
                                    {"polygons", add_enumerated},
                                    {"staircases", add_enumerated},
                                    {"hyperbolic", add_dimensioned}};

/* What looks like a family, and is no file, is a mistyped one. */
static tld_status find_kind(const family_kind **kind, const char *argument, tld_error *err)
{
    char name[32] = "";
    int length = 0;
    sscanf(argument, "%31[a-zA-Z]%*1[:=(]%n", name, &length);
    const family_kind *nearest = kinds;
    for (const family_kind *k = kinds; k < kinds + sizeof kinds / sizeof *kinds; k++)
        if (cli_edit_distance(name, k->name) < cli_edit_distance(name, nearest->name))
            nearest = k;
    const char *numbers = argument + length;
    *kind = length > 0 && numbers[-1] == ':' && strcmp(name, nearest->name) == 0 ? nearest : NULL;
    if (*kind || length == 0 || !isdigit((unsigned char)*numbers) || access(argument, F_OK) == 0)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no file or family '%.60s'; did you mean %s:%.*s?",
                    argument, nearest->name, (int)strspn(numbers, "0123456789,."), numbers);
}

static bool is_inline(const char *text, const char *argument)
{
    return !text[strspn(text, "0123456789+-/.,; [](){}<>")] && strpbrk(text, "0123456789") &&
           access(argument, F_OK) != 0;
}

static tld_status add_written(cli_figures *figures, const char *argument, const char *format,
                              tld_error *err)
{
    char *text = NULL;
    TLD_TRY(cli_text_decode(&text, argument, strlen(argument), err));
    tld_status status = TLD_OK;
    if (is_inline(text, argument)) {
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

/* One figure is labelled as it was named, and those of a list FILE#1, FILE#2, ... */
tld_status cli_read_figures(cli_figures *figures, const char *argument, const char *format,
                            tld_error *err)
{
    const family_kind *kind;
    size_t first = figures->count;
    TLD_TRY(find_kind(&kind, argument, err));
    TLD_TRY(kind ? kind->add(figures, kind->name, strchr(argument, ':') + 1, err)
                 : add_written(figures, argument, format, err));
    bool alone = figures->count == first + 1 && !strstr(argument, "..") &&
                 !(kind && kind->add == add_enumerated);
    for (size_t i = first; i < figures->count && (alone || !kind); i++) {
        cli_text label;
        fputs(argument, cli_text_open(&label));
        if (figures->count > first + 1)
            fprintf(label.out, "#%zu", i - first + 1);
        free(figures->items[i].label);
        figures->items[i].label = cli_text_close(&label);
    }
    return TLD_OK;
}

tld_status cli_read_figure(cli_figure *figure, const char *argument, const char *format,
                           tld_error *err)
{
    cli_figures figures = {0};
    tld_status status = cli_read_figures(&figures, argument, format, err);
    if (status == TLD_OK && figures.count > 1)
        status = TLD_FAIL(err, TLD_ERROR_INPUT,
                          "%.200s is a list of %zu codes, which only sweep and rank take%s",
                          argument, figures.count,
                          strchr(figures.items->label, '#')
                              ? "; if every line is a point, give --polytope-format rows"
                              : "");
    if (status == TLD_OK) {
        *figure = figures.items[--figures.count];
        free(figure->label);
        figure->label = NULL;
    }
    cli_figures_clear(&figures);
    return status;
}

void cli_notice_filling(const cli_figure *figure, const tld_polytope *hull)
{
    const fmpq one = {1, 1};
    tld_points distinct = {0};
    fmpz_t count;
    fmpz_init(count);
    if (figure->listed && tld_points_copy(&distinct, &figure->points, NULL) == TLD_OK &&
        tld_points_sort(&distinct, NULL) == TLD_OK &&
        distinct.count > tld_polytope_vertices(hull)->count &&
        tld_polytope_count(count, hull, &one, NULL) == TLD_OK &&
        fmpz_cmp_ui(count, distinct.count) > 0)
        cli_notice("the code has all lattice points of the hull, which are more than were listed; "
                   "--monomials takes exactly those listed");
    fmpz_clear(count);
    tld_points_clear(&distinct);
}

/* With few coordinates it may well be meant as it is read, and sides or points say how many there
 * are. */
tld_status cli_check_single_point(const cli_figure *figure, const char *argument,
                                  const cli_args *args, tld_error *err)
{
    const tld_points *points = &figure->points;
    bool suspect = figure->listed && points->count == 1 && points->m >= 3 &&
                   !strchr(argument, ';') && !cli_value(args, "polytope-format") &&
                   !cli_value(args, "sides") && !cli_value(args, "points");
    for (int j = 1; suspect && j < points->m; j++)
        suspect =
            points->coords[j - 1] != points->coords[j] &&
            (points->coords[j - 1] < points->coords[j]) == (points->coords[0] < points->coords[1]);
    static const char cause[] =
        "is one monomial in %d variables; for exponents of one variable, part them by semicolons";
    char text[sizeof cause + 16];
    snprintf(text, sizeof text, cause, points->m);
    if (suspect && points->m > 3)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "'%.60s' %s, or else give --polytope-format rows",
                        argument, text);
    if (suspect)
        cli_notice("'%.60s' %s", argument, text);
    return TLD_OK;
}

/* A polytope is kept by its vertices. */
static tld_status settle(cli_figure *figure, bool is_set, tld_error *err)
{
    tld_polytope *P;
    if (is_set || !figure->listed)
        return TLD_OK;
    TLD_TRY(tld_polytope_from_points(&P, &figure->points, err));
    cli_notice_filling(figure, P);
    figure->listed = false;
    tld_points_clear(&figure->points);
    return take_vertices(figure, P, err);
}

tld_status cli_families_option(cli_figures *figures, const cli_args *args, tld_error *err)
{
    figures->takes_lists = true;
    for (size_t i = 0; i < args->count; i++) {
        const char *argument = args->given[i].value;
        bool is_set = strcmp(args->given[i].name, "monomials") == 0;
        size_t first = figures->count;
        if (!is_set && strcmp(args->given[i].name, "polytope") != 0)
            continue;
        TLD_TRY(cli_read_figures(figures, argument, cli_value(args, "polytope-format"), err));
        TLD_TRY(check_room(figures, 0, 0, err));
        TLD_TRY(cli_check_single_point(&figures->items[first], argument, args, err));
        for (size_t at = first; at < figures->count; at++) {
            TLD_TRY(cli_check_hyperbolic(&figures->items[at], is_set, err));
            TLD_TRY(settle(&figures->items[at], is_set, err));
        }
    }
    return figures->count > 0 ? TLD_OK
                              : TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs --polytope or --monomials",
                                         args->command->name);
}

tld_status cli_check_hyperbolic(const cli_figure *figure, bool is_set, tld_error *err)
{
    return figure->designed_distance && !is_set
               ? TLD_FAIL(err, TLD_ERROR_INPUT,
                          "a hyperbolic code has no polytope; name it by --monomials")
               : TLD_OK;
}

static const int64_t *sides_of(int64_t whole[TLD_MAX_DIM], const tld_code_spec *spec)
{
    for (int j = 0; j < TLD_MAX_DIM; j++)
        whole[j] = (int64_t)spec->q - !spec->affine;
    return spec->sides ? spec->sides : whole;
}

tld_status cli_list_hyperbolic(tld_points *monomials, int m, int64_t distance,
                               const tld_code_spec *spec, tld_error *err)
{
    int64_t whole[TLD_MAX_DIM];
    return tld_hyperbolic_monomials(monomials, m, sides_of(whole, spec), distance, err);
}

tld_status cli_check_exponents(const cli_figures *figures, const tld_code_spec *spec,
                               tld_error *err)
{
    int64_t whole[TLD_MAX_DIM];
    size_t exponents = 0;
    for (const cli_figure *f = figures->items; f < figures->items + figures->count; f++) {
        size_t own = f->points.count;
        if (f->designed_distance && tld_hyperbolic_count(&own, f->points.m, sides_of(whole, spec),
                                                         f->designed_distance, NULL) != TLD_OK)
            continue;
        exponents += own;
        TLD_TRY(tld_check_family(figures->count, exponents, err));
    }
    return TLD_OK;
}
