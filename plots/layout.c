#include "plots/layout.h"

#include <stdlib.h>
#include <string.h>

#include "plots/text.h"

/* All in inches. The first two are the widths of a journal's column and of its page. */
#define COLUMN 3.4
#define PAGE 7.0
#define CHARACTER 0.064
#define LINE 0.128
#define KEY_LINE 0.118 /* style.gp spaces the key so in each format */
#define PANEL_HEIGHT 2.0
#define LEAST_PANEL 2.2
#define LEAST_NARROW_PANEL 0.85
#define Y_AXIS 0.58
#define X_AXIS 0.46
#define KEY_SAMPLE 0.42
#define GAP 0.1
#define MOST_HEIGHT 7.0
#define TITLE_LINES 12

bool plot_is_keyed(const plot_sheet *sheet, size_t series)
{
    const char *label = sheet->series[series]->label;
    bool first = label && sheet->series[series]->count > 0;
    for (size_t i = 0; first && i < series; i++)
        first = !sheet->series[i]->label || sheet->series[i]->count == 0 ||
                strcmp(sheet->series[i]->label, label) != 0;
    return first;
}

static void place_panels(plot_layout *L, const plot_sheet *sheet, const plot_drawing *drawing)
{
    size_t count = sheet->panel_count;
    bool narrow = sheet->shares_y;
    L->width =
        drawing->width > 0 ? drawing->width
        : (count == 1 && !sheet->is_wide) || (narrow && count <= 3 && sheet->least_width == 0)
            ? COLUMN
            : PAGE;
    double room = narrow ? (L->width - Y_AXIS) / fmax(LEAST_NARROW_PANEL, sheet->least_width)
                         : L->width / LEAST_PANEL;
    size_t most = (size_t)fmax(1, fmin(room, (double)count));
    L->rows = (count + most - 1) / most;
    L->columns = (count + L->rows - 1) / L->rows;
}

/* Returns its height. */
static double place_key(plot_layout *L, const plot_sheet *sheet)
{
    size_t entries = 0, widest = 0;
    L->key_width = (size_t)((L->width - KEY_SAMPLE) / CHARACTER) - 3;
    for (size_t i = 0; i < sheet->count; i++)
        if (plot_is_keyed(sheet, i)) {
            size_t width = plot_text_width(sheet->series[i]->label);
            widest = FLINT_MAX(widest, FLINT_MIN(width, L->key_width));
            entries++;
        }
    size_t columns = (size_t)fmax(1, L->width / ((double)widest * CHARACTER + KEY_SAMPLE));
    L->key_rows = FLINT_MAX(1, (entries + columns - 1) / columns);
    return entries ? (double)L->key_rows * KEY_LINE + GAP / 4 : 0;
}

/* The sheet's own title is cut into lines for one column, which it needs only if it is too long. */
static char *title_of(const plot_sheet *sheet, const plot_drawing *drawing, size_t width)
{
    char *own = plot_string("%s", sheet->title ? sheet->title : "");
    for (char *c = own; strlen(own) <= width && (c = strchr(c, '\n')) != NULL;)
        *c = ' ';
    char *title = plot_wrap(drawing->title ? drawing->title : own, width, TITLE_LINES);
    free(own);
    return title;
}

plot_layout plot_lay_out(const plot_sheet *sheet, const plot_drawing *drawing)
{
    plot_layout L = {0};
    place_panels(&L, sheet, drawing);
    double left = sheet->bare ? GAP / 2 : sheet->left > 0 ? sheet->left : Y_AXIS;
    double right = sheet->bare ? GAP / 2 : sheet->right > 0 ? sheet->right : PLOT_RIGHT_MARGIN;
    double across = sheet->shares_y ? 1.5 * GAP : left + right, axis = sheet->bare ? 0 : X_AXIS;
    double panel_width = (L.width - left - right + across) / (double)L.columns - across;
    L.title_width = (size_t)fmax(8, (panel_width + fmin(across, 2 * right)) / CHARACTER);
    L.title = title_of(sheet, drawing, (size_t)(L.width / CHARACTER) - 2);
    size_t lines = 0;
    for (size_t i = 0; i < sheet->panel_count; i++) {
        char *title = plot_wrap(sheet->panels[i].title ? sheet->panels[i].title : "", L.title_width,
                                PLOT_LABEL_LINES);
        lines = FLINT_MAX(lines, plot_text_height(title));
        free(title);
    }
    double heading = (double)lines * LINE + GAP,
           top = (double)plot_text_height(L.title) * LINE + heading + GAP / 2;
    double bottom = place_key(&L, sheet) + axis, down = axis + heading;
    double scale = sheet->fixed_height ? 1
                   : sheet->bare       ? L.width / COLUMN
                   : L.columns == 1    ? sqrt(fmax(1, L.width / COLUMN))
                                       : 1;
    double each = scale * (sheet->panel_height > 0 ? sheet->panel_height : PANEL_HEIGHT),
           rest = top + bottom + (double)(L.rows - 1) * down;
    if (!sheet->fixed_height && !sheet->bare)
        each = fmax(0.6, fmin(each, (MOST_HEIGHT - rest) / (double)L.rows));
    L.height = rest + (double)L.rows * each;
    L.left = left / L.width;
    L.right = 1 - right / L.width;
    L.bottom = bottom / L.height;
    L.top = 1 - top / L.height;
    L.across = across / L.width;
    L.down = down / L.height;
    L.title_place = 1 - 0.8 * LINE / L.height;
    L.key_place = 0.03 / L.height;
    return L;
}
