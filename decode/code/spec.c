#include "decode/code/spec.h"

#include <stdlib.h>

#include "base/fail.h"

int tld_spec_variables(const tld_code_spec *spec)
{
    if (spec->polytope)
        return tld_polytope_ambient(spec->polytope);
    if (spec->monomials)
        return spec->monomials->m;
    return spec->member ? spec->member->points.m : 1;
}

static tld_status check_counts(const tld_code_spec *spec, tld_error *err)
{
    size_t m = (size_t)tld_spec_variables(spec);
    if (spec->side_count && spec->side_count != m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--sides has %zu values, but the polytope has %zu coordinates",
                        spec->side_count, m);
    if (spec->coordinate_count && spec->coordinate_count != m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the points have %zu coordinates, but the polytope has %zu",
                        spec->coordinate_count, m);
    return TLD_OK;
}

tld_status tld_check_spec(const tld_code_spec *spec, tld_error *err)
{
    int exponents = (spec->polytope != NULL) + (spec->monomials != NULL) + (spec->member != NULL);
    bool names_points = spec->points || spec->sides || spec->affine || spec->order != TLD_ORDER_LEX;
    if (spec->cyclic && (exponents > 0 || names_points || spec->multipliers))
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "cyclic names a whole code, so it cannot go with exponents, points or multipliers");
    if (!spec->cyclic && (spec->alpha || spec->lowest_first))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--alpha and --lowest-first need --cyclic");
    if (!spec->cyclic && exponents != 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "a code needs just one of a polytope, monomials and cyclic");
    if (spec->member && spec->member->designed_distance && spec->points)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a hyperbolic code needs a box, not --points");
    return check_counts(spec, err);
}

static tld_status list_hyperbolic(tld_plain_spec *plain, tld_error *err)
{
    const tld_code_spec *spec = &plain->spec;
    tld_domain box;
    tld_domain_init(&box);
    tld_status status =
        tld_domain_box(&box, spec->q, spec->member->points.m, spec->sides, spec->affine, err);
    if (status == TLD_OK)
        status = tld_hyperbolic_monomials(&plain->monomials, box.m, box.outer,
                                          spec->member->designed_distance, err);
    tld_domain_clear(&box);
    return status;
}

static tld_status spell_out_member(tld_plain_spec *plain, tld_error *err)
{
    const tld_member *member = plain->spec.member;
    if (member->designed_distance) {
        TLD_TRY(list_hyperbolic(plain, err));
        plain->spec.monomials = &plain->monomials;
    } else if (member->is_set) {
        plain->spec.monomials = &member->points;
    } else {
        TLD_TRY(tld_polytope_from_points(&plain->polytope, &member->points, err));
        plain->spec.polytope = plain->polytope;
    }
    plain->spec.member = NULL;
    return TLD_OK;
}

tld_status tld_spell_out(tld_plain_spec *plain, const tld_code_spec *spec, tld_error *err)
{
    *plain = (tld_plain_spec){.spec = *spec};
    TLD_TRY(tld_check_spec(spec, err));
    if (spec->cyclic)
        return tld_spell_out_cyclic(plain, err);
    return spec->member ? spell_out_member(plain, err) : TLD_OK;
}

void tld_plain_spec_clear(tld_plain_spec *plain)
{
    tld_polytope_free(plain->polytope);
    tld_points_clear(&plain->monomials);
    free(plain->lists);
}
