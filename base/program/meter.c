#include "base/program/meter.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include <toricld/monitor.h>

#include "base/clock.h"
#include "base/fail.h"
#include "base/program/notice.h"

#define QUIET_SECONDS 2
#define TERMINAL_SECONDS 0.25
#define LOG_SECONDS 30

static struct {
    tld_monitor *monitor;
    char label[64];
    char stage[96];
    double fraction, start, start_fraction; /* of the stage, when it was first seen */
    double due, expected_end;
    bool terminal, visible, counting, estimated, shows_news;
} meter;

static void print_time(double seconds)
{
    if (seconds < 120)
        fprintf(stderr, "%.0f s", seconds);
    else if (seconds < 7200)
        fprintf(stderr, "%.0f min", seconds / 60);
    else
        fprintf(stderr, "%.0f h", seconds / 3600);
}

/* A log gets its first estimate as soon as there is one. */
static void show(const char *stage, double fraction)
{
    double now = tld_now();
    if (strcmp(stage, meter.stage) != 0 || fraction < meter.fraction) {
        snprintf(meter.stage, sizeof meter.stage, "%s", stage);
        meter.start = now;
        meter.start_fraction = fraction;
    }
    meter.fraction = fraction;
    bool known = fraction > meter.start_fraction && now > meter.start + TERMINAL_SECONDS;
    bool first = known && !meter.estimated && meter.visible && !meter.terminal;
    if (now < meter.due && !first)
        return;
    meter.due = now + (meter.terminal ? TERMINAL_SECONDS : LOG_SECONDS);
    meter.visible = true;
    meter.estimated |= known;
    fprintf(stderr, "%s%s%s%s", meter.terminal ? "\r" : "", meter.label, meter.label[0] ? ": " : "",
            stage);
    if (known) {
        fprintf(stderr, " %.0f%%, about ", 100 * fraction);
        print_time((now - meter.start) * (1 - fraction) / (fraction - meter.start_fraction));
        fputs(" left", stderr);
    } else if (meter.expected_end > now + 1) {
        fputs(", about ", stderr);
        print_time(meter.expected_end - now);
        fputs(" left by the first estimate", stderr);
    } else {
        fputs(", time left not yet known", stderr);
    }
    fputs(meter.terminal ? "\033[K" : "\n", stderr);
}

static void hear(void *context, const char *stage, double fraction)
{
    (void)context;
    if (!meter.counting)
        show(stage, fraction);
}

static void hear_notice(void *context, tld_notice_kind kind, const char *text)
{
    (void)context;
    if (kind == TLD_NOTICE_INPUT) {
        program_notice("%s", text);
    } else if (meter.shows_news) {
        program_meter_clear();
        fprintf(stderr, "%s\n", text);
    }
}

void program_meter_show_news(void)
{
    meter.shows_news = true;
}

tld_status program_meter_open(const char *label, tld_error *err)
{
    TLD_TRY(tld_monitor_new(&meter.monitor, (tld_progress){hear, NULL}, err));
    tld_monitor_on_notice(meter.monitor, hear_notice, NULL);
    tld_monitor_attach(meter.monitor);
    meter.terminal = isatty(STDERR_FILENO);
    meter.due = tld_now() + QUIET_SECONDS;
    program_meter_label(label);
    return TLD_OK;
}

void program_meter_close(void)
{
    program_meter_clear();
    if (signal(SIGINT, SIG_DFL) == SIG_IGN)
        signal(SIGINT, SIG_IGN);
    tld_monitor_attach(NULL);
    tld_monitor_free(meter.monitor);
    meter.monitor = NULL;
}

void program_meter_label(const char *label)
{
    program_meter_clear();
    snprintf(meter.label, sizeof meter.label, "%s", label);
    meter.stage[0] = '\0';
    meter.counting = false;
}

void program_meter_expect(double seconds)
{
    meter.expected_end = tld_now() + seconds;
}

void program_meter_count(const char *stage, double fraction)
{
    meter.counting = true;
    if (meter.monitor)
        show(stage, fraction);
}

void program_meter_clear(void)
{
    if (!meter.terminal || !meter.visible)
        return;
    fputs("\r\033[K", stderr);
    meter.visible = false;
}

static void interrupt(int number)
{
    tld_monitor_cancel(meter.monitor); /* NOLINT(*-signal-handler, cert-*): it only sets a flag */
    signal(number, SIG_DFL);
}

void program_meter_catch_interrupt(void)
{
    signal(SIGINT, interrupt);
}
