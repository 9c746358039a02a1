/* The value of one member of a family, for a ranking. */
#ifndef TLD_STUDY_SCORE_H
#define TLD_STUDY_SCORE_H

#include <toricld/rank.h>

#include "study/study.h"

/* What all members share: a request with its defaults filled in, and the tables of the zero bound
 * for each number of variables. */
typedef struct {
    const tld_rank_request *request;
    struct tld_table_cache *tables[TLD_MAX_DIM + 1];
} tld_scorer;

/* The value is -1 if there is none, or if it is known to be below the least that was asked for. */
typedef struct {
    fmpz_t value;
    bool uncertain; /* a weaker bound stood in, and the true value may reach that least */
    size_t method;  /* among the request's */
    int64_t r;
} tld_score;

/* The study borrows the scorer's tables. */
tld_status tld_member_study(tld_study **study, const tld_member *member, const tld_scorer *scorer,
                            tld_error *err);
/* The score's value is initialised. */
tld_status tld_score_study(tld_score *score, tld_study *study, const tld_rank_request *request,
                           tld_criterion by, const fmpz_t least, tld_error *err);

#endif
