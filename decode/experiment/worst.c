/* If a word agrees with f just where a polynomial E_0 of the bottom layer vanishes to order r, then
 * Q(X, f) can be that polynomial, and f is then no root. The decoder also fails if its system
 * has no solution, and random errors leave it the fewest. So they stand in where there are too few
 * errors for that polynomial, and where there are too many for the layer count. */
#include "decode/experiment/worst.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"
#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/experiment/hunt.h"

/* With the errors g / X^a, for a monomial of I_1, the solution X^a (Y - f) - g misses f at r = 1.
 * Other values may leave none that does, if they fill whole lines. */
static tld_status choose_values(tld_aim *aim, const tld_hunt *h, const tld_index_set *set,
                                tld_error *err)
{
    const tld_fibre *above = set->fibres, *end = set->fibres + set->count;
    while (above < end && above->power == 0)
        above++;
    if (h->r > 1 || above == end || aim->weight > h->terrain.n || h->best.product.free > 0)
        return TLD_OK;
    if (!(aim->values = tld_allocate(h->terrain.n, sizeof *aim->values)))
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(tld_placed_values(aim->values, &h->best, &h->terrain, err));
    tld_hunt_errors(aim->values, h, above->exponent);
    return TLD_OK;
}

static tld_status find_product(tld_aim *aim, tld_hunt *h, const tld_index_set *set, tld_error *err)
{
    const int64_t none[TLD_MAX_DIM] = {0};
    size_t n = aim->code->n;
    fmpz t = 0; /* it is at most n + 1, and so small */
    tld_least_t_of_set(&t, h->view, tld_planner_of(h->plan->method)->on_curve ? 1 : set->m, h->r,
                       set);
    aim->most = t == 1 ? n : n - FLINT_MIN(n, (size_t)t);
    h->enough = fmpz_get_si(h->plan->radius) + 1;
    h->takes_free = h->any_direction = true;
    TLD_TRY(tld_hunt_in(h, set, none, err));
    aim->weight = h->weight;
    memcpy(aim->struck, h->struck, n * sizeof *h->struck);
    return choose_values(aim, h, set, err);
}

/* Strikes the first positions of the first rows. */
static void strike_block(tld_aim *aim, const uint64_t *keys, size_t n, tld_blinding block)
{
    int64_t row = 0, place = 0;
    aim->weight = 0;
    for (size_t at = 0; at < n; at++, place++) {
        if (at > 0 && keys[at] >> 32 != keys[at - 1] >> 32) {
            row++;
            place = 0;
        }
        bool struck = row < block.rows && place < block.each;
        aim->struck[keys[at] & UINT32_MAX] = struck;
        aim->weight += struck;
    }
}

/* Fewer errors do the most harm if they lead towards another codeword. */
static tld_status blind_a_stage(tld_aim *aim, const tld_hunt *h, tld_error *err)
{
    const int64_t first_axis[TLD_MAX_DIM] = {1};
    tld_blinding block;
    TLD_TRY(tld_planner_of(h->plan->method)->blinding(&block, h->plan, h->view, err));
    if (tld_sort_by_level(&h->terrain, first_axis))
        strike_block(aim, h->terrain.keys, h->terrain.n, block);
    aim->otherwise = TLD_CHANNEL_TWO_CODEWORDS;
    return TLD_OK;
}

static tld_status take_aim(tld_aim *aim, const tld_plan *plan, tld_error *err)
{
    const tld_code *code = aim->code;
    const tld_planner *planner = tld_planner_of(plan->method);
    bool has_stages = planner->blinding;
    if (!(has_stages || planner->traits.of_paper || planner->on_curve) || code->m == 1)
        return TLD_OK;
    tld_hunt h;
    tld_index_set set = {0};
    tld_status status = tld_hunt_init(&h, code, plan, plan->r, err);
    if (status == TLD_OK && !has_stages)
        status = tld_plan_index_set(&set, plan, code->setting, err);
    if (status == TLD_OK)
        status = has_stages ? blind_a_stage(aim, &h, err) : find_product(aim, &h, &set, err);
    tld_index_set_clear(&set);
    tld_hunt_clear(&h);
    return tld_unless_cancelled(status, err);
}

static tld_aim *aimless(const tld_code *code)
{
    tld_aim *made = tld_allocate(1, sizeof *made + code->n * sizeof(bool));
    if (!made)
        return NULL;
    made->code = code;
    made->weight = code->n + 1;
    made->most = code->n;
    made->otherwise = TLD_CHANNEL_RANDOM;
    return made;
}

static tld_status aim_at_chart(tld_aim *aim, const tld_plan *plan, tld_error *err)
{
    const tld_chart *chart = aim->code->chart;
    tld_aim *own = aimless(chart->code);
    tld_status status = own ? take_aim(own, plan, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK && own->values &&
        !(aim->values = tld_allocate(aim->code->n, sizeof *aim->values)))
        status = TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < chart->code->n; i++) {
        aim->struck[chart->positions[i]] = own->struck[i];
        if (own->values)
            aim->values[chart->positions[i]] = own->values[i];
    }
    if (status == TLD_OK && own->weight <= chart->code->n) {
        aim->weight = own->weight;
        aim->most = own->most;
        aim->otherwise = own->otherwise;
    }
    tld_aim_free(own);
    return status;
}

tld_status tld_aim_new(tld_aim **aim, const tld_code *code, const tld_plan *plan, tld_error *err)
{
    TLD_TRY(tld_plan_check(plan, code->setting, err));
    tld_plan shorter;
    tld_aim *made = aimless(code);
    if (!made)
        return TLD_FAIL_MEMORY(err);
    tld_status status = tld_plan_on_chart(&shorter, plan, code->setting)
                            ? aim_at_chart(made, &shorter, err)
                            : take_aim(made, plan, err);
    if (status == TLD_OK)
        *aim = made;
    else
        tld_aim_free(made);
    return status;
}

void tld_aim_free(tld_aim *aim)
{
    if (aim)
        free(aim->values);
    free(aim);
}

tld_status tld_corrupt_aimed(tld_elem *word, const tld_aim *aim, size_t errors, uint64_t seed,
                             tld_error *err)
{
    if (errors < aim->weight || errors > aim->most)
        return tld_corrupt(word, aim->code, aim->otherwise, errors, seed, err);
    return tld_corrupt_by(word, aim->code, TLD_CHANNEL_WORST, aim, errors, seed, err);
}
