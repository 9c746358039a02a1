#ifndef CLI_METER_H
#define CLI_METER_H

#include <toricld/error.h>

/* A line of progress with a time estimate, shown if standard error is a terminal. */
typedef struct {
    const char *label;
    double start, shown;
} cli_meter;

tld_progress cli_meter_start(cli_meter *meter, const char *label);
void cli_meter_stop(const cli_meter *meter);

#endif
