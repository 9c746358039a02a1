/* The inside of a field, and its arithmetic on vectors and polynomials. */
#ifndef TLD_DECODE_FIELD_H
#define TLD_DECODE_FIELD_H

#include <stdbool.h>
#include <stddef.h>

#include <flint/fq_nmod.h>
#include <flint/nmod.h>

#include <toricld/field.h>

/* Larger tables would take longer to fill than a small decode takes. */
#define TLD_MAX_TABLE_FIELD 131072

struct tld_field {
    uint32_t q, p;
    int degree;
    uint64_t modulus;
    bool is_conway;
    tld_elem generator;
    nmod_t mod;
    fq_nmod_ctx_t flint;
    /* Small extension fields only. log[0] is 2(q - 1), and exp is zero from there on, so that
     * exp[log[a] + log[b]] is the product of any two elements. */
    uint32_t *log;
    tld_elem *exp;
    uint32_t *zech; /* log(1 + exp[i]) for i < 2(q - 1), in odd characteristic */
    uint8_t *sums;  /* a + b at a * q + b, in odd extension fields of up to 256 elements */
    /* In characteristic 2: entry 256 i + b is the polynomial b X^(8 i + degree), reduced. */
    tld_elem overflow[4 * 256];
};

void tld_field_to_flint(fq_nmod_t x, const tld_field *field, tld_elem a);
tld_elem tld_field_from_flint(const tld_field *field, const fq_nmod_t x);

/* The steps of counted work for a product and a sum, or 0 in a field where they take about one. */
double tld_field_product_steps(uint64_t q);

/* Replaces the non-zero entries by their inverses, with one inversion and three products for each.
 * The scratch is as long. */
void tld_field_invert_all(const tld_field *field, tld_elem *values, tld_elem *scratch,
                          size_t count);

/* y += c x, for vectors that do not overlap. */
void tld_field_axpy(const tld_field *field, tld_elem *y, tld_elem c, const tld_elem *x,
                    size_t count);

/* Multiplies the first `length` terms of a series in T by c + T. */
void tld_field_times_linear(const tld_field *field, tld_elem *a, tld_elem c, size_t length);

/* The product of point[j]^exponent[j] over j < m. */
tld_elem tld_field_monomial(const tld_field *field, const tld_elem *point, const int64_t *exponent,
                            int m);

/* Writes the distinct roots of a non-zero polynomial of degree below `length`, and counts them. */
size_t tld_field_roots(tld_elem *roots, const tld_field *field, const tld_elem *coefficients,
                       size_t length);

#endif
