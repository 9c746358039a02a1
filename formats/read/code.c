/* The lists of elements that name a code, and its words. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/formats.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "decode/code/spec.h"
#include "formats/read/read.h"
#include "study/study.h"

/* What the spec of a reading points to. */
typedef struct {
    tld_code_spec spec;
    tld_text_request asked;
    char *points_text, *multipliers_text;
    tld_field *field;
    tld_elem *points, *multipliers;
} reading;

tld_status tld_load_elements(char **text, tld_code_spec *spec, const char *path, tld_error *err)
{
    tld_stated_field stated;
    if (!path)
        return TLD_OK;
    TLD_TRY(tld_text_load(text, path, err));
    TLD_TRY(tld_parse_stated_field(&stated, *text, err));
    path = strcmp(path, "-") == 0 ? "standard input" : path;
    if (stated.q && stated.q != spec->q)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "%.200s is over the field of %" PRIu64 " elements, but --q is %" PRIu64,
                        path, stated.q, spec->q);
    if (stated.modulus && spec->modulus && stated.modulus != spec->modulus)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "%.200s has the modulus %" PRIu64 ", but %" PRIu64 " is given elsewhere",
                        path, stated.modulus, spec->modulus);
    if (stated.modulus && !spec->modulus)
        TLD_NOTICE("%.100s states its field, so all input and output has --modulus %" PRIu64, path,
                   stated.modulus);
    spec->modulus = stated.modulus ? stated.modulus : spec->modulus;
    return TLD_OK;
}

tld_status tld_check_stated_field(const char *text, const tld_field *field, tld_error *err)
{
    tld_stated_field stated;
    TLD_TRY(tld_parse_stated_field(&stated, text, err));
    if ((stated.q && stated.q != tld_field_size(field)) ||
        (stated.modulus && stated.modulus != tld_field_modulus(field)))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "it states another field than --q and --modulus: that of %" PRIu64
                        " elements, with the modulus %" PRIu64,
                        stated.q ? stated.q : tld_field_size(field),
                        stated.modulus ? stated.modulus : tld_field_modulus(field));
    return TLD_OK;
}

static tld_status check_base(int base, tld_error *err)
{
    bool known = base == 0 || base == 2 || base == 10 || base == 16;
    return known ? TLD_OK : TLD_FAIL(err, TLD_ERROR_INPUT, "--base is 2, 10 or 16");
}

static tld_status read_alpha(reading *r, tld_error *err)
{
    tld_error cause;
    tld_room room = {&r->spec.alpha, NULL, 1, r->field, "element"};
    if (tld_parse_elements(&room, r->asked.alpha, &(int){10}, NULL, &cause) != TLD_OK)
        return TLD_FAIL(err, cause.status, "--alpha: %.300s", tld_without_line(cause.message));
    return r->spec.alpha ? TLD_OK : TLD_FAIL(err, TLD_ERROR_INPUT, "--alpha cannot be 0");
}

static tld_status read_multipliers(reading *r, tld_error *err)
{
    const tld_code_spec *spec = &r->spec;
    double n = spec->points ? (double)spec->n : 1;
    for (int j = 0; !spec->points && j < tld_spec_variables(spec); j++)
        n *= spec->sides ? (double)spec->sides[j] : (double)(spec->q - !spec->affine);
    TLD_TRY(tld_check_length(n, err));
    if (!(r->multipliers = tld_allocate((size_t)n, sizeof(tld_elem))))
        return TLD_FAIL_MEMORY(err);
    r->spec.multipliers = r->multipliers;
    tld_room room = {r->multipliers, NULL, (size_t)n, r->field, "list of multipliers"};
    return tld_parse_list(&room, r->multipliers_text, r->asked.base, err);
}

/* Before any file is read, with stand-ins for the parts that are still text. */
static tld_status check_parts(const reading *r, tld_error *err)
{
    static const tld_elem unread = 1;
    tld_code_spec spec = r->spec;
    spec.points = r->asked.points ? &unread : spec.points;
    spec.multipliers = r->asked.multipliers ? &unread : spec.multipliers;
    spec.alpha = r->asked.alpha ? unread : spec.alpha;
    TLD_TRY(check_base(r->asked.base, err));
    TLD_TRY(tld_check_spec(&spec, err));
    if (spec.points && (spec.sides || spec.affine || spec.order != TLD_ORDER_LEX))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--points cannot go with --sides, --affine or --order");
    return TLD_OK;
}

static tld_status read_parts(reading *r, tld_error *err)
{
    tld_code_spec *spec = &r->spec;
    TLD_TRY(check_parts(r, err));
    if (!r->asked.points && !r->asked.multipliers && !r->asked.alpha)
        return TLD_OK;
    TLD_TRY(tld_load_elements(&r->points_text, spec, r->asked.points, err));
    TLD_TRY(tld_load_elements(&r->multipliers_text, spec, r->asked.multipliers, err));
    TLD_TRY(tld_field_with_modulus(&r->field, spec->q, spec->modulus, err));
    if (r->asked.alpha)
        TLD_TRY(read_alpha(r, err));
    if (r->points_text) {
        TLD_TRY(tld_parse_points(&r->points, &spec->n, r->points_text, r->field,
                                 tld_spec_variables(spec), r->asked.base, err));
        spec->points = r->points;
    }
    return r->multipliers_text ? read_multipliers(r, err) : TLD_OK;
}

tld_status tld_study_read(tld_study **study, const tld_code_spec *spec,
                          const tld_text_request *request, const fmpz *distance, tld_error *err)
{
    reading r = {.spec = *spec};
    TLD_TRY(tld_request_copy(&r.asked, sizeof r.asked, request, err));
    tld_status status = read_parts(&r, err);
    free(r.points_text);
    free(r.multipliers_text);
    tld_field_free(r.field);
    if (status == TLD_OK)
        status = tld_study_new(study, &r.spec, distance, err);
    free(r.points);
    free(r.multipliers);
    return status;
}

static tld_status read_bytes(const tld_room *room, const char *bytes, size_t length, int base,
                             tld_error *err)
{
    char *text;
    TLD_TRY(check_base(base, err));
    if (length > TLD_MAX_FILE_BYTES)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the %s is past the limit of 128 MiB on a file",
                        room->what);
    TLD_TRY(tld_text_decode(&text, bytes, length, err));
    tld_status status = tld_check_stated_field(text, room->field, err);
    if (status == TLD_OK)
        status = tld_parse_elements(room, text, &base, NULL, err);
    free(text);
    return status;
}

tld_status tld_word_read(tld_elem *word, bool *erased, const tld_code *code, const char *bytes,
                         size_t length, int base, tld_error *err)
{
    if (erased)
        memset(erased, false, code->n);
    return read_bytes(&(tld_room){word, erased, code->n, code->field, "word"}, bytes, length, base,
                      err);
}

tld_status tld_message_read(tld_elem *message, const tld_code *code, const char *bytes,
                            size_t length, int base, tld_error *err)
{
    return read_bytes(&(tld_room){message, NULL, code->monomials.count, code->field, "message"},
                      bytes, length, base, err);
}
