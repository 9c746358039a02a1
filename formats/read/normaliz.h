/* What Normaliz's input says, in whichever syntax. */
#ifndef TLD_FORMATS_READ_NORMALIZ_H
#define TLD_FORMATS_READ_NORMALIZ_H

#include "formats/read/reader.h"

/* Relations are rows (b, a) for b + a.x >= 0 or = 0, in all `ambient` coordinates. */
typedef struct {
    size_t ambient; /* 0 until it is known */
    tld_read_matrix *polytope, *vertices, *cone, *inequalities, *equations, *grading;
    const tld_token *cone_word;
    bool inhomogeneous;
} tld_normaliz;

/* Reads what follows the word `constraints`. */
tld_status tld_take_constraints(tld_normaliz *in, tld_reader *r);
tld_status tld_add_normaliz(tld_reader *r, tld_normaliz *in);

#endif
