#include "cli/sweep/machines.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* Exit statuses. A shell adds the first to the number of a signal. */
enum {
    SIGNALLED = 128,
    REFUSED = 2,
    NOT_RUNNABLE = 126,
    NOT_FOUND = 127,
    SSH_FAILED = 255
};

static void add(cli_machines *machines, const char *login, size_t length)
{
    machines->logins = (char **)cli_or_exit(tld_reserve(
        (void *)machines->logins, &machines->capacity, machines->count + 1, sizeof(char *)));
    machines->logins[machines->count++] = cli_or_exit(strndup(login, length));
}

/* GNU parallel reads ",," and "\," as a comma within one login. */
static bool is_escape(const char *at)
{
    return (at[0] == ',' || at[0] == '\\') && at[1] == ',';
}

void cli_machines_init(cli_machines *machines, const cli_args *args)
{
    *machines = (cli_machines){0};
    for (size_t i = 0; i < args->count; i++) {
        const char *list = args->given[i].value;
        while (strcmp(args->given[i].name, "sshlogin") == 0 && *list) {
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

void cli_machines_clear(cli_machines *machines)
{
    for (size_t i = 0; i < machines->count; i++)
        free(machines->logins[i]);
    free((void *)machines->logins);
}

/* Its columns are Seq, Host, Starttime, JobRuntime, Send, Receive, Exitval, Signal and Command. */
bool cli_next_failure(cli_failure *failure, FILE *log)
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
        *failure = (cli_failure){.batch = number - 1,
                                 .status = (int)strtol(cells[6], NULL, 10),
                                 .signal = (int)strtol(cells[7], NULL, 10)};
        snprintf(failure->host, sizeof failure->host, "%s", cells[1]);
        if (failure->status > SIGNALLED && failure->status < SIGNALLED + NSIG)
            failure->signal = failure->status - SIGNALLED;
        found = failure->status != 0 || failure->signal != 0;
    }
    free(line);
    return found;
}

static const char *cause_of(const cli_failure *failure)
{
    switch (failure->status) {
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

bool cli_blames_machine(const cli_failure *failure)
{
    return cause_of(failure) != NULL;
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

bool cli_machines_drop(cli_machines *machines, const cli_failure *failure)
{
    size_t kept = 0, before = machines->count;
    for (size_t i = 0; i < before; i++) {
        if (is_login_of(machines->logins[i], failure->host, sizeof failure->host - 1))
            free(machines->logins[i]);
        else
            machines->logins[kept++] = machines->logins[i];
    }
    machines->count = kept;
    if (kept < before)
        fprintf(stderr, "The machine '%s' has failed: %s\n", failure->host, cause_of(failure));
    return kept < before;
}
