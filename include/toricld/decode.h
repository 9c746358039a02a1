/* Lists of codewords, and what they cost. decoding.h finds them. */
#ifndef TORICLD_DECODE_H
#define TORICLD_DECODE_H

#include <toricld/code.h>
#include <toricld/interpolate.h>
#include <toricld/plan.h>

TLD_BEGIN_API

/* The most elements in all messages and codewords of a list. */
#define TLD_MAX_LIST_ELEMENTS (1 << 25)
/* The most estimated seconds of a search, and of a plan that the library picks. */
#define TLD_MAX_SECONDS 1e6
/* The most partial candidates that a multistage decode follows, beyond one for each stage. */
#define TLD_MAX_PARTIAL_CANDIDATES 100000

typedef struct {
    tld_elem *message;   /* k coefficients */
    tld_elem *codeword;  /* n values */
    size_t distance;     /* from the word */
    uint32_t *positions; /* of the `distance` errors, from 1 */
    /* NULL, or for a cyclic code the k values of the codeword that are its message. */
    const tld_elem *symbols;
} tld_entry;

/* Codewords by increasing distance, then by message. */
typedef struct {
    size_t count;
    tld_entry *entries;
    bool complete; /* proved to hold every codeword within the radius */
} tld_list;

/* A zeroed struct may be cleared. */
void tld_list_clear(tld_list *list);

/* The estimated cost of one decode, before any point of the code is listed. Refuses a plan that is
 * past a limit on size. */
tld_status tld_plan_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                         const tld_solve_options *options, tld_error *err);
/* The seconds alone, also for a plan that is past a limit on time or size, and then more roughly.
 * They are -1 if the code or its field is too large for any decoder of the method. */
double tld_plan_work(const tld_plan *plan, const tld_setting *setting);
TLD_END_API

#include <toricld/superseded/decode.h>

#endif
