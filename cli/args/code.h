/* The options that name a code, and the files that they name. */
#ifndef CLI_READ_CODE_H
#define CLI_READ_CODE_H

#include <toricld/formats.h>
#include <toricld/study.h>

#include "cli/args/command.h"
#include "formats/read/read.h"

/* --polytope, --dilate and --polytope-format. The caller frees the polytope. */
extern const cli_option cli_polytope_options[];
tld_status cli_polytope_option(tld_polytope **P, const cli_args *args, tld_error *err);
/* All the others. */
extern const cli_option cli_code_options[];
/* --index-set and --index-polytope. */
extern const cli_option cli_index_options[];
bool cli_has_index_set(const cli_args *args);
/* --distance. */
extern const cli_option cli_distance_options[];

/* It starts zeroed, and is cleared whatever happens. */
typedef struct {
    tld_code_spec spec;
    tld_study *study;
    const tld_code *code; /* the study's, or NULL if only its setting is needed */
    char *text;           /* of the file of elements that the command works on */
    int base;             /* of its digits, or 0 */
    tld_text_request texts;

    /* What the spec points to. */
    tld_cyclic cyclic;
    tld_family family;
    tld_integers sides;
    tld_own_set *index_set;
} cli_code;

void cli_code_clear(cli_code *code);

/* Builds the code. Unless `path` is NULL that file is loaded first, as it may state the field. */
tld_status cli_code_option(cli_code *code, const cli_args *args, const char *path, tld_error *err);
/* Makes only the study, which does not list the points of a box, so any size will do. */
tld_status cli_study_option(cli_code *code, const cli_args *args, tld_error *err);

/* Reads just the field and the box into the spec. */
tld_status cli_box_option(cli_code *code, const cli_args *args, tld_error *err);
/* Every --polytope and --monomials. `most` is as in tld_family_request. */
tld_status cli_families_option(tld_family *family, size_t most, const cli_args *args,
                               tld_error *err);

/* --cyclic, which is given. */
tld_status cli_cyclic_option(tld_cyclic *cyclic, const cli_args *args, tld_error *err);

/* The options that name the code, as they would be typed again. The caller frees them. */
char *cli_code_words(const cli_args *args);
/* Likewise those that name an index set. */
char *cli_index_words(const cli_args *args);

#endif
