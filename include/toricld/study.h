/* A study: one code, of which users ask their questions. bounds.h, statement.h, decoding.h and
 * sizing.h have the others.
 *
 * Answers are records that the library allocates, and later releases may add members at their ends.
 * In a record, a negative number or a NULL text has no value. A request starts with its own size,
 * so that it can grow too, and what is left zeroed has its default:
 *
 *     tld_bounds_request request = {.size = sizeof request, .effort = 10};
 */
#ifndef TORICLD_STUDY_H
#define TORICLD_STUDY_H

#include <toricld/distance.h>

TLD_BEGIN_API

/* It computes what it needs on first use, and keeps it. Threads may share it. */
typedef struct tld_study tld_study;

/* Copies the spec. The points of a box are not listed yet, so any size will do. `distance` is NULL,
 * or a minimum distance that the caller vouches for. No guarantee rests on it. */
tld_status tld_study_new(tld_study **study, const tld_code_spec *spec, const fmpz *distance,
                         tld_error *err);
void tld_study_free(tld_study *study);

/* The study owns what these three give. */
const tld_setting *tld_study_setting(const tld_study *study);
tld_status tld_study_code(const tld_code **code, tld_study *study, tld_error *err);

#define TLD_DISTANCE_EXACT "exact"
#define TLD_DISTANCE_BOUND "lower bound"
#define TLD_DISTANCE_GIVEN "given"

/* The parameters of the code, and the radii of references.h. */
typedef struct {
    fmpz_t n, k;
    fmpz_t distance_bound, half_distance, johnson, augot_stepanov;
    bool distance_exact;
    char *distance_source; /* one of those three */
} tld_summary;

/* It settles the distance if about a tenth of a second of counted work will do. Refuses a given
 * distance that lies outside the proved interval. */
tld_status tld_study_summary(const tld_summary **summary, tld_study *study, tld_error *err);

/* It is proved that lower <= distance <= upper, and the rest is a codeword of weight `upper`. */
typedef struct {
    fmpz_t lower, upper;
    char *polynomial;
    tld_elem *codeword;
} tld_bracket;

/* Stopping early is no error. The monitor has news whenever the bounds close in. A code that is too
 * long to list gets the bounds of its polytope and no codeword, and its polynomial is a product of
 * factors, unless there are very many. */
tld_status tld_study_distance(tld_bracket **bracket, tld_study *study,
                              const tld_distance_options *options, tld_error *err);
void tld_bracket_free(tld_bracket *bracket);

TLD_END_API

#endif
