/* The paper's statements by their numbers, such as "2.4", "theorem-3.2" or "section-5". */
#ifndef TORICLD_STATEMENT_H
#define TORICLD_STATEMENT_H

#include <toricld/paper.h>
#include <toricld/worst_case.h>

TLD_BEGIN_API

typedef enum {
    TLD_ON_ZEROS,  /* 2.1, 2.3 and 2.4 bound the zeros for a leading exponent */
    TLD_ON_WIDTHS, /* 2.2 does so for the widths of P */
    TLD_ON_POINTS, /* 2.5 counts the points of the pyramid */
    TLD_ON_RADIUS, /* 3.2, 3.3, 3.4, 4.2 and 5 */
} tld_statement_kind;

tld_status tld_statement_parse(tld_statement_kind *kind, const char *name, tld_error *err);

#define TLD_VERDICT_PROVED "proved"
#define TLD_VERDICT_REFUTED "refuted"
#define TLD_VERDICT_OPEN "open"

/* Each kind fills only its own members. */
typedef struct {
    tld_statement_kind kind;
    int r;
    /* Zeros and widths. The two values are set whether or not the hypotheses hold, and the printed
     * one may be negative. */
    tld_conditions hypotheses;
    fmpq_t printed, corrected;
    /* Points. */
    fmpz_t lambda;
    tld_pyramid_bound count;
    /* Radius. */
    tld_claim claim;
    /* After tld_statement_judge: one of the three verdicts, or NULL if the statement does not
     * apply. Unless the claim is guaranteed as it is, `worst` has the worst case of its index set.
     * That has a word only if it refutes the claim. */
    const char *verdict;
    tld_worst_case *worst;
} tld_statement;

/* An r of 0 is 1, or m for Section 5. A NULL lambda is the least that the statement allows. Only a
 * statement on zeros reads the m values of `leading`. */
tld_status tld_study_statement(tld_statement **statement, const tld_study *study, const char *name,
                               int r, const fmpz *lambda, const int64_t *leading, tld_error *err);
/* Decides whether a printed radius is true, if it can. It does nothing to the other kinds. Of the
 * request it reads only `seconds` and `solve`. */
tld_status tld_statement_judge(tld_statement *statement, tld_study *study,
                               const tld_worst_case_request *request, tld_error *err);
void tld_statement_free(tld_statement *statement);

TLD_END_API

#endif
