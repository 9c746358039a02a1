/* All that differs between FLINT 2.9 and 3.x.
 *
 * Elsewhere, code keeps to what both have: it includes each FLINT header that it uses, reaches
 * matrix entries through their accessors, and draws no random numbers from FLINT. */
#ifndef TLD_BASE_FLINT_COMPAT_H
#define TLD_BASE_FLINT_COMPAT_H

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fq_nmod.h>

#if __FLINT_RELEASE < 20900
#error "toricld needs FLINT 2.9 or later"
#endif

/* The field of p^degree elements, modulo the Conway polynomial for every size up to 2^32. */
static inline void tld_flint_field_init(fq_nmod_ctx_t ctx, ulong p, slong degree)
{
#if __FLINT_RELEASE >= 30100
    fq_nmod_ctx_init_ui(ctx, p, degree, "a");
#else
    const fmpz prime = (fmpz)p;
    fq_nmod_ctx_init(ctx, &prime, degree, "a");
#endif
}

#endif
