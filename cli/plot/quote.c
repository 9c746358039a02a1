#include "cli/plot/script.h"

void cli_script_text(FILE *out, const char *variable, const char *text)
{
    fprintf(out, "%s = '", variable);
    for (; *text; text++) {
        if (*text == '\'')
            fputc('\'', out);
        fputc((unsigned char)*text < ' ' ? ' ' : *text, out);
    }
    fputs("'\n", out);
}
