/* How many trials a budget of time pays for. The costs are estimated from sizes, so every machine
 * runs the same experiment. */
#ifndef TORICLD_SIZING_H
#define TORICLD_SIZING_H

#include <toricld/study.h>
#include <toricld/trial.h>

TLD_BEGIN_API

/* For one search for the threshold on each channel. */
typedef struct {
    size_t size;
    size_t trials, channels;
    double budget;        /* in estimated seconds */
    bool may_shrink;      /* fewer trials will do */
    bool settles_early;   /* the experiment has `settled_after` */
    bool first_estimates; /* those of version 0.1, by which its sweeps are resumed */
    const tld_solve_options *solve;
} tld_sizing_request;

typedef struct {
    size_t trials; /* 0 if none can be run, and then `refusal` says why */
    tld_error refusal;
    bool short_of_memory; /* that is the reason, which another machine need not have */
    /* The estimated seconds of one decode, and of an exhaustive search to the same radius. */
    double work, search_work;
    /* Estimates for all the trials, and for the memory of one decode. They are set unless the
     * budget or a limit on size refuses the trials. */
    double seconds, bytes;
} tld_sizing;

/* The caller frees the record with free. */
tld_status tld_study_size_trials(tld_sizing **sizing, const tld_study *study, const tld_plan *plan,
                                 const tld_sizing_request *request, tld_error *err);

TLD_END_API

#endif
