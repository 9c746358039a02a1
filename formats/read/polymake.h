/* The properties that define a polytope in polymake, in whichever form they are stored. Rows start
 * with their homogenising entry. */
#ifndef TLD_FORMATS_READ_POLYMAKE_H
#define TLD_FORMATS_READ_POLYMAKE_H

#include "formats/read/reader.h"

#define TLD_POLYMAKE_PROPERTIES 9

/* It starts zeroed. */
typedef struct {
    tld_read_matrix *matrices[TLD_POLYMAKE_PROPERTIES];
} tld_polymake;

bool tld_polymake_defines(const char *name);
/* Gives the matrix to fill for a property, or NULL for one that only follows from the others. */
tld_status tld_polymake_property(tld_read_matrix **matrix, tld_polymake *object, tld_reader *r,
                                 const char *name, uint32_t line);
/* Refuses an object that is not a polytope, such as a cone. */
tld_status tld_polymake_check_type(const tld_reader *r, const char *type);
/* Sets one entry of the last row of a sparse matrix. */
tld_status tld_polymake_set(tld_read_matrix *matrix, const tld_reader *r, const char *place,
                            const char *value, uint32_t line);
/* Appends a row of zeros, whose length is given as text or is that of the rows before. */
tld_status tld_polymake_sparse_row(tld_read_matrix *matrix, tld_reader *r, const char *length,
                                   uint32_t line);
tld_status tld_add_polymake(tld_reader *r, const tld_polymake *object);

#endif
