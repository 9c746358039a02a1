#include "base/program/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/program/config.h"

#define DRAFT ".draft-%.100s-"

tld_status program_cannot(const char *verb, const char *what, tld_error *err)
{
    return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot %s %.300s: %s", verb, what, strerror(errno));
}

tld_status program_join(char path[PATH_MAX], const char *folder, const char *name, tld_error *err)
{
    if (folder[0] && snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "the name of a folder is empty or too long");
}

tld_status program_path(char path[PATH_MAX], tld_error *err)
{
    return realpath("/proc/self/exe", path) ? TLD_OK : program_cannot("find", "this program", err);
}

tld_status program_data_path(char path[PATH_MAX], const char *name, tld_error *err)
{
    char program[PATH_MAX], folder[PATH_MAX];
    TLD_TRY(program_path(program, err));
    program[strrchr(program, '/') - program] = '\0';
    TLD_TRY(program_join(folder, program, TORICLD_DATA_FROM_BIN, err));
    TLD_TRY(program_join(path, folder, name, err));
    if (access(path, R_OK) == 0)
        return TLD_OK;
    TLD_TRY(program_join(path, TORICLD_SOURCE_ROOT, name, err));
    return access(path, R_OK) == 0 ? TLD_OK : program_cannot("find toricld's file", name, err);
}

tld_status program_make_folder(const char *folder, tld_error *err)
{
    char path[PATH_MAX];
    TLD_TRY(program_join(path, folder, "", err));
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST)
            return program_cannot("make the folder", path, err);
        *slash = '/';
    }
    return access(path, W_OK) == 0 ? TLD_OK : program_cannot("write in", folder, err);
}

int program_make_unique(char *path, int suffix)
{
    int descriptor = mkostemps(path, suffix, O_CLOEXEC);
    mode_t mask = umask(0);
    umask(mask);
    if (descriptor >= 0)
        fchmod(descriptor, 0666 & ~mask);
    return descriptor;
}

bool program_holds(const char *folder, const char *name)
{
    char path[PATH_MAX];
    return program_join(path, folder, name, NULL) == TLD_OK && access(path, F_OK) == 0;
}

tld_status program_file_open(program_file *file, const char *folder, const char *name,
                             tld_error *err)
{
    file->out = NULL;
    file->yields = false;
    TLD_TRY(program_join(file->path, folder, name, err));
    char draft[NAME_MAX];
    snprintf(draft, sizeof draft, DRAFT "XXXXXX", name);
    TLD_TRY(program_join(file->draft, folder, draft, err));
    int descriptor = program_make_unique(file->draft, 0);
    file->out = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
    if (!file->out)
        return program_cannot("write", file->path, err);
    return TLD_OK;
}

static bool put_in_place(const program_file *file)
{
    /* Some file systems have no links. */
    if (file->yields && (link(file->draft, file->path) == 0 || access(file->path, F_OK) == 0))
        return unlink(file->draft) == 0;
    return rename(file->draft, file->path) == 0;
}

tld_status program_file_commit(program_file *file, tld_error *err)
{
    FILE *out = file->out;
    bool whole = fflush(out) == 0 && !ferror(out) && fsync(fileno(out)) == 0;
    file->out = NULL;
    if (fclose(out) == 0 && whole && put_in_place(file))
        return TLD_OK;
    tld_status status = program_cannot("write", file->path, err);
    unlink(file->draft);
    return status;
}

void program_file_drop(program_file *file)
{
    if (!file->out)
        return;
    fclose(file->out);
    unlink(file->draft);
    file->out = NULL;
}

void program_file_revoke(const char *folder, const char *name)
{
    char draft[NAME_MAX];
    size_t length = (size_t)snprintf(draft, sizeof draft, DRAFT, name);
    DIR *listing = opendir(folder);
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing)) != NULL;)
        if (strncmp(entry->d_name, draft, length) == 0)
            unlinkat(dirfd(listing), entry->d_name, 0);
    unlinkat(dirfd(listing), name, 0);
    closedir(listing);
}
