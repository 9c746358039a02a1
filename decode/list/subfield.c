/* The frame of the subfield method, which reads each point as one element of F_(q^m). */
#include <math.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/polytope/polytope.h"
#include "decode/code/systematic.h"
#include "decode/list/frame.h"

/* Seconds to find the information set: for a monomial's value at a point, and for a product. */
#define VALUE 2.5e-8
#define PRODUCT 1e-11

typedef struct {
    tld_field *field;
    tld_systematic information;
    tld_elem embedding[]; /* of each element of F_q */
} extension;

static tld_status extension_size(uint64_t *size, const tld_domain *domain, tld_error *err)
{
    *size = 1;
    for (int j = 0; j < domain->m && *size <= TLD_MAX_Q; j++)
        *size *= domain->q;
    return *size <= TLD_MAX_Q ? TLD_OK
                              : TLD_FAIL(err, TLD_ERROR_LIMIT,
                                         "for the subfield method q^m is past the limit of 2^31");
}

/* What the frame adds to the solver. The information set lies among about n (k / n)^(1 / m)
 * points. */
static tld_cost own_cost(const tld_setting *setting)
{
    const tld_domain *domain = tld_setting_domain(setting);
    double n = fmpz_get_d(domain->n), k = domain->m > 1 ? fmpz_get_d(setting->k) : 0;
    return (tld_cost){8 * k * k, k * n * pow(k / n, 1.0 / domain->m) * (VALUE + k * PRODUCT)};
}

static tld_status cost(tld_cost *estimate, const tld_plan *plan, const tld_setting *setting,
                       const tld_solve_options *options, tld_error *err)
{
    uint64_t size;
    TLD_TRY(extension_size(&size, tld_setting_domain(setting), err));
    return tld_frame_cost(estimate, plan, setting, size, own_cost(setting), options, err);
}

/* Where the generator of F_q goes. Conway polynomials are compatible: it is the norm of the
 * extension's generator. For another polynomial, any of its roots stands for the element p. */
static tld_elem generator_above(const tld_field *F, const tld_field *E)
{
    if (F->is_conway)
        return tld_field_pow(E, E->generator, (E->q - 1) / (F->q - 1));
    tld_elem modulus[33] = {0}, roots[32], image = 0;
    for (uint64_t i = 0, rest = F->modulus; rest > 0; rest /= F->p)
        modulus[i++] = (tld_elem)(rest % F->p);
    tld_field_roots(roots, E, modulus, F->degree + 1);
    for (tld_elem rest = F->generator, power = 1; rest > 0; rest /= F->p) {
        image = tld_field_add(E, image, tld_field_mul(E, rest % F->p, power));
        power = tld_field_mul(E, power, roots[0]);
    }
    return image;
}

/* The powers 1, G, ..., G^(m-1) of the extension's generator are a basis. */
static void embed(tld_frame *frame, extension *above)
{
    const tld_code *code = frame->code;
    const tld_field *F = code->field, *E = above->field;
    tld_elem generator = generator_above(F, E);
    for (tld_elem i = 1, small = 1, large = 1; i < F->q; i++) {
        above->embedding[small] = large;
        small = tld_field_mul(F, small, F->generator);
        large = tld_field_mul(E, large, generator);
    }
    for (size_t i = 0; i < code->n && !tld_cancelled(); i++) {
        tld_elem x = 0;
        for (int j = 0; j < code->m; j++)
            x = tld_field_add(E, tld_field_mul(E, x, E->generator),
                              above->embedding[frame->points[i * code->m + j]]);
        frame->points[i] = x;
    }
    frame->system.field = E;
}

static tld_status init(tld_frame *frame, const tld_plan *plan, tld_error *err)
{
    uint64_t size;
    TLD_TRY(tld_frame_init(frame, plan, err));
    if (frame->code->m == 1)
        return TLD_OK;
    TLD_TRY(extension_size(&size, tld_setting_domain(frame->code->setting), err));
    if (fmpz_cmp_si(plan->embedded_degree, TLD_MAX_LENGTH) > 0)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the embedded degree is past the limit of %d",
                        TLD_MAX_LENGTH);
    extension *above = tld_allocate(1, sizeof *above + frame->code->field->q * sizeof(tld_elem));
    if (!above)
        return TLD_FAIL_MEMORY(err);
    frame->own = above;
    frame->cost = own_cost(frame->code->setting);
    TLD_TRY(tld_field_new(&above->field, size, err));
    TLD_TRY(tld_systematic_init(&above->information, frame->code, NULL, TLD_MESSAGE_ROWS, err));
    embed(frame, above);
    tld_points_clear(&frame->monomials);
    TLD_TRY(tld_points_init(&frame->monomials, 1, fmpz_get_ui(plan->embedded_degree) + 1, err));
    for (size_t e = 0; e < frame->monomials.count; e++)
        frame->monomials.coords[e] = (int64_t)e;
    return TLD_OK;
}

static void release(void *own)
{
    extension *above = own;
    tld_field_free(above->field);
    tld_systematic_clear(&above->information);
    free(above);
}

static tld_elem value_above(const tld_frame *frame, const tld_elem *root, size_t i)
{
    const tld_field *E = frame->system.field;
    tld_elem value = 0;
    for (size_t e = frame->monomials.count; e-- > 0;)
        value = tld_field_add(E, tld_field_mul(E, value, frame->points[i]), root[e]);
    return value;
}

/* The root's value at point i as that of a message's polynomial, or 0 if it is outside F_q. */
static tld_elem value_below(const tld_frame *frame, const tld_elem *root, size_t i)
{
    const extension *above = frame->own;
    const tld_field *F = frame->code->field;
    tld_elem value = value_above(frame, root, i);
    for (tld_elem y = 1; y < F->q; y++)
        if (above->embedding[y] == value)
            return tld_field_mul(F, y,
                                 tld_field_inv(F, tld_field_mul(F, frame->scales[i],
                                                                tld_multiplier(frame->code, i))));
    return 0;
}

static tld_elem *values_above(const tld_frame *frame, const tld_elem *word)
{
    const extension *above = frame->own;
    tld_elem *values = tld_frame_values(frame, word);
    for (size_t i = 0; above && values && i < frame->code->n; i++)
        values[i] = above->embedding[values[i]];
    return values;
}

static tld_status has_values(bool *has, const tld_frame *frame, const tld_elem *root,
                             const tld_elem *message, tld_error *err)
{
    tld_elem *word = tld_allocate(frame->code->n, sizeof *word), *values = NULL;
    tld_status status = word ? tld_encode(word, frame->code, message, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK && !(values = values_above(frame, word)))
        status = TLD_FAIL_MEMORY(err);
    for (size_t i = 0; values && *has && i < frame->code->n && !tld_cancelled(); i++)
        *has = values[i] == value_above(frame, root, i);
    free(values);
    free(word);
    return status;
}

typedef struct {
    const tld_frame *frame;
    const tld_word_request *request;
} relay;

/* A root over the extension need not be a codeword. It then gives an arbitrary message, which does
 * no harm, as every message is measured against the word. */
static tld_status descend(void *context, const tld_elem *root, tld_error *err)
{
    const relay *to = context;
    const tld_code *code = to->frame->code;
    const tld_systematic *set = &((const extension *)to->frame->own)->information;
    size_t k = code->monomials.count;
    tld_elem *message = tld_allocate(k, sizeof *message);
    if (!message)
        return TLD_FAIL_MEMORY(err);
    for (size_t a = 0; a < k && !tld_cancelled(); a++)
        tld_field_axpy(code->field, message, value_below(to->frame, root, set->positions[a]),
                       tld_systematic_row(set, a), k);
    bool is_root = true;
    tld_status status =
        to->request->only_roots ? has_values(&is_root, to->frame, root, message, err) : TLD_OK;
    if (status == TLD_OK && is_root)
        status = to->request->visit(to->request->context, message, err);
    free(message);
    return status;
}

static tld_status roots(const tld_frame *frame, const tld_elem *Q, const tld_word_request *request,
                        tld_error *err)
{
    tld_word_request inner = {.visit = descend, .context = &(relay){frame, request}};
    return tld_frame_direct.roots(frame, Q, frame->own ? &inner : request, err);
}

const tld_frame_type tld_frame_subfield = {.cost = cost,
                                           .init = init,
                                           .release = release,
                                           .find = tld_frame_find,
                                           .values = values_above,
                                           .roots = roots};
