/* The message of a product of linear factors. */
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/sort.h"
#include "decode/code/code.h"

/* The coefficients of the product of X - a over the least values a that a coordinate takes. A value
 * that the monomial in front kills already is passed over. */
static void expand(tld_elem *coefficients, size_t degree, tld_elem *values, size_t n,
                   bool skip_zero, const tld_field *F)
{
    size_t factors = 0;
    tld_sort(values, degree ? n : 0, sizeof *values, tld_compare_32);
    coefficients[0] = 1;
    for (size_t i = 0; i < n && factors < degree && !tld_cancelled(); i++) {
        if ((i > 0 && values[i] == values[i - 1]) || (skip_zero && values[i] == 0))
            continue;
        for (size_t e = ++factors + 1; e-- > 0;)
            coefficients[e] = tld_field_sub(F, e ? coefficients[e - 1] : 0,
                                            tld_field_mul(F, values[i], coefficients[e]));
    }
}

tld_status tld_product_message(tld_elem *message, const tld_code *code,
                               const tld_linear_product *product, tld_error *err)
{
    int m = code->m;
    size_t n = code->n, k = code->monomials.count;
    tld_elem *points = tld_allocate(n * (m + 1) + (k + 1) * m, sizeof *points);
    if (!points)
        return TLD_FAIL_MEMORY(err);
    tld_elem *values = points + n * m, *factors = values + n; /* k + 1 for each variable */
    tld_code_map_points(points, code, product->view);
    for (int j = 0; j < m; j++) {
        for (size_t i = 0; i < n; i++)
            values[i] = points[i * m + j];
        expand(factors + j * (k + 1), product->factors[j], values, n, product->start[j] > 0,
               code->field);
    }
    for (size_t a = 0; a < k; a++) {
        int64_t exponent[TLD_MAX_DIM];
        tld_view_map(exponent, product->view, code->monomials.coords + a * m);
        message[a] = 1;
        for (int j = 0; j < m; j++) {
            int64_t e = exponent[j] - product->start[j];
            message[a] = e <= product->factors[j]
                             ? tld_field_mul(code->field, message[a], factors[j * (k + 1) + e])
                             : 0;
        }
    }
    free(points);
    return tld_poll(err);
}
