#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/program/notice.h"

#define MOST_NOTICES 8

static char notices[MOST_NOTICES + 1][256];
static size_t count, shown;

void program_notice(const char *format, ...)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&lock);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(notices[count], sizeof notices[0], format, arguments);
    va_end(arguments);
    size_t same = 0;
    while (strcmp(notices[same], notices[count]) != 0)
        same++;
    count += same == count && count < MOST_NOTICES;
    pthread_mutex_unlock(&lock);
}

void program_show_notices(void)
{
    for (; shown < count; shown++)
        fprintf(stderr, "toricld: notice: %s\n", notices[shown]);
}
