/* How the library reports failure, and progress. It never prints. */
#ifndef TORICLD_ERROR_H
#define TORICLD_ERROR_H

#include <toricld/api.h>

/* The largest number of variables. */
#define TLD_MAX_DIM 8

typedef enum {
    TLD_OK = 0,
    TLD_ERROR_INPUT,     /* an argument is outside the function's domain */
    TLD_ERROR_LIMIT,     /* a valid request past a stated limit, the memory estimate included */
    TLD_ERROR_MEMORY,    /* an allocation failed */
    TLD_ERROR_SYSTEM,    /* the operating system refused something else */
    TLD_ERROR_INTERNAL,  /* an invariant broke: a bug in toricld */
    TLD_ERROR_CANCELLED, /* through the monitor of the calling thread: see monitor.h */
} tld_status;

/* The last argument of every function that can fail; it may be NULL. On failure the message is one
 * line that names the cause, and the outputs hold nothing that they did not hold before. */
typedef struct {
    tld_status status;
    char message[512];
} tld_error;

/* How a monitor reports: see monitor.h. `fraction` is the
 * share of the stage's work that is done, from 0 to 1. The name of the stage lasts only for the
 * call. */
typedef struct {
    void (*report)(void *context, const char *stage, double fraction);
    void *context;
} tld_progress;

#endif
