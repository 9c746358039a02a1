/* The figures whose curves run through several codes, each at its best r. */
#include <stdlib.h>
#include <string.h>

#include "base/program/memory.h"
#include "plots/charts.h"

#define MOST_PANELS 6
/* With one method, up to this many families share a panel. */
#define MOST_SHARING 4
/* Rates further apart than this have a logarithmic axis. */
#define WIDE_RANGE 100

typedef const plot_swept_code *code_pointer;

/* The codes of one curve. */
typedef struct {
    size_t count;
    code_pointer *codes;
    bool joined;
} group;

typedef struct {
    double (*x)(code_pointer code);
    double (*unit)(code_pointer code); /* of the radius */
    double (*place)(code_pointer code);
} axes;

char *plot_best_of_title(const plot_swept *swept)
{
    plot_span rs = PLOT_NO_SPAN;
    for (size_t c = 0; c < swept->count; c++)
        for (size_t i = 0; i < swept->codes[c].count; i++)
            plot_span_take(&rs, swept->codes[c].plans[i].r);
    return plot_string(rs.low == rs.high ? "at the multiplicity %.0f"
                                         : "each at its best multiplicity up to %.0f",
                       rs.high);
}

static double rate_of(code_pointer code)
{
    return code->k / code->n;
}

static double length_of(code_pointer code)
{
    return code->n;
}

static double half_of(code_pointer code)
{
    return code->half;
}

/* Designed distances that differ can give one code. */
static double member_of(code_pointer code)
{
    return strncmp(code->family, "hyperbolic:", 11) == 0 ? code->k : plot_place_of(code->polytope);
}

static double field_of(code_pointer code)
{
    return strtod(code->q, NULL);
}

/* The weakest that any code has. */
static char source_of(const plot_swept *swept)
{
    char source = 'e';
    for (size_t i = 0; i < swept->count && source != 'l'; i++)
        source = (char)(swept->codes[i].source == 'e' ? source : swept->codes[i].source);
    return source;
}

/* A name is that of the family, where several share the panel. Each then has a look of its own. */
static void add_group(plot_sheet *sheet, const plot_swept *swept, const group *g, const axes *A,
                      const char *name, const char *look)
{
    for (int johnson = 1; johnson >= (name != NULL); johnson--) {
        char *label = plot_reference_label(johnson, source_of(swept));
        plot_series *line = plot_sheet_series(
            sheet, name ? plot_string("%s (%s)", label, name) : plot_string("%s", label),
            name         ? look
            : !g->joined ? (johnson ? "johnson-mark" : "half-mark")
            : johnson    ? "johnson"
                         : "half",
            !g->joined ? "points"
            : name     ? "lines dashtype 4"
                       : "lines");
        free(label);
        line->by_field = A->place == field_of;
        line->lone = johnson ? NULL : "pointtype 1";
        for (const code_pointer *c = g->codes; c < g->codes + g->count; c++)
            plot_series_step(line, A->place(*c), A->x(*c),
                             (johnson ? (*c)->johnson : (*c)->half) / A->unit(*c));
        plot_series_sort(line);
    }
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        plot_series *curve =
            plot_sheet_series(sheet, name ? plot_string("%s", name) : plot_method_label(method),
                              name ? look : method, g->joined ? "linespoints" : "points");
        for (const code_pointer *c = g->codes; c < g->codes + g->count; c++)
            plot_series_step(curve, A->place(*c), A->x(*c),
                             plot_best_radius(*c, method) / A->unit(*c));
        curve->by_field = A->place == field_of;
        plot_series_sort(curve);
    }
}

static bool same_field(code_pointer a, code_pointer b)
{
    return strcmp(a->q, b->q) == 0;
}

static bool same_family(code_pointer a, code_pointer b)
{
    return same_field(a, b) && strcmp(a->sides, b->sides) == 0 && strcmp(a->family, b->family) == 0;
}

/* Whether each side of one box:L1,L2,... is at most that of the other. */
static bool is_inside(const char *a, const char *b)
{
    bool inside = true;
    for (; (a = strpbrk(a, ":,")) && (b = strpbrk(b, ":,")); a++, b++)
        inside &= strtol(a + 1, NULL, 10) <= strtol(b + 1, NULL, 10);
    return inside;
}

static int by_dimension(const void *a, const void *b)
{
    double first = (*(const code_pointer *)a)->k, second = (*(const code_pointer *)b)->k;
    return (first > second) - (first < second);
}

/* Codes are joined only if each lies in the next, so that the rate alone tells them apart. */
static group family_of(const plot_swept *swept, size_t first, bool *taken)
{
    code_pointer head = &swept->codes[first];
    group g = {.codes = program_allocate(swept->count * sizeof(void *))};
    for (size_t i = first; i < swept->count; i++)
        if (same_family(head, &swept->codes[i])) {
            g.codes[g.count++] = &swept->codes[i];
            taken[i] = true;
        }
    qsort(g.codes, g.count, sizeof(void *), by_dimension);
    bool boxes = strcmp(head->family, "box") == 0;
    g.joined = g.count > 1 && (boxes || strncmp(head->family, "D*", 2) == 0 ||
                               strncmp(head->family, "simplex:", 8) == 0 ||
                               strncmp(head->family, "hyperbolic:", 11) == 0);
    for (size_t i = 1; boxes && i < g.count; i++)
        g.joined &= is_inside(g.codes[i - 1]->polytope, g.codes[i]->polytope);
    return g;
}

static char *family_title(code_pointer code, bool with_field)
{
    const char *colon = strchr(code->family, ':');
    char *box = plot_box_title(code), *name;
    if (colon && (strncmp(code->family, "simplex:", 8) == 0 ||
                  strncmp(code->family, "hyperbolic:", 11) == 0))
        name = plot_string("%s, " PLOT_MATH("m") " = %s",
                           code->family[0] == 's' ? "simplices" : "hyperbolic codes", colon + 1);
    else if (strncmp(code->family, "D*", 2) == 0)
        name = plot_string("dilations of %s", code->family + 2);
    else
        name = plot_string("%s", strcmp(code->family, "box") == 0 ? "boxes" : code->family);
    char *title =
        with_field ? plot_string("%s\nover GF(%s), %s", name, code->q, box)
                   : plot_string("%s%s%s", name, code->whole ? "" : ", ", code->whole ? "" : box);
    free(name);
    free(box);
    return title;
}

static void close_rate_panel(plot_sheet *sheet, bool may_be_logarithmic)
{
    plot_span rates = plot_sheet_span(sheet, sheet->panel_count - 1, 0);
    if (may_be_logarithmic && rates.high > WIDE_RANGE * rates.low)
        plot_sheet_log_axis(sheet, PLOT_LAST_PANEL, 'x', rates, 10);
    else
        plot_sheet_set(sheet, PLOT_LAST_PANEL,
                       "unset logscale x; set format x '%%g'; set xtics %g; set xrange [0:%.3g]",
                       plot_round_step(rates.high / 5), rates.high * 1.04);
}

/* A panel has one family and all methods, or one method and several families over one field. */
static void add_families(plot_sheet *sheet, const plot_swept *swept, const axes *A,
                         const plot_drawing *drawing)
{
    bool *taken = program_allocate(swept->count), shared = swept->methods.count == 1;
    code_pointer opener = NULL;
    for (size_t i = 0, sharing = 0; i < swept->count; i++) {
        code_pointer code = &swept->codes[i];
        if (taken[i])
            continue;
        bool fresh = !opener || !shared || !same_field(opener, code) || sharing == MOST_SHARING;
        if (fresh && opener)
            close_rate_panel(sheet, A->unit == length_of);
        if (fresh && sheet->panel_count == MOST_PANELS) {
            plot_notice_left_out(opener, code, drawing);
            opener = NULL;
            break;
        }
        if (fresh) {
            plot_sheet_panel(sheet, shared ? plot_string("over GF(%s)", code->q)
                                           : family_title(code, true));
            opener = code;
            sharing = 0;
        }
        group g = family_of(swept, i, taken);
        char *name = shared ? family_title(code, false) : NULL,
             *look = plot_sheet_look(sheet, name);
        add_group(sheet, swept, &g, A, name, look);
        sharing++;
        free(look);
        free(name);
        free(g.codes);
    }
    if (opener)
        close_rate_panel(sheet, A->unit == length_of);
    free(taken);
}

static void chart_by_rate(plot_sheet *sheet, const plot_swept *swept, const axes *A,
                          const plot_drawing *drawing)
{
    bool several = false;
    for (size_t i = 1; i < swept->count; i++)
        several |= strcmp(swept->codes[i].polytope, swept->codes->polytope) != 0;
    if (!several)
        return;
    char *best = plot_best_of_title(swept), *method = plot_method_label(swept->methods.names[0]);
    sheet->title = swept->methods.count == 1 ? plot_string("%s,\n%s", method, best)
                                             : plot_string("the methods, %s", best);
    free(method);
    free(best);
    add_families(sheet, swept, A, drawing);
}

tld_status plot_chart_radius_rate(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                                  tld_error *err)
{
    (void)err;
    chart_by_rate(sheet, swept, &(axes){rate_of, length_of, member_of}, drawing);
    return TLD_OK;
}

tld_status plot_chart_rates(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                            tld_error *err)
{
    (void)err;
    chart_by_rate(sheet, swept, &(axes){rate_of, half_of, member_of}, drawing);
    return TLD_OK;
}

/* As the field grows, the box either stays or is all that there is. A code can be on both curves.
 */
static group fields_of(const plot_swept *swept, size_t first, bool whole, bool *taken)
{
    code_pointer head = &swept->codes[first];
    group g = {.codes = program_allocate(swept->count * sizeof(void *)), .joined = true};
    for (size_t i = first; i < swept->count; i++) {
        code_pointer code = &swept->codes[i];
        if (strcmp(code->polytope, head->polytope) == 0 &&
            (whole ? code->whole : strcmp(code->sides, head->sides) == 0)) {
            g.codes[g.count++] = code;
            taken[i] = true;
        }
    }
    return g;
}

static void add_limits(plot_sheet *sheet, const plot_swept *swept, const group *g)
{
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        plot_series *line = plot_limit_series(sheet, method);
        for (const code_pointer *c = g->codes; c < g->codes + g->count; c++)
            plot_series_step(line, field_of(*c), field_of(*c), plot_limit(*c, method) / (*c)->n);
        line->by_field = true;
        plot_series_sort(line);
    }
}

static void add_fields(plot_sheet *sheet, const plot_swept *swept, const group *g, bool whole)
{
    plot_swept_code named = *g->codes[0];
    named.whole = whole;
    char *box = plot_box_title(&named);
    plot_sheet_panel(sheet, plot_string("%s %s", named.polytope, box));
    free(box);
    add_group(sheet, swept, g, &(axes){field_of, length_of, field_of}, NULL, NULL);
    add_limits(sheet, swept, g);
    plot_span fields = plot_sheet_span(sheet, sheet->panel_count - 1, 0);
    if (fields.high >= 8 * fields.low) {
        plot_sheet_log_axis(sheet, PLOT_LAST_PANEL, 'x', fields, 2);
    } else {
        plot_sheet_set(sheet, PLOT_LAST_PANEL, "unset logscale x; set format x '%%g'");
        plot_sheet_count_axis(sheet, PLOT_LAST_PANEL, 'x', fields, 6);
    }
}

tld_status plot_chart_families(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                               tld_error *err)
{
    (void)err;
    bool *taken = program_allocate(2 * swept->count + 1), full = false;
    code_pointer shown = NULL;
    for (size_t i = 0; i < 2 * swept->count && !full; i++) {
        bool whole = i % 2, *own = taken + whole * swept->count;
        if (own[i / 2] || (whole && !swept->codes[i / 2].whole))
            continue;
        group g = fields_of(swept, i / 2, whole, own);
        full = g.count > 1 && shown && sheet->panel_count == MOST_PANELS;
        if (full) {
            plot_notice_left_out(shown, g.codes[0], drawing);
        } else if (g.count > 1) {
            add_fields(sheet, swept, &g, whole);
            shown = g.codes[0];
        }
        free(g.codes);
    }
    char *best = plot_best_of_title(swept);
    sheet->title = plot_string("the methods, %s", best);
    free(best);
    free(taken);
    return TLD_OK;
}
