/* All that include/toricld/superseded/ declares, as wrappers. Nothing in toricld calls them. */
#undef TLD_NO_SUPERSEDED

#include <math.h>
#include <string.h>

#include <toricld/channel.h>

#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/code/spec.h"
#include "decode/experiment/trial.h"
#include "decode/list/decoder.h"
#include "decode/search/distance.h"
#include "study/choose.h"

static tld_status make_narrow(tld_setting **setting, const tld_polytope *P,
                              const tld_points *monomials, const tld_domain *domain, tld_error *err)
{
    tld_setting *made;
    TLD_TRY(tld_setting_of_any_width(&made, P, monomials, domain, err));
    if (!tld_setting_is_wide(made)) {
        *setting = made;
        return TLD_OK;
    }
    tld_status status = tld_setting_refuse_widths(made, err);
    tld_setting_release(made);
    return status;
}

tld_status tld_setting_new(tld_setting **setting, const tld_polytope *P, const tld_domain *domain,
                           tld_error *err)
{
    return make_narrow(setting, P, NULL, domain, err);
}

tld_status tld_setting_of_monomials(tld_setting **setting, const tld_points *monomials,
                                    const tld_domain *domain, tld_error *err)
{
    return make_narrow(setting, NULL, monomials, domain, err);
}

tld_status tld_setting_of_spec(tld_setting **setting, const tld_code_spec *spec, tld_error *err)
{
    tld_code *code;
    tld_code_spec plain = *spec;
    plain.multipliers = spec->points ? spec->multipliers : NULL;
    tld_status status = tld_setting_with_code(setting, &code, &plain, err);
    tld_code_release(code);
    return status;
}

tld_status tld_code_on_box(tld_code **code, uint64_t q, const tld_polytope *P, const int64_t *sides,
                           bool affine, tld_error *err)
{
    return tld_code_make(
        code, &(tld_code_spec){.q = q, .polytope = P, .sides = sides, .affine = affine}, err);
}

tld_status tld_code_on_points(tld_code **code, uint64_t q, const tld_polytope *P,
                              const tld_elem *points, size_t n, tld_error *err)
{
    const tld_elem none = 0; /* so that an empty list is refused, and not taken for a box */
    return tld_code_make(
        code, &(tld_code_spec){.q = q, .polytope = P, .points = n ? points : &none, .n = n}, err);
}

void tld_setting_free(tld_setting *setting)
{
    tld_setting_release(setting);
}

tld_status tld_code_new(tld_code **code, const tld_code_spec *spec, tld_error *err)
{
    return tld_code_make(code, spec, err);
}

tld_status tld_code_puncture(tld_code **punctured, const tld_code *code, const bool *erased,
                             tld_error *err)
{
    return tld_code_without(punctured, code, erased, err);
}

void tld_code_free(tld_code *code)
{
    tld_code_release(code);
}

tld_status tld_cyclic_points(tld_elem *points, tld_elem *multipliers, const tld_field *field,
                             const tld_cyclic *cyclic, tld_error *err)
{
    tld_plain_spec plain;
    tld_status status = tld_spell_out(
        &plain, &(tld_code_spec){.q = field->q, .modulus = field->modulus, .cyclic = cyclic}, err);
    if (status == TLD_OK) {
        memcpy(points, plain.spec.points, plain.spec.n * sizeof *points);
        memcpy(multipliers, plain.spec.multipliers, plain.spec.n * sizeof *multipliers);
    }
    tld_plain_spec_clear(&plain);
    return status;
}

tld_status tld_plan_within(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                           const fmpq *lambda, tld_budget *budget, tld_error *err)
{
    return tld_plan_make(plan, setting, method, r, lambda, budget, err);
}

tld_status tld_plan_compute(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                            const fmpq *lambda, tld_error *err)
{
    return tld_plan_make(plan, setting, method, r, lambda, NULL, err);
}

tld_status tld_plan_set_radius(tld_plan *plan, const tld_setting *setting, const fmpz_t radius,
                               tld_error *err)
{
    return tld_plan_move_radius(plan, setting, radius, err);
}

/* No plan that has a cost reaches a radius past a machine word. */
static tld_goal goal_of(const tld_setting *setting, const fmpz_t errors, double seconds)
{
    bool small = fmpz_bits(errors) < FLINT_BITS - 2;
    return (tld_goal){.kind = TLD_GOAL_RADIUS,
                      .setting = setting,
                      .errors = small ? fmpz_get_si(errors) : fmpz_sgn(errors) * COEFF_MAX,
                      .seconds = seconds,
                      .most_r = TLD_MAX_SEARCHED_R,
                      .most_equations = TLD_MAX_SEARCHED_EQUATIONS};
}

tld_status tld_plan_cheapest(tld_plan *plan, bool *found, const tld_setting *setting,
                             const tld_method *only, const fmpz_t errors, tld_error *err)
{
    tld_goal goal = goal_of(setting, errors, INFINITY);
    for (int i = 0; i < tld_method_count(); i++)
        if (only ? i == (int)*only : tld_method_about(i)->of_paper)
            goal.methods |= 1U << i;
    if (only && goal.methods == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "there is no method number %d", (int)*only);
    return tld_choose(plan, found, &goal, err);
}

tld_status tld_plan_fastest(tld_plan *plan, bool *found, const tld_setting *setting,
                            const fmpz_t errors, const tld_solve_options *options, tld_error *err)
{
    tld_goal goal = goal_of(setting, errors, options ? TLD_MAX_SECONDS : INFINITY);
    goal.solve = options;
    return tld_choose(plan, found, &goal, err);
}

tld_status tld_decoder_new(tld_decoder **decoder, const tld_code *code, const tld_plan *plan,
                           tld_error *err)
{
    return tld_decoder_make(decoder, code, plan, err);
}

void tld_decoder_free(tld_decoder *decoder)
{
    tld_decoder_release(decoder);
}

tld_cost tld_decoder_cost(const tld_decoder *decoder, const tld_solve_options *options)
{
    return tld_decoder_estimate(decoder, options);
}

tld_status tld_decode(tld_list *list, const tld_decoder *decoder, const tld_elem *word,
                      size_t radius, const tld_solve_options *options, tld_error *err)
{
    return tld_decoder_run(list, decoder, word, radius, options, err);
}

tld_status tld_corrupt_worst(tld_elem *word, const tld_code *code, const tld_plan *plan,
                             size_t errors, uint64_t seed, tld_error *err)
{
    tld_aim *aim;
    TLD_TRY(tld_aim_new(&aim, code, plan, err));
    tld_status status = tld_corrupt_aimed(word, aim, errors, seed, err);
    tld_aim_free(aim);
    return status;
}

tld_status tld_trial(tld_outcome *outcome, const tld_code *code, const tld_plan *plan,
                     const tld_experiment *experiment, const int64_t *errors, size_t count,
                     tld_error *err)
{
    return tld_trial_run(outcome, code, plan, experiment, errors, count, err);
}

void tld_outcome_clear(tld_outcome *outcome)
{
    tld_outcome_release(outcome);
}

tld_status tld_minimum_distance(tld_distance *distance, const tld_code *code,
                                const tld_distance_options *options, tld_error *err)
{
    return tld_distance_search(distance, code, options, err);
}
