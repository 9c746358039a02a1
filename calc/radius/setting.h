/* The inside of a setting. */
#ifndef TLD_CALC_SETTING_H
#define TLD_CALC_SETTING_H

#include <toricld/setting.h>

#include "calc/polytope/polytope.h"
#include "calc/radius/zeros.h"

/* An image of P on which the bounds may be taken. */
typedef struct {
    tld_image image;
    tld_polytope *P;
} tld_view;

struct tld_setting {
    tld_domain domain;
    tld_polytope *given;
    fmpz_t k;
    /* views[0] is the placed polytope. Only on the torus are there others. */
    tld_view views[TLD_MAX_IMAGES];
    size_t view_count;
    struct tld_table_cache *tables;
};

/* The recursive bound on the setting's domain, which the setting keeps. It is NULL if it is too
 * costly, or if m = 1, where Schwartz-Zippel gives the same. */
tld_status tld_setting_table(const tld_zero_table **table, const tld_setting *setting, int r,
                             tld_error *err);

/* Whether the placed P is a simplex of positive degree at the origin, and S a box with equal sides.
 */
bool tld_setting_is_reed_muller(const tld_setting *setting);

#endif
