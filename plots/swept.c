#include "plots/swept.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/program/memory.h"
#include "plots/filter.h"

static void add_name(tld_names *names, const char *name)
{
    size_t i = 0;
    while (i < names->count && strcmp(names->names[i], name) != 0)
        i++;
    if (i == names->count && i < TLD_MAX_NAMES)
        snprintf(names->names[names->count++], sizeof names->names[0], "%s", name);
}

static bool is_of_code(const plot_csv *table, const plot_swept_code *code)
{
    return plot_csv_is(table, "q", code->q) && plot_csv_is(table, "polytope", code->polytope) &&
           (!plot_csv_has(table, "sides") || plot_csv_is(table, "sides", code->sides));
}

static char *copy(const plot_csv *table, const char *column)
{
    return plot_string("%s", plot_csv_cell(table, column));
}

/* The rows of one code follow each other. */
static plot_swept_code *code_of(plot_swept *swept, const plot_csv *table)
{
    if (swept->count > 0 && is_of_code(table, &swept->codes[swept->count - 1]))
        return &swept->codes[swept->count - 1];
    const char *source = plot_csv_cell(table, "distance_source");
    swept->codes = program_or_exit(
        tld_reserve(swept->codes, &swept->capacity, swept->count + 1, sizeof *swept->codes));
    swept->codes[swept->count] = (plot_swept_code){.q = copy(table, "q"),
                                                   .polytope = copy(table, "polytope"),
                                                   .sides = copy(table, "sides"),
                                                   .family = copy(table, "family"),
                                                   .distance = copy(table, "distance_bound"),
                                                   .affine = plot_csv_is(table, "affine", "true"),
                                                   .whole = plot_csv_is_whole(table),
                                                   .source = (char)(*source ? *source : 'l'),
                                                   .n = plot_csv_number(table, "n"),
                                                   .k = plot_csv_number(table, "k"),
                                                   .half = plot_csv_number(table, "half_distance"),
                                                   .johnson = plot_csv_number(table, "johnson")};
    return &swept->codes[swept->count++];
}

static plot_swept_plan *find_plan(const plot_swept_code *code, const plot_csv *table)
{
    double r = plot_csv_number(table, "r");
    for (size_t i = code->count; i-- > 0;)
        if (code->plans[i].r == r && plot_csv_is(table, "method", code->plans[i].method))
            return &code->plans[i];
    return NULL;
}

static void plan_clear(plot_swept_plan *plan)
{
    free(plan->lambda);
    free(plan->trials);
    free(plan->rates);
}

static void take_bounds(plot_swept_code *code, const plot_csv *table)
{
    plot_swept_plan *plan = find_plan(code, table);
    double radius = plot_csv_number(table, "radius");
    if (plan && !(radius > plan->radius) && !isnan(plan->radius))
        return;
    if (plan) {
        plan_clear(plan);
    } else {
        code->plans = program_or_exit(
            tld_reserve(code->plans, &code->capacity, code->count + 1, sizeof *plan));
        plan = &code->plans[code->count++];
    }
    *plan = (plot_swept_plan){.lambda = copy(table, "lambda"),
                              .r = plot_csv_number(table, "r"),
                              .radius = radius,
                              .typical = plot_csv_number(table, "typical"),
                              .typical_random = plot_csv_number(table, "typical_random"),
                              .limit = plot_csv_number(table, "limit"),
                              .equations = plot_csv_number(table, "equations"),
                              .search_work = plot_csv_number(table, "search_work"),
                              .worst_lower = plot_csv_number(table, "worst_lower"),
                              .worst_upper = plot_csv_number(table, "worst_upper"),
                              .seconds = NAN};
    snprintf(plan->method, sizeof plan->method, "%s", plot_csv_cell(table, "method"));
}

static void take_trial(const plot_swept_code *code, const plot_csv *table)
{
    plot_swept_plan *plan = find_plan(code, table);
    if (!plan || !plot_csv_is(table, "lambda", plan->lambda))
        return;
    plan->trials = program_or_exit(
        tld_reserve(plan->trials, &plan->capacity, plan->count + 1, sizeof *plan->trials));
    plot_swept_trial *trial = &plan->trials[plan->count++];
    *trial = (plot_swept_trial){.at_random = plot_csv_is(table, "solution", "random"),
                                .threshold = plot_csv_number(table, "threshold"),
                                .errors = plot_csv_number(table, "errors"),
                                .rate = plot_csv_number(table, "rate"),
                                .low = plot_csv_number(table, "rate_low"),
                                .high = plot_csv_number(table, "rate_high")};
    snprintf(trial->channel, sizeof trial->channel, "%s", plot_csv_cell(table, "channel"));
}

static void take_rate(const plot_swept_code *code, const plot_csv *table)
{
    plot_swept_plan *plan = find_plan(code, table);
    if (!plan || !plot_csv_is(table, "lambda", plan->lambda))
        return;
    plan->rates = program_or_exit(
        tld_reserve(plan->rates, &plan->rate_capacity, plan->rate_count + 1, sizeof *plan->rates));
    plan->rates[plan->rate_count++] = (plot_swept_rate){
        plot_csv_number(table, "probability"), plot_csv_number(table, "failure_rate"),
        plot_csv_number(table, "failure_low"), plot_csv_number(table, "failure_high")};
}

static int by_r(const void *first, const void *second)
{
    const plot_swept_plan *a = first, *b = second;
    return (a->r > b->r) - (a->r < b->r);
}

void plot_swept_read(plot_swept *swept, plot_csv *table, const plot_drawing *drawing)
{
    while (plot_csv_next(table)) {
        bool bounds = plot_csv_is(table, "status", "bounds");
        if (plot_csv_is(table, "status", "skipped") || !plot_is_chosen(table, drawing, bounds))
            continue;
        if (bounds) {
            add_name(&swept->methods, plot_csv_cell(table, "method"));
            take_bounds(code_of(swept, table), table);
        } else if (plot_csv_is(table, "status", "error-rate")) {
            take_rate(code_of(swept, table), table);
        } else {
            add_name(&swept->channels, plot_csv_cell(table, "channel"));
            take_trial(code_of(swept, table), table);
        }
    }
    for (const plot_swept_code *c = swept->codes; c && c < swept->codes + swept->count; c++)
        if (c->count > 0)
            qsort(c->plans, c->count, sizeof *c->plans, by_r);
}

tld_status plot_swept_time(plot_swept_code *code, const char *folder, tld_error *err)
{
    plot_csv table;
    tld_status status = plot_csv_open(&table, folder, "timings.csv", err);
    while (plot_csv_next(&table)) {
        plot_swept_plan *plan = is_of_code(&table, code) ? find_plan(code, &table) : NULL;
        if (plan && isnan(plan->seconds) && plot_csv_number(&table, "errors") == plan->radius &&
            (!plot_csv_has(&table, "lambda") || plot_csv_is(&table, "lambda", plan->lambda)))
            plan->seconds = plot_csv_number(&table, "seconds");
    }
    return plot_csv_close(&table, status, err);
}

void plot_swept_clear(plot_swept *swept)
{
    for (plot_swept_code *c = swept->codes; c && c < swept->codes + swept->count; c++) {
        for (size_t i = 0; i < c->count; i++)
            plan_clear(&c->plans[i]);
        void *parts[] = {c->plans, c->q, c->polytope, c->sides, c->family, c->distance};
        for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
            free(parts[i]);
    }
    free(swept->codes);
}

double plot_threshold(const plot_swept_plan *plan, const char *channel)
{
    for (size_t i = 0; i < plan->count; i++)
        if (strcmp(plan->trials[i].channel, channel) == 0 && !isnan(plan->trials[i].threshold))
            return plan->trials[i].threshold;
    return NAN;
}

double plot_best_radius(const plot_swept_code *code, const char *method)
{
    double best = NAN;
    for (size_t i = 0; i < code->count; i++)
        best =
            strcmp(code->plans[i].method, method) == 0 ? fmax(best, code->plans[i].radius) : best;
    return best;
}

char *plot_box_title(const plot_swept_code *code)
{
    if (code->whole)
        return plot_string(code->affine ? "on the affine space" : "on the torus");
    program_text text;
    fputs("on a ", program_text_open(&text));
    for (const char *c = code->sides; *c; c++)
        fprintf(text.out, *c == 'x' ? " × " : "%c", *c);
    fputs(strchr(code->sides, 'x') ? " box" : "-point line", text.out);
    return program_text_close(&text);
}

char *plot_code_title(const plot_swept_code *code)
{
    char *box = plot_box_title(code);
    char *title =
        plot_string("[%.0f, %.0f, %s%s] code over GF(%s):\n%s %s", code->n, code->k,
                    code->source == 'l' ? "≥" : "", code->distance, code->q, code->polytope, box);
    free(box);
    return title;
}

char *plot_reference_label(bool johnson, char source)
{
    return plot_string("%s%s", johnson ? "Johnson radius" : "half the distance",
                       source == 'e'   ? ""
                       : source == 'g' ? ", as given"
                                       : ", at least");
}
