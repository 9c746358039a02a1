#include "decode/search/translations.h"

#include "base/memory.h"

static size_t place_of(const tld_code *code, const tld_elem *point)
{
    const tld_domain *domain = &code->setting->domain;
    size_t place = 0;
    for (int j = 0; j < code->m; j++)
        place = place * domain->outer[j] + point[j] - !domain->has_zero;
    return place;
}

uint32_t *tld_translations_index(const tld_code *code)
{
    uint32_t *index = tld_allocate(code->n, sizeof *index);
    for (size_t i = 0; index && i < code->n; i++)
        index[place_of(code, code->points + i * code->m)] = (uint32_t)i;
    return index;
}

void tld_translate(uint32_t *moved, const tld_code *code, const uint32_t *index, size_t by)
{
    int m = code->m;
    for (size_t i = 0; i < code->n; i++) {
        tld_elem point[TLD_MAX_DIM];
        for (int j = 0; j < m; j++)
            point[j] = (code->setting->domain.has_zero ? tld_field_add : tld_field_mul)(
                code->field, code->points[i * m + j], code->points[by * m + j]);
        moved[i] = index[place_of(code, point)];
    }
}
