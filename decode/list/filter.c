#include "decode/list/filter.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"
#include "decode/code/code.h"

static uint32_t *slot_of(const tld_filter *f, const tld_elem *message)
{
    size_t k = f->code->monomials.count;
    uint64_t at = 0;
    for (size_t a = 0; a < k; a++)
        at = tld_seed_derive(at, message[a]);
    for (;; at++) {
        uint32_t *slot = &f->slots[at % f->slot_count];
        if (*slot == 0 ||
            memcmp(f->list.entries[*slot - 1].message, message, k * sizeof *message) == 0)
            return slot;
    }
}

static bool make_room(tld_filter *f)
{
    tld_entry *entries =
        tld_reserve(f->list.entries, &f->capacity, f->list.count + 1, sizeof *entries);
    if (!entries)
        return false;
    f->list.entries = entries;
    if (f->slot_count == 2 * f->capacity)
        return true;
    free(f->slots);
    f->slots = tld_allocate(2 * f->capacity, sizeof *f->slots);
    f->slot_count = f->slots ? 2 * f->capacity : 0;
    for (size_t i = 0; f->slots && i < f->list.count; i++)
        *slot_of(f, entries[i].message) = (uint32_t)i + 1;
    return f->slots != NULL;
}

tld_status tld_filter_offer(void *filter, const tld_elem *message, tld_error *err)
{
    tld_filter *f = filter;
    size_t k = f->code->monomials.count, n = f->code->n;
    if (!make_room(f))
        return TLD_FAIL_MEMORY(err);
    uint32_t *slot = slot_of(f, message);
    if (*slot != 0)
        return TLD_OK;
    tld_entry entry = {.message = tld_allocate(k + n, sizeof(tld_elem))};
    if (!entry.message)
        return TLD_FAIL_MEMORY(err);
    memcpy(entry.message, message, k * sizeof *message);
    entry.codeword = entry.message + k;
    tld_status status = tld_encode(entry.codeword, f->code, message, err);
    for (size_t i = 0; i < n; i++)
        entry.distance += entry.codeword[i] != f->word[i];
    if (status == TLD_OK && entry.distance <= f->radius &&
        f->list.count * (k + n) > TLD_MAX_LIST_ELEMENTS)
        status = TLD_FAIL(err, TLD_ERROR_LIMIT,
                          "a list of more than %zu codewords is too long to hold", f->list.count);
    if (status != TLD_OK || entry.distance > f->radius) {
        free(entry.message);
        return status;
    }
    f->list.entries[f->list.count++] = entry;
    *slot = (uint32_t)f->list.count;
    return TLD_OK;
}

/* A message ends where its codeword starts. */
static int by_distance(const void *left, const void *right)
{
    const tld_entry *a = left, *b = right;
    if (a->distance != b->distance)
        return a->distance < b->distance ? -1 : 1;
    for (size_t i = 0; a->message + i < a->codeword; i++)
        if (a->message[i] != b->message[i])
            return a->message[i] < b->message[i] ? -1 : 1;
    return 0;
}

tld_list tld_filter_finish(tld_filter *filter)
{
    free(filter->slots);
    if (filter->list.count > 1)
        qsort(filter->list.entries, filter->list.count, sizeof(tld_entry), by_distance);
    return filter->list;
}
