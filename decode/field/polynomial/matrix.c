#include "decode/field/polynomial/matrix.h"

#include "decode/field/linear/digits.h"

tld_matrix tld_matrix_in_row(const tld_lanes *lanes, const tld_rows *storage, size_t row,
                             size_t rows, size_t columns, size_t length)
{
    return (tld_matrix){.lanes = lanes,
                        .rows = rows,
                        .columns = columns,
                        .length = length,
                        .digits = tld_row(storage, row),
                        .row_step = columns * length * lanes->digit_bytes,
                        .column_step = length * lanes->digit_bytes,
                        .stride = storage->stride};
}

bool tld_matrix_init(tld_matrix *M, const tld_lanes *lanes, size_t rows, size_t columns,
                     size_t length)
{
    tld_rows storage;
    *M = (tld_matrix){0};
    if (!tld_rows_init(&storage, lanes, 1, rows * columns * length))
        return false;
    *M = tld_matrix_in_row(lanes, &storage, 0, rows, columns, length);
    M->memory = storage.data;
    return true;
}

bool tld_matrix_from(tld_matrix *M, const tld_lanes *lanes, size_t rows, size_t columns,
                     size_t length, const tld_elem *coefficients)
{
    if (!tld_matrix_init(M, lanes, rows, columns, length))
        return false;
    tld_lanes_write(lanes, M->digits, M->stride, coefficients, rows * columns * length);
    return true;
}

void tld_matrix_read(tld_elem *coefficients, const tld_matrix *M)
{
    tld_lanes_read(coefficients, M->lanes, M->digits, M->stride, M->rows * M->columns * M->length);
}

tld_matrix tld_matrix_transposed(tld_matrix M)
{
    return (tld_matrix){M.lanes,       M.columns,  M.rows,   M.length, M.digits,
                        M.column_step, M.row_step, M.stride, NULL};
}

void tld_matrix_trim(tld_matrix *M)
{
    size_t size = M->lanes->digit_bytes, bytes = 0;
    for (size_t plane = 0; plane < M->lanes->planes; plane++)
        for (size_t i = 0; i < M->rows; i++)
            for (size_t j = 0; j < M->columns; j++) {
                const uint8_t *digits = tld_matrix_entry(M, i, j) + plane * M->stride;
                size_t end = M->length * size;
                while (end > bytes && digits[end - 1] == 0)
                    end--;
                bytes = end;
            }
    M->length = (bytes + size - 1) / size;
}

TLD_SPECIALISED void combine_digits(uint8_t *c, tld_digits a, size_t size, uint32_t p,
                                    bool subtract)
{
    a = subtract ? tld_digits_subtract(tld_digits_load(c), a, size, p)
                 : tld_digits_add(tld_digits_load(c), a, size, p);
    tld_digits_store(c, a);
}

/* The last vector of an entry reaches past it, where zeros are added: rows have room for that. */
TLD_SPECIALISED void combine_entries(const tld_matrix C, const tld_matrix A, size_t size,
                                     bool subtract)
{
    const size_t bytes = FLINT_MIN(C.length, A.length) * (size ? size : 1),
                 planes = C.lanes->planes;
    const size_t rest = bytes % sizeof(tld_digits), whole = bytes - rest;
    const tld_digits places = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    const tld_digits inside = (tld_digits)(places < (uint8_t)rest);
    const uint32_t p = C.lanes->field->p;
    for (size_t plane = 0; bytes > 0 && plane < planes; plane++)
        for (size_t i = 0; i < A.rows; i++) {
            uint8_t *c = tld_matrix_entry(&C, i, 0) + plane * C.stride;
            const uint8_t *a = tld_matrix_entry(&A, i, 0) + plane * A.stride;
            for (size_t j = 0; j < A.columns; j++, c += C.column_step, a += A.column_step) {
                for (size_t at = 0; at < whole; at += sizeof(tld_digits))
                    combine_digits(c + at, tld_digits_load(a + at), size, p, subtract);
                if (rest)
                    combine_digits(c + whole, tld_digits_load(a + whole) & inside, size, p,
                                   subtract);
            }
        }
}

TLD_SPECIALISED void combine(tld_matrix C, tld_matrix A, bool subtract)
{
    size_t bytes = FLINT_MIN(C.length, A.length) * C.lanes->digit_bytes;
    if (C.column_step == bytes && A.column_step == bytes) {
        A.length = C.length = FLINT_MIN(C.length, A.length) * A.columns;
        A.columns = 1;
    }
    if (C.lanes->field->p == 2)
        combine_entries(C, A, 0, subtract);
    else if (C.lanes->digit_bytes == 1)
        combine_entries(C, A, 1, subtract);
    else
        combine_entries(C, A, 4, subtract);
}

void tld_matrix_add(tld_matrix C, tld_matrix A)
{
    combine(C, A, false);
}

void tld_matrix_subtract(tld_matrix C, tld_matrix A)
{
    combine(C, A, true);
}
