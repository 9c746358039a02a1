/* Sums of digits, sixteen bytes at a time, which every processor's vectors hold. */
#ifndef TLD_DECODE_DIGITS_H
#define TLD_DECODE_DIGITS_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* For a function that is to be compiled anew for each constant that it is called with. */
#define TLD_SPECIALISED static inline __attribute__((always_inline))

typedef uint8_t tld_digits __attribute__((vector_size(16)));

static inline tld_digits tld_digits_load(const uint8_t *at)
{
    tld_digits x;
    memcpy(&x, at, sizeof x);
    return x;
}

/* The empty statement keeps GCC 14.2 from vectorising a loop of these again, in which it takes the
 * addresses to be aligned. */
static inline void tld_digits_store(uint8_t *at, tld_digits x)
{
    __asm__ volatile("");
    memcpy(at, &x, sizeof x);
}

/* a - b modulo p, for digits of `size` bytes with b <= p. A size of 0 stands for bits. */
TLD_SPECIALISED tld_digits tld_digits_subtract(tld_digits a, tld_digits b, size_t size, uint32_t p)
{
    typedef uint16_t halves __attribute__((vector_size(16)));
    typedef uint32_t words __attribute__((vector_size(16)));
    if (size == 1)
        return a - b + ((tld_digits)(a < b) & (uint8_t)p);
    if (size == 2)
        return (tld_digits)((halves)a - (halves)b +
                            ((halves)((halves)a < (halves)b) & (uint16_t)p));
    return size ? (tld_digits)((words)a - (words)b + ((words)((words)a < (words)b) & p)) : a ^ b;
}

TLD_SPECIALISED tld_digits tld_digits_add(tld_digits a, tld_digits b, size_t size, uint32_t p)
{
    return tld_digits_subtract(a, tld_digits_subtract((tld_digits){0}, b, size, p), size, p);
}

/* c = c * radix + the next digits. */
TLD_SPECIALISED void tld_append_digits(uint32_t *restrict c, uint32_t radix, const uint8_t *digits,
                                       size_t size, size_t step, size_t count)
{
    for (size_t k = 0; k < count; k++)
        c[k] = (radix ? c[k] * radix : 0) + (size == 1   ? digits[k * step]
                                             : size == 2 ? ((const uint16_t *)digits)[k * step]
                                                         : ((const uint32_t *)digits)[k * step]);
}

/* Divides x by the radix and returns the remainder, in a way that vectorises. */
static inline uint32_t tld_take_digit(uint32_t *x, uint32_t radix)
{
    uint32_t quotient = (uint32_t)((uint64_t)*x * (UINT32_MAX / radix) >> 32),
             rest = *x - quotient * radix;
    *x = quotient + (rest >= radix);
    return rest >= radix ? rest - radix : rest;
}

#endif
