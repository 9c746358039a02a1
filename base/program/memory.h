/* Memory for the program, whose folders are sweep/, plots/ and cli/. The library uses none of
 * base/program/. */
#ifndef PROGRAM_MEMORY_H
#define PROGRAM_MEMORY_H

#include <stdio.h>

/* A result with a part missing must never be printed, so these end the program if memory is short.
 * What is allocated is zeroed. Memory that grows with a problem comes from the library, which
 * fails instead. */
void *program_or_exit(void *memory) __attribute__((returns_nonnull));
void *program_allocate(size_t bytes) __attribute__((returns_nonnull));

/* Replaces a text by a copy. An empty one becomes NULL. */
void program_set_text(char **member, const char *text);

/* Text that is printed to memory. */
typedef struct {
    FILE *out;
    char *bytes;
    size_t length;
} program_text;

FILE *program_text_open(program_text *text);
/* The caller frees the string. */
char *program_text_close(program_text *text);

#endif
