/* The inside of a code, and the linear algebra on it. */
#ifndef TLD_DECODE_CODE_H
#define TLD_DECODE_CODE_H

#include <toricld/code.h>

#include "decode/field/field.h"

struct tld_code {
    tld_field *field;
    tld_setting *setting;
    int m;
    size_t n;
    tld_elem *points;
    tld_points monomials;
};

/* Checks that the points are distinct elements of F_q^m, and finds the boxes around and in them. */
tld_status tld_outline(tld_domain *domain, uint64_t q, int m, const tld_elem *points, size_t n,
                       tld_error *err);

/* Solves for the message that has the word's values on an information set; the word need not be a
 * codeword. Refuses a code that has no such set. Costs up to n k^2. */
tld_status tld_unencode(tld_elem *message, const tld_code *code, const tld_elem *word,
                        tld_error *err);

/* Refuses a vector with an entry outside the field. */
tld_status tld_check_elements(const tld_elem *values, size_t count, uint64_t q, tld_error *err);

#endif
