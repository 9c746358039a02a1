/* A file of one word a line, all in one notation. */
#ifndef CLI_READ_BATCH_H
#define CLI_READ_BATCH_H

#include "cli/read/lines.h"

typedef struct {
    cli_lines lines;
    const tld_code *code;
    bool takes_erasures;
    int given;      /* the base, or 0 */
    int told;       /* the base that a line has told, or 0 */
    size_t told_by; /* that line */
    bool in_comment, has_begun;
} cli_batch;

typedef struct {
    size_t line;      /* 0 if there is no word */
    tld_elem *values; /* the caller frees them, and with them the flags */
    bool *erased;
    tld_error refusal; /* of this line alone */
} cli_batch_word;

/* A file is read ahead, and refused if its lines tell different bases. On a pipe, the first line
 * that tells a base decides. Close it even if this fails. */
tld_status cli_batch_open(cli_batch *batch, const char *path, const tld_code *code, int base,
                          bool takes_erasures, tld_error *err);
void cli_batch_close(cli_batch *batch);
/* Waits as cli_lines_next. */
tld_status cli_batch_next(cli_batch_word *word, cli_batch *batch, int wait, tld_error *err);

#endif
