#include "base/fail.h"

#include <stdarg.h>
#include <stdio.h>

void tld_error_set(tld_error *err, tld_status status, const char *format, ...)
{
    if (!err)
        return;
    /* The arguments may point into the old message, to put a place in front of it. */
    tld_error next = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(next.message, sizeof next.message, format, arguments);
    va_end(arguments);

    /* Messages quote the user's text, and must stay one line whatever it holds. */
    for (char *c = next.message; *c; c++)
        if ((unsigned char)*c < ' ' || *c == '\x7f')
            *c = ' ';
    *err = next;
}
