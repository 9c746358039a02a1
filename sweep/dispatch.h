/* Handing batches to GNU parallel, and storing what comes back. */
#ifndef SWEEP_DISPATCH_H
#define SWEEP_DISPATCH_H

#include "sweep/folder.h"

/* Computes and stores the wanted points, and uses up the flags. What a failed machine leaves goes
 * to the others. A point whose worker dies is named and passed over, and the call fails at the end.
 */
tld_status sweep_dispatch(const sweep_folder *folder, bool *wanted, const sweep_settings *settings,
                          tld_error *err);

#endif
