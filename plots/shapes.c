/* The polytopes of a sweep side by side, each drawn beside its radii. */
#include <stdlib.h>
#include <string.h>

#include "base/program/files.h"
#include "base/program/memory.h"
#include "formats/write/outline.h"
#include "plots/charts.h"

#define MOST_SHAPES 20
#define MOST_POINTS 400
/* In inches: the height of a row, the room for its label, and the width of its picture. */
#define ROW 0.42
#define LABEL 0.5
#define PICTURE 0.75
#define WIDTH 3.4

typedef struct {
    json_t *shapes; /* of sweep.json, or NULL */
    double x_unit;  /* the radius over n that an inch stands for */
    plot_series *names, *points;
} gallery;

/* Leaves the points empty unless sweep.json has this polygon or set. */
static bool find_shape(tld_points *points, const gallery *G, const char *label)
{
    size_t i;
    json_t *shape;
    json_array_foreach (G->shapes, i, shape) {
        const char *own = json_string_value(json_object_get(shape, "label"));
        json_t *set = json_object_get(shape, "monomials"),
               *coords = set ? set : json_object_get(shape, "vertices");
        if (!own || strcmp(own, label) != 0 ||
            json_integer_value(json_object_get(shape, "m")) != 2 || json_array_size(coords) < 2 ||
            tld_points_init(points, 2, json_array_size(coords) / 2, NULL) != TLD_OK)
            continue;
        for (size_t c = 0; c < 2 * points->count; c++)
            points->coords[c] = json_integer_value(json_array_get(coords, c));
        return set;
    }
    return false;
}

/* The picture fits its box, with its points at most a tenth of an inch apart. */
static void draw(plot_sheet *sheet, const gallery *G, const tld_outline *shape, double row)
{
    double scale = fmin(
        0.1, fmin((PICTURE - 0.15) / fmax(1, shape->width), 0.8 * ROW / fmax(1, shape->height)));
    plot_series *outline = plot_sheet_series(sheet, NULL, "polygon", "filledcurves closed");
    for (size_t i = 0; i < shape->path.count + shape->points.count; i++) {
        bool on_path = i < shape->path.count;
        const int64_t *p = on_path ? shape->path.coords + 2 * i
                                   : shape->points.coords + 2 * (i - shape->path.count);
        PLOT_MARK(on_path ? outline : G->points,
                  (0.08 - PICTURE + scale * (double)p[0]) * G->x_unit,
                  row - scale * ((double)p[1] - shape->height / 2) / ROW);
    }
}

static tld_status add_picture(plot_sheet *sheet, const gallery *G, const plot_swept_code *code,
                              double row, tld_error *err)
{
    tld_member member = {0};
    tld_outline shape = {0};
    member.is_set = find_shape(&member.points, G, code->polytope);
    tld_status status =
        member.points.count > 0 ? tld_outline_init(&shape, &member, MOST_POINTS, err) : TLD_OK;
    if (status == TLD_OK && member.points.count > 0) {
        draw(sheet, G, &shape, row);
    } else if (status == TLD_OK) {
        plot_mark *name = PLOT_MARK(G->names, (0.04 - PICTURE) * G->x_unit, row);
        name->text = plot_string("%s", code->polytope);
    }
    tld_outline_clear(&shape);
    tld_points_clear(&member.points);
    return status;
}

static void add_radii(plot_sheet *sheet, const plot_swept *swept,
                      const plot_swept_code *const *codes, size_t count)
{
    char source = 'e';
    for (size_t i = 0; i < count && source != 'l'; i++)
        source = (char)(codes[i]->source == 'e' ? source : codes[i]->source);
    plot_series *johnson =
        plot_sheet_series(sheet, plot_reference_label(true, source), "johnson-mark", "points");
    plot_series *half =
        plot_sheet_series(sheet, plot_reference_label(false, source), "half-mark", "points");
    for (size_t i = 0; i < count; i++) {
        PLOT_MARK(johnson, codes[i]->johnson / codes[i]->n, (double)i + 1);
        PLOT_MARK(half, codes[i]->half / codes[i]->n, (double)i + 1);
    }
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        plot_series *marks = plot_sheet_series(sheet, plot_method_label(method), method,
                                               "points pointsize 1.2 * mark");
        double offset = 0.6 * (((double)m + 0.5) / (double)swept->methods.count - 0.5);
        for (size_t i = 0; i < count; i++)
            PLOT_MARK(marks, plot_best_radius(codes[i], method) / codes[i]->n,
                      (double)i + 1 + offset);
    }
}

/* Those over the first field, on the first box or else on all that there is. */
static size_t choose(const plot_swept_code **codes, const plot_swept *swept,
                     const plot_drawing *drawing)
{
    const plot_swept_code *first = swept->codes;
    size_t count = 0;
    bool told = false;
    for (const plot_swept_code *c = first; c && c < first + swept->count; c++) {
        if (count < MOST_SHAPES && strcmp(c->q, first->q) == 0 &&
            (strcmp(c->sides, first->sides) == 0 || (c->whole && first->whole))) {
            codes[count++] = c;
        } else if (!told) {
            plot_notice_left_out(first, c, drawing);
            told = true;
        }
    }
    return count;
}

tld_status plot_chart_shapes(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                             tld_error *err)
{
    const plot_swept_code *codes[MOST_SHAPES];
    char path[PATH_MAX];
    size_t count = choose(codes, swept, drawing);
    if (count < 2)
        return TLD_OK;
    TLD_TRY(program_join(path, drawing->folder, "sweep.json", err));
    json_t *manifest = json_load_file(path, 0, NULL);
    char *best = plot_best_of_title(swept), *box = plot_box_title(codes[0]);
    sheet->title = plot_string("codes over GF(%s), %s;\n%s", codes[0]->q, box, best);
    free(box);
    free(best);
    sheet->left = LABEL;
    sheet->panel_height = ROW * (double)count;
    sheet->fixed_height = true;
    plot_sheet_panel(sheet, NULL);
    double inches =
        (drawing->width > 0 ? drawing->width : WIDTH) - LABEL - PICTURE - PLOT_RIGHT_MARGIN;
    gallery G = {json_object_get(json_object_get(manifest, "parameters"), "polytope"),
                 1 / fmax(0.3, inches), plot_sheet_series(sheet, NULL, "name", "labels left"),
                 NULL};
    plot_series points = {0};
    G.points = &points;
    tld_status status = TLD_OK;
    program_text tics;
    program_text_open(&tics);
    for (size_t i = 0; status == TLD_OK && i < count; i++) {
        status = add_picture(sheet, &G, codes[i], (double)i + 1, err);
        fprintf(tics.out, "%s'%.0f' %zu", i ? ", " : "", codes[i]->k, i + 1);
    }
    plot_series *dots = plot_sheet_series(sheet, NULL, "lattice", "points");
    for (size_t i = 0; i < points.count; i++)
        plot_series_add(dots, 2, points.marks[i].values);
    free(points.marks);
    add_radii(sheet, swept, codes, count);
    plot_sheet_set(sheet, PLOT_LAST_PANEL,
                   "set xrange [%.3g:1]; set yrange [%zu.5:0.5]; set ytics (%s)",
                   -PICTURE * G.x_unit, count, program_text_close(&tics));
    free(tics.bytes);
    json_decref(manifest);
    return status;
}
