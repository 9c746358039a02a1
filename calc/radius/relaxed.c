/* Level j holds R on the first j + 1 variables for each order w from 0 to r. Putting w = r - u, the
 * next level at the order o is s g(o - i / s), for the upper hull g of the points up to w = o. */
#include "calc/radius/relaxed.h"

#include <stdlib.h>

#include "base/exact.h"
#include "base/memory.h"

/* Steps for one order of one level, and for the last variable. */
#define ORDER_STEPS 12
#define LAST_STEPS 20

typedef struct {
    int64_t side, exponent;
    int drop, shift; /* the bits that it rounds away, and those of all levels so far */
    int64_t *values;
} level;

struct tld_relaxed {
    int m, r;
    int known; /* so many levels are those of their exponents */
    level levels[TLD_MAX_DIM];
    int64_t *hull, corners; /* the orders at the corners, for the level below the last computed */
    int64_t storage[];
};

tld_relaxed *tld_relaxed_new(int m, const int64_t *sides, int r)
{
    tld_relaxed *R = tld_allocate(1, sizeof *R + (size_t)m * (r + 1) * sizeof *R->storage);
    if (!R)
        return NULL;
    R->m = m;
    R->r = r;
    R->hull = R->storage;
    tld_wide size = 1;
    for (int j = 0, shift = 0; j < m; j++) {
        int drop = 0;
        for (size *= sides[j]; size >> TLD_ZERO_BITS; drop++)
            size = (size + 1) / 2;
        shift += drop;
        R->levels[j] = (level){sides[j], 0, drop, shift, R->storage + (size_t)(j + 1) * (r + 1)};
    }
    return R;
}

int tld_relaxed_shift(const tld_relaxed *relaxed)
{
    return relaxed->levels[relaxed->m - 1].shift;
}

static int64_t on_a_line(int64_t exponent, int64_t side, int64_t order)
{
    return order == 0 || exponent >= side * order ? side : exponent / order;
}

static void add_corner(tld_relaxed *R, const int64_t *values, int64_t w)
{
    for (; R->corners > 1; R->corners--) {
        int64_t a = R->hull[R->corners - 2], b = R->hull[R->corners - 1];
        if ((tld_wide)(values[b] - values[a]) * (w - a) >
            (tld_wide)(values[w] - values[a]) * (b - a))
            break;
    }
    R->hull[R->corners++] = w;
}

/* The value of level j > 0 at an order, given the hull up to that order. */
static int64_t majorant(const tld_relaxed *R, int j, int64_t exponent, int64_t order)
{
    const level *own = &R->levels[j], *below = own - 1;
    int64_t at = own->side * order - exponent, low = 0, high = R->corners - 1;
    tld_wide value = (tld_wide)own->side * below->values[0];
    if (at > 0) {
        while (high - low > 1) {
            int64_t middle = (low + high) / 2;
            *(own->side * R->hull[middle] < at ? &low : &high) = middle;
        }
        int64_t a = R->hull[low], b = R->hull[high];
        tld_wide rise = (tld_wide)(below->values[b] - below->values[a]) * (at - own->side * a);
        value = (tld_wide)own->side * below->values[a] +
                tld_floor_divide(rise + (below->shift ? b - a - 1 : 0), FLINT_MAX(1, b - a));
    }
    return (int64_t)((value + ((tld_wide)1 << own->drop) - 1) >> own->drop);
}

static void fill_level(tld_relaxed *R, int j, int64_t exponent)
{
    level *own = &R->levels[j];
    own->exponent = exponent;
    R->corners = 0;
    for (int order = 0; order <= R->r; order++) {
        if (j > 0)
            add_corner(R, own[-1].values, order);
        own->values[order] =
            j > 0 ? majorant(R, j, exponent, order) : on_a_line(exponent, own->side, order);
    }
}

int64_t tld_relaxed_at(tld_relaxed *relaxed, const int64_t *exponent, double *steps)
{
    tld_relaxed *R = relaxed;
    int last = R->m - 1, same = 0;
    *steps += LAST_STEPS;
    if (last == 0)
        return on_a_line(exponent[0], R->levels[0].side, R->r);
    while (same < R->known && R->levels[same].exponent == exponent[same])
        same++;
    if (same < last) {
        for (int j = same; j < last; j++)
            fill_level(R, j, exponent[j]);
        R->known = last;
        R->corners = 0;
        for (int order = 0; order <= R->r; order++)
            add_corner(R, R->levels[last - 1].values, order);
        *steps += ORDER_STEPS * (2 * (last - same) - (same == 0)) * (R->r + 1);
    }
    return majorant(R, last, exponent[last], R->r);
}
