/* Paths, folders, and files that appear whole. */
#ifndef PROGRAM_FILES_H
#define PROGRAM_FILES_H

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>

#include <toricld/error.h>

/* Fails with the reason in errno. */
tld_status program_cannot(const char *verb, const char *what, tld_error *err);

tld_status program_join(char path[PATH_MAX], const char *folder, const char *name, tld_error *err);
/* The running program. */
tld_status program_path(char path[PATH_MAX], tld_error *err);
/* A file such as "plots/style.gp", in the installed data folder or else in the source tree. */
tld_status program_data_path(char path[PATH_MAX], const char *name, tld_error *err);
/* Makes a folder and those above it. */
tld_status program_make_folder(const char *folder, tld_error *err);
bool program_holds(const char *folder, const char *name);
/* As mkstemps, but the file has the usual permissions. */
int program_make_unique(char *path, int suffix);

/* A file that appears whole or not at all. */
typedef struct {
    FILE *out;
    char path[PATH_MAX], draft[PATH_MAX];
    bool yields; /* if this is set, and the file exists when it is committed, that one stays */
} program_file;

tld_status program_file_open(program_file *file, const char *folder, const char *name,
                             tld_error *err);
tld_status program_file_commit(program_file *file, tld_error *err);
/* Does nothing to a zeroed file, or to one that is committed. */
void program_file_drop(program_file *file);
/* Removes a file, and makes every commit of it fail that any process has opened so far. */
void program_file_revoke(const char *folder, const char *name);

#endif
