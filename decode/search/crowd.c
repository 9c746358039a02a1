#include "decode/search/crowd.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/random.h"
#include "calc/radius/list_bounds.h"

/* All short codes share half of the steps, and so many of the best the other half. */
#define FINALISTS 3
/* A climb has this many moves for each coefficient of each codeword. */
#define MOVES 400
/* One move in so many is taken although it loses a class or two. */
#define DARING 40
/* The most classes times codewords. */
#define MOST_CELLS (1 << 23)

typedef struct {
    tld_elem shift;
    uint32_t last; /* the class that voted last, plus 1; 0 marks a free slot */
    int64_t votes;
} ballot;

/* The best so far. Entry j L + i of `held` is how many positions of class j follow codeword i. */
typedef struct {
    const tld_short_code *code;
    int64_t radius;
    tld_elem *messages;
    uint32_t *held;
} crowd;

/* L codewords of a short code. The tables go by class, and then by codeword. */
typedef struct {
    const tld_field *F;
    const tld_short_code *code;
    gsl_rng *rng;
    size_t L;
    double steps;
    tld_elem *messages, *values, *slopes;
    uint32_t *alike; /* how many codewords have that value there */
    uint32_t *most;  /* of each class: the most that are alike, but for the one that moves */
    uint32_t *hits, *held;
    int64_t *agreements;
    ballot *ballots;
    int64_t radius; /* the least on this short code */
    crowd best;
} climber;

static size_t below(const climber *c, size_t bound)
{
    return tld_random_below(c->rng, bound);
}

static tld_elem dot(const tld_field *F, const tld_elem *a, const tld_elem *b, size_t K)
{
    tld_elem sum = 0;
    for (size_t i = 0; i < K; i++)
        sum = tld_field_add(F, sum, tld_field_mul(F, a[i], b[i]));
    return sum;
}

static void set_value(climber *c, size_t j, size_t i, tld_elem value)
{
    tld_elem *values = c->values + j * c->L, old = values[i];
    uint32_t *alike = c->alike + j * c->L, count = 1;
    for (size_t l = 0; l < c->L; l++) {
        count += l != i && values[l] == value;
        alike[l] += (uint32_t)((values[l] == value) - (values[l] == old));
    }
    values[i] = value;
    alike[i] = count;
}

static void start(climber *c)
{
    size_t K = c->code->dimension, N = c->code->classes;
    for (size_t i = 0; i < N * c->L; i++) {
        c->values[i] = 0;
        c->alike[i] = (uint32_t)c->L;
    }
    for (size_t i = 0; i < c->L; i++) {
        tld_elem *message = c->messages + i * K;
        for (size_t l = i + 1; l != i;) {
            for (size_t a = 0; a < K; a++)
                message[a] = (tld_elem)below(c, c->F->q);
            for (l = 0; l < i && memcmp(c->messages + l * K, message, K * sizeof *message) != 0;)
                l++;
        }
        for (size_t j = 0; j < N; j++)
            set_value(c, j, i, dot(c->F, message, c->code->columns + j * K, K));
    }
    c->steps -= (double)(N * c->L * (c->L + 8 * K) + 400) / 4;
}

/* A message whose codeword vanishes on as many of the hits as it can, chosen at random. */
static void choose_line(tld_elem *line, climber *c, size_t hits)
{
    size_t K = c->code->dimension, left = K;
    tld_elem space[TLD_MOST_SHORT_DIMENSION][TLD_MOST_SHORT_DIMENSION] = {{0}};
    for (size_t a = 0; a < K; a++)
        space[a][a] = 1;
    while (left > 1) {
        size_t pick = hits > 0 && below(c, 4 * K) ? below(c, hits) : SIZE_MAX, pivot = K;
        size_t j = pick < hits ? c->hits[pick] : below(c, c->code->classes);
        tld_elem inverse = 0;
        if (pick < hits)
            c->hits[pick] = c->hits[--hits];
        for (size_t a = 0; a < left; a++) {
            tld_elem value = dot(c->F, space[a], c->code->columns + j * K, K);
            if (value && inverse)
                tld_field_axpy(c->F, space[a], tld_field_mul(c->F, value, inverse), space[pivot],
                               K);
            pivot = value && !inverse ? a : pivot;
            inverse =
                value && !inverse ? tld_field_inv(c->F, tld_field_sub(c->F, 0, value)) : inverse;
        }
        if (inverse)
            memmove(space[pivot], space[--left], sizeof space[0]);
        c->steps -= (double)(3 * K * left + 20);
    }
    memcpy(line, space[0], K * sizeof *line);
}

static ballot *ballot_of(const climber *c, tld_elem shift, size_t slots)
{
    size_t slot = shift % slots;
    while (c->ballots[slot].last && c->ballots[slot].shift != shift)
        slot = (slot + 1) % slots;
    c->ballots[slot].shift = shift;
    return &c->ballots[slot];
}

/* The shift along the line that turns codeword i into l, or 0. */
static tld_elem shift_onto(const climber *c, const tld_elem *line, size_t i, size_t l)
{
    size_t K = c->code->dimension, lead = 0;
    const tld_elem *from = c->messages + i * K, *to = c->messages + l * K;
    while (!line[lead])
        lead++;
    tld_elem shift = tld_field_mul(c->F, tld_field_sub(c->F, to[lead], from[lead]),
                                   tld_field_inv(c->F, line[lead]));
    for (size_t a = 0; a < K; a++)
        if (tld_field_add(c->F, from[a], tld_field_mul(c->F, shift, line[a])) != to[a])
            return 0;
    return shift;
}

/* Each class votes for the shifts that give codeword i a commonest value of the others. Returns the
 * best that is not 0, unless that is refused. */
static tld_elem elect(climber *c, const tld_elem *line, size_t i)
{
    size_t K = c->code->dimension, N = c->code->classes, L = c->L, ties = 0;
    size_t slots = FLINT_MIN(c->F->q, 2 * (N + 1) * L + 1);
    memset(c->ballots, 0, slots * sizeof *c->ballots);
    for (size_t j = 0; j < N; j++) {
        const tld_elem *values = c->values + j * L;
        c->slopes[j] = dot(c->F, line, c->code->columns + j * K, K);
        tld_elem inverse = c->slopes[j] ? tld_field_inv(c->F, c->slopes[j]) : 0;
        for (size_t l = 0; inverse && l < L; l++) {
            if (l == i || c->alike[j * L + l] - (values[l] == values[i]) != c->most[j])
                continue;
            ballot *b = ballot_of(
                c, tld_field_mul(c->F, tld_field_sub(c->F, values[l], values[i]), inverse), slots);
            b->votes += b->last != j + 1 ? c->code->weights[j] : 0;
            b->last = (uint32_t)j + 1;
            c->steps -= 3;
        }
    }
    int64_t most = ballot_of(c, 0, slots)->votes;
    most -= below(c, DARING) ? 0 : c->code->weights[below(c, N)];
    most = FLINT_MAX(1, most);
    for (size_t l = 0; l < L; l++)
        ballot_of(c, shift_onto(c, line, i, l), slots)->votes = 0;
    tld_elem shift = 0;
    for (const ballot *b = c->ballots; b < c->ballots + slots; b++) {
        ties = b->votes > most ? 0 : ties;
        most = FLINT_MAX(most, b->votes);
        shift = b->votes == most && below(c, ++ties) == 0 ? b->shift : shift;
    }
    c->steps -= (double)(N * (2 * K + L + 4) + slots + 12 * L);
    return shift;
}

/* Moves codeword i along a line. Returns the agreements of all with the commonest values, or 0 if
 * it stays. */
static int64_t move(climber *c, size_t i)
{
    size_t K = c->code->dimension, N = c->code->classes, L = c->L, hits = 0;
    for (size_t j = 0; j < N; j++) {
        const tld_elem *values = c->values + j * L;
        uint32_t most = 0;
        for (size_t l = 0; l < L; l++)
            most = FLINT_MAX(most, c->alike[j * L + l] - (values[l] == values[i]));
        c->most[j] = most;
        if (c->alike[j * L + i] > most)
            c->hits[hits++] = (uint32_t)j;
    }
    tld_elem line[TLD_MOST_SHORT_DIMENSION] = {0};
    choose_line(line, c, hits);
    tld_elem shift = elect(c, line, i);
    if (shift == 0)
        return 0;
    int64_t total = 0;
    tld_field_axpy(c->F, c->messages + i * K, shift, line, K);
    for (size_t j = 0; j < N; j++) {
        set_value(
            c, j, i,
            tld_field_add(c->F, c->values[j * L + i], tld_field_mul(c->F, shift, c->slopes[j])));
        total += c->code->weights[j] * FLINT_MAX(c->most[j], c->alike[j * L + i]);
    }
    c->steps -= (double)(N * (L + 8)) / 2;
    return total;
}

/* The word follows codeword i at `count` more positions of class j. */
static void follow(climber *c, size_t j, size_t i, int64_t count)
{
    const tld_elem *values = c->values + j * c->L;
    c->held[j * c->L + i] = (uint32_t)(c->held[j * c->L + i] + count);
    for (size_t l = 0; l < c->L; l++)
        c->agreements[l] += values[l] == values[i] ? count : 0;
}

/* The word takes a commonest value in each class, and the ties go to those that agree least. */
static int64_t follow_commonest(climber *c)
{
    size_t N = c->code->classes, L = c->L;
    int64_t total = 0;
    memset(c->held, 0, N * L * sizeof *c->held);
    memset(c->agreements, 0, L * sizeof *c->agreements);
    for (size_t pass = 0; pass < 2 * N; pass++) {
        size_t j = pass < N ? pass : pass - N, i = 0, commonest = 0;
        const uint32_t *alike = c->alike + j * L;
        for (size_t l = 1; l < L; l++)
            if (alike[l] > alike[i] ||
                (alike[l] == alike[i] && c->agreements[l] < c->agreements[i]))
                i = l;
        for (size_t l = 0; l < L; l++)
            commonest += alike[l] == alike[i];
        if ((commonest > alike[i]) == (pass >= N)) {
            follow(c, j, i, c->code->weights[j]);
            total += c->code->weights[j] * alike[i];
        }
    }
    c->steps -= (double)(4 * N * L);
    return total;
}

static int64_t shortfall(const climber *c, int64_t goal)
{
    int64_t sum = 0;
    for (size_t l = 0; l < c->L; l++)
        sum += c->agreements[l] < goal ? (goal - c->agreements[l]) * (goal - c->agreements[l]) : 0;
    return sum;
}

/* Chooses the word, by handing positions to codewords that agree less than the mean. */
static void share(climber *c)
{
    size_t N = c->code->classes, L = c->L;
    int64_t goal = follow_commonest(c) / (int64_t)L, lack = shortfall(c, goal), least = goal;
    double last = fmin(c->steps, 0) - 100 * (double)(L * L) - 1e4; /* it may overrun a little */
    for (size_t idle = 0; lack > 0 && idle < 24 * L + 6 * FLINT_MIN(N, 200) && c->steps > last;
         idle++) {
        size_t j = below(c, N), to = below(c, L), from = below(c, L);
        while (c->agreements[to] >= goal)
            to = (to + 1) % L;
        while (c->held[j * L + from] == 0)
            from = (from + 1) % L;
        for (size_t l = below(c, 2) * L; l < L; l++)
            from = c->held[j * L + l] && c->agreements[l] > c->agreements[from] ? l : from;
        int64_t count = FLINT_MIN(goal - c->agreements[to], c->agreements[from] - goal);
        if (count <= 0 || below(c, 4) == 0)
            count = below(c, 2) ? 1 : (c->agreements[from] - c->agreements[to]) / 2;
        count = FLINT_MAX(1, FLINT_MIN(count, c->held[j * L + from]));
        follow(c, j, from, -count);
        follow(c, j, to, count);
        int64_t after = shortfall(c, goal);
        if (after > lack) {
            follow(c, j, to, -count);
            follow(c, j, from, count);
        }
        idle = after < lack ? 0 : idle;
        lack = FLINT_MIN(lack, after);
        c->steps -= (double)(4 * L + 20);
    }
    for (size_t l = 0; l < L; l++)
        least = FLINT_MIN(least, c->agreements[l]);
    c->radius = FLINT_MIN(c->radius, c->code->support - least);
    if (c->radius >= c->best.radius)
        return;
    c->best.code = c->code;
    c->best.radius = c->radius;
    memcpy(c->best.messages, c->messages, L * c->code->dimension * sizeof *c->messages);
    memcpy(c->best.held, c->held, N * L * sizeof *c->held);
}

/* Returns the least radius that it finds. A word is chosen where the mean agreement promises a
 * better one, but on a plateau only now and then. */
static int64_t climb(climber *c, const tld_short_code *code, double steps, int64_t enough)
{
    size_t moves = code->dimension > 1 ? MOVES * c->L * code->dimension : 0;
    int64_t size = FLINT_MAX(1, (int64_t)c->L);
    c->code = code;
    c->steps = steps;
    c->radius = INT64_MAX;
    do {
        int64_t record = 0;
        start(c);
        for (size_t t = 0, waited = 0;
             t < moves && c->steps > 0 && c->radius > enough && !tld_cancelled(); t++) {
            int64_t total = move(c, t % (size_t)size);
            if (total == 0 || t < c->L ||
                code->support - total / size >= FLINT_MIN(c->radius, c->best.radius) ||
                (total <= record && waited++ < c->L))
                continue;
            record = FLINT_MAX(record, total);
            waited = 0;
            share(c);
        }
        share(c);
    } while (moves && c->steps > 0 && c->radius > enough && !tld_cancelled());
    return c->radius;
}

static bool serves(const tld_short_code *code, const tld_field *F, size_t size)
{
    return code->classes * size <= MOST_CELLS &&
           tld_has_codewords(F->q, &(fmpz){(fmpz)code->dimension}, (int64_t)size);
}

/* A code is passed over if it is too long for a move of each codeword. */
static void race(climber *c, const tld_short_codes *among, double steps, int64_t enough)
{
    int64_t radii[TLD_MOST_SHORT_CODES] = {INT64_MAX};
    double each = steps / 2 / (double)among->count;
    for (size_t s = 0; s < among->count; s++) {
        const tld_short_code *code = &among->codes[s];
        bool is_slow = c->best.code && (double)(code->classes * c->L * c->L) > each;
        radii[s] =
            serves(code, c->F, c->L) && !is_slow && c->best.radius > enough && !tld_cancelled()
                ? climb(c, code, each, enough)
                : INT64_MAX;
    }
    for (int round = 0; round < FINALISTS && c->best.radius > enough; round++) {
        size_t s = 0;
        for (size_t other = 1; other < among->count; other++)
            s = s == 0 || radii[other] < radii[s] ? other : s;
        if (radii[s] < INT64_MAX)
            climb(c, &among->codes[s], steps / (4 << FLINT_MIN(round, FINALISTS - 2)), enough);
        radii[s] = INT64_MAX;
    }
}

/* Each position of the word follows one codeword, whose value is summed up from the basis. */
static tld_status write_out(tld_elem *word, tld_elem *messages, climber *c, const tld_code *code,
                            tld_error *err)
{
    const tld_short_code *S = c->best.code;
    size_t n = code->n, k = code->monomials.count, K = S->dimension;
    tld_elem *row = tld_allocate(n, sizeof *row);
    uint32_t *followed = tld_allocate(n, sizeof *followed);
    tld_status status = row && followed ? TLD_OK : TLD_FAIL_MEMORY(err);
    memset(word, 0, n * sizeof *word);
    memset(messages, 0, c->L * k * sizeof *messages);
    for (size_t p = 0; status == TLD_OK && p < n; p++) {
        if (S->class_of[p] == UINT32_MAX)
            continue;
        uint32_t *held = c->best.held + S->class_of[p] * c->L;
        while (held[followed[p]] == 0)
            followed[p]++;
        held[followed[p]]--;
    }
    for (size_t a = 0; status == TLD_OK && a < K; a++) {
        for (size_t i = 0; i < c->L; i++)
            tld_field_axpy(c->F, messages + i * k, c->best.messages[i * K + a], S->basis + a * k,
                           k);
        status = tld_encode(row, code, S->basis + a * k, err);
        for (size_t p = 0; status == TLD_OK && p < n; p++)
            word[p] = tld_field_add(
                c->F, word[p], tld_field_mul(c->F, row[p], c->best.messages[followed[p] * K + a]));
    }
    free(row);
    free(followed);
    return status;
}

tld_status tld_crowd_find(int64_t *radius, tld_elem *word, tld_elem *messages,
                          const tld_short_codes *among, size_t size, int64_t enough, double steps,
                          tld_error *err)
{
    const tld_field *F = among->code->field;
    size_t N = 0, K = TLD_MOST_SHORT_DIMENSION;
    for (size_t s = 0; s < among->count; s++)
        N = serves(&among->codes[s], F, size) ? FLINT_MAX(N, among->codes[s].classes) : N;
    climber c = {.F = F,
                 .rng = tld_random_new(size),
                 .L = size,
                 .messages = tld_allocate(size * K, sizeof *c.messages),
                 .values = tld_allocate(N * size, sizeof *c.values),
                 .slopes = tld_allocate(N, sizeof *c.slopes),
                 .alike = tld_allocate(N * size, sizeof *c.alike),
                 .most = tld_allocate(N, sizeof *c.most),
                 .hits = tld_allocate(N, sizeof *c.hits),
                 .held = tld_allocate(N * size, sizeof *c.held),
                 .agreements = tld_allocate(size, sizeof *c.agreements),
                 .ballots =
                     tld_allocate(FLINT_MIN(F->q, 2 * (N + 1) * size + 1), sizeof *c.ballots),
                 .best = {.radius = INT64_MAX,
                          .messages = tld_allocate(size * K, sizeof *c.messages),
                          .held = tld_allocate(N * size, sizeof *c.held)}};
    void *parts[] = {c.messages, c.values,     c.slopes,  c.alike,         c.most,     c.hits,
                     c.held,     c.agreements, c.ballots, c.best.messages, c.best.held};
    bool made = c.rng;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        made &= parts[i] != NULL;
    if (made)
        race(&c, among, steps, enough);
    tld_status status = made ? tld_poll(err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK && c.best.code)
        status = write_out(word, messages, &c, among->code, err);
    *radius = c.best.code ? c.best.radius : -1;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        free(parts[i]);
    tld_random_free(c.rng);
    return status;
}
