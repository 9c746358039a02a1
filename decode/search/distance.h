/* The minimum distance, with a codeword that attains it. */
#ifndef TLD_DECODE_DISTANCE_H
#define TLD_DECODE_DISTANCE_H

#include <toricld/distance.h>

/* About the steps that it takes to rule out the codewords up to a weight. */
double tld_distance_steps(const tld_setting *setting, size_t weight);

/* Stopping early is no error. The caller frees the message. */
tld_status tld_distance_search(tld_distance *distance, const tld_code *code,
                               const tld_distance_options *options, tld_error *err);

#endif
