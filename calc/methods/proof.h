/* The numbers in the proof of a plan's radius. */
#ifndef TLD_CALC_PROOF_H
#define TLD_CALC_PROOF_H

#include <toricld/certificate.h>

#include "calc/radius/setting.h"

/* Each fills its part of a certificate that has a plan with a guarantee, its setting and its image.
 */
tld_status tld_prove_index_set(tld_certificate *c, const tld_view *view, bool by_layers,
                               tld_error *err);
tld_status tld_prove_stages(tld_certificate *c, const tld_view *view, tld_error *err);

#endif
