/* What is done, running and left in the folder of a sweep. */
#ifndef SWEEP_STATUS_H
#define SWEEP_STATUS_H

#include "formats/write/output.h"

tld_status sweep_status(const char *path, tld_format format, tld_error *err);

#endif
