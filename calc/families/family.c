/* Families as lists, and the staircases. */
#include <toricld/families.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"

void tld_family_clear(tld_family *family)
{
    for (size_t i = 0; i < family->count; i++) {
        tld_points_clear(&family->members[i].points);
        free(family->members[i].label);
    }
    free(family->members);
    *family = (tld_family){0};
}

tld_status tld_family_add_member(tld_family *family, const tld_member *member, tld_error *err)
{
    tld_member *members =
        tld_reserve(family->members, &family->capacity, family->count + 1, sizeof *members);
    if (!members)
        return TLD_FAIL_MEMORY(err);
    family->members = members;
    tld_member copy = *member;
    copy.points = (tld_points){.m = member->points.m};
    if (!member->designed_distance)
        TLD_TRY(tld_points_copy(&copy.points, &member->points, err));
    if (member->label && !(copy.label = strdup(member->label))) {
        tld_points_clear(&copy.points);
        return TLD_FAIL_MEMORY(err);
    }
    members[family->count++] = copy;
    return TLD_OK;
}

tld_status tld_family_add(tld_family *family, const tld_points *points, bool is_set, tld_error *err)
{
    return tld_family_add_member(family, &(tld_member){.points = *points, .is_set = is_set}, err);
}

tld_status tld_family_add_dilation(tld_family *family, const tld_member *member, int64_t factor,
                                   tld_error *err)
{
    const tld_points *points = &member->points;
    if (member->is_set || member->designed_distance)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "only a polytope can be dilated, and no set of monomials");
    if (factor < 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the factor of a dilation is at least 1");
    for (size_t i = 0; i < points->count * points->m; i++)
        if (points->coords[i] > TLD_MAX_COORDINATE / factor ||
            points->coords[i] < -TLD_MAX_COORDINATE / factor)
            return TLD_FAIL(err, TLD_ERROR_LIMIT,
                            "%" PRId64
                            " times the polytope has a coordinate past the limit of %" PRId64,
                            factor, (int64_t)TLD_MAX_COORDINATE);
    tld_member dilated = {0};
    TLD_TRY(tld_points_copy(&dilated.points, points, err));
    for (size_t i = 0; i < points->count * points->m; i++)
        dilated.points.coords[i] *= factor;
    char *label = NULL;
    bool is_short = member->label && asprintf(&label, "%" PRId64 "*%s", factor, member->label) < 0;
    dilated.label = is_short ? NULL : label;
    tld_status status =
        is_short ? TLD_FAIL_MEMORY(err) : tld_family_add_member(family, &dilated, err);
    tld_points_clear(&dilated.points);
    free(dilated.label);
    return status;
}

/* Adds each way to go on from this column, with none higher than `height`. The set has k points,
 * of which the first `used` are placed. */
static tld_status add_columns(tld_family *family, const tld_points *set, size_t used,
                              int64_t column, size_t height, tld_error *err)
{
    if (used == set->count)
        return tld_unless_cancelled(tld_family_add(family, set, true, err), err);
    for (size_t row = 0; row < height && used + row < set->count; row++) {
        set->coords[2 * (used + row)] = column;
        set->coords[2 * (used + row) + 1] = (int64_t)row;
        TLD_TRY(add_columns(family, set, used + row + 1, column + 1, row + 1, err));
    }
    return TLD_OK;
}

tld_status tld_family_add_staircases(tld_family *family, int k, tld_error *err)
{
    int64_t coords[2 * TLD_MAX_STAIRCASE];
    if (k < 1 || k > TLD_MAX_STAIRCASE)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "staircases are listed with 1 to %d points",
                        TLD_MAX_STAIRCASE);
    return add_columns(family, &(tld_points){2, (size_t)k, coords}, 0, 0, (size_t)k, err);
}

/* The partitions of k, as the parts are allowed to grow. */
size_t tld_staircase_count(int k)
{
    size_t ways[TLD_MAX_STAIRCASE + 1] = {1};
    if (k < 0 || k > TLD_MAX_STAIRCASE)
        return 0;
    for (int part = 1; part <= k; part++)
        for (int sum = part; sum <= k; sum++)
            ways[sum] += ways[sum - part];
    return ways[k];
}

tld_status tld_check_family(size_t codes, size_t exponents, tld_error *err)
{
    if (codes > TLD_MAX_FAMILY)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "a family is past the limit of %d codes",
                        TLD_MAX_FAMILY);
    if (exponents > TLD_MAX_FAMILY_POINTS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "a family is past the limit of 2^26 exponents in all");
    return TLD_OK;
}
