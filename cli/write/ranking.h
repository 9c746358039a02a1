/* Printing the answer of `rank`. */
#ifndef CLI_RANKING_H
#define CLI_RANKING_H

#include <toricld/rank.h>

#include "cli/write/rows.h"

/* A code that was named. Unless it was refused before, it is a member of the family. */
typedef struct {
    const char *label;
    size_t member;
    char *refusal;
} cli_entrant;

typedef struct {
    const tld_ranking *ranking;
    const tld_rank_request *request;
    const tld_family *family;
    const cli_entrant *entrants;
    size_t count; /* of the entrants */
} cli_ranking;

void cli_print_ranking(const cli_ranking *result, cli_format format);
/* Writes rank.csv, and winners.csv with the points of the first code of each dimension, if that is
 * in two variables. */
tld_status cli_save_ranking(const cli_ranking *result, const char *folder, tld_error *err);

#endif
