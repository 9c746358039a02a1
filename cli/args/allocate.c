#include <stdlib.h>

#include "cli/args/command.h"

void *cli_or_exit(void *memory)
{
    if (!memory) {
        fputs("toricld: out of memory\n", stderr);
        exit(1);
    }
    return memory;
}

void *cli_allocate(size_t bytes)
{
    return cli_or_exit(calloc(1, bytes ? bytes : 1));
}
