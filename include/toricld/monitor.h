/* Following and cancelling long calls, and hearing notices. */
#ifndef TORICLD_MONITOR_H
#define TORICLD_MONITOR_H

#include <stdbool.h>

#include <toricld/error.h>

TLD_BEGIN_API

/* While a monitor is attached to a thread, each call from that thread reports to it about ten times
 * a second, on that thread. The stage is the outermost one under way. The report may cancel the
 * monitor, and must call nothing else of the library. Several threads may share a monitor. */
typedef struct tld_monitor tld_monitor;

/* With a NULL report the monitor only cancels. Detach it before it is freed. */
tld_status tld_monitor_new(tld_monitor **monitor, tld_progress progress, tld_error *err);
void tld_monitor_free(tld_monitor *monitor);

typedef enum {
    TLD_NOTICE_INPUT, /* on how the input was taken, which the user should see */
    TLD_NOTICE_NEWS,  /* on the work, such as a bound that has just been proved */
} tld_notice_kind;

/* From now on `hear` receives each notice, as one line. Any thread that works for the call may
 * bring it. */
void tld_monitor_on_notice(tld_monitor *monitor,
                           void (*hear)(void *context, tld_notice_kind kind, const char *text),
                           void *context);

/* Attaches a monitor, or with NULL none, to the calling thread, and returns the one before. */
tld_monitor *tld_monitor_attach(tld_monitor *monitor);

/* Any thread or signal handler may cancel. Calls under the monitor then fail within a second with
 * TLD_ERROR_CANCELLED, and so do later ones that have work to do. They free what they took, and
 * the objects that they were given stay good. A call cannot be resumed; take a new monitor. */
void tld_monitor_cancel(tld_monitor *monitor);
bool tld_monitor_is_cancelled(const tld_monitor *monitor);

TLD_END_API

#endif
