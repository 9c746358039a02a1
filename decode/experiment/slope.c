#include "decode/experiment/slope.h"

#include <math.h>
#include <string.h>

#include "base/monitor.h"
#include "decode/experiment/tail.h"

/* The risk of each end is shared out among the points, of which about this many get half. */
#define RISK 0.025
#define SHARERS 16.0
/* The bets against a rate: half of the stake is on no failure at all, and the rest on odds that are
 * lower by these many factors. */
#define BETS 10
#define FIRST_WORDS 4
#define MOST_IN_ROUND 256
/* An interval is narrow if its ends are within this factor and this distance. */
#define NARROW_FACTOR 2
#define NARROW_WIDTH 0.2
/* The words that locate the slope have a number that no others reach. */
#define SCOUT (INT64_C(1) << 62)

/* What a stake of 1 has become by bets that the rate is below this one. */
static double winnings(double rate, double failures, double words)
{
    double sum = failures > 0 ? 0 : exp(-words * log1p(-rate)) / 2;
    for (int j = 0; j < BETS; j++) {
        double tilt = -ldexp(4, -j);
        sum += exp(failures * tilt - words * log1p(rate * expm1(tilt))) / (2 * BETS);
    }
    return sum;
}

static double upper_end(int64_t failures, int64_t words, double risk)
{
    double low = 0, high = 1;
    for (int bit = 0; bit < 50; bit++) {
        double middle = (low + high) / 2;
        if (winnings(middle, (double)failures, (double)words) * risk >= 1)
            high = middle;
        else
            low = middle;
    }
    return high;
}

void tld_slope_init(tld_slope *slope, int64_t n, int64_t guarantee)
{
    slope->n = n;
    slope->decodes = 0;
    slope->probability = -1;
    slope->count = 2;
    slope->points[0] = (tld_slope_point){.errors = FLINT_MIN(guarantee, n)};
    slope->points[1] = (tld_slope_point){.errors = n + 1, .low = 1, .high = 1, .rate = 1};
}

static void weigh_point(tld_slope_point *p, const tld_slope *slope)
{
    p->at_least = tld_binomial_tail(slope->n, p->errors - 1, slope->probability);
    p->above = tld_binomial_tail(slope->n, p->errors, slope->probability);
}

static void weigh(tld_slope *slope, double probability)
{
    slope->probability = probability;
    for (size_t i = 0; i < slope->count; i++)
        weigh_point(&slope->points[i], slope);
}

/* Isotonic regression: from each start, the run of least rate. */
static void pool(tld_slope *slope)
{
    tld_slope_point *P = slope->points;
    for (size_t start = 1, end = 1; start + 1 < slope->count;) {
        double failures = 0, words = 0, least = INFINITY;
        for (size_t i = start; i + 1 < slope->count; i++) {
            failures += (double)P[i].failures;
            words += (double)P[i].words;
            end = failures / words <= least ? i : end;
            least = fmin(least, failures / words);
        }
        for (; start <= end; start++)
            P[start].rate = least;
    }
}

typedef struct {
    double rate, low, high;
} interval;

/* Between two points, the rate is above the lower ends to the left, and below the upper ends to the
 * right. Its estimate there is the geometric mean, and past the last point 1. */
static interval total(const tld_slope *slope)
{
    const tld_slope_point *P = slope->points;
    interval sum = {0};
    double low = 0, high = 1;
    for (size_t i = 1, j = slope->count - 1; j > 0; i++, j--) {
        low = fmax(low, P[i - 1].low);
        high = fmin(high, P[j].high);
        sum.low += low * fmax(0, P[i - 1].at_least - P[i].at_least);
        sum.high += high * fmax(0, P[j - 1].above - P[j].above);
        sum.rate +=
            P[i].rate * fmax(0, P[i].at_least - P[i].above) +
            (j > 1 ? sqrt(P[i - 1].rate * P[i].rate) : 1) * fmax(0, P[i - 1].above - P[i].at_least);
    }
    return sum;
}

typedef struct {
    tld_slope *slope;
    int64_t most;
    tld_slope_source *source;
    void *context;
} job;

/* Doubles the words at so many errors, or opens a point there. */
static tld_status add_words(const job *j, int64_t errors, tld_error *err)
{
    tld_slope *S = j->slope;
    tld_slope_point *at = S->points;
    while (at->errors < errors)
        at++;
    double opened = (double)S->count - 2;
    tld_slope_point p = {.errors = errors,
                         .risk = RISK * SHARERS / ((SHARERS + opened) * (SHARERS + opened + 1))};
    if (at->errors == errors)
        p = *at;
    else
        weigh_point(&p, S);
    int64_t failures, count = FLINT_MAX(FIRST_WORDS, FLINT_MIN(p.words, MOST_IN_ROUND));
    count = FLINT_MIN(count, j->most - S->decodes);
    TLD_TRY(j->source(&failures, j->context, errors, p.words, count, err));
    S->decodes += count;
    p.words += count;
    p.failures += failures;
    p.high = upper_end(p.failures, p.words, p.risk);
    p.low = 1 - upper_end(p.words - p.failures, p.words, p.risk);
    if (at->errors != errors)
        memmove(at + 1, at, (size_t)(S->points + S->count++ - at) * sizeof p);
    *at = p;
    pool(S);
    return TLD_OK;
}

/* Where a word should narrow the interval most, or -1. Of a run of points with one rate, only the
 * last bounds it from above, and only the first from below. */
static int64_t most_telling(const tld_slope *slope)
{
    const tld_slope_point *P = slope->points;
    size_t end = slope->count - 1;
    int64_t errors = -1;
    double best = 0;
    for (size_t i = 1; i <= end; i++) {
        size_t first = i, last = i;
        while (first > 1 && P[first - 1].rate == P[i].rate)
            first--;
        while (last + 1 < end && P[last + 1].rate == P[i].rate)
            last++;
        double slack = 0, words = (double)FLINT_MAX(FIRST_WORDS, P[i - (i == end)].words);
        if (i < end && i == last)
            slack += fmax(0, P[i].high - P[i].rate) * (P[first - 1].above - P[i].above);
        if (i < end && i == first)
            slack += fmax(0, P[i].rate - P[i].low) * (P[i].at_least - P[last + 1].at_least);
        bool has_room = P[i].errors - P[i - 1].errors > 1 && slope->count < TLD_SLOPE_POINTS;
        double gap = has_room ? (P[i].rate - P[i - 1].rate) * (P[i - 1].above - P[i].at_least) : 0;
        if (fmax(slack, 2 * gap) / words > best) {
            best = fmax(slack, 2 * gap) / words;
            errors = slack > 2 * gap ? P[i].errors : (P[i - 1].errors + P[i].errors + 1) / 2;
        }
    }
    return errors;
}

int64_t tld_slope_least_words(int64_t n)
{
    return (int64_t)FLINT_BIT_COUNT(n + 1) + FIRST_WORDS + FIRST_WORDS;
}

/* Bisects with single words, which count for nothing else, and opens a point on each side. */
static tld_status locate(const job *j, tld_error *err)
{
    tld_slope *S = j->slope;
    int64_t good = S->points[0].errors, bad = S->n + 1;
    while (bad - good > 1) {
        int64_t middle = (good + bad) / 2, failed;
        TLD_TRY(j->source(&failed, j->context, middle, SCOUT, 1, err));
        S->decodes++;
        *(failed ? &bad : &good) = middle;
    }
    if (good > S->points[0].errors)
        TLD_TRY(add_words(j, good, err));
    return bad <= S->n ? add_words(j, bad, err) : TLD_OK;
}

static tld_status narrow(const job *j, tld_stage *stage, tld_error *err)
{
    while (j->slope->decodes < j->most) {
        interval sum = total(j->slope);
        int64_t errors = most_telling(j->slope);
        if (errors < 0 || sum.high <= fmin(NARROW_FACTOR * sum.low, sum.low + NARROW_WIDTH))
            break;
        TLD_TRY(add_words(j, errors, err));
        tld_advance(stage, (double)j->slope->decodes, (double)j->most);
        TLD_TRY(tld_poll(err));
    }
    return TLD_OK;
}

/* The largest probability goes first, as a lower rate takes more words. */
tld_status tld_slope_measure(tld_slope *slope, const double *probabilities, size_t count,
                             int64_t most, tld_slope_source *source, void *context, tld_error *err)
{
    job j = {slope, most, source, context};
    if (most < tld_slope_least_words(slope->n))
        return TLD_OK;
    TLD_STAGE(stage, "error rates");
    TLD_TRY(locate(&j, err));
    for (double done = INFINITY; slope->decodes < most;) {
        double next = -1;
        for (size_t i = 0; i < count; i++)
            next = probabilities[i] < done ? fmax(next, probabilities[i]) : next;
        if (next < 0)
            break;
        weigh(slope, done = next);
        TLD_TRY(narrow(&j, &stage, err));
    }
    return TLD_OK;
}

bool tld_slope_falls(const tld_slope *slope)
{
    double low = 0;
    for (const tld_slope_point *p = slope->points; p < slope->points + slope->count; p++)
        if ((low = fmax(low, p->low)) > p->high)
            return true;
    return false;
}

/* Where the words refute the assumption, only the bound is left of the interval. */
void tld_slope_rate(tld_error_rate_row *row, tld_slope *slope)
{
    weigh(slope, row->probability);
    interval sum = total(slope);
    bool unknown = slope->count == 2 || tld_slope_falls(slope);
    row->failure_high = unknown ? row->failure_bound : fmin(sum.high, row->failure_bound);
    row->failure_low = unknown ? 0 : fmin(sum.low, row->failure_high);
    row->failure_rate = slope->count == 2 && row->failure_bound > 0
                            ? -1
                            : fmax(row->failure_low, fmin(sum.rate, row->failure_high));
    row->decodes = slope->decodes;
}
