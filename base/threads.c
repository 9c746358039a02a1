#include "base/threads.h"

#include <stdbool.h>

#include <flint/flint.h>

typedef struct {
    void (*work)(void *context, int thread);
    void *context;
    pthread_t handle;
    int number;
    bool started;
} thread;

static void *run(void *argument)
{
    const thread *t = argument;
    t->work(t->context, t->number);
    flint_cleanup(); /* FLINT's caches are per thread */
    return NULL;
}

void tld_run_threads(void (*work)(void *context, int thread), void *context, int count)
{
    thread threads[TLD_MAX_THREADS];
    count = FLINT_MIN(count, TLD_MAX_THREADS);
    for (int i = 1; i < count; i++) {
        threads[i] = (thread){.work = work, .context = context, .number = i};
        threads[i].started = pthread_create(&threads[i].handle, NULL, run, &threads[i]) == 0;
    }
    work(context, 0);
    for (int i = 1; i < count; i++) {
        if (threads[i].started)
            pthread_join(threads[i].handle, NULL);
        else
            work(context, i);
    }
}
