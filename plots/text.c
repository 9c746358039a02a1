#include "plots/text.h"

#include <stdlib.h>
#include <string.h>

#include "base/program/memory.h"
#include "formats/write/latex.h"
#include "formats/write/output.h"

#define MATH '\1'

static bool starts_character(char c)
{
    return (c & 0xc0) != 0x80 && c != MATH;
}

size_t plot_text_width(const char *text)
{
    size_t widest = 0;
    for (size_t width = 0; *text; text++) {
        width = *text == '\n' ? 0 : width + starts_character(*text);
        widest = FLINT_MAX(widest, width);
    }
    return widest;
}

size_t plot_text_height(const char *text)
{
    size_t lines = *text != '\0';
    for (; *text; text++)
        lines += *text == '\n';
    return lines;
}

/* A byte that is not UTF-8 is taken as Latin-1, and a control character becomes a space. */
static char *made_valid(const char *text)
{
    program_text valid;
    program_text_open(&valid);
    while (*text) {
        const char *start = text;
        uint32_t c = tld_next_character(&text);
        if ((c < ' ' && c != '\n' && c != MATH) || (c >= 0x7f && c < 0xa0) || c == 0xfffe ||
            c == 0xffff)
            fputc(' ', valid.out);
        else if (c >= 0x80 && text == start + 1)
            fprintf(valid.out, "%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));
        else
            fwrite(start, 1, (size_t)(text - start), valid.out);
    }
    return program_text_close(&valid);
}

/* Where the line that starts here ends: at its last space, if it is too long and has one. */
static const char *line_end(const char *line, size_t width)
{
    const char *at = line, *gap = NULL;
    for (size_t used = 0; *at && *at != '\n'; at++) {
        gap = *at == ' ' ? at : gap;
        used += starts_character(*at);
        if (used > width)
            return gap && gap > line ? gap : at;
    }
    return at;
}

char *plot_wrap(const char *text, size_t width, size_t most_lines)
{
    char *valid = made_valid(text);
    program_text wrapped;
    program_text_open(&wrapped);
    size_t lines = 1;
    for (const char *line = valid; *line; lines++) {
        const char *end = line_end(line, width);
        fwrite(line, 1, (size_t)(end - line), wrapped.out);
        line = end + (*end == ' ' || *end == '\n');
        if (*line)
            fputs(lines == most_lines ? "..." : "\n", wrapped.out);
        if (lines == most_lines)
            break;
    }
    free(valid);
    return program_text_close(&wrapped);
}

/* Between single quotes gnuplot changes nothing, but it misreads doubled ones. Between double
 * quotes a backquote would run a command. */
static void print_string(FILE *out, const char *text)
{
    bool simple = !strpbrk(text, "'\n");
    fputc(simple ? '\'' : '"', out);
    for (; *text; text++) {
        if (!simple && *text == '\n')
            fputs("\\n", out);
        else if (!simple && strchr("\"`\\@", *text))
            fprintf(out, "\\%03o", *text);
        else
            fputc(*text, out);
    }
    fputc(simple ? '\'' : '"', out);
}

/* SVG would take &#x for the start of a character's number, so a space of no width parts it. */
static char *spelled(const char *text, bool for_latex)
{
    program_text result;
    FILE *out = program_text_open(&result);
    for (bool math = false; *text; text += *text != '\0') {
        size_t length = strcspn(text, for_latex ? "\1\n" : "\1&");
        char *part = program_or_exit(strndup(text, length));
        if (for_latex && !math && *part &&
            strchr("[*", *part)) /* gnuplot takes a brace in front for its own */
            fputs("\\relax", out);
        if (for_latex && !math)
            tld_print_latex(out, part);
        else
            fputs(part, out);
        free(part);
        text += length;
        math ^= *text == MATH;
        if (*text == '&')
            fputs(text[1] == '#' ? "&\u200b" : "&", out);
        else if (*text && (for_latex || *text != MATH))
            fputc(*text == MATH ? '$' : *text, out);
    }
    return program_text_close(&result);
}

void plot_print_text(FILE *out, const char *text, const char *latex)
{
    char *plain = spelled(text, false), *own = latex ? made_valid(latex) : spelled(text, true);
    if (strcmp(plain, own) != 0) {
        fputs("(tex ? ", out);
        print_string(out, own);
        fputs(" : ", out);
    }
    print_string(out, plain);
    fputs(strcmp(plain, own) != 0 ? ")" : "", out);
    free(plain);
    free(own);
}

/* Data has one spelling for all formats, so it keeps only what is safe in each. */
void plot_print_data_text(FILE *out, const char *text)
{
    char *line = plot_wrap(text, 11, 1);
    fputc('"', out);
    for (const char *c = line; *c; c++)
        if (starts_character(*c))
            fputc(*c > 0 && !strchr("\"\\&%$#_{}~^<>|`@", *c) ? *c : '?', out);
    fputc('"', out);
    free(line);
}
