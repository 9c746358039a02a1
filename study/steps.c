#include <stdlib.h>
#include <string.h>

#include <toricld/steps.h>

#include "base/memory.h"
#include "calc/radius/fibres.h"
#include "decode/list/filter.h"
#include "study/decoding.h"
#include "study/plan.h"

static tld_status open_frame(const tld_frame **frame, tld_decoding *d, tld_error *err)
{
    if (!d->plan.exists)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s has no single polynomial Q",
                        tld_method_about(d->plan.method)->title);
    TLD_TRY(tld_decoding_prepare(d, err));
    *frame = tld_decoder_frame(d->decoder);
    return TLD_OK;
}

static tld_status list_terms(tld_points *terms, const tld_index_set *support, const tld_elem *Q,
                             tld_error *err)
{
    size_t count = 0;
    for (size_t i = 0; i < support->size; i++)
        count += Q[i] != 0;
    TLD_TRY(tld_points_init(terms, support->m + 2, count, err));
    int64_t *row = terms->coords;
    for (const tld_fibre *f = support->fibres; f < support->fibres + support->count; f++)
        for (size_t e = 0; e < f->length; e++) {
            if (Q[f->offset + e] == 0)
                continue;
            row[0] = Q[f->offset + e];
            memcpy(row + 1, f->exponent, support->m * sizeof *row);
            row[1] += (int64_t)e;
            row[support->m + 1] = f->power;
            row += terms->m;
        }
    return TLD_OK;
}

static tld_status interpolate(tld_interpolant *made, const tld_frame *frame, const tld_elem *values,
                              const tld_solve_options *options, tld_error *err)
{
    int m = frame->support.m;
    made->field = frame->system.field;
    made->is_larger = made->field->q != frame->code->field->q;
    TLD_TRY(tld_points_init(&made->nodes, m + 1, frame->system.n, err));
    for (size_t i = 0; i < made->nodes.count * (m + 1); i++)
        made->nodes.coords[i] =
            i % (m + 1) < (size_t)m ? frame->points[i - i / (m + 1)] : values[i / (m + 1)];
    tld_elem *Q = tld_allocate(frame->support.size, sizeof *Q);
    tld_status status = Q ? tld_frame_interpolate(Q, &made->dimension, frame, values, options, err)
                          : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = list_terms(&made->terms, &frame->support, Q, err);
    free(Q);
    return status;
}

tld_status tld_decoding_interpolate(tld_interpolant **Q, tld_decoding *decoding,
                                    const tld_elem *word, const tld_solve_options *options,
                                    tld_error *err)
{
    const tld_frame *frame;
    TLD_TRY(open_frame(&frame, decoding, err));
    tld_interpolant *made = tld_allocate(1, sizeof *made);
    tld_elem *left = tld_decoding_puncture(decoding, word), *values = NULL;
    tld_status status =
        made && left ? tld_check_elements(left, decoding->left->n, decoding->left->field->q, err)
                     : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = (values = tld_decoder_values(decoding->decoder, left)) != NULL
                     ? interpolate(made, frame, values, tld_solve_or_default(options), err)
                     : TLD_FAIL_MEMORY(err);
    free(values);
    free(left);
    if (status == TLD_OK)
        *Q = made;
    else
        tld_interpolant_free(made);
    return status;
}

void tld_interpolant_free(tld_interpolant *Q)
{
    if (!Q)
        return;
    tld_points_clear(&Q->terms);
    tld_points_clear(&Q->nodes);
    free(Q);
}

static tld_status add_terms(tld_elem *Q, const tld_frame *frame, const tld_points *terms,
                            tld_error *err)
{
    const tld_field *F = frame->system.field;
    int m = frame->support.m;
    if (terms->count > 0 && terms->m != m + 2)
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "a term of Q has %d numbers: its coefficient, its exponents of X and its power of Y",
            m + 2);
    for (size_t i = 0; i < terms->count; i++) {
        const int64_t *row = terms->coords + i * terms->m;
        const tld_fibre *f = tld_fibres_find(&frame->support, row[m + 1], row + 1);
        if (row[0] < 0 || row[0] >= F->q)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "the coefficient of term %zu of Q is not in the field", i + 1);
        if (!f)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "term %zu of Q is outside the index set", i + 1);
        tld_elem *own = &Q[f->offset + (row[1] - f->exponent[0])];
        *own = tld_field_add(F, *own, (tld_elem)row[0]);
    }
    for (size_t i = 0; i < frame->support.size; i++)
        if (Q[i] != 0)
            return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "Q is 0, which has every root");
}

typedef struct {
    size_t k, count, capacity;
    tld_elem *messages;
} collection;

static tld_status collect(void *context, const tld_elem *message, tld_error *err)
{
    collection *c = context;
    size_t bytes = c->k * sizeof *message;
    for (size_t i = 0; i < c->count; i++)
        if (memcmp(c->messages + i * c->k, message, bytes) == 0)
            return TLD_OK;
    tld_elem *messages = tld_reserve(c->messages, &c->capacity, c->count + 1, bytes);
    if (!messages)
        return TLD_FAIL_MEMORY(err);
    c->messages = messages;
    memcpy(messages + c->count++ * c->k, message, bytes);
    return TLD_OK;
}

tld_status tld_decoding_roots(tld_elem **messages, size_t *count, tld_decoding *decoding,
                              const tld_points *terms, tld_error *err)
{
    const tld_frame *frame;
    TLD_TRY(open_frame(&frame, decoding, err));
    collection found = {.k = decoding->left->monomials.count};
    tld_elem *Q = tld_allocate(frame->support.size, sizeof *Q);
    tld_status status = Q ? add_terms(Q, frame, terms, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = tld_decoder_roots(decoding->decoder, Q, collect, &found, err);
    free(Q);
    if (status != TLD_OK) {
        free(found.messages);
        return status;
    }
    *messages = found.messages;
    *count = found.count;
    return TLD_OK;
}

tld_status tld_decoding_filter(tld_list *list, const tld_decoding *decoding, const tld_elem *word,
                               const tld_elem *messages, size_t count, bool keeps_all,
                               tld_error *err)
{
    const tld_code *code = decoding->left;
    tld_elem *left = tld_decoding_puncture(decoding, word);
    tld_filter close = {
        .code = code, .word = left, .radius = keeps_all ? code->n : decoding->about.radius};
    tld_status status =
        left ? tld_check_elements(left, code->n, code->field->q, err) : TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < count; i++)
        status = tld_filter_offer(&close, messages + i * code->monomials.count, err);
    tld_list found = tld_filter_finish(&close);
    free(left);
    return tld_decoding_hand_over(list, &found, status, decoding, word, err);
}

static tld_status take_steps(tld_steps *s, tld_decoding *d, const tld_elem *word,
                             const tld_solve_options *options, tld_error *err)
{
    tld_elem *messages = NULL;
    size_t count = 0;
    TLD_TRY(tld_decoding_interpolate(&s->Q, d, word, options, err));
    TLD_TRY(s->Q->terms.count ? tld_decoding_roots(&messages, &count, d, &s->Q->terms, err)
                              : TLD_OK);
    tld_status status = tld_decoding_filter(&s->roots, d, word, messages, count, true, err);
    free(messages);
    s->at_random = tld_solve_or_default(options)->random_solution;
    s->kept = (tld_list){.entries = s->roots.entries,
                         .complete = fmpz_cmp_ui(d->plan.radius, d->about.radius) >= 0};
    while (s->kept.count < s->roots.count &&
           s->roots.entries[s->kept.count].distance <= d->about.radius)
        s->kept.count++;
    return status;
}

tld_status tld_decoding_steps(tld_steps **steps, tld_decoding *decoding, const tld_elem *word,
                              const tld_solve_options *options, tld_error *err)
{
    tld_steps *made = tld_allocate(1, sizeof *made);
    tld_status status =
        made ? take_steps(made, decoding, word, options, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        *steps = made;
    else
        tld_steps_free(made);
    return status;
}

void tld_steps_free(tld_steps *steps)
{
    if (!steps)
        return;
    tld_interpolant_free(steps->Q);
    tld_list_clear(&steps->roots);
    free(steps);
}
