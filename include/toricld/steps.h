/* The three steps of the paper's algorithm, one at a time: interpolate, find roots, filter.
 *
 * They serve each method that has one polynomial Q, which is when its plan `exists`, and refuse the
 * others. Q is written in the variables X1, ..., Xm and Y of the plan. */
#ifndef TORICLD_STEPS_H
#define TORICLD_STEPS_H

#include <toricld/decoding.h>

TLD_BEGIN_API

/* The decoding must outlive it. */
typedef struct {
    const tld_field *field; /* that of the code, or for the subfield method a larger one */
    /* A row for each term of Q: its coefficient, its exponents of X, and its power of Y. There are
     * none if the system has no solution but 0. */
    tld_points terms;
    tld_points nodes; /* the points (X, Y) at which Q vanishes to order r */
    size_t dimension; /* of the space of solutions */
    bool is_larger;   /* its field is that larger one, whose generator texts call b */
} tld_interpolant;

/* Step 1. */
tld_status tld_decoding_interpolate(tld_interpolant **Q, tld_decoding *decoding,
                                    const tld_elem *word, const tld_solve_options *options,
                                    tld_error *err);
void tld_interpolant_free(tld_interpolant *Q);

/* Step 2, for any terms in the index set that do not add up to 0. Gives the *count messages of the
 * code that are roots, one after another. The caller frees them. */
tld_status tld_decoding_roots(tld_elem **messages, size_t *count, tld_decoding *decoding,
                              const tld_points *terms, tld_error *err);

/* Step 3: those of any messages that are within the radius of the word, or with `keeps_all` all of
 * them. The list is not marked complete, and the caller clears it. */
tld_status tld_decoding_filter(tld_list *list, const tld_decoding *decoding, const tld_elem *word,
                               const tld_elem *messages, size_t count, bool keeps_all,
                               tld_error *err);

typedef struct {
    tld_interpolant *Q;
    tld_list roots;
    tld_list kept;  /* the first of the roots: what tld_decoding_run gives. It needs no clearing. */
    bool at_random; /* Q is a random solution */
} tld_steps;

/* All three. */
tld_status tld_decoding_steps(tld_steps **steps, tld_decoding *decoding, const tld_elem *word,
                              const tld_solve_options *options, tld_error *err);
void tld_steps_free(tld_steps *steps);

/* The caller frees each of these texts. The first is Q as SageMath reads it, and the second says
 * what its variables are. The third is a worked example, in plain text or in LaTeX. */
tld_status tld_interpolant_text(char **text, const tld_interpolant *Q, tld_error *err);
tld_status tld_decoding_coordinates(char **text, const tld_decoding *decoding, tld_error *err);
tld_status tld_steps_text(char **text, const tld_steps *steps, const tld_decoding *decoding,
                          bool latex, tld_error *err);

TLD_END_API

#endif
