#include <toricld/decode.h>

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/methods/planner.h"
#include "decode/list/decoder.h"
#include "decode/list/filter.h"

/* An index set of more fibres than this is not listed just for an estimate. */
#define MOST_FIBRES 20000

#define ENTRY(constant, name, frame) &tld_frame_##frame,
static const tld_frame_type *const frame_types[] = {TLD_METHODS(ENTRY)};

struct tld_decoder {
    const tld_code *code;
    tld_frame frame;   /* of that code, or of its chart */
    int64_t guarantee; /* the radius, or -1 */
};

void tld_list_clear(tld_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->entries[i].message); /* the codeword is in the same block */
    free(list->entries);
    *list = (tld_list){0};
}

tld_status tld_decoder_make(tld_decoder **decoder, const tld_code *code, const tld_plan *plan,
                            tld_error *err)
{
    TLD_TRY(tld_plan_check(plan, code->setting, err));
    tld_decoder *d = tld_allocate(1, sizeof *d);
    if (!d)
        return TLD_FAIL_MEMORY(err);
    d->frame.type = frame_types[plan->method];
    d->code = d->frame.code = code;
    tld_plan shorter;
    if (tld_plan_on_chart(&shorter, plan, code->setting)) {
        plan = &shorter;
        d->frame.code = code->chart->code;
    }
    d->guarantee = plan->guaranteed ? fmpz_get_si(plan->radius) : -1;
    if (tld_method_about(plan->method)->any_radius)
        d->guarantee = INT64_MAX;
    tld_status status = tld_unless_cancelled(d->frame.type->init(&d->frame, plan, err), err);
    if (status == TLD_OK)
        *decoder = d;
    else
        tld_decoder_release(d);
    return status;
}

void tld_decoder_release(tld_decoder *decoder)
{
    if (!decoder)
        return;
    if (decoder->frame.own)
        decoder->frame.type->release(decoder->frame.own);
    tld_frame_clear(&decoder->frame);
    free(decoder);
}

tld_status tld_plan_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                         const tld_solve_options *options, tld_error *err)
{
    tld_plan shorter;
    if (tld_plan_on_chart(&shorter, plan, setting)) {
        plan = &shorter;
        setting = setting->chart;
    }
    TLD_TRY(tld_plan_check(plan, setting, err));
    return frame_types[plan->method]->cost(cost, plan, setting, options, err);
}

/* A system with about as many fibres as the plan's. The longest has r t zeros to spread over the
 * hyperplanes, and the others are shorter, as in a pyramid. */
static tld_system rough_system(tld_index_set *support, const tld_plan *plan,
                               const tld_domain *domain)
{
    bool on_curve = tld_planner_of(plan->method)->on_curve;
    *support = (tld_index_set){.m = tld_planner_of(plan->method)->in_one_variable ? 1 : domain->m};
    double n = fmpz_get_d(domain->n), hyperplanes = support->m == 1 ? n : (double)domain->outer[0];
    double length =
        plan->r * fmpz_get_d(plan->t) * hyperplanes / n / (on_curve ? 2 : support->m + 1);
    support->count = (size_t)fmin(1e18, ceil(fmpz_get_d(plan->unknowns) / fmax(1, length)));
    return (tld_system){.support = support,
                        .n = (size_t)n,
                        .r = plan->r,
                        .on_curve = on_curve,
                        .hyperplanes = (size_t)fmin(n, hyperplanes)};
}

double tld_plan_work(const tld_plan *plan, const tld_setting *setting)
{
    tld_plan shorter;
    if (tld_plan_on_chart(&shorter, plan, setting)) {
        plan = &shorter;
        setting = setting->chart;
    }
    const tld_view *view = tld_plan_view(plan, setting);
    tld_solve_options options = {.memory_limit = SIZE_MAX};
    tld_cost cost = {.work = -1};
    if (!view || fmpz_cmp_si(setting->domain.n, TLD_MAX_LENGTH) > 0 ||
        !(plan->exists || plan->guaranteed))
        return -1;
    tld_index_set support;
    tld_system system = rough_system(&support, plan, &view->domain);
    if (!plan->exists ||
        (support.count <= MOST_FIBRES && fmpz_cmp_si(plan->unknowns, TLD_MAX_UNKNOWNS) <= 0)) {
        tld_plan_cost(&cost, plan, setting, &options,
                      NULL); /* a search sets it even if it is refused */
        return fmin(cost.work, DBL_MAX / 2);
    }
    double q = pow((double)setting->domain.q,
                   tld_planner_of(plan->method)->in_one_variable ? setting->domain.m : 1);
    tld_field sizes = {.q = (uint32_t)fmin(q, TLD_MAX_Q)};
    system.field = &sizes;
    if (q > TLD_MAX_Q || tld_prime_power(&sizes.p, &sizes.degree, sizes.q, NULL) != TLD_OK)
        return -1;
    return tld_interpolate_cost(&system, &options).work;
}

tld_cost tld_decoder_estimate(const tld_decoder *decoder, const tld_solve_options *options)
{
    const tld_frame *frame = &decoder->frame;
    return frame->system.n ? tld_frame_total(&frame->system, frame->cost, options) : frame->cost;
}

typedef struct {
    const tld_code *code;
    const tld_word_request *request;
} lifting;

static tld_status lift(void *context, const tld_elem *shorter, tld_error *err)
{
    const lifting *l = context;
    const tld_code *code = l->code;
    tld_elem *message = tld_allocate(code->monomials.count, sizeof *message);
    if (!message)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < code->monomials.count; i++)
        message[i] =
            tld_field_mul(code->field, shorter[code->chart->sources[i]], code->chart->factors[i]);
    tld_status status = l->request->visit(l->request->context, message, err);
    free(message);
    return status;
}

/* NULL if memory is short. */
static tld_elem *word_on_chart(const tld_chart *chart, const tld_elem *whole)
{
    tld_elem *word = tld_allocate(chart->code->n, sizeof *word);
    for (size_t i = 0; word && i < chart->code->n; i++)
        word[i] = whole[chart->positions[i]];
    return word;
}

static tld_status find_on_chart(const tld_decoder *decoder, const tld_word_request *request,
                                tld_error *err)
{
    tld_word_request shorter = *request;
    tld_elem *word = word_on_chart(decoder->code->chart, request->word);
    shorter.word = word;
    shorter.radius = FLINT_MIN(request->radius, decoder->frame.code->n);
    shorter.visit = lift;
    shorter.context = &(lifting){decoder->code, request};
    tld_status status =
        word ? decoder->frame.type->find(&decoder->frame, &shorter, err) : TLD_FAIL_MEMORY(err);
    free(word);
    return status;
}

const tld_frame *tld_decoder_frame(const tld_decoder *decoder)
{
    return &decoder->frame;
}

tld_elem *tld_decoder_values(const tld_decoder *decoder, const tld_elem *word)
{
    const tld_frame *frame = &decoder->frame;
    if (frame->code == decoder->code)
        return frame->type->values(frame, word);
    tld_elem *shorter = word_on_chart(decoder->code->chart, word),
             *values = shorter ? frame->type->values(frame, shorter) : NULL;
    free(shorter);
    return values;
}

tld_status tld_decoder_roots(const tld_decoder *decoder, const tld_elem *Q, tld_root_visitor visit,
                             void *context, tld_error *err)
{
    tld_word_request whole = {.visit = visit, .context = context, .only_roots = true};
    tld_word_request shorter = {
        .visit = lift, .context = &(lifting){decoder->code, &whole}, .only_roots = true};
    return tld_unless_cancelled(
        decoder->frame.type->roots(&decoder->frame, Q,
                                   decoder->frame.code == decoder->code ? &whole : &shorter, err),
        err);
}

tld_status tld_decoder_run(tld_list *list, const tld_decoder *decoder, const tld_elem *word,
                           size_t radius, const tld_solve_options *options, tld_error *err)
{
    const tld_code *code = decoder->code;
    TLD_TRY(tld_check_elements(word, code->n, code->field->q, err));
    tld_filter close = {.code = code, .word = word, .radius = radius};
    tld_word_request request = {.word = word,
                                .radius = radius,
                                .options = options,
                                .visit = tld_filter_offer,
                                .context = &close};
    tld_status status = tld_unless_cancelled(
        decoder->frame.code == code ? decoder->frame.type->find(&decoder->frame, &request, err)
                                    : find_on_chart(decoder, &request, err),
        err);
    tld_list found = tld_filter_finish(&close);
    found.complete =
        decoder->guarantee >= 0 && FLINT_MIN(radius, code->n) <= (size_t)decoder->guarantee;
    if (status == TLD_OK)
        *list = found;
    else
        tld_list_clear(&found);
    return status;
}
