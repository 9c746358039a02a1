/* A code, for other programs. */
#ifndef TLD_FORMATS_WRITE_EXPORT_H
#define TLD_FORMATS_WRITE_EXPORT_H

#include <stdio.h>

#include <toricld/code.h>

/* A script for sage, gap or magma that defines the field F, its root a, the generator G and the
 * code C, with the same order of positions and monomials. */
tld_status tld_export_script(FILE *out, const tld_code *code, const char *system, tld_error *err);
tld_status tld_export_json(FILE *out, const tld_code *code, tld_error *err);
tld_status tld_export_csv(FILE *out, const tld_code *code, bool parity_check, tld_error *err);

#endif
