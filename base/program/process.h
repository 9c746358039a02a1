/* Child programs. */
#ifndef PROGRAM_PROCESS_H
#define PROGRAM_PROCESS_H

#include <stdio.h>
#include <sys/types.h>

#include <toricld/error.h>

/* Starts a program from PATH, with no shell. `streams` become its standard input, output and error.
 * A NULL folder, or a stream of -1, stays as it is. One child runs at a time, and it ends if this
 * program is killed. */
tld_status program_spawn(pid_t *child, const char *const *argv, const char *folder,
                         const int streams[3], tld_error *err);
void program_stop(pid_t child);
/* Fails unless the child succeeds. */
tld_status program_wait(pid_t child, const char *name, tld_error *err);
/* Runs a program to its end. The caller reads what it printed, and closes that. */
tld_status program_capture(FILE **output, const char *const *argv, tld_error *err);

/* Prints text as one word of a shell command. */
void program_print_quoted(FILE *out, const char *text);
/* The same, with quotes only if it needs them. */
void program_print_argument(FILE *out, const char *text);
/* An option as it would be typed. A flag has the empty value. */
void program_print_option(FILE *out, const char *name, const char *value);

#endif
