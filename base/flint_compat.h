/* All that differs between FLINT 2.9 and 3.x.
 *
 * Elsewhere, code keeps to what both have: it includes each FLINT header that it uses, reaches
 * matrix entries through their accessors, and draws no random numbers from FLINT. */
#ifndef TLD_BASE_FLINT_COMPAT_H
#define TLD_BASE_FLINT_COMPAT_H

#include <flint/flint.h>

#if __FLINT_RELEASE < 20900
#error "toricld needs FLINT 2.9 or later"
#endif

#endif
