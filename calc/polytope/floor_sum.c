#include "calc/polytope/floor_sum.h"

static tld_wide steeper_by(const tld_line *a, const tld_line *b)
{
    return (tld_wide)a->slope * b->divisor - (tld_wide)b->slope * a->divisor;
}

int tld_line_compare(const void *left, const void *right)
{
    tld_wide gap = steeper_by(left, right);
    return (gap > 0) - (gap < 0);
}

/* The sum of floor((a x + b) / c) over 0 <= x < n. Exchanging the axes reduces (a, c) as Euclid's
 * algorithm does. */
static tld_wide under_line(tld_wide n, tld_wide a, tld_wide b, tld_wide c)
{
    tld_wide sum = 0;
    while (n > 1) {
        tld_wide whole_a = tld_floor_divide(a, c), whole_b = tld_floor_divide(b, c);
        sum += n * (n - 1) / 2 * whole_a + n * whole_b;
        a -= whole_a * c;
        tld_wide top = a * n + (b - whole_b * c), old_c = c;
        n = tld_floor_divide(top, c);
        b = top - n * c;
        c = a;
        a = old_c;
    }
    return n == 1 ? sum + tld_floor_divide(b, c) : sum;
}

/* The last x up to `high` at which a line is not above a steeper one; it may be below `low`. */
static tld_wide last_below(const tld_line *flat, const tld_line *steep, int64_t low, int64_t high)
{
    tld_wide gap = steep->offset * flat->divisor - flat->offset * steep->divisor,
             rate = steeper_by(steep, flat);
    if (rate == 0)
        return gap >= 0 ? high : low - 1;
    tld_wide x = tld_floor_divide(gap, rate);
    return x < high ? x : high;
}

tld_wide tld_floor_sum(size_t *used, tld_line *lines, size_t count, int64_t low, int64_t high)
{
    size_t chain = 0;
    for (size_t i = 0; i < count; i++) {
        for (; chain > 0; chain--) {
            tld_line *top = &lines[chain - 1];
            top->until = last_below(top, &lines[i], low, high);
            if (top->until >= (chain > 1 ? top[-1].until + 1 : low))
                break;
        }
        if (chain == 0 || lines[chain - 1].until < high) {
            lines[chain] = lines[i];
            lines[chain++].until = high;
        }
    }
    tld_wide sum = 0, x = low;
    for (const tld_line *l = lines; l < lines + chain; x = l++->until + 1)
        sum += under_line(l->until - x + 1, -l->slope, l->offset - l->slope * x, l->divisor);
    *used = chain;
    return sum;
}
