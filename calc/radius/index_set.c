#include <toricld/index_set.h>

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"
#include "calc/radius/fibres.h"

/* Far past any memory, and small enough that sums of exponents cannot overflow. */
#define MAX_INDEX (INT64_C(1) << 40)

void tld_index_set_init(tld_index_set *set, int m)
{
    *set = (tld_index_set){.m = m};
}

void tld_index_set_clear(tld_index_set *set)
{
    free(set->fibres);
    tld_index_set_init(set, set->m);
}

tld_status tld_index_set_append(tld_index_set *set, const int64_t *exponent, int64_t power,
                                size_t length, tld_error *err)
{
    tld_fibre fibre = {.power = power, .length = length, .offset = set->size};
    for (int j = 0; j <= set->m; j++) {
        int64_t e = j < set->m ? exponent[j] : power;
        if (e < 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "an index set cannot have a negative exponent");
        if (e > MAX_INDEX || length > MAX_INDEX - set->size)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "the index set is past the limit of 2^40");
    }
    memcpy(fibre.exponent, exponent, set->m * sizeof *exponent);
    if (length == 0 ||
        (set->count > 0 && !tld_fibre_precedes(&set->fibres[set->count - 1], &fibre)))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a fibre of the index set is empty or out of order");
    tld_fibre *fibres = tld_reserve(set->fibres, &set->capacity, set->count + 1, sizeof *fibres);
    if (!fibres)
        return TLD_FAIL_MEMORY(err);
    set->fibres = fibres;
    fibres[set->count++] = fibre;
    set->size += length;
    return tld_poll(err);
}

tld_status tld_index_set_points(tld_points *points, const tld_index_set *set, bool with_powers,
                                tld_error *err)
{
    TLD_TRY(tld_points_init(points, set->m + with_powers, set->size, err));
    int64_t *point = points->coords;
    for (const tld_fibre *f = set->fibres; f < set->fibres + set->count; f++)
        for (size_t e = 0; e < f->length; e++, point += points->m) {
            memcpy(point, f->exponent, set->m * sizeof *point);
            point[0] += (int64_t)e;
            if (with_powers)
                point[set->m] = f->power;
        }
    return TLD_OK;
}
