/* What the two solvers share: the conditions of the system and the entries of its matrix. */
#ifndef TLD_DECODE_SYSTEM_H
#define TLD_DECODE_SYSTEM_H

#include <toricld/interpolate.h>

#include "base/random.h"
#include "decode/field/field.h"

/* The orders of a Hasse derivative in X_1, ..., X_m and Y. */
typedef struct {
    int order[TLD_MAX_DIM + 1];
} tld_derivative;

/* The variables beside Y in which derivatives are taken. */
static inline int tld_local_variables(const tld_system *system)
{
    return system->on_curve ? 1 : system->support->m;
}

/* Whether Q must vanish under this derivative at this point. */
static inline bool tld_is_condition(const tld_system *system, size_t point, const tld_derivative *d)
{
    int total = 0;
    for (int j = 0; system->multiplicities && j <= system->support->m; j++)
        total += d->order[j];
    return !system->multiplicities || total < system->multiplicities[point];
}

/* On a curve, multiplies r terms at a point by the powers of its coordinates. */
void tld_times_monomial(tld_elem *terms, const tld_system *system, size_t point,
                        const int64_t *exponent);

/* C(m + r, m + 1), the number of derivatives of total order below r. */
double tld_derivative_count(int m, int r);

/* Those of a system that have order 0 in X_1. */
static inline double tld_derivative_kinds(const tld_system *system)
{
    return tld_derivative_count(tld_local_variables(system) - 1, system->r);
}

/* All of them, by their order in X_1 and then by their total order; or NULL if memory is short.
 * Those of order e in X_1 are thus, in the other variables, a prefix of those of order e - 1. */
tld_derivative *tld_derivatives(int m, int r);

/* C(exponent, order) x^(exponent - order): the Hasse derivative of a power. */
tld_elem tld_hasse(const tld_field *field, tld_elem x, int64_t exponent, int order);

/* Fills `values` with uniform elements, not all zero. There is at least one. */
void tld_random_nonzero(tld_elem *values, size_t count, const tld_field *field, gsl_rng *rng);

/* A solver writes a solution if *dimension > 0: a random one if `rng` is not NULL. */
typedef struct {
    tld_status (*solve)(tld_elem *Q, size_t *dimension, const tld_system *system,
                        const tld_solve_options *options, gsl_rng *rng, tld_error *err);
    tld_cost (*cost)(const tld_system *system, const tld_solve_options *options);
} tld_solver_table;

extern const tld_solver_table tld_dense_solver, tld_structured_solver;

#endif
