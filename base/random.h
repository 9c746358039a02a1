/* Seeded random numbers, the same on every machine. */
#ifndef TLD_BASE_RANDOM_H
#define TLD_BASE_RANDOM_H

#include <stdint.h>

#include <gsl/gsl_rng.h>

/* A Mersenne Twister, or NULL if memory is short. Release it with tld_random_free. */
gsl_rng *tld_random_new(uint64_t seed);
void tld_random_free(gsl_rng *rng);

/* Uniform on 0..bound - 1, for 1 <= bound < 2^32. */
uint32_t tld_random_below(gsl_rng *rng, uint64_t bound);

/* The seed of stream number `stream` under `seed`, so that parallel work needs no shared state. */
uint64_t tld_seed_derive(uint64_t seed, uint64_t stream);

#endif
