#include "calc/radius/stage_bound.h"

#include <flint/ulong_extras.h>

#include <string.h>

/* The degrees that are tried on each side of the real minimum, for the last error of rounding. */
#define MAX_SCANNED 64
/* Steps for one codeword of a list, and for one degree. */
#define LIST_STEPS 8
#define DEGREE_STEPS 50

/* With L whole steps of a below it, a degree has a L (L + 1) / 2 monomials, and each further one
 * adds L + 1. */
int64_t tld_weighted_degree(int64_t equations, int64_t a)
{
    int64_t L = (int64_t)(n_sqrt(8 * (ulong)(equations / a) + 1) - 1) / 2;
    return L * a + (equations - a * (L * (L + 1) / 2)) / (L + 1);
}

static int64_t monomials_below(int64_t degree, int64_t a)
{
    int64_t L = degree / a;
    return a * (L * (L + 1) / 2) + (L + 1) * (degree - L * a);
}

/* Two codewords agree in at most b = s - delta places. If c_i of the j agree with the word at place
 * i, then sum C(c_i, 2) <= C(j, 2) b, and an even spread has the largest total. */
static tld_wide total_agreement(tld_row_bounds *rows, size_t j)
{
    for (; rows->known < j; rows->known++) {
        tld_wide count = rows->known + 1, pairs = count * (count - 1) / 2 * (rows->s - rows->delta);
        tld_wide each = (n_sqrt(8 * (ulong)(pairs / rows->s) + 1) + 1) / 2;
        rows->totals[rows->known + 1] =
            each * rows->s + (pairs - each * (each - 1) / 2 * rows->s) / each;
        rows->steps += DEGREE_STEPS;
    }
    return rows->totals[j];
}

int64_t tld_next_agreement(tld_row_bounds *rows, int64_t e, size_t j, int64_t before)
{
    tld_wide mean = tld_floor_divide(total_agreement(rows, j) - (rows->s - e), j - 1);
    rows->steps += LIST_STEPS;
    return (int64_t)FLINT_MIN(FLINT_MIN(before, rows->s - rows->delta + e), mean);
}

/* The least weight that gets this multiplicity. */
static int64_t least_weight(int64_t multiplicity, int64_t delta, int r)
{
    return (int64_t)tld_floor_divide((tld_wide)(multiplicity - 1) * delta, r) + 1;
}

/* The equations of a list whose nearest codeword is e away, or -1 if it could be too long. */
static int64_t list_equations(tld_row_bounds *rows, int64_t e, int64_t rho, int r)
{
    int64_t agreement = rows->s - e, equations = 0;
    for (size_t j = 2; agreement > rows->s - rho; j++) {
        if (j > TLD_MAX_ROW_LIST)
            return -1;
        equations +=
            tld_equations_at(tld_multiplicity(agreement - (rows->s - rho), r, rows->delta));
        agreement = tld_next_agreement(rows, e, j, agreement);
    }
    return equations;
}

/* Among the lists whose nearest codeword has one multiplicity, the others gain as it moves away. So
 * only the least weight of each multiplicity is tried, here and for a codeword that is alone. */
size_t tld_row_shares(tld_share *shares, tld_row_bounds *rows, int64_t rho, int r)
{
    int64_t delta = rows->delta;
    size_t count = 1;
    shares[0] = (tld_share){rho, 0};
    for (int multiplicity = 1; multiplicity <= r; multiplicity++) {
        int64_t w = least_weight(multiplicity, delta, r), e = rho - w;
        int64_t equations = e > delta - rho ? list_equations(rows, e, rho, r) : 0;
        if (equations < 0)
            return 0;
        shares[0].equations = FLINT_MAX(shares[0].equations, equations);
    }
    for (int multiplicity = 1; multiplicity <= r; multiplicity++) {
        int64_t v = FLINT_MAX(rho, (delta + least_weight(multiplicity, delta, r) + 1) / 2);
        int64_t equations = tld_equations_at(tld_multiplicity(2 * v - delta, r, delta));
        if (equations <= shares[count - 1].equations)
            continue;
        count += v > shares[count - 1].v;
        shares[count - 1] = (tld_share){v, equations};
    }
    rows->steps += 3 * LIST_STEPS * r;
    return count;
}

/* Keeps the corners of the upper concave envelope. */
static size_t envelope(tld_share *shares, size_t count)
{
    size_t kept = 1;
    for (size_t i = 1; i < count; i++) {
        for (; kept > 1; kept--) {
            tld_share a = shares[kept - 2], b = shares[kept - 1], c = shares[i];
            if ((tld_wide)(b.equations - a.equations) * (c.v - a.v) >
                (tld_wide)(c.equations - a.equations) * (b.v - a.v))
                break;
        }
        shares[kept++] = shares[i];
    }
    return kept;
}

typedef struct {
    tld_row_bounds *rows;
    int64_t N, a;
    int r;
    size_t corners;
    tld_share shares[TLD_MAX_R + 1];
} stage;

/* For the least V at which the equations can need the degree D, the margin V - delta D / r - 1 is
 * whole + part / unit, with -unit < part < unit. It is convex in D. Rounded as the proof rounds it,
 * it is `errors`, which is no less. */
typedef struct {
    tld_wide whole, errors;
    int64_t part, unit;
} margin;

static margin margin_at(const stage *S, int64_t D)
{
    const tld_share *from = S->shares;
    int64_t needed = monomials_below(D, S->a), rise = 1;
    while (from + 2 < S->shares + S->corners && S->N * from[1].equations < needed)
        from++;
    tld_wide excess = 0, loss = (tld_wide)S->rows->delta * D;
    if (S->corners > 1 && needed > S->N * from->equations) {
        rise = from[1].equations - from->equations;
        excess = (tld_wide)(needed - S->N * from->equations) * (from[1].v - from->v);
    }
    tld_wide gained = tld_floor_divide(excess, rise), lost = tld_floor_divide(loss, S->r);
    int64_t above = (int64_t)(excess - gained * rise), below = (int64_t)(loss - lost * S->r);
    tld_wide whole = (tld_wide)S->N * from->v + gained - lost - 1;
    S->rows->steps += DEGREE_STEPS;
    return (margin){whole, whole + (above > 0), above * S->r - below * rise, rise * S->r};
}

static bool is_less(margin a, margin b)
{
    tld_wide gap = FLINT_MAX(-2, FLINT_MIN(2, a.whole - b.whole));
    return gap * a.unit * b.unit + (tld_wide)a.part * b.unit < (tld_wide)b.part * a.unit;
}

/* Away from the real minimum the margin only rises, so the scan ends once its ceiling is no less.
 */
static tld_wide scan(const stage *S, tld_wide least, int64_t D, int64_t end, int step)
{
    for (int i = 0; D != end + step; D += step, i++) {
        margin here = margin_at(S, D);
        tld_wide ceiling = here.whole + (here.part > 0);
        if (ceiling >= least || i == MAX_SCANNED)
            return FLINT_MIN(least, ceiling);
        least = FLINT_MIN(least, here.errors);
    }
    return least;
}

/* The radius if every row were a codeword at the distance delta - v. */
static tld_wide if_alike(const stage *S, int64_t v)
{
    int64_t delta = S->rows->delta, multiplicity = tld_multiplicity(2 * v - delta, S->r, delta);
    int64_t D = tld_weighted_degree(S->N * tld_equations_at(multiplicity), S->a);
    S->rows->steps += DEGREE_STEPS;
    return (tld_wide)S->N * v - tld_floor_divide((tld_wide)delta * D, S->r) - 1;
}

/* The degree at which the margin is least, between those of the first and the last corner. It may
 * be any whose errors are `floor` or less. */
static int64_t tightest_degree(const stage *S, int64_t low, int64_t high, int64_t floor)
{
    while (low < high) {
        int64_t middle = low + (high - low) / 2;
        margin here = margin_at(S, middle);
        if (here.errors <= floor)
            return middle;
        if (is_less(margin_at(S, middle + 1), here))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

int64_t tld_stage_radius(tld_row_bounds *rows, int64_t N, int64_t a, int64_t rho, int r,
                         int64_t floor)
{
    stage S; /* its array is too large to zero each time */
    S.rows = rows;
    S.N = N;
    S.a = a;
    S.r = r;
    if (if_alike(&S, rho) <= floor || if_alike(&S, rows->delta) <= floor ||
        (S.corners = tld_row_shares(S.shares, rows, rho, r)) == 0)
        return floor;
    S.corners = envelope(S.shares, S.corners);
    int64_t first = tld_weighted_degree(N * S.shares[0].equations, a);
    int64_t last = tld_weighted_degree(N * S.shares[S.corners - 1].equations, a);
    int64_t D = tightest_degree(&S, first, last, floor);
    tld_wide least = margin_at(&S, D).errors;
    if (least > floor)
        least = scan(&S, scan(&S, least, D, first, -1), D, last, 1);
    return (int64_t)FLINT_MAX(floor, least);
}

tld_stage_numbers tld_stage_explain(tld_share *corners, tld_row_bounds *rows, int64_t N, int64_t a,
                                    int64_t rho, int r)
{
    stage S = {.rows = rows, .N = N, .a = a, .r = r};
    S.corners = envelope(S.shares, tld_row_shares(S.shares, rows, rho, r));
    memcpy(corners, S.shares, S.corners * sizeof *corners);
    const tld_share *from = S.shares, *end = S.shares + S.corners - 1;
    int64_t D = tightest_degree(&S, tld_weighted_degree(N * from->equations, a),
                                tld_weighted_degree(N * end->equations, a), -1);
    int64_t V =
        (int64_t)(margin_at(&S, D).errors + tld_floor_divide((tld_wide)rows->delta * D, r) + 1);
    while (from < end && N * from[1].v <= V)
        from++;
    int64_t C = N * from->equations;
    if (from < end)
        C += (int64_t)tld_floor_divide((tld_wide)(from[1].equations - from->equations) *
                                           (V - N * from->v),
                                       from[1].v - from->v);
    return (tld_stage_numbers){S.corners, V, C, tld_weighted_degree(C, a)};
}
