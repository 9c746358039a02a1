#include "formats/write/latex.h"

#include <stdbool.h>
#include <string.h>

uint32_t tld_next_character(const char **text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t *s = (const uint8_t *)(*text)++;
    int more = *s >> 3 == 0x1e ? 3 : *s >> 4 == 0xe ? 2 : *s >> 5 == 6 ? 1 : 0;
    uint32_t c = *s & (0x3fU >> more);
    for (int i = 1; i <= more; i++) {
        if (s[i] >> 6 != 2)
            return *s;
        c = c << 6 | (s[i] & 0x3f);
    }
    if (more == 0 || c < least[more] || c > 0x10ffff || (c >= 0xd800 && c < 0xe000))
        return *s;
    *text += more;
    return c;
}

/* The mathematics that stands for a character, or NULL. */
static const char *symbol_of(uint32_t c)
{
    static const char *const capitals[] = {
        "A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",      "\\Theta", "I",
        "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",   "P",       NULL,
        "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega"};
    static const char *const small[] = {
        "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
        "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
        "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
        "\\varphi", "\\chi",  "\\psi",   "\\omega"};
    static const struct {
        uint32_t c;
        const char *symbol;
    } others[] = {{'<', "<"},
                  {'>', ">"},
                  {'|', "|"},
                  {'~', "{\\sim}"},
                  {'\\', "\\backslash"},
                  {0xd7, "\\times"},
                  {0x2020, "\\dagger"},
                  {0x2212, "-"},
                  {0x2264, "{\\leq}"},
                  {0x2265, "{\\geq}"}};
    if (c >= 0x391 && c <= 0x3a9)
        return capitals[c - 0x391];
    if (c >= 0x3b1 && c <= 0x3c9)
        return small[c - 0x3b1];
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (others[i].c == c)
            return others[i].symbol;
    return NULL;
}

/* The letters of Latin-1, but for eth and thorn. */
static bool is_accented(uint32_t c)
{
    return c >= 0xc0 && c <= 0xff && (c | 0x20) != 0xf0 && (c | 0x20) != 0xfe && c != 0xf7;
}

void tld_print_latex(FILE *out, const char *text)
{
    while (*text) {
        uint32_t c = tld_next_character(&text);
        if (symbol_of(c))
            fprintf(out, "$%s$", symbol_of(c));
        else if (is_accented(c))
            fprintf(out, "%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));
        else if (c >= 0x7f)
            fprintf(out, "{[}U+%04X]", c);
        else if (c < ' ')
            fputc(' ', out);
        else if (strchr("&%$#_{}", (int)c))
            fprintf(out, "\\%c", c);
        else if (c == '^')
            fputs("\\symbol{94}", out);
        else /* the first two would be read as arguments of a row's end */
            fprintf(out, strchr("[*", (int)c) ? "{%c}" : "%c", c);
    }
}
