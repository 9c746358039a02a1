/* The frame of the multistage method, which lays the word out on the box around its points. */
#include "decode/list/frame.h"

#include <math.h>

#include "base/memory.h"
#include "base/sort.h"
#include "calc/methods/planner.h"
#include "decode/list/multistage/cost.h"
#include "decode/list/multistage/stage.h"

typedef struct {
    tld_nest nest;
    tld_subcode whole;
    tld_side sides[TLD_MAX_DIM];
    size_t *numbers; /* of each monomial, in the nest */
    uint32_t *cells; /* of each position, in the box */
    int r;
    int64_t guarantee, distance;
    double bytes; /* that the process may use, which takes system calls to find */
} equipment;

static tld_status place_points(equipment *own, const tld_frame *frame, int j, tld_error *err)
{
    const tld_code *code = frame->code;
    tld_side *side = &own->sides[j];
    size_t taken;
    *side = (tld_side){.field = code->field, .n = (size_t)own->nest.sides[j]};
    TLD_TRY(tld_side_values(&side->points, &taken, frame->points + j, code->n, code->m, side->n,
                            !own->nest.has_zero[j], err));
    for (size_t i = 0; i < code->n && !tld_cancelled(); i++) {
        const tld_elem *at = bsearch(frame->points + i * code->m + j, side->points, taken,
                                     sizeof *at, tld_compare_32);
        own->cells[i] = (uint32_t)(own->cells[i] * side->n + (size_t)(at - side->points));
    }
    return tld_side_prepare(side, err);
}

static tld_status init(tld_frame *frame, const tld_plan *plan, tld_error *err)
{
    const tld_code *code = frame->code;
    TLD_TRY(tld_multistage_cost(&frame->cost, plan, code->setting, NULL, err));
    TLD_TRY(tld_memory_check(frame->cost.bytes, 0, "the decoder", err));
    TLD_TRY(tld_frame_map(frame, plan, err));
    equipment *own = frame->own = tld_allocate(1, sizeof *own);
    if (!own || !(own->numbers = tld_allocate(code->monomials.count, sizeof *own->numbers)) ||
        !(own->cells = tld_allocate(code->n, sizeof *own->cells)))
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(tld_nest_init(&own->nest, &own->whole, own->numbers,
                          &tld_plan_view(plan, code->setting)->domain, plan->order,
                          &frame->monomials, err));
    own->r = plan->multiplicity;
    own->guarantee = fmpz_get_si(plan->radius);
    own->distance = tld_stage_distance(&own->whole, tld_weakest_stage(&own->whole));
    own->bytes = tld_usable_bytes();
    for (int j = 0; j < code->m; j++)
        TLD_TRY(place_points(own, frame, j, err));
    return TLD_OK;
}

static void release(void *memory)
{
    equipment *own = memory;
    for (int j = 0; j < TLD_MAX_DIM; j++)
        tld_side_clear(&own->sides[j]);
    tld_subcode_clear(&own->whole);
    tld_nest_clear(&own->nest);
    free(own->numbers);
    free(own->cells);
    free(own);
}

static tld_status visit_all(const tld_records *list, const tld_frame *frame,
                            const tld_word_request *request, tld_error *err)
{
    const equipment *own = frame->own;
    tld_elem *message = tld_allocate(list->width, sizeof *message);
    tld_status status = message ? TLD_OK : TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < list->count; i++) {
        for (size_t a = 0; a < list->width; a++)
            message[a] = tld_record(list, i)[own->numbers[a]];
        status = request->visit(request->context, message, err);
    }
    free(message);
    return status;
}

/* Up to half the distance, the points that are missing are erasures. Beyond, they are errors. */
static tld_status decode_box(const tld_frame *frame, const tld_word_request *request,
                             const tld_elem *word, const bool *erased, int64_t missing,
                             tld_error *err)
{
    const equipment *own = frame->own;
    const tld_solve_options *options = request->options;
    int64_t radius = (int64_t)FLINT_MIN(request->radius, frame->code->n);
    bool by_halves = own->r == 1 || 2 * radius + missing < own->distance;
    int threads = FLINT_MAX(1, options->threads);
    TLD_STAGE(stage, "stages", options->progress);
    tld_multistage job = {.sides = own->sides,
                          .r = by_halves ? 1 : own->r,
                          .memory_limit =
                              options->memory_limit ? options->memory_limit : (size_t)own->bytes,
                          .threads = threads,
                          .progress = &stage,
                          .most_candidates = tld_most_partial_candidates,
                          .most_seconds = options->most_seconds};
    tld_records list = {.width = own->nest.counts[0]};
    tld_status status =
        tld_multistage_decode(&list, &job, &own->whole, word, by_halves && missing ? erased : NULL,
                              by_halves ? radius : radius + missing, err);
    if (status == TLD_OK && radius <= own->guarantee && job.crowded)
        status = TLD_FAIL(err, TLD_ERROR_LIMIT,
                          "this word has more than %zu partial candidates, so its list cannot be "
                          "completed; ask for fewer errors",
                          job.most_candidates);
    else if (status == TLD_OK && radius <= own->guarantee && job.unsure)
        status = TLD_FAIL(err, TLD_ERROR_INTERNAL, "a stage was unsure within its guarantee");
    if (status == TLD_OK)
        status = visit_all(&list, frame, request, err);
    free(list.data);
    return status;
}

static tld_status find(const tld_frame *frame, const tld_word_request *request, tld_error *err)
{
    const equipment *own = frame->own;
    size_t size = (size_t)own->nest.sizes[0], missing = size;
    tld_elem *word = tld_allocate(size, sizeof *word + sizeof(bool));
    if (!word)
        return TLD_FAIL_MEMORY(err);
    bool *erased = memset(word + size, true, size);
    for (size_t i = 0; i < frame->code->n; i++) {
        if (request->erased && request->erased[i])
            continue;
        word[own->cells[i]] = tld_field_mul(frame->code->field, request->word[i], frame->scales[i]);
        erased[own->cells[i]] = false;
        missing--;
    }
    tld_status status = decode_box(frame, request, word, erased, (int64_t)missing, err);
    free(word);
    return status;
}

size_t tld_most_partial_candidates = TLD_MAX_PARTIAL_CANDIDATES;

const tld_frame_type tld_frame_multistage = {
    .cost = tld_multistage_cost, .init = init, .release = release, .find = find};
