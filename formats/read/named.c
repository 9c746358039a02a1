#include "formats/read/named.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/draft.h"
#include "formats/read/values.h"

typedef struct {
    tld_family *family;
    size_t most;
    const char *name;
    tld_error *err;
} listing;

tld_status tld_check_room(const tld_family *family, size_t most, size_t more, size_t exponents,
                          tld_error *err)
{
    TLD_TRY(tld_check_family(family->count + more, exponents, err));
    if (most == 0 || family->count + more <= most)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "with more than %zu codes the sweep is past the limit of %d points", most,
                    TLD_MAX_FAMILY);
}

/* Its label is NAME:N1,N2,... */
static tld_status add_numbered(const listing *l, tld_member member, const int64_t *numbers,
                               int count)
{
    char label[32 + 22 * TLD_MAX_DIM];
    int used = snprintf(label, sizeof label, "%s", l->name);
    for (int i = 0; i < count; i++)
        used +=
            snprintf(label + used, sizeof label - used, "%c%" PRId64, i ? ',' : ':', numbers[i]);
    member.label = label;
    return tld_family_add_member(l->family, &member, l->err);
}

/* It frees the polytope. */
static tld_status add_polytope(const listing *l, tld_polytope *P, const int64_t *numbers, int count)
{
    tld_status status =
        add_numbered(l, (tld_member){.points = *tld_polytope_vertices(P)}, numbers, count);
    tld_polytope_free(P);
    return status;
}

/* M, which is at most `most`, and then the text of a list. */
static tld_status take_dimension(int64_t *m, const char **text, const listing *l, int64_t most,
                                 const char *what)
{
    char first[64];
    TLD_TRY(tld_next_item(first, sizeof first, text, l->name, l->err));
    if (!*text || strstr(first, ".."))
        return TLD_FAIL(l->err, TLD_ERROR_INPUT, "write %s:M,D, for M variables and the %s D",
                        l->name, what);
    return tld_parse_integer(m, first, 1, most, "the dimension", l->err);
}

static tld_status add_simplices(const listing *l, const char *text)
{
    int64_t m;
    tld_integers degrees;
    TLD_TRY(take_dimension(&m, &text, l, INT32_MAX, "degree"));
    TLD_TRY(tld_parse_integers(&degrees, text, 0, TLD_MAX_COORDINATE, "the polytope", l->err));
    for (size_t i = 0; i < degrees.count; i++) {
        tld_polytope *P;
        TLD_TRY(tld_polytope_simplex(&P, (int)m, degrees.values[i], l->err));
        TLD_TRY(add_polytope(l, P, (int64_t[]){m, degrees.values[i]}, 2));
    }
    return TLD_OK;
}

static tld_status add_hyperbolic(const listing *l, const char *text)
{
    int64_t m;
    tld_integers distances;
    TLD_TRY(take_dimension(&m, &text, l, TLD_MAX_DIM, "designed distance"));
    TLD_TRY(tld_parse_integers(&distances, text, 1, INT64_MAX, "the designed distance", l->err));
    for (size_t i = 0; i < distances.count; i++) {
        tld_member member = {
            .points.m = (int)m, .is_set = true, .designed_distance = distances.values[i]};
        TLD_TRY(add_numbered(l, member, (int64_t[]){m, distances.values[i]}, 2));
    }
    return TLD_OK;
}

/* Each comma starts a side, so a side is a number or a range. The last runs fastest. */
static tld_status add_boxes(const listing *l, const char *text)
{
    tld_error *err = l->err;
    int64_t low[TLD_MAX_DIM], high[TLD_MAX_DIM], step[TLD_MAX_DIM], sides[TLD_MAX_DIM];
    int m = 0;
    for (size_t count = 1; text; m++) {
        char item[64];
        tld_integers range;
        if (m == TLD_MAX_DIM)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "a box is past the limit of %d sides",
                            TLD_MAX_DIM);
        TLD_TRY(tld_next_item(item, sizeof item, &text, l->name, err));
        TLD_TRY(tld_parse_integers(&range, item, 0, TLD_MAX_COORDINATE, "the polytope", err));
        sides[m] = low[m] = range.values[0];
        high[m] = range.values[range.count - 1];
        step[m] = range.count > 1 ? range.values[1] - low[m] : 1;
        count *= range.count;
        TLD_TRY(tld_check_room(l->family, l->most, count, 0, err));
    }
    for (int j = 0; j >= 0;) {
        tld_polytope *P;
        TLD_TRY(tld_polytope_box(&P, m, sides, err));
        TLD_TRY(add_polytope(l, P, sides, m));
        for (j = m - 1; j >= 0 && (sides[j] += step[j]) > high[j]; j--)
            sides[j] = low[j];
    }
    return TLD_OK;
}

/* Those from `first` on are labelled by their points, so that a label names its code in any
 * command. */
static tld_status label_by_points(const listing *l, size_t first)
{
    for (size_t at = first; at < l->family->count; at++) {
        tld_member *member = &l->family->members[at];
        const tld_points *points = &member->points;
        tld_draft draft;
        TLD_TRY(tld_draft_begin(&draft, l->err));
        for (size_t i = 0; i < points->count * points->m; i++)
            fprintf(draft.out, "%s%" PRId64,
                    i == 0          ? ""
                    : i % points->m ? ","
                                    : ";",
                    points->coords[i]);
        TLD_TRY(tld_draft_finish(&member->label, &draft, l->err));
        member->family = l->name;
    }
    return TLD_OK;
}

static tld_status add_polygons(const listing *l, const char *text)
{
    tld_integers sizes;
    size_t first = l->family->count;
    TLD_TRY(tld_parse_integers(&sizes, text, 3, TLD_MAX_POLYGON_POINTS, l->name, l->err));
    for (size_t i = 0; i < sizes.count; i++) {
        TLD_TRY(tld_check_room(l->family, l->most, 0, 0, l->err));
        TLD_TRY(tld_family_add_polygons(l->family, (int)sizes.values[i], l->err));
    }
    return label_by_points(l, first);
}

static tld_status add_staircases(const listing *l, const char *text)
{
    tld_integers sizes;
    size_t first = l->family->count, codes = 0, exponents = 0;
    TLD_TRY(tld_parse_integers(&sizes, text, 1, TLD_MAX_STAIRCASE, l->name, l->err));
    for (size_t i = 0; i < sizes.count; i++) {
        codes += tld_staircase_count((int)sizes.values[i]);
        exponents += tld_staircase_count((int)sizes.values[i]) * sizes.values[i];
    }
    TLD_TRY(tld_check_room(l->family, l->most, codes, exponents, l->err));
    for (size_t i = 0; i < sizes.count; i++)
        TLD_TRY(tld_family_add_staircases(l->family, (int)sizes.values[i], l->err));
    return label_by_points(l, first);
}

typedef struct {
    const char *name;
    tld_status (*add)(const listing *l, const char *numbers);
} family_kind;

static const family_kind kinds[] = {{"simplex", add_simplices},
                                    {"box", add_boxes},
                                    {"polygons", add_polygons},
                                    {"staircases", add_staircases},
                                    {"hyperbolic", add_hyperbolic}};

/* What looks like a family, and is no file, is a mistyped one. */
static tld_status find_kind(const family_kind **kind, const char *argument, tld_error *err)
{
    char name[32] = "";
    int length = 0;
    sscanf(argument, "%31[a-zA-Z]%*1[:=(]%n", name, &length);
    const family_kind *nearest = kinds;
    for (const family_kind *k = kinds; k < kinds + sizeof kinds / sizeof *kinds; k++)
        if (tld_edit_distance(name, k->name) < tld_edit_distance(name, nearest->name))
            nearest = k;
    const char *numbers = argument + length;
    *kind = length > 0 && numbers[-1] == ':' && strcmp(name, nearest->name) == 0 ? nearest : NULL;
    if (*kind || length == 0 || !isdigit((unsigned char)*numbers) || access(argument, F_OK) == 0)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no file or family '%.60s'; did you mean %s:%.*s?",
                    argument, nearest->name, (int)strspn(numbers, "0123456789,."), numbers);
}

tld_status tld_read_named(bool *is_named, tld_family *family, const char *argument, size_t most,
                          tld_error *err)
{
    const family_kind *kind;
    TLD_TRY(find_kind(&kind, argument, err));
    *is_named = kind != NULL;
    return kind ? kind->add(&(listing){family, most, kind->name, err}, strchr(argument, ':') + 1)
                : TLD_OK;
}
