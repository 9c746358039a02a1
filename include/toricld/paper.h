/* The statements of "List decoding of evaluation codes", by Brazitikos, Garefalakis and Tzanaki, as
 * they are printed. They apply to P where the bounds take it, and to the box inside S. */
#ifndef TORICLD_PAPER_H
#define TORICLD_PAPER_H

#include <toricld/plan.h>

TLD_BEGIN_API

/* One inequality. Its truth is exact; an irrational side is shown rounded, after a "~". */
typedef struct {
    char statement[64];
    char left[96], right[96];
    bool holds;
} tld_condition;

typedef struct {
    size_t count;
    tld_condition conditions[2 * TLD_MAX_DIM + 4];
} tld_conditions;

/* The first that fails, or NULL. */
const tld_condition *tld_conditions_failure(const tld_conditions *conditions);

typedef enum {
    TLD_THEOREM_3_2,
    TLD_THEOREM_3_3,
    TLD_THEOREM_3_4,
    TLD_THEOREM_4_2,
    TLD_SECTION_5,
} tld_theorem;

/* "theorem-3.2" to "section-5". */
const char *tld_theorem_name(tld_theorem theorem);
bool tld_theorem_parse(tld_theorem *theorem, const char *name);

typedef struct {
    tld_conditions hypotheses;
    bool applies;
    fmpz_t lambda;
    int64_t point[TLD_MAX_DIM]; /* the exponent that the statement takes to lead */
    fmpz_t radius;              /* as printed, or -1 if it does not apply */
    tld_plan proved;            /* what holds for the same index set, lambda Pyr(P) */
    bool guaranteed;            /* it applies, and its radius is at most the proved one */
} tld_claim;

void tld_claim_init(tld_claim *claim);
void tld_claim_clear(tld_claim *claim);

/* Evaluates a theorem at the least lambda that it allows, unless one is given. Of the points that
 * tie for the largest sum it takes the most favourable one that meets the hypotheses. */
tld_status tld_claim_compute(tld_claim *claim, const tld_setting *setting, tld_theorem theorem,
                             int r, const fmpz *lambda, tld_error *err);
/* The same within a budget. If that runs out, `proved` may be weaker and the point less favourable.
 */
tld_status tld_claim_within(tld_claim *claim, const tld_setting *setting, tld_theorem theorem,
                            int r, const fmpz *lambda, tld_budget *budget, tld_error *err);

typedef enum {
    TLD_THEOREM_2_1,
    TLD_COROLLARY_2_2,
    TLD_THEOREM_2_3,
    TLD_THEOREM_2_4,
} tld_zero_statement;

/* A bound on the zeros in the domain's inner box, or for 2.2 in all of S. `exponent` is the leading
 * one, or for 2.2 the widths. Each value is set whether or not the hypotheses hold. */
tld_status tld_zero_statement_compute(tld_conditions *hypotheses, fmpq_t printed, fmpq_t corrected,
                                      tld_zero_statement statement, const tld_domain *domain,
                                      const int64_t *exponent, int r, tld_error *err);

/* Proposition 2.5 at one lambda. */
typedef struct {
    /* For each of the three inequalities: its hypothesis on lambda, then its conclusion. */
    tld_conditions parts[3];
    fmpz_t points;       /* of lambda Pyr(P) */
    fmpz_t closed_form;  /* C(lambda + 1, m + 1) m! vol(P) */
    fmpz_t equations;    /* n C(m + r, m + 1) */
    fmpz_t least_lambda; /* at which the points outnumber the equations */
    fmpz_t paper_lambda; /* the least that the third inequality allows, or -1 if vol(P) = 0 */
} tld_pyramid_bound;

void tld_pyramid_bound_clear(tld_pyramid_bound *bound);
/* Initialises the bound, which the caller clears even on failure. A NULL lambda is the paper's. */
tld_status tld_pyramid_bound_compute(tld_pyramid_bound *bound, const tld_setting *setting, int r,
                                     const fmpz *lambda, tld_error *err);

/* The one hypothesis that compares no numbers. */
#define TLD_REED_MULLER_HYPOTHESIS "P is a simplex and S a cube"

TLD_END_API

#endif
