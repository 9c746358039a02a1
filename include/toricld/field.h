/* Finite fields of up to 2^31 elements. */
#ifndef TORICLD_FIELD_H
#define TORICLD_FIELD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <toricld/error.h>

TLD_BEGIN_API

/* The integer sum c_i p^i, for the element's coefficients modulo the field's polynomial. */
typedef uint32_t tld_elem;

/* It does not change once made, so threads may share it. */
typedef struct tld_field tld_field;

/* The field modulo the Conway polynomial. */
tld_status tld_field_new(tld_field **field, uint64_t q, tld_error *err);
/* The field modulo any monic irreducible polynomial, given by its value at p. 0 is Conway's. */
tld_status tld_field_with_modulus(tld_field **field, uint64_t q, uint64_t modulus, tld_error *err);
void tld_field_free(tld_field *field);

uint64_t tld_field_size(const tld_field *field);
uint32_t tld_field_characteristic(const tld_field *field);
int tld_field_degree(const tld_field *field);
/* The value at p of the field's polynomial. In a prime field that is X. */
uint64_t tld_field_modulus(const tld_field *field);
bool tld_field_is_conway(const tld_field *field);
/* The least element that generates the multiplicative group. For Conway's polynomial, as for any
 * primitive one, it is the root; it is then GAP's Z(q). */
tld_elem tld_field_generator(const tld_field *field);

/* Each starts with 0 and 1. */
typedef enum {
    TLD_ORDER_LEX,    /* as integers */
    TLD_ORDER_POWERS, /* of the generator */
    TLD_ORDER_GAP,    /* the same, but the elements of smaller subfields first */
} tld_order;

const char *tld_order_name(tld_order order);
tld_status tld_order_parse(tld_order *order, const char *name, tld_error *err);
/* Writes the first count <= q elements. */
tld_status tld_field_elements(tld_elem *elements, size_t count, const tld_field *field,
                              tld_order order, tld_error *err);

/* Arguments must be below q, and what is inverted must not be zero. 0^0 is 1. */
tld_elem tld_field_add(const tld_field *field, tld_elem a, tld_elem b);
tld_elem tld_field_sub(const tld_field *field, tld_elem a, tld_elem b);
tld_elem tld_field_mul(const tld_field *field, tld_elem a, tld_elem b);
tld_elem tld_field_inv(const tld_field *field, tld_elem a);
tld_elem tld_field_pow(const tld_field *field, tld_elem a, int64_t exponent);

TLD_END_API

#endif
