/* The inside of a study. */
#ifndef TLD_STUDY_STUDY_H
#define TLD_STUDY_STUDY_H

#include <toricld/bounds.h>
#include <toricld/decode.h>
#include <toricld/study.h>
#include <toricld/worst_case.h>

#include "base/threads.h"
#include "decode/code/code.h"

struct tld_study {
    tld_code_spec spec; /* without its lists: the setting, or a code that is built, has those */
    tld_setting *setting;
    fmpz_t given; /* the distance, if has_given */
    bool has_given;
    bool has_points; /* they were listed, and so the code is built */
    /* Each is NULL until it is made, under its lock. The summary's is taken first. */
    pthread_mutex_t code_lock, summary_lock;
    tld_code *code;
    tld_summary *summary;
    /* Of each method, or 0 until it is known. */
    _Atomic double limits[TLD_MAX_DEFAULT_METHODS];
};

/* The study of a code, which it takes over even if this fails. */
tld_status tld_study_of_code(tld_study **study, tld_code *code, tld_error *err);

/* The bounds on the distance, and the summary, with this many times the usual steps. */
tld_status tld_study_bracket(fmpz_t lower, fmpz_t upper, tld_study *study, int64_t effort,
                             tld_error *err);
tld_status tld_study_summary_within(const tld_summary **summary, tld_study *study, int64_t effort,
                                    tld_error *err);

/* Copies a request of any release to one of this release. */
tld_status tld_request_copy(void *own, size_t size, const void *given, tld_error *err);
/* Gives a request's effort its default, or refuses it. */
tld_status tld_effort_complete(int64_t *effort, tld_error *err);

void tld_worst_case_drop_word(tld_worst_case *worst);

/* Replaces the seconds of a decode by those that version 0.1 estimated, if it had the method. */
tld_status tld_first_estimate(double *work, const tld_plan *plan, const tld_setting *setting,
                              tld_error *err);

#endif
