/* A file of one word a line, all in one notation. */
#ifndef TLD_FORMATS_READ_BATCH_H
#define TLD_FORMATS_READ_BATCH_H

#include "formats/read/lines.h"

typedef struct {
    tld_lines lines;
    const tld_code *code;
    bool takes_erasures;
    int given;          /* the base, or 0 */
    int told;           /* the base that a line has told, or 0 */
    size_t told_by;     /* that line */
    bool has_generator; /* a line has letters that are no digits */
    bool in_comment, has_begun;
} tld_batch;

typedef struct {
    size_t line;      /* 0 if there is no word */
    tld_elem *values; /* the caller frees them, and with them the flags */
    bool *erased;
    tld_error refusal; /* of this line alone */
} tld_batch_word;

/* A file is read ahead, and refused if its lines tell different bases. On a pipe, the first line
 * that tells a base decides. Close it even if this fails. */
tld_status tld_batch_open(tld_batch *batch, const char *path, const tld_code *code, int base,
                          bool takes_erasures, tld_error *err);
void tld_batch_close(tld_batch *batch);
/* Waits as tld_lines_next. */
tld_status tld_batch_next(tld_batch_word *word, tld_batch *batch, int wait, tld_error *err);

#endif
