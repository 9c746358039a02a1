/* The inside of a code, and the linear algebra on it. */
#ifndef TLD_DECODE_CODE_H
#define TLD_DECODE_CODE_H

#include <toricld/code.h>

#include "calc/radius/setting.h"
#include "decode/field/field.h"

struct tld_code {
    tld_field *field;
    tld_setting *setting;
    bool owns_setting;
    int m;
    size_t n;
    tld_elem *points, *multipliers;
    tld_points monomials;
    bool is_cyclic;
    size_t message_at;       /* the first of the k positions that hold a systematic message */
    struct tld_chart *chart; /* it serves only if the setting has one */
};

/* The code on the box inside the points. Coefficient i of a message of the whole code is
 * coefficient sources[i] of this one's, times factors[i]. */
typedef struct tld_chart {
    tld_code *code;
    uint32_t *positions; /* of its points in the whole code */
    uint32_t *sources;
    tld_elem *factors;
} tld_chart;

/* Gives a code of listed points and its setting their chart, if the footprint bound shows that to
 * be a code. */
tld_status tld_code_find_chart(tld_code *code, tld_error *err);

static inline tld_elem tld_multiplier(const tld_code *code, size_t i)
{
    return code->multipliers ? code->multipliers[i] : 1;
}

/* A code that owns its setting. */
tld_status tld_code_make(tld_code **code, const tld_code_spec *spec, tld_error *err);
/* The code on the points whose flag is false, in the same order: what erasures leave. */
tld_status tld_code_without(tld_code **punctured, const tld_code *code, const bool *erased,
                            tld_error *err);
void tld_code_release(tld_code *code);

/* The code of a spec on its setting, which must outlive it. The spec's exponents are not read. */
tld_status tld_code_of_setting(tld_code **code, tld_setting *setting, const tld_code_spec *spec,
                               tld_error *err);
/* The setting of a spec, and that code too if only it can check the spec; if not, *code is NULL. */
tld_status tld_setting_with_code(tld_setting **setting, tld_code **code, const tld_code_spec *spec,
                                 tld_error *err);

/* Whether an exponent is the one stored before it times the last variable. */
static inline bool tld_exponent_follows(const int64_t *exponent, int m)
{
    bool follows = exponent[m - 1] == exponent[-1] + 1;
    for (int j = 0; j < m - 1; j++)
        follows &= exponent[j] == exponent[j - m];
    return follows;
}

/* The values of all monomials at point i. */
void tld_monomial_values(tld_elem *values, const tld_code *code, size_t i);
/* About how many products one such value takes. */
double tld_monomial_products(const tld_setting *setting);

/* Under an image with matrix U, the point p becomes the p' with p'^(U a) = p^a. So p'_j is the
 * monomial in p whose exponent is column j of the inverse of U, modulo q - 1. */
void tld_inverse_columns(int64_t columns[][TLD_MAX_DIM], const tld_image *image, uint64_t q);
void tld_code_map_points(tld_elem *mapped, const tld_code *code, const tld_view *view);

/* The message of a product, whose factors vanish at the least values of each coordinate. */
tld_status tld_product_message(tld_elem *message, const tld_code *code,
                               const tld_linear_product *product, tld_error *err);

/* Lists, in order, the *taken values of one coordinate of n points in m variables, and then further
 * elements from `first` on until there are `wanted`. The caller frees them, even on failure. */
tld_status tld_side_values(tld_elem **side, size_t *taken, const tld_elem *coordinates, size_t n,
                           int m, size_t wanted, tld_elem first, tld_error *err);

/* Keeps each monomial that does not depend on those of lower degree, or of the same degree and
 * earlier. The exponents are not negative, and there are at most 2^24. */
tld_status tld_independent_monomials(tld_points *kept, const tld_code *code, tld_error *err);

/* Checks that the points are distinct elements of F_q^m, and finds the boxes around and in them.
 * `outside` is NULL, or n false flags, of which it sets those of the points outside the second. */
tld_status tld_domain_of_points(tld_domain *domain, bool *outside, uint64_t q, int m,
                                const tld_elem *points, size_t n, tld_error *err);

/* Writes the values of a message at the points, without the multipliers, by evaluating it on the
 * box around them. Returns false if that is no quicker than point by point, or if memory is
 * short. */
bool tld_evaluate_on_box(tld_elem *values, const tld_code *code, const tld_elem *message);

/* Refuses a vector with an entry outside the field. */
tld_status tld_check_elements(const tld_elem *values, size_t count, uint64_t q, tld_error *err);

#endif
