/* The best codes of a family, for each dimension. */
#ifndef TORICLD_RANK_H
#define TORICLD_RANK_H

#include <toricld/bounds.h>
#include <toricld/families.h>

TLD_BEGIN_API

typedef enum {
    TLD_BY_RADIUS,  /* the largest guarantee of the methods */
    TLD_BY_TYPICAL, /* their largest estimate for random errors */
    TLD_BY_DISTANCE,
} tld_criterion;

typedef struct {
    size_t size;
    /* The field and the box of every code. It has no exponents and no listed points. */
    const tld_code_spec *spec;
    const char *const *methods; /* by default those of tld_default_methods */
    size_t method_count;
    const int64_t *rs; /* by default 1 to 4 */
    size_t r_count;
    tld_criterion by;
    size_t top;     /* the codes that are kept for each dimension; by default 1 */
    int64_t effort; /* each plan and each distance takes this many times its usual steps */
    int threads;    /* the result does not depend on them */
} tld_rank_request;

typedef struct {
    size_t member; /* its place in the family */
    const tld_summary *summary;
    /* The first method and r that give its value, or by distance its largest guarantee. NULL if
     * none guarantees anything. */
    const tld_bounds_row *bounds;
    /* Among the codes of this dimension: all; those with this value, itself too; and those that
     * might have more than was found, because a weaker bound stood in. With none of the last, the
     * ranking is exact. */
    int64_t candidates, ties, uncertain;
} tld_rank_row;

typedef struct tld_ranking tld_ranking;

/* The rows go by dimension, then from the best value down, and then in the family's order. */
tld_status tld_rank(tld_ranking **ranking, const tld_family *family,
                    const tld_rank_request *request, tld_error *err);
void tld_ranking_free(tld_ranking *ranking);

size_t tld_ranking_count(const tld_ranking *ranking);
const tld_rank_row *tld_ranking_at(const tld_ranking *ranking, size_t i);
/* Why a member of the family is no code on these points, or NULL if it is one. */
const char *tld_ranking_refusal(const tld_ranking *ranking, size_t member);

TLD_END_API

#endif
