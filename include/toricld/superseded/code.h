/* Superseded, and kept for the programs that use it. code.h includes this file. */
#ifndef TORICLD_SUPERSEDED_CODE_H
#define TORICLD_SUPERSEDED_CODE_H

#include <toricld/code.h>

TLD_BEGIN_API

#ifndef TLD_NO_SUPERSEDED

/* Use tld_study_new, with tld_study_code or tld_study_setting; for erasures, tld_decoding_new. */

tld_status tld_code_new(tld_code **code, const tld_code_spec *spec, tld_error *err);
/* The setting of that code. It lists the points of a box only if the exponents are wider than that,
 * so any size will do. */
tld_status tld_setting_of_spec(tld_setting **setting, const tld_code_spec *spec, tld_error *err);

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

/* The n points and the n multipliers with which the polynomials of degree below k give a cyclic
 * code.
 */
tld_status tld_cyclic_points(tld_elem *points, tld_elem *multipliers, const tld_field *field,
                             const tld_cyclic *cyclic, tld_error *err);

#endif

TLD_END_API

#endif
