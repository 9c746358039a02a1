/* Handing batches to GNU parallel, and storing what comes back. */
#ifndef CLI_SWEEP_DISPATCH_H
#define CLI_SWEEP_DISPATCH_H

#include "cli/sweep/folder.h"

/* Computes and stores the wanted points, and uses up the flags. What a failed machine leaves goes
 * to the others. A point whose worker dies is named and passed over, and the call fails at the end.
 */
tld_status cli_dispatch(const cli_folder *folder, bool *wanted, const cli_args *args,
                        tld_error *err);

#endif
