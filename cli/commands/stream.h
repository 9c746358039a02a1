/* Many words through one command: several at a time, and printed in their order. */
#ifndef CLI_STREAM_H
#define CLI_STREAM_H

#include "formats/read/batch.h"
#include "formats/write/output.h"

typedef struct {
    size_t index;        /* among the words, from 0 */
    size_t number;       /* of its line, from 1; or 0 for a word that is in no stream */
    tld_batch_word word; /* zeroed if the words are counted and not read */
    int threads;         /* that it may use itself */
} cli_item;

typedef struct {
    const char *path; /* of the lines, or NULL */
    size_t count;     /* of the words, if there is no path */
    const tld_code *code;
    int base; /* of the lines, or 0 */
    bool takes_erasures;
    int threads;
    tld_format format;
    const char *header; /* to print first, or NULL */
    /* Prints the result of one word. Several threads call it at once. */
    tld_status (*work)(FILE *out, const cli_item *item, void *context, tld_error *err);
    void *context;
} cli_stream;

/* A word that is refused is named on standard error, and in JSON also in its place. The others go
 * on, and the end is then a refusal. */
tld_status cli_stream_run(const cli_stream *stream, tld_error *err);

/* Prints a result that has only fields, and releases it. In a stream it has no header. */
void cli_print_item(FILE *out, const cli_item *item, json_t *result, tld_format format);

#endif
