/* The exponents of hyperbolic codes. */
#include <toricld/families.h>

#include <inttypes.h>
#include <string.h>

#include "base/exact.h"
#include "base/fail.h"
#include "base/monitor.h"

#define MAX_MONOMIALS (1 << 24)
#define MAX_COORDINATES (3 << 24)

static bool has_distance(const int64_t *exponent, int m, const int64_t *sides, int64_t distance)
{
    tld_wide footprint = 1;
    for (int j = 0; j < m; j++)
        footprint = FLINT_MIN(distance, footprint * (sides[j] - exponent[j]));
    return footprint == distance;
}

/* The set is closed under lowering exponents, so they are counted through as on an odometer.
 * Returns their number, or one past the limit. They are written only if `coords` is not NULL. */
static size_t list(int64_t *coords, int m, const int64_t *sides, int64_t distance)
{
    int64_t exponent[TLD_MAX_DIM] = {0};
    size_t count = 0;
    for (int j = 0; j >= 0 && count <= MAX_MONOMIALS && !tld_cancelled(); count++) {
        if (coords)
            memcpy(coords + count * m, exponent, m * sizeof *exponent);
        for (j = m - 1; j >= 0; exponent[j--] = 0) {
            exponent[j]++;
            if (has_distance(exponent, m, sides, distance))
                break;
        }
    }
    return count;
}

tld_status tld_hyperbolic_count(size_t *count, int m, const int64_t *sides, int64_t distance,
                                tld_error *err)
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
    *count = list(NULL, m, sides, distance);
    TLD_TRY(tld_poll(err));
    size_t most = FLINT_MIN(MAX_MONOMIALS, MAX_COORDINATES / m);
    if (*count > most)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "the hyperbolic code is past the limit of %zu monomials in %d variables",
                        most, m);
    return TLD_OK;
}

tld_status tld_hyperbolic_monomials(tld_points *monomials, int m, const int64_t *sides,
                                    int64_t distance, tld_error *err)
{
    size_t count = 0;
    tld_points set;
    TLD_TRY(tld_hyperbolic_count(&count, m, sides, distance, err));
    TLD_TRY(tld_points_init(&set, m, count, err));
    list(set.coords, m, sides, distance);
    tld_status status = tld_poll(err);
    if (status == TLD_OK)
        *monomials = set;
    else
        tld_points_clear(&set);
    return status;
}
