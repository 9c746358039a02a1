/* The properties that define a polytope in polymake, in whichever form they are stored. Rows start
 * with their homogenising entry. */
#ifndef CLI_READ_POLYMAKE_H
#define CLI_READ_POLYMAKE_H

#include "cli/read/reader.h"

#define CLI_POLYMAKE_PROPERTIES 9

/* It starts zeroed. */
typedef struct {
    cli_matrix *matrices[CLI_POLYMAKE_PROPERTIES];
} cli_polymake;

bool cli_polymake_defines(const char *name);
/* Gives the matrix to fill for a property, or NULL for one that only follows from the others. */
tld_status cli_polymake_property(cli_matrix **matrix, cli_polymake *object, cli_reader *r,
                                 const char *name, uint32_t line);
/* Refuses an object that is not a polytope, such as a cone. */
tld_status cli_polymake_check_type(const cli_reader *r, const char *type);
/* Sets one entry of the last row of a sparse matrix. */
tld_status cli_polymake_set(cli_matrix *matrix, const cli_reader *r, const char *place,
                            const char *value, uint32_t line);
/* Appends a row of zeros, whose length is given as text or is that of the rows before. */
tld_status cli_polymake_sparse_row(cli_matrix *matrix, cli_reader *r, const char *length,
                                   uint32_t line);
tld_status cli_add_polymake(cli_reader *r, const cli_polymake *object);

#endif
