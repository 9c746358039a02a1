/* The admissible lambda of methods and theorems, as rows. */
#include "study/rows.h"

typedef struct {
    tld_bounds *ranges;
    const tld_setting *setting;
    const char *name;
    int r;
    size_t most;
} listing;

static tld_status add_range(void *context, const tld_range *range, tld_error *err)
{
    const listing *l = context;
    tld_bounds_entry *e = tld_bounds_add(l->ranges);
    if (!e)
        return TLD_FAIL_MEMORY(err);
    e->row.r = l->r;
    if (range->has_lambda)
        fmpq_set(e->row.lambda, range->lambda);
    fmpz_sub(e->row.radius, range->t_max, range->t_min);
    e->row.guaranteed = fmpz_sgn(e->row.radius) >= 0;
    if (e->row.guaranteed)
        fmpz_set(e->row.t, range->t_min);
    TLD_TRY(tld_text_set(&e->row.method, err, "%s", l->name));
    return tld_text_set(&e->row.note, err, "%s", range->failure);
}

/* A theorem's lambda run from its least one until a hypothesis fails. Two fix their lambda. */
static tld_status add_claims(bool *truncated, tld_claim *claim, const listing *l,
                             tld_theorem theorem, tld_error *err)
{
    TLD_TRY(tld_claim_compute(claim, l->setting, theorem, l->r, NULL, err));
    for (size_t i = 0; i == 0 || claim->applies; i++) {
        if ((*truncated = i == l->most))
            break;
        tld_bounds_entry *e = tld_bounds_add(l->ranges);
        TLD_TRY(e ? tld_row_of_claim(&e->row, claim, theorem, l->setting, err)
                  : TLD_FAIL_MEMORY(err));
        if (theorem == TLD_THEOREM_3_4 || theorem == TLD_SECTION_5)
            break;
        fmpz_add_ui(claim->lambda, claim->lambda, 1);
        TLD_TRY(tld_claim_compute(claim, l->setting, theorem, l->r, claim->lambda, err));
    }
    return TLD_OK;
}

static tld_status add_method(listing *l, tld_error *err)
{
    tld_theorem theorem;
    tld_method method;
    bool truncated = false;
    if (tld_theorem_parse(&theorem, l->name)) {
        tld_claim claim;
        tld_claim_init(&claim);
        tld_status status = add_claims(&truncated, &claim, l, theorem, err);
        tld_claim_clear(&claim);
        TLD_TRY(status);
    } else {
        TLD_TRY(tld_method_parse(&method, l->name, err));
        TLD_TRY(tld_plan_ranges(&truncated, l->setting, method, l->r, l->most, add_range, l, err));
    }
    if (!truncated)
        return TLD_OK;
    return tld_text_set(&l->ranges->entries[l->ranges->count - 1].row.note, err,
                        "larger lambda are admissible too; see --most");
}

static tld_status fill(tld_bounds *ranges, tld_study *study, const tld_bounds_request *q,
                       tld_error *err)
{
    size_t count = FLINT_MAX(1, q->method_count) * q->r_count;
    TLD_STAGE(stage, "ranges");
    for (size_t i = 0; i < count; i++) {
        const char *name = q->method_count ? q->methods[i / q->r_count] : TLD_PAPER_METHOD;
        tld_advance(&stage, (double)i, (double)count);
        if (tld_check_method_r(name, q->rs[i % q->r_count], NULL) != TLD_OK)
            continue;
        TLD_TRY(add_method(
            &(listing){ranges, study->setting, name, (int)q->rs[i % q->r_count], q->most}, err));
    }
    return TLD_OK;
}

tld_status tld_study_ranges(tld_bounds **ranges, tld_study *study,
                            const tld_bounds_request *request, tld_error *err)
{
    return tld_bounds_make(ranges, fill, study, request, err);
}
