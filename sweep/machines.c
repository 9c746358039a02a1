#include "sweep/machines.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/program/memory.h"

/* Exit statuses. A shell adds the first to the number of a signal. */
enum {
    SIGNALLED = 128,
    REFUSED = 2,
    NOT_RUNNABLE = 126,
    NOT_FOUND = 127,
    SSH_FAILED = 255
};

static void add(sweep_machines *machines, const char *login, size_t length)
{
    machines->items = program_or_exit(tld_reserve(machines->items, &machines->capacity,
                                                  machines->count + 1, sizeof *machines->items));
    machines->items[machines->count++] =
        (sweep_machine){.login = program_or_exit(strndup(login, length))};
    machines->working++;
}

/* GNU parallel reads ",," and "\," as a comma within one login. */
static bool is_escape(const char *at)
{
    return (at[0] == ',' || at[0] == '\\') && at[1] == ',';
}

void sweep_machines_init(sweep_machines *machines, const sweep_settings *settings)
{
    *machines = (sweep_machines){0};
    for (size_t i = 0; i < settings->logins.count; i++) {
        const char *list = settings->logins.items[i];
        while (*list) {
            size_t length = 0;
            while (list[length] && (is_escape(list + length) || !strchr(",\n", list[length])))
                length += 1 + is_escape(list + length);
            if (length > 0)
                add(machines, list, length);
            list += length + (list[length] != '\0');
        }
    }
    machines->named = machines->count > 0;
    if (!machines->named)
        add(machines, ":", 1);
}

void sweep_machines_clear(sweep_machines *machines)
{
    for (size_t i = 0; i < machines->count; i++)
        free(machines->items[i].login);
    free(machines->items);
}

/* Its columns are Seq, Host, Starttime, JobRuntime, Send, Receive, Exitval, Signal and Command. */
bool sweep_next_ending(sweep_ending *ending, FILE *log)
{
    char *line = NULL;
    bool found = false;
    for (size_t room = 0; !found && getline(&line, &room, log) > 0;) {
        char *rest = line, *cells[8];
        for (size_t i = 0; i < sizeof cells / sizeof *cells; i++)
            cells[i] = strsep(&rest, "\t");
        size_t number = strtoull(line, NULL, 10);
        if (!rest || number == 0)
            continue;
        *ending = (sweep_ending){.batch = number - 1,
                                 .status = (int)strtol(cells[6], NULL, 10),
                                 .signal = (int)strtol(cells[7], NULL, 10)};
        snprintf(ending->host, sizeof ending->host, "%s", cells[1]);
        if (ending->status > SIGNALLED && ending->status < SIGNALLED + NSIG)
            ending->signal = ending->status - SIGNALLED;
        found = true;
    }
    free(line);
    return found;
}

static const char *cause_of(const sweep_ending *ending)
{
    switch (ending->status) {
    case SSH_FAILED:
        return "ssh cannot reach it, or lost it";
    case NOT_RUNNABLE:
    case NOT_FOUND:
        return "it cannot start toricld; see --program";
    case REFUSED:
        return "its toricld refuses the points";
    default:
        return NULL;
    }
}

void sweep_print_ending(FILE *out, const sweep_ending *ending)
{
    const char *name = sigabbrev_np(ending->signal);
    if (ending->signal)
        fprintf(out, "was killed by signal %d (SIG%s)", ending->signal, name ? name : "RT");
    else
        fprintf(out, "ended with status %d", ending->status);
}

/* The log leaves out a login's "@groups/" and "cores/". */
static bool is_login_of(const char *login, const char *host, size_t most)
{
    if (*login == '@' && strchr(login, '/'))
        login = strchr(login, '/') + 1;
    size_t digits = strspn(login, "0123456789"), at = 0;
    for (login += digits && login[digits] == '/' ? digits + 1 : 0; *login && at < most; login++) {
        login += is_escape(login);
        if (*login != host[at++])
            return false;
    }
    return host[at] == '\0';
}

static bool ran(const sweep_machine *machine, const sweep_ending *ending)
{
    return is_login_of(machine->login, ending->host, sizeof ending->host - 1);
}

void sweep_machines_trust(sweep_machines *machines, const sweep_ending *ending)
{
    for (sweep_machine *m = machines->items; m < machines->items + machines->count; m++)
        m->has_answered |= ran(m, ending);
}

/* One that has never given a result is at fault however its job ended, unless it is the last. */
bool sweep_machines_blame(sweep_machines *machines, const sweep_ending *ending)
{
    const char *cause = cause_of(ending);
    bool blamed = cause, is_news = true;
    for (sweep_machine *m = machines->items; m < machines->items + machines->count; m++) {
        if (!ran(m, ending) ||
            !(blamed || m->has_failed || (!m->has_answered && machines->working > 1)))
            continue;
        blamed = true;
        is_news &= !m->has_failed;
        machines->working -= !m->has_failed;
        m->has_failed = true;
    }
    if (blamed && is_news) {
        fprintf(stderr, "The machine '%s' has failed: %s", ending->host,
                cause ? cause : "it gave no result, and its worker ");
        if (!cause)
            sweep_print_ending(stderr, ending);
        fputc('\n', stderr);
    }
    return blamed;
}
