/* The bottom layer I_0 of an index set, and the lattice segments that fit in it. */
#ifndef TLD_CALC_BOTTOM_H
#define TLD_CALC_BOTTOM_H

#include <toricld/index_set.h>
#include <toricld/polytope.h>

/* The exponents whose first coordinate is from `low` to `high`, and whose others have this key. */
typedef struct {
    int64_t key, low, high;
} tld_run;

/* A subset of the layer, by increasing key. */
typedef struct {
    size_t count;
    tld_run *runs;
} tld_runs;

/* The key of an exponent is the sum of strides[j] (a_j - least[j]) over j >= 1. The strides leave
 * so much room that no step within the widths leads to the key of another exponent. */
typedef struct {
    int m;
    int64_t least[TLD_MAX_DIM], widths[TLD_MAX_DIM], strides[TLD_MAX_DIM];
    tld_runs all; /* empty if the keys would not fit 62 bits */
    tld_runs scratch;
    int64_t steps; /* of counted work so far */
} tld_bottom;

/* The exponents of the layer that are at least `floor` in each coordinate. Clear it even if this
 * fails. */
tld_status tld_bottom_init(tld_bottom *bottom, const tld_index_set *set, const int64_t *floor,
                           tld_error *err);
void tld_bottom_clear(tld_bottom *bottom);

/* The target has room for the whole layer. */
void tld_runs_copy(tld_runs *target, const tld_runs *source);
int64_t tld_runs_size(const tld_runs *subset);
/* For a subset that is not empty: the dimension of its hull, and its first exponent. */
int tld_bottom_dimension(const tld_bottom *bottom, const tld_runs *subset);
void tld_bottom_first(int64_t *exponent, const tld_bottom *bottom, const tld_runs *subset);
/* Keeps the exponents a for which a, a + v, ..., a + length v are all in the subset, for the
 * largest length up to `most` that leaves any. Returns that length. */
int64_t tld_bottom_erode(tld_runs *subset, tld_bottom *bottom, const int64_t *v, int64_t most);

#define TLD_MAX_DIRECTIONS 20

/* Writes primitive directions in which the layer has long segments, the longest first, and counts
 * them. The search starts from the axes, and from differences of the seeds. */
tld_status tld_bottom_directions(int64_t directions[TLD_MAX_DIRECTIONS][TLD_MAX_DIM], size_t *count,
                                 tld_bottom *bottom, const tld_points *seeds, tld_error *err);

#endif
