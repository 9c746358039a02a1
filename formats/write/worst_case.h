/* The worst case as fields of a result. */
#ifndef TLD_FORMATS_WRITE_WORST_CASE_H
#define TLD_FORMATS_WRITE_WORST_CASE_H

#include <toricld/worst_case.h>

#include "formats/write/output.h"

typedef struct {
    const tld_worst_case *worst; /* NULL leaves all fields empty */
    const tld_setting *setting;
    tld_format format;
    bool has_lambda;              /* the plan's was asked for */
    const char *code, *index_set; /* the options that name them */
    const char *file;             /* the word's, as a word of the shell */
} tld_worst_case_report;

/* Adds the two sides and the witness. */
void tld_add_worst_case(json_t *result, const tld_worst_case_report *report);

#endif
