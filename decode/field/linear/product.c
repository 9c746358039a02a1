/* The matrix product: cache blocking and threads around a kernel. Threads own disjoint targets, and
 * the arithmetic is exact, so their number cannot change a result. */
#include <string.h>

#include "base/monitor.h"
#include "decode/field/linear/maps.h"

/* The digit products that pay for starting a thread. */
#define WORK_PER_THREAD 3e7
/* The sources from which a crowded kernel pays for its maps. */
#define CROWDED_DEPTH 16

typedef struct {
    const tld_lanes *lanes;
    const tld_product *product;
    size_t first, last; /* targets */
    uint8_t *scratch;
} share;

/* A part of a product that fits the caches, as planes: a map for each target and source. */
typedef struct {
    const tld_kernel *kernel;
    size_t height, depth; /* the planes of the targets, and those of the sources after padding */
    size_t line;          /* the bytes of one target's maps */
    uint8_t *maps;
    uint8_t *targets[TLD_BLOCK_ROWS], *sources[TLD_PANEL_DEPTH];
} block;

/* The padding repeats a source, and gets zero maps. */
static void take_sources(block *b, const share *s, size_t first, size_t count)
{
    const tld_product *P = s->product;
    size_t used = 0;
    for (size_t k = first; k < first + count; k++)
        for (size_t j = 0; j < s->lanes->planes; j++)
            b->sources[used++] = P->sources[k] + j * P->source_stride;
    while (used < b->depth)
        b->sources[used++] = P->sources[first];
}

/* Adds a target with its maps for `count` sources, unless its factors are all zero. */
static bool take_target(block *b, const share *s, size_t target, size_t source, size_t count)
{
    const tld_product *P = s->product;
    size_t at = target * P->factors.row_step + source * P->factors.column_step;
    size_t used = count * s->lanes->planes * b->kernel->map_bytes;
    if (!tld_maps_write(b->maps + b->height * b->line, b->line, s->lanes, &P->factors, at, count))
        return false;
    for (size_t j = 0; j < s->lanes->planes; j++, b->height++) {
        b->targets[b->height] = P->targets[target] + j * P->target_stride;
        if (used < b->line)
            memset(b->maps + b->height * b->line + used, 0, b->line - used);
    }
    return true;
}

/* Fuses the maps of the last `rows` targets, while they are still in the first cache. */
static void fuse_last(const block *b, size_t rows, int degree)
{
    if (!b->kernel->fuse || rows == 0)
        return;
    memset(b->maps + b->height * b->line, 0, (TLD_KERNEL_ROWS - rows) * b->line);
    b->kernel->fuse(b->maps + (b->height - rows) * b->line, b->depth, degree);
}

/* Goes through the columns a panel at a time, and through the targets within each. */
static void multiply(const block *b, const share *s)
{
    const tld_lanes *lanes = s->lanes;
    size_t end = (s->product->end + TLD_TILE - 1) / TLD_TILE * TLD_TILE * lanes->digit_bytes;
    tld_panel panel = {.sources = b->sources,
                       .depth = b->depth,
                       .offset = s->product->begin * lanes->digit_bytes,
                       .p = lanes->field->p,
                       .degree = lanes->field->degree,
                       .packed = s->scratch};
    for (; b->height > 0 && panel.offset < end; panel.offset += TLD_PANEL_BYTES) {
        panel.bytes = FLINT_MIN(end - panel.offset, TLD_PANEL_BYTES);
        panel.continues = panel.offset + panel.bytes < end;
        if (b->kernel->pack)
            b->kernel->pack(&panel);
        for (size_t i = 0; i < b->height; i += TLD_KERNEL_ROWS)
            b->kernel->add(b->targets + i, FLINT_MIN(b->height - i, TLD_KERNEL_ROWS),
                           b->maps + i * b->line, &panel);
        if (b->height > TLD_KERNEL_ROWS && tld_cancelled())
            return;
    }
}

/* `rows` targets from number `target` on, and `count` sources from number `source` on. */
static void run_block(const share *s, size_t target, size_t rows, size_t source, size_t count)
{
    const tld_lanes *lanes = s->lanes;
    bool crowded = lanes->kernel->crowded && lanes->field->q <= 64 && count >= CROWDED_DEPTH;
    block b; /* its arrays are too large to zero each time */
    b.kernel = crowded ? lanes->kernel->crowded : lanes->kernel;
    b.height = 0;
    b.depth = (count * lanes->planes + b.kernel->depth_step - 1) & -b.kernel->depth_step;
    b.line = b.depth * b.kernel->map_bytes;
    b.maps = s->scratch + 2 * (size_t)TLD_PANEL_BYTES * TLD_PANEL_DEPTH;
    take_sources(&b, s, source, count);
    for (size_t i = target; i < target + rows; i++)
        if (take_target(&b, s, i, source, count) && b.height % TLD_KERNEL_ROWS == 0)
            fuse_last(&b, TLD_KERNEL_ROWS, lanes->field->degree);
    fuse_last(&b, b.height % TLD_KERNEL_ROWS, lanes->field->degree);
    multiply(&b, s);
}

/* The least step that covers `total` in as few steps as `most` would. */
static size_t even_step(size_t total, size_t most)
{
    size_t steps = (total + most - 1) / most;
    return steps <= 1 ? most : FLINT_MIN(most, ((total + steps - 1) / steps + 31) / 32 * 32);
}

static void run_share(void *shares, int thread)
{
    const share *s = (const share *)shares + thread;
    size_t count = s->product->source_count;
    size_t rows = even_step(s->last - s->first, TLD_BLOCK_ROWS / s->lanes->planes);
    size_t depth = even_step(count, TLD_PANEL_DEPTH / s->lanes->planes);
    for (size_t i = s->first; i < s->last; i += rows)
        for (size_t k = 0; k < count && !tld_cancelled(); k += depth)
            run_block(s, i, FLINT_MIN(rows, s->last - i), k, FLINT_MIN(depth, count - k));
}

void tld_lanes_subtract(const tld_lanes *lanes, const tld_product *product)
{
    size_t rows = product->target_count;
    double work = (double)(rows * product->source_count * lanes->planes * lanes->planes) *
                  (double)(product->end - product->begin + TLD_PANEL_BYTES);
    size_t count = (size_t)FLINT_MIN((double)lanes->threads, 1 + work / WORK_PER_THREAD);
    share shares[TLD_MAX_THREADS];
    for (size_t t = 0; t < count; t++)
        shares[t] = (share){lanes, product, rows * t / count, rows * (t + 1) / count,
                            lanes->scratch + t * TLD_SCRATCH_BYTES};
    tld_run_threads(run_share, shares, (int)count);
}

void tld_lanes_subtract_multiple(const tld_lanes *lanes, uint8_t *target, tld_elem factor,
                                 uint8_t *source, size_t stride, size_t end)
{
    uint8_t *const rows[] = {target, source};
    tld_lanes_subtract(lanes, &(tld_product){.targets = rows,
                                             .sources = rows + 1,
                                             .target_count = 1,
                                             .source_count = 1,
                                             .factors = {.data = &factor, .bytes = sizeof factor},
                                             .target_stride = stride,
                                             .source_stride = stride,
                                             .end = end});
}
