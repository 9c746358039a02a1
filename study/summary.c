/* The distance, as far as a little work settles it, and the radii that follow from it. */
#include <stdlib.h>
#include <string.h>

#include <toricld/references.h>

#include "base/memory.h"
#include "decode/search/distance.h"
#include "study/study.h"

/* The counted work that may settle the distance: about a tenth of a second. */
#define DISTANCE_STEPS 150000000

tld_status tld_study_bracket(fmpz_t lower, fmpz_t upper, tld_study *study, int64_t effort,
                             tld_error *err)
{
    const tld_code *code;
    tld_distance found;
    tld_distance_bound(lower, study->setting);
    tld_distance_upper_bound(upper, study->setting);
    if (fmpz_equal(lower, upper) ||
        tld_distance_setup_steps(study->setting) > (double)(effort * DISTANCE_STEPS))
        return TLD_OK;
    TLD_TRY(tld_study_code(&code, study, err));
    TLD_TRY(tld_distance_search(&found, code,
                                &(tld_distance_options){.steps = effort * DISTANCE_STEPS}, err));
    fmpz_set_ui(lower, found.lower);
    fmpz_set_ui(upper, found.upper);
    free(found.message);
    return TLD_OK;
}

static tld_status refuse_distance(const fmpz_t lower, const fmpz_t upper, tld_error *err)
{
    char *low = fmpz_get_str(NULL, 10, lower), *high = fmpz_get_str(NULL, 10, upper);
    tld_error_set(err, TLD_ERROR_INPUT, "--distance cannot be right: the distance is from %s to %s",
                  low, high);
    flint_free(low);
    flint_free(high);
    return TLD_ERROR_INPUT;
}

/* The text of the source lies after the record. */
static tld_status fill(tld_study *study, const fmpz_t lower, const fmpz_t upper, tld_error *err)
{
    const fmpz *given = study->has_given ? study->given : NULL;
    if (given && (fmpz_cmp(given, lower) < 0 || fmpz_cmp(given, upper) > 0))
        return refuse_distance(lower, upper, err);
    bool exact = fmpz_equal(lower, upper);
    const char *source = given ? TLD_DISTANCE_GIVEN : TLD_DISTANCE_BOUND;
    if (exact)
        source = TLD_DISTANCE_EXACT;
    tld_summary *s = study->summary = tld_allocate(1, sizeof *s + strlen(source) + 1);
    if (!s)
        return TLD_FAIL_MEMORY(err);
    s->distance_exact = exact;
    s->distance_source = memcpy(s + 1, source, strlen(source) + 1);
    fmpz_set(s->n, study->setting->domain.n);
    fmpz_set(s->k, study->setting->k);
    fmpz_set(s->distance_bound, given ? given : lower);
    tld_half_distance(s->half_distance, s->distance_bound);
    tld_johnson_radius(s->johnson, s->n, s->distance_bound);
    tld_augot_stepanov_radius(s->augot_stepanov, study->setting);
    return TLD_OK;
}

static tld_status summarise(tld_study *study, int64_t effort, tld_error *err)
{
    fmpz_t lower, upper;
    fmpz_init(lower);
    fmpz_init(upper);
    tld_status status = tld_study_bracket(lower, upper, study, effort, err);
    if (status == TLD_OK)
        status = fill(study, lower, upper, err);
    fmpz_clear(lower);
    fmpz_clear(upper);
    return status;
}

tld_status tld_study_summary_within(const tld_summary **summary, tld_study *study, int64_t effort,
                                    tld_error *err)
{
    TLD_TRY(tld_lock(&study->summary_lock, err));
    tld_status status = study->summary ? TLD_OK : summarise(study, effort, err);
    *summary = study->summary;
    pthread_mutex_unlock(&study->summary_lock);
    return status;
}

tld_status tld_study_summary(const tld_summary **summary, tld_study *study, tld_error *err)
{
    return tld_study_summary_within(summary, study, 1, err);
}
