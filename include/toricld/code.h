/* Toric codes: the polynomials with exponents in P, evaluated at the points of S. */
#ifndef TORICLD_CODE_H
#define TORICLD_CODE_H

#include <toricld/families.h>
#include <toricld/field.h>
#include <toricld/index_set.h>
#include <toricld/setting.h>

TLD_BEGIN_API

/* The greatest length of a code that is built point by point. */
#define TLD_MAX_LENGTH (1 << 24)
/* Refuses a length past that. */
tld_status tld_check_length(double n, tld_error *err);

/* A study gives it: see study.h. It does not change once made, so threads may share it. No two of
 * its messages give one codeword. */
typedef struct tld_code tld_code;

/* The Reed-Solomon code of the words, highest degree first, whose polynomial vanishes at
 * alpha^(step (first + i)) for 0 <= i < n - k. By default alpha is the class of x, or in a prime
 * field the generator. */
typedef struct {
    int64_t n, k, first, step;
} tld_cyclic;

/* All that names a code. What is left zeroed has its default. */
typedef struct {
    uint64_t q, modulus; /* as for tld_field_with_modulus */
    /* The exponents: the lattice points of a polytope, or exactly these, or else `member`. */
    const tld_polytope *polytope;
    const tld_points *monomials;
    bool reduce; /* they go through tld_monomials_reduce, and the dependent ones are dropped */
    /* The points: n distinct ones, where coordinate j of point i is points[i * m + j], or else a
     * box as for tld_domain_box. Its sides take the first elements in this order, and the last
     * coordinate runs fastest. */
    const tld_elem *points;
    size_t n;
    const int64_t *sides;
    bool affine;
    tld_order order;
    const tld_elem *multipliers; /* a non-zero factor for each position */
    /* In place of the exponents, the points and the multipliers. */
    const tld_cyclic *cyclic;
    tld_elem alpha;
    bool lowest_first; /* its words have their constant term first */

    const tld_member *member;
    /* The numbers of sides, of the coordinates of a point, and of multipliers. Each that is not 0
     * is checked. */
    size_t side_count, coordinate_count, multiplier_count;

    /* NULL, or the set of TLD_OWN_METHOD, which is then the default method. */
    const tld_own_set *index_set;
} tld_code_spec;

/* The code owns what these return. */
const tld_field *tld_code_field(const tld_code *code);
const tld_setting *tld_code_setting(const tld_code *code);
const tld_elem *tld_code_points(const tld_code *code);
/* NULL if there are none. */
const tld_elem *tld_code_multipliers(const tld_code *code);
/* The exponents as given, in lexicographic order: the order of a message. */
const tld_points *tld_code_monomials(const tld_code *code);
size_t tld_code_length(const tld_code *code);
size_t tld_code_dimension(const tld_code *code);

/* Writes the n values of the polynomial whose k coefficients are `message`. */
tld_status tld_encode(tld_elem *codeword, const tld_code *code, const tld_elem *message,
                      tld_error *err);

/* Write k rows of n elements, one for each monomial, and n - k independent rows orthogonal to them.
 */
tld_status tld_code_generator(tld_elem *matrix, const tld_code *code, tld_error *err);
tld_status tld_code_parity_check(tld_elem *matrix, const tld_code *code, tld_error *err);
/* Either of those in a new array, which the caller frees. Refuses one past 2^26 entries. */
tld_status tld_code_matrix(tld_elem **matrix, size_t *rows, const tld_code *code, bool parity_check,
                           tld_error *err);

TLD_END_API

#include <toricld/index_set.h>
#include <toricld/superseded/code.h>

#endif
