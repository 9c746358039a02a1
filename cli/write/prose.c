#include "cli/write/prose.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#define WIDTH 100
/* Stands for a space at which no line breaks. */
#define TIE '\v'

/* A command comes before any that is the start of it. */
static const char *const plain[][2] = {
    {"\\mapsto", "->"},
    {"\\cdot", "*"},
    {"\\le", "<="},
    {"\\ge", ">="},
    {"\\emph{", ""},
    {".}", "."},
    {"\\mathrm{GF}", "GF"},

    {"\\", ""},
    {"$", ""},
    {"{", "("},
    {"}", ")"},
};

/* Prints the start of the text, and returns the rest. */
static const char *put_plain(cli_prose *prose, const char *text)
{
    FILE *out = prose->text.out;
    prose->in_formula ^= *text == '$';
    for (size_t i = 0; i < sizeof plain / sizeof *plain; i++)
        if (strncmp(text, plain[i][0], strlen(plain[i][0])) == 0) {
            fputs(plain[i][1], out);
            return text + strlen(plain[i][0]);
        }
    fputc(*text == ' ' && prose->in_formula ? TIE : *text, out);
    return text + 1;
}

static void put_vector(FILE *out, const int64_t *vector, int length)
{
    for (int j = 0; j < length; j++)
        fprintf(out, "%c%" PRId64, j ? ',' : '(', vector[j]);
    fputc(')', out);
}

void cli_say(cli_prose *prose, const char *format, ...)
{
    FILE *out = prose->text.out ? prose->text.out : cli_text_open(&prose->text);
    va_list list;
    va_start(list, format);
    while (*format) {
        if (*format != '@') {
            if (prose->latex)
                fputc(*format++, out);
            else
                format = put_plain(prose, format);
            continue;
        }
        char kind = format[1];
        format += 2;
        if (kind == 'd') {
            fprintf(out, "%d", va_arg(list, int));
        } else if (kind == 'I') {
            fprintf(out, "%" PRId64, va_arg(list, int64_t));
        } else if (kind == 's') {
            fputs(va_arg(list, const char *), out);
        } else if (kind == 'Z') {
            fmpz_fprint(out, va_arg(list, const fmpz *));
        } else if (kind == 'Q') {
            fmpq_fprint(out, va_arg(list, const fmpq *));
        } else {
            const int64_t *vector = va_arg(list, const int64_t *);
            put_vector(out, vector, va_arg(list, int));
        }
    }
    va_end(list);
}

void cli_end_paragraph(cli_prose *prose)
{
    char *text = cli_text_close(&prose->text);
    cli_print_wrapped(text, 0);
    putchar('\n');
    free(text);
    prose->text = (cli_text){0};
}

static void put_line(const char *start, const char *end)
{
    for (const char *c = start; c < end; c++)
        if (c + 1 < end || *c != ' ')
            putchar(*c == TIE ? ' ' : *c);
    putchar('\n');
}

void cli_print_wrapped(const char *text, int indent)
{
    while (strlen(text) > (size_t)(WIDTH - indent)) {
        const char *gap = memrchr(text, ' ', (size_t)(WIDTH - indent) + 1);
        gap = gap ? gap : strchr(text, ' ');
        if (!gap)
            break;
        put_line(text, gap);
        printf("%*s", indent, "");
        text = gap + 1;
    }
    put_line(text, text + strlen(text));
}
