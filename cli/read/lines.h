/* A file of one word a line, read as it arrives. */
#ifndef CLI_READ_LINES_H
#define CLI_READ_LINES_H

#include "cli/read/read.h"

/* The bytes from `start` to `end` are not yet taken. */
typedef struct {
    const char *path;
    int file;
    char *bytes;
    size_t start, end, capacity;
    size_t number; /* of the last line that was taken, from 1 */
    bool ended, after_return;
} cli_lines;

/* Close it even if this fails. */
tld_status cli_lines_open(cli_lines *lines, const char *path, tld_error *err);
void cli_lines_close(cli_lines *lines);

/* Gives the next line that is neither blank nor a comment, which the caller frees. *line is NULL at
 * the end, and also if nothing arrives for `wait` milliseconds. With -1 it waits for ever. */
tld_status cli_lines_next(char **line, cli_lines *lines, int wait, tld_error *err);
/* How much of the file is taken, or 0 for a pipe. */
double cli_lines_share(const cli_lines *lines);

/* As cli_parse_elements, for the word on such a line. */
tld_status cli_parse_line(tld_elem *word, bool *erased, const char *line, const tld_code *code,
                          int base, tld_error *err);

#endif
