/* The hyperplanes in halves, for a module of small rank.
 *
 * On a hyperplane, fix a point and the orders of derivative in all variables but X_1. The residuals
 * of a row under the derivatives in X_1 are then a jet, and a multiple of the row has that multiple
 * of the jet. So the residuals are a matrix of fractions, as in tree.h, and the transform of the
 * left half acts on them by one product. A jet that is shorter than r has zeros in front.
 *
 * The leaves get their residuals back up to units, which changes no step. */
#include <stdlib.h>
#include <string.h>

#include "decode/field/polynomial/tree.h"
#include "decode/interpolate/strategy.h"
#include "decode/interpolate/transform.h"

typedef struct {
    tld_basis *B;
    gsl_rng *rng;
    size_t rank, kinds; /* the latter counts the derivatives without X_1 */
    tld_matrix jets;    /* the first basis's */
} halving;

static void copy_digit(uint8_t *target, const uint8_t *source, size_t size)
{
    if (size == 1)
        *target = *source;
    else
        memcpy(target, source, sizeof(uint32_t));
}

/* Copies one residual of every row to a coefficient in a column of jets, or back. */
static void exchange_column(const tld_residuals *R, size_t residual, tld_matrix jets, size_t column,
                            bool back)
{
    size_t size = R->lanes->digit_bytes;
    for (size_t plane = 0; plane < R->lanes->planes; plane++)
        for (size_t i = 0; i < jets.rows; i++) {
            uint8_t *own = tld_row(&R->rows, i) + plane * R->rows.stride + residual * size;
            uint8_t *term = tld_matrix_entry(&jets, i, column) + plane * jets.stride;
            copy_digit(back ? own : term, back ? term : own, size);
        }
}

static void exchange(const halving *H, const tld_tree *node, tld_matrix jets, bool back)
{
    const tld_residuals *R = &H->B->R;
    const size_t *starts = R->starts + (node->points - R->abscissae);
    int variables = tld_local_variables(R->system);
    for (size_t d = 0, first = 0; d < R->derivative_count; d++) {
        const int *order = R->derivatives[d].order;
        size_t total = 0;
        first = order[0] == R->derivatives[first].order[0] ? first : d;
        for (int j = 0; j <= variables; j++)
            total += order[j];
        for (size_t h = 0; h < node->count && !tld_cancelled(); h++)
            for (size_t point = starts[h]; point < starts[h + 1]; point++) {
                const int *orders = R->system->multiplicities;
                size_t term = total + (orders ? node->r - orders[R->points[point]] : 0);
                if (term < (size_t)node->r)
                    exchange_column(R, tld_residual_column(R, point, d),
                                    tld_matrix_slice(jets, h * node->r + term, 1),
                                    (point - starts[h]) * H->kinds + d - first, back);
            }
    }
}

/* The square matrix of the steps that are kept, with zero rows for those that are no longer
 * live. */
static bool square_transform(tld_matrix *P, const halving *H)
{
    const tld_basis *B = H->B;
    size_t size = B->lanes->digit_bytes;
    tld_transform T;
    bool done =
        tld_transform_init(&T, B, 0, 1) && tld_matrix_init(P, B->lanes, H->rank, H->rank, T.length);
    for (size_t i = 0; done && i < B->live_count; i++) {
        size_t row = B->live[i].row;
        if (!T.has_column[row])
            tld_lanes_set(B->lanes, tld_matrix_entry(P, row, row), P->stride, 0, 1);
        for (size_t plane = 0; plane < B->lanes->planes; plane++)
            for (size_t j = 0; j < T.width; j++) {
                uint8_t *target = tld_matrix_entry(P, row, T.columns[j].row) + plane * P->stride;
                const uint8_t *source = tld_row(&T.rows, row) + plane * T.rows.stride + j * size;
                for (size_t t = 0, end = FLINT_MIN(T.lengths[row], T.columns[j].length); t < end;
                     t++)
                    copy_digit(target + t * size, source + T.starts[t] * size, size);
            }
    }
    tld_transform_clear(&T);
    return done;
}

/* P = left * right. The two are released. */
static bool compose(tld_matrix *P, bool ready, tld_ring *ring, tld_matrix left, tld_matrix right)
{
    size_t length = left.length && right.length ? left.length + right.length - 1 : 0;
    ready = ready && tld_matrix_init(P, &ring->lanes, left.rows, right.columns, length) &&
            tld_ring_add_product(*P, ring, left, right, 0);
    free(left.memory);
    free(right.memory);
    return ready;
}

static bool restore_residuals(const halving *H, const tld_tree *node, const tld_matrix *S)
{
    tld_matrix jets;
    bool done = tld_matrix_init(&jets, S->lanes, S->rows, S->columns, S->length) &&
                tld_tree_scatter(jets, node, *S);
    if (done)
        exchange(H, node, jets, true);
    free(jets.memory);
    return done;
}

static bool meet_leaf(tld_matrix *P, const halving *H, const tld_tree *node, const tld_matrix *S,
                      bool last)
{
    tld_basis *B = H->B;
    size_t first = node->points - B->R.abscissae;
    tld_matrix v = {0}, square = {0};
    bool done = !S || restore_residuals(H, node, S);
    done = done && tld_basis_meet(B, first, first + node->count) &&
           square_transform(last ? &square : P, H);
    tld_basis_forget_steps(B);
    if (!last)
        return done;
    done = done && tld_basis_choose(&v, B, B->live_count ? B->live[0].slack : 0, H->rng);
    if (done)
        tld_matrix_trim(&v);
    return compose(P, done, &B->ring, v, square);
}

/* The fractions of the right half, once the left half has given P. */
static bool pass_right(tld_matrix *right, const halving *H, const tld_tree *node,
                       const tld_matrix *S, tld_matrix P)
{
    size_t before = node->children[0].degree, after = node->children[1].degree;
    tld_matrix gathered = {0};
    bool done =
        tld_matrix_init(right, P.lanes, H->rank, H->jets.columns, after) &&
        (S || tld_tree_gather(&gathered, &node->children[1],
                              tld_matrix_slice(H->jets, before, after), P.length)) &&
        tld_ring_add_product(*right, node->ring, P, S ? *S : gathered, S ? before : P.length);
    free(gathered.memory);
    return done;
}

/* Meets the conditions of a node, and gives the transform. If they are the last, it gives only the
 * combination of its rows that is the solution. S has their fractions, or is NULL if they are the
 * first. */
static bool meet_node(tld_matrix *P, const halving *H, const tld_tree *node, const tld_matrix *S,
                      bool last)
{
    tld_basis *B = H->B;
    size_t conditions = node->count * B->R.widest * B->R.derivative_count;
    if (B->live_count == 0)
        return tld_matrix_init(P, B->lanes, last ? 1 : H->rank, H->rank, 0);
    if (!node->children || conditions <= B->ring.cutoffs->half)
        return meet_leaf(P, H, node, S, last);
    tld_matrix left = {0}, right = {0}, first = {0}, second = {0};
    bool done = (!S || tld_tree_descend(&left, node, 0, *S)) &&
                meet_node(&first, H, &node->children[0], S ? &left : NULL, false);
    free(left.memory);
    if (done)
        tld_matrix_trim(&first);
    done = done && pass_right(&right, H, node, S, first) &&
           meet_node(&second, H, &node->children[1], &right, last);
    free(right.memory);
    if (done)
        tld_matrix_trim(&second);
    return compose(P, done, &B->ring, second, first);
}

bool tld_solve_in_halves(tld_matrix *v, tld_basis *B, gsl_rng *rng)
{
    const tld_residuals *R = &B->R;
    const tld_system *system = R->system;
    halving H = {.B = B,
                 .rng = rng,
                 .rank = system->support->count,
                 .kinds = (size_t)tld_derivative_kinds(system)};
    tld_tree tree;
    B->progress_power = 1;
    bool done = tld_tree_init(&tree, &B->ring, R->abscissae, R->hyperplanes, system->r) &&
                tld_matrix_init(&H.jets, B->lanes, H.rank, R->widest * H.kinds, tree.degree);
    if (done)
        exchange(&H, &tree, H.jets, false);
    done = done && meet_node(v, &H, &tree, NULL, true);
    free(H.jets.memory);
    tld_tree_clear(&tree);
    return done;
}
