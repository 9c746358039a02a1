/* The arguments of --polytope and --monomials, each of which may name many codes. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <toricld/formats.h>

#include "base/monitor.h"
#include "formats/read/named.h"
#include "formats/read/read.h"
#include "formats/read/values.h"
#include "study/rows.h"

static bool is_inline(const char *text, const char *argument)
{
    return !text[strspn(text, "0123456789+-/.,; [](){}<>")] && strpbrk(text, "0123456789") &&
           access(argument, F_OK) != 0;
}

static tld_status add_written(tld_family *family, const char *argument, const tld_family_request *q,
                              tld_error *err)
{
    const char *format = q->format;
    char *text = NULL;
    TLD_TRY(tld_text_decode(&text, argument, strlen(argument), err));
    tld_status status = TLD_OK;
    if (is_inline(text, argument)) {
        for (char *c = text; (c = strchr(c, ';')) != NULL;)
            *c = '\n';
        format = "rows";
    } else {
        free(text);
        text = NULL;
        status = tld_text_load(&text, argument, err);
    }
    if (status == TLD_OK)
        status = tld_parse_members(family, text, format, q->takes_lists, err);
    free(text);
    return status;
}

/* One member is labelled as it was named, and those of a list FILE#1, FILE#2, ... */
static tld_status label(tld_member *members, size_t count, const char *argument, bool is_named,
                        tld_error *err)
{
    if (count == 1 && !(is_named && (members->family || strstr(argument, ".."))))
        return tld_text_set(&members->label, err, "%s", argument);
    for (size_t i = 0; i < count && !is_named; i++)
        TLD_TRY(tld_text_set(&members[i].label, err, "%s#%zu", argument, i + 1));
    return TLD_OK;
}

/* Says so if the hull of the points that a user listed has others, beside being their vertices. */
static void notice_filling(const tld_points *listed, const tld_polytope *hull)
{
    const fmpq one = {1, 1};
    tld_points distinct = {0};
    fmpz_t count;
    fmpz_init(count);
    if (tld_points_copy(&distinct, listed, NULL) == TLD_OK &&
        tld_points_sort(&distinct, NULL) == TLD_OK &&
        distinct.count > tld_polytope_vertices(hull)->count &&
        tld_polytope_count(count, hull, &one, NULL) == TLD_OK &&
        fmpz_cmp_ui(count, distinct.count) > 0)
        TLD_NOTICE("the code has all lattice points of the hull, which are more than were listed; "
                   "--monomials takes exactly those listed");
    fmpz_clear(count);
    tld_points_clear(&distinct);
}

/* "0,1,2,4" is one point, but is surely meant as the exponents of one variable. With few
 * coordinates it may well be meant as it is read. */
static tld_status check_single_point(const tld_member *member, const char *argument, tld_error *err)
{
    const tld_points *points = &member->points;
    bool suspect = member->is_set && points->count == 1 && points->m >= 3 && !strchr(argument, ';');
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
        TLD_NOTICE("'%.60s' %s", argument, text);
    return TLD_OK;
}

/* Listed points become the vertices of their hull. What lists none has all of its lattice points,
 * whichever option names it. */
static tld_status make_polytope(tld_member *member, bool remarks, tld_error *err)
{
    tld_polytope *P;
    if (member->designed_distance)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "a hyperbolic code has no polytope; name it by --monomials");
    if (!member->is_set)
        return TLD_OK;
    TLD_TRY(tld_polytope_from_points(&P, &member->points, err));
    if (remarks)
        notice_filling(&member->points, P);
    member->is_set = false;
    tld_points_clear(&member->points);
    tld_status status = tld_points_copy(&member->points, tld_polytope_vertices(P), err);
    tld_polytope_free(P);
    return status;
}

static tld_status read_plain(tld_family *family, const char *argument, const tld_family_request q,
                             tld_error *err)
{
    size_t first = family->count;
    bool is_named;
    TLD_TRY(tld_read_named(&is_named, family, argument, q.most, err));
    if (!is_named)
        TLD_TRY(add_written(family, argument, &q, err));
    TLD_TRY(tld_check_room(family, q.most, 0, 0, err));

    tld_member *members = family->members + first;
    size_t count = family->count - first;
    if (count == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s names no code", argument);
    if (count > 1 && !q.takes_lists)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "%.200s is a list of %zu codes, which only sweep and rank take%s", argument,
                        count,
                        is_named ? "" : "; if every line is a point, give --polytope-format rows");
    TLD_TRY(label(members, count, argument, is_named, err));
    if (!q.format && !q.has_variables && !q.is_bare)
        TLD_TRY(check_single_point(members, argument, err));
    for (size_t i = 0; i < count && !q.as_monomials; i++)
        TLD_TRY(make_polytope(members + i, !q.is_bare, err));
    return TLD_OK;
}

static tld_status read_dilated(tld_family *family, const char *argument, tld_family_request q,
                               tld_error *err)
{
    tld_family plain = {0};
    if (q.as_monomials)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "only a --polytope can be dilated, and no --monomials");
    if (q.dilation_count > 1 && !q.takes_lists)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "only sweep and rank take a list for --dilate");
    tld_status status = read_plain(&plain, argument, q, err);
    size_t exponents = 0;
    for (size_t i = 0; i < plain.count; i++)
        exponents += plain.members[i].points.count * q.dilation_count;
    if (status == TLD_OK)
        status = tld_check_room(family, q.most, plain.count * q.dilation_count, exponents, err);
    for (size_t i = 0; status == TLD_OK && i < plain.count * q.dilation_count; i++)
        status = tld_family_add_dilation(family, &plain.members[i / q.dilation_count],
                                         q.dilations[i % q.dilation_count], err);
    tld_family_clear(&plain);
    return status;
}

/* The label of a dilation names it again. */
tld_status tld_family_read(tld_family *family, const char *argument,
                           const tld_family_request *request, tld_error *err)
{
    tld_family_request q;
    int64_t factor;
    char digits[24];
    int used = 0;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    sscanf(argument, "%23[0-9]*%n", digits, &used);
    if (used > 0 && argument[used] && access(argument, F_OK) != 0) {
        if (q.dilation_count > 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "%.60s is dilated already, so it takes no --dilate", argument);
        TLD_TRY(tld_parse_integer(&factor, digits, 1, TLD_MAX_COORDINATE, "the dilation", err));
        q.dilations = &factor;
        q.dilation_count = 1;
        argument += used;
    }
    return q.dilation_count ? read_dilated(family, argument, q, err)
                            : read_plain(family, argument, q, err);
}
