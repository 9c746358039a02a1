/* The failure rate of one code's decoders, against the probability of an error. */
#include <stdlib.h>
#include <string.h>

#include <toricld/error_rate.h>

#include "base/program/notice.h"
#include "plots/charts.h"

#define MOST_PLANS 6
#define CURVE_STEPS 300
#define ASIDE 0.004 /* of the axis, from one bar to the next */
/* The axis runs from 1 to this far below the largest rate. */
#define DEPTH 1e-6
#define LEAST_FLOOR 1e-99
/* A wider interval gets no mark. */
#define NARROW_FACTOR 4

static bool is_narrow(const plot_swept_rate *rate)
{
    return rate->low > 0 && rate->high <= NARROW_FACTOR * rate->low;
}

static double bound_at(const plot_swept_code *code, double radius, double probability)
{
    double bound = NAN;
    tld_failure_bound(&bound, (int64_t)code->n, (int64_t)radius, probability, NULL);
    return bound;
}

/* The probability at which a bound reaches this rate. */
static double crossing(const plot_swept_code *code, double radius, double rate)
{
    plot_span p = {0, 1};
    for (int bit = 0; bit < 40; bit++) {
        double middle = (p.low + p.high) / 2;
        *(bound_at(code, radius, middle) < rate ? &p.low : &p.high) = middle;
    }
    return p.low;
}

typedef struct {
    const plot_swept_code *code;
    plot_span x;
    double floor;
} frame;

/* It is computed all along, and most closely where it rises. */
static void add_bound(plot_series *line, const frame *F, double radius)
{
    if (!(radius >= 0))
        return;
    double from = fmax(F->x.low, crossing(F->code, radius, F->floor)),
           to = fmin(F->x.high, crossing(F->code, radius, 0.9999));
    for (int i = 0; i <= CURVE_STEPS && from < to; i++) {
        double p = from + (to - from) * i / CURVE_STEPS;
        PLOT_MARK(line, p, bound_at(F->code, radius, p));
    }
    if (to < F->x.high)
        PLOT_MARK(line, F->x.high, bound_at(F->code, radius, F->x.high));
}

/* A wide interval has no mark, and its bar stands a little aside, so that it hides no other. */
static void add_plan(plot_sheet *sheet, const frame *F, const plot_swept_plan *plan, bool with_r,
                     double aside)
{
    char *method = plot_method_label(plan->method);
    char *name = with_r ? plot_string("%s, " PLOT_MATH("r") " = %.0f", method, plan->r)
                        : plot_string("%s", method);
    char *look = with_r ? plot_sheet_look(sheet, name) : plot_string("%s", plan->method);
    plot_series *line = plot_sheet_series(sheet, NULL, look, "lines");
    add_bound(line, F, plan->radius);
    plot_series *bars =
        plot_sheet_series(sheet, NULL, look, "yerrorbars pointtype 0 linewidth 0.7");
    plot_series *marks = plot_sheet_series(sheet, name, look, "points");
    for (const plot_swept_rate *t = plan->rates; t < plan->rates + plan->rate_count; t++) {
        if (isnan(t->rate) || t->high < F->floor)
            continue;
        PLOT_MARK(bars, t->probability + (is_narrow(t) ? 0 : aside), t->high,
                  fmax(t->low, F->floor / 2), t->high);
        if (is_narrow(t))
            PLOT_MARK(marks, t->probability, t->rate);
    }
    if (marks->count == 0) {
        (line->count ? line : bars)->label = marks->label;
        marks->label = NULL;
    }
    free(method);
    free(look);
}

static size_t choose(const plot_swept_plan **plans, const plot_swept_code *code)
{
    size_t count = 0;
    for (const plot_swept_plan *p = code->plans; p < code->plans + code->count; p++) {
        if (p->rate_count > 0 && count == MOST_PLANS) {
            program_notice("not all rates are drawn; choose others by the columns method and r, as "
                           "with --where r=1");
            break;
        }
        if (p->rate_count > 0)
            plans[count++] = p;
    }
    return count;
}

static void draw(plot_sheet *sheet, const plot_swept_code *code, const plot_swept_plan **plans,
                 size_t count)
{
    frame F = {code, PLOT_NO_SPAN, LEAST_FLOOR};
    bool with_r = false;
    plot_span radii = {code->half, code->half};
    for (size_t i = 0; i < count; i++) {
        with_r |= plans[i]->r != plans[0]->r;
        plot_span_take(&radii, plans[i]->radius);
        for (const plot_swept_rate *t = plans[i]->rates; t < plans[i]->rates + plans[i]->rate_count;
             t++) {
            plot_span_take(&F.x, t->probability);
            F.floor = fmax(F.floor, DEPTH * pow(10, ceil(log10(t->high))));
        }
    }
    /* Every bound is in sight, wherever the words were drawn. */
    F.floor = F.floor > LEAST_FLOOR ? F.floor : DEPTH;
    plot_span_take(&F.x, crossing(code, radii.low, F.floor));
    plot_span_take(&F.x, crossing(code, radii.high, sqrt(F.floor)));
    double room = 0.03 * (F.x.high - F.x.low) + 1e-3 * F.x.high;
    F.x = (plot_span){fmax(0, F.x.low - room), fmin(1, F.x.high + room)};
    plot_sheet_panel(sheet, NULL);
    char *half = plot_reference_label(false, code->source);
    add_bound(plot_sheet_series(sheet, plot_string("up to %s", half), "half", "lines"), &F,
              code->half);
    free(half);
    for (size_t i = 0; i < count; i++)
        add_plan(sheet, &F, plans[i], with_r,
                 ASIDE * (F.x.high - F.x.low) * ((double)i - (double)(count - 1) / 2));
    plot_sheet_set(sheet, 0, "set xrange [%g:%g]; set xtics %g; set yrange [%g:1.5]", F.x.low,
                   F.x.high, plot_round_step((F.x.high - F.x.low) / 6), F.floor);
    char *title = plot_code_title(code), *r = plot_string(PLOT_MATH("r") " = %.0f; ", plans[0]->r);
    sheet->title =
        plot_string("%s;\n%slines are proved bounds,\nmarks estimates, and bars 95%% intervals",
                    title, with_r ? "" : r);
    free(title);
    free(r);
}

tld_status plot_chart_error_rate(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                                 tld_error *err)
{
    (void)err;
    const plot_swept_code *shown = NULL;
    for (size_t i = 0; i < swept->count; i++) {
        const plot_swept_plan *plans[MOST_PLANS];
        size_t count = choose(plans, &swept->codes[i]);
        if (count > 0 && shown) {
            plot_notice_left_out(shown, &swept->codes[i], drawing);
            break;
        }
        if (count > 0)
            draw(sheet, shown = &swept->codes[i], plans, count);
    }
    if (shown)
        plot_sheet_drop_empty(sheet);
    return TLD_OK;
}
