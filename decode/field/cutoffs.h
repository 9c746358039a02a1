/* The sizes at which fast algorithms take over from plain ones. No result depends on them. */
#ifndef TLD_DECODE_CUTOFFS_H
#define TLD_DECODE_CUTOFFS_H

#include <stdbool.h>
#include <stddef.h>

/* How the solver goes through the hyperplanes: see decode/interpolate/strategy.h. */
typedef enum {
    TLD_FASTEST,
    TLD_IN_ONE_PASS,
    TLD_IN_RUNS,
    TLD_IN_HALVES,
} tld_strategy;

/* The measured values of `half` and `side`, on which the estimates of cost rest. */
#define TLD_MEASURED_HALF 512
#define TLD_MEASURED_SIDE 2048

typedef struct {
    const char *name;

    size_t product;    /* the length from which polynomials are multiplied in the kernels */
    size_t piece;      /* the least length of the pieces in Toom and Cook's method */
    size_t pieces;     /* the most pieces of the shorter factor, or 0 for none */
    size_t tree;       /* the degree of a leaf in a tree of products */
    size_t evaluation; /* the length past which a polynomial is evaluated by such a tree */
    size_t encoding;   /* the estimated gain past which a message is evaluated on a whole box */
    size_t half;       /* the conditions past which hyperplanes are halved */
    size_t lift;       /* the non-zero terms of a root after which Newton's method goes on */
    size_t lift_prime; /* the same in a prime field, where single terms are quicker */
    size_t search; /* the products up to which the roots of a polynomial are found by trying all */
    size_t side;   /* the points up to which a Reed-Solomon word is decoded from tables */
    tld_strategy strategy;
    bool erasing; /* a search may erase positions, where that is cheaper than information sets */
} tld_cutoffs;

/* Those that $TORICLD_CUTOFFS names, or else the measured ones. */
const tld_cutoffs *tld_cutoffs_in_force(void);

#endif
