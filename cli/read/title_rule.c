#include "cli/read/title_rule.h"

#include <string.h>

/* A word as long as "Table" or "Word" outweighs the number after it, unless it may be a value. */
static bool is_heading(const char *word)
{
    static const char *const values[] = {"None", "null", "NULL", "true", "false"};
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++)
        if (strcmp(word, values[i]) == 0)
            return false;
    return strlen(word) >= 4;
}

bool cli_is_title(const cli_line *line)
{
    if (line->words > 0 && line->introduces)
        return true;
    return line->lead && !line->like_data && line->words + is_heading(line->lead) > line->numbers;
}
