#include "base/program/process.h"

#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/program/files.h"

#define NOT_STARTED 127

static const int endings[] = {SIGTERM, SIGHUP, SIGINT};
static volatile sig_atomic_t running; /* the child, or 0 */

/* GNU parallel ends its jobs on SIGTERM, but on SIGHUP it would wait for them. */
static void end_with_child(int number)
{
    if (running > 0 && kill(running, SIGTERM) == 0)
        waitpid(running, NULL, 0);
    signal(number, SIG_DFL);
    raise(number);
}

tld_status program_spawn(pid_t *child, const char *const *argv, const char *folder,
                         const int streams[3], tld_error *err)
{
    pid_t parent = getpid();
    for (size_t i = 0; i < sizeof endings / sizeof endings[0]; i++)
        if (signal(endings[i], end_with_child) == SIG_IGN)
            signal(endings[i], SIG_IGN); /* as under nohup */
    running = *child = fork();
    if (*child != 0)
        return *child > 0 ? TLD_OK : program_cannot("start", argv[0], err);
    /* This covers the deaths that no handler sees. */
    bool ready = prctl(PR_SET_PDEATHSIG, SIGTERM) == 0 && getppid() == parent;
    ready = ready && (!folder || chdir(folder) == 0);
    for (int i = 0; i < 3; i++)
        ready = ready && (streams[i] < 0 || dup2(streams[i], i) >= 0);
    if (ready)
        execvp(argv[0], (char *const *)argv);
    _exit(NOT_STARTED);
}

void program_stop(pid_t child)
{
    kill(child, SIGTERM);
    program_wait(child, "", NULL);
}

tld_status program_wait(pid_t child, const char *name, tld_error *err)
{
    int status = 0;
    pid_t ended = waitpid(child, &status, 0);
    running = 0;
    if (ended < 0)
        return program_cannot("wait for", name, err);
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_STARTED)
        return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot run %s; is it installed?", name);
    return status == 0 ? TLD_OK : TLD_FAIL(err, TLD_ERROR_SYSTEM, "%s failed", name);
}

tld_status program_capture(FILE **output, const char *const *argv, tld_error *err)
{
    pid_t child;
    FILE *file = tmpfile();
    if (!file)
        return program_cannot("write", "a temporary file", err);
    tld_status status = program_spawn(&child, argv, NULL, (int[]){-1, fileno(file), -1}, err);
    if (status == TLD_OK)
        status = program_wait(child, argv[0], err);
    rewind(file);
    if (status == TLD_OK)
        *output = file;
    else
        fclose(file);
    return status;
}

void program_print_quoted(FILE *out, const char *text)
{
    fputc('\'', out);
    for (; *text; text++) {
        if (*text == '\'')
            fputs("'\\'", out);
        fputc(*text, out);
    }
    fputc('\'', out);
}

void program_print_argument(FILE *out, const char *text)
{
    static const char safe[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789,.:/^+-_";
    if (!*text || text[strspn(text, safe)])
        program_print_quoted(out, text);
    else
        fputs(text, out);
}

void program_print_option(FILE *out, const char *name, const char *value)
{
    fprintf(out, "--%s%s", name, *value ? " " : "");
    if (*value)
        program_print_argument(out, value);
}
