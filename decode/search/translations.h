/* The translations of a symmetric code: by the torus on itself, or by the affine space. */
#ifndef TLD_DECODE_TRANSLATIONS_H
#define TLD_DECODE_TRANSLATIONS_H

#include "decode/code/code.h"

/* The position of each point, by its place in the lexicographic order; or NULL if memory is short.
 * The caller frees it. */
uint32_t *tld_translations_index(const tld_code *code);
/* Sets moved[i] to the position of point i translated by point `by`. */
void tld_translate(uint32_t *moved, const tld_code *code, const uint32_t *index, size_t by);

#endif
