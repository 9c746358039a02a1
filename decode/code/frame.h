/* The coordinates in which a plan decodes.
 *
 * Under the image a -> U a + s, a message f becomes the polynomial f' with the same coefficients
 * and the mapped exponents. With p' the point for which p'^(U a) = p^a, it satisfies f'(p') = p'^s
 * f(p). The subfield method then reads each p' as one element of F_(q^m). */
#ifndef TLD_DECODE_FRAME_H
#define TLD_DECODE_FRAME_H

#include <toricld/plan.h>

#include "decode/code/code.h"

typedef struct {
    const tld_code *code;
    const tld_field *field;
    tld_elem *points;     /* each with monomials.m coordinates */
    tld_points monomials; /* that a root may have */
    tld_elem *scales;     /* p'^s */
    /* The subfield method in more than one variable only. */
    tld_field *extension;
    tld_elem *embedding; /* of each element of F_q */
} tld_frame;

/* The size of the field that a plan interpolates over. */
tld_status tld_frame_field_size(uint32_t *size, const tld_domain *domain, const tld_plan *plan,
                                tld_error *err);

/* Clear the frame even if this fails. */
tld_status tld_frame_init(tld_frame *frame, const tld_code *code, const tld_plan *plan,
                          tld_error *err);
void tld_frame_clear(tld_frame *frame);

void tld_frame_word(tld_elem *values, const tld_frame *frame, const tld_elem *word);

/* The message of a root. A root over the extension need not be a codeword; it then gives an
 * arbitrary message, which does no harm, as every message is measured against the word. */
tld_status tld_frame_message(tld_elem *message, const tld_frame *frame, const tld_elem *root,
                             tld_error *err);

#endif
