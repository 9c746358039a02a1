/* Codes and words from the text and the files that users have, and codes for other systems.
 * docs/formats.md has the notations.
 *
 * A path of "-" is standard input. A text that can be read in two ways is refused with a question,
 * and what the user should check goes to the monitor as a notice. */
#ifndef TORICLD_FORMATS_H
#define TORICLD_FORMATS_H

#include <toricld/families.h>
#include <toricld/study.h>

TLD_BEGIN_API

#define TLD_MAX_FILE_BYTES (1 << 27)

typedef struct {
    size_t size;
    const char *format; /* as for --polytope-format */
    bool as_monomials;  /* as for --monomials, and not --polytope */
    bool takes_lists;   /* the argument may name many codes */
    bool has_variables; /* their number is known otherwise, so "0,1,2,4" is surely one point */
    bool is_bare;       /* it is a polytope for its own sake, and gets no remarks about its code */
    size_t most;        /* members of the family; by default TLD_MAX_FAMILY */
    const int64_t *dilations; /* each polytope is taken times each of these, if there are any */
    size_t dilation_count;
} tld_family_request;

/* Appends and labels what an argument names: "simplex:2,3" and its kin, points such as "0,0;4,1",
 * or a file, each perhaps after a factor as in "3*". A polytope is kept by its vertices. */
tld_status tld_family_read(tld_family *family, const char *argument,
                           const tld_family_request *request, tld_error *err);

/* The parts of a code that are given as text, in place of those of its spec. */
typedef struct {
    size_t size;
    const char *points, *multipliers; /* paths */
    const char *alpha;
    int base; /* of the digits in those files: 2, 10 or 16, or 0 if they must tell */
} tld_text_request;

/* As tld_study_new. A file may state the field's modulus. Points are refused beside any part of a
 * box. */
tld_status tld_study_read(tld_study **study, const tld_code_spec *spec,
                          const tld_text_request *request, const fmpz *distance, tld_error *err);

/* An index set, as --index-set names it, or with `as_polytope` --index-polytope. The caller frees
 * it. */
tld_status tld_own_set_read(tld_own_set **set, const char *argument, bool as_polytope,
                            tld_error *err);
/* The same from the CSV that `layers` writes. `name` is NULL, or chooses among its sets. */
tld_status tld_own_set_of_layers(tld_own_set **set, const char *text, const char *name,
                                 tld_error *err);

/* The n elements of a word, or the k of a message, from the bytes of a file. Unless `erased` is
 * NULL a ? is allowed, which reads as 0 and sets its flag. */
tld_status tld_word_read(tld_elem *word, bool *erased, const tld_code *code, const char *bytes,
                         size_t length, int base, tld_error *err);
tld_status tld_message_read(tld_elem *message, const tld_code *code, const char *bytes,
                            size_t length, int base, tld_error *err);

/* A script for sage, gap or magma that defines the field F, its root a, the generator G and the
 * code C. The caller frees it. */
tld_status tld_code_script(char **text, const tld_code *code, const char *system, tld_error *err);

TLD_END_API

#endif
