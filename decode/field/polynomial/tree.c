#include "decode/field/polynomial/tree.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "decode/field/polynomial/series.h"

static tld_terms modulus_of(const tld_tree *tree)
{
    return (tld_terms){tree->modulus, tree->degree + 1};
}

bool tld_tree_init(tld_tree *tree, tld_ring *ring, const tld_elem *points, size_t count, size_t r)
{
    const tld_field *F = ring->lanes.field;
    *tree = (tld_tree){
        ring, points, count, r, count * r, tld_allocate(count * r + 1, sizeof(tld_elem)), NULL};
    if (!tree->modulus || tld_cancelled())
        return false;
    if (count == 1 || tree->degree <= ring->cutoffs->tree) {
        tree->modulus[0] = 1;
        for (size_t i = 0; i < tree->degree; i++)
            tld_field_times_linear(F, tree->modulus, tld_field_sub(F, 0, points[i / r]), i + 2);
        return true;
    }
    tld_tree *child = tree->children = tld_allocate(2, sizeof *child);
    if (!child || !tld_tree_init(child, ring, points, count / 2, r) ||
        !tld_tree_init(child + 1, ring, points + count / 2, count - count / 2, r))
        return false;
    tld_series_add_product(ring, tree->modulus, tree->degree + 1, modulus_of(child),
                           modulus_of(child + 1), 0);
    return true;
}

void tld_tree_clear(tld_tree *tree)
{
    for (int side = 0; tree->children && side < 2; side++)
        tld_tree_clear(&tree->children[side]);
    free(tree->children);
    free(tree->modulus);
}

/* The evenly spaced entries of a matrix, as one row. */
static tld_matrix flat(tld_matrix M)
{
    M.columns *= M.rows;
    M.rows = 1;
    return M;
}

/* A modulus is one term longer than the fractions beside it. Taking that term apart keeps it the
 * shorter factor, and its pieces even. */
static bool add_monic_product(tld_matrix C, tld_ring *ring, tld_matrix moduli, tld_matrix A,
                              size_t first)
{
    size_t top = moduli.length - 1, skipped = top - FLINT_MIN(top, first);
    return tld_ring_add_product(C, ring, tld_matrix_slice(moduli, 0, top), A, first) &&
           tld_ring_add_product(tld_matrix_slice(C, skipped, C.length), ring,
                                tld_matrix_slice(moduli, top, 1), A, first + skipped - top);
}

static bool add_multiple(tld_matrix C, tld_ring *ring, tld_terms factor, tld_matrix A, size_t first)
{
    tld_matrix f;
    bool done = tld_matrix_from(&f, &ring->lanes, 1, 1, factor.length, factor.terms) &&
                add_monic_product(flat(C), ring, f, flat(A), first);
    free(f.memory);
    return done;
}

/* Adds to each entry of C the combination of a table's rows that the entry of A gives. The table is
 * then freed, and is NULL if memory was short. */
static bool add_combinations(tld_matrix C, tld_ring *ring, tld_matrix A, tld_elem *table)
{
    tld_matrix T = {0}, factors = tld_matrix_transposed(flat(A));
    factors.columns = A.length;
    factors.column_step = ring->lanes.digit_bytes;
    factors.length = 1;
    bool done = table && tld_matrix_from(&T, &ring->lanes, A.length, 1, C.length, table) &&
                tld_ring_add_product(tld_matrix_transposed(flat(C)), ring, factors, T, 0);
    free(T.memory);
    free(table);
    return done;
}

/* Row t holds the jets of X^t. */
static tld_elem *power_table(const tld_field *F, const tld_elem *points, size_t count, size_t r,
                             size_t length)
{
    size_t width = count * r;
    tld_elem *table = tld_allocate(length, width * sizeof *table);
    for (size_t i = 0; table && length > 0 && i < count; i++)
        table[i * r] = 1;
    for (size_t t = 1; table && t < length; t++)
        for (size_t i = 0, at = t * width; i < count; i++)
            for (size_t e = 0; e < r; e++, at++) {
                tld_elem product = tld_field_mul(F, table[at - width], points[i]);
                table[at] = e ? tld_field_add(F, product, table[at - width - 1]) : product;
            }
    return table;
}

/* Row r i + e is M / (X - point i)^(r - e). */
static tld_elem *cofactor_table(const tld_tree *leaf)
{
    const tld_field *F = leaf->ring->lanes.field;
    size_t n = leaf->degree, r = leaf->r;
    tld_elem *table = tld_allocate(n, n * sizeof *table);
    for (size_t t = n; table && t-- > 0;)
        for (size_t i = 0; i < leaf->count; i++)
            for (size_t e = r; e-- > 0;) {
                tld_elem *row = table + (i * r + e) * n;
                tld_elem above = e == r - 1 ? leaf->modulus[t + 1] : t + 1 < n ? row[n + t + 1] : 0;
                row[t] = t + 1 < n ? tld_field_add(F, above,
                                                   tld_field_mul(F, row[t + 1], leaf->points[i]))
                                   : above;
            }
    return table;
}

/* The fractions A / M of a compact A, less their polynomial parts, with `extra` more terms. */
static bool divide(tld_matrix *S, const tld_tree *tree, tld_matrix A, size_t extra)
{
    /* The polynomial part of X^(the lengths of A and S) / M is a series of the reversed M. */
    size_t length = A.length + extra + 1;
    tld_elem *quotient = tld_allocate(2 * length, sizeof *quotient);
    bool done = tld_matrix_init(S, A.lanes, A.rows, A.columns, tree->degree + extra) && quotient;
    if (done) {
        tld_elem *reversed = quotient + length;
        for (size_t i = 0; i < length && i <= tree->degree; i++)
            reversed[i] = tree->modulus[tree->degree - i];
        quotient[0] = 1;
        tld_series_divide(tree->ring, quotient, reversed, length);
        for (size_t i = 0; i < length; i++)
            reversed[i] = quotient[length - 1 - i];
        done = add_multiple(*S, tree->ring, (tld_terms){reversed, length}, A, A.length);
    }
    free(quotient);
    return done;
}

/* Adds the numerators to N, a row. Those of the children are two rows, and their moduli, crosswise,
 * are the factors of those. */
static bool add_numerators(tld_matrix N, const tld_tree *tree, tld_matrix jets)
{
    if (!tree->children)
        return add_combinations(N, tree->ring, jets, cofactor_table(tree));
    size_t length = tree->children[1].degree;
    tld_matrix parts = {0}, moduli = {0};
    bool done = tld_matrix_init(&parts, N.lanes, 2, N.columns, length) &&
                tld_matrix_init(&moduli, N.lanes, 1, 2, length + 1);
    for (size_t side = 0, first = 0; done && side < 2; first += tree->children[side++].degree) {
        const tld_tree *child = &tree->children[side];
        tld_lanes_write(N.lanes, tld_matrix_entry(&moduli, 0, !side), moduli.stride, child->modulus,
                        child->degree + 1);
        done = add_numerators(tld_matrix_slice(tld_matrix_rows(parts, side, 1), 0, child->degree),
                              child, tld_matrix_slice(jets, first, child->degree));
    }
    done = done && add_monic_product(N, tree->ring, moduli, parts, 0);
    free(parts.memory);
    free(moduli.memory);
    return done;
}

bool tld_tree_gather(tld_matrix *S, const tld_tree *tree, tld_matrix jets, size_t extra)
{
    tld_matrix N;
    *S = (tld_matrix){0};
    bool done = tld_matrix_init(&N, jets.lanes, jets.rows, jets.columns, tree->degree) &&
                add_numerators(flat(N), tree, jets) && divide(S, tree, N, extra);
    free(N.memory);
    return done;
}

bool tld_tree_descend(tld_matrix *child, const tld_tree *tree, int side, tld_matrix S)
{
    const tld_tree *other = &tree->children[!side];
    return tld_matrix_init(child, S.lanes, S.rows, S.columns, tree->children[side].degree) &&
           add_multiple(*child, tree->ring, modulus_of(other), S, other->degree);
}

bool tld_tree_scatter(tld_matrix jets, const tld_tree *tree, tld_matrix S)
{
    tld_matrix part;
    bool done = true;
    if (!tree->children) {
        done = tld_matrix_init(&part, S.lanes, S.rows, S.columns, tree->degree) &&
               add_multiple(part, tree->ring, modulus_of(tree), S, tree->degree) &&
               add_combinations(
                   jets, tree->ring, part,
                   power_table(S.lanes->field, tree->points, tree->count, tree->r, tree->degree));
        free(part.memory);
        return done;
    }
    for (size_t side = 0, first = 0; done && side < 2; first += tree->children[side++].degree) {
        const tld_tree *child = &tree->children[side];
        done = tld_tree_descend(&part, tree, (int)side, S) &&
               tld_tree_scatter(tld_matrix_slice(jets, first, child->degree), child, part);
        free(part.memory);
    }
    return done;
}

static bool evaluate_by_tree(tld_matrix values, tld_ring *ring, tld_matrix A,
                             const tld_elem *points)
{
    tld_tree tree;
    tld_matrix S = {0};
    bool done = tld_tree_init(&tree, ring, points, values.length, 1) && divide(&S, &tree, A, 0) &&
                tld_tree_scatter(values, &tree, S);
    free(S.memory);
    tld_tree_clear(&tree);
    return done;
}

/* A tree over more points than a polynomial has terms would gain nothing at its top. */
bool tld_evaluate(tld_matrix values, tld_ring *ring, tld_matrix A, const tld_elem *points)
{
    size_t sharers = FLINT_MIN(A.rows * A.columns, 8); /* of a table of powers */
    bool by_tree = FLINT_MIN(A.length, values.length) > ring->cutoffs->evaluation * sharers,
         done = true;
    size_t run = by_tree ? A.length : TLD_PANEL_BYTES;
    for (size_t first = 0; done && first < values.length; first += run) {
        tld_matrix part = tld_matrix_slice(values, first, run);
        done = by_tree ? evaluate_by_tree(part, ring, A, points + first)
                       : add_combinations(
                             part, ring, A,
                             power_table(A.lanes->field, points + first, part.length, 1, A.length));
    }
    return done;
}
