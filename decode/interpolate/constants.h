/* The constants of the solver's estimated time. They are fitted to whole decodes on the machine of
 * docs/performance.md, and `bench/run refit` fits them again. No result depends on them. */
#ifndef TLD_DECODE_CONSTANTS_H
#define TLD_DECODE_CONSTANTS_H

/* clang-format off */
#define TLD_COST_CONSTANTS(X)                                                                      \
    /* Seconds for a product of two digits, deep in a kernel, by the kind of digit. */             \
    X(nibble_product, 4.5e-13)  /* in GF(2^k) up to GF(16) */                                      \
    X(crowded_product, 1.3e-12) /* up to GF(64) */                                                 \
    X(byte_product, 1.7e-12)                                                                       \
    X(tiny_product, 3.5e-12)    /* for p below TLD_TINY_PRIME */                                   \
    X(short_product, 1.1e-11)                                                                      \
    X(word_product, 1.6e-11)                                                                       \
    X(wide_product, 3.5e-11)    /* for p past 2^28 */                                              \
    /* Seconds to add a kernel's sum to a digit, and to multiply a digit of a pivot by X_1 - a. */ \
    X(binary_finish, 1.3e-11)                                                                      \
    X(byte_finish, 4e-11)                                                                          \
    X(word_finish, 3.5e-10)                                                                        \
    X(binary_shift, 1e-10)                                                                         \
    X(odd_shift, 3e-10)                                                                            \
    /* Seconds for each plane. */                                                                  \
    X(scalar, 4e-10)  /* to prepare its maps */                                                    \
    X(entry, 1.8e-9)  /* of a block: to gather it, record it and undo it */                        \
    X(step, 2.3e-6)   /* with a point's share of the set-up, of root finding and of encoding */    \
    X(row, 1e-7)      /* to start bringing a row up to date on a hyperplane */                     \
    X(copy, 1e-8)     /* to pack the residuals of one derivative for that */                       \
    X(copied, 5e-11)  /* and for each of them */                                                   \
    /* Seconds for each byte of a term of a fraction, at one level of the tree. */                 \
    X(term, 4e-9)                                                                                  \
    /* In products of elements. */                                                                 \
    X(tree_products, 550)  /* for each term of a fraction, at one level */                         \
    X(matrix_products, 90) /* for each product of two terms of transforms, at one level */         \
    X(expansion, 16)       /* for each term of a transform, on each later hyperplane */            \
    /* A run's transform takes this many times as long as its own residuals. */                    \
    X(replay, 1.7)
/* clang-format on */

#define TLD_COST_MEMBER(name, value) double name;
typedef struct {
    TLD_COST_CONSTANTS(TLD_COST_MEMBER)
} tld_cost_constants;

extern const tld_cost_constants tld_fitted_constants;

#endif
