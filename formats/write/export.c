#include "formats/write/export.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/formats.h>

#include "base/config.h"
#include "base/draft.h"
#include "base/fail.h"

/* Each script starts from the same lists of integers: p, modulus (lowest coefficient first),
 * points, monomials and multipliers. */
static const struct {
    const char *name, *comment, *assign, *end, *prime, *extension, *code;
} systems[] = {
    {"sage", "#", "=", "", "F = GF(p); a = F(1)\n",
     "F = GF(p**(len(modulus) - 1), 'a', modulus=GF(p)['x'](modulus)); a = F.gen()\n",
     "def element(x):\n"
     "    return sum(F(x // p**i % p) * a**i for i in range(F.degree()))\n"
     "G = matrix(F, [[element(v) * prod(element(x)**e for x, e in zip(point, monomial))\n"
     "                for point, v in zip(points, multipliers)] for monomial in monomials])\n"
     "C = LinearCode(G)\n"},
    {"gap", "#", ":=", ";;", "F := GF(p);; a := One(F);;\n",
     "F := GF(p, Length(modulus) - 1);; a := Z(Size(F));;\n"
     "if not IsZero(ValuePol(modulus * One(F), a)) then\n"
     "    a := RootsOfUPol(F, UnivariatePolynomial(GF(p), modulus * One(F)))[1];\n"
     "fi;\n",
     "LoadPackage(\"guava\", false);;\n"
     "element := x -> Sum([0 .. Length(modulus) - 2], i -> (QuoInt(x, p^i) mod p) * a^i);;\n"
     "G := List(monomials, e -> List([1 .. Length(points)], i -> element(multipliers[i]) *\n"
     "    Product([1 .. Length(e)], j -> element(points[i][j])^e[j])));;\n"
     "C := GeneratorMatCode(G, F);;\n"},
    {"magma", "//", ":=", ";", "F := GF(p); a := F ! 1;\n",
     "F<a> := ext<GF(p) | PolynomialRing(GF(p)) ! modulus>;\n",
     "element := func<x | &+[((x div p^i) mod p) * a^i : i in [0 .. #modulus - 2]]>;\n"
     "G := Matrix(F, [[element(multipliers[i]) * &*[element(points[i][j])^e[j] : j in [1 .. #e]]\n"
     "    : i in [1 .. #points]] : e in monomials]);\n"
     "C := LinearCode(G);\n"},
};

/* A list of rows, from elements or else from integers. A row of `width` 0 is one bare value. */
static void print_list(FILE *out, const tld_elem *elements, const int64_t *integers, size_t rows,
                       size_t width)
{
    size_t each = width ? width : 1, per_line = 1 + 20 / each;
    fputc('[', out);
    for (size_t i = 0; i < rows * each; i++) {
        bool starts = i % each == 0;
        fputs(!i ? "" : starts && i / each % per_line == 0 ? ",\n " : ", ", out);
        fprintf(out, "%s%" PRId64 "%s", starts && width ? "[" : "",
                elements   ? elements[i]
                : integers ? integers[i]
                           : 1,
                width && (i + 1) % each == 0 ? "]" : "");
    }
    fputc(']', out);
}

tld_status tld_export_script(FILE *out, const tld_code *code, const char *system, tld_error *err)
{
    size_t s = 0, count = sizeof systems / sizeof systems[0];
    while (s < count && strcmp(system, systems[s].name) != 0)
        s++;
    if (s == count)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "no target '%.40s'; there are sage, gap, magma, json and csv", system);
    const tld_field *F = tld_code_field(code);
    const char *assign = systems[s].assign, *end = systems[s].end;
    uint32_t p = tld_field_characteristic(F);
    int64_t modulus[33] = {0};
    for (uint64_t i = 0, rest = tld_field_modulus(F); rest > 0; rest /= p)
        modulus[i++] = (int64_t)(rest % p);
    fprintf(out,
            "%s A [%zu, %zu] code over GF(%" PRIu64 "), written by toricld " TORICLD_VERSION ".\n",
            systems[s].comment, tld_code_length(code), tld_code_dimension(code), tld_field_size(F));
    fprintf(out, "p %s %" PRIu32 "%s\nmodulus %s ", assign, p, end, assign);
    print_list(out, NULL, modulus, tld_field_degree(F) + 1, 0);
    fprintf(out, "%s\npoints %s ", end, assign);
    print_list(out, tld_code_points(code), NULL, tld_code_length(code),
               tld_code_monomials(code)->m);
    fprintf(out, "%s\nmonomials %s ", end, assign);
    print_list(out, NULL, tld_code_monomials(code)->coords, tld_code_dimension(code),
               tld_code_monomials(code)->m);
    fprintf(out, "%s\nmultipliers %s ", end, assign);
    print_list(out, tld_code_multipliers(code), NULL, tld_code_length(code), 0);
    fprintf(out, "%s\n%s%s", end,
            tld_field_degree(F) == 1 ? systems[s].prime : systems[s].extension, systems[s].code);
    return TLD_OK;
}

tld_status tld_export_json(FILE *out, const tld_code *code, tld_error *err)
{
    tld_elem *generator = NULL, *checks = NULL;
    size_t k = 0, redundancy = 0;
    tld_status status = tld_code_matrix(&checks, &redundancy, code, true, err);
    if (status == TLD_OK)
        status = tld_code_matrix(&generator, &k, code, false, err);
    if (status == TLD_OK) {
        fprintf(out,
                "{\"q\": %" PRIu64 ", \"modulus\": %" PRIu64
                ", \"n\": %zu, \"k\": %zu,\n\"points\": ",
                tld_field_size(tld_code_field(code)), tld_field_modulus(tld_code_field(code)),
                tld_code_length(code), k);
        print_list(out, tld_code_points(code), NULL, tld_code_length(code),
                   tld_code_monomials(code)->m);
        fputs(",\n\"monomials\": ", out);
        print_list(out, NULL, tld_code_monomials(code)->coords, k, tld_code_monomials(code)->m);
        fputs(",\n\"multipliers\": ", out);
        print_list(out, tld_code_multipliers(code), NULL, tld_code_length(code), 0);
        fputs(",\n\"generator\": ", out);
        print_list(out, generator, NULL, k, tld_code_length(code));
        fputs(",\n\"parity_check\": ", out);
        print_list(out, checks, NULL, redundancy, tld_code_length(code));
        fputs("}\n", out);
    }
    free(generator);
    free(checks);
    return status;
}

tld_status tld_export_csv(FILE *out, const tld_code *code, bool parity_check, tld_error *err)
{
    tld_elem *matrix = NULL;
    size_t rows = 0;
    tld_status status = tld_code_matrix(&matrix, &rows, code, parity_check, err);
    for (size_t i = 0; status == TLD_OK && i < rows * tld_code_length(code); i++)
        fprintf(out, "%" PRIu32 "%c", matrix[i], (i + 1) % tld_code_length(code) ? ',' : '\n');
    free(matrix);
    return status;
}

tld_status tld_code_script(char **text, const tld_code *code, const char *system, tld_error *err)
{
    tld_draft draft;
    char *script;
    TLD_TRY(tld_draft_begin(&draft, err));
    tld_status status = tld_export_script(draft.out, code, system, err);
    TLD_TRY(tld_draft_finish(&script, &draft, err));
    if (status == TLD_OK)
        *text = script;
    else
        free(script);
    return status;
}
