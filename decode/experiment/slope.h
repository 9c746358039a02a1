/* The slope of a decoder: its failure rate against the number of errors, as far as words have shown
 * it. docs/mathematics.md has the statistics. */
#ifndef TLD_DECODE_SLOPE_H
#define TLD_DECODE_SLOPE_H

#include <toricld/error_rate.h>

#define TLD_SLOPE_POINTS 256

typedef struct {
    int64_t errors, words, failures;
    double risk;      /* the chance that is allowed for each end of the interval to be wrong */
    double low, high; /* that interval */
    double rate;      /* pooled with its neighbours', so that the rates never fall */
    double at_least, above; /* the probabilities of so many errors, and of more */
} tld_slope_point;

/* The first point is the guarantee, and the last is past n. Those two take no words. */
typedef struct {
    int64_t n, decodes;
    double probability; /* that the points are weighed for */
    size_t count;
    tld_slope_point points[TLD_SLOPE_POINTS];
} tld_slope;

/* Counts the failures among `count` words of so many errors, from the word of number `first` on. */
typedef tld_status tld_slope_source(int64_t *failures, void *context, int64_t errors, int64_t first,
                                    int64_t count, tld_error *err);

/* The guarantee may be -1. */
void tld_slope_init(tld_slope *slope, int64_t n, int64_t guarantee);
/* The fewest words that tld_slope_measure starts on. */
int64_t tld_slope_least_words(int64_t n);
/* Draws words until the interval at each probability is narrow, or there are `most`. If it fails,
 * the slope keeps what it has. */
tld_status tld_slope_measure(tld_slope *slope, const double *probabilities, size_t count,
                             int64_t most, tld_slope_source *source, void *context, tld_error *err);
/* Sets the rate and its interval, at the row's probability. */
void tld_slope_rate(tld_error_rate_row *row, tld_slope *slope);
/* Whether the words show that more errors can make failure rarer. */
bool tld_slope_falls(const tld_slope *slope);

#endif
