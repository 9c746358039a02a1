#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>

#include <toricld/formats.h>

#include "base/random.h"
#include "decode/code/code.h"

tld_error test_error;

void test_fail(const char *file, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vprint_error(format, arguments);
    va_end(arguments);
    print_error("\n");
    _fail(file, line);
    abort();
}

size_t test_rounds(size_t all)
{
    const char *percent = getenv("TORICLD_PERCENT");
    return (all * (percent ? strtoull(percent, NULL, 10) : 100) + 99) / 100;
}

bool test_takes(uint64_t round)
{
    return tld_seed_derive(round, 0) % 100 < test_rounds(100);
}

bool test_error_says(const char *words)
{
    return strstr(test_error.message, words) != NULL;
}

static const char *source_root(void)
{
    return getenv("TORICLD_SOURCE") ? getenv("TORICLD_SOURCE") : ".";
}

void test_table_open(test_table *table, const char *name)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/tests/data/%s", source_root(), name);
    table->file = fopen(path, "r");
    require(table->file && test_table_next(table), "%s has no table", path);
}

void test_published_open(test_table *table, const char *name)
{
    const char *data = getenv("TORICLD_DATA");
    char path[4096];
    if (data)
        snprintf(path, sizeof path, "%s/%s", data, name);
    else
        snprintf(path, sizeof path, "%s/../shared/data/%s", source_root(), name);
    table->file = fopen(path, "r");
    if (!table->file) {
        print_message("notice: skipped, because the reference file %s is absent\n", path);
        skip();
    }
    require(test_table_next(table), "%s has no header", path);
}

bool test_table_next(test_table *table)
{
    while (fgets(table->line, sizeof table->line, table->file)) {
        if (table->line[0] == '#')
            continue;
        char *rest = NULL;
        for (size_t i = 0; i < COUNT(table->cells); i++)
            table->cells[i] = strtok_r(i == 0 ? table->line : NULL, "\t\n", &rest);
        return true;
    }
    fclose(table->file);
    return false;
}

long test_table_long(const test_table *table, int column)
{
    return strtol(table->cells[column], NULL, 10);
}

int64_t test_random(uint64_t *seed, int64_t low, int64_t high)
{
    *seed = tld_seed_derive(*seed, 1);
    return low + (int64_t)(*seed % (uint64_t)(high - low + 1));
}

tld_polytope *test_polytope(const char *text)
{
    tld_polytope *P = NULL;
    tld_family family = {0};
    tld_family_request request = {.size = sizeof request, .is_bare = true};
    assert_ok(tld_family_read(&family, text, &request, &test_error));
    assert_ok(tld_polytope_from_points(&P, &family.members->points, &test_error));
    tld_family_clear(&family);
    return P;
}

tld_code *test_code(uint64_t q, const char *polytope, const int64_t *sides, bool affine)
{
    tld_polytope *P = test_polytope(polytope);
    tld_code *code = NULL;
    assert_ok(tld_code_make(
        &code, &(tld_code_spec){.q = q, .polytope = P, .sides = sides, .affine = affine},
        &test_error));
    tld_polytope_free(P);
    return code;
}

tld_study *test_study(uint64_t q, const char *polytope, const int64_t *sides)
{
    tld_polytope *P = test_polytope(polytope);
    tld_study *study = NULL;
    assert_ok(tld_study_new(&study, &(tld_code_spec){.q = q, .polytope = P, .sides = sides}, NULL,
                            &test_error));
    tld_polytope_free(P);
    return study;
}

tld_elem *test_all_codewords(size_t *count, const tld_code *code)
{
    const tld_field *F = tld_code_field(code);
    const tld_points *monomials = tld_code_monomials(code);
    const tld_elem *multipliers = tld_code_multipliers(code);
    size_t n = tld_code_length(code), q = tld_field_size(F);
    int m = monomials->m;
    *count = 1;
    for (size_t a = 0; a < monomials->count; a++)
        *count *= q;
    tld_elem *words = calloc(*count * n + 1, sizeof *words);
    require(words, "out of memory");
    for (size_t i = 0; i < *count * n; i++)
        for (size_t a = 0, digits = i / n; a < monomials->count; a++, digits /= q) {
            tld_elem term =
                tld_field_mul(F, (tld_elem)(digits % q), multipliers ? multipliers[i % n] : 1);
            for (int j = 0; j < m; j++)
                term = tld_field_mul(F, term,
                                     tld_field_pow(F, tld_code_points(code)[i % n * m + j],
                                                   monomials->coords[a * m + j]));
            words[i] = tld_field_add(F, words[i], term);
        }
    return words;
}

bool test_is_whole_list(const tld_list *list, const tld_elem *words, size_t count,
                        const tld_elem *word, size_t n, size_t radius)
{
    size_t close = 0, listed = 0;
    for (const tld_elem *c = words; c < words + count * n; c += n) {
        size_t distance = 0;
        for (size_t i = 0; i < n; i++)
            distance += c[i] != word[i];
        close += distance <= radius;
        for (size_t e = 0; distance <= radius && e < list->count; e++)
            listed += list->entries[e].distance == distance &&
                      memcmp(list->entries[e].codeword, c, n * sizeof *c) == 0;
    }
    return list->complete && close == list->count && listed == close;
}

const char *test_use_cutoffs(size_t turn)
{
    const char *name = (const char *[]){"measured", "plain", "runs", "halves"}[turn % TEST_CUTOFFS];
    setenv("TORICLD_CUTOFFS", name, 1);
    return name;
}
