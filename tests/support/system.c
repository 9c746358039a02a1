#include "tests/support/system.h"

#include <stdlib.h>
#include <string.h>

#include "calc/methods/planner.h"

void test_system_init(test_system *system, const tld_code *code, const tld_plan *plan)
{
    tld_plan shorter;
    bool on_chart = tld_plan_on_chart(&shorter, plan, code->setting);
    *system = (test_system){
        .whole = code, .frame.code = on_chart ? code->chart->code : code, .r = plan->r};
    assert_ok(tld_frame_init(&system->frame, on_chart ? &shorter : plan, &test_error));
    assert_ok(tld_index_set_points(&system->monomials, &system->frame.support, true, &test_error));
}

void test_system_clear(test_system *system)
{
    tld_frame_clear(&system->frame);
    tld_points_clear(&system->monomials);
}

tld_elem test_derivative(const tld_field *F, const int64_t *exponent, const int *orders,
                         const tld_elem *point, int count)
{
    tld_elem value = 1;
    for (int j = 0; j < count && value; j++) {
        uint64_t choices = exponent[j] >= orders[j];
        for (int i = 0; choices && i < orders[j]; i++)
            choices = choices * (exponent[j] - i) / (i + 1);
        value = tld_field_mul(F, value, (tld_elem)(choices % tld_field_characteristic(F)));
        value = value ? tld_field_mul(F, value, tld_field_pow(F, point[j], exponent[j] - orders[j]))
                      : 0;
    }
    return value;
}

bool test_next_orders(int *orders, int count, int r)
{
    for (int j = 0; j < count; j++) {
        int sum = 1;
        for (int i = j; i < count; i++)
            sum += orders[i];
        if (sum < r) {
            orders[j]++;
            return true;
        }
        orders[j] = 0;
    }
    return false;
}

/* Row j of the square starts with 1 in column j, or is 0. Says whether the new row joined them. */
static bool join(tld_elem *square, tld_elem *row, size_t size, const tld_field *F)
{
    for (size_t j = 0; j < size; j++) {
        tld_elem *own = square + j * size, lead = row[j];
        if (lead == 0)
            continue;
        if (own[j] == 0) {
            tld_field_axpy(F, own + j, tld_field_inv(F, lead), row + j, size - j);
            return true;
        }
        tld_field_axpy(F, row + j, tld_field_sub(F, 0, lead), own + j, size - j);
    }
    return false;
}

/* The powers of f, each as coefficients on a box of exponents with this side. */
static tld_elem *powers_of(const test_system *s, const tld_elem *message, int64_t top, size_t side,
                           size_t cells)
{
    const tld_field *F = s->whole->field;
    const tld_chart *chart = s->frame.code == s->whole ? NULL : s->whole->chart;
    const tld_points *own = &s->frame.monomials;
    tld_elem *powers = calloc((top + 1) * cells, sizeof *powers);
    assert_non_null(powers);
    powers[0] = 1;
    for (size_t i = 0; i < own->count; i++) {
        size_t a = chart ? chart->sources[i] : i, shift = 0;
        tld_elem c =
            chart ? tld_field_mul(F, message[i], tld_field_inv(F, chart->factors[i])) : message[i];
        for (int j = 0; j < own->m; j++)
            shift = shift * side + own->coords[a * own->m + j];
        if (top > 0)
            powers[cells + shift] = c;
    }
    for (tld_elem *next = powers + 2 * cells; next <= powers + top * cells; next += cells)
        for (size_t shift = 0; shift < cells; shift++)
            if (powers[cells + shift])
                tld_field_axpy(F, next + shift, powers[cells + shift], next - cells, cells - shift);
    return powers;
}

/* Whether a coefficient of Q(X, f) is independent of the equations. */
static bool lacks_root(tld_elem *square, tld_elem *row, const test_system *s,
                       const tld_elem *message)
{
    const tld_points *I = &s->monomials, *own = &s->frame.monomials;
    int m = own->m;
    int64_t top = I->coords[I->count * I->m - 1], widest = 0, degree = 0;
    bool is_zero = true, lacks = false;
    for (size_t i = 0; i < own->count; i++)
        is_zero &= message[i] == 0;
    for (size_t u = 0; is_zero && u < I->count && I->coords[u * I->m + m] == 0 && !lacks; u++) {
        memset(row, 0, I->count * sizeof *row);
        row[u] = 1;
        lacks = join(square, row, I->count, s->whole->field);
    }
    if (is_zero)
        return lacks;
    for (size_t i = 0; i < own->count * m; i++)
        degree = FLINT_MAX(degree, own->coords[i]);
    for (size_t i = 0; i < I->count * I->m; i++)
        widest = FLINT_MAX(widest, I->coords[i] + I->coords[i - i % I->m + m] * degree);
    size_t side = widest + 1, cells = n_pow(side, m);
    tld_elem *powers = powers_of(s, message, top, side, cells);
    for (size_t cell = 0; cell < cells && !lacks; cell++) {
        for (size_t u = 0; u < I->count; u++) {
            const int64_t *exponent = I->coords + u * I->m;
            size_t shift = 0;
            for (int j = 0; j < m; j++)
                shift = shift * side + exponent[j];
            row[u] = shift <= cell ? powers[exponent[m] * cells + cell - shift] : 0;
        }
        lacks = join(square, row, I->count, s->whole->field);
    }
    free(powers);
    return lacks;
}

bool test_system_fails(const test_system *system, const tld_elem *word, const tld_elem *message)
{
    const tld_code *code = system->frame.code;
    const tld_field *F = code->field;
    size_t size = system->monomials.count, rank = 0;
    int m = code->m;
    tld_elem *square = calloc(size + 1, size * sizeof *square), *row = square + size * size;
    assert_non_null(square);
    for (size_t i = 0; i < code->n; i++) {
        tld_elem point[TLD_MAX_DIM + 1];
        int orders[TLD_MAX_DIM + 1] = {0};
        memcpy(point, system->frame.points + i * m, m * sizeof *point);
        point[m] =
            tld_field_mul(F, word[code == system->whole ? i : system->whole->chart->positions[i]],
                          system->frame.scales[i]);
        do {
            for (size_t u = 0; u < size; u++)
                row[u] = test_derivative(F, system->monomials.coords + u * (m + 1), orders, point,
                                         m + 1);
            rank += join(square, row, size, F);
        } while (test_next_orders(orders, m + 1, system->r));
    }
    bool fails = rank == size || lacks_root(square, row, system, message);
    free(square);
    return fails;
}
