#include "formats/read/tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

#define MAX_VALUES (1 << 24)
/* A rule of this many dashes is where Macaulay2 wraps a matrix. */
#define RULE "----------"

bool tld_token_is(const tld_token *token, const char *text)
{
    return token->text[0] == text[0] && strcmp(token->text, text) == 0;
}

static bool is_listed(const char *word, size_t length, const char *list, bool any_case)
{
    for (size_t own; *list; list += own + (list[own] == ' ')) {
        own = strcspn(list, " ");
        bool stem = own > 1 && list[own - 1] == '*';
        if ((stem ? length >= own - 1 : length == own) &&
            (any_case ? strncasecmp : strncmp)(word, list, own - stem) == 0)
            return true;
    }
    return false;
}

bool tld_token_is_any(const tld_token *token, const char *texts)
{
    return is_listed(token->text, strlen(token->text), texts, false);
}

const tld_token *tld_next_line(const tld_token *token)
{
    for (token += token->kind != TLD_TOKEN_END; !token->first;)
        token++;
    return token;
}

/* Each part of a name such as facet_normals or coneFromVData counts. */
bool tld_changes_meaning(const char *word, size_t length)
{
    for (size_t start = 0, end = 1; start < length; start = end++) {
        while (end < length && isalpha((unsigned char)word[end]) &&
               isalpha((unsigned char)word[start]) &&
               !(isupper((unsigned char)word[end]) && islower((unsigned char)word[end - 1])))
            end++;
        if (is_listed(
                word + start, end - start,
                "ineq* ieq* eqn* equalit* equation* constraint* facet* halfspace* hyperplane* "
                "hrep* normals ray rays lines lineality linearity cone cones nonnegative "
                "transpose* homogen* columns",
                true))
            return true;
    }
    return length > 4 && strncasecmp(word, "H-rep", 5) == 0;
}

static bool in_word(char c)
{
    return isalnum((unsigned char)c) || c == '_' || c == '$' || c == '~';
}

static size_t word_length(const char *at)
{
    size_t length = 0;
    while (in_word(at[length]) || (length == 1 && strncasecmp(at + 1, "-rep", 4) == 0))
        length++;
    return length;
}

/* Julia writes a fraction with two slashes. */
static size_t number_length(const char *at)
{
    size_t length = *at == '-' || *at == '+';
    if (!isdigit((unsigned char)at[length]))
        return 0;
    for (;; length++) {
        const char *c = at + length;
        bool exponent =
            (*c == 'e' || *c == 'E') && isdigit((unsigned char)c[1 + (c[1] == '-' || c[1] == '+')]);
        bool slash = *c == '/' && isdigit((unsigned char)c[1 + (c[1] == '/')]);
        if (!isdigit((unsigned char)*c) && !(*c == '.' && c[1] != '.') && !exponent && !slash)
            return length;
        length += exponent || slash;
    }
}

static size_t mark_length(const char *at)
{
    static const char *const marks[] = {
        "<--", "...", ">>>", "=>", ":=", "<=", ">=", "==", "->", "::", "<-", ">>"};
    if (strncmp(at, RULE, strlen(RULE)) == 0)
        return strspn(at, "-");
    for (size_t i = 0; i < sizeof marks / sizeof marks[0]; i++)
        if (*at == marks[i][0] && strncmp(at, marks[i], strlen(marks[i])) == 0)
            return strlen(marks[i]) - (marks[i][1] == '-' && isdigit((unsigned char)at[2]));
    return 1;
}

static size_t comment_length(const char *at, bool first)
{
    if (strncmp(at, "/*", 2) == 0) {
        const char *end = strstr(at + 2, "*/");
        return end ? (size_t)(end + 2 - at) : strlen(at);
    }
    bool is_comment =
        *at == '#' || *at == '%' || strncmp(at, "//", 2) == 0 ||
        (strncmp(at, "--", 2) == 0 && !(first && strncmp(at, RULE, strlen(RULE)) == 0)) ||
        (first && (*at == '*' || *at == '`'));
    return is_comment ? strcspn(at, "\n") : 0;
}

const char *tld_skip_comments(const char *text)
{
    for (size_t length = 1; length > 0; text += length) {
        text += strspn(text, " \t\n");
        length = tld_is_failed_cell(text) ? 0 : comment_length(text, true);
    }
    return text;
}

size_t tld_count_values(const char *text)
{
    size_t count = 0;
    for (const char *at = tld_skip_comments(text); *at; at = tld_skip_comments(at)) {
        bool is_mark = strchr(",;|[](){}", *at);
        count += !is_mark;
        at += is_mark ? 1 : strcspn(at, " \t\n,;|[](){}");
    }
    return count;
}

/* Returns the number of line ends in it. */
static uint32_t read_comment(tld_tokens *tokens, const char *at, size_t length)
{
    uint32_t lines = 0;
    for (const char *end = at + length; at < end;) {
        size_t word = word_length(at);
        if (!tokens->remark[0] && tld_changes_meaning(at, word))
            snprintf(tokens->remark, sizeof tokens->remark, "%.*s", (int)word, at);
        lines += *at == '\n';
        at += word ? word : 1;
    }
    return lines;
}

static char *store(char *stored, const char *at, size_t length, tld_token_kind kind)
{
    for (size_t i = 0; i < length; i++)
        if (kind == TLD_TOKEN_MARK ? i < 3 : at[i] != '/' || at[i + 1] != '/')
            *stored++ = at[i];
    *stored = '\0';
    return stored + 1;
}

tld_status tld_tokens_split(tld_tokens *tokens, const char *text, tld_error *err)
{
    *tokens = (tld_tokens){0};
    if (tld_count_values(text) > MAX_VALUES)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "a file of exponents is past the limit of 2^24 values");
    tokens->storage = malloc(2 * strlen(text) + 1);
    char *stored = tokens->storage;
    tld_token next = {.line = 1, .first = true};
    for (const char *at = text; stored;) {
        size_t length = comment_length(at, next.first);
        if (tld_is_failed_cell(at))
            return TLD_FAIL(err, TLD_ERROR_INPUT, "line %u: a cell holds a spreadsheet's error",
                            next.line);
        if (length > 0 || isspace((unsigned char)*at)) {
            uint32_t lines = length ? read_comment(tokens, at, length) : *at == '\n';
            next = (tld_token){
                .line = next.line + lines, .first = next.first || lines, .spaced = !lines};
            at += length ? length : 1;
            continue;
        }
        tld_token *items =
            tld_reserve(tokens->items, &tokens->capacity, tokens->count + 8, sizeof next);
        if (!items)
            break;
        tokens->items = items;
        if (!*at) {
            for (int i = 0; i < 8; i++)
                items[tokens->count + i] =
                    (tld_token){.text = "", .line = next.line, .first = true};
            return TLD_OK;
        }
        next.kind = (length = number_length(at)) ? TLD_TOKEN_NUMBER
                    : (length = word_length(at)) ? TLD_TOKEN_WORD
                                                 : TLD_TOKEN_MARK;
        length = length ? length : mark_length(at);
        next.text = stored;
        stored = store(stored, at, length, next.kind);
        items[tokens->count++] = next;
        next.first = next.spaced = false;
        at += length;
    }
    return TLD_FAIL_MEMORY(err);
}

void tld_tokens_clear(tld_tokens *tokens)
{
    free(tokens->items);
    free(tokens->storage);
}
