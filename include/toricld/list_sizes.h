/* How long the lists are: for a size L, the least radius at which some word has L codewords. */
#ifndef TORICLD_LIST_SIZES_H
#define TORICLD_LIST_SIZES_H

#include <toricld/methods.h>
#include <toricld/study.h>

TLD_BEGIN_API

#define TLD_LIST_SIZES_SECONDS 3
/* No witness is sought for a longer list, or a longer code. */
#define TLD_MAX_WITNESS_SIZE 256
#define TLD_MAX_WITNESS_LENGTH (1 << 20)

/* What an upper side rests on. */
#define TLD_UPPER_WITNESS "witness"
#define TLD_UPPER_AVERAGING "averaging"
#define TLD_UPPER_MULTIPLES "multiples" /* of a light codeword, where there is no witness */

typedef struct {
    size_t size;
    /* From 2 to q^k. By default 2 to 6, and then the powers of two until `upper` reaches the
     * distance, or the size 2^32. */
    const int64_t *sizes;
    size_t size_count;
    /* Of counted steps, so that every machine finds the same. 0 is TLD_LIST_SIZES_SECONDS. */
    double seconds;
    const int64_t *rs; /* for the guarantees; by default 1 to 4 */
    size_t r_count;
} tld_list_sizes_request;

/* It is proved that lower <= that radius <= upper. The lower side rests on the study's distance. */
typedef struct {
    int64_t size;
    fmpz_t lower, upper;
    bool exact;
    char *upper_source;
    /* NULL, or a word, and `size` messages of k elements whose codewords are within `upper` of it.
     */
    tld_elem *word, *coefficients;
} tld_list_size_row;

typedef struct {
    size_t count;
    tld_list_size_row *rows; /* by increasing size */
    /* The least radius at which a random word expects one codeword. A code of more than
     * TLD_MAX_LENGTH positions may have none. */
    fmpz_t random_radius;
    /* To compare with: the main decoders, each with its best guarantee at an r up to `most_r`. */
    size_t decoder_count;
    tld_method decoders[16];
    fmpz guarantees[16];
    int64_t most_r;
} tld_list_sizes;

tld_status tld_study_list_sizes(tld_list_sizes **lists, tld_study *study,
                                const tld_list_sizes_request *request, tld_error *err);
void tld_list_sizes_free(tld_list_sizes *lists);

TLD_END_API

#endif
