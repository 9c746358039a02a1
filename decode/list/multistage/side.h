/* Polynomials in one variable on the points of one side: their values, and finding them again. */
#ifndef TLD_DECODE_SIDE_H
#define TLD_DECODE_SIDE_H

#include <stdatomic.h>

#include <toricld/roots.h>

#include "decode/field/field.h"

/* It does not change once made, so threads may share it. A short side has tables. */
typedef struct {
    const tld_field *field;
    size_t n;
    tld_elem *points;
    tld_elem *powers;    /* row e has the values of X^e */
    tld_elem *lagrange;  /* row i is the polynomial that is 1 at point i and 0 at the others */
    tld_elem *vanishing; /* the product of all X - point */
} tld_side;

/* Estimated seconds: to add a multiple of one entry to another; to start the solver; and to decode
 * n points uniquely from the tables, or for the degree 0 to read off their values. */
double tld_entry_seconds(const tld_field *field);
#define TLD_SOLVER_START 2e-5
double tld_line_seconds(const tld_field *field, size_t n, size_t degree);

/* The longest side that has tables in this field, given the cutoff. */
size_t tld_tabled_side(uint64_t q, size_t cutoff);
/* Makes the tables of a side that has its first three members. Clearing it frees the points too. */
tld_status tld_side_prepare(tld_side *side, tld_error *err);
void tld_side_clear(tld_side *side);

/* The n values of a polynomial of at most this degree, which is below n. */
tld_status tld_side_evaluate(tld_elem *values, const tld_side *side, const tld_elem *g,
                             size_t degree, tld_error *err);

/* Values at some points of a side, perhaps several at one. */
typedef struct {
    size_t count;
    const size_t *rows; /* the numbers of the points */
    const tld_elem *values;
    const int *multiplicities; /* NULL for 1 at all */
    size_t degree;             /* a >= 1, of the polynomials that are wanted */
    size_t memory_limit;
    atomic_llong *steps; /* receives the counted work */
} tld_samples;

/* Interpolates with a (1, a)-weighted degree of at most D and at most `layers` powers of Y, which
 * must leave more unknowns than equations, and visits the roots. */
tld_status tld_side_roots(const tld_side *side, const tld_samples *samples, size_t D, size_t layers,
                          tld_root_visitor visit, void *context, tld_error *err);
/* For more than a samples at increasing points: visits the polynomial that agrees with more than
 * (count + a) / 2 of them, if there is one, and perhaps another if there is none. */
tld_status tld_side_decode(const tld_side *side, const tld_samples *samples, tld_root_visitor visit,
                           void *context, tld_error *err);

#endif
