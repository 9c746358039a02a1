/* Lists and calls, as Python, Julia, MATLAB, Perl, GAP, Magma and Macaulay2 write them. */
#ifndef TLD_FORMATS_READ_SYNTAX_H
#define TLD_FORMATS_READ_SYNTAX_H

#include "formats/read/reader.h"

/* Its token is a number, the opening bracket of a list, or a word; a word with children is a call.
 * A list whose rows are parted by semicolons or line ends has a child for each. */
typedef struct tld_node {
    const tld_token *token;
    const tld_token *key; /* of a named argument, or NULL */
    bool is_list, transposed;
    struct tld_node *child, *next;
} tld_node;

/* The values from the reader's place up to a semicolon, a trailing remark or the end, as the
 * children of a list. */
tld_status tld_parse_values(tld_node **list, tld_reader *r);

/* The rows of a matrix, through any calls that only wrap one. */
tld_status tld_node_matrix(tld_read_matrix **matrix, tld_reader *r, const tld_node *node);

tld_status tld_read_sage_call(tld_reader *r, const tld_node *call);
tld_status tld_read_polymake_call(tld_reader *r, const tld_node *call);

#endif
