/* A user's index set, and what it is to one code. */
#ifndef TLD_CALC_OWN_H
#define TLD_CALC_OWN_H

#include "calc/radius/fibres.h"
#include "calc/radius/setting.h"

struct tld_own_set {
    tld_index_set fibres; /* tidy, but perhaps with negative exponents */
    /* With an image, the exponents are in its coordinates, as `layers` writes them. */
    bool has_image, has_order;
    bool unreduced; /* the identity was written out, which says that no exponent is reduced */
    tld_image image;
    int order[TLD_MAX_DIM]; /* of the variables, that is tried first */
};

/* Tidies the fibres, and checks them against the limits. */
tld_status tld_own_set_finish(tld_own_set *set, tld_error *err);

/* The number of the view that the set belongs to, in a plan. */
#define TLD_OWN_VIEW TLD_MAX_VIEWS

typedef struct tld_own {
    tld_own_set given;
    uint64_t fingerprint;
    bool fits; /* it is of the setting's variables; if not, the rest means nothing */
    tld_view view;
    /* The monomial X^i Y^k of the given set is X^(i - k skew + offset) Y^k here. */
    int64_t skew[TLD_MAX_DIM], offset[TLD_MAX_DIM];
    tld_index_set set;
    tld_index_set exponents; /* of the code */
    /* The exponents that Q(X, f) can have: the union of the I_k plus k exponents of the code. If
     * that takes too long to find, these are the corners of a box around it. */
    tld_index_set reach;
    bool reach_is_box;
    bool is_nested; /* each I_k plus an exponent is known to lie in I_(k-1) */
} tld_own;

/* Gives a new setting, and its chart, a copy of the set. */
tld_status tld_setting_take_own(tld_setting *setting, const tld_own_set *set, tld_error *err);

#endif
