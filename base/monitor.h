/* What long work does for the monitor of its thread.
 *
 * A cancellation is never taken back. So a kernel may just return early, and leave valid elements
 * with wrong values, as long as a check follows before those steer anything or are handed over. */
#ifndef TLD_BASE_MONITOR_H
#define TLD_BASE_MONITOR_H

#include <toricld/monitor.h>

#include "base/fail.h"

/* The time between reports. The tests set it to 0, to cancel at each check in turn. */
extern long long tld_report_nanoseconds;

/* Reports, if that is due. It takes a few nanoseconds. */
bool tld_cancelled(void);
/* The status, or TLD_ERROR_CANCELLED in its place. Inner functions may take a cancellation for a
 * lack of memory or of budget, so each public one that can be cancelled ends with this. */
static inline tld_status tld_unless_cancelled(tld_status status, tld_error *err)
{
    return tld_cancelled() ? TLD_FAIL(err, TLD_ERROR_CANCELLED, "cancelled") : status;
}

static inline tld_status tld_poll(tld_error *err)
{
    return tld_unless_cancelled(TLD_OK, err);
}

/* Gives the monitor a notice, if it listens. */
void tld_tell(tld_notice_kind kind, const char *format, ...) __attribute__((format(printf, 2, 3)));
#define TLD_NOTICE(...) tld_tell(TLD_NOTICE_INPUT, __VA_ARGS__)

typedef struct {
    const char *name;
    tld_progress also; /* the caller's own report, which hears every advance */
    double fraction;
} tld_stage;

/* Declares a stage that lasts to the end of the block, with the members in this order. */
#define TLD_STAGE(variable, ...)                                                                   \
    tld_stage variable __attribute__((cleanup(tld_stage_end))) = {.name = __VA_ARGS__};            \
    tld_stage_begin(&(variable))
void tld_stage_begin(tld_stage *stage);
void tld_stage_end(const tld_stage *stage);
/* Records that `done` of `all` is done, and returns false if the work is cancelled. */
bool tld_advance(tld_stage *stage, double done, double all);

/* A thread of the library's own takes the monitor of the one that started it, and never reports. */
tld_monitor *tld_monitor_current(void);
void tld_monitor_inherit(tld_monitor *monitor);

#endif
