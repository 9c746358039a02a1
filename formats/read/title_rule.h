/* The rule for a line above the data, in any file. A title has words and few numbers; a mistyped
 * row has mostly numbers, or the shape of the data, and is an error. */
#ifndef TLD_FORMATS_READ_TITLE_RULE_H
#define TLD_FORMATS_READ_TITLE_RULE_H

#include <stdbool.h>
#include <stddef.h>

/* What a reader counts in a line. */
typedef struct {
    const char *lead;               /* its first word, or NULL if a number comes before */
    size_t words, numbers, missing; /* the last are the words such as NaN */
    bool introduces;                /* it ends in a colon or an equals sign */
    bool like_data;                 /* it has the shape of a row of this file */
} tld_line_counts;

bool tld_is_title(const tld_line_counts *line);

/* NaN and its kin, which are no title. */
bool tld_is_missing_value(const char *word);

#endif
