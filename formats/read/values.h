/* Numbers, lists and names, as they are typed. */
#ifndef TLD_FORMATS_READ_VALUES_H
#define TLD_FORMATS_READ_VALUES_H

#include <stdbool.h>
#include <stdint.h>

#include <flint/fmpq.h>

#include <toricld/error_rate.h>

#include "base/fail.h"

/* The edit distance, for suggestions. */
size_t tld_edit_distance(const char *typed, const char *known);

/* An integer such as 12, -3 or 2^5, from low to high. `what` names it in a refusal. */
tld_status tld_parse_integer(int64_t *value, const char *text, int64_t low, int64_t high,
                             const char *what, tld_error *err);

/* A rational >= 0 such as 7, 21/2 or 10.5, for the option of this name. */
tld_status tld_parse_rational(fmpq_t value, const char *text, const char *name, tld_error *err);

/* Copies the next comma-separated item and moves past it; *text is NULL after the last. */
tld_status tld_next_item(char *item, size_t size, const char **text, const char *what,
                         tld_error *err);

#define TLD_MAX_LIST 4096
#define TLD_MAX_NAMES 32

typedef struct {
    size_t count;
    int64_t values[TLD_MAX_LIST];
} tld_integers;

/* Integers and ranges, such as 1,2,4..8. */
tld_status tld_parse_integers(tld_integers *list, const char *text, int64_t low, int64_t high,
                              const char *what, tld_error *err);

typedef struct {
    size_t count;
    double values[TLD_MAX_PROBABILITIES];
} tld_probabilities;

/* Decimals from 0 to 1, and ranges with a step, such as 1e-3,0.2..0.5:0.05. Each has at most the
 * ten digits that JSON and CSV keep. */
tld_status tld_parse_probabilities(tld_probabilities *list, const char *text, tld_error *err);

typedef struct {
    size_t count;
    char names[TLD_MAX_NAMES][32];
} tld_names;

#endif
