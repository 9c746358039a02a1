/* Shoup's product by a fixed factor modulo p < 2^31, which vectorises. */
#ifndef TLD_DECODE_SHOUP_H
#define TLD_DECODE_SHOUP_H

#include <stdint.h>

typedef struct {
    uint32_t p, factor, scaled;
} tld_shoup;

static inline tld_shoup tld_shoup_of(uint32_t factor, uint32_t p)
{
    return (tld_shoup){p, factor, (uint32_t)(((uint64_t)factor << 32) / p)};
}

/* y + c x, for y < p and any x. The quotient is estimated to within one, and the rest wraps by
 * design. */
static inline uint32_t tld_shoup_add(uint32_t y, tld_shoup c, uint32_t x)
{
    uint32_t product = c.factor * x - (uint32_t)((uint64_t)c.scaled * x >> 32) * c.p;
    y += product < product - c.p ? product : product - c.p;
    return y < y - c.p ? y : y - c.p;
}

#endif
