/* A best-first search among images, which both searches for narrow images run on. */
#ifndef TLD_CALC_BEST_FIRST_H
#define TLD_CALC_BEST_FIRST_H

#include <toricld/polytope.h>

typedef struct {
    tld_image image;
    int64_t score;      /* the degree plus the sum of the widths */
    uint64_t signature; /* of the mapped points, to tell repeats */
} tld_candidate;

typedef struct tld_best_first {
    /* The images are judged by these points, reduced modulo `modulus` unless that is 0. */
    const tld_points *points;
    int64_t modulus;
    tld_candidate *found; /* the caller's, with room for `room` */
    size_t count, room;
    /* Offers the neighbours of an image. */
    void (*expand)(struct tld_best_first *search, const tld_image *image);
    void *context;
} tld_best_first;

/* Adds an image whose shift puts the points at the corner, unless it is a repeat. */
void tld_best_first_offer(tld_best_first *search, const tld_image *image);
/* Moves the best candidate from position `first` on to that position. */
void tld_best_first_select(tld_best_first *search, size_t first);
/* Expands the first `kept` candidates where they stand, and then the best of the rest, until
 * `rounds` are expanded. */
void tld_best_first_run(tld_best_first *search, size_t kept, size_t rounds);

#endif
