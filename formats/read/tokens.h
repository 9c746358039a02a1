/* The text of a polytope as tokens. Nothing is dropped but spaces and comments. */
#ifndef TLD_FORMATS_READ_TOKENS_H
#define TLD_FORMATS_READ_TOKENS_H

#include <flint/fmpq.h>

#include <stdbool.h>
#include <stdint.h>

#include "base/fail.h"

typedef enum {
    TLD_TOKEN_END,
    TLD_TOKEN_NUMBER,
    TLD_TOKEN_WORD,
    TLD_TOKEN_MARK,
} tld_token_kind;

typedef struct {
    const char *text;
    uint32_t line;
    uint8_t kind;
    bool first;  /* on its line; so is the end */
    bool spaced; /* a space or a tab comes just before it */
} tld_token;

/* After the last token come eight ends, so that a reader may look ahead. */
typedef struct {
    tld_token *items;
    size_t count, capacity;
    char *storage;
    char remark[32]; /* a word in a comment that would change the meaning of the data */
} tld_tokens;

/* Clear the tokens even if this fails. */
tld_status tld_tokens_split(tld_tokens *tokens, const char *text, tld_error *err);
void tld_tokens_clear(tld_tokens *tokens);

/* Where the text goes on, after any spaces and comments. */
const char *tld_skip_comments(const char *text);

/* About how many words and numbers a text has outside its comments. It takes no memory. */
size_t tld_count_values(const char *text);

bool tld_token_is(const tld_token *token, const char *text);
/* Whether its text is among these, which are parted by spaces. */
bool tld_token_is_any(const tld_token *token, const char *texts);
/* The first token of the next line. */
const tld_token *tld_next_line(const tld_token *token);

/* Whether a word says that numbers are something other than points, as "facets" does. */
bool tld_changes_meaning(const char *word, size_t length);

/* An integer or a fraction. A spreadsheet's 3.0, or NumPy's 3. and 3.000e+00, is 3. */
bool tld_is_number(const char *text);
tld_status tld_number(fmpq_t x, const char *written, uint32_t line, tld_error *err);
/* A spreadsheet writes a failed cell as #REF!, #NAME? or #N/A. As a comment, it would drop a row.
 */
bool tld_is_failed_cell(const char *text);

#endif
