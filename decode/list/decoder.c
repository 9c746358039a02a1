#include <toricld/decode.h>

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/methods/planner.h"
#include "decode/list/decoder.h"
#include "decode/list/filter.h"
#include "decode/list/frame.h"

/* An index set of more fibres than this is not listed just for an estimate. */
#define MOST_FIBRES 20000

#define ENTRY(constant, name, frame) &tld_frame_##frame,
static const tld_frame_type *const frame_types[] = {TLD_METHODS(ENTRY)};

struct tld_decoder {
    const tld_frame_type *type;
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
    d->type = frame_types[plan->method];
    d->code = d->frame.code = code;
    tld_plan shorter;
    if (tld_plan_on_chart(&shorter, plan, code->setting)) {
        plan = &shorter;
        d->frame.code = code->chart->code;
    }
    d->guarantee = plan->guaranteed ? fmpz_get_si(plan->radius) : -1;
    if (tld_method_about(plan->method)->any_radius)
        d->guarantee = INT64_MAX;
    tld_status status = tld_unless_cancelled(d->type->init(&d->frame, plan, err), err);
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
        decoder->type->release(decoder->frame.own);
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
    tld_filter *filter;
    tld_elem *message;
} lifting;

static tld_status lift(void *context, const tld_elem *shorter, tld_error *err)
{
    const lifting *l = context;
    const tld_code *code = l->filter->code;
    for (size_t i = 0; i < code->monomials.count; i++)
        l->message[i] =
            tld_field_mul(code->field, shorter[code->chart->sources[i]], code->chart->factors[i]);
    return tld_filter_offer(l->filter, l->message, err);
}

static tld_status find_on_chart(const tld_decoder *decoder, tld_word_request request,
                                tld_error *err)
{
    const tld_chart *chart = decoder->code->chart;
    size_t n = chart->code->n;
    tld_elem *word = tld_allocate(n + chart->code->monomials.count, sizeof *word);
    if (!word)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < n; i++)
        word[i] = request.word[chart->positions[i]];
    lifting l = {request.context, word + n};
    request.word = word;
    request.radius = FLINT_MIN(request.radius, n);
    request.visit = lift;
    request.context = &l;
    tld_status status = decoder->type->find(&decoder->frame, &request, err);
    free(word);
    return status;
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
        decoder->frame.code == code ? decoder->type->find(&decoder->frame, &request, err)
                                    : find_on_chart(decoder, request, err),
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
