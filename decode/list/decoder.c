#include <toricld/decode.h>

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/list/frame.h"

#define ENTRY(constant, name, frame) &tld_frame_##frame,
static const tld_frame_type *const frame_types[] = {TLD_METHODS(ENTRY)};

struct tld_decoder {
    const tld_frame_type *type;
    tld_frame frame;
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
    d->type = frame_types[plan->method];
    d->frame.code = code;
    d->guarantee = plan->guaranteed ? fmpz_get_si(plan->radius) : -1;
    tld_status status = d->type->init(&d->frame, plan, err);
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
    if (decoder->frame.own)
        decoder->type->release(decoder->frame.own);
    tld_frame_clear(&decoder->frame);
    free(decoder);
}

tld_status tld_plan_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                         const tld_solve_options *options, tld_error *err)
{
    return frame_types[plan->method]->cost(cost, plan, setting, options, err);
}

tld_cost tld_decoder_cost(const tld_decoder *decoder, const tld_solve_options *options)
{
    return tld_interpolate_cost(&decoder->frame.system, options);
}

typedef struct {
    const tld_code *code;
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

static tld_status keep_if_close(void *context, const tld_elem *message, tld_error *err)
{
    filter *f = context;
    const tld_code *code = f->code;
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
    memcpy(entry.message, message, k * sizeof *message);
    tld_status status = tld_encode(entry.codeword, code, message, err);
    for (size_t i = 0; i < code->n; i++)
        entry.distance += entry.codeword[i] != f->word[i];
    if (status != TLD_OK || entry.distance > f->radius || !insert(&f->list, &entry, k))
        free(entry.message);
    return status;
}

tld_status tld_decode(tld_list *list, const tld_decoder *decoder, const tld_elem *word,
                      size_t radius, const tld_solve_options *options, tld_error *err)
{
    const tld_code *code = decoder->frame.code;
    TLD_TRY(tld_check_elements(word, code->n, code->field->q, err));
    filter close = {.code = code, .word = word, .radius = radius};
    tld_query query = {.word = word,
                       .radius = radius,
                       .options = options,
                       .visit = keep_if_close,
                       .context = &close};
    tld_status status = decoder->type->find(&decoder->frame, &query, err);
    close.list.complete = decoder->guarantee >= 0 && radius <= (size_t)decoder->guarantee;
    if (status == TLD_OK)
        *list = close.list;
    else
        tld_list_clear(&close.list);
    return status;
}
