/* What Normaliz's input says, in whichever syntax. */
#ifndef CLI_READ_NORMALIZ_H
#define CLI_READ_NORMALIZ_H

#include "cli/read/reader.h"

/* Relations are rows (b, a) for b + a.x >= 0 or = 0, in all `ambient` coordinates. */
typedef struct {
    size_t ambient; /* 0 until it is known */
    cli_matrix *polytope, *vertices, *cone, *inequalities, *equations, *grading;
    const cli_token *cone_word;
    bool inhomogeneous;
} cli_normaliz;

/* Reads what follows the word `constraints`. */
tld_status cli_take_constraints(cli_normaliz *in, cli_reader *r);
tld_status cli_add_normaliz(cli_reader *r, cli_normaliz *in);

#endif
