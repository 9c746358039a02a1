/* What the calculator needs to know of a code: its polytope and its domain. */
#ifndef TORICLD_SETTING_H
#define TORICLD_SETTING_H

#include <toricld/polytope.h>

TLD_BEGIN_API

/* The largest field size, 2^31. */
#define TLD_MAX_Q UINT64_C(2147483648)

/* Writes q as p^degree, or refuses a q that is no prime power up to TLD_MAX_Q. */
tld_status tld_prime_power(uint32_t *p, int *degree, uint64_t q, tld_error *err);

/* What the bounds know of an evaluation set S in F_q^m. For a box, inner and outer are equal. */
typedef struct {
    uint64_t q;
    int m;
    fmpz_t n;                   /* the number of points */
    int64_t outer[TLD_MAX_DIM]; /* the sides of a box that contains S */
    int64_t inner[TLD_MAX_DIM]; /* the sides of a box that S contains */
    bool has_zero;              /* some point has a zero coordinate */
    uint8_t zero_free; /* bit j is set if coordinate j, from 0, is never zero all the same */
} tld_domain;

void tld_domain_init(tld_domain *domain);
void tld_domain_clear(tld_domain *domain);
/* The box of the elements 1..sides[j], or 0..sides[j] - 1 if affine. With sides NULL it is the
 * whole torus, or the whole of F_q^m. */
tld_status tld_domain_box(tld_domain *domain, uint64_t q, int m, const int64_t *sides, bool affine,
                          tld_error *err);
/* Whether S is all of (F_q^*)^m. */
bool tld_domain_is_torus(const tld_domain *domain);
/* Whether coordinate j, from 0, is zero at some point. */
bool tld_domain_has_zero(const tld_domain *domain, int j);
/* The least power of coordinate j with the same values on the whole field, or on its non-zero
 * elements if it is never zero. A negative power of a coordinate with a zero stays as it is. */
int64_t tld_domain_reduce(const tld_domain *domain, int j, int64_t exponent);

/* A basis of the same functions on the domain: exponents are reduced modulo q - 1, those that then
 * collide are merged, and one that a full run of lower ones spans on its side is dropped. The
 * caller clears it. */
tld_status tld_monomials_reduce(tld_points *reduced, const tld_points *monomials,
                                const tld_domain *domain, tld_error *err);

/* A polytope on a domain, which a study gives: see study.h. It does not change once made, so
 * threads may share it. */
typedef struct tld_setting tld_setting;

const tld_domain *tld_setting_domain(const tld_setting *setting);
/* P as it was given. */
const tld_polytope *tld_setting_polytope(const tld_setting *setting);
/* P where the bounds take it: the minimum of each coordinate that is never zero is moved to 0. */
const tld_polytope *tld_setting_placed(const tld_setting *setting);
/* The exponents in lexicographic order, or NULL if they are all the lattice points of P. */
const tld_points *tld_setting_monomials(const tld_setting *setting);
/* k, the number of monomials. */
const fmpz *tld_setting_k(const tld_setting *setting);

TLD_END_API

#include <toricld/superseded/setting.h>

#endif
