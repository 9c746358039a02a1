/* The proof of a plan's radius, with all its numbers. docs/certificates.md explains the steps. */
#ifndef TORICLD_CERTIFICATE_H
#define TORICLD_CERTIFICATE_H

#include <toricld/plan.h>
#include <toricld/study.h>

TLD_BEGIN_API

typedef enum {
    TLD_PROOF_PYRAMID,
    TLD_PROOF_FIBRES,
    TLD_PROOF_SUBFIELD,
    TLD_PROOF_CURVE,
    TLD_PROOF_HALF_DISTANCE,
    TLD_PROOF_STAGES,
    TLD_PROOF_STAIRCASE,
    TLD_PROOF_SIMPLEX,
    TLD_PROOF_SET,
} tld_proof;

/* A stage of the multistage method. The stages of its rows follow it, one level deeper, unless the
 * rows are decoded only to half their distance. */
typedef struct {
    int level;                 /* the number of its outer variable, from 0 */
    int64_t tail[TLD_MAX_DIM]; /* the exponents of the m - level - 1 later variables */
    int64_t rows, degree, delta, rho;
    int r;          /* of the interpolation, or 0 if there is none */
    int64_t radius; /* that it reaches at least */
} tld_stage_proof;

/* It borrows from its study. Sides and exponents are those of the image, and for a zero bound, a
 * curve and stages they are in the order of the plan. */
typedef struct {
    const tld_plan *plan;
    const tld_setting *setting;
    tld_proof proof;
    /* NULL for a box that was named by its sides. A flag marks each point outside the inner box. */
    const tld_elem *points;
    bool *outside;

    const tld_polytope *image; /* the hull of the mapped exponents, with its variables unordered */
    bool reduced;              /* they are reduced as functions */
    bool on_torus;             /* the whole torus stands in for the box around the points */
    int64_t outer[TLD_MAX_DIM], inner[TLD_MAX_DIM];

    tld_index_set fibres; /* of an index set that is no pyramid, with its variables unordered */
    tld_zero_bound bound;
    fmpq exponent[TLD_MAX_DIM]; /* where the bound is largest */
    fmpz_t zeros;               /* its value there; on a curve or a line, the degree of Q(f) */
    bool by_layers;
    fmpz_t count; /* for an index set or a curve: at most the left side of the count */

    int64_t sides[TLD_MAX_DIM], factors[TLD_MAX_DIM][TLD_MAX_DIM]; /* of the curve's relations */
    fmpz weights[TLD_MAX_DIM];

    fmpz_t missing; /* for multistage, the points of the box that S lacks */
    fmpz_t distance;
    size_t stage_count;
    tld_stage_proof *stages;

    bool has_exponent; /* if not, `zeros` is only no less than the largest value */
    /* For a plan on a box among the points, `plan` and `setting` are those of that shorter code,
     * and this is the setting of the whole. Otherwise it is `setting`. */
    const tld_setting *whole;
    tld_plan shorter;
    /* Of the stages of level 0 that interpolate, the one that reaches least far, or NULL. The
     * corners (v, equations) bound one row. At the sum V of all v, the bounds C and D come closest
     * to failing. */
    const tld_stage_proof *weakest;
    size_t corner_count;
    int64_t (*corners)[2];
    int64_t V, C, D;
} tld_certificate;

/* The plan must outlive it. Refuses a plan that guarantees nothing, or only by a search. */
tld_status tld_study_certify(tld_certificate **certificate, tld_study *study, const tld_plan *plan,
                             tld_error *err);
void tld_certificate_free(tld_certificate *certificate);

/* The certificate as JSON, for toricld-verify; and the proof for people, in plain text or as a
 * proposition in LaTeX. The caller frees the text. */
tld_status tld_certificate_json(char **text, const tld_certificate *certificate, tld_error *err);
tld_status tld_certificate_text(char **text, const tld_certificate *certificate, bool latex,
                                tld_error *err);

TLD_END_API

#endif
