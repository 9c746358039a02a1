#include "cli/write/meter.h"

#include <stdio.h>
#include <unistd.h>

#include "base/clock.h"

static void show(void *context, const char *stage, double fraction)
{
    cli_meter *meter = context;
    double elapsed = tld_now() - meter->start;
    if (elapsed < meter->shown + 0.25 || fraction <= 0)
        return;
    meter->shown = elapsed;
    fprintf(stderr, "\r%s: %s %3.0f%%, about %.0f s left\033[K", meter->label, stage,
            100 * fraction, elapsed * (1 - fraction) / fraction);
}

tld_progress cli_meter_start(cli_meter *meter, const char *label)
{
    *meter = (cli_meter){label, tld_now(), 0};
    return (tld_progress){isatty(STDERR_FILENO) ? show : NULL, meter};
}

void cli_meter_stop(const cli_meter *meter)
{
    if (meter->shown > 0)
        fputs("\r\033[K", stderr);
}
