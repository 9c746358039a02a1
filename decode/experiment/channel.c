/* Each channel ranks the positions; the first ones get the errors. */
#include <toricld/channel.h>

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/sort.h"
#include "decode/code/code.h"
#include "decode/experiment/worst.h"

typedef struct {
    uint64_t rank, tie;
    size_t index;
} position;

static const char *const names[] = {"random", "lines", "corner", "curve", "two-codewords", "worst"};

const char *tld_channel_name(tld_channel channel)
{
    return names[channel];
}

tld_status tld_channel_parse(tld_channel *channel, const char *name, tld_error *err)
{
    for (*channel = 0; *channel <= TLD_CHANNEL_WORST; ++*channel)
        if (strcmp(name, names[*channel]) == 0)
            return TLD_OK;
    return TLD_FAIL(
        err, TLD_ERROR_INPUT,
        "no channel '%.40s'; there are random, lines, corner, curve, two-codewords and worst",
        name);
}

tld_status tld_random_message(tld_elem *message, const tld_code *code, uint64_t seed,
                              tld_error *err)
{
    gsl_rng *rng = tld_random_new(seed);
    if (!rng)
        return TLD_FAIL_MEMORY(err);
    for (size_t a = 0; a < code->monomials.count; a++)
        message[a] = tld_random_below(rng, code->field->q);
    tld_random_free(rng);
    return TLD_OK;
}

static uint64_t corner_rank(const tld_code *code, const tld_elem *point)
{
    uint64_t rank = 0;
    for (int j = 0; j < code->m; j++)
        rank = FLINT_MAX(rank,
                         ((uint64_t)point[j] << 32) / tld_setting_domain(code->setting)->outer[j]);
    return rank;
}

/* The hyperplanes of m oblique directions come in a random order, and a point that an early one
 * passes through is corrupted late. */
static uint64_t curve_rank(const tld_code *code, const tld_elem *point, uint64_t seed)
{
    const tld_field *F = code->field;
    uint64_t earliest = UINT64_MAX;
    for (int direction = 0; direction < code->m; direction++) {
        uint64_t stream = tld_seed_derive(seed, direction);
        tld_elem value = 0;
        for (int j = 0; j < code->m; j++) {
            tld_elem slope = (tld_elem)(1 + tld_seed_derive(stream, j) % (F->q - 1));
            value = tld_field_add(F, value, tld_field_mul(F, slope, point[j]));
        }
        earliest = FLINT_MIN(earliest, tld_seed_derive(~stream, value));
    }
    return UINT64_MAX - earliest;
}

/* A codeword of low weight: the longest run of monomials along the last axis holds a monomial times
 * a product of factors X_m - a, and each a is the last coordinate of a point not yet killed. */
static void light_codeword(tld_elem *values, const tld_code *code, gsl_rng *rng)
{
    int m = code->m;
    const int64_t *coords = code->monomials.coords;
    size_t first = 0, factors = 0;
    for (size_t a = 0, start = 0; a < code->monomials.count; a++) {
        if (a > 0 && !tld_exponent_follows(coords + a * m, m))
            start = a;
        if (a - start > factors) {
            first = start;
            factors = a - start;
        }
    }
    const tld_field *F = code->field;
    tld_elem scale = 1 + tld_random_below(rng, F->q - 1);
    for (size_t i = 0; i < code->n && !tld_cancelled(); i++)
        values[i] =
            tld_field_mul(F, tld_field_mul(F, scale, tld_multiplier(code, i)),
                          tld_field_monomial(F, code->points + i * m, coords + first * m, m));
    while (factors-- > 0 && !tld_cancelled()) {
        size_t at = tld_random_below(rng, code->n);
        for (size_t tried = 0; values[at] == 0 && tried < code->n; tried++)
            at = (at + 1) % code->n;
        tld_elem root = code->points[at * m + m - 1];
        for (size_t i = 0; i < code->n && !tld_cancelled(); i++)
            values[i] =
                tld_field_mul(F, values[i], tld_field_sub(F, code->points[i * m + m - 1], root));
    }
}

static uint64_t rank_of(const tld_code *code, tld_channel channel, const tld_elem *point,
                        tld_elem offset, uint64_t seed)
{
    switch (channel) {
    case TLD_CHANNEL_LINES:
        return tld_seed_derive(seed, point[0]);
    case TLD_CHANNEL_CORNER:
        return corner_rank(code, point);
    case TLD_CHANNEL_CURVE:
        return curve_rank(code, point, seed);
    case TLD_CHANNEL_TWO_CODEWORDS:
        return offset == 0;
    default:
        return 0;
    }
}

static int by_rank(const void *left, const void *right)
{
    const position *a = left, *b = right;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return (a->tie > b->tie) - (a->tie < b->tie);
}

tld_status tld_corrupt_by(tld_elem *word, const tld_code *code, tld_channel channel,
                          const tld_aim *aim, size_t errors, uint64_t seed, tld_error *err)
{
    if (errors > code->n)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%zu errors do not fit a word of length %zu", errors,
                        code->n);
    TLD_TRY(tld_check_elements(word, code->n, code->field->q, err));
    position *order = tld_allocate(code->n, sizeof *order);
    tld_elem *offsets = tld_allocate(code->n, sizeof *offsets); /* 0 stands for a random one */
    gsl_rng *rng = tld_random_new(~seed); /* not the stream of the message with this seed */
    tld_status status = order && offsets && rng ? TLD_OK : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK) {
        if (channel == TLD_CHANNEL_TWO_CODEWORDS)
            light_codeword(offsets, code, rng);
        if (aim && aim->values) {
            tld_elem factor = 1 + tld_random_below(rng, code->field->q - 1);
            for (size_t i = 0; i < code->n; i++)
                offsets[i] = tld_field_mul(code->field, factor, aim->values[i]);
        }
        uint64_t ranks = tld_seed_derive(seed, 1), ties = tld_seed_derive(seed, 2);
        TLD_STAGE(stage, "errors");
        for (size_t i = 0; i < code->n && tld_advance(&stage, (double)i, 2 * (double)code->n); i++)
            order[i] = (position){
                aim ? !aim->struck[i]
                    : rank_of(code, channel, code->points + i * code->m, offsets[i], ranks),
                tld_seed_derive(ties, i), i};
        tld_sort(order, code->n, sizeof *order, by_rank);
        for (size_t e = 0; e < errors && !tld_cancelled(); e++) {
            size_t i = order[e].index;
            tld_elem offset =
                offsets[i] ? offsets[i] : 1 + tld_random_below(rng, code->field->q - 1);
            word[i] = tld_field_add(code->field, word[i], offset);
        }
    }
    tld_random_free(rng);
    free(offsets);
    free(order);
    return tld_unless_cancelled(status, err);
}

tld_status tld_corrupt(tld_elem *word, const tld_code *code, tld_channel channel, size_t errors,
                       uint64_t seed, tld_error *err)
{
    if (channel == TLD_CHANNEL_WORST)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the worst channel needs a plan");
    return tld_corrupt_by(word, code, channel, NULL, errors, seed, err);
}
