/* Counted work. A step is about a nanosecond, but it is counted and never timed, so that where a
 * search stops is the same on every machine. */
#ifndef TLD_BASE_WORK_H
#define TLD_BASE_WORK_H

#include <stdbool.h>
#include <stdint.h>

#include "base/monitor.h"

#define TLD_SECOND INT64_C(1000000000)
#define TLD_UNLIMITED (INT64_MAX / 4)

/* Takes the steps from what is left. If there are too few, or the work is cancelled, it takes none,
 * and returns false. */
static inline bool tld_spend(int64_t *left, double steps)
{
    if (steps > (double)*left || tld_cancelled())
        return false;
    *left -= (int64_t)steps;
    return true;
}

#endif
