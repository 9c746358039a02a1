/* Superseded, and kept for the programs that use it. setting.h includes this file. */
#ifndef TORICLD_SUPERSEDED_SETTING_H
#define TORICLD_SUPERSEDED_SETTING_H

#include <toricld/setting.h>

TLD_BEGIN_API

#ifndef TLD_NO_SUPERSEDED

/* Use tld_study_new and tld_study_setting. */

/* Copies both. Refuses a polytope that is too wide for the domain however its exponents are read
 * as functions, and a negative exponent in a coordinate with a zero. */
tld_status tld_setting_new(tld_setting **setting, const tld_polytope *P, const tld_domain *domain,
                           tld_error *err);
/* The same for exactly these exponents, in any order and with no repeat. P is their hull. */
tld_status tld_setting_of_monomials(tld_setting **setting, const tld_points *monomials,
                                    const tld_domain *domain, tld_error *err);
void tld_setting_free(tld_setting *setting);

#endif

TLD_END_API

#endif
