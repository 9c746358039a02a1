/* The upper tail of a binomial distribution. */
#ifndef TLD_DECODE_TAIL_H
#define TLD_DECODE_TAIL_H

#include <stdint.h>

/* The probability that more than t of n events happen, each with p from 0 to 1, rounded up. */
double tld_binomial_tail(int64_t n, int64_t t, double p);

#endif
