#include "plots/script.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/config.h"
#include "base/program/files.h"
#include "base/program/memory.h"
#include "plots/layout.h"
#include "plots/text.h"

/* The lines of a script beside its data. */
#define MOST_LINES 60

typedef struct {
    FILE *out;
    const plot_sheet *sheet;
    plot_layout layout;
    char *style, *look, *looks; /* the texts of style.gp, the figure's file and series.txt */
    char (*names)[48];          /* of the blocks */
} script;

static tld_status load_part(char **text, const char *name, const char *ending, tld_error *err)
{
    char file[64], path[PATH_MAX];
    size_t size = 0;
    snprintf(file, sizeof file, "plots/%s.%s", name, ending);
    TLD_TRY(program_data_path(path, file, err));
    FILE *in = fopen(path, "re");
    bool read = in && getdelim(text, &size, '\0', in) > 0;
    if (in)
        fclose(in);
    return read && *text ? TLD_OK : TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot read %.300s", path);
}

/* The words of its label, or else its look. A number tells those of one name apart. */
static void name_block(const script *s, size_t i)
{
    const plot_series *series = s->sheet->series[i];
    const char *words =
        series->label && isalpha((unsigned char)series->label[0]) ? series->label : series->look;
    char *name = s->names[i];
    size_t length = 0, same = 0;
    for (; *words && length < 32; words++)
        if (isalnum((unsigned char)*words))
            name[length++] = (char)tolower((unsigned char)*words);
        else if (length > 0 && name[length - 1] != '_')
            name[length++] = '_';
    length -= length > 0 && name[length - 1] == '_';
    if (length == 0 || !isalpha((unsigned char)name[0]))
        length = (size_t)snprintf(name, sizeof s->names[0], "series");
    name[length] = '\0';
    for (size_t number = 2; same < i; same++)
        if (strcmp(s->names[same], name) == 0) {
            snprintf(name + length, sizeof s->names[0] - length, "_%zu", number++);
            same = SIZE_MAX;
        }
}

static void write_block(const script *s, size_t i)
{
    const plot_series *series = s->sheet->series[i];
    name_block(s, i);
    fprintf(s->out, "$%s << EOD\n", s->names[i]);
    for (const plot_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
        if (mark > series->marks && strncmp(series->with, "lines", 5) == 0 &&
            !plot_series_joins(series, (size_t)(mark - series->marks)))
            fputc('\n', s->out);
        for (size_t c = 0; c < series->columns; c++)
            fprintf(s->out, "%s%.10g", c ? " " : "", mark->values[c]);
        if (mark->text) {
            fputc(' ', s->out);
            plot_print_data_text(s->out, mark->text);
        }
        fputc('\n', s->out);
    }
    fputs("EOD\n", s->out);
}

/* A file's sections start with lines "## 1", "## 2". Number 0 is what comes before them. */
static void write_section(FILE *out, const char *text, int number)
{
    for (int i = 0; i < number && (text = strstr(text, "\n## ")) != NULL; i++)
        text += 2 + strcspn(text + 1, "\n");
    const char *end = text ? strstr(text - (number > 0), "\n## ") : NULL;
    if (text)
        fwrite(text, 1, end ? (size_t)(end + 1 - text) : strlen(text), out);
}

static void write_text(FILE *out, const char *command, const char *text, size_t width)
{
    char *wrapped = plot_wrap(text, width, PLOT_LABEL_LINES);
    fprintf(out, "%s ", command);
    plot_print_text(out, wrapped, NULL);
    fputs(" noenhanced", out);
    free(wrapped);
}

static bool has_lone_mark(const plot_series *series)
{
    for (size_t i = 0; i < series->count; i++)
        if (!plot_series_joins(series, i) && !plot_series_joins(series, i + 1))
            return true;
    return false;
}

/* A plain line would not show a mark that is joined to none. */
static void write_look(const script *s, const plot_series *series, FILE *out)
{
    char *key = plot_string("\n%s ", series->look);
    const char *line = series->own_look ? NULL : strstr(s->looks, key);
    bool plain = strncmp(series->with, "lines", 5) == 0 && series->with[5] != 'p';
    if (plain && has_lone_mark(series))
        fprintf(out, " with linespoints%s %s", series->with + 5,
                series->lone ? series->lone : "pointtype 2");
    else
        fprintf(out, " with %s", series->with);
    if (line) {
        line += strlen(key) + strspn(line + strlen(key), " ");
        /* A style that has no lines or no points refuses their options, and so does one given
         * twice. */
        for (size_t length; *line && *line != '\n'; line += length + strspn(line + length, ", ")) {
            length = strcspn(line, ",\n");
            char *option = program_or_exit(strndup(line, strcspn(line, " ")));
            bool of_points = plain && strncmp(option, "point", 5) == 0;
            if (!of_points && !strstr(series->with, option))
                fprintf(out, " %.*s", (int)length, line);
            free(option);
        }
    }
    free(key);
}

/* The first panel has the key, with an entry for each label of the sheet. */
static size_t list_entries(char **entries, const script *s, size_t panel)
{
    size_t count = 0;
    for (size_t i = 0; i < s->sheet->count; i++) {
        const plot_series *series = s->sheet->series[i];
        bool own = series->panel == panel && series->count > 0,
             keyed = panel == 0 && plot_is_keyed(s->sheet, i);
        if (!own && !keyed)
            continue;
        program_text entry;
        FILE *out = program_text_open(&entry);
        fputs(own ? "$" : "keyentry", out);
        fputs(own ? s->names[i] : "", out);
        for (size_t c = 0; own && (series->columns > 2 || series->marks->text) &&
                           c < series->columns + (series->marks->text != NULL);
             c++)
            fprintf(out, "%s%zu", c ? ":" : " using ", c + 1);
        write_look(s, series, out);
        if (keyed) {
            char *label = plot_wrap(series->label, s->layout.key_width, 1);
            fputs(" title ", out);
            plot_print_text(out, label, NULL);
            free(label);
        }
        entries[count++] = program_text_close(&entry);
    }
    return count;
}

static void write_panel(FILE *out, const script *s, size_t i, size_t per_line)
{
    const plot_panel *panel = &s->sheet->panels[i];
    char **entries = program_allocate(s->sheet->count * sizeof *entries);
    size_t count = list_entries(entries, s, i);
    if (panel->section > 0)
        write_section(out, s->look, panel->section);
    program_text line;
    program_text_open(&line);
    if (i == 1)
        fputs("; unset key; unset label", line.out);
    if (panel->title)
        write_text(line.out, "; set title", panel->title, s->layout.title_width);
    if (s->sheet->shares_y && i > 0 && i % s->layout.columns <= 1)
        fputs(i % s->layout.columns ? "; set format y ''; unset ylabel"
                                    : "; set format y '%g'; set ylabel y_label",
              line.out);
    if (panel->settings)
        fprintf(line.out, "; %s", panel->settings);
    if (*program_text_close(&line))
        fprintf(out, "%s\n", line.bytes + 2);
    free(line.bytes);
    for (size_t e = 0; e < count; e++) {
        fprintf(out, "%s%s", e == 0 ? "plot " : e % per_line ? ", " : ", \\\n     ", entries[e]);
        free(entries[e]);
    }
    fputc('\n', out);
    free(entries);
}

static void write_commands(FILE *out, const script *s, const char *name, const plot_drawing *d,
                           size_t per_line)
{
    const plot_layout *L = &s->layout;
    fprintf(out, "\nfile = '%s'; width = %.3g; height = %.3g # in inches\n%s", name, L->width,
            L->height, s->style);
    write_section(out, s->look, 0);
    if (s->sheet->x_label) {
        write_text(out, "set xlabel", s->sheet->x_label, SIZE_MAX);
        write_text(out, "; set ylabel", s->sheet->y_label, SIZE_MAX);
        fputc('\n', out);
    }
    if (*L->title) {
        fputs("set label ", out);
        plot_print_text(out, L->title, d->title);
        fprintf(out, " noenhanced at screen 0.5, screen %.3f center\n", L->title_place);
    }
    fprintf(out, "set key at screen 0.5, screen %.3f maxrows %zu\n", L->key_place, L->key_rows);
    fprintf(out,
            "set multiplot layout %zu, %zu margins %.3f, %.3f, %.3f, %.3f spacing %.3f, %.3f\n",
            L->rows, L->columns, L->left, L->right, L->bottom, L->top, L->across, L->down);
    for (size_t i = 0; i < s->sheet->panel_count; i++)
        write_panel(out, s, i, per_line);
    fputs("unset multiplot; unset output\n", out);
}

/* Each series has a line of its own, unless they are too many. */
static void write_all(script *s, const char *name, const plot_drawing *d)
{
    const int heading = 2;
    fprintf(s->out,
            "# Written by toricld " TORICLD_VERSION
            ". It needs only gnuplot 5.4 or later: gnuplot -e \"format = 'pdf'\" %s.gp\n"
            "# The formats are pdf, svg, png and tex, which writes %s-tex.tex for \\input.\n",
            name, name);
    for (size_t i = 0; i < s->sheet->count; i++)
        if (s->sheet->series[i]->count > 0)
            write_block(s, i);
    for (size_t per_line = 1;; per_line++) {
        program_text commands;
        write_commands(program_text_open(&commands), s, name, d, per_line);
        bool fits = heading + plot_text_height(program_text_close(&commands)) <= MOST_LINES ||
                    per_line >= s->sheet->count;
        fputs(fits ? commands.bytes : "", s->out);
        free(commands.bytes);
        if (fits)
            return;
    }
}

tld_status plot_write_script(FILE *out, const plot_sheet *sheet, const char *look, const char *name,
                             const plot_drawing *drawing, tld_error *err)
{
    script s = {.out = out,
                .sheet = sheet,
                .layout = plot_lay_out(sheet, drawing),
                .names = program_allocate(sheet->count * sizeof *s.names)};
    tld_status status = load_part(&s.style, "style", "gp", err);
    if (status == TLD_OK)
        status = load_part(&s.look, look, "gp", err);
    if (status == TLD_OK)
        status = load_part(&s.looks, "series", "txt", err);
    if (status == TLD_OK)
        write_all(&s, name, drawing);
    void *parts[] = {s.style, s.look, s.looks, s.names, s.layout.title};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        free(parts[i]);
    return status;
}
