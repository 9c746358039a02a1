/* A seeded polytope reads back the same from each format, and never once a keyword is changed. */
#include <stdlib.h>
#include <string.h>

#include "formats/read/read.h"
#include "tests/support/support.h"

/* In `head`, # is the number of points, @ the dimension and & one more. In `row`, _ stands for the
 * coordinates and # for the row's number. `changed` may replace `keyword`. */
static const struct format {
    const char *head, *row, *between_values, *between_rows, *tail, *keyword, *changed[4];
} formats[] = {
    {"vertices\n", "_", " ", "\n", "\n", "vertices", {"inequalities", "facets", "rays", "cone"}},
    {",x,y\n", "#,_", ",", "\r\n", "\r\n", NULL, {0}},
    {"points = [", "_", " ", ";\n  ", "]", "points", {"rays", "facets", "ieqs"}},
    {"Polyhedron(vertices=[",
     "(_)",
     ", ",
     ", ",
     "])",
     "vertices",
     {"rays", "ieqs", "lines", "eqns"}},
    {"LatticePolytope([", "M(_)", ", ", ",\n", "])", "LatticePolytope", {"Cone"}},
    {"{\"vertices\": [", "[_]", ",", ",", "]}", "vertices", {"rays", "inequalities", "lines"}},
    {"convexHull transpose matrix{",
     "{_}",
     ",",
     ",",
     "}",
     "convexHull",
     {"coneFromVData", "posHull"}},
    {"POINTS\n", "1 _", " ", "\n", "\n", "POINTS", {"INEQUALITIES", "FACETS", "RAYS", "EQUATIONS"}},
    {"new Polytope(VERTICES=>[", "[1,_]", ",", ",", "]);", "VERTICES", {"FACETS", "INPUT_RAYS"}},
    {"{\"POINTS\": [", "[1,_]", ",", ",", "]}", "POINTS", {"INEQUALITIES", "INPUT_LINEALITY"}},
    {"<object type=\"polytope::Polytope\"><property name=\"POINTS\"><m>",
     "<v>1 _</v>",
     " ",
     "\n",
     "</m></property></object>",
     "POINTS",
     {"FACETS", "INPUT_RAYS"}},
    {"amb_space &\npolytope #\n",
     "_",
     " ",
     "\n",
     "\n",
     "polytope",
     {"cone", "inequalities", "lattice"}},
    {"amb_space @\nvertices #\n",
     "_ 1",
     " ",
     "\n",
     "\n",
     "vertices",
     {"inhom_inequalities", "cone"}},
    {"#\n@\n", "_", " ", "\n", "\npolytope\n", "polytope", {"integral_closure", "inequalities"}},
    {"V-representation\nbegin\n# & integer\n", "1 _", " ", "\n", "\nend\n", "V-", {"H-"}},
};

static void write_part(FILE *out, const char *part, const tld_points *points, size_t number,
                       const char *between)
{
    for (; *part; part++)
        if (*part == '#')
            fprintf(out, "%zu", number);
        else if (*part == '@' || *part == '&')
            fprintf(out, "%d", points->m + (*part == '&'));
        else if (*part != '_' || !between)
            fputc(*part, out);
        else
            for (int j = 0; j < points->m; j++)
                fprintf(out, "%s%ld", j ? between : "", points->coords[number * points->m + j]);
}

/* The caller frees the text. */
static char *written(const struct format *f, const tld_points *points)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    require(out, "out of memory");
    write_part(out, f->head, points, points->count, NULL);
    for (size_t i = 0; i < points->count; i++) {
        write_part(out, f->row, points, i, f->between_values);
        fputs(i + 1 < points->count ? f->between_rows : f->tail, out);
    }
    fclose(out);
    return text;
}

static bool reads_as(const char *bytes, const tld_points *points)
{
    tld_family family = {0};
    char *text;
    assert_ok(tld_text_decode(&text, bytes, strlen(bytes), &test_error));
    bool same =
        tld_parse_members(&family, text, NULL, false, &test_error) == TLD_OK && family.count == 1;
    const tld_points *read = same ? &family.members->points : NULL;
    same = read && read->m == points->m && read->count == points->count &&
           memcmp(read->coords, points->coords, points->count * points->m * sizeof(int64_t)) == 0;
    tld_family_clear(&family);
    free(text);
    return same;
}

static void formats_read_back(void **state)
{
    (void)state;
    int64_t coords[12 * 4];
    char changed[2048];
    for (uint64_t seed = 1; seed <= 60; seed++) {
        uint64_t random = seed;
        tld_points points = {.m = (int)test_random(&random, 2, 4), .coords = coords};
        points.count = (size_t)test_random(&random, points.m + 2, 12);
        for (size_t i = 0; i < COUNT(coords); i++)
            coords[i] = test_random(&random, -(int64_t)(seed * seed), (int64_t)(seed * seed) + 9);
        for (const struct format *f = formats; f < formats + COUNT(formats); f++) {
            char *text = written(f, &points), *at = f->keyword ? strstr(text, f->keyword) : NULL;
            require(reads_as(text, &points), "seed %lu: %s\n%s", seed, test_error.message, text);
            for (size_t i = 0; at && i < COUNT(f->changed) && f->changed[i]; i++) {
                snprintf(changed, sizeof changed, "%.*s%s%s", (int)(at - text), text, f->changed[i],
                         at + strlen(f->keyword));
                require(!reads_as(changed, &points), "seed %lu: unnoticed in %s", seed, changed);
            }
            free(text);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(formats_read_back)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
