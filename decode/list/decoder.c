#include <toricld/decode.h>

#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/methods/planner.h"
#include "decode/list/filter.h"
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
    TLD_TRY(tld_plan_check(plan, code->setting, err));
    tld_decoder *d = tld_allocate(1, sizeof *d);
    if (!d)
        return TLD_FAIL_MEMORY(err);
    d->type = frame_types[plan->method];
    d->frame.code = code;
    d->guarantee = plan->guaranteed ? fmpz_get_si(plan->radius) : -1;
    if (tld_method_about(plan->method)->any_radius)
        d->guarantee = INT64_MAX;
    tld_status status = tld_unless_cancelled(d->type->init(&d->frame, plan, err), err);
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
    TLD_TRY(tld_plan_check(plan, setting, err));
    return frame_types[plan->method]->cost(cost, plan, setting, options, err);
}

tld_cost tld_decoder_cost(const tld_decoder *decoder, const tld_solve_options *options)
{
    const tld_frame *frame = &decoder->frame;
    return frame->system.n ? tld_frame_total(&frame->system, frame->cost, options) : frame->cost;
}

tld_status tld_decode(tld_list *list, const tld_decoder *decoder, const tld_elem *word,
                      size_t radius, const tld_solve_options *options, tld_error *err)
{
    const tld_code *code = decoder->frame.code;
    TLD_TRY(tld_check_elements(word, code->n, code->field->q, err));
    tld_filter close = {.code = code, .word = word, .radius = radius};
    tld_word_request request = {.word = word,
                                .radius = radius,
                                .options = options,
                                .visit = tld_filter_offer,
                                .context = &close};
    tld_status status =
        tld_unless_cancelled(decoder->type->find(&decoder->frame, &request, err), err);
    tld_list found = tld_filter_finish(&close);
    found.complete =
        decoder->guarantee >= 0 && FLINT_MIN(radius, code->n) <= (size_t)decoder->guarantee;
    if (status == TLD_OK)
        *list = found;
    else
        tld_list_clear(&found);
    return status;
}
