#include "study/prose.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <flint/fmpq.h>

#include "base/fail.h"

/* A command comes before any that is the start of it. */
static const char *const plain[][2] = {
    {"\\mapsto", "->"}, {"\\cdot", "*"},        {"\\le", "<="}, {"\\ge", ">="}, {"\\emph{", ""},
    {".}", "."},        {"\\mathrm{GF}", "GF"}, {"\\", ""},     {"$", ""},      {"{", "("},
    {"}", ")"},         {"``", "\""},           {"''", "\""},
};

/* Prints the start of the text, and returns the rest. */
static const char *put_plain(tld_prose *prose, const char *text)
{
    FILE *out = prose->out;
    prose->in_formula ^= *text == '$';
    for (size_t i = 0; i < sizeof plain / sizeof *plain; i++)
        if (strncmp(text, plain[i][0], strlen(plain[i][0])) == 0) {
            fputs(plain[i][1], out);
            return text + strlen(plain[i][0]);
        }
    fputc(*text == ' ' && prose->in_formula ? TLD_TIE : *text, out);
    return text + 1;
}

static void put_vector(FILE *out, const int64_t *vector, int length)
{
    for (int j = 0; j < length; j++)
        fprintf(out, "%c%" PRId64, j ? ',' : '(', vector[j]);
    fputc(')', out);
}

void tld_say(tld_prose *prose, const char *format, ...)
{
    FILE *out = prose->out;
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

void tld_end_paragraph(tld_prose *prose)
{
    fputs("\n\n", prose->out);
}

tld_status tld_prose_finish(char **text, tld_draft *draft, tld_status status, tld_error *err)
{
    char *paragraphs;
    TLD_TRY(tld_draft_finish(&paragraphs, draft, err));
    if (status == TLD_OK)
        status = tld_draft_begin(draft, err);
    if (status == TLD_OK) {
        tld_write_wrapped(draft->out, paragraphs, 0);
        status = tld_draft_finish(text, draft, err);
    }
    free(paragraphs);
    return status;
}
