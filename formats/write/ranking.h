/* Printing the answer of `rank`. */
#ifndef TLD_FORMATS_WRITE_RANKING_H
#define TLD_FORMATS_WRITE_RANKING_H

#include <toricld/rank.h>

#include "formats/write/rows.h"

typedef struct {
    const tld_ranking *ranking;
    const tld_rank_request *request;
    const tld_family *family;
} tld_ranked_family;

void tld_print_ranking(FILE *out, const tld_ranked_family *result, tld_format format);
/* winners.csv: the points of the first code of each dimension, if that is in two variables. */
tld_status tld_print_winners(FILE *out, const tld_ranked_family *R, tld_error *err);

#endif
