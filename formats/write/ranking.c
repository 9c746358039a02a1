#include "formats/write/ranking.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "decode/code/spec.h"
#include "formats/write/outline.h"

/* The table for people names this many of the codes that do not fit. */
#define SHOWN_REFUSALS 3
/* The figure has room for this many winners, each with this many points. */
#define DRAWN_WINNERS 60
#define DRAWN_POINTS 2000

static json_t *winner_row(const tld_ranked_family *R, const tld_rank_row *w, bool for_people)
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
    json_t *all = tld_record_write(json_object(), w->summary, tld_summary_columns),
           *row = json_object();
    if (w->bounds)
        tld_record_write(all, w->bounds, tld_bounds_columns);
    json_object_update_new(
        all, json_pack("{so sI sI}", "polytope", tld_json_text(R->family->members[w->member].label),
                       "candidates", (json_int_t)w->candidates, "ties", (json_int_t)w->ties));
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

static json_t *winner_rows(const tld_ranked_family *R, bool for_people)
{
    json_t *rows = json_array();
    for (size_t i = 0; i < tld_ranking_count(R->ranking); i++)
        json_array_append_new(rows, winner_row(R, tld_ranking_at(R->ranking, i), for_people));
    return rows;
}

static json_t *refused_rows(const tld_ranked_family *R)
{
    json_t *rows = json_array();
    for (size_t i = 0; i < R->family->count; i++) {
        const char *reason = tld_ranking_refusal(R->ranking, i);
        if (reason)
            json_array_append_new(rows, json_pack("{so so}", "polytope",
                                                  tld_json_text(R->family->members[i].label),
                                                  "reason", tld_json_text(reason)));
    }
    return rows;
}

/* The codes that do not fit come last, with their reasons. */
static void print_csv(FILE *out, const tld_ranked_family *R)
{
    json_t *rows = winner_rows(R, false), *refused = refused_rows(R);
    json_array_extend(rows, refused);
    json_t *result = json_pack("{so}", "rows", rows);
    tld_print(out, result, TLD_AS_CSV);
    json_decref(result);
    json_decref(refused);
}

static bool is_exact(const tld_ranked_family *R)
{
    bool exact = true;
    for (size_t i = 0; i < tld_ranking_count(R->ranking); i++)
        exact &= tld_ranking_at(R->ranking, i)->uncertain == 0;
    return exact;
}

static void print_remarks(FILE *out, const tld_ranked_family *R)
{
    json_t *refused = refused_rows(R);
    fputs("\ncandidates counts the codes of that dimension, and ties those among them that do as "
          "well.\n",
          out);
    fputs(is_exact(R)
              ? "The ranking is exact over the family.\n"
              : "uncertain counts those that might do better than was found, as a weaker bound "
                "stood in; see --effort.\n",
          out);
    if (json_array_size(refused) > 0)
        fprintf(out, "\n%zu of the %zu codes do not fit; --format csv lists them all.\n",
                json_array_size(refused), R->family->count);
    for (size_t i = 0; i < json_array_size(refused) && i < SHOWN_REFUSALS; i++)
        fprintf(out, "  %s: %s\n",
                json_string_value(json_object_get(json_array_get(refused, i), "polytope")),
                json_string_value(json_object_get(json_array_get(refused, i), "reason")));
    json_decref(refused);
}

void tld_print_ranking(FILE *out, const tld_ranked_family *result, tld_format format)
{
    if (format == TLD_AS_CSV)
        print_csv(out, result);
    else if (format == TLD_AS_JSON)
        tld_print_new(out,
                      json_pack("{so sb so}", "rows", winner_rows(result, false), "exact",
                                is_exact(result), "skipped", refused_rows(result)),
                      format);
    else
        tld_print_new(out, json_pack("{so}", "rows", winner_rows(result, true)), format);
    if (format == TLD_AS_TABLE)
        print_remarks(out, result);
}

static void print_points(FILE *out, const char *start, const char *kind, const tld_points *points)
{
    for (size_t i = 0; i < points->count; i++)
        fprintf(out, "%s,%s,%" PRId64 ",%" PRId64 "\n", start, kind, points->coords[2 * i],
                points->coords[2 * i + 1]);
}

static tld_status print_shape(FILE *out, const char *start, const tld_member *member,
                              tld_code_spec spec, tld_error *err)
{
    tld_outline shape = {0};
    tld_plain_spec plain;
    tld_member listed = *member;
    spec.member = member;
    tld_status status = tld_spell_out(&plain, &spec, err);
    if (member->designed_distance)
        listed.points = plain.monomials;
    if (status == TLD_OK)
        status = tld_outline_init(&shape, &listed, DRAWN_POINTS, err);
    print_points(out, start, "vertex", &shape.path);
    print_points(out, start, "point", &shape.points);
    tld_outline_clear(&shape);
    tld_plain_spec_clear(&plain);
    return status;
}

tld_status tld_print_winners(FILE *out, const tld_ranked_family *R, tld_error *err)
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
        TLD_TRY(print_shape(out, start, member, *R->request->spec, err));
    }
    return TLD_OK;
}
