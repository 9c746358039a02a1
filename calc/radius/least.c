#include "calc/radius/least.h"

#include <flint/fmpz_vec.h>

/* The property fails at `below` and holds at `above`, or they are out of range. Probes move from
 * the hint in doubling strides while those stay between the two, and bisect from then on. */
tld_status tld_least(fmpz_t x, const tld_search *search, tld_error *err)
{
    fmpz *below = _fmpz_vec_init(4), *above = below + 1, *probe = below + 2, *stride = below + 3;
    bool bounded = search->high != NULL, striding = search->hint || !bounded;
    fmpz_set_si(below, search->low - 1);
    fmpz_set_si(probe, search->low);
    fmpz_one(stride);
    if (bounded)
        fmpz_add_ui(above, search->high, 1);
    if (search->hint && fmpz_cmp(search->hint, probe) > 0)
        fmpz_set(probe,
                 bounded && fmpz_cmp(search->hint, above) >= 0 ? search->high : search->hint);

    tld_status status = TLD_OK;
    for (bool holds = false;; fmpz_mul_2exp(stride, stride, 1)) {
        striding &= fmpz_cmp(probe, below) > 0 && (!bounded || fmpz_cmp(probe, above) < 0);
        if (!striding) {
            fmpz_add(probe, below, above);
            fmpz_fdiv_q_2exp(probe, probe, 1);
        }
        if (fmpz_cmp(probe, below) <= 0)
            break;
        status = search->property(&holds, search->context, probe, err);
        if (status != TLD_OK)
            break;
        fmpz_set(holds ? above : below, probe);
        (holds ? fmpz_sub : fmpz_add)(probe, probe, stride);
        bounded |= holds;
    }
    fmpz_set(x, above);
    _fmpz_vec_clear(below, 4);
    return status;
}

typedef struct {
    fmpz_t x, value;
} sample;

/* Where the line through two samples meets 0, rounded away from the newer. False if it is level. */
static bool secant(fmpz_t x, const sample *newer, const sample *older)
{
    fmpz_t rise;
    fmpz_init(rise);
    fmpz_sub(rise, newer->value, older->value);
    bool meets = !fmpz_is_zero(rise);
    if (meets) {
        fmpz_sub(x, older->x, newer->x);
        fmpz_mul(x, x, newer->value);
        fmpz_fdiv_q(x, x, rise);
        fmpz_add(x, x, newer->x);
        fmpz_add_ui(x, x, fmpz_sgn(newer->value) <= 0);
    }
    fmpz_clear(rise);
    return meets;
}

/* Secants are followed while each second one moves less than half as far; the rest is bisection. A
 * search that starts near its end stays near it, by strides that grow. */
tld_status tld_descend(const fmpz_t high, tld_gauge gauge, const void *context, tld_error *err)
{
    fmpz *below = _fmpz_vec_init(6), *above = below + 1, *probe = below + 2, *moves = below + 3;
    sample newer = {0}, older = {0};
    fmpz_add_ui(above, high, 1);
    fmpz_set(probe, high);
    tld_status status = TLD_OK;
    for (int i = 0; status == TLD_OK && fmpz_cmp(probe, below) > 0; i++) {
        fmpz_swap(older.x, newer.x);
        fmpz_swap(older.value, newer.value);
        fmpz_set(newer.x, probe);
        status = gauge(newer.value, context, probe, err);
        fmpz_set(fmpz_sgn(newer.value) > 0 ? above : below, probe);

        bool follows = i > 0 && secant(probe, &newer, &older) && fmpz_cmp(probe, below) > 0 &&
                       fmpz_cmp(probe, above) < 0;
        fmpz_sub(moves + 2, probe, newer.x);
        fmpz_mul_2exp(moves + 2, moves + 2, 1);
        follows &= i < 3 || fmpz_cmpabs(moves + 2, moves + i % 2) < 0;
        if (!follows) {
            fmpz_sub(probe, above, below);
            fmpz_cdiv_q_2exp(probe, probe, fmpz_is_zero(below) ? FLINT_MAX(1, 7 - 2 * i) : 1);
            fmpz_sub(probe, above, probe);
        }
        fmpz_sub(moves + i % 2, probe, newer.x);
    }
    fmpz_clear(newer.x);
    fmpz_clear(newer.value);
    fmpz_clear(older.x);
    fmpz_clear(older.value);
    _fmpz_vec_clear(below, 6);
    return status;
}
