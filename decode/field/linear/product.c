/* The matrix product: cache blocking and threads around a kernel. Threads own disjoint targets, and
 * the arithmetic is exact, so their number cannot change a result. */
#include <string.h>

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

/* `rows` targets from number `target` on, and `count` sources from number `source` on. */
static void block(const share *s, size_t target, size_t rows, size_t source, size_t count)
{
    const tld_lanes *lanes = s->lanes;
    bool crowded = lanes->kernel->crowded && lanes->field->q <= 64 && count >= CROWDED_DEPTH;
    const tld_kernel *kernel = crowded ? lanes->kernel->crowded : lanes->kernel;
    const tld_product *P = s->product;
    size_t planes = lanes->planes, used = count * planes;
    size_t depth = (used + kernel->depth_step - 1) & -kernel->depth_step,
           line = depth * kernel->map_bytes;
    uint8_t *sources[TLD_PANEL_DEPTH], *targets[TLD_BLOCK_ROWS];
    uint8_t *maps = s->scratch + 2 * (size_t)TLD_PANEL_BYTES * TLD_PANEL_DEPTH;

    /* Targets whose factors are all zero are left out. The depth is padded with zero maps. */
    size_t height = 0;
    for (size_t i = target; i < target + rows; i++) {
        size_t at = i * P->factors.row_step + source * P->factors.column_step;
        if (!tld_maps_write(maps + height * line, line, lanes, &P->factors, at, count))
            continue;
        for (size_t j = 0; j < planes; j++, height++) {
            targets[height] = P->targets[i] + j * P->target_stride;
            if (used < depth)
                memset(maps + height * line + used * kernel->map_bytes, 0,
                       (depth - used) * kernel->map_bytes);
        }
        if (kernel->fuse && height % TLD_KERNEL_ROWS == 0)
            kernel->fuse(maps + (height - TLD_KERNEL_ROWS) * line, depth, lanes->field->degree);
    }
    size_t partial = height % TLD_KERNEL_ROWS;
    if (kernel->fuse && partial) {
        memset(maps + height * line, 0, (TLD_KERNEL_ROWS - partial) * line);
        kernel->fuse(maps + (height - partial) * line, depth, lanes->field->degree);
    }
    for (size_t k = 0; k < count; k++)
        for (size_t j = 0; j < planes; j++)
            sources[k * planes + j] = P->sources[source + k] + j * P->source_stride;
    for (size_t k = used; k < depth; k++)
        sources[k] = P->sources[source];

    size_t end = (P->end + TLD_TILE - 1) / TLD_TILE * TLD_TILE * lanes->digit_bytes;
    tld_panel panel = {.sources = sources,
                       .depth = depth,
                       .offset = P->begin * lanes->digit_bytes,
                       .p = lanes->field->p,
                       .degree = lanes->field->degree,
                       .packed = s->scratch};
    for (; height > 0 && panel.offset < end; panel.offset += TLD_PANEL_BYTES) {
        panel.bytes = FLINT_MIN(end - panel.offset, TLD_PANEL_BYTES);
        panel.continues = panel.offset + panel.bytes < end;
        if (kernel->pack)
            kernel->pack(&panel);
        for (size_t i = 0; i < height; i += TLD_KERNEL_ROWS)
            kernel->add(targets + i, FLINT_MIN(height - i, TLD_KERNEL_ROWS), maps + i * line,
                        &panel);
    }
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
        for (size_t k = 0; k < count; k += depth)
            block(s, i, FLINT_MIN(rows, s->last - i), k, FLINT_MIN(depth, count - k));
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
