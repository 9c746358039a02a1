/* Finite fields of up to 2^31 elements. */
#ifndef TORICLD_FIELD_H
#define TORICLD_FIELD_H

#include <stdint.h>

#include <toricld/error.h>

TLD_BEGIN_API

/* The integer sum c_i p^i, for the element's coefficients modulo the Conway polynomial. */
typedef uint32_t tld_elem;

/* It does not change once made, so threads may share it. */
typedef struct tld_field tld_field;

tld_status tld_field_new(tld_field **field, uint64_t q, tld_error *err);
void tld_field_free(tld_field *field);

uint64_t tld_field_size(const tld_field *field);
uint32_t tld_field_characteristic(const tld_field *field);
int tld_field_degree(const tld_field *field);
/* The root of the Conway polynomial, which generates the multiplicative group: GAP's Z(q). */
tld_elem tld_field_generator(const tld_field *field);

/* Arguments must be below q, and what is inverted must not be zero. 0^0 is 1. */
tld_elem tld_field_add(const tld_field *field, tld_elem a, tld_elem b);
tld_elem tld_field_sub(const tld_field *field, tld_elem a, tld_elem b);
tld_elem tld_field_mul(const tld_field *field, tld_elem a, tld_elem b);
tld_elem tld_field_inv(const tld_field *field, tld_elem a);
tld_elem tld_field_pow(const tld_field *field, tld_elem a, int64_t exponent);

TLD_END_API

#endif
