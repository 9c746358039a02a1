/* The tables of the recursive bound that a setting keeps. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/setting.h"

/* The tables of one box. */
typedef struct {
    int64_t sides[TLD_MAX_DIM];
    tld_zero_table *by_r[TLD_MAX_R + 1];
} box_tables;

struct tld_table_cache {
    pthread_mutex_t lock;
    box_tables *boxes;
    size_t count, capacity;
};

struct tld_table_cache *tld_table_cache_new(void)
{
    struct tld_table_cache *cache = tld_allocate(1, sizeof *cache);
    if (cache)
        pthread_mutex_init(&cache->lock, NULL);
    return cache;
}

void tld_table_cache_free(struct tld_table_cache *cache)
{
    if (!cache)
        return;
    for (size_t i = 0; i < cache->count; i++)
        for (int r = 0; r <= TLD_MAX_R; r++)
            free(cache->boxes[i].by_r[r]);
    free(cache->boxes);
    pthread_mutex_destroy(&cache->lock);
    free(cache);
}

void tld_setting_borrow_tables(tld_setting *setting, struct tld_table_cache *cache)
{
    tld_table_cache_free(setting->tables);
    setting->tables = cache;
    setting->borrows_tables = true;
}

static tld_status find_box(size_t *index, struct tld_table_cache *cache, const int64_t *sides,
                           int m, tld_error *err)
{
    for (*index = 0; *index < cache->count; ++*index)
        if (memcmp(cache->boxes[*index].sides, sides, m * sizeof *sides) == 0)
            return TLD_OK;
    box_tables *boxes = tld_reserve(cache->boxes, &cache->capacity, *index + 1, sizeof *boxes);
    if (!boxes)
        return TLD_FAIL_MEMORY(err);
    cache->boxes = boxes;
    boxes[cache->count++] = (box_tables){0};
    memcpy(boxes[*index].sides, sides, m * sizeof *sides);
    return TLD_OK;
}

static bool pay_for_table(tld_budget *budget, size_t box, int r, double steps)
{
    uint64_t bit = box < 64 ? UINT64_C(1) << box : 0;
    if (budget->tables_r != r)
        budget->tables = 0;
    budget->tables_r = r;
    bool paid = (budget->tables & bit) || tld_spend(&budget->steps, steps);
    budget->tables |= paid ? bit : 0;
    budget->ran_out |= !paid;
    return paid;
}

tld_status tld_setting_table(const tld_zero_table **table, const tld_setting *setting,
                             const int64_t *sides, int r, tld_budget *budget, tld_error *err)
{
    struct tld_table_cache *cache = setting->tables;
    int m = setting->domain.m;
    double steps = tld_zero_table_steps(m, sides, r);
    size_t box = 0;
    *table = NULL;
    if (steps < 0)
        return TLD_OK;
    pthread_mutex_lock(&cache->lock);
    tld_status status = find_box(&box, cache, sides, m, err);
    if (status == TLD_OK && pay_for_table(budget, box, r, steps)) {
        tld_zero_table **kept = &cache->boxes[box].by_r[r];
        status = *kept ? TLD_OK : tld_zero_table_new(kept, m, sides, r, err);
        *table = *kept;
    }
    pthread_mutex_unlock(&cache->lock);
    return status;
}
