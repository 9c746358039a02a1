/* Superseded, and kept for the programs that use it. distance.h includes this file. */
#ifndef TORICLD_SUPERSEDED_DISTANCE_H
#define TORICLD_SUPERSEDED_DISTANCE_H

#include <toricld/distance.h>

TLD_BEGIN_API

/* It is proved that lower <= distance <= upper. */
typedef struct {
    size_t lower, upper;
    tld_elem *message; /* k coefficients, whose codeword has weight `upper` */
} tld_distance;

#ifndef TLD_NO_SUPERSEDED

/* Use tld_study_distance. */

/* Stopping early is no error. The caller frees the message. */
tld_status tld_minimum_distance(tld_distance *distance, const tld_code *code,
                                const tld_distance_options *options, tld_error *err);

#endif

TLD_END_API

#endif
