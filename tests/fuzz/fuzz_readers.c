/* A libFuzzer target for the readers. The first byte of the input chooses one. */
#include <stdlib.h>

#include <toricld/text.h>

#include "cli/read/cells.h"
#include "cli/read/read.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const tld_code *fixed_code(void)
{
    static tld_code *code;
    tld_polytope *P = NULL;
    if (!code && (tld_polytope_simplex(&P, 2, 1, NULL) != TLD_OK ||
                  tld_code_on_box(&code, 9, P, NULL, false, NULL) != TLD_OK))
        abort();
    tld_polytope_free(P);
    return code;
}

static void read_text(int reader, const char *text)
{
    static const char *const formats[] = {NULL,      "rows",    "columns", "normaliz", "cdd",
                                          "latte-v", "latte-h", "palp",    "polymake", "blocks"};
    const tld_field *field = tld_code_field(fixed_code());
    tld_error err;
    cli_figures figures = {0};
    cli_stated_field stated;
    tld_elem values[3], *points = NULL;
    bool erased[3];
    size_t n;
    if (reader == 'w')
        cli_parse_elements(&(cli_room){values, erased, 3, field, "word"}, text, &(int){0}, NULL,
                           &err);
    else if (reader == 's')
        cli_parse_points(&points, &n, text, field, 2, 0, &err);
    else if (reader == 'f')
        tld_message_parse(values, fixed_code(), text, true, &err);
    else if (reader == 'm')
        cli_parse_stated_field(&stated, text, &err);
    else
        cli_parse_figures(&figures, text,
                          formats[reader >= '0' && reader <= '9' ? reader - '0' : 0], &err);
    cli_figures_clear(&figures);
    free(points);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = NULL;
    if (size > 0 && cli_text_decode(&text, data + 1, size - 1, NULL) == TLD_OK)
        read_text(data[0], text);
    free(text);
    return 0;
}
