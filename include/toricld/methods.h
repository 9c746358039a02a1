/* The table of methods. docs/library.md says how to add one. */
#ifndef TORICLD_METHODS_H
#define TORICLD_METHODS_H

#include <stdbool.h>
#include <stdint.h>

#include <toricld/error.h>

TLD_BEGIN_API

/* Each line gives a method's constant; its name, which also names its planner in calc/methods/; and
 * the frame in decode/list/ that it decodes in. docs/mathematics.md describes them. */
#define TLD_METHODS(METHOD)                                                                        \
    METHOD(TLD_METHOD_PYRAMID, pyramid, direct)                                                    \
    METHOD(TLD_METHOD_FINE, fine, direct)                                                          \
    METHOD(TLD_METHOD_LAYERED, layered, direct)                                                    \
    METHOD(TLD_METHOD_LARGEST, largest, direct)                                                    \
    METHOD(TLD_METHOD_BEST, best, direct)                                                          \
    METHOD(TLD_METHOD_SUBFIELD, subfield, subfield)                                                \
    METHOD(TLD_METHOD_AG, ag, ag)                                                                  \
    METHOD(TLD_METHOD_EXHAUSTIVE, exhaustive, exhaustive)                                          \
    METHOD(TLD_METHOD_MULTISTAGE, multistage, multistage)                                          \
    METHOD(TLD_METHOD_OWN, own, direct)

#define TLD_METHOD_CONSTANT(constant, name, frame) constant,
typedef enum {
    TLD_METHODS(TLD_METHOD_CONSTANT)
} tld_method;

/* All names as one string literal, each after a space. */
#define TLD_METHOD_WORD(constant, name, frame) " " #name
#define TLD_METHOD_NAMES TLD_METHODS(TLD_METHOD_WORD)

/* The methods that have a part to play. All other files know them by these names. */
#define TLD_PAPER_METHOD "pyramid"
#define TLD_DEFAULT_METHOD "best"
#define TLD_LAMBDA_METHOD "layered" /* the default where a lambda is given */
#define TLD_OWN_METHOD "own"        /* the default where an index set is given */
#define TLD_SEARCH_METHOD "exhaustive"
/* The default and the one for a lambda, but with the paper's own count. */
#define TLD_PLAIN_METHOD "largest"
#define TLD_PLAIN_LAMBDA_METHOD "fine"
/* The paper's two names for its method: at r = 1, and at any r. */
#define TLD_BASIC_NAME "basic"
#define TLD_IMPROVED_NAME "improved"

typedef struct {
    const char *summary;
    bool takes_lambda;
    bool of_paper;      /* it is the paper's algorithm on some index set */
    bool any_radius;    /* its list is always complete; it has no r, and is in no default list */
    const char *source; /* whose method it is */
    const char *title;  /* what a sentence calls it */
    const char *legend; /* what a figure calls it, or NULL for its name and its source */
    bool is_own;        /* it needs the user's index set, and so comes last */
} tld_method_traits;

/* The methods that need only a code are the values below the first, and all are below the second.
 */
int tld_method_count(void);
int tld_method_total(void);
const char *tld_method_name(tld_method method);
const tld_method_traits *tld_method_about(tld_method method);
/* It also takes the paper's two names. */
tld_status tld_method_parse(tld_method *method, const char *name, tld_error *err);
/* The title of a method by any of its names, or NULL. */
const char *tld_method_title(const char *name);
/* Refuses basic at another r than 1. */
tld_status tld_check_method_r(const char *name, int64_t r, tld_error *err);

TLD_END_API

#endif
