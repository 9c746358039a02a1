/* The worst-case radius of the paper's algorithm on one index set.
 *
 * A number of errors is safe if, for each word and each codeword that near, the linear system has a
 * non-zero solution, and every such solution has the codeword as a root. The worst-case radius is
 * the largest safe number, or -1. */
#ifndef TORICLD_WORST_CASE_H
#define TORICLD_WORST_CASE_H

#include <toricld/decoding.h>

TLD_BEGIN_API

/* The budget of the program and of the Python package, in milliseconds. */
#define TLD_WORST_CASE_MILLISECONDS 500

typedef struct {
    size_t size;
    const char *method; /* by default TLD_PAPER_METHOD, or TLD_OWN_METHOD */
    int r;              /* by default 1 */
    const fmpq *lambda;
    const tld_plan *plan; /* in place of those three */
    /* The estimated seconds for the solver, which with 0 is not used. As many again go to the
     * search for a distance. The result is the same on every machine. */
    double seconds;
    const tld_solve_options *solve; /* for its threads, its memory and the seed */
    bool without_word;              /* only the numbers are wanted */
} tld_worst_case_request;

/* It is proved that lower <= the worst-case radius <= upper. Here -1 is a value. */
typedef struct {
    tld_plan plan;
    fmpz_t lower, upper;
    /* The witness: a word that is upper + 1 from the codeword of the k coefficients, which some
     * solution misses. They are NULL if upper is n, or if the code or its system is too large to
     * decode. */
    tld_elem *word, *coefficients;
    /* That solution as text, in the plan's coordinates, or NULL if the solver found the word.
     * docs/commands.md has the notation. */
    char *solution;
    /* The seed of a random solution, and whether that was seen to miss the codeword. If it was not
     * tried, it misses with a probability of at least 1 - 1/q. */
    uint64_t seed;
    bool checked;
} tld_worst_case;

/* Refuses a method that is not the paper's algorithm, and a plan with no index set. */
tld_status tld_study_worst_case(tld_worst_case **worst, tld_study *study,
                                const tld_worst_case_request *request, tld_error *err);
void tld_worst_case_free(tld_worst_case *worst);

TLD_END_API

#endif
