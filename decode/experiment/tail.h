/* The upper tail of a binomial distribution. */
#ifndef TLD_DECODE_TAIL_H
#define TLD_DECODE_TAIL_H

#include <stdint.h>

/* No smaller rate is told from 0. */
#define TLD_LEAST_RATE 1e-300

/* The probability that more than t of n events happen, each with p from 0 to 1, rounded up. */
double tld_binomial_tail(int64_t n, int64_t t, double p);

#endif
