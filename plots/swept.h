/* The rows of sweep.csv, typed. A number that the table lacks is NaN. */
#ifndef PLOT_SWEPT_H
#define PLOT_SWEPT_H

#include "plots/sheet.h"

typedef struct {
    char channel[32];
    bool at_random; /* with a random solution */
    double threshold, errors, rate, low, high;
} plot_swept_trial;

typedef struct {
    double probability, rate, low, high;
} plot_swept_rate;

/* Of the rows that differ only in lambda, the one of the largest radius. */
typedef struct {
    char method[32];
    char *lambda;
    double r, radius, typical, typical_random, limit, equations, search_work;
    double worst_lower, worst_upper;
    double seconds; /* measured at the radius */
    size_t count, capacity;
    plot_swept_trial *trials;
    size_t rate_count, rate_capacity;
    plot_swept_rate *rates;
} plot_swept_plan;

typedef struct {
    char *q, *polytope, *sides, *family, *distance;
    bool affine, whole; /* the latter if the box is all of the torus or the space */
    char source; /* of the distance: 'e' for exact, 'g' for given, or 'l' for a lower bound */
    double n, k, half, johnson;
    size_t count, capacity;
    plot_swept_plan *plans; /* by increasing r within each method */
} plot_swept_code;

/* It starts zeroed. */
typedef struct {
    size_t count, capacity;
    plot_swept_code *codes;
    tld_names methods, channels; /* as they first appear */
} plot_swept;

/* Reads the rows that the drawing chooses. */
void plot_swept_read(plot_swept *swept, plot_csv *table, const plot_drawing *drawing);
/* Adds the measured seconds of one code, where the folder has them. */
tld_status plot_swept_time(plot_swept_code *code, const char *folder, tld_error *err);
void plot_swept_clear(plot_swept *swept);

/* The threshold of a channel, or NaN. */
double plot_threshold(const plot_swept_plan *plan, const char *channel);
/* The largest radius of a method at any r. */
double plot_best_radius(const plot_swept_code *code, const char *method);

/* The caller frees these. */
char *plot_code_title(const plot_swept_code *code);
/* As "on a 15 × 15 box", or "on the torus". */
char *plot_box_title(const plot_swept_code *code);
/* The key of a reference radius, for a distance of this source. */
char *plot_reference_label(bool johnson, char source);

#endif
