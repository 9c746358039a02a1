#include <stdlib.h>
#include <string.h>

#include "base/program/memory.h"

void *program_or_exit(void *memory)
{
    if (!memory) {
        fputs("toricld: out of memory\n", stderr);
        exit(1);
    }
    return memory;
}

void *program_allocate(size_t bytes)
{
    return program_or_exit(calloc(1, bytes ? bytes : 1));
}

FILE *program_text_open(program_text *text)
{
    *text = (program_text){0};
    return text->out = program_or_exit(open_memstream(&text->bytes, &text->length));
}

char *program_text_close(program_text *text)
{
    return program_or_exit(fclose(text->out) == 0 ? text->bytes : NULL);
}

void program_set_text(char **member, const char *text)
{
    size_t size = text && *text ? strlen(text) + 1 : 0;
    char *copy = size ? memcpy(program_allocate(size), text, size) : NULL;
    free(*member);
    *member = copy;
}
