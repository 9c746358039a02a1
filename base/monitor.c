#include "base/monitor.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "base/fail.h"
#include "base/memory.h"

long long tld_report_nanoseconds = 100000000;

struct tld_monitor {
    tld_progress progress;
    atomic_bool cancelled;
    void (*hear)(void *context, tld_notice_kind kind, const char *text);
    void *hearer;
};

static _Thread_local struct {
    tld_monitor *monitor;
    bool reports;
    long long due;
    const tld_stage *stage; /* the outermost */
} current;

tld_status tld_monitor_new(tld_monitor **monitor, tld_progress progress, tld_error *err)
{
    tld_monitor *made = tld_allocate(1, sizeof *made);
    if (!made)
        return TLD_FAIL_MEMORY(err);
    made->progress = progress;
    atomic_init(&made->cancelled, false);
    *monitor = made;
    return TLD_OK;
}

void tld_monitor_free(tld_monitor *monitor)
{
    free(monitor);
}

void tld_monitor_on_notice(tld_monitor *monitor,
                           void (*hear)(void *context, tld_notice_kind kind, const char *text),
                           void *context)
{
    monitor->hear = hear;
    monitor->hearer = context;
}

void tld_tell(tld_notice_kind kind, const char *format, ...)
{
    const tld_monitor *monitor = current.monitor;
    if (!monitor || !monitor->hear)
        return;
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    monitor->hear(monitor->hearer, kind, text);
}

tld_monitor *tld_monitor_attach(tld_monitor *monitor)
{
    tld_monitor *before = current.monitor;
    current.monitor = monitor;
    current.reports = monitor && monitor->progress.report;
    current.due = 0;
    return before;
}

void tld_monitor_cancel(tld_monitor *monitor)
{
    monitor->cancelled = true;
}

bool tld_monitor_is_cancelled(const tld_monitor *monitor)
{
    return monitor->cancelled;
}

tld_monitor *tld_monitor_current(void)
{
    return current.monitor;
}

void tld_monitor_inherit(tld_monitor *monitor)
{
    current.monitor = monitor;
}

/* The coarse clock is several times quicker to read than that of tld_now. */
static void report_if_due(const tld_progress *progress)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &t);
    long long now = t.tv_sec * 1000000000LL + t.tv_nsec;
    if (now < current.due)
        return;
    current.due = now + tld_report_nanoseconds;
    progress->report(progress->context, current.stage ? current.stage->name : "preparation",
                     current.stage ? current.stage->fraction : 0);
}

bool tld_cancelled(void)
{
    const tld_monitor *monitor = current.monitor;
    if (!monitor)
        return false;
    if (current.reports && !monitor->cancelled)
        report_if_due(&monitor->progress);
    return monitor->cancelled;
}

void tld_stage_begin(tld_stage *stage)
{
    if (!current.stage)
        current.stage = stage;
}

void tld_stage_end(const tld_stage *stage)
{
    if (current.stage == stage)
        current.stage = NULL;
}

bool tld_advance(tld_stage *stage, double done, double all)
{
    stage->fraction = done < all ? done / all : 1;
    if (stage->also.report)
        stage->also.report(stage->also.context, stage->name, stage->fraction);
    return !tld_cancelled();
}
