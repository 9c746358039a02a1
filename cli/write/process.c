#include "cli/write/process.h"

#include <stdbool.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/fail.h"
#include "cli/write/files.h"

#define NOT_STARTED 127

tld_status cli_spawn(pid_t *child, const char *const *argv, const char *folder,
                     const int streams[3], tld_error *err)
{
    *child = fork();
    if (*child != 0)
        return *child > 0 ? TLD_OK : cli_cannot("start", argv[0], err);
    bool ready = !folder || chdir(folder) == 0;
    for (int i = 0; i < 3; i++)
        ready = ready && (streams[i] < 0 || dup2(streams[i], i) >= 0);
    if (ready)
        execvp(argv[0], (char *const *)argv);
    _exit(NOT_STARTED);
}

tld_status cli_wait(pid_t child, const char *name, tld_error *err)
{
    int status = 0;
    if (waitpid(child, &status, 0) < 0)
        return cli_cannot("wait for", name, err);
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_STARTED)
        return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot run %s; is it installed?", name);
    return status == 0 ? TLD_OK : TLD_FAIL(err, TLD_ERROR_SYSTEM, "%s failed", name);
}

void cli_print_quoted(FILE *out, const char *text)
{
    fputc('\'', out);
    for (; *text; text++) {
        if (*text == '\'')
            fputs("'\\'", out);
        fputc(*text, out);
    }
    fputc('\'', out);
}
