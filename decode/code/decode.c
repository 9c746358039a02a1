#include <toricld/decode.h>

#include <stdlib.h>
#include <string.h>

#include <toricld/roots.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/code/frame.h"

struct tld_decoder {
    tld_frame frame;
    tld_index_set support;
    int r;
    int64_t guarantee; /* the radius, or -1 */
};

void tld_list_clear(tld_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->entries[i].message); /* the codeword is in the same block */
    free(list->entries);
    *list = (tld_list){0};
}

tld_status tld_decoder_new(tld_decoder **decoder, const tld_code *code, const tld_plan *plan,
                           tld_error *err)
{
    tld_decoder *d = tld_allocate(1, sizeof *d);
    if (!d)
        return TLD_FAIL_MEMORY(err);
    d->r = plan->r;
    d->guarantee = plan->guaranteed ? fmpz_get_si(plan->radius) : -1;
    tld_status status = tld_plan_index_set(&d->support, plan, code->setting, err);
    if (status == TLD_OK)
        status = tld_frame_init(&d->frame, code, plan, err);
    if (status == TLD_OK)
        *decoder = d;
    else
        tld_decoder_free(d);
    return status;
}

void tld_decoder_free(tld_decoder *decoder)
{
    if (!decoder)
        return;
    tld_frame_clear(&decoder->frame);
    tld_index_set_clear(&decoder->support);
    free(decoder);
}

static tld_system system_of(const tld_decoder *d, const tld_elem *values)
{
    return (tld_system){d->frame.field, &d->support,      d->frame.points,
                        values,         d->frame.code->n, d->r};
}

tld_status tld_plan_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                         const tld_solve_options *options, tld_error *err)
{
    const tld_domain *domain = tld_setting_domain(setting);
    tld_field sizes = {0};
    tld_index_set support;
    TLD_TRY(tld_frame_field_size(&sizes.q, domain, plan, err));
    TLD_TRY(tld_prime_power(&sizes.p, &sizes.degree, sizes.q, err));
    tld_index_set_init(&support, 0);
    tld_status status = tld_plan_index_set(&support, plan, setting, err);
    tld_system system = {
        .field = &sizes, .support = &support, .n = fmpz_get_ui(domain->n), .r = plan->r};
    if (status == TLD_OK)
        *cost = tld_interpolate_cost(&system, options);
    tld_index_set_clear(&support);
    return status;
}

tld_cost tld_decoder_cost(const tld_decoder *decoder, const tld_solve_options *options)
{
    tld_system system = system_of(decoder, NULL);
    return tld_interpolate_cost(&system, options);
}

typedef struct {
    const tld_frame *frame;
    const tld_elem *word;
    size_t radius;
    tld_list list;
    size_t capacity;
} filter;

static int compare_entries(const tld_entry *a, const tld_entry *b, size_t k)
{
    if (a->distance != b->distance)
        return a->distance < b->distance ? -1 : 1;
    for (size_t i = 0; i < k; i++)
        if (a->message[i] != b->message[i])
            return a->message[i] < b->message[i] ? -1 : 1;
    return 0;
}

/* Puts the entry in its place, unless it is there already. The list has room for it. */
static bool insert(tld_list *list, const tld_entry *entry, size_t k)
{
    size_t at = 0;
    while (at < list->count && compare_entries(&list->entries[at], entry, k) < 0)
        at++;
    if (at < list->count && compare_entries(&list->entries[at], entry, k) == 0)
        return false;
    memmove(list->entries + at + 1, list->entries + at, (list->count++ - at) * sizeof *entry);
    list->entries[at] = *entry;
    return true;
}

static tld_status keep_if_close(void *context, const tld_elem *root, tld_error *err)
{
    filter *f = context;
    const tld_code *code = f->frame->code;
    size_t k = code->monomials.count;
    tld_entry *entries =
        tld_reserve(f->list.entries, &f->capacity, f->list.count + 1, sizeof *entries);
    if (!entries)
        return TLD_FAIL_MEMORY(err);
    f->list.entries = entries;
    tld_entry entry = {.message = tld_allocate(k + code->n, sizeof(tld_elem))};
    if (!entry.message)
        return TLD_FAIL_MEMORY(err);
    entry.codeword = entry.message + k;
    tld_status status = tld_frame_message(entry.message, f->frame, root, err);
    if (status == TLD_OK)
        status = tld_encode(entry.codeword, code, entry.message, err);
    for (size_t i = 0; i < code->n; i++)
        entry.distance += entry.codeword[i] != f->word[i];
    if (status != TLD_OK || entry.distance > f->radius || !insert(&f->list, &entry, k))
        free(entry.message);
    return status;
}

tld_status tld_decode(tld_list *list, const tld_decoder *decoder, const tld_elem *word,
                      size_t radius, const tld_solve_options *options, tld_error *err)
{
    const tld_frame *frame = &decoder->frame;
    size_t n = frame->code->n;
    TLD_TRY(tld_check_elements(word, n, frame->code->field->q, err));
    tld_elem *values = tld_allocate(n + decoder->support.size, sizeof *values);
    if (!values)
        return TLD_FAIL_MEMORY(err);
    tld_elem *Q = values + n;
    tld_frame_word(values, frame, word);
    tld_system system = system_of(decoder, values);
    filter close = {.frame = frame, .word = word, .radius = radius};

    /* Within the guarantee any codeword would give a solution, so none means an empty list. */
    bool found = false;
    tld_status status = tld_interpolate(Q, &found, NULL, &system, options, err);
    if (status == TLD_OK && found)
        status = tld_roots(frame->field, &decoder->support, Q, &frame->monomials, keep_if_close,
                           &close, err);
    free(values);
    close.list.complete = decoder->guarantee >= 0 && radius <= (size_t)decoder->guarantee;
    if (status == TLD_OK)
        *list = close.list;
    else
        tld_list_clear(&close.list);
    return status;
}
