/* Tables of radii: methods and the paper's theorems, by multiplicities. */
#ifndef TORICLD_BOUNDS_H
#define TORICLD_BOUNDS_H

#include <toricld/plan.h>
#include <toricld/study.h>

TLD_BEGIN_API

/* A method or a theorem at one r. docs/commands.md explains the members, as the columns of bounds.
 */
typedef struct {
    char *method;
    int64_t r;
    fmpq_t lambda;
    fmpz_t t, radius;
    bool guaranteed;
    fmpz_t unknowns, equations;
    fmpz_t typical, typical_random; /* estimates */
    fmpz_t list_bound;
    double limit; /* an estimate */
    fmpz_t proved;
    char *image, *note;
    char *source;
    double work; /* an estimate */
    char *translation, *variable_order;
    /* For the user's index set: monomials of it, with the power of Y last, without which the zero
     * bound is lower. There may be none. */
    tld_points limiting;
} tld_bounds_row;

typedef struct {
    size_t size;
    const char *const *methods; /* names of methods and theorems */
    size_t method_count;
    const int64_t *rs; /* by default 1 to 4 */
    size_t r_count;
    const fmpq *lambda; /* in place of each method's own */
    int64_t effort;     /* the rows share this many times TLD_DEFAULT_STEPS; by default 1 */
    size_t most;        /* of the lambda that a range lists; by default 200 */
} tld_bounds_request;

/* The rows go method by method, and r by r within each. */
typedef struct tld_bounds tld_bounds;

/* By default the table has the rows of tld_default_methods with the theorems, each at the r that it
 * speaks of; or those of the study's own index set. A row that the budget cannot pay for in full is
 * still sound, and its note says so. */
tld_status tld_study_bounds(tld_bounds **bounds, tld_study *study,
                            const tld_bounds_request *request, tld_error *err);
/* A row for each admissible lambda, by default of pyramid. Its t is the least agreement, and all up
 * to n are admissible too. Only the members up to `guaranteed`, and the note, are sure to be set.
 */
tld_status tld_study_ranges(tld_bounds **ranges, tld_study *study,
                            const tld_bounds_request *request, tld_error *err);
void tld_bounds_free(tld_bounds *bounds);

size_t tld_bounds_count(const tld_bounds *bounds);
const tld_bounds_row *tld_bounds_at(const tld_bounds *bounds, size_t i);
/* The plan that a row describes, or NULL for a theorem or a range. */
const tld_plan *tld_bounds_plan(const tld_bounds *bounds, size_t i);

/* Refuses a name that is neither a method nor a theorem. */
tld_status tld_check_row_name(const char *name, tld_error *err);
/* Whose method or theorem it is, or NULL for any other name. */
const char *tld_row_source(const char *name);

#define TLD_MAX_DEFAULT_METHODS 32
/* By default r runs from 1 to this. */
#define TLD_DEFAULT_RS 4

/* Writes the names that a table has unless others are asked for, and counts them: all methods but
 * exhaustive and own, and then perhaps the theorems, or with a lambda fine and layered. */
size_t tld_default_methods(const char *names[TLD_MAX_DEFAULT_METHODS], bool has_lambda,
                           bool theorems);

TLD_END_API

#endif
