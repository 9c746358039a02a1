/* Toric codes: the polynomials with exponents in P, evaluated at the points of S. */
#ifndef TORICLD_CODE_H
#define TORICLD_CODE_H

#include <toricld/field.h>
#include <toricld/setting.h>

TLD_BEGIN_API

/* The greatest length of a code that is built point by point. */
#define TLD_MAX_LENGTH (1 << 24)

/* It does not change once made, so threads may share it. Constructors copy their arguments, and
 * refuse a code on which two messages would give one codeword. */
typedef struct tld_code tld_code;

/* The code on a box, named as for tld_domain_box. The points are in lexicographic order. */
tld_status tld_code_on_box(tld_code **code, uint64_t q, const tld_polytope *P, const int64_t *sides,
                           bool affine, tld_error *err);
/* The code on n distinct points; coordinate j of point i is points[i * m + j]. */
tld_status tld_code_on_points(tld_code **code, uint64_t q, const tld_polytope *P,
                              const tld_elem *points, size_t n, tld_error *err);
/* The code on the points whose flag is false, in the same order: what erasures leave. */
tld_status tld_code_puncture(tld_code **punctured, const tld_code *code, const bool *erased,
                             tld_error *err);
void tld_code_free(tld_code *code);

/* The code owns what these return. */
const tld_field *tld_code_field(const tld_code *code);
const tld_setting *tld_code_setting(const tld_code *code);
const tld_elem *tld_code_points(const tld_code *code);
/* The lattice points of P as given, in lexicographic order: the order of a message. */
const tld_points *tld_code_monomials(const tld_code *code);
size_t tld_code_length(const tld_code *code);
size_t tld_code_dimension(const tld_code *code);

/* Writes the n values of the polynomial whose k coefficients are `message`. */
tld_status tld_encode(tld_elem *codeword, const tld_code *code, const tld_elem *message,
                      tld_error *err);

TLD_END_API

#endif
