/* The list decoder: interpolate, find roots, filter. */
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
    tld_elem *message;  /* k coefficients */
    tld_elem *codeword; /* n values */
    size_t distance;    /* from the word */
    /* These two are set by tld_decoding_run. */
    uint32_t *positions; /* of the `distance` errors, from 1 */
    const tld_elem
        *symbols; /* for a cyclic code, the k values of the codeword that are its message */
} tld_entry;

/* Codewords by increasing distance, then by message. */
typedef struct {
    size_t count;
    tld_entry *entries;
    bool complete; /* proved to hold every codeword within the radius */
} tld_list;

/* A zeroed struct may be cleared. */
void tld_list_clear(tld_list *list);

/* A code and a plan, with all that does not depend on the word. Threads may share it. */
typedef struct tld_decoder tld_decoder;

/* A plan of another setting is refused. The code must outlive the decoder. A system that is
 * plainly too large for memory is refused at once. */
tld_status tld_decoder_new(tld_decoder **decoder, const tld_code *code, const tld_plan *plan,
                           tld_error *err);
void tld_decoder_free(tld_decoder *decoder);

/* The estimated cost of one tld_decode, before any point of the code is listed. Refuses what
 * tld_decoder_new would refuse for its size. */
tld_status tld_plan_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                         const tld_solve_options *options, tld_error *err);
/* The seconds alone, also for a plan that is past a limit on time or size, and then more roughly.
 * They are -1 if the code or its field is too large for any decoder of the method. */
double tld_plan_work(const tld_plan *plan, const tld_setting *setting);
/* As tld_plan_cost, for a decoder that is made. */
tld_cost tld_decoder_cost(const tld_decoder *decoder, const tld_solve_options *options);

/* The plan of any method that guarantees `errors` in the least estimated time, within the memory
 * and the limits of tld_plan_cheapest. If there is none, *found is false and the plan is the one
 * with an index set that goes furthest, or has no guarantee. */
tld_status tld_plan_fastest(tld_plan *plan, bool *found, const tld_setting *setting,
                            const fmpz_t errors, const tld_solve_options *options, tld_error *err);

/* Lists the codewords within `radius` of the word that the plan finds. The list is complete if the
 * plan guarantees that radius. The caller clears it. */
tld_status tld_decode(tld_list *list, const tld_decoder *decoder, const tld_elem *word,
                      size_t radius, const tld_solve_options *options, tld_error *err);

TLD_END_API

#endif
