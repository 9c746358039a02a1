/* The coordinates in which a plan decodes. Each line of TLD_METHODS names a type of frame.
 *
 * Under the image a -> U a + s, a message f becomes the polynomial f' with the same coefficients
 * and the mapped exponents. With p' the point for which p'^(U a) = p^a, it satisfies
 * f'(p') = p'^s f(p). Every frame that interpolates starts from there. */
#ifndef TLD_DECODE_FRAME_H
#define TLD_DECODE_FRAME_H

#include <toricld/decode.h>
#include <toricld/roots.h>

#include "decode/code/code.h"

typedef struct {
    const tld_code *code;
    tld_index_set support;
    tld_system system;                 /* with no values */
    tld_elem *points;                  /* p' */
    tld_points monomials;              /* that a root may have */
    tld_elem *scales;                  /* p'^s, over the multiplier */
    tld_cost cost;                     /* beside that of the system, if there is one */
    const struct tld_frame_type *type; /* in a decoder */
    void *own;                         /* what the type adds */
} tld_frame;

/* One decode. Each message that may be close goes to `visit`, in any order and perhaps twice. */
typedef struct {
    const tld_elem *word;
    size_t radius;
    const tld_solve_options *options;
    tld_root_visitor visit;
    void *context;
    const bool *erased; /* NULL, or for the multistage frame the positions to leave out */
    bool only_roots;    /* of Q are visited, and no message that merely may be one */
} tld_word_request;

typedef struct tld_frame_type {
    /* As tld_plan_cost. */
    tld_status (*cost)(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                       const tld_solve_options *options, tld_error *err);
    /* Fills a frame that is zeroed but for its code. It is cleared even if this fails. */
    tld_status (*init)(tld_frame *frame, const tld_plan *plan, tld_error *err);
    void (*release)(void *own); /* may be NULL */
    tld_status (*find)(const tld_frame *frame, const tld_word_request *request, tld_error *err);
    /* For a frame with one Q, whose `find` is tld_frame_find: the values that Q goes through, as
     * tld_frame_values, and the search for its roots, which reads no word. */
    tld_elem *(*values)(const tld_frame *frame, const tld_elem *word);
    tld_status (*roots)(const tld_frame *frame, const tld_elem *Q, const tld_word_request *request,
                        tld_error *err);
} tld_frame_type;

#define TLD_DECLARE_FRAME(constant, name, frame) extern const tld_frame_type tld_frame_##frame;
TLD_METHODS(TLD_DECLARE_FRAME) /* NOLINT(readability-redundant-declaration): methods share frames */

/* The parts of the direct frame, for others to build on. The first fills only the points, the
 * scales and the monomials. */
tld_status tld_frame_map(tld_frame *frame, const tld_plan *plan, tld_error *err);
tld_status tld_frame_init(tld_frame *frame, const tld_plan *plan, tld_error *err);
void tld_frame_clear(tld_frame *frame);
/* The cost of the plan's system over the field of q elements, with the frame's own. */
tld_status tld_frame_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                          uint64_t q, tld_cost own, const tld_solve_options *options,
                          tld_error *err);
/* The same for a system that is made. */
tld_cost tld_frame_total(const tld_system *system, tld_cost own, const tld_solve_options *options);
/* The word's values at the points p', or NULL if memory is short. The caller frees them. */
tld_elem *tld_frame_values(const tld_frame *frame, const tld_elem *word);
/* As tld_interpolate, through values in the frame's terms. */
tld_status tld_frame_interpolate(tld_elem *Q, size_t *dimension, const tld_frame *frame,
                                 const tld_elem *values, const tld_solve_options *options,
                                 tld_error *err);
tld_status tld_frame_find(const tld_frame *frame, const tld_word_request *request, tld_error *err);

#endif
