/* The search for the largest guarantee within a time. */
#ifndef TLD_STUDY_FURTHEST_H
#define TLD_STUDY_FURTHEST_H

#include <toricld/decode.h>

typedef struct {
    const tld_setting *setting;
    const tld_solve_options *solve;
    double seconds;
    int64_t steps;    /* for the planning of each method */
    int64_t searched; /* the largest radius that exhaustive search may take */
} tld_reach;

/* For a time, with the usual steps and any radius. */
tld_reach tld_reach_within(const tld_setting *setting, double seconds,
                           const tld_solve_options *solve);

/* Fills an initialised plan, or leaves it without a guarantee. */
tld_status tld_find_furthest(tld_plan *plan, const tld_reach *reach, tld_error *err);

/* Likewise the quickest plan that is estimated to correct this many random errors. */
tld_status tld_find_likely(tld_plan *plan, const tld_reach *reach, int64_t errors, tld_error *err);

#endif
