/* Running one function on several threads. */
#ifndef TLD_BASE_THREADS_H
#define TLD_BASE_THREADS_H

#include <pthread.h>

#include <toricld/error.h>

#define TLD_MAX_THREADS 64

/* Calls work(context, i) for each i below `count`, which is taken to be from 1 to TLD_MAX_THREADS,
 * and waits for all. Number 0 runs on the calling thread, and so does any that gets no thread. */
void tld_run_threads(void (*work)(void *context, int thread), void *context, int count);

/* Takes a mutex that another thread may hold for long, unless the wait is cancelled. */
tld_status tld_lock(pthread_mutex_t *mutex, tld_error *err);

#endif
