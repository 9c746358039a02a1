#include "calc/radius/exponents.h"

#include <stdlib.h>
#include <string.h>

#include <toricld/setting.h>

#include "base/fail.h"

int64_t tld_exponent_reduce(tld_wide exponent, uint64_t q, bool has_zero)
{
    tld_wide period = (tld_wide)q - 1, first = has_zero && exponent > 0;
    return (int64_t)(exponent - tld_floor_divide(exponent - first, period) * period);
}

int64_t tld_domain_reduce(const tld_domain *domain, int j, int64_t exponent)
{
    bool has_zero = tld_domain_has_zero(domain, j);
    return has_zero && exponent < 0 ? exponent : tld_exponent_reduce(exponent, domain->q, has_zero);
}

size_t tld_points_find(const tld_points *sorted, const int64_t *point)
{
    for (size_t low = 0, high = sorted->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        int64_t gap = 0;
        for (int j = 0; j < sorted->m && gap == 0; j++)
            gap = sorted->coords[middle * sorted->m + j] - point[j];
        if (gap == 0)
            return middle;
        low = gap < 0 ? middle + 1 : low;
        high = gap > 0 ? middle : high;
    }
    return sorted->count;
}

bool tld_points_contain(const tld_points *sorted, const int64_t *point)
{
    return tld_points_find(sorted, point) < sorted->count;
}

/* On s elements, a power of X_j is a combination of the s powers below it. */
static bool is_spanned(const tld_points *sorted, const int64_t *exponent, const tld_domain *domain)
{
    int64_t lower[TLD_MAX_DIM];
    for (int j = 0; j < sorted->m; j++) {
        memcpy(lower, exponent, sorted->m * sizeof *lower);
        lower[j] -= domain->outer[j];
        while (lower[j] < exponent[j] && tld_points_contain(sorted, lower))
            lower[j]++;
        if (lower[j] == exponent[j])
            return true;
    }
    return false;
}

tld_status tld_monomials_reduce(tld_points *reduced, const tld_points *monomials,
                                const tld_domain *domain, tld_error *err)
{
    int m = monomials->m;
    if (m != domain->m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the exponents have %d coordinates, but the evaluation points have %d", m,
                        domain->m);
    for (size_t i = 0; i < monomials->count * m; i++)
        if (llabs(monomials->coords[i]) > TLD_MAX_COORDINATE)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "an exponent is past the limit of 2^31");
    tld_points sorted = {0}, kept = {0};
    tld_status status = tld_points_copy(&sorted, monomials, err);
    if (status == TLD_OK)
        status = tld_points_sort(&sorted, err);
    if (status == TLD_OK)
        status = tld_points_init(&kept, m, sorted.count, err);
    kept.count = 0;
    for (size_t i = 0; status == TLD_OK && i < sorted.count; i++) {
        const int64_t *exponent = sorted.coords + i * m;
        status = tld_poll(err);
        if (is_spanned(&sorted, exponent, domain))
            continue;
        for (int j = 0; j < m; j++)
            kept.coords[kept.count * m + j] = tld_domain_reduce(domain, j, exponent[j]);
        kept.count++;
    }
    if (status == TLD_OK)
        status = tld_points_sort(&kept, err);
    tld_points_clear(&sorted);
    if (status == TLD_OK)
        *reduced = kept;
    else
        tld_points_clear(&kept);
    return status;
}
