/* The text of a polytope as tokens. Nothing is dropped but spaces and comments. */
#ifndef CLI_READ_TOKENS_H
#define CLI_READ_TOKENS_H

#include <flint/fmpq.h>

#include "cli/args/command.h"

typedef enum {
    CLI_END,
    CLI_NUMBER,
    CLI_WORD,
    CLI_MARK,
} cli_token_kind;

typedef struct {
    const char *text;
    uint32_t line;
    uint8_t kind;
    bool first;  /* on its line; so is the end */
    bool spaced; /* a space or a tab comes just before it */
} cli_token;

/* After the last token come eight ends, so that a reader may look ahead. */
typedef struct {
    cli_token *items;
    size_t count, capacity;
    char *storage;
    char remark[32]; /* a word in a comment that would change the meaning of the data */
} cli_tokens;

/* Clear the tokens even if this fails. */
tld_status cli_tokens_split(cli_tokens *tokens, const char *text, tld_error *err);
void cli_tokens_clear(cli_tokens *tokens);

/* Where the text goes on, after any spaces and comments. */
const char *cli_skip_comments(const char *text);

/* About how many words and numbers a text has outside its comments. It takes no memory. */
size_t cli_count_values(const char *text);

bool cli_is(const cli_token *token, const char *text);
/* Whether its text is among these, which are parted by spaces. */
bool cli_is_any(const cli_token *token, const char *texts);
/* The first token of the next line. */
const cli_token *cli_next_line(const cli_token *token);

/* Whether a word says that numbers are something other than points, as "facets" does. */
bool cli_changes_meaning(const char *word, size_t length);

/* An integer or a fraction. A spreadsheet's 3.0, or NumPy's 3. and 3.000e+00, is 3. */
bool cli_is_number(const char *text);
tld_status cli_number(fmpq_t x, const char *written, uint32_t line, tld_error *err);
/* A spreadsheet writes a failed cell as #REF!, #NAME? or #N/A. As a comment, it would drop a row.
 */
bool cli_is_failed_cell(const char *text);

#endif
