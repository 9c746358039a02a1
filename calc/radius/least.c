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
