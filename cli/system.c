#include "cli/system.h"

#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/fail.h"
#include "cli/config.h"

#define NOT_STARTED 127

static tld_status cannot(const char *verb, const char *what, tld_error *err)
{
    return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot %s %.300s: %s", verb, what, strerror(errno));
}

tld_status cli_join(char path[PATH_MAX], const char *folder, const char *name, tld_error *err)
{
    if (folder[0] && snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "the name of a folder is empty or too long");
}

tld_status cli_program_path(char path[PATH_MAX], tld_error *err)
{
    return realpath("/proc/self/exe", path) ? TLD_OK : cannot("find", "this program", err);
}

tld_status cli_data_path(char path[PATH_MAX], const char *name, tld_error *err)
{
    char program[PATH_MAX], folder[PATH_MAX];
    TLD_TRY(cli_program_path(program, err));
    program[strrchr(program, '/') - program] = '\0';
    TLD_TRY(cli_join(folder, program, TORICLD_DATA_FROM_BIN, err));
    TLD_TRY(cli_join(path, folder, name, err));
    if (access(path, R_OK) == 0)
        return TLD_OK;
    TLD_TRY(cli_join(path, TORICLD_SOURCE_ROOT, name, err));
    return access(path, R_OK) == 0 ? TLD_OK : cannot("find toricld's file", name, err);
}

tld_status cli_make_folder(const char *folder, tld_error *err)
{
    char path[PATH_MAX];
    TLD_TRY(cli_join(path, folder, "", err));
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST)
            return cannot("make the folder", path, err);
        *slash = '/';
    }
    return access(path, W_OK) == 0 ? TLD_OK : cannot("write in", folder, err);
}

tld_status cli_file_open(cli_file *file, const char *folder, const char *name, tld_error *err)
{
    TLD_TRY(cli_join(file->path, folder, name, err));
    TLD_TRY(cli_join(file->draft, folder, ".draft-XXXXXX", err));
    int descriptor = mkstemp(file->draft);
    file->out = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
    if (!file->out)
        return cannot("write", file->path, err);
    mode_t mask = umask(0);
    umask(mask);
    fchmod(descriptor, 0666 & ~mask);
    return TLD_OK;
}

tld_status cli_file_commit(cli_file *file, tld_error *err)
{
    bool whole = fflush(file->out) == 0 && !ferror(file->out) && fsync(fileno(file->out)) == 0;
    if (fclose(file->out) == 0 && whole && rename(file->draft, file->path) == 0)
        return TLD_OK;
    tld_status status = cannot("write", file->path, err);
    unlink(file->draft);
    return status;
}

tld_status cli_spawn(pid_t *child, const char *const *argv, const char *folder,
                     const int streams[3], tld_error *err)
{
    *child = fork();
    if (*child != 0)
        return *child > 0 ? TLD_OK : cannot("start", argv[0], err);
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
        return cannot("wait for", name, err);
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
