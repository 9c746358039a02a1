/* The lines of a file, read as it arrives. */
#ifndef TLD_FORMATS_READ_LINES_H
#define TLD_FORMATS_READ_LINES_H

#include <sys/types.h>

#include "formats/read/read.h"

/* The bytes from `start` to `end` are not yet taken. */
typedef struct {
    const char *path;
    int file;
    char *bytes;
    size_t start, end, capacity;
    size_t number;  /* of the last line that was taken, from 1 */
    size_t longest; /* of a line, in bytes; 0 is the limit on a file */
    off_t origin;   /* where the file was opened at, or -1 if it cannot seek */
    bool ended, after_return, converted, overlong;
} tld_lines;

/* Close it even if this fails. */
tld_status tld_lines_open(tld_lines *lines, const char *path, tld_error *err);
void tld_lines_close(tld_lines *lines);

/* Goes back to the first line, and says whether that is possible. For a pipe it is not. */
bool tld_lines_rewind(tld_lines *lines);
/* Gives the next line, which the caller frees. *line is NULL at the end, and also if nothing
 * arrives for `wait` milliseconds. With -1 it waits for ever. A line past the longest is passed
 * over, and gives TLD_ERROR_LIMIT. */
tld_status tld_lines_next(char **line, tld_lines *lines, int wait, tld_error *err);
/* How much of the file is taken, or 0 for a pipe. */
double tld_lines_share(const tld_lines *lines);

#endif
