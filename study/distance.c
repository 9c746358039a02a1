/* The distance of a code of any length. */
#include <stdlib.h>

#include <toricld/references.h>
#include <toricld/text.h>

#include "base/memory.h"
#include "decode/search/distance.h"
#include "study/text.h"

static tld_status search(tld_bracket *b, tld_study *study, const tld_distance_options *options,
                         tld_error *err)
{
    const tld_code *code;
    tld_distance found;
    TLD_TRY(tld_study_code(&code, study, err));
    if (!(b->codeword = tld_allocate(code->n, sizeof *b->codeword)))
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(tld_distance_search(&found, code, options, err));
    fmpz_set_ui(b->lower, found.lower);
    fmpz_set_ui(b->upper, found.upper);
    tld_status status = tld_encode(b->codeword, code, found.message, err);
    if (status == TLD_OK)
        status = tld_message_text(&b->polynomial, code, found.message, err);
    free(found.message);
    return status;
}

static tld_status without_points(tld_bracket *b, const tld_study *study, tld_error *err)
{
    tld_distance_bound(b->lower, study->setting);
    tld_distance_upper_bound(b->upper, study->setting);
    return tld_product_text(&b->polynomial, study, err);
}

tld_status tld_study_distance(tld_bracket **bracket, tld_study *study,
                              const tld_distance_options *options, tld_error *err)
{
    tld_bracket *b = tld_allocate(1, sizeof *b);
    if (!b)
        return TLD_FAIL_MEMORY(err);
    tld_status status = fmpz_cmp_ui(study->setting->domain.n, TLD_MAX_LENGTH) > 0
                            ? without_points(b, study, err)
                            : search(b, study, options, err);
    if (status == TLD_OK)
        *bracket = b;
    else
        tld_bracket_free(b);
    return status;
}

void tld_bracket_free(tld_bracket *bracket)
{
    if (!bracket)
        return;
    fmpz_clear(bracket->lower);
    fmpz_clear(bracket->upper);
    free(bracket->polynomial);
    free(bracket->codeword);
    free(bracket);
}
