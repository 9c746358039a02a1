#include "base/random.h"

#include <stdlib.h>

#include "base/memory.h"

uint64_t tld_seed_derive(uint64_t seed, uint64_t stream)
{
    /* Output number `stream` of SplitMix64. The arithmetic wraps by design. */
    uint64_t z = seed + (stream + 1) * UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
    return z ^ (z >> 31);
}

gsl_rng *tld_random_new(uint64_t seed)
{
    /* gsl_rng_alloc would call GSL's error handler, which aborts, if memory were short. */
    gsl_rng *rng = tld_allocate(1, sizeof *rng);
    void *state = tld_allocate(1, gsl_rng_mt19937->size);
    if (!rng || !state) {
        free(rng);
        free(state);
        return NULL;
    }
    *rng = (gsl_rng){.type = gsl_rng_mt19937, .state = state};
    /* The generator reads 32 bits of its seed, so all 64 are mixed into them. */
    gsl_rng_set(rng, tld_seed_derive(seed, 0) >> 32);
    return rng;
}

void tld_random_free(gsl_rng *rng)
{
    if (rng)
        free(rng->state);
    free(rng);
}

uint32_t tld_random_below(gsl_rng *rng, uint64_t bound)
{
    return (uint32_t)gsl_rng_uniform_int(rng, bound);
}
