/* The search for the minimum distance, which tld_study_distance runs. */
#ifndef TORICLD_DISTANCE_H
#define TORICLD_DISTANCE_H

#include <signal.h>

#include <toricld/code.h>

TLD_BEGIN_API

/* A zeroed struct searches on one thread until the distance is known. */
typedef struct {
    int threads;    /* the result does not depend on them, unless time runs out */
    double seconds; /* 0 is no limit */
    /* 0 is no limit. It is counted work, as in tld_budget: a stage that would pass it is not begun,
     * so the result is the same on every machine. */
    int64_t steps;
    /* NULL, or a flag that ends the search once it is set, and keeps what it has found. */
    const volatile sig_atomic_t *interrupt;
    /* Superseded by monitor.h. NULL, or called from the calling thread as the bounds close, and now
     * and then between. The fraction is that of the work which would close them if `upper` were the
     * distance. */
    void (*report)(void *context, size_t lower, size_t upper, double fraction);
    void *context;
} tld_distance_options;

/* The steps that the search needs before it can prove anything: too many to try, for a long code.
 */
double tld_distance_setup_steps(const tld_setting *setting);

TLD_END_API

#include <toricld/superseded/distance.h>

#endif
