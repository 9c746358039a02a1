#include "study/study.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"

tld_status tld_request_copy(void *own, size_t size, const void *given, tld_error *err)
{
    size_t stated = *(const size_t *)given;
    if (stated < sizeof stated)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a request must start with its size");
    for (size_t i = size; i < stated; i++)
        if (((const char *)given)[i])
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "the request asks for more than this version knows");
    memset(own, 0, size);
    memcpy(own, given, FLINT_MIN(size, stated));
    return TLD_OK;
}

tld_status tld_effort_complete(int64_t *effort, tld_error *err)
{
    *effort = *effort ? *effort : 1;
    return *effort >= 1 && *effort <= TLD_MAX_EFFORT
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "the effort is from 1 to %d", TLD_MAX_EFFORT);
}

static tld_study *empty_study(void)
{
    tld_study *study = tld_allocate(1, sizeof *study);
    if (study) {
        pthread_mutex_init(&study->code_lock, NULL);
        pthread_mutex_init(&study->summary_lock, NULL);
    }
    return study;
}

tld_status tld_study_new(tld_study **study, const tld_code_spec *spec, const fmpz *distance,
                         tld_error *err)
{
    tld_field *field = NULL; /* the code may never be built, but its modulus must be right */
    TLD_TRY(spec->modulus ? tld_field_with_modulus(&field, spec->q, spec->modulus, err) : TLD_OK);
    tld_field_free(field);
    tld_study *s = empty_study();
    if (!s)
        return TLD_FAIL_MEMORY(err);
    s->spec = (tld_code_spec){.q = spec->q, .modulus = spec->modulus, .order = spec->order};
    s->has_given = distance != NULL;
    s->has_points = spec->points || spec->cyclic;
    if (distance)
        fmpz_set(s->given, distance);
    tld_status status = tld_setting_with_code(&s->setting, &s->code, spec, err);
    if (status == TLD_OK)
        *study = s;
    else
        tld_study_free(s);
    return status;
}

tld_status tld_study_of_code(tld_study **study, tld_code *code, tld_error *err)
{
    if (!(*study = empty_study())) {
        tld_code_release(code);
        return TLD_FAIL_MEMORY(err);
    }
    (*study)->code = code;
    (*study)->has_points = true;
    (*study)->setting = code->setting;
    code->owns_setting = false;
    return TLD_OK;
}

void tld_study_free(tld_study *study)
{
    if (!study)
        return;
    tld_summary *s = study->summary;
    if (s) {
        fmpz *numbers[] = {
            s->n, s->k, s->distance_bound, s->half_distance, s->johnson, s->augot_stepanov};
        for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++)
            fmpz_clear(numbers[i]);
    }
    free(s);
    tld_code_release(study->code);
    tld_setting_release(study->setting);
    fmpz_clear(study->given);
    pthread_mutex_destroy(&study->code_lock);
    pthread_mutex_destroy(&study->summary_lock);
    free(study);
}

const tld_setting *tld_study_setting(const tld_study *study)
{
    return study->setting;
}

tld_status tld_study_code(const tld_code **code, tld_study *study, tld_error *err)
{
    TLD_TRY(tld_lock(&study->code_lock, err));
    tld_status status =
        study->code ? TLD_OK : tld_code_of_setting(&study->code, study->setting, &study->spec, err);
    *code = study->code;
    pthread_mutex_unlock(&study->code_lock);
    return status;
}
