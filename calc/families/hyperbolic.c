/* The exponents of hyperbolic codes. */
#include <toricld/families.h>

#include <inttypes.h>
#include <string.h>

#include "base/exact.h"
#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"

#define MAX_MONOMIALS (1 << 24)

static bool has_distance(const int64_t *exponent, int m, const int64_t *sides, int64_t distance)
{
    tld_wide footprint = 1;
    for (int j = 0; j < m; j++)
        footprint = FLINT_MIN(distance, footprint * (sides[j] - exponent[j]));
    return footprint == distance;
}

/* The set is closed under lowering exponents, so they are counted through as on an odometer. */
static tld_status list(tld_points *set, const int64_t *sides, int64_t distance, tld_error *err)
{
    int64_t exponent[TLD_MAX_DIM] = {0};
    size_t capacity = 0, bytes = set->m * sizeof *exponent;
    for (int j = 0; j >= 0 && !tld_cancelled();) {
        if (set->count == MAX_MONOMIALS)
            return TLD_FAIL(err, TLD_ERROR_LIMIT,
                            "the hyperbolic code is past the limit of 2^24 monomials");
        int64_t *coords = tld_reserve(set->coords, &capacity, set->count + 1, bytes);
        if (!coords)
            return TLD_FAIL_MEMORY(err);
        set->coords = coords;
        memcpy(coords + set->count++ * set->m, exponent, bytes);
        for (j = set->m - 1; j >= 0; exponent[j--] = 0) {
            exponent[j]++;
            if (has_distance(exponent, set->m, sides, distance))
                break;
        }
    }
    return tld_poll(err);
}

tld_status tld_hyperbolic_monomials(tld_points *monomials, int m, const int64_t *sides,
                                    int64_t distance, tld_error *err)
{
    if (m < 1 || m > TLD_MAX_DIM)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the number of variables is from 1 to %d",
                        TLD_MAX_DIM);
    for (int j = 0; j < m; j++)
        if (sides[j] < 1)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "a side must be positive");
    if (distance < 1 || !has_distance((int64_t[TLD_MAX_DIM]){0}, m, sides, distance))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the designed distance %" PRId64 " is not from 1 to the length of the code",
                        distance);
    tld_points set = {.m = m};
    tld_status status = list(&set, sides, distance, err);
    if (status == TLD_OK)
        *monomials = set;
    else
        tld_points_clear(&set);
    return status;
}
