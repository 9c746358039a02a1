#include "cli/write/ranking.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/write/files.h"
#include "cli/write/meter.h"
#include "cli/write/outline.h"

/* The table for people names this many of the codes that do not fit. */
#define SHOWN_REFUSALS 3
/* The figure has room for this many winners, each with this many points. */
#define DRAWN_WINNERS 60
#define DRAWN_POINTS 2000

static const char *label_of(const cli_ranking *R, size_t member)
{
    const cli_entrant *e = R->entrants + member;
    while (e->refusal || e->member != member)
        e++;
    return e->label;
}

static json_t *winner_row(const cli_ranking *R, const tld_rank_row *w, bool for_people)
{
    static const char *const columns[] = {"k",
                                          "polytope",
                                          "method",
                                          "r",
                                          "radius",
                                          "typical",
                                          "candidates",
                                          "ties",
                                          "distance_bound",
                                          "uncertain", /* for people up to here */
                                          "source",
                                          "lambda",
                                          "n",
                                          "distance_exact",
                                          "half_distance",
                                          "johnson",
                                          "note",
                                          "reason"};
    json_t *all = cli_record_write(json_object(), w->summary, cli_summary_columns),
           *row = json_object();
    if (w->bounds)
        cli_record_write(all, w->bounds, cli_bounds_columns);
    json_object_update_new(all, json_pack("{so sI sI}", "polytope",
                                          cli_json_text(label_of(R, w->member)), "candidates",
                                          (json_int_t)w->candidates, "ties", (json_int_t)w->ties));
    if (w->uncertain > 0 || !for_people)
        json_object_set_new(all, "uncertain", json_integer(w->uncertain));
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++) {
        json_t *value = json_object_get(all, columns[i]);
        json_object_set(row, columns[i], value ? value : json_null());
        if (for_people && strcmp(columns[i], "uncertain") == 0)
            break;
    }
    if (for_people)
        json_object_set(row, "n", json_object_get(all, "n"));
    json_decref(all);
    return row;
}

static json_t *winner_rows(const cli_ranking *R, bool for_people)
{
    json_t *rows = json_array();
    for (size_t i = 0; i < tld_ranking_count(R->ranking); i++)
        json_array_append_new(rows, winner_row(R, tld_ranking_at(R->ranking, i), for_people));
    return rows;
}

static json_t *refused_rows(const cli_ranking *R)
{
    json_t *rows = json_array();
    for (const cli_entrant *e = R->entrants; e < R->entrants + R->count; e++) {
        const char *reason = e->refusal ? e->refusal : tld_ranking_refusal(R->ranking, e->member);
        if (reason)
            json_array_append_new(rows, json_pack("{so so}", "polytope", cli_json_text(e->label),
                                                  "reason", cli_json_text(reason)));
    }
    return rows;
}

/* The codes that do not fit come last, with their reasons. */
static void print_csv(FILE *out, const cli_ranking *R)
{
    json_t *rows = winner_rows(R, false), *refused = refused_rows(R);
    json_array_extend(rows, refused);
    json_t *result = json_pack("{so}", "rows", rows);
    cli_print(out, result, CLI_CSV);
    json_decref(result);
    json_decref(refused);
}

static bool is_exact(const cli_ranking *R)
{
    bool exact = true;
    for (size_t i = 0; i < tld_ranking_count(R->ranking); i++)
        exact &= tld_ranking_at(R->ranking, i)->uncertain == 0;
    return exact;
}

static void print_remarks(const cli_ranking *R)
{
    json_t *refused = refused_rows(R);
    puts("\ncandidates counts the codes of that dimension, and ties those among them that do as "
         "well.");
    puts(is_exact(R)
             ? "The ranking is exact over the family."
             : "uncertain counts those that might do better than was found, as a weaker bound "
               "stood in; see --effort.");
    if (json_array_size(refused) > 0)
        printf("\n%zu of the %zu codes do not fit; --format csv lists them all.\n",
               json_array_size(refused), R->count);
    for (size_t i = 0; i < json_array_size(refused) && i < SHOWN_REFUSALS; i++)
        printf("  %s: %s\n",
               json_string_value(json_object_get(json_array_get(refused, i), "polytope")),
               json_string_value(json_object_get(json_array_get(refused, i), "reason")));
    json_decref(refused);
}

void cli_print_ranking(const cli_ranking *result, cli_format format)
{
    cli_meter_clear();
    if (format == CLI_CSV)
        print_csv(stdout, result);
    else if (format == CLI_JSON)
        cli_finish(TLD_OK,
                   json_pack("{so sb so}", "rows", winner_rows(result, false), "exact",
                             is_exact(result), "skipped", refused_rows(result)),
                   format);
    else
        cli_finish(TLD_OK, json_pack("{so}", "rows", winner_rows(result, true)), format);
    if (format == CLI_TABLE)
        print_remarks(result);
}

static tld_status print_shape(FILE *out, const char *start, const tld_member *member,
                              tld_error *err)
{
    cli_outline shape;
    tld_status status = cli_outline_init(&shape, member, DRAWN_POINTS, err);
    for (const tld_points *part = &shape.path; part;
         part = part == &shape.path ? &shape.points : NULL)
        for (size_t i = 0; i < part->count; i++)
            fprintf(out, "%s,%s,%" PRId64 ",%" PRId64 "\n", start,
                    part == &shape.path ? "vertex" : "point", part->coords[2 * i],
                    part->coords[2 * i + 1]);
    cli_outline_clear(&shape);
    return status;
}

static tld_status print_shapes(FILE *out, const cli_ranking *R, tld_error *err)
{
    static const char *const criteria[] = {"radius", "typical", "distance"};
    tld_criterion by = R->request->by;
    fputs("number,q,by,method,k,value,kind,x,y\n", out);
    for (size_t i = 0, drawn = 0; i < tld_ranking_count(R->ranking) && drawn < DRAWN_WINNERS; i++) {
        const tld_rank_row *w = tld_ranking_at(R->ranking, i);
        const tld_member *member = &R->family->members[w->member];
        if (member->points.m != 2 || fmpz_cmp_ui(w->summary->k, DRAWN_POINTS) > 0 ||
            (i > 0 && fmpz_equal(w->summary->k, tld_ranking_at(R->ranking, i - 1)->summary->k)) ||
            (!w->bounds && by != TLD_BY_DISTANCE))
            continue;
        char start[192];
        snprintf(start, sizeof start, "%zu,%" PRIu64 ",%s,%s,%ld,%ld", drawn++, R->request->spec->q,
                 criteria[by], R->request->method_count == 1 ? R->request->methods[0] : "any",
                 fmpz_get_si(w->summary->k),
                 fmpz_get_si(by == TLD_BY_DISTANCE  ? w->summary->distance_bound
                             : by == TLD_BY_TYPICAL ? w->bounds->typical
                                                    : w->bounds->radius));
        TLD_TRY(print_shape(out, start, member, err));
    }
    return TLD_OK;
}

tld_status cli_save_ranking(const cli_ranking *result, const char *folder, tld_error *err)
{
    cli_file table, shapes;
    TLD_TRY(cli_file_open(&table, folder, "rank.csv", err));
    print_csv(table.out, result);
    TLD_TRY(cli_file_commit(&table, err));
    TLD_TRY(cli_file_open(&shapes, folder, "winners.csv", err));
    tld_status status = print_shapes(shapes.out, result, err);
    if (status == TLD_OK)
        return cli_file_commit(&shapes, err);
    cli_file_drop(&shapes);
    return status;
}
