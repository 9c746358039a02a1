#include "formats/read/title_rule.h"

#include <string.h>

bool tld_is_missing_value(const char *word)
{
    static const char *const values[] = {"NaN",  "nan",  "NAN",  "NA",      "N/A",     "Inf", "inf",
                                         "None", "null", "NULL", "nothing", "missing", "fail"};
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++)
        if (strcmp(word, values[i]) == 0)
            return true;
    return false;
}

/* A word as long as "Table" or "Word" outweighs the number after it, unless it may be a value. */
static bool is_heading(const char *word)
{
    return strlen(word) >= 4 && strcmp(word, "true") != 0 && strcmp(word, "false") != 0;
}

bool tld_is_title(const tld_line_counts *line)
{
    if (line->words > 0 && line->introduces)
        return true;
    return line->lead && !line->like_data && line->missing < line->words &&
           line->words + is_heading(line->lead) > line->numbers;
}
