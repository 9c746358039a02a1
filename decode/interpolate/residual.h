/* The residual of a polynomial: its values under all conditions of the system, as one row.
 *
 * The points are sorted by X_1, so the conditions that are still to be met are a tail of the row.
 *
 *     | points 0..63                          | points 64..127 ...
 *     | derivative 0 | derivative 1 | ...     | derivative 0 | ...      each a tile of 64 digits
 */
#ifndef TLD_DECODE_RESIDUAL_H
#define TLD_DECODE_RESIDUAL_H

#include "decode/interpolate/lanes.h"
#include "decode/interpolate/system.h"

typedef struct {
    const tld_lanes *lanes;
    const tld_system *system;
    size_t tiles, derivative_count, columns;
    tld_derivative *derivatives;
    tld_elem *first_coordinates; /* sorted */
    uint32_t *points;            /* the number of the point in each of those places */
    /* lower[j * derivative_count + d] has one order less than d in variable j, or is d itself. */
    size_t *lower;
    /* Row j * degree + b holds variable j at each point, times the root to the power b. */
    tld_rows coordinates;
    tld_rows rows; /* one for each fibre of I, at first that of its first monomial */
} tld_residuals;

/* Clear them even if this fails. */
tld_status tld_residuals_init(tld_residuals *R, const tld_lanes *lanes, const tld_system *system,
                              tld_error *err);
void tld_residuals_clear(tld_residuals *R);

static inline size_t tld_residual_column(const tld_residuals *R, size_t point, size_t derivative)
{
    return (point / TLD_TILE * R->derivative_count + derivative) * TLD_TILE + point % TLD_TILE;
}

/* Multiplies the polynomial of a row by (variable j) - a, from a tile of points on. Y is the last
 * local variable. */
void tld_residual_multiply(const tld_residuals *R, uint8_t *row, int j, tld_elem a,
                           size_t first_tile);

#endif
