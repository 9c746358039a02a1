/* A monomial code on a box as a nest of codes, for the multistage method.
 *
 * Level j has the variables from number j on, counted from 0. A polynomial of that level is a sum
 * of outer polynomials in its first variable, each times a monomial of level j + 1: its tail.
 * Fixing that first variable gives a row, which is a word of level j + 1. */
#ifndef TLD_CALC_NEST_H
#define TLD_CALC_NEST_H

#include "calc/radius/setting.h"

typedef struct {
    int64_t footprint; /* the product of side - exponent over its variables */
    int64_t power;     /* of its first variable */
    size_t tail;
} tld_monomial;

typedef struct {
    int m;
    int64_t sides[TLD_MAX_DIM];
    bool has_zero[TLD_MAX_DIM];
    int64_t sizes[TLD_MAX_DIM + 1]; /* the points of each level's box */
    /* Each level's monomials, by increasing footprint. Level m has just the monomial 1. */
    size_t counts[TLD_MAX_DIM + 1];
    tld_monomial *monomials[TLD_MAX_DIM + 1];
} tld_nest;

/* The outer polynomial of one stage. It is X^low times one of this degree, and low is 0 if X takes
 * the value 0. */
typedef struct {
    size_t tail;
    int64_t low, degree;
    const size_t *members; /* its monomials */
    size_t member_count;
} tld_outer;

/* The span of some monomials of one level, stage by stage. */
typedef struct {
    const tld_nest *nest;
    int level;
    size_t count;
    tld_outer *outers; /* by increasing tail */
    size_t *members;
} tld_subcode;

/* Whether the exponents fit the box, and it is small enough for a nest. */
bool tld_view_has_stages(const tld_view *view);
/* The box has fewer than 2^62 points, and variable j is its coordinate order[j]. The exponents are
 * in that order already, and fit the box. `numbers`, unless it is NULL, receives the place of each
 * among the monomials of level 0. Clear the nest and the whole code even if this fails. */
tld_status tld_nest_init(tld_nest *nest, tld_subcode *whole, size_t *numbers, const tld_domain *box,
                         const int *order, const tld_points *exponents, tld_error *err);
/* The same for a view. Of a polytope it takes only the ends of the fibres, which is all that a
 * radius depends on. It takes its steps from *work, and refuses to go on without. */
tld_status tld_nest_of_view(tld_nest *nest, tld_subcode *whole, const tld_view *view,
                            const int *order, int64_t *work, tld_error *err);
void tld_nest_clear(tld_nest *nest);

/* The code of the rows, once the stages before this one are subtracted. Clear it even if this
 * fails; a zeroed one may be cleared too. */
tld_status tld_row_code(tld_subcode *rows, const tld_subcode *code, size_t stage, tld_error *err);
void tld_subcode_clear(tld_subcode *code);

/* delta: a lower bound on the distance of that code. */
static inline int64_t tld_row_distance(const tld_subcode *code, size_t stage)
{
    return code->nest->monomials[code->level + 1][code->outers[stage].tail].footprint;
}

/* A lower bound on the weight of a codeword whose first non-zero outer polynomial is this one. */
static inline int64_t tld_stage_distance(const tld_subcode *code, size_t stage)
{
    return tld_row_distance(code, stage) *
           (code->nest->sides[code->level] - code->outers[stage].degree);
}

/* The stage for which that is least. */
size_t tld_weakest_stage(const tld_subcode *code);

#endif
