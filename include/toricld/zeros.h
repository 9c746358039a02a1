/* Bounds on the zeros of multiplicity at least r in a box, for a polynomial whose leading exponent,
 * in the lexicographic order with X_1 largest, is i. */
#ifndef TORICLD_ZEROS_H
#define TORICLD_ZEROS_H

#include <stdint.h>

#include <flint/fmpz.h>

#include <toricld/error.h>

TLD_BEGIN_API

/* The largest multiplicity. */
#define TLD_MAX_R 1024

typedef enum {
    TLD_ZEROS_FOOTPRINT,       /* Theorem 2.1, which counts zeros of any multiplicity */
    TLD_ZEROS_SCHWARTZ_ZIPPEL, /* Theorem 2.3 */
    TLD_ZEROS_CLOSED_FORM,     /* Theorem 2.4, corrected */
    TLD_ZEROS_RECURSIVE,       /* Geil and Thomsen's D, the sharpest */
    TLD_ZEROS_RELAXED,         /* its linear relaxation, which is never too costly */
} tld_zero_bound;

/* Sets `zeros` to the bound, rounded down and at most the number of points. It is -1 if the
 * hypotheses fail, or if the recursive bound would take more than about a second. */
tld_status tld_zeros(fmpz_t zeros, tld_zero_bound bound, int m, const int64_t *sides,
                     const int64_t *exponent, int r, tld_error *err);
/* The steps of counted work that the recursive bound takes for all exponents, or -1 if it is too
 * large to be made at all. */
double tld_zero_table_steps(int m, const int64_t *sides, int r);

TLD_END_API

#endif
