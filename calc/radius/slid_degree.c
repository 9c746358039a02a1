/* It is a linear program. Take a point x of P, and for each variable j that slides another point y
 * of P that shares the earlier variables with x. The sum of (x_j - y_j) / s_j is to be largest.
 *
 * All these points start at one vertex, and each of their coordinates moves by the difference of
 * two unknowns that are not negative. So the simplex method needs no first phase. */
#include "calc/radius/slid_degree.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"

#define TOLERANCE 1e-10

/* Row 0 is the objective, and column 0 the right side. */
typedef struct {
    size_t rows, columns;
    double *entries;
} tableau;

static double *row_of(const tableau *T, size_t i)
{
    return T->entries + i * T->columns;
}

static void set(double *row, int unknown, double value)
{
    row[2 * unknown + 1] = value;
    row[2 * unknown + 2] = -value;
}

/* The inequalities of a point whose variables from `first` on are the unknowns from `own` on. Each
 * unknown is in units of P's width. */
static void add_point(tableau *T, const tld_polytope *P, const int *order, int first, int own)
{
    for (slong i = 0; i < fmpz_mat_nrows(P->inequalities); i++) {
        const fmpz *given = fmpz_mat_entry(P->inequalities, i, 0);
        double *row = row_of(T, T->rows++), norm = 0;
        row[0] = fmpz_get_d(given);
        for (int j = 0; j < P->m; j++) {
            double a = fmpz_get_d(given + 1 + order[j]), scaled = a * (double)P->max[order[j]];
            row[0] -= a * (double)P->vertices.coords[order[j]];
            set(row, j < first ? j : own + j - first, scaled);
            norm += fabs(scaled);
        }
        row[0] = fmax(row[0], 0);
        for (size_t k = 0; k < T->columns; k++)
            row[k] /= fmax(norm, 1);
    }
}

static void pivot(const tableau *T, size_t at, size_t column)
{
    double *own = row_of(T, at), inverse = 1 / own[column];
    own[column] = 1;
    for (size_t k = 0; k < T->columns; k++)
        own[k] *= inverse;
    for (size_t i = 0; i < T->rows; i++) {
        double *row = row_of(T, i), factor = i == at ? 0 : row[column];
        row[column] -= factor;
        for (size_t k = 0; factor != 0 && k < T->columns; k++)
            row[k] -= factor * own[k];
    }
}

/* Each row is loosened by its own tiny amount, so that no pivot stands still. */
static double maximise(const tableau *T, int64_t *work)
{
    for (size_t i = 1; i < T->rows; i++)
        row_of(T, i)[0] += 1e-8 * (1 + sqrt((double)i / (double)T->rows));
    while (tld_spend(work, (double)(T->rows * T->columns))) {
        size_t column = 1, at = 0;
        for (size_t k = 2; k < T->columns; k++)
            column = T->entries[k] < T->entries[column] ? k : column;
        double least = INFINITY;
        for (size_t i = 1; i < T->rows && T->entries[column] < -TOLERANCE; i++) {
            const double *row = row_of(T, i);
            if (row[column] > TOLERANCE && row[0] / row[column] < least) {
                least = row[0] / row[column];
                at = i;
            }
        }
        if (at == 0)
            return T->entries[0];
        pivot(T, at, column);
    }
    return INFINITY;
}

double tld_slid_degree(const tld_view *view, const int *order, const int64_t *sides, int64_t *work)
{
    const tld_polytope *P = view->P;
    int m = P->m;
    size_t rows = 1 + (m + 1) * fmpz_mat_nrows(P->inequalities), columns = 1 + m * (m + 3);
    if (!tld_spend(work, 10 * (double)(rows * columns)))
        return INFINITY;
    tableau T = {1, columns, tld_allocate(rows * columns, sizeof *T.entries)};
    if (!T.entries)
        return INFINITY;
    double unit = 0, start = 0;
    for (int j = 0; j < m; j++)
        unit += (double)P->max[j] / (double)sides[j];
    add_point(&T, P, order, m, 0);
    for (int j = 0, own = m; j < m; own += m - j++) {
        double side = (double)sides[order[j]], gain = (double)P->max[order[j]] / side / unit;
        set(T.entries, j, -gain);
        if (tld_domain_has_zero(&view->domain, order[j])) {
            start += (double)P->vertices.coords[order[j]] / side;
        } else {
            set(T.entries, own, gain);
            add_point(&T, P, order, j, own);
        }
    }
    double degree = start + unit * maximise(&T, work);
    free(T.entries);
    return degree;
}
