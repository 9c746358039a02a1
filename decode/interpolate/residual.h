/* The residual of a polynomial: its values under all conditions of the system, as one row.
 *
 * The points are sorted by X_1, so the conditions that are still to be met are a tail of the row.
 *
 *     | points 0..63                          | points 64..127 ...
 *     | derivative 0 | derivative 1 | ...     | derivative 0 | ...      each a tile of 64 digits
 */
#ifndef TLD_DECODE_RESIDUAL_H
#define TLD_DECODE_RESIDUAL_H

#include "decode/field/linear/lanes.h"
#include "decode/interpolate/system.h"

typedef struct {
    const tld_lanes *lanes;
    const tld_system *system;
    size_t tiles, derivative_count, columns;
    tld_derivative *derivatives;
    uint32_t *points; /* the number of the point in each place */
    /* Hyperplane h is X_1 = abscissae[h], with the places starts[h]..starts[h + 1] - 1. */
    size_t hyperplanes, widest;
    tld_elem *abscissae;
    size_t *starts;
    /* lower[j * derivative_count + d] has one order less than d in variable j, or is d itself. */
    size_t *lower;
    /* Row j * degree + b holds variable j at each point, times the root to the power b. */
    tld_rows coordinates;
    tld_rows rows; /* one for each fibre of I, at first that of its first monomial */
} tld_residuals;

/* False if memory is short. Clear them even then. */
bool tld_residuals_init(tld_residuals *R, const tld_lanes *lanes, const tld_system *system);
void tld_residuals_clear(tld_residuals *R);

static inline size_t tld_residual_column(const tld_residuals *R, size_t point, size_t derivative)
{
    return (point / TLD_TILE * R->derivative_count + derivative) * TLD_TILE + point % TLD_TILE;
}

/* The tiles from `first` to end - 1. */
typedef struct {
    size_t first, end;
} tld_tiles;

/* Those that hold the points of the hyperplanes from `first` to end - 1. */
static inline tld_tiles tld_tiles_of(const tld_residuals *R, size_t first, size_t end)
{
    return (tld_tiles){R->starts[first] / TLD_TILE, (R->starts[end] + TLD_TILE - 1) / TLD_TILE};
}

/* Multiplies the polynomial of a row by (variable j) - a. Y is the last local variable. */
void tld_residual_multiply(const tld_residuals *R, uint8_t *row, int j, tld_elem a,
                           tld_tiles tiles);

#endif
