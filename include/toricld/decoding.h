/* Decoding as the program does it: with defaults, the choice of a method, and erasures. */
#ifndef TORICLD_DECODING_H
#define TORICLD_DECODING_H

#include <toricld/bounds.h>
#include <toricld/decode.h>

TLD_BEGIN_API

/* A radius with no method, r or lambda asks for the plan that guarantees it in the least estimated
 * time, unless the study has an index set of its own. */
typedef struct {
    size_t size;
    const char *method; /* by default TLD_DEFAULT_METHOD, TLD_LAMBDA_METHOD or TLD_OWN_METHOD */
    int r;              /* by default 1 */
    const fmpq *lambda;
    /* The radius, or else the agreement. By default it is the guarantee, or for a method that can
     * go to any radius Johnson's. */
    const int64_t *errors, *t;
    const tld_solve_options *solve; /* for the estimates and the limit on memory */
    double seconds; /* if positive, and alone, it asks for the plan of tld_study_furthest */
    int64_t effort; /* a named method searches this many times TLD_DEFAULT_STEPS; by default 1 */
    /* If not 0, a named method searches only so many steps, and the distance is not sought. That is
     * for estimates. */
    int64_t steps;
    const tld_plan
        *plan; /* in place of all but the radius and `solve`; a punctured code needs its own */
} tld_decode_request;

/* Fills an initialised plan, which need not guarantee anything. */
tld_status tld_study_plan(tld_plan *plan, tld_study *study, const tld_decode_request *request,
                          tld_error *err);

/* A plan for the words that have the same positions erased. Threads may share it. */
typedef struct tld_decoding tld_decoding;

/* `erased` has a flag for each position, or is NULL. Those positions are taken out of the code, and
 * the radius and all distances are those of the rest. Refuses erasures that hide a whole codeword,
 * a request with no radius, and a plan too large for memory. The study must outlive it. */
tld_status tld_decoding_new(tld_decoding **decoding, tld_study *study, const bool *erased,
                            const tld_decode_request *request, tld_error *err);
void tld_decoding_free(tld_decoding *decoding);

typedef struct {
    const tld_plan *plan;
    const tld_bounds_row *bounds; /* of that plan, without the estimates and the list bound */
    size_t erasures, radius;
    tld_cost cost;
    size_t length; /* of a word, with its erased positions */
} tld_decoding_summary;

const tld_decoding_summary *tld_decoding_about(const tld_decoding *decoding);

/* Looks for a plan that guarantees more, and puts it in an initialised one. If the decoding's
 * radius is past its guarantee, that is a plan which reaches the radius, by the same method if it
 * can. Otherwise it is the furthest, up to Johnson's radius for a search, that takes a like time.
 */
tld_status tld_decoding_better(tld_plan *plan, bool *found, const tld_decoding *decoding,
                               const tld_solve_options *options, tld_error *err);

/* Lists the codewords within the radius that the plan finds. The list is complete if the plan
 * guarantees that radius, and the caller clears it. The word and each codeword have all n
 * positions. The first call builds the decoder. */
tld_status tld_decoding_run(tld_list *list, tld_decoding *decoding, const tld_elem *word,
                            const tld_solve_options *options, tld_error *err);

/* The same for `count` words, one after another, on the options' threads: as many words at once as
 * the memory allows. The caller clears each list. If a word fails, so does the call, and *failed is
 * the number of the first such word, from 0. */
tld_status tld_decoding_run_many(tld_list *lists, size_t *failed, tld_decoding *decoding,
                                 const tld_elem *words, size_t count,
                                 const tld_solve_options *options, tld_error *err);
/* How many words that is. */
int tld_decoding_at_once(const tld_decoding *decoding, const tld_solve_options *options);

/* The message whose codeword starts with these k values, as in a systematic encoder. A cyclic code
 * with its constant term first ends with them instead. Refuses a code whose k positions do not
 * determine it. */
tld_status tld_study_systematic(tld_elem *message, tld_study *study, const tld_elem *values,
                                tld_error *err);

TLD_END_API

#endif
