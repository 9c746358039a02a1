#include "base/threads.h"

#include <stdbool.h>
#include <time.h>

#include <flint/flint.h>

#include "base/monitor.h"

typedef struct {
    void (*work)(void *context, int thread);
    void *context;
    tld_monitor *monitor;
    pthread_t handle;
    int number;
    bool started;
} thread;

static void *run(void *argument)
{
    const thread *t = argument;
    tld_monitor_inherit(t->monitor);
    t->work(t->context, t->number);
    flint_cleanup(); /* FLINT's caches are per thread */
    return NULL;
}

/* When a wait ends, so that the monitor hears of it. */
static struct timespec soon(void)
{
    struct timespec t;
    clock_gettime(CLOCK_REALTIME, &t);
    t.tv_nsec += 50000000;
    return (struct timespec){t.tv_sec + t.tv_nsec / 1000000000, t.tv_nsec % 1000000000};
}

static void join(pthread_t handle)
{
    for (struct timespec end = soon(); tld_monitor_current() && !tld_cancelled(); end = soon())
        if (pthread_timedjoin_np(handle, NULL, &end) == 0)
            return;
    pthread_join(handle, NULL);
}

tld_status tld_lock(pthread_mutex_t *mutex, tld_error *err)
{
    for (struct timespec end = soon(); pthread_mutex_timedlock(mutex, &end) != 0; end = soon())
        TLD_TRY(tld_poll(err));
    return TLD_OK;
}

void tld_run_threads(void (*work)(void *context, int thread), void *context, int count)
{
    thread threads[TLD_MAX_THREADS];
    count = FLINT_MIN(count, TLD_MAX_THREADS);
    for (int i = 1; i < count; i++) {
        threads[i] = (thread){
            .work = work, .context = context, .monitor = tld_monitor_current(), .number = i};
        threads[i].started = pthread_create(&threads[i].handle, NULL, run, &threads[i]) == 0;
    }
    work(context, 0);
    for (int i = 1; i < count; i++) {
        if (threads[i].started)
            join(threads[i].handle);
        else
            work(context, i);
    }
}
