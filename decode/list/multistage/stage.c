/* A stage does as little as the word at hand allows. It first asks whether what is known of the
 * rows makes the outer decoder sure. If not, it lists the rows to half their distance, and then
 * further, rung by rung. The last rung is the one that the proof of the radius speaks of. If that
 * leaves many candidates, still longer lists sift them. */
#include "decode/list/multistage/stage.h"

#include "base/memory.h"
#include "base/sort.h"
#include "base/threads.h"
#include "calc/radius/stages.h"

/* The rungs past half the distance. */
#define RUNGS 3
/* Before the last rung, more candidates than this cost more than another rung. */
#define FEW_CANDIDATES 2
/* The first lists that sift go this part of the way to the longest possible. */
#define FIRST_SIEVE 8
/* The points of rows to decode uniquely that pay for a thread. */
#define POINTS_PER_THREAD 4000

/* `near` has all codewords nearer than `bound`, nearest first, of the code that is left. */
typedef struct {
    tld_records near;
    int64_t bound, erased;
} row;

/* A partial candidate: the word less the outer polynomials so far, and their coefficients. */
typedef struct {
    tld_multistage *job;
    const tld_subcode *code;
    const bool *erased;
    int64_t radius;
    size_t N, s; /* rows, and the points of each */
    size_t stage;
    size_t *forks; /* so far, of all branches of this word */
    row *rows;
    tld_elem *word, *message;
    tld_elem *values, *monomial; /* scratch: of an outer polynomial, and of its tail on a row */
    tld_vote *votes;
    size_t vote_capacity;
} branch;

/* Writes the coefficients of an outer polynomial, unless it has one that the code lacks. */
static bool place(tld_elem *message, const tld_subcode *code, size_t stage, const tld_elem *g)
{
    const tld_outer *outer = &code->outers[stage];
    int64_t terms = 0;
    for (int64_t e = 0; e <= outer->degree; e++)
        terms += g[e] != 0;
    for (const size_t *i = outer->members; i < outer->members + outer->member_count; i++) {
        message[*i] = g[code->nest->monomials[code->level][*i].power - outer->low];
        terms -= message[*i] != 0;
    }
    return terms == 0;
}

static tld_elem power_at(const tld_side *side, size_t i, int64_t exponent)
{
    return exponent == 0 ? 1 : tld_field_pow(side->field, side->points[i], exponent);
}

static tld_vote vote_for(const tld_side *side, const tld_outer *outer, size_t x, tld_elem value,
                         int64_t weight)
{
    return (tld_vote){
        x, outer->low ? tld_field_mul(side->field, value, power_at(side, x, -outer->low)) : value,
        weight};
}

/* In the last variable each point is a row, and votes for its own value. */
static tld_status decode_line(tld_records *list, tld_multistage *job, const tld_subcode *code,
                              const tld_elem *word, const bool *erased, int64_t radius,
                              tld_error *err)
{
    const tld_side *side = &job->sides[code->level];
    tld_vote *votes = malloc(side->n * sizeof *votes);
    if (!votes)
        return TLD_FAIL_MEMORY(err);
    tld_ballot ballot = {
        side, (size_t)code->outers->degree, 0, votes, -radius, job->memory_limit, &job->steps};
    for (size_t x = 0; x < side->n; x++)
        if (!erased || !erased[x])
            votes[ballot.count++] = vote_for(side, code->outers, x, word[x], 1);
    ballot.needed += (int64_t)ballot.count;
    tld_records found = {.width = ballot.degree + 1};
    int r = job->r > 1 ? job->r : 0;
    bool sure;
    tld_status status = tld_outer_find(&found, &sure, &ballot, r, 0, err);
    if (status == TLD_OK && !sure) {
        job->unsure = true;
        status = tld_outer_guess(&found, &ballot, r, 1, err);
    }
    if (ballot.degree == 0)
        job->steps += (long long)(tld_line_seconds(side->field, side->n, 0) * TLD_SECOND);
    for (size_t i = 0; status == TLD_OK && i < found.count; i++) {
        tld_elem *message =
            tld_records_add(list, (int64_t)ballot.count - tld_record_number(&found, i), NULL);
        status = message ? TLD_OK : TLD_FAIL_MEMORY(err);
        bool is_in_code = message && place(message, code, 0, tld_record(&found, i));
        if (message && !is_in_code)
            list->count--;
    }
    free(found.data);
    free(votes);
    return status;
}

/* One pass over the rows that are not yet known up to a distance. */
typedef struct {
    branch *b;
    tld_subcode code;
    int64_t rho; /* 0 for half the distance that a row's erasures leave */
    atomic_size_t next;
    pthread_mutex_t lock;
    tld_status status;
    tld_error *err;
} pass;

static int64_t wanted_of(const pass *p, const row *R)
{
    return p->rho ? p->rho : (tld_row_distance(p->b->code, p->b->stage) - R->erased + 1) / 2;
}

/* No other codeword is nearer than the distance of the code, less that of the nearest. */
static void raise_bound(row *R, int64_t delta)
{
    if (R->near.count > 0)
        R->bound = FLINT_MAX(R->bound, delta - R->erased - tld_record_number(&R->near, 0));
}

static tld_status check_time(const tld_multistage *job, tld_error *err)
{
    if (job->most_seconds > 0 && (double)job->steps > job->most_seconds * TLD_SECOND)
        return TLD_FAIL(
            err, TLD_ERROR_LIMIT,
            "this word is unusually hard for multistage, which was stopped after about "
            "%.2g s of work; to go on, ask for the radius with --errors and no --budget",
            job->most_seconds);
    return tld_poll(err);
}

static tld_status list_row(const pass *p, size_t x, tld_error *err)
{
    const branch *b = p->b;
    row *R = &b->rows[x];
    if (R->bound >= wanted_of(p, R))
        return TLD_OK;
    R->bound = wanted_of(p, R);
    R->near.count = 0;
    TLD_TRY(check_time(b->job, err));
    TLD_TRY(tld_multistage_decode(&R->near, b->job, &p->code, b->word + x * b->s,
                                  R->erased ? b->erased + x * b->s : NULL, R->bound - 1, err));
    if (R->near.count > 1)
        qsort(R->near.data, R->near.count, (R->near.width + 1) * sizeof(tld_elem), tld_compare_32);
    raise_bound(R, tld_row_distance(b->code, b->stage));
    return TLD_OK;
}

static void list_some(void *context, int thread)
{
    (void)thread;
    pass *p = context;
    tld_error err;
    for (size_t x; (x = p->next++) < p->b->N;) {
        tld_status status = list_row(p, x, &err);
        if (status == TLD_OK)
            continue;
        p->next = p->b->N;
        pthread_mutex_lock(&p->lock);
        p->status = TLD_FAIL(p->err, status, "%s", err.message);
        pthread_mutex_unlock(&p->lock);
    }
}

static tld_status list_rows(branch *b, int64_t rho, tld_error *err)
{
    pass p = {.b = b, .rho = rho, .lock = PTHREAD_MUTEX_INITIALIZER, .err = err};
    size_t pending = 0;
    for (const row *R = b->rows; R < b->rows + b->N; R++)
        pending += R->bound < wanted_of(&p, R);
    size_t worthwhile = rho ? pending : 1 + pending * b->s / POINTS_PER_THREAD;
    p.status = pending ? tld_row_code(&p.code, b->code, b->stage, err) : TLD_OK;
    if (p.status == TLD_OK && pending)
        tld_run_threads(list_some, &p,
                        b->code->level ? 1 : (int)FLINT_MIN((size_t)b->job->threads, worthwhile));
    tld_subcode_clear(&p.code);
    return p.status;
}

/* A row's v is its bound, or with a rho just what lists up to that distance would prove. */
static tld_status take_votes(tld_ballot *ballot, branch *b, int64_t rho, tld_error *err)
{
    const tld_outer *outer = &b->code->outers[b->stage];
    const tld_side *side = &b->job->sides[b->code->level];
    int64_t delta = tld_row_distance(b->code, b->stage);
    size_t most = 0;
    for (size_t x = 0; x < b->N; x++)
        most += b->rows[x].near.count;
    tld_vote *votes = tld_reserve(b->votes, &b->vote_capacity, most, sizeof *votes);
    if (!votes)
        return TLD_FAIL_MEMORY(err);
    b->votes = votes;
    *ballot = (tld_ballot){
        side, (size_t)outer->degree, 0, votes, -b->radius, b->job->memory_limit, &b->job->steps};
    for (size_t x = 0; x < b->N; x++) {
        const tld_records *near = &b->rows[x].near;
        int64_t v = b->rows[x].bound;
        if (rho)
            v = near->count ? FLINT_MAX(rho, delta - tld_record_number(near, 0)) : rho;
        ballot->needed += v;
        for (size_t i = 0, first = ballot->count; i < near->count && tld_record_number(near, i) < v;
             i++) {
            tld_vote *vote = &votes[ballot->count], *same = &votes[first];
            *vote = vote_for(side, outer, x, tld_record(near, i)[outer->tail],
                             v - tld_record_number(near, i));
            while (same->value != vote->value)
                same++;
            ballot->count += same == vote;
        }
    }
    return TLD_OK;
}

static tld_status try_rung(tld_records *found, bool *sure, branch *b, int r, tld_error *err)
{
    tld_ballot ballot;
    TLD_TRY(take_votes(&ballot, b, 0, err));
    TLD_TRY(tld_outer_find(found, sure, &ballot, r, 0, err));
    *sure &= found->count <= FEW_CANDIDATES;
    found->count = *sure ? found->count : 0;
    return TLD_OK;
}

/* Past the guarantee the candidates would multiply, so only the best is kept. */
static tld_status guess(tld_records *found, branch *b, int r, tld_error *err)
{
    tld_ballot ballot;
    size_t best = 0;
    b->job->unsure = true;
    TLD_TRY(take_votes(&ballot, b, 0, err));
    TLD_TRY(tld_outer_guess(found, &ballot, r, tld_row_distance(b->code, b->stage), err));
    for (size_t i = 1; i < found->count; i++)
        best = tld_record_number(found, i) > tld_record_number(found, best) ? i : best;
    tld_records_move(found, 0, best);
    found->count = FLINT_MIN(found->count, 1);
    return TLD_OK;
}

/* Each candidate may list all rows again at its next stage. One pass with a longer radius raises
 * the score that they all need, and is repeated while it drops any. */
static tld_status sift(tld_records *found, branch *b, int64_t listed, tld_error *err)
{
    int64_t work = TLD_UNLIMITED, reach, rho = listed;
    if (found->count <= FEW_CANDIDATES)
        return TLD_OK;
    TLD_TRY(tld_row_reach(&reach, b->code, b->stage, b->job->r, &work, err));
    size_t before = SIZE_MAX;
    for (int64_t step = (reach - listed) / FIRST_SIEVE + 1;
         rho < reach && found->count > FEW_CANDIDATES && found->count < before; step *= 2) {
        tld_ballot ballot;
        before = found->count;
        rho = FLINT_MIN(reach, listed + step);
        TLD_TRY(list_rows(b, rho, err));
        TLD_TRY(take_votes(&ballot, b, 0, err));
        TLD_TRY(tld_outer_sift(found, &ballot, err));
    }
    return TLD_OK;
}

static tld_status climb(tld_records *found, branch *b, tld_error *err)
{
    int r = b->job->r;
    int64_t work = TLD_UNLIMITED, delta = tld_row_distance(b->code, b->stage),
            half = (delta + 1) / 2;
    tld_stage_choice last;
    bool sure;
    TLD_TRY(tld_stage_choose(&last, b->code, b->stage, r, b->radius, &work, err));
    if (last.radius < b->radius)
        TLD_TRY(tld_row_reach(&last.rho, b->code, b->stage, r, &work, err));
    int64_t first = FLINT_MIN(last.rho, FLINT_MAX(half, b->radius / (int64_t)b->N + 1));
    for (int64_t rung = 0, before = 0; rung <= RUNGS; rung++) {
        int64_t rho = first + ((last.rho - first) * rung + RUNGS - 1) / RUNGS;
        if (rho == before)
            continue;
        TLD_TRY(list_rows(b, before = rho, err));
        TLD_TRY(try_rung(found, &sure, b, r, err));
        if (sure)
            return TLD_OK;
    }
    tld_ballot ballot;
    TLD_TRY(take_votes(&ballot, b, last.rho, err));
    TLD_TRY(tld_outer_find(found, &sure, &ballot, r, delta, err));
    return sure ? sift(found, b, last.rho, err) : guess(found, b, r, err);
}

/* Finds the outer polynomials that a codeword within the radius can have. */
static tld_status find_outers(tld_records *found, branch *b, tld_error *err)
{
    bool sure = false;
    for (size_t x = 0; x < b->N; x++)
        raise_bound(&b->rows[x], tld_row_distance(b->code, b->stage));
    TLD_TRY(b->stage > 0 ? try_rung(found, &sure, b, 0, err) : TLD_OK);
    if (sure)
        return TLD_OK;
    TLD_TRY(list_rows(b, 0, err));
    if (b->job->r > 1) {
        TLD_TRY(try_rung(found, &sure, b, 0, err));
        return sure ? TLD_OK : climb(found, b, err);
    }
    tld_ballot ballot;
    TLD_TRY(take_votes(&ballot, b, 0, err));
    TLD_TRY(tld_outer_find(found, &sure, &ballot, 0, 0, err));
    return sure ? TLD_OK : guess(found, b, 0, err);
}

/* The values of a monomial on its level's box. */
static void evaluate_monomial(tld_elem *values, const tld_multistage *job, const tld_nest *nest,
                              int level, size_t number)
{
    if (level == nest->m) {
        values[0] = 1;
        return;
    }
    const tld_monomial *monomial = &nest->monomials[level][number];
    const tld_side *side = &job->sides[level];
    size_t size = (size_t)nest->sizes[level + 1];
    evaluate_monomial(values, job, nest, level + 1, monomial->tail);
    for (size_t x = side->n; x-- > 0;) {
        tld_elem c = side->powers ? side->powers[monomial->power * side->n + x]
                                  : power_at(side, x, monomial->power);
        for (size_t i = 0; i < size; i++)
            values[x * size + i] = c == 1 ? values[i] : tld_field_mul(side->field, c, values[i]);
    }
}

/* Subtracts an outer polynomial times its tail, and keeps the rows' codewords that agree with it.
 */
static tld_status subtract(branch *b, const tld_elem *g, tld_error *err)
{
    const tld_outer *outer = &b->code->outers[b->stage++];
    const tld_side *side = &b->job->sides[b->code->level];
    const tld_field *F = side->field;
    TLD_TRY(tld_side_evaluate(b->values, side, g, (size_t)outer->degree, err));
    evaluate_monomial(b->monomial, b->job, b->code->nest, b->code->level + 1, outer->tail);
    for (size_t x = 0; x < b->N && (b->code->level > 0 || !tld_cancelled()); x++) {
        tld_records *near = &b->rows[x].near;
        tld_elem value = tld_field_mul(F, b->values[x], power_at(side, x, outer->low));
        size_t kept = 0;
        tld_field_axpy(F, b->word + x * b->s, tld_field_sub(F, 0, value), b->monomial, b->s);
        for (size_t i = 0; i < near->count; i++)
            if (tld_record(near, i)[outer->tail] == value)
                tld_records_move(near, kept++, i);
        near->count = kept;
    }
    return tld_poll(err);
}

/* Gives a branch that has its sizes its own arrays, with a copy of a word. */
static bool branch_fill(branch *b, const tld_elem *word)
{
    const size_t *counts = b->code->nest->counts + b->code->level;
    size_t n = b->N * b->s;
    b->votes = NULL;
    b->vote_capacity = 0;
    b->rows =
        tld_allocate(1, b->N * sizeof *b->rows + (n + counts[0] + b->N + b->s) * sizeof *word);
    if (!b->rows)
        return false;
    b->word = memcpy(b->rows + b->N, word, n * sizeof *word);
    b->message = b->word + n;
    b->values = b->message + counts[0];
    b->monomial = b->values + b->N;
    for (size_t x = 0; x < b->N; x++)
        b->rows[x].near.width = counts[1];
    for (size_t i = 0; b->erased && i < n; i++)
        b->rows[i / b->s].erased += b->erased[i];
    return true;
}

static bool branch_copy(branch *copy, const branch *b)
{
    *copy = *b;
    if (!branch_fill(copy, b->word))
        return false;
    memcpy(copy->message, b->message, (size_t)(b->values - b->message) * sizeof *b->message);
    for (size_t x = 0; x < b->N; x++) {
        const tld_records *near = &b->rows[x].near;
        copy->rows[x].bound = b->rows[x].bound;
        for (size_t i = 0; i < near->count; i++)
            if (!tld_records_add(&copy->rows[x].near, tld_record_number(near, i),
                                 tld_record(near, i)))
                return false;
    }
    return true;
}

static void branch_clear(branch *b)
{
    for (size_t x = 0; b->rows && x < b->N; x++)
        free(b->rows[x].near.data);
    free(b->rows);
    free(b->votes);
}

static tld_status follow(tld_records *list, branch *b, tld_error *err);

/* Follows a further candidate on a copy of the branch. */
static tld_status fork_off(tld_records *list, const branch *b, const tld_elem *g, tld_error *err)
{
    if ((*b->forks)++ >= b->job->most_candidates) {
        b->job->crowded = true;
        return TLD_OK;
    }
    branch copy;
    tld_status status = branch_copy(&copy, b) ? TLD_OK : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK && place(copy.message, b->code, b->stage, g) &&
        (status = subtract(&copy, g, err)) == TLD_OK)
        status = follow(list, &copy, err);
    branch_clear(&copy);
    return status;
}

/* Takes a branch through one stage. It goes on with the first candidate, if it is still alive. */
static tld_status advance(bool *alive, tld_records *list, branch *b, tld_error *err)
{
    tld_records found = {.width = (size_t)b->code->outers[b->stage].degree + 1};
    tld_status status = find_outers(&found, b, err);
    for (size_t i = 1; status == TLD_OK && i < found.count; i++)
        status = fork_off(list, b, tld_record(&found, i), err);
    *alive = status == TLD_OK && found.count > 0 &&
             place(b->message, b->code, b->stage, tld_record(&found, 0));
    if (*alive)
        status = subtract(b, tld_record(&found, 0), err);
    free(found.data);
    return status;
}

static tld_status follow(tld_records *list, branch *b, tld_error *err)
{
    for (bool alive = true; b->stage < b->code->count;) {
        if (b->code->level == 0)
            tld_advance(b->job->progress, (double)b->stage, (double)b->code->count);
        TLD_TRY(check_time(b->job, err));
        TLD_TRY(advance(&alive, list, b, err));
        if (!alive)
            return TLD_OK;
    }
    int64_t distance = 0;
    for (size_t i = 0; i < b->N * b->s; i++)
        distance += b->word[i] != 0 && !(b->erased && b->erased[i]);
    return distance > b->radius || tld_records_add(list, distance, b->message)
               ? TLD_OK
               : TLD_FAIL_MEMORY(err);
}

tld_status tld_multistage_decode(tld_records *list, tld_multistage *job, const tld_subcode *code,
                                 const tld_elem *word, const bool *erased, int64_t radius,
                                 tld_error *err)
{
    const tld_nest *nest = code->nest;
    if (code->level + 1 == nest->m)
        return decode_line(list, job, code, word, erased, radius, err);
    branch b = {.job = job,
                .code = code,
                .erased = erased,
                .radius = radius,
                .forks = &(size_t){0},
                .N = (size_t)nest->sides[code->level],
                .s = (size_t)nest->sizes[code->level + 1]};
    tld_status status = branch_fill(&b, word) ? follow(list, &b, err) : TLD_FAIL_MEMORY(err);
    branch_clear(&b);
    return status;
}
