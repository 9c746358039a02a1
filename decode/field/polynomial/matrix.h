/* Matrices of polynomials, in planes of digits.
 *
 * A matrix that is made here is compact: each plane holds the entries row by row. A view shares the
 * digits of another. Whatever returns a bool returns false if memory is short. */
#ifndef TLD_DECODE_MATRIX_H
#define TLD_DECODE_MATRIX_H

#include "decode/field/linear/lanes.h"

typedef struct {
    const tld_lanes *lanes;
    size_t rows, columns, length;
    uint8_t *digits;
    size_t row_step, column_step, stride; /* in bytes */
    void *memory;                         /* NULL in a view */
} tld_matrix;

/* A zero matrix. Release `memory` with free, even if this fails. */
bool tld_matrix_init(tld_matrix *M, const tld_lanes *lanes, size_t rows, size_t columns,
                     size_t length);
/* A compact matrix whose entries are these coefficients, one after the other. */
bool tld_matrix_from(tld_matrix *M, const tld_lanes *lanes, size_t rows, size_t columns,
                     size_t length, const tld_elem *coefficients);
/* The reverse, for a compact matrix. */
void tld_matrix_read(tld_elem *coefficients, const tld_matrix *M);

static inline uint8_t *tld_matrix_entry(const tld_matrix *M, size_t i, size_t j)
{
    return M->digits + i * M->row_step + j * M->column_step;
}

/* A compact view of the digits in one of the rows. */
tld_matrix tld_matrix_in_row(const tld_lanes *lanes, const tld_rows *storage, size_t row,
                             size_t rows, size_t columns, size_t length);
/* A view of the coefficients from `first` on: `length` of them, or as many as there are. */
static inline tld_matrix tld_matrix_slice(tld_matrix M, size_t first, size_t length)
{
    first = FLINT_MIN(first, M.length);
    M.digits += first * M.lanes->digit_bytes;
    M.length = FLINT_MIN(length, M.length - first);
    M.memory = NULL;
    return M;
}

static inline tld_matrix tld_matrix_rows(tld_matrix M, size_t first, size_t count)
{
    M.digits = tld_matrix_entry(&M, first, 0);
    M.rows = count;
    M.memory = NULL;
    return M;
}

tld_matrix tld_matrix_transposed(tld_matrix M);
/* Shortens M to its last non-zero coefficients. */
void tld_matrix_trim(tld_matrix *M);

/* C += A or C -= A, as far as both have coefficients. */
void tld_matrix_add(tld_matrix C, tld_matrix A);
void tld_matrix_subtract(tld_matrix C, tld_matrix A);

#endif
