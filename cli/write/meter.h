/* Progress with a time estimate, on standard error: one line that is rewritten on a terminal, and
 * elsewhere a line now and then for the log of a long run. */
#ifndef CLI_METER_H
#define CLI_METER_H

#include <stdbool.h>

#include <toricld/error.h>

typedef struct {
    const char *label;
    double start, shown;
    bool terminal;
} cli_meter;

tld_progress cli_meter_start(cli_meter *meter, const char *label);
void cli_meter_show(void *meter, const char *stage, double fraction);
void cli_meter_stop(const cli_meter *meter);

#endif
