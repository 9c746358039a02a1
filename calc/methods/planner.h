/* How a method plans. Each line of TLD_METHODS has a planner of its name. */
#ifndef TLD_CALC_PLANNER_H
#define TLD_CALC_PLANNER_H

#include <toricld/certificate.h>

#include "calc/radius/balance.h"
#include "calc/radius/own.h"

typedef struct {
    const tld_setting *setting;
    const fmpq *lambda; /* NULL if the method chooses */
    tld_budget *budget;
    const fmpz *least; /* NULL, or a radius below which the plan may be left without a guarantee */
    bool few_views;    /* the planner may keep to its most promising view */
    bool all_points;   /* the plan may not keep to the setting's chart */
} tld_plan_request;

/* The fewest errors that blind a stage: `each` in so many rows that the rest do not determine its
 * outer polynomial. */
typedef struct {
    int64_t rows, each;
} tld_blinding;

typedef struct {
    tld_method_traits traits;
    bool on_curve;        /* its conditions are those of one variable, along a curve */
    bool reorders;        /* its variable j is coordinate plan->order[j] */
    bool in_one_variable; /* it works over the field of q^m elements, up to plan->embedded_degree */
    bool by_layers;       /* its guarantee rests on the layer count, not the plain one */
    bool is_outdone;      /* at each r another method guarantees as much, with no more unknowns */
    bool never_falls;     /* a plan also serves at any larger r */
    bool gains_at_random; /* it is worth a try on random errors past every guarantee */
    bool has_first_estimate;  /* version 0.1 had it; see tld_first_estimate */
    const char *why_it_falls; /* its radius, as r grows; NULL for the usual reason */
    /* Fills a plan that is empty but for its method, its r and its setting. */
    tld_status (*plan)(tld_plan *plan, const tld_plan_request *request, tld_error *err);
    /* As tld_plan_index_set, for a plan that is known to have a small enough one on this view. */
    tld_status (*index_set)(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                            const tld_view *view, tld_error *err);
    /* Lowers the plan's own lambda to the first admissible one; NULL if it is that already. */
    tld_status (*first_lambda)(fmpq_t lambda, const tld_plan *plan, const tld_view *view,
                               tld_error *err);
    /* Raises lambda to where the index set can next grow; NULL if the method takes no lambda. */
    void (*next_lambda)(fmpq_t lambda, const tld_plan *plan, const tld_view *view);
    /* Improves on the plan's own estimate in `typical`; NULL if that is done from the index set. */
    tld_status (*typical)(fmpz_t typical, const tld_plan *plan, const tld_view *view,
                          tld_error *err);
    /* Fills in the numbers of the proof; NULL if the radius rests on a search. */
    tld_status (*prove)(tld_certificate *c, const tld_view *view, tld_error *err);
    /* The block of positions that the worst channel strikes; NULL if that is found from the index
     * set. */
    tld_status (*blinding)(tld_blinding *block, const tld_plan *plan, const tld_view *view,
                           tld_error *err);
    /* As tld_limit_radius; NULL for a search, which has no r. */
    double (*limit)(const tld_setting *setting, tld_method method);
} tld_planner;

#define TLD_DECLARE_PLANNER(constant, name, frame) extern const tld_planner tld_planner_##name;
TLD_METHODS(TLD_DECLARE_PLANNER)

const tld_planner *tld_planner_of(tld_method method);

/* For a name that is known to be right, such as TLD_PAPER_METHOD. */
tld_method tld_method_named(const char *name);

/* The plan of a method at multiplicity r >= 1. A lambda that is not NULL replaces the method's own
 * choice, and a NULL budget has TLD_DEFAULT_STEPS. Having no guarantee is no error, and nor is
 * running out of the budget. */
tld_status tld_plan_make(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                         const fmpq *lambda, tld_budget *budget, tld_error *err);
/* Moves the radius of a method that can go to any. */
tld_status tld_plan_move_radius(tld_plan *plan, const tld_setting *setting, const fmpz_t radius,
                                tld_error *err);
/* The plan of TLD_SEARCH_METHOD to a radius. */
tld_status tld_plan_search(tld_plan *plan, const tld_setting *setting, const fmpz_t radius,
                           tld_error *err);

/* As tld_plan_make, for any request. */
tld_status tld_plan_by(tld_plan *plan, tld_method method, int r, const tld_plan_request *request,
                       tld_error *err);

/* The plan's view, which may be of the setting's chart, or NULL if the plan is of another setting.
 */
const tld_view *tld_plan_view(const tld_plan *plan, const tld_setting *setting);

/* The user's set, for a plan of the setting that has it, or else NULL. */
const tld_own *tld_plan_own(const tld_plan *plan, const tld_setting *setting);
/* If the plan is of the setting and keeps to its chart, writes it as a plan of that chart. The copy
 * is shallow, and needs no clearing. */
bool tld_plan_on_chart(tld_plan *shorter, const tld_plan *plan, const tld_setting *setting);

/* What tells the paper's methods apart. */
typedef struct {
    bool largest;   /* the largest index set, not a pyramid */
    bool by_layers; /* the layer count, not the plain one */
    bool as_given;  /* an integer lambda and no other image, as in the paper */
    bool slides;    /* pyramids are tried with the fibre bound */
} tld_variant;

/* The best plan of a variant over the views of the code. */
tld_status tld_plan_best_view(tld_plan *plan, const tld_plan_request *asked, tld_variant variant,
                              tld_error *err);

/* Refuses a plan of another setting. */
tld_status tld_plan_check(const tld_plan *plan, const tld_setting *setting, tld_error *err);

/* Refuses a plan that has no index set. */
tld_status tld_plan_check_index_set(const tld_plan *plan, tld_error *err);
double tld_variant_limit(const tld_setting *setting, tld_variant variant);

#endif
