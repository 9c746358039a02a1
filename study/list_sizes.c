/* Both sides for each size of a list, as rows. */
#include <toricld/list_sizes.h>

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/references.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "calc/radius/list_bounds.h"
#include "decode/search/crowd.h"
#include "decode/search/distance.h"
#include "study/rows.h"

#define STEPS_PER_SECOND 5e8
#define LIGHT_STEPS 150000000
/* The steps are shared out as if there were at least so many searches. */
#define USUAL_SEARCHES 10
/* The most positions of all codewords of a witness. */
#define MOST_CHECKED (1 << 23)
#define DEFAULT_SIZES 35

typedef struct {
    tld_list_sizes *lists;
    tld_study *study;
    const tld_summary *summary;
    uint64_t q;
    fmpz light; /* the weight of a codeword */
    tld_short_codes shorts;
    double steps; /* of one search */
} job;

static void drop_witness(tld_list_size_row *row)
{
    free(row->word);
    free(row->coefficients);
    row->word = row->coefficients = NULL;
}

static tld_status offer(tld_list_size_row *row, const fmpz_t radius, const char *source,
                        tld_error *err)
{
    if (row->upper_source && fmpz_cmp(radius, row->upper) >= 0)
        return TLD_OK;
    drop_witness(row);
    fmpz_set(row->upper, radius);
    return tld_text_set(&row->upper_source, err, "%s", source);
}

/* Sets `upper` to the true radius of the witness, from the messages and the word alone. */
static tld_status check_witness(tld_list_size_row *row, const tld_code *code, tld_error *err)
{
    size_t n = code->n, k = code->monomials.count, radius = 0;
    tld_elem *codeword = tld_allocate(n, sizeof *codeword);
    tld_status status = codeword ? TLD_OK : TLD_FAIL_MEMORY(err);
    bool distinct = true;
    for (int64_t i = 0; status == TLD_OK && i < row->size; i++) {
        const tld_elem *message = row->coefficients + i * k;
        size_t distance = 0;
        for (const tld_elem *other = row->coefficients; other < message; other += k)
            distinct &= memcmp(other, message, k * sizeof *other) != 0;
        status = tld_encode(codeword, code, message, err);
        for (size_t p = 0; p < n; p++)
            distance += codeword[p] != row->word[p];
        radius = FLINT_MAX(radius, distance);
    }
    free(codeword);
    if (status == TLD_OK && (!distinct || fmpz_cmp_ui(row->upper, radius) < 0))
        return TLD_FAIL(err, TLD_ERROR_INTERNAL,
                        "a witness of size %" PRId64 " is wrong, which is a bug in toricld",
                        row->size);
    fmpz_set_ui(row->upper, radius);
    return status;
}

static tld_status make_witness(tld_list_size_row *row, const tld_code *code, tld_error *err)
{
    drop_witness(row);
    row->word = tld_allocate(code->n, sizeof *row->word);
    row->coefficients = tld_allocate(row->size * code->monomials.count, sizeof *row->coefficients);
    return row->word && row->coefficients ? tld_text_set(&row->upper_source, err, TLD_UPPER_WITNESS)
                                          : TLD_FAIL_MEMORY(err);
}

static tld_status add_witness(tld_list_size_row *row, const job *j, tld_error *err)
{
    const tld_code *code = j->shorts.code;
    int64_t radius;
    if (!code || row->size > TLD_MAX_WITNESS_SIZE || row->size * code->n > MOST_CHECKED)
        return TLD_OK;
    TLD_TRY(make_witness(row, code, err));
    TLD_TRY(tld_crowd_find(&radius, row->word, row->coefficients, &j->shorts, row->size,
                           fmpz_get_si(row->lower), j->steps, err));
    if (radius < 0) {
        drop_witness(row);
        return tld_text_set(&row->upper_source, err, "%s", "");
    }
    fmpz_set_si(row->upper, radius);
    return check_witness(row, code, err);
}

/* For a code of this length, each of whose positions stands for at most `weight` of the whole. */
static tld_status add_average(tld_list_size_row *row, const job *j, const fmpz_t n, const fmpz_t k,
                              int64_t weight, tld_error *err)
{
    fmpz radius = 0;
    fmpz_cdiv_q_si(&radius, row->upper, weight);
    if (!row->upper_source || fmpz_cmp(&radius, n) > 0)
        fmpz_set(&radius, n);
    tld_radius_by_averaging(&radius, n, k, j->q, row->size);
    fmpz_mul_si(&radius, &radius, weight);
    tld_status status = offer(row, &radius, TLD_UPPER_AVERAGING, err);
    fmpz_clear(&radius);
    return status;
}

/* A short code has a ball of classes, and one of the positions in them. */
static tld_status add_averages(tld_list_size_row *row, const job *j, tld_error *err)
{
    TLD_TRY(add_average(row, j, j->summary->n, j->summary->k, 1, err));
    for (const tld_short_code *c = j->shorts.codes; c < j->shorts.codes + j->shorts.count; c++) {
        const fmpz dimension = (fmpz)c->dimension;
        int64_t largest = 1;
        if (!tld_has_codewords(j->q, &dimension, row->size))
            continue;
        for (size_t i = 0; i < c->classes; i++)
            largest = FLINT_MAX(largest, c->weights[i]);
        TLD_TRY(add_average(row, j, &(fmpz){(fmpz)c->classes}, &dimension, largest, err));
        if (largest > 1)
            TLD_TRY(add_average(row, j, &(fmpz){c->support}, &dimension, 1, err));
    }
    return tld_poll(err);
}

static tld_status add_row(const job *j, int64_t size, tld_error *err)
{
    tld_list_size_row *row = &j->lists->rows[j->lists->count++];
    fmpz radius = 0;
    row->size = size;
    tld_radius_by_pairs(row->lower, j->summary->n, j->summary->distance_bound, j->q, size);
    if (j->lists->count > 1 && fmpz_cmp(row->lower, row[-1].lower) < 0)
        fmpz_set(row->lower, row[-1].lower);
    tld_status status = add_witness(row, j, err);
    fmpz_fdiv_q_si(&radius, &j->light, size);
    fmpz_sub(&radius, &j->light, &radius);
    if (status == TLD_OK && (uint64_t)size <= j->q)
        status = offer(row, &radius, TLD_UPPER_MULTIPLES, err);
    if (status == TLD_OK)
        status = add_averages(row, j, err);
    fmpz_clear(&radius);
    return status;
}

/* What holds for a size holds for a smaller one. */
static tld_status inherit(tld_list_size_row *row, const tld_list_size_row *larger,
                          const tld_code *code, tld_error *err)
{
    if (fmpz_cmp(larger->upper, row->upper) >= 0)
        return TLD_OK;
    TLD_TRY(offer(row, larger->upper, larger->upper_source, err));
    if (!larger->word || !code)
        return TLD_OK;
    TLD_TRY(make_witness(row, code, err));
    memcpy(row->word, larger->word, code->n * sizeof *row->word);
    memcpy(row->coefficients, larger->coefficients,
           row->size * code->monomials.count * sizeof *row->coefficients);
    return check_witness(row, code, err);
}

static tld_status settle(const job *j, tld_error *err)
{
    for (size_t i = j->lists->count; i-- > 0;) {
        tld_list_size_row *row = &j->lists->rows[i];
        if (i + 1 < j->lists->count)
            TLD_TRY(inherit(row, row + 1, j->shorts.code, err));
        row->exact = fmpz_equal(row->lower, row->upper);
        if (fmpz_cmp(row->lower, row->upper) > 0 && j->study->has_given)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "--distance cannot be right: a word has %" PRId64
                            " codewords nearer than it allows",
                            row->size);
        if (fmpz_cmp(row->lower, row->upper) > 0)
            return TLD_FAIL(err, TLD_ERROR_INTERNAL,
                            "the sides cross at size %" PRId64 ", which is a bug in toricld",
                            row->size);
    }
    return TLD_OK;
}

static tld_status find_short_codes(job *j, double steps, tld_error *err)
{
    const tld_code *code;
    tld_distance found;
    tld_distance_upper_bound(&j->light, j->study->setting);
    if (fmpz_cmp_si(j->summary->n, TLD_MAX_WITNESS_LENGTH) > 0)
        return TLD_OK;
    TLD_TRY(tld_study_code(&code, j->study, err));
    TLD_TRY(tld_distance_search(&found, code, &(tld_distance_options){.steps = LIGHT_STEPS}, err));
    fmpz_set_ui(&j->light, found.upper);
    tld_status status = tld_short_codes_find(&j->shorts, code, found.message, steps, err);
    free(found.message);
    return status;
}

/* The paper's method, its strongest variant, and the methods that are none of its variants. */
static tld_status add_guarantees(const job *j, const tld_list_sizes_request *q, tld_error *err)
{
    tld_list_sizes *lists = j->lists;
    const char *names[sizeof lists->decoders / sizeof *lists->decoders];
    tld_bounds *bounds;
    for (int m = 0; m < tld_method_count(); m++) {
        const char *name = tld_method_name((tld_method)m);
        const tld_method_traits *about = tld_method_about((tld_method)m);
        if (about->any_radius || (about->of_paper && strcmp(name, TLD_PAPER_METHOD) != 0 &&
                                  strcmp(name, TLD_DEFAULT_METHOD) != 0))
            continue;
        names[lists->decoder_count] = name;
        lists->guarantees[lists->decoder_count] = -1;
        lists->decoders[lists->decoder_count++] = (tld_method)m;
    }
    tld_bounds_request request = {.size = sizeof request,
                                  .methods = names,
                                  .method_count = lists->decoder_count,
                                  .rs = q->rs,
                                  .r_count = q->r_count};
    TLD_TRY(tld_study_bounds(&bounds, j->study, &request, err));
    for (size_t i = 0; i < tld_bounds_count(bounds); i++) {
        const tld_bounds_row *row = tld_bounds_at(bounds, i);
        lists->most_r = FLINT_MAX(lists->most_r, row->r);
        for (size_t d = 0; d < lists->decoder_count; d++)
            if (row->guaranteed && strcmp(row->method, names[d]) == 0 &&
                fmpz_cmp(row->radius, lists->guarantees + d) > 0)
                fmpz_set(lists->guarantees + d, row->radius);
    }
    tld_bounds_free(bounds);
    return TLD_OK;
}

/* The least size past this one, or 0. */
static int64_t next_size(const job *j, const tld_list_sizes_request *q, int64_t size)
{
    int64_t next = 0;
    for (size_t i = 0; i < q->size_count; i++)
        next = q->sizes[i] > size && (next == 0 || q->sizes[i] < next) ? q->sizes[i] : next;
    if (q->size_count)
        return next;
    next = size < 6 ? size + 1 : size == 6 ? 8 : 2 * size;
    bool is_done =
        j->lists->count == DEFAULT_SIZES ||
        (size >= 6 && fmpz_cmp(j->lists->rows[j->lists->count - 1].upper, &j->light) >= 0);
    return is_done || !tld_has_codewords(j->q, j->summary->k, next) ? 0 : next;
}

static tld_status fill(job *j, const tld_list_sizes_request *q, tld_error *err)
{
    size_t searches = 0, rows = q->size_count ? q->size_count : DEFAULT_SIZES;
    if (!(q->seconds >= 0))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the budget must not be negative");
    TLD_TRY(tld_study_summary(&j->summary, j->study, err));
    for (size_t i = 0; i < q->size_count; i++) {
        if (q->sizes[i] < 2 || !tld_has_codewords(j->q, j->summary->k, q->sizes[i]))
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "the size of a list is from 2 to q^k, and not %" PRId64, q->sizes[i]);
        searches += q->sizes[i] <= TLD_MAX_WITNESS_SIZE;
    }
    if (!(j->lists->rows = tld_allocate(rows, sizeof *j->lists->rows)))
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(add_guarantees(j, q, err));
    double steps = (q->seconds > 0 ? q->seconds : TLD_LIST_SIZES_SECONDS) * STEPS_PER_SECOND /
                   (1 + 2 * tld_field_product_steps(j->q));
    j->steps = steps / (double)FLINT_MAX(USUAL_SEARCHES, searches);
    TLD_STAGE(stage, "lists");
    TLD_TRY(find_short_codes(j, steps / 2, err));
    for (int64_t size = 1; (size = next_size(j, q, size)) > 0;) {
        TLD_TRY(add_row(j, size, err));
        tld_advance(&stage, (double)j->lists->count,
                    (double)(q->size_count ? rows : FLINT_MAX(j->lists->count, 12)));
    }
    fmpz_set(j->lists->random_radius, j->summary->n);
    if (!tld_radius_by_averaging(j->lists->random_radius, j->summary->n, j->summary->k, j->q, 1))
        fmpz_set_si(j->lists->random_radius, -1);
    return settle(j, err);
}

tld_status tld_study_list_sizes(tld_list_sizes **lists, tld_study *study,
                                const tld_list_sizes_request *request, tld_error *err)
{
    tld_list_sizes_request q;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    job j = {
        .lists = tld_allocate(1, sizeof *j.lists), .study = study, .q = study->setting->domain.q};
    tld_status status =
        j.lists ? tld_unless_cancelled(fill(&j, &q, err), err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        *lists = j.lists;
    else
        tld_list_sizes_free(j.lists);
    tld_short_codes_clear(&j.shorts);
    fmpz_clear(&j.light);
    return status;
}

void tld_list_sizes_free(tld_list_sizes *lists)
{
    if (!lists)
        return;
    for (size_t i = 0; i < lists->count; i++) {
        fmpz_clear(lists->rows[i].lower);
        fmpz_clear(lists->rows[i].upper);
        free(lists->rows[i].upper_source);
        drop_witness(&lists->rows[i]);
    }
    for (size_t d = 0; d < lists->decoder_count; d++)
        fmpz_clear(lists->guarantees + d);
    fmpz_clear(lists->random_radius);
    free(lists->rows);
    free(lists);
}
