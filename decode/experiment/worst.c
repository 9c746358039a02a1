/* If a word agrees with f just where a polynomial E_0 of the bottom layer vanishes to order r, then
 * Q(X, f) can be that polynomial, and f is then no root. The decoder also fails if its system
 * has no solution, and random errors leave it the fewest. So they stand in where there are too few
 * errors for that polynomial, and where there are too many for the layer count. */
#include "decode/experiment/worst.h"

#include <stdlib.h>
#include <string.h>

#include "base/exact.h"
#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"
#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/experiment/levels.h"
#include "decode/list/frame.h"

/* The steps of one search for products: at least, for each monomial of the layer, and at most. */
#define LEAST_STEPS 100000000
#define MONOMIAL_STEPS 3000
#define MOST_STEPS 1000000000
/* Of the products of one search, so many are tried on the points. On a long code only the best is,
 * and off the torus only the first directions. */
#define TRIED 12
#define LONG_CODE 100000
/* The errors have random values if their own would take more products than this. */
#define MOST_FACTORS 200000000

typedef struct {
    const tld_plan *plan;
    const tld_view *view;
    tld_terrain terrain;
    tld_bottom bottom;
    bool on_torus; /* its monomials vanish at all other points */
    tld_aim *aim;
    int *orders; /* of the product at hand */
    tld_placed placed, best;
    tld_frame frame;
} hunt;

static tld_status try_product(hunt *h, const tld_binomials *product, tld_error *err)
{
    size_t weight = 0;
    h->placed.product = *product;
    TLD_TRY(tld_place_binomials(h->orders, &h->placed, &h->terrain, h->plan->r, err));
    for (size_t i = 0; i < h->terrain.n; i++)
        weight += h->orders[i] < h->plan->r;
    weight -= FLINT_MIN(weight, (size_t)product->free);
    bool is_plainer = product->free == 0 && h->best.product.free > 0;
    if (weight > h->aim->weight || (weight == h->aim->weight && !is_plainer))
        return TLD_OK;
    tld_placed beaten = h->best;
    h->best = h->placed;
    h->placed = beaten;
    h->aim->weight = weight;
    for (size_t i = 0; i < h->terrain.n; i++)
        h->aim->struck[i] = h->orders[i] < h->plan->r;
    return TLD_OK;
}

/* It does nothing once the best product is as light as the guarantee allows. */
static tld_status try_directions(hunt *h, int64_t (*vectors)[TLD_MAX_DIM], size_t count,
                                 tld_error *err)
{
    const tld_domain *domain = &h->view->domain;
    tld_direction directions[TLD_MAX_DIRECTIONS];
    if ((int64_t)h->aim->weight <= fmpz_get_si(h->plan->radius) + 1 && h->best.product.free == 0)
        return TLD_OK;
    for (size_t i = 0; i < count; i++) {
        memcpy(directions[i].v, vectors[i], sizeof *vectors);
        directions[i].levels = (int64_t)domain->q - 1;
        if (!tld_domain_is_torus(domain))
            tld_count_levels(&directions[i], &h->terrain, h->on_torus);
    }
    tld_binomials found[TRIED];
    size_t products = h->terrain.n > LONG_CODE ? 1 : TRIED;
    tld_binomials_request request = {
        .bottom = &h->bottom,
        .directions = directions,
        .direction_count = count,
        .r = h->plan->r,
        .whole = (int64_t)h->terrain.n << 36,
        .point = domain->has_zero ? 0 : INT64_C(1) << 36,
        .steps =
            FLINT_MIN(MOST_STEPS, LEAST_STEPS + MONOMIAL_STEPS * tld_runs_size(&h->bottom.all))};
    TLD_TRY(tld_find_binomials(found, &products, &request, err));
    for (size_t i = 0; i < products; i++)
        TLD_TRY(try_product(h, &found[i], err));
    return TLD_OK;
}

/* Coordinate j of the index set is this coordinate of the image. */
static int coordinate_of(const tld_plan *plan, int j)
{
    return tld_planner_of(plan->method)->reorders ? plan->order[j] : j;
}

/* The axes have searches of their own. Off the torus the levels of other directions are uneven, and
 * promise more than they give. */
static tld_status try_axes(hunt *h, tld_error *err)
{
    int m = h->terrain.m;
    int64_t own[TLD_MAX_DIM][TLD_MAX_DIM] = {{0}}, given[TLD_MAX_DIM][TLD_MAX_DIM] = {{0}};
    for (int i = 0; i < m; i++) {
        own[i][i] = 1;
        for (int j = 0; j < m; j++)
            given[i][j] = h->view->image.matrix[coordinate_of(h->plan, j)][i];
    }
    TLD_TRY(try_directions(h, own, m, err));
    return tld_image_is_translation(&h->view->image) ? TLD_OK : try_directions(h, given, m, err);
}

static tld_status try_oblique(hunt *h, const tld_code *code, tld_error *err)
{
    int m = code->m;
    int64_t directions[TLD_MAX_DIRECTIONS][TLD_MAX_DIM];
    size_t count = 0;
    tld_points seeds;
    TLD_TRY(tld_points_init(&seeds, m, code->monomials.count, err));
    for (size_t a = 0; a < seeds.count; a++) {
        int64_t mapped[TLD_MAX_DIM];
        tld_view_map(mapped, h->view, code->monomials.coords + a * m);
        for (int j = 0; j < m; j++)
            seeds.coords[a * m + j] = mapped[coordinate_of(h->plan, j)];
    }
    tld_status status = tld_bottom_directions(directions, &count, &h->bottom, &seeds, err);
    tld_points_clear(&seeds);
    TLD_TRY(status);
    if (code->n > LONG_CODE && !tld_domain_is_torus(&h->view->domain))
        count = FLINT_MIN(count, (size_t)m + 1);
    return try_directions(h, directions, count, err);
}

/* The most errors at which the layer count promises a solution. */
static size_t most_with_solution(const tld_index_set *set, const tld_plan *plan, size_t n)
{
    int m = tld_planner_of(plan->method)->on_curve ? 1 : set->m;
    tld_wide sizes[TLD_MAX_R] = {0}, conditions[TLD_MAX_R], choices = 1, equations = 0;
    for (const tld_fibre *f = set->fibres; f < set->fibres + set->count && f->power < plan->r; f++)
        sizes[f->power] += f->length;
    for (int i = 0; i < plan->r; i++) { /* C(m + i, m), for the layer r - 1 - i */
        conditions[plan->r - 1 - i] = choices;
        equations += choices * n;
        choices = choices * (m + i + 1) / (i + 1);
    }
    for (size_t errors = 0; errors <= n; errors++) {
        tld_wide count = set->size;
        for (int k = 0; k < plan->r; k++)
            count += FLINT_MAX(0, (tld_wide)(n - errors) * conditions[k] - sizes[k]);
        if (count <= equations)
            return errors ? errors - 1 : 0;
    }
    return n;
}

/* The products that vanish to this order wherever a coordinate is 0. */
static tld_status try_layer(hunt *h, const tld_index_set *set, int order, tld_error *err)
{
    h->on_torus = order > 0;
    int64_t floor[TLD_MAX_DIM] = {0};
    for (int j = 0; j < set->m; j++)
        floor[j] = tld_domain_has_zero(&h->view->domain, coordinate_of(h->plan, j)) ? order : 0;
    tld_status status = tld_bottom_init(&h->bottom, set, floor, err);
    if (status == TLD_OK)
        status = try_axes(h, err);
    if (status == TLD_OK)
        status = try_oblique(h, h->aim->code, err);
    tld_bottom_clear(&h->bottom);
    return status;
}

/* With the errors g / X^a, for a monomial of I_1, the solution X^a (Y - f) - g misses f at r = 1.
 * Other values may leave none that does, if they fill whole lines. */
static tld_status choose_values(hunt *h, const tld_index_set *set, tld_error *err)
{
    const tld_field *F = h->terrain.field;
    const tld_fibre *above = set->fibres, *end = set->fibres + set->count;
    tld_aim *aim = h->aim;
    while (above < end && above->power == 0)
        above++;
    if (h->plan->r > 1 || above == end || aim->weight > h->terrain.n || h->best.product.free > 0 ||
        aim->weight * h->best.count > MOST_FACTORS)
        return TLD_OK;
    if (!(aim->values = tld_allocate(h->terrain.n, sizeof *aim->values)))
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(tld_placed_values(aim->values, aim->struck, &h->best, &h->terrain, err));
    for (size_t i = 0; i < h->terrain.n; i++) {
        tld_elem divisor =
            tld_field_mul(F, tld_monomial_at(&h->terrain, above->exponent, i), h->frame.scales[i]);
        aim->values[i] = divisor ? tld_field_mul(F, aim->values[i], tld_field_inv(F, divisor)) : 0;
    }
    return TLD_OK;
}

static tld_status find_product(hunt *h, const tld_code *code, tld_error *err)
{
    tld_index_set set;
    tld_index_set_init(&set, 0);
    h->orders = tld_allocate(code->n, sizeof *h->orders);
    tld_status status =
        h->orders ? tld_plan_index_set(&set, h->plan, code->setting, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK) {
        h->aim->most = most_with_solution(&set, h->plan, code->n);
        status = try_layer(h, &set, 0, err);
    }
    for (int order = h->view->domain.has_zero ? h->plan->r : 0; status == TLD_OK && order > 0;
         order = order > 3 ? order / 2 : order - 1)
        status = try_layer(h, &set, order, err);
    if (status == TLD_OK)
        status = choose_values(h, &set, err);
    tld_index_set_clear(&set);
    free(h->placed.factors);
    free(h->best.factors);
    free(h->orders);
    return status;
}

/* Strikes the first positions of the first rows. */
static void strike_block(tld_aim *aim, const uint64_t *keys, size_t n, tld_blinding block)
{
    int64_t row = 0, place = 0;
    aim->weight = 0;
    for (size_t at = 0; at < n; at++, place++) {
        if (at > 0 && keys[at] >> 32 != keys[at - 1] >> 32) {
            row++;
            place = 0;
        }
        bool struck = row < block.rows && place < block.each;
        aim->struck[keys[at] & UINT32_MAX] = struck;
        aim->weight += struck;
    }
}

/* Fewer errors do the most harm if they lead towards another codeword. */
static tld_status blind_a_stage(hunt *h, tld_error *err)
{
    const int64_t first_axis[TLD_MAX_DIM] = {1};
    tld_blinding block;
    TLD_TRY(tld_planner_of(h->plan->method)->blinding(&block, h->plan, h->view, err));
    if (tld_sort_by_level(&h->terrain, first_axis))
        strike_block(h->aim, h->terrain.keys, h->terrain.n, block);
    h->aim->otherwise = TLD_CHANNEL_TWO_CODEWORDS;
    return TLD_OK;
}

static tld_status take_aim(tld_aim *aim, const tld_plan *plan, tld_error *err)
{
    const tld_code *code = aim->code;
    const tld_planner *planner = tld_planner_of(plan->method);
    bool has_stages = planner->blinding;
    if (!(has_stages || planner->traits.of_paper || planner->on_curve) || code->m == 1)
        return TLD_OK;
    hunt h = {
        .plan = plan,
        .view = tld_plan_view(plan, code->setting),
        .terrain = {code->field, code->m, code->n, NULL, tld_allocate(code->n, sizeof(uint64_t))},
        .aim = aim,
        .frame.code = code};
    tld_status status = h.terrain.keys ? tld_frame_map(&h.frame, plan, err) : TLD_FAIL_MEMORY(err);
    h.terrain.points = h.frame.points;
    if (status == TLD_OK)
        status = has_stages ? blind_a_stage(&h, err) : find_product(&h, code, err);
    tld_frame_clear(&h.frame);
    free(h.terrain.keys);
    return tld_unless_cancelled(status, err);
}

static tld_aim *aimless(const tld_code *code)
{
    tld_aim *made = tld_allocate(1, sizeof *made + code->n * sizeof(bool));
    if (!made)
        return NULL;
    made->code = code;
    made->weight = code->n + 1;
    made->most = code->n;
    made->otherwise = TLD_CHANNEL_RANDOM;
    return made;
}

static tld_status aim_at_chart(tld_aim *aim, const tld_plan *plan, tld_error *err)
{
    const tld_chart *chart = aim->code->chart;
    tld_aim *own = aimless(chart->code);
    tld_status status = own ? take_aim(own, plan, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK && own->values &&
        !(aim->values = tld_allocate(aim->code->n, sizeof *aim->values)))
        status = TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < chart->code->n; i++) {
        aim->struck[chart->positions[i]] = own->struck[i];
        if (own->values)
            aim->values[chart->positions[i]] = own->values[i];
    }
    if (status == TLD_OK && own->weight <= chart->code->n) {
        aim->weight = own->weight;
        aim->most = own->most;
        aim->otherwise = own->otherwise;
    }
    tld_aim_free(own);
    return status;
}

tld_status tld_aim_new(tld_aim **aim, const tld_code *code, const tld_plan *plan, tld_error *err)
{
    TLD_TRY(tld_plan_check(plan, code->setting, err));
    tld_plan shorter;
    tld_aim *made = aimless(code);
    if (!made)
        return TLD_FAIL_MEMORY(err);
    tld_status status = tld_plan_on_chart(&shorter, plan, code->setting)
                            ? aim_at_chart(made, &shorter, err)
                            : take_aim(made, plan, err);
    if (status == TLD_OK)
        *aim = made;
    else
        tld_aim_free(made);
    return status;
}

void tld_aim_free(tld_aim *aim)
{
    if (aim)
        free(aim->values);
    free(aim);
}

tld_status tld_corrupt_aimed(tld_elem *word, const tld_aim *aim, size_t errors, uint64_t seed,
                             tld_error *err)
{
    if (errors < aim->weight || errors > aim->most)
        return tld_corrupt(word, aim->code, aim->otherwise, errors, seed, err);
    return tld_corrupt_by(word, aim->code, TLD_CHANNEL_WORST, aim, errors, seed, err);
}
