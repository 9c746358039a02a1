/* A search for narrow images of a set of exponents modulo N = q - 1. Like the search for unimodular
 * images it is a heuristic, and any image is sound.
 *
 * A row of the matrix is a form, whose width is that of the shortest arc of Z/N that holds its
 * values. Narrow forms come from trying all, or from a reduced basis of the lattice of the forms'
 * values. They replace the rows one by one, and then the best matrices' neighbours are explored. */
#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_lll.h>
#include <flint/ulong_extras.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/sort.h"
#include "calc/polytope/best_first.h"
#include "calc/radius/exponents.h"

/* The values that each of the two stages may compute. */
#define MAX_VALUES 400000
#define LATTICE_POINTS 12
#define MAX_FORMS 4096
#define NEIGHBOUR_FORMS 12
#define ROUNDS 6
#define MAX_CANDIDATES 512

typedef struct {
    int64_t entries[TLD_MAX_DIM], width;
} form;

typedef struct {
    const tld_points *set;
    int64_t N, *values; /* scratch: one for each exponent */
    form forms[MAX_FORMS];
    size_t form_count;
    tld_candidate found[MAX_CANDIDATES];
    tld_best_first images;
    int64_t left; /* values */
} search;

static int64_t value_at(const int64_t *entries, const int64_t *exponent, int m, int64_t N)
{
    tld_wide sum = 0;
    for (int j = 0; j < m; j++)
        sum += (tld_wide)entries[j] * exponent[j];
    return tld_exponent_reduce(sum, N + 1, false);
}

static int by_value(const void *left, const void *right)
{
    const int64_t *a = left, *b = right;
    return (*a > *b) - (*a < *b);
}

/* An arc starts after a gap, and the narrowest after the largest. */
static size_t find_arcs(tld_arc *arcs, size_t most, int64_t *values, const int64_t *entries,
                        const tld_points *set, int64_t N)
{
    size_t count = 0;
    for (size_t i = 0; i < set->count; i++)
        values[i] = value_at(entries, set->coords + i * set->m, set->m, N);
    tld_sort(values, set->count, sizeof *values, tld_compare_64);
    for (size_t i = 0; i < set->count; i++) {
        int64_t gap = values[i] - (i ? values[i - 1] : values[set->count - 1] - N);
        if (gap == 0 || (count == most && N - gap >= arcs[most - 1].width))
            continue;
        size_t at = count < most ? count++ : most - 1;
        for (; at > 0 && arcs[at - 1].width > N - gap; at--)
            arcs[at] = arcs[at - 1];
        arcs[at] = (tld_arc){values[i], N - gap};
    }
    return count;
}

static tld_arc narrowest_arc(const search *s, const int64_t *entries)
{
    tld_arc arc = {0};
    find_arcs(&arc, 1, s->values, entries, s->set, s->N);
    return arc;
}

size_t tld_coordinate_arcs(tld_arc *arcs, size_t most, const tld_points *exponents, int j,
                           int64_t modulus)
{
    int64_t entries[TLD_MAX_DIM] = {0}, *values = tld_allocate(exponents->count, sizeof *values);
    entries[j] = 1;
    size_t count = values ? find_arcs(arcs, most, values, entries, exponents, modulus) : 0;
    free(values);
    return count;
}

static int64_t centred(int64_t x, int64_t N)
{
    x = tld_exponent_reduce(x, N + 1, false);
    return 2 * x > N ? x - N : x;
}

/* Only a form that takes every value can be a row. */
static void add_form(search *s, const int64_t *entries)
{
    form f = {0};
    ulong divisor = s->N;
    for (int j = 0; j < s->set->m; j++) {
        f.entries[j] = centred(entries[j], s->N);
        divisor = n_gcd(divisor, llabs(f.entries[j]));
    }
    if (divisor != 1 || s->form_count == MAX_FORMS)
        return;
    f.width = narrowest_arc(s, f.entries).width;
    s->forms[s->form_count++] = f;
}

/* Each row holds a form's differences between some exponents, weighted, and then its entries. */
static void add_lattice_forms(search *s)
{
    int m = s->set->m;
    slong points = (slong)FLINT_MIN(s->set->count - 1, LATTICE_POINTS), size = points + m;
    fmpz_mat_t basis;
    fmpz_lll_t context;
    fmpz_mat_init(basis, size, size);
    for (slong i = 0; i < points; i++) {
        const int64_t *exponent = s->set->coords + (i + 1) * (s->set->count - 1) / points * m;
        fmpz_set_si(fmpz_mat_entry(basis, m + i, i), s->N * s->N);
        for (int j = 0; j < m; j++)
            fmpz_set_si(fmpz_mat_entry(basis, j, i),
                        s->N * centred(exponent[j] - s->set->coords[j], s->N));
    }
    for (int j = 0; j < m; j++)
        fmpz_one(fmpz_mat_entry(basis, j, points + j));
    fmpz_lll_context_init_default(context);
    fmpz_lll(basis, NULL, context);
    for (slong a = 0; a < size; a++)
        for (slong b = 0; b < size; b++) { /* a row itself, a sum, or a difference */
            int64_t entries[TLD_MAX_DIM] = {0};
            for (int j = 0; j < m; j++)
                entries[j] = (int64_t)fmpz_fdiv_ui(fmpz_mat_entry(basis, a, points + j), s->N) +
                             ((a < b) - (a > b)) *
                                 (int64_t)fmpz_fdiv_ui(fmpz_mat_entry(basis, b, points + j), s->N);
            if (s->form_count * s->set->count < MAX_VALUES)
                add_form(s, entries);
        }
    fmpz_mat_clear(basis);
}

static int by_width(const void *left, const void *right)
{
    const form *a = left, *b = right;
    int order = by_value(&a->width, &b->width);
    for (int j = 0; j < TLD_MAX_DIM && order == 0; j++)
        order = by_value(&b->entries[j], &a->entries[j]);
    return order;
}

static void find_forms(search *s)
{
    int64_t all = 1, kept = 0;
    for (int j = 0; j < s->set->m; j++)
        all = FLINT_MIN(all * s->N, MAX_FORMS + 1);
    if (all > MAX_FORMS || all * s->set->count > MAX_VALUES)
        add_lattice_forms(s);
    else
        for (int64_t number = 0; number < all; number++) {
            int64_t entries[TLD_MAX_DIM] = {0};
            for (int64_t j = 0, rest = number; rest > 0; rest /= s->N)
                entries[j++] = rest % s->N;
            add_form(s, entries);
        }
    qsort(s->forms, s->form_count, sizeof *s->forms, by_width);
    for (size_t i = 0; i < s->form_count; i++)
        if (i == 0 || by_width(&s->forms[kept - 1], &s->forms[i]) != 0)
            s->forms[kept++] = s->forms[i];
    s->form_count = kept;
}

/* Replaces row i, if the matrix stays invertible. */
static bool replace_row(tld_image *image, int i, const int64_t *entries, int64_t N)
{
    tld_image next = *image;
    fmpz_mat_t matrix;
    fmpz_t determinant;
    fmpz_mat_init(matrix, image->m, image->m);
    fmpz_init(determinant);
    for (int j = 0; j < image->m; j++)
        next.matrix[i][j] = centred(entries[j], N);
    for (int cell = 0; cell < image->m * image->m; cell++)
        fmpz_set_si(fmpz_mat_entry(matrix, cell / image->m, cell % image->m),
                    next.matrix[cell / image->m][cell % image->m]);
    fmpz_mat_det(determinant, matrix);
    bool invertible = n_gcd(N, fmpz_fdiv_ui(determinant, N)) == 1;
    fmpz_clear(determinant);
    fmpz_mat_clear(matrix);
    if (invertible)
        *image = next;
    return invertible;
}

/* Each form, from the narrowest, takes the place of the widest row that it can. */
static void narrow_rows(tld_image *image, search *s)
{
    int m = image->m;
    int64_t widths[TLD_MAX_DIM];
    for (int i = 0; i < m; i++)
        widths[i] = narrowest_arc(s, image->matrix[i]).width;
    for (const form *f = s->forms; f < s->forms + s->form_count; f++) {
        int widest = -1;
        for (int i = 0; i < m; i++) {
            tld_image trial = *image;
            if (widths[i] > (widest < 0 ? f->width : widths[widest]) &&
                replace_row(&trial, i, f->entries, s->N))
                widest = i;
        }
        if (widest >= 0 && replace_row(image, widest, f->entries, s->N))
            widths[widest] = f->width;
    }
}

static void consider(search *s, tld_image image)
{
    s->left -= (int64_t)(2 * s->set->count + 20) * image.m;
    for (int j = 0; j < image.m; j++)
        image.shift[j] = -narrowest_arc(s, image.matrix[j]).start;
    tld_best_first_offer(&s->images, &image);
}

static void consider_row(search *s, tld_image image, int i, const int64_t *entries)
{
    if (s->left > 0 && replace_row(&image, i, entries, s->N))
        consider(s, image);
}

static void expand(tld_best_first *images, const tld_image *from)
{
    search *s = images->context;
    const tld_image image = *from;
    int m = image.m;
    for (int i = 0; i < m; i++) {
        for (int move = 0; move < 2 * m; move++) { /* row i less twice itself is its negative */
            int64_t entries[TLD_MAX_DIM], factor = move % 2 ? 1 : move / 2 == i ? -2 : -1;
            for (int j = 0; j < m; j++)
                entries[j] = image.matrix[i][j] + factor * image.matrix[move / 2][j];
            consider_row(s, image, i, entries);
        }
        for (size_t f = 0; f < FLINT_MIN(s->form_count, NEIGHBOUR_FORMS); f++)
            consider_row(s, image, i, s->forms[f].entries);
    }
}

static void run(search *s)
{
    tld_image start;
    tld_image_identity(&start, s->set->m);
    consider(s, start);
    find_forms(s);
    narrow_rows(&start, s);
    consider(s, start);
    tld_best_first_run(&s->images, 0, ROUNDS);
}

tld_status tld_wrapped_images(tld_image *images, size_t *count, const tld_points *exponents,
                              const int *order, int64_t modulus, int64_t to_beat, tld_error *err)
{
    int m = exponents->m;
    tld_points set;
    TLD_TRY(tld_points_init(&set, m, exponents->count, err));
    for (size_t i = 0; i < set.count * m; i++)
        set.coords[i] = exponents->coords[i - i % m + order[i % m]];
    search *s = malloc(sizeof *s);
    int64_t *values = tld_allocate(set.count, sizeof *values);
    tld_status status = s && values ? tld_points_sort(&set, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK) {
        s->set = &set;
        s->N = modulus;
        s->values = values;
        s->form_count = 0;
        s->images = (tld_best_first){&set, modulus, s->found, 0, MAX_CANDIDATES, expand, s};
        s->left = MAX_VALUES;
        run(s);
    }
    for (*count = 0; status == TLD_OK && *count < FLINT_MIN(s->images.count, TLD_MAX_WRAPPED);
         ++*count) {
        tld_best_first_select(&s->images, *count);
        if (s->found[*count].score >= to_beat)
            break;
        images[*count] = s->found[*count].image;
        for (int cell = 0; cell < m * m; cell++)
            images[*count].matrix[cell / m][order[cell % m]] =
                s->found[*count].image.matrix[cell / m][cell % m];
    }
    free(values);
    free(s);
    tld_points_clear(&set);
    return status;
}
