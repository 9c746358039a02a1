#include "cli/write/meter.h"

#include <stdio.h>
#include <unistd.h>

#include "base/clock.h"

#define TERMINAL_SECONDS 0.25
#define LOG_SECONDS 30

void cli_meter_show(void *meter, const char *stage, double fraction)
{
    cli_meter *m = meter;
    double elapsed = tld_now() - m->start;
    if (elapsed < m->shown + (m->terminal ? TERMINAL_SECONDS : LOG_SECONDS) || fraction <= 0)
        return;
    m->shown = elapsed;
    fprintf(stderr, "%s%s: %s %3.0f%%, about %.0f s left%s", m->terminal ? "\r" : "", m->label,
            stage, 100 * fraction, elapsed * (1 - fraction) / fraction,
            m->terminal ? "\033[K" : "\n");
}

tld_progress cli_meter_start(cli_meter *meter, const char *label)
{
    *meter = (cli_meter){label, tld_now(), 0, isatty(STDERR_FILENO)};
    return (tld_progress){cli_meter_show, meter};
}

void cli_meter_stop(const cli_meter *meter)
{
    if (meter->terminal && meter->shown > 0)
        fputs("\r\033[K", stderr);
}
