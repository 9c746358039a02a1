/* Lists and calls, as Python, Julia, MATLAB, Perl, GAP, Magma and Macaulay2 write them. */
#ifndef CLI_READ_SYNTAX_H
#define CLI_READ_SYNTAX_H

#include "cli/read/reader.h"

/* Its token is a number, the opening bracket of a list, or a word; a word with children is a call.
 * A list whose rows are parted by semicolons or line ends has a child for each. */
typedef struct cli_node {
    const cli_token *token;
    const cli_token *key; /* of a named argument, or NULL */
    bool is_list, transposed;
    struct cli_node *child, *next;
} cli_node;

/* The values from the reader's place up to a semicolon, a trailing remark or the end, as the
 * children of a list. */
tld_status cli_parse_values(cli_node **list, cli_reader *r);

/* The rows of a matrix, through any calls that only wrap one. */
tld_status cli_node_matrix(cli_matrix **matrix, cli_reader *r, const cli_node *node);

tld_status cli_read_sage_call(cli_reader *r, const cli_node *call);
tld_status cli_read_polymake_call(cli_reader *r, const cli_node *call);

#endif
