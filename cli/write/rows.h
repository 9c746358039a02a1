/* The radii of a code, as bounds and sweeps print them. */
#ifndef CLI_ROWS_H
#define CLI_ROWS_H

#include <toricld/paper.h>

#include "cli/write/summary.h"

/* A method or a theorem at one r. */
typedef struct {
    char *method;
    int64_t r;
    fmpq lambda, t, radius;
    bool guaranteed;
    fmpq unknowns, equations, typical, typical_random, list_bound;
    double limit;
    fmpq proved;
    char *image, *note;
} cli_bounds;

extern const cli_column cli_bounds_columns[];
/* These fill an initialised record, but for its list bound and its limit. */
void cli_bounds_of_plan(cli_bounds *row, const tld_plan *plan);
void cli_bounds_of_claim(cli_bounds *row, const tld_claim *claim, tld_theorem theorem,
                         const tld_setting *setting);

typedef struct {
    const tld_setting *setting;
    const cli_summary *summary;
    const char *name; /* of a method or a theorem */
    int r;
    const fmpq *lambda; /* NULL for the method's own */
    tld_budget *budget;
} cli_question;

/* Fills the whole record. For a method, an initialised plan receives what the row describes. */
tld_status cli_bounds_compute(cli_bounds *row, tld_plan *plan, const cli_question *question,
                              tld_error *err);

#define CLI_THEOREMS "theorem-3.2,theorem-3.3,theorem-3.4,theorem-4.2,section-5"

/* The option --method, whose names are checked. By default it lists all methods that interpolate,
 * or with a lambda fine and layered, and then with `theorems` the paper's too. */
tld_status cli_methods_option(cli_names *names, const cli_args *args, bool theorems,
                              tld_error *err);

/* False for a theorem that speaks of another r. Default tables leave such rows out. */
bool cli_concerns(const char *name, int r, const tld_setting *setting);

#endif
