#include "base/draft.h"

#include <stdlib.h>
#include <string.h>

#include "base/monitor.h"

#define WIDTH 100

tld_status tld_draft_begin(tld_draft *draft, tld_error *err)
{
    *draft = (tld_draft){0};
    draft->out = open_memstream(&draft->bytes, &draft->length);
    return draft->out ? TLD_OK : TLD_FAIL_MEMORY(err);
}

tld_status tld_draft_finish(char **text, tld_draft *draft, tld_error *err)
{
    bool whole = !ferror(draft->out);
    whole &= fclose(draft->out) == 0;
    tld_status status = tld_unless_cancelled(whole ? TLD_OK : TLD_FAIL_MEMORY(err), err);
    if (status == TLD_OK)
        *text = draft->bytes;
    else
        free(draft->bytes);
    return status;
}

static const char *end_of_line(const char *text, size_t width)
{
    size_t length = strcspn(text, "\n");
    const char *gap = length > width ? memrchr(text, ' ', width + 1) : text + length;
    return gap ? gap : text + strcspn(text, " \n");
}

void tld_write_wrapped(FILE *out, const char *text, int indent)
{
    for (;;) {
        const char *end = end_of_line(text, (size_t)(WIDTH - indent));
        for (const char *c = text; c < end; c++)
            if (c + 1 < end || *c != ' ')
                fputc(*c == TLD_TIE ? ' ' : *c, out);
        fputc('\n', out);
        if (!*end)
            return;
        fprintf(out, "%*s", indent, "");
        text = end + 1;
    }
}
