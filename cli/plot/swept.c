#include "cli/plot/swept.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/plot/filter.h"

static void add_name(cli_names *names, const char *name)
{
    size_t i = 0;
    while (i < names->count && strcmp(names->names[i], name) != 0)
        i++;
    if (i == names->count && i < CLI_MAX_NAMES)
        snprintf(names->names[names->count++], sizeof names->names[0], "%s", name);
}

static bool is_of_code(const cli_csv *table, const cli_swept_code *code)
{
    return cli_csv_is(table, "q", code->q) && cli_csv_is(table, "polytope", code->polytope) &&
           (!cli_csv_has(table, "sides") || cli_csv_is(table, "sides", code->sides));
}

static char *copy(const cli_csv *table, const char *column)
{
    return cli_string("%s", cli_csv_cell(table, column));
}

/* The rows of one code follow each other. */
static cli_swept_code *code_of(cli_swept *swept, const cli_csv *table)
{
    if (swept->count > 0 && is_of_code(table, &swept->codes[swept->count - 1]))
        return &swept->codes[swept->count - 1];
    const char *source = cli_csv_cell(table, "distance_source");
    swept->codes = cli_or_exit(
        tld_reserve(swept->codes, &swept->capacity, swept->count + 1, sizeof *swept->codes));
    swept->codes[swept->count] = (cli_swept_code){.q = copy(table, "q"),
                                                  .polytope = copy(table, "polytope"),
                                                  .sides = copy(table, "sides"),
                                                  .family = copy(table, "family"),
                                                  .distance = copy(table, "distance_bound"),
                                                  .affine = cli_csv_is(table, "affine", "true"),
                                                  .whole = cli_csv_is_whole(table),
                                                  .source = (char)(*source ? *source : 'l'),
                                                  .n = cli_csv_number(table, "n"),
                                                  .k = cli_csv_number(table, "k"),
                                                  .half = cli_csv_number(table, "half_distance"),
                                                  .johnson = cli_csv_number(table, "johnson")};
    return &swept->codes[swept->count++];
}

static cli_swept_plan *find_plan(const cli_swept_code *code, const cli_csv *table)
{
    double r = cli_csv_number(table, "r");
    for (size_t i = code->count; i-- > 0;)
        if (code->plans[i].r == r && cli_csv_is(table, "method", code->plans[i].method))
            return &code->plans[i];
    return NULL;
}

static void plan_clear(cli_swept_plan *plan)
{
    free(plan->lambda);
    free(plan->trials);
}

static void take_bounds(cli_swept_code *code, const cli_csv *table)
{
    cli_swept_plan *plan = find_plan(code, table);
    double radius = cli_csv_number(table, "radius");
    if (plan && !(radius > plan->radius) && !isnan(plan->radius))
        return;
    if (plan) {
        plan_clear(plan);
    } else {
        code->plans =
            cli_or_exit(tld_reserve(code->plans, &code->capacity, code->count + 1, sizeof *plan));
        plan = &code->plans[code->count++];
    }
    *plan = (cli_swept_plan){.lambda = copy(table, "lambda"),
                             .r = cli_csv_number(table, "r"),
                             .radius = radius,
                             .typical = cli_csv_number(table, "typical"),
                             .typical_random = cli_csv_number(table, "typical_random"),
                             .limit = cli_csv_number(table, "limit"),
                             .equations = cli_csv_number(table, "equations"),
                             .search_work = cli_csv_number(table, "search_work"),
                             .seconds = NAN};
    snprintf(plan->method, sizeof plan->method, "%s", cli_csv_cell(table, "method"));
}

static void take_trial(const cli_swept_code *code, const cli_csv *table)
{
    cli_swept_plan *plan = find_plan(code, table);
    if (!plan || !cli_csv_is(table, "lambda", plan->lambda))
        return;
    plan->trials = cli_or_exit(
        tld_reserve(plan->trials, &plan->capacity, plan->count + 1, sizeof *plan->trials));
    cli_swept_trial *trial = &plan->trials[plan->count++];
    *trial = (cli_swept_trial){.at_random = cli_csv_is(table, "solution", "random"),
                               .threshold = cli_csv_number(table, "threshold"),
                               .errors = cli_csv_number(table, "errors"),
                               .rate = cli_csv_number(table, "rate"),
                               .low = cli_csv_number(table, "rate_low"),
                               .high = cli_csv_number(table, "rate_high")};
    snprintf(trial->channel, sizeof trial->channel, "%s", cli_csv_cell(table, "channel"));
}

static int by_r(const void *first, const void *second)
{
    const cli_swept_plan *a = first, *b = second;
    return (a->r > b->r) - (a->r < b->r);
}

void cli_swept_read(cli_swept *swept, cli_csv *table, const cli_drawing *drawing)
{

    while (cli_csv_next(table)) {
        bool bounds = cli_csv_is(table, "status", "bounds");
        if (cli_csv_is(table, "status", "skipped") || !cli_is_chosen(table, drawing, bounds))
            continue;
        if (bounds) {
            add_name(&swept->methods, cli_csv_cell(table, "method"));
            take_bounds(code_of(swept, table), table);
        } else {
            add_name(&swept->channels, cli_csv_cell(table, "channel"));
            take_trial(code_of(swept, table), table);
        }
    }
    for (const cli_swept_code *c = swept->codes; c && c < swept->codes + swept->count; c++)
        if (c->count > 0)
            qsort(c->plans, c->count, sizeof *c->plans, by_r);
}

tld_status cli_swept_time(cli_swept_code *code, const char *folder, tld_error *err)
{
    cli_csv table;
    tld_status status = cli_csv_open(&table, folder, "timings.csv", err);
    while (cli_csv_next(&table)) {
        cli_swept_plan *plan = is_of_code(&table, code) ? find_plan(code, &table) : NULL;
        if (plan && isnan(plan->seconds) && cli_csv_number(&table, "errors") == plan->radius &&
            (!cli_csv_has(&table, "lambda") || cli_csv_is(&table, "lambda", plan->lambda)))
            plan->seconds = cli_csv_number(&table, "seconds");
    }
    return cli_csv_close(&table, status, err);
}

void cli_swept_clear(cli_swept *swept)
{
    for (cli_swept_code *c = swept->codes; c && c < swept->codes + swept->count; c++) {
        for (size_t i = 0; i < c->count; i++)
            plan_clear(&c->plans[i]);
        void *parts[] = {c->plans, c->q, c->polytope, c->sides, c->family, c->distance};
        for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
            free(parts[i]);
    }
    free(swept->codes);
}

double cli_best_radius(const cli_swept_code *code, const char *method)
{
    double best = NAN;
    for (size_t i = 0; i < code->count; i++)
        best =
            strcmp(code->plans[i].method, method) == 0 ? fmax(best, code->plans[i].radius) : best;
    return best;
}

char *cli_box_title(const cli_swept_code *code)
{
    if (code->whole)
        return cli_string(code->affine ? "on the affine space" : "on the torus");
    cli_text text;
    fputs("on a ", cli_text_open(&text));
    for (const char *c = code->sides; *c; c++)
        fprintf(text.out, *c == 'x' ? " × " : "%c", *c);
    fputs(strchr(code->sides, 'x') ? " box" : "-point line", text.out);
    return cli_text_close(&text);
}

char *cli_code_title(const cli_swept_code *code)
{
    char *box = cli_box_title(code);
    char *title =
        cli_string("[%.0f, %.0f, %s%s] code over GF(%s):\n%s %s", code->n, code->k,
                   code->source == 'l' ? "≥" : "", code->distance, code->q, code->polytope, box);
    free(box);
    return title;
}

char *cli_reference_label(bool johnson, char source)
{
    return cli_string("%s%s", johnson ? "Johnson radius" : "half the distance",
                      source == 'e'   ? ""
                      : source == 'g' ? ", as given"
                                      : ", at least");
}
