/* Evaluation on a box, one variable at a time. */
#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "decode/code/code.h"
#include "decode/field/polynomial/tree.h"

/* In products of elements: what it takes to start, and to move one value. */
#define START 2e4
#define MOVE 4
/* The memory for each entry of the largest array, with the work space of its products. */
#define ENTRY_BYTES 256

typedef struct {
    int64_t least[TLD_MAX_DIM]; /* of the exponents */
    size_t spans[TLD_MAX_DIM], sides[TLD_MAX_DIM];
} extents;

static bool pays(extents *box, const tld_code *code)
{
    double size = 1, largest = 0, work = START + MOVE * (double)(code->n * code->m);
    for (int j = 0; j < code->m; j++) {
        int64_t least = INT64_MAX, most = INT64_MIN;
        for (size_t a = 0; a < code->monomials.count; a++) {
            least = FLINT_MIN(least, code->monomials.coords[a * code->m + j]);
            most = FLINT_MAX(most, code->monomials.coords[a * code->m + j]);
        }
        box->least[j] = least;
        box->spans[j] = (size_t)(most - least + 1);
        box->sides[j] = (size_t)code->setting->domain.outer[j];
        size *= (double)box->spans[j];
    }
    for (int j = code->m - 1; j >= 0; j--) {
        double span = (double)box->spans[j], side = (double)box->sides[j], rows = size / span;
        largest = fmax(largest, rows * (span + side));
        work += rows * (span + side) * (MOVE + fmin(span, 512) / fmin(rows, 32) / 2);
        size = rows * side;
    }
    return work * (double)tld_cutoffs_in_force()->encoding <
               (double)code->n * (double)code->monomials.count &&
           (largest < 1e6 || largest * ENTRY_BYTES < tld_usable_bytes());
}

/* Lists the values of coordinate j as they first appear, and appends each point's digit to its
 * place. */
static bool find_side(tld_elem *side, size_t *places, const tld_code *code, int j, size_t count,
                      size_t unit)
{
    int bits = (int)FLINT_BIT_COUNT(2 * count);
    uint32_t *slots = tld_allocate((size_t)1 << bits, sizeof *slots),
             found = 0; /* numbers from 1 */
    for (size_t i = 0; slots && i < code->n; i++) {
        tld_elem x = code->points[i * code->m + j];
        size_t at = x * UINT64_C(0x9e3779b97f4a7c15) >> (64 - bits);
        while (slots[at] && side[slots[at] - 1] != x)
            at = (at + 1) & (((size_t)1 << bits) - 1);
        if (!slots[at]) {
            side[found++] = x;
            slots[at] = found;
        }
        places[i] += (slots[at] - 1) * unit;
    }
    free(slots);
    return found == count;
}

/* The last index of the array counts the powers of a variable. Returns the array whose first index
 * counts the values of that variable, or NULL. */
static tld_elem *substitute(tld_ring *ring, const tld_elem *array, size_t rows, size_t span,
                            const tld_elem *side, size_t count)
{
    tld_matrix A = {0}, values = {0};
    tld_elem *result = tld_allocate(rows + 1, count * sizeof *result);
    if (result && tld_matrix_from(&A, &ring->lanes, 1, rows, span, array) &&
        tld_matrix_init(&values, &ring->lanes, 1, rows, count) &&
        tld_evaluate(values, ring, A, side)) {
        tld_elem *row = result + rows * count;
        for (size_t i = 0; i < rows && !tld_cancelled(); i++) {
            tld_lanes_read(row, &ring->lanes, tld_matrix_entry(&values, 0, i), values.stride,
                           count);
            for (size_t x = 0; x < count; x++)
                result[x * rows + i] = row[x];
        }
    } else {
        free(result);
        result = NULL;
    }
    free(A.memory);
    free(values.memory);
    return result;
}

static tld_elem *dense_coefficients(size_t *size, const extents *box, const tld_code *code,
                                    const tld_elem *message)
{
    *size = 1;
    for (int j = 0; j < code->m; j++)
        *size *= box->spans[j];
    tld_elem *array = tld_allocate(*size, sizeof *array);
    for (size_t a = 0; array && a < code->monomials.count; a++) {
        size_t at = 0;
        for (int j = 0; j < code->m; j++)
            at = at * box->spans[j] +
                 (size_t)(code->monomials.coords[a * code->m + j] - box->least[j]);
        array[at] = message[a];
    }
    return array;
}

bool tld_evaluate_on_box(tld_elem *values, const tld_code *code, const tld_elem *message)
{
    extents box = {0};
    if (!pays(&box, code))
        return false;
    tld_ring ring;
    size_t size, unit = 1, *places = tld_allocate(code->n, sizeof *places);
    tld_elem *array = dense_coefficients(&size, &box, code, message);
    TLD_STAGE(stage, "encoding");
    bool done = tld_ring_init(&ring, code->field, 1) && places && array, shifted = false;
    for (int j = code->m - 1; done && j >= 0; unit *= box.sides[j--]) {
        tld_elem *old = array, *side = values; /* which is free until the end */
        size /= box.spans[j];
        done = find_side(side, places, code, j, box.sides[j], unit);
        array = done ? substitute(&ring, old, size, box.spans[j], side, box.sides[j]) : NULL;
        free(old);
        size *= box.sides[j];
        done = array && tld_advance(&stage, code->m - j, code->m);
        shifted |= box.least[j] != 0;
    }
    for (size_t i = 0; done && i < code->n && !tld_cancelled(); i++) {
        tld_elem shift = shifted ? tld_field_monomial(code->field, code->points + i * code->m,
                                                      box.least, code->m)
                                 : 1;
        values[i] = tld_field_mul(code->field, array[places[i]], shift);
    }
    free(array);
    free(places);
    tld_ring_clear(&ring);
    return done;
}
