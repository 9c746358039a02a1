/* The XML files of polymake 3 and before: object, property, m for a matrix, v for a row, and e for
 * a sparse entry. */
#include <stdlib.h>
#include <string.h>

#include <expat.h>

#include "base/memory.h"
#include "formats/read/polymake.h"

typedef struct {
    XML_Parser parser;
    tld_reader *r;
    tld_polymake object;
    tld_status status;
    int depth;
    tld_read_matrix *matrix; /* of the property that is open, if it matters */
    char columns[16], place[16];
    bool sparse; /* the open row has had an entry e */
    char *text;
    size_t length, capacity;
} state;

static const char *attribute(const XML_Char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (strcmp(attributes[0], name) == 0)
            return attributes[1];
    return "";
}

static uint32_t line_of(const state *s)
{
/* Newer versions of Expat prefer a 64-bit form, which older ones lack and no file here needs. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
    return (uint32_t)XML_GetCurrentLineNumber(s->parser);
#pragma GCC diagnostic pop
}

static tld_status open_element(state *s, const char *name, const XML_Char **attributes)
{
    static const char *const nesting[] = {"", "", "property", "m", "v", "e"};
    if (s->depth == 1)
        return tld_polymake_check_type(s->r, attribute(attributes, "type"));
    if (s->depth == 2 && strcmp(name, "property") == 0)
        return tld_polymake_property(&s->matrix, &s->object, s->r, attribute(attributes, "name"),
                                     line_of(s));
    if (!s->matrix)
        return TLD_OK;
    if (s->depth > 5 || strcmp(name, nesting[s->depth]) != 0)
        return TLD_REFUSE(s->r, line_of(s), "the element %.20s is no part of a matrix", name);
    if (s->depth == 3 || *attribute(attributes, "dim"))
        snprintf(s->columns, sizeof s->columns, "%s",
                 attribute(attributes, s->depth == 3 ? "cols" : "dim"));
    bool starts_sparse = s->depth == 5 && !s->sparse;
    s->sparse = s->depth == 5;
    snprintf(s->place, sizeof s->place, "%s", attribute(attributes, "i"));
    return starts_sparse ? tld_polymake_sparse_row(s->matrix, s->r,
                                                   s->columns[0] ? s->columns : NULL, line_of(s))
                         : TLD_OK;
}

static tld_status close_element(state *s)
{
    char *rest = NULL, *number = s->length ? strtok_r(s->text, " \t\n", &rest) : NULL;
    if (!s->matrix || (!number && (s->depth < 4 || (s->depth == 4 && s->sparse))))
        return TLD_OK;
    if (s->depth == 5 && number && !strtok_r(NULL, " \t\n", &rest))
        return tld_polymake_set(s->matrix, s->r, s->place, number, line_of(s));
    if (s->depth != 4 || s->sparse)
        return TLD_REFUSE(s->r, line_of(s), "a matrix has text outside its rows and entries");
    if (!number)
        return tld_polymake_sparse_row(s->matrix, s->r, s->columns[0] ? s->columns : NULL,
                                       line_of(s));
    for (; number; number = strtok_r(NULL, " \t\n", &rest))
        TLD_TRY(tld_number(tld_matrix_push(s->matrix), number, line_of(s), s->r->err));
    return tld_matrix_end_row(s->matrix, s->r, line_of(s));
}

static void on_start(void *context, const XML_Char *name, const XML_Char **attributes)
{
    state *s = context;
    s->depth++;
    if (s->status == TLD_OK && s->matrix && s->length && s->text[strspn(s->text, " \t\n")])
        s->status = TLD_REFUSE(s->r, line_of(s), "a matrix has text outside its rows and entries");
    s->length = 0;
    if (s->status == TLD_OK)
        s->status = open_element(s, name, attributes);
}

static void on_end(void *context, const XML_Char *name)
{
    (void)name;
    state *s = context;
    if (s->status == TLD_OK)
        s->status = close_element(s);
    s->matrix = --s->depth < 2 ? NULL : s->matrix;
    s->length = 0;
}

static void on_text(void *context, const XML_Char *text, int length)
{
    state *s = context;
    s->text = tld_or_escape(s->r, tld_reserve(s->text, &s->capacity, s->length + length + 1, 1));
    memcpy(s->text + s->length, text, length);
    s->text[s->length += length] = '\0';
}

static void release(void *context)
{
    state *s = context;
    XML_ParserFree(s->parser);
    free(s->text);
}

tld_status tld_read_polymake_xml(tld_reader *r, const char *text)
{
    state *s = r->foreign = tld_reader_allocate(r, sizeof *s);
    r->release = release;
    s->r = r;
    s->parser = tld_or_escape(r, XML_ParserCreate("UTF-8"));
    XML_SetUserData(s->parser, s);
    XML_SetElementHandler(s->parser, on_start, on_end);
    XML_SetCharacterDataHandler(s->parser, on_text);
    if (XML_Parse(s->parser, text, (int)strlen(text), true) != XML_STATUS_OK && s->status == TLD_OK)
        s->status = TLD_REFUSE(r, line_of(s), "the XML is faulty: %s",
                               XML_ErrorString(XML_GetErrorCode(s->parser)));
    return s->status == TLD_OK ? tld_add_polymake(r, &s->object) : s->status;
}
