#include <toricld/steps.h>
#include <toricld/text.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/draft.h"
#include "base/exact.h"
#include "base/memory.h"
#include "study/text.h"

#define MAX_FACTORS 10000

/* A list has a polynomial for each codeword, and fprintf would take longer than a short decode. */
static void put(FILE *out, const char *text)
{
    while (*text)
        putc_unlocked(*text++, out);
}

static void put_number(FILE *out, const char *before, int64_t value)
{
    char digits[24] = "", *at = digits + sizeof digits - 1;
    for (uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value; rest > 0 || !*at;
         rest /= 10)
        *--at = (char)('0' + rest % 10);
    put(out, before);
    put(out, value < 0 ? "-" : "");
    put(out, at);
}

/* The polynomial whose value at p this is. */
static void print_digits(FILE *out, uint64_t value, uint32_t p, const char *variable)
{
    uint32_t digits[64];
    int count = 0;
    for (uint64_t rest = value; rest > 0; rest /= p)
        digits[count++] = (uint32_t)(rest % p);
    for (int i = count - 1; i >= 0; i--) {
        if (digits[i] == 0)
            continue;
        put(out, i < count - 1 ? " + " : "");
        if (digits[i] > 1 || i == 0)
            put_number(out, "", digits[i]);
        put(out, digits[i] > 1 && i > 0 ? "*" : "");
        put(out, i > 0 ? variable : "");
        if (i > 1)
            put_number(out, "^", i);
    }
}

tld_status tld_modulus_text(char **text, const tld_field *field, tld_error *err)
{
    tld_draft d;
    TLD_TRY(tld_draft_begin(&d, err));
    print_digits(d.out, field->modulus, field->p, "x");
    return tld_draft_finish(text, &d, err);
}

static void print_element(FILE *out, tld_elem value, uint32_t p)
{
    put(out, value >= p ? "(" : value == 0 ? "0" : "");
    print_digits(out, value, p, "a");
    put(out, value >= p ? ")" : "");
}

/* The variables are the letter with their numbers, and then Y to this power. */
static void print_in(FILE *out, char letter, tld_elem coefficient, const int64_t *exponent, int m,
                     int64_t power, uint32_t p)
{
    bool bare = coefficient == 1;
    if (!bare)
        print_element(out, coefficient, p);
    for (int j = 0; j < m; j++) {
        if (exponent[j] != 0)
            put_number(out, (char[]){'*', letter, '\0'} + bare, j + 1);
        if (exponent[j] != 0 && exponent[j] != 1)
            put_number(out, "^", exponent[j]);
        bare &= exponent[j] == 0;
    }
    put(out, power == 0 ? (bare ? "1" : "") : bare ? "Y" : "*Y");
    if (power > 1)
        put_number(out, "^", power);
}

static void print_term(FILE *out, tld_elem coefficient, const int64_t *exponent, int m, uint32_t p)
{
    print_in(out, 'x', coefficient, exponent, m, 0, p);
}

void tld_print_monomial(FILE *out, char letter, const int64_t *exponent, int m)
{
    print_in(out, letter, 1, exponent, m, 0, 2);
}

tld_status tld_interpolant_text(char **text, const tld_interpolant *Q, tld_error *err)
{
    tld_draft d;
    int width = Q->terms.m;
    TLD_TRY(tld_draft_begin(&d, err));
    for (size_t i = Q->terms.count; i-- > 0 && !tld_cancelled();) {
        const int64_t *row = Q->terms.coords + i * width;
        print_in(d.out, 'X', (tld_elem)row[0], row + 1, width - 2, row[width - 1], Q->field->p);
        put(d.out, i ? " + " : "");
    }
    put(d.out, Q->terms.count ? "" : "0");
    TLD_TRY(tld_draft_finish(text, &d, err));
    for (char *c = *text; Q->is_larger && (c = strchr(c, 'a')) != NULL;)
        *c = 'b';
    return TLD_OK;
}

tld_status tld_message_text(char **text, const tld_code *code, const tld_elem *message,
                            tld_error *err)
{
    tld_draft d;
    size_t terms = 0;
    TLD_TRY(tld_check_elements(message, code->monomials.count, code->field->q, err));
    TLD_TRY(tld_draft_begin(&d, err));
    for (size_t a = code->monomials.count; a-- > 0 && !tld_cancelled();) {
        if (message[a] == 0)
            continue;
        put(d.out, terms++ ? " + " : "");
        print_term(d.out, message[a], code->monomials.coords + a * code->m, code->m,
                   code->field->p);
    }
    put(d.out, terms ? "" : "0");
    return tld_draft_finish(text, &d, err);
}

/* In the code's own variables, the view's X_j is the monomial of column j of the inverse matrix. */
static void print_product(FILE *out, const tld_linear_product *product, const tld_field *field,
                          const tld_elem *elements)
{
    const tld_view *view = product->view;
    int m = view->P->m;
    int64_t columns[TLD_MAX_DIM][TLD_MAX_DIM] = {{0}}, front[TLD_MAX_DIM] = {0};
    for (int j = 0; j < m; j++)
        columns[j][j] = 1;
    if (!tld_image_is_translation(&view->image))
        tld_inverse_columns(columns, &view->image, field->q);
    for (int i = 0; i < m; i++) {
        tld_wide sum = 0;
        for (int j = 0; j < m; j++)
            sum += (tld_wide)columns[j][i] * (product->start[j] - view->image.shift[j]);
        front[i] = (int64_t)(sum == (int64_t)sum ? sum : sum % (field->q - 1));
    }
    print_term(out, 1, front, m, field->p);
    for (int j = 0; j < m; j++) {
        /* A side that is not inverted starts with these elements; any other is the whole group. */
        const tld_elem *roots = elements + (!view->domain.has_zero || product->start[j] > 0);
        bool inverted = false;
        for (int i = 0; i < m; i++)
            inverted |= columns[j][i] < 0;
        for (int64_t t = 0; t < product->factors[j]; t++) {
            fputs("*(", out);
            print_term(out, 1, columns[j], m, field->p);
            fputs(" - ", out);
            print_element(out, inverted ? tld_field_inv(field, roots[t]) : roots[t], field->p);
            fputc(')', out);
        }
    }
}

tld_status tld_product_text(char **text, const tld_study *study, tld_error *err)
{
    const tld_setting *setting = study->setting;
    const tld_code_spec *spec = &study->spec;
    tld_linear_product product;
    fmpz_t weight;
    fmpz_init(weight);
    int64_t factors = tld_setting_lightest_product(&product, weight, setting) ? 0 : MAX_FACTORS + 1;
    fmpz_clear(weight);
    for (int j = 0; j < setting->domain.m && factors <= MAX_FACTORS; j++)
        factors += product.factors[j];
    *text = NULL;
    if (factors > MAX_FACTORS)
        return TLD_OK;
    tld_field *field;
    TLD_TRY(tld_field_with_modulus(&field, spec->q, spec->modulus, err));
    size_t count = FLINT_MIN((uint64_t)factors + 1, spec->q);
    tld_elem *elements = tld_allocate(count, sizeof *elements);
    tld_status status = elements ? tld_field_elements(elements, count, field, spec->order, err)
                                 : TLD_FAIL_MEMORY(err);
    tld_draft d;
    if (status == TLD_OK && (status = tld_draft_begin(&d, err)) == TLD_OK) {
        print_product(d.out, &product, field, elements);
        status = tld_draft_finish(text, &d, err);
    }
    free(elements);
    tld_field_free(field);
    return status;
}

/* P(u,d) stands for up to d distinct factors u - c. */
static void print_binomials(FILE *out, const tld_binomials *product, int m)
{
    bool is_bare = true;
    for (int j = 0; j < m; j++)
        is_bare &= product->start[j] == 0;
    if (!is_bare)
        tld_print_monomial(out, 'X', product->start, m);
    for (const tld_sheaf *s = product->sheaves; s < product->sheaves + product->count; s++) {
        if (s->degree == 0)
            continue;
        put(out, is_bare ? "P(" : "*P(");
        tld_print_monomial(out, 'X', s->direction.v, m);
        put_number(out, ",", s->degree);
        put(out, ")");
        is_bare = false;
    }
    put(out, is_bare ? "1" : "");
}

tld_status tld_power_text(char **text, const tld_powers *powers, const tld_binomials *product,
                          const char *g, tld_error *err)
{
    int m = powers->view->P->m, r = powers->plan->r;
    tld_draft d;
    TLD_TRY(tld_draft_begin(&d, err));
    put(d.out, r > 1 ? "(" : "");
    print_in(d.out, 'X', 1, powers->lift, m, 1, 2);
    put(d.out, g ? " - (" : " - ");
    for (const char *c = g; c && *c; c++)
        fputc(*c == 'x' ? 'X' : *c, d.out);
    if (g)
        put(d.out, ")");
    else
        print_binomials(d.out, product, m);
    if (r > 1)
        put_number(d.out, ")^", r);
    return tld_draft_finish(text, &d, err);
}
