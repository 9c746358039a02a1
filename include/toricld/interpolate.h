/* Step 1 of the improved method: a polynomial Q(X, Y) through the word, with multiplicity. */
#ifndef TORICLD_INTERPOLATE_H
#define TORICLD_INTERPOLATE_H

#include <stdbool.h>

#include <toricld/field.h>
#include <toricld/index_set.h>

TLD_BEGIN_API

/* Q is supported on `support` and vanishes to order r at each of n points (p_i, values[i]). These
 * are distinct, and coordinate j of p_i is points[i * support->m + j]. */
typedef struct {
    const tld_field *field;
    const tld_index_set *support;
    const tld_elem *points;
    const tld_elem *values;
    size_t n;
    int r;
    /* On a curve, Q need only vanish to order r in T and Y once each X_j is replaced by its series
     * in T = X_1 - p_i1. Term e < r of coordinate j at p_i is
     * series[(i * support->m + j) * r + e]. */
    bool on_curve;
    const tld_elem *series;
    /* The number of values that X_1 takes, for the estimates of cost. 0 stands for the side of a
     * cube. */
    size_t hyperplanes;
    /* NULL, or the order of vanishing at each point, from 0 to r. The cost is that of r at all. */
    const int *multiplicities;
} tld_system;

typedef enum {
    TLD_SOLVER_STRUCTURED, /* a module basis over F_q[X_1] */
    TLD_SOLVER_DENSE,      /* Gaussian elimination: the reference */
} tld_solver;

/* A zeroed struct gives the defaults. */
typedef struct {
    tld_solver solver;
    int threads;          /* 0 is one thread; the result does not depend on it */
    bool random_solution; /* a uniformly random non-zero solution, drawn from `seed` */
    uint64_t seed;
    size_t memory_limit;   /* in bytes; 0 is what the process may use */
    tld_progress progress; /* superseded by monitor.h */
    /* 0 is no limit. A decoder whose work depends on the word fails once its counted work is past
     * so many seconds. */
    double most_seconds;
} tld_solve_options;

/* The most threads that an option may ask for. */
#define TLD_MOST_THREADS 256
/* One for each core that this process may use, up to that many. */
int tld_default_threads(void);

/* Writes a non-zero solution to Q, which has support->size entries, or sets *found to false if
 * there is none. If `dimension` is not NULL it receives the dimension of the solution space.
 * The memory estimate is checked first. */
tld_status tld_interpolate(tld_elem *Q, bool *found, size_t *dimension, const tld_system *system,
                           const tld_solve_options *options, tld_error *err);

/* Estimates, from sizes. */
typedef struct {
    double bytes; /* where memory is short, those of a slower way that needs less */
    double work;  /* roughly seconds on one core with AVX-512; the same on every machine */
} tld_cost;

/* The cost of tld_interpolate. It does not read system->values or system->series, which may be
 * NULL. */
tld_cost tld_interpolate_cost(const tld_system *system, const tld_solve_options *options);

TLD_END_API

#endif
