/* A libFuzzer target for the readers. The first byte of the input chooses one. */
#include <stdlib.h>

#include <toricld/text.h>

#include "decode/code/code.h"
#include "formats/read/cells.h"
#include "formats/read/read.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const tld_code *fixed_code(void)
{
    static tld_code *code;
    tld_polytope *P = NULL;
    if (!code && (tld_polytope_simplex(&P, 2, 1, NULL) != TLD_OK ||
                  tld_code_make(&code, &(tld_code_spec){.q = 9, .polytope = P}, NULL) != TLD_OK))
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
    tld_family family = {0};
    tld_stated_field stated;
    tld_elem values[3], *points = NULL;
    bool erased[3];
    size_t n;
    if (reader == 'w')
        tld_parse_elements(&(tld_room){values, erased, 3, field, "word"}, text, &(int){0}, NULL,
                           &err);
    else if (reader == 's')
        tld_parse_points(&points, &n, text, field, 2, 0, &err);
    else if (reader == 'f')
        tld_message_parse(values, fixed_code(), text, true, &err);
    else if (reader == 'm')
        tld_parse_stated_field(&stated, text, &err);
    else
        tld_parse_members(&family, text, formats[reader >= '0' && reader <= '9' ? reader - '0' : 0],
                          true, &err);
    tld_family_clear(&family);
    free(points);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = NULL;
    if (size > 0 && tld_text_decode(&text, data + 1, size - 1, NULL) == TLD_OK)
        read_text(data[0], text);
    free(text);
    return 0;
}
