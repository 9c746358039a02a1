/* The cost of each strategy of the structured solver. */
#include <math.h>

#include "decode/interpolate/strategy.h"

#define FITTED_VALUE(name, value) .name = (value),
const tld_cost_constants tld_fitted_constants = {TLD_COST_CONSTANTS(FITTED_VALUE)};

/* The rows that are pivots in a run are RUN_SHARE of all, times the share of the hyperplanes that
 * are done to the power RUN_GROWTH. */
#define RUN_SHARE 0.72
#define RUN_GROWTH 0.4
/* A run's width is taken to be that after this share of the hyperplanes that are left. */
#define RUN_LOOKAHEAD 8
/* The runs that are costed one by one, before one stands for several. */
#define COSTED_RUNS 16
/* Toom and Cook's method cuts into at most this many pieces, of at least this many terms. */
#define TOOM_PIECES 32
#define TOOM_PIECE 16
/* The work space of the halves, in multiples of the fractions. */
#define TREE_SPACE 16

/* The sizes of a system, and the seconds of what is done to them. */
typedef struct {
    double rows, conditions;
    double each, kinds;    /* the derivatives at a point, and those of them without X_1 */
    double planes, digits; /* the latter in bytes */
    double rank;           /* of a block */
    double product;        /* of two elements, deep in a kernel */
    double update;         /* of one column of the residuals, for one condition */
} model;

tld_shape tld_shape_of(const tld_system *system, int threads)
{
    double n = (double)system->n, side = round(pow(n, 1.0 / system->support->m));
    double hyperplanes = fmax(1, system->hyperplanes ? (double)system->hyperplanes : side);
    return (tld_shape){system, hyperplanes, ceil(n / hyperplanes), FLINT_MAX(1, threads),
                       &tld_fitted_constants};
}

static double digit_product(const tld_cost_constants *c, const tld_field *field)
{
    if (field->p == 2 && field->q <= 64)
        return field->q <= 16 ? c->nibble_product : c->crowded_product;
    if (field->p < 256)
        return c->byte_product;
    if (field->p < 65536)
        return field->p < TLD_TINY_PRIME ? c->tiny_product : c->short_product;
    return field->p >> 28 ? c->wide_product : c->word_product;
}

static model model_of(const tld_shape *shape)
{
    const tld_system *system = shape->system;
    const tld_cost_constants *c = shape->constants;
    tld_lanes lanes = tld_lanes_shape(system->field);
    model M = {.rows = (double)system->support->count,
               .each = tld_derivative_count(tld_local_variables(system), system->r),
               .kinds = tld_derivative_kinds(system),
               .planes = (double)lanes.planes,
               .digits = (double)(lanes.planes * lanes.digit_bytes)};
    M.conditions = (double)system->n * M.each;
    M.rank = fmax(1, fmin(M.conditions / (shape->hyperplanes * system->r), M.rows));
    M.product = digit_product(c, system->field) * M.planes * M.planes;

    double finish = system->field->p == 2    ? c->binary_finish
                    : lanes.digit_bytes == 1 ? c->byte_finish
                                             : c->word_finish;
    double shift = system->field->p == 2 ? c->binary_shift : c->odd_shift;
    M.update =
        M.rows * (M.product + finish * M.planes * fmax(1 / M.rank, M.planes / TLD_PANEL_DEPTH)) +
        shift * M.planes * M.planes;
    return M;
}

/* The steps of this many conditions, on the residuals of the same. */
static double stretch_work(const model *M, double conditions)
{
    return M->update * conditions * (conditions + TLD_TILE * M->each) / 2;
}

/* The rows that are pivots in a run that ends after this many hyperplanes. */
static double run_width(const tld_shape *shape, const model *M, double done)
{
    return fmax(M->rank, RUN_SHARE * M->rows * pow(done / shape->hyperplanes, RUN_GROWTH));
}

/* To take a transform of this width to one hyperplane, whatever its degree. */
static double hyperplane_work(const tld_shape *shape, const model *M, double width)
{
    const tld_system *system = shape->system;
    double pairs = tld_derivative_count(tld_local_variables(system) + 1,
                                        system->r); /* of a term and a derivative */
    double copies = M->rows * M->each + width * pairs;
    return M->rows * width *
               (pairs * shape->widest * M->product +
                2 * system->r * shape->constants->scalar * M->planes) +
           (M->rows * shape->constants->row +
            copies * (shape->constants->copy + shape->widest * shape->constants->copied)) *
               M->planes;
}

/* A run of b conditions costs about b^2 for itself, and the same for any b afterwards. */
static double run_length(const tld_shape *shape, const model *M, double done)
{
    double left = shape->hyperplanes - done, conditions = M->conditions / shape->hyperplanes;
    double after =
        left * hyperplane_work(shape, M, run_width(shape, M, done + left / RUN_LOOKAHEAD));
    double run = ceil(sqrt(2 * after / ((1 + shape->constants->replay) * M->update)) / conditions);
    return run * (1 + shape->constants->replay) < left ? run : left;
}

size_t tld_run_length(const tld_shape *shape, size_t done)
{
    model M = model_of(shape);
    return (size_t)run_length(shape, &M, (double)done);
}

/* Where there are very many runs, one stands for several. */
static tld_cost runs_cost(const tld_shape *shape, const model *M)
{
    tld_cost cost = {0};
    for (double left = shape->hyperplanes;;) {
        double run = run_length(shape, M, shape->hyperplanes - left),
               alike = ceil(left / run / COSTED_RUNS);
        double conditions = M->conditions * run / shape->hyperplanes;
        cost.work += alike * stretch_work(M, conditions);
        left -= alike * run;
        if (left <= 0)
            return cost;
        double width = run_width(shape, M, shape->hyperplanes - left);
        double expansion = M->rows * conditions * (1 + 2 * TLD_TILE / width) *
                           shape->constants->expansion * M->product;
        cost.work += alike * (shape->constants->replay * M->update * conditions * conditions / 2 +
                              left * (hyperplane_work(shape, M, width) + expansion));
        double transform = M->rows * (2 * conditions * (1 + TLD_TILE / width) + TLD_TILE * M->each);
        double packed =
            shape->system->r * width * (shape->widest * M->each + TLD_BLOCK_ROWS / M->planes);
        cost.bytes = fmax(cost.bytes, M->digits * (transform + shape->threads * packed));
    }
}

/* How much more each term of a product costs at this length: see ring.h. */
static double toom_growth(const tld_field *field, double length)
{
    double pieces = fmin(TOOM_PIECES, (field->q + 1) / 2.0);
    return pow(fmax(length / TOOM_PIECE, 1), fmin(1, 1 / log2(pieces)));
}

static tld_cost halves_cost(const tld_shape *shape, const model *M)
{
    const tld_system *system = shape->system;
    double length = shape->hyperplanes * system->r,
           leaf = fmax(TLD_MEASURED_HALF, M->conditions / shape->hyperplanes);
    double terms = M->rows * shape->widest * M->kinds * length;
    double level =
        terms * toom_growth(system->field, length) *
            (shape->constants->term * M->digits + shape->constants->tree_products * M->product) +
        M->rows * M->rows * M->conditions * toom_growth(system->field, M->conditions / M->rows) *
            shape->constants->matrix_products * M->product;
    return (tld_cost){
        TREE_SPACE * M->digits * (terms + M->rows * M->rows) + 4 * length * log2(length),
        M->update * M->conditions * leaf + level * fmax(1, log2(M->conditions / leaf))};
}

tld_cost tld_strategy_cost(const tld_shape *shape, tld_strategy strategy)
{
    const tld_system *system = shape->system;
    model M = model_of(shape);
    tld_cost cost = strategy == TLD_IN_HALVES ? halves_cost(shape, &M)
                    : strategy == TLD_IN_RUNS ? runs_cost(shape, &M)
                                              : (tld_cost){0, stretch_work(&M, M.conditions)};
    bool slow = system->field->q > TLD_MAX_TABLE_FIELD && system->field->p > 2 && M.planes > 2;
    cost.work +=
        M.conditions * (M.rows * (M.rank * M.product + shape->constants->entry * M.planes) +
                        shape->constants->step * M.planes * (slow ? M.planes / 2 : 1) / M.rank);
    /* The residuals, a block, the coordinates, and the steps unless they are soon forgotten. */
    double variables = system->support->m + 1, n = (double)system->n;
    cost.bytes +=
        M.digits * ((M.rows + variables) * (n + TLD_TILE) * M.each +
                    M.rows * shape->widest * M.kinds + n * variables * system->field->degree) +
        n * (3 * sizeof(size_t));
    if (strategy != TLD_IN_HALVES)
        cost.bytes +=
            (M.rows + 1 - M.rank) * M.conditions * (double)tld_scalar_bytes(system->field) +
            shape->hyperplanes * system->r *
                (sizeof(uint32_t) * (M.rows + M.rank) + sizeof(tld_step));
    return cost;
}

tld_strategy tld_choose_strategy(const tld_shape *shape, double bytes)
{
    tld_strategy best = TLD_IN_ONE_PASS;
    double least = tld_strategy_cost(shape, best).work;
    for (tld_strategy strategy = TLD_IN_RUNS; strategy <= TLD_IN_HALVES; strategy++) {
        tld_cost cost = tld_strategy_cost(shape, strategy);
        if (cost.work < least && cost.bytes <= bytes) {
            best = strategy;
            least = cost.work;
        }
    }
    return best;
}
