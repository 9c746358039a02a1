/* Plans: for a method and a multiplicity, the index set and the radius that it guarantees.
 * tld_study_plan, in decoding.h, makes them. */
#ifndef TORICLD_PLAN_H
#define TORICLD_PLAN_H

#include <toricld/index_set.h>
#include <toricld/methods.h>
#include <toricld/setting.h>
#include <toricld/zeros.h>

TLD_BEGIN_API

/* The largest index set that is ever listed. */
#define TLD_MAX_UNKNOWNS 50000000

typedef struct {
    tld_method method;
    int r;
    /* Whether there is an index set. If not, as for exhaustive and multistage, the sizes and lambda
     * mean nothing. */
    bool exists;
    /* Whether the list is proved complete within `radius`. If not, t = n + 1 and radius = -1. */
    bool guaranteed;
    bool has_lambda;
    fmpq_t lambda;
    fmpz_t t;      /* the least agreement that is proved enough */
    fmpz_t radius; /* n - t */
    fmpz_t unknowns;
    fmpz_t equations;
    fmpz_t typical; /* a first estimate for tld_plan_typical, from sizes alone, or -1 */
    /* The index set belongs to this image of P as given, which has no negative exponent. The image
     * leaves alone each coordinate that has a zero. Where that narrows them, the mapped exponents
     * are reduced as functions, and the matrix need only be invertible modulo q - 1. */
    tld_image image;
    /* For the subfield method, the degree of the Reed-Solomon code that holds the image's code. For
     * ag, the code's weight on the curve. */
    fmpz_t embedded_degree;
    char note[256]; /* why there is no guarantee, or which weaker bound stood in; may be empty */
    /* Of the variables: in the zero bound, on a curve, or in the stages. */
    int order[TLD_MAX_DIM];
    size_t view;        /* the number of that image in the setting */
    uint64_t setting;   /* a fingerprint of the setting; the plan serves no other */
    bool own_unreduced; /* it keeps exponents of the code that are past the range of the field */
    int multiplicity;   /* for multistage, the largest that its radius needs, which is at most r */
    bool is_weaker;     /* a zero bound stood in for one that was too costly */
    /* For the paper's algorithm, the zero bound. On a pyramid, the footprint bound stands for the
     * least of the three that have a formula, and `slides` marks the fibre bound. */
    tld_zero_bound zero_bound;
    bool slides;
    /* A largest set can be too large to measure, and `unknowns` is then that of a part of it: the
     * simplex of Schwartz and Zippel's bound, or a staircase with steps of these widths. */
    int64_t steps[TLD_MAX_DIM];

    /* If not 0, the method decodes only a box of so many of the points, without the coordinates
     * that are constant there. All members but t are then of that shorter code. */
    int64_t box_length;
    uint64_t box_setting;

    uint64_t own_set; /* for TLD_OWN_METHOD, a fingerprint of the set; the plan serves no other */
} tld_plan;

void tld_plan_init(tld_plan *plan);
void tld_plan_clear(tld_plan *plan);

/* The work that searches may do. A step is about a nanosecond, but steps are counted and never
 * timed, so results are the same on every machine. Start with `steps` set and the rest zeroed.
 * Plans of one setting and one r that follow each other pay only once for their tables. */
typedef struct {
    int64_t steps; /* that are left */
    bool ran_out;  /* in the last call, whose plan is sound and says so in its note */
    int tables_r;
    uint64_t tables;
} tld_budget;

#define TLD_DEFAULT_STEPS INT64_C(1500000000)
/* The most times as many that a request may ask for. */
#define TLD_MAX_EFFORT 1000000

/* Estimates of the radius under random errors, for the default solution and for a random one. They
 * are -1 where there is no guarantee. Past 400,000 unknowns or equations both are plan->typical. */
tld_status tld_plan_typical(fmpz_t by_default, fmpz_t at_random, const tld_plan *plan,
                            const tld_setting *setting, tld_error *err);

/* Fills an initialised, empty set with the plan's index set and sets its m: that of the setting, or
 * 1 for the subfield method. For ag the variables are in the order of the plan. Refuses a plan of
 * another setting. */
tld_status tld_plan_index_set(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                              tld_error *err);

/* The vertices of P in the coordinates of that index set, which the caller clears. For the subfield
 * method they are the ends of the interval of degrees, on the first axis. */
tld_status tld_plan_vertices(tld_points *vertices, const tld_plan *plan, const tld_setting *setting,
                             tld_error *err);

/* A plan's image and order as text, such as "1,-5;0,1", "10,0" and "2,1". The matrix is empty if it
 * is the identity, the translation if there is neither an index set nor a guarantee, and the order
 * if no guarantee rests on it. */
typedef struct {
    char image[TLD_MAX_DIM * TLD_MAX_DIM * 22], translation[TLD_MAX_DIM * 22];
    char variable_order[TLD_MAX_DIM * 2];
} tld_coordinates;

void tld_plan_coordinates(tld_coordinates *names, const tld_plan *plan);

/* The agreements t_min..t_max that one index set serves. The range is empty if t_min > t_max. */
typedef struct {
    bool has_lambda;
    fmpq_t lambda;
    fmpz_t t_min, t_max;
    char failure[160]; /* for an empty range, the condition that fails */
} tld_range;

void tld_range_init(tld_range *range);
void tld_range_clear(tld_range *range);

/* Receives ranges, which last only for the call. */
typedef tld_status (*tld_range_visitor)(void *context, const tld_range *range, tld_error *err);

/* Visits, by increasing lambda, at most `most` admissible ranges of a method, starting from its
 * least admissible lambda; or one empty range if it has none. *truncated says whether there are
 * more. A method without lambda has a single range. */
tld_status tld_plan_ranges(bool *truncated, const tld_setting *setting, tld_method method, int r,
                           size_t most, tld_range_visitor visit, void *context, tld_error *err);

TLD_END_API

#include <toricld/superseded/plan.h>

#endif
