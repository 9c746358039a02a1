/* Values at many points, by a tree of products.
 *
 * Each node has a run of the points, and its modulus M is the product of their (X - a)^r. A jet at
 * a is r terms of a series v in T = X - a. The jets at all points of a node are held together as
 * the fraction S = sum of v / T^r, by its first deg M terms as a series in 1 / X: the polynomial
 * part of S X^(deg M). Multiplying S by a polynomial multiplies every jet by it. In particular the
 * modulus of one child leaves the fraction of the other, so going down takes no division.
 *
 * A matrix of jets is as long as one of fractions: term e at point i is coefficient r i + e. All
 * that return a bool return false if memory is short. The caller releases each result even then. */
#ifndef TLD_DECODE_TREE_H
#define TLD_DECODE_TREE_H

#include "decode/field/polynomial/ring.h"

typedef struct tld_tree {
    tld_ring *ring;
    const tld_elem *points; /* distinct */
    size_t count, r, degree;
    tld_elem *modulus;
    struct tld_tree *children; /* two, or NULL */
} tld_tree;

/* Clear the tree even if this fails. It keeps the points and the ring. */
bool tld_tree_init(tld_tree *tree, tld_ring *ring, const tld_elem *points, size_t count, size_t r);
void tld_tree_clear(tld_tree *tree);

/* The fractions of jets whose entries are evenly spaced, with `extra` more terms at the low end. */
bool tld_tree_gather(tld_matrix *S, const tld_tree *tree, tld_matrix jets, size_t extra);
/* The fractions at child 0 or 1, where the jets gain a unit factor: the other's modulus. */
bool tld_tree_descend(tld_matrix *child, const tld_tree *tree, int side, tld_matrix S);
/* Adds the jets of the numerators S M to a matrix whose entries are evenly spaced. They are those
 * of the fractions, times one unit at each point. */
bool tld_tree_scatter(tld_matrix jets, const tld_tree *tree, tld_matrix S);

/* Adds to each entry of `values`, as its coefficients, the values of an entry of the compact A at
 * distinct points. */
bool tld_evaluate(tld_matrix values, tld_ring *ring, tld_matrix A, const tld_elem *points);

#endif
