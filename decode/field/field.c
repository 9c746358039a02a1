#include "decode/field/field.h"

#include <inttypes.h>
#include <stdlib.h>

#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include <toricld/setting.h>

#include "base/fail.h"
#include "base/flint_compat.h"
#include "base/memory.h"
#include "base/vectorised.h"
#include "decode/field/cutoffs.h"
#include "decode/field/extension.h"
#include "decode/field/shoup.h"

/* Steps of a product without tables. In an odd extension they go by digits and pairs of digits. */
#define PRIME_STEPS 4
#define BINARY_STEPS 10
#define DIGIT_STEPS 15
#define DIGIT_PAIR_STEPS 0.8

void tld_field_to_flint(fq_nmod_t x, const tld_field *field, tld_elem a)
{
    nmod_poly_zero(x);
    for (slong i = 0; a > 0; i++, a /= field->p)
        nmod_poly_set_coeff_ui(x, i, a % field->p);
}

tld_elem tld_field_from_flint(const tld_field *field, const fq_nmod_t x)
{
    tld_elem a = 0;
    for (slong i = nmod_poly_degree(x); i >= 0; i--)
        a = a * field->p + (tld_elem)nmod_poly_get_coeff_ui(x, i);
    return a;
}

static bool fill_tables(tld_field *field)
{
    uint32_t order = field->q - 1;
    field->log = tld_allocate(field->q, sizeof *field->log);
    field->exp = tld_allocate(4 * (size_t)order + 1, sizeof *field->exp);
    if (!field->log || !field->exp)
        return false;
    field->log[0] = 2 * order;
    tld_elem power = 1;
    for (uint32_t i = 0; i < order;
         i++, power = tld_extension_product(field, power, field->generator)) {
        field->exp[i] = field->exp[i + order] = power;
        field->log[power] = i;
    }
    if (field->p == 2)
        return true;
    field->zech = tld_allocate(2 * (size_t)order, sizeof *field->zech);
    for (uint32_t i = 0; field->zech && i < order; i++) {
        tld_elem x = field->exp[i];
        field->zech[i] = field->zech[i + order] =
            field->log[x + 1 - ((x + 1) % field->p ? 0 : field->p)];
    }
    if (!field->zech || field->q > 256)
        return field->zech != NULL;
    uint8_t *sums = tld_allocate(field->q, field->q);
    for (uint32_t i = 0; sums && i < field->q * field->q; i++)
        sums[i] = (uint8_t)tld_field_add(field, i / field->q, i % field->q);
    return (field->sums = sums) != NULL;
}

/* By trial division: FLINT's table of primes takes longer to load than a small decode takes. */
static bool is_primitive(const tld_field *field, tld_elem a)
{
    uint32_t order = field->q - 1;
    for (uint32_t d = 2, rest = order; rest > 1; d = d * d > rest ? rest : d + 1) {
        if (rest % d == 0 && tld_field_pow(field, a, order / d) == 1)
            return false;
        while (rest % d == 0)
            rest /= d;
    }
    return true;
}

static tld_status init_modulus(tld_field *field, uint64_t modulus, tld_error *err)
{
    nmod_poly_t f;
    nmod_poly_init(f, field->p);
    for (uint64_t i = 0, rest = modulus; rest > 0; rest /= field->p)
        nmod_poly_set_coeff_ui(f, (slong)i++, rest % field->p);
    tld_status status = TLD_OK;
    if (modulus / field->q != 1)
        status =
            TLD_FAIL(err, TLD_ERROR_INPUT,
                     "the modulus of the field of %" PRIu32 " elements must be monic of degree %d",
                     field->q, field->degree);
    else if (field->degree > 1 && !nmod_poly_is_irreducible(f))
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "the modulus is not irreducible");
    else
        fq_nmod_ctx_init_modulus(field->flint, f, "a");
    nmod_poly_clear(f);
    field->modulus = modulus;
    return status;
}

/* A prime field needs no Conway polynomial, whose table is slow to load. */
static uint64_t conway_modulus(uint32_t p, int degree)
{
    if (degree == 1)
        return p;
    fq_nmod_ctx_t conway;
    uint64_t modulus = 0;
    tld_flint_field_init(conway, p, degree);
    for (slong i = degree; i >= 0; i--)
        modulus = modulus * p + nmod_poly_get_coeff_ui(conway->modulus, i);
    fq_nmod_ctx_clear(conway);
    return modulus;
}

tld_status tld_field_with_modulus(tld_field **field, uint64_t q, uint64_t modulus, tld_error *err)
{
    uint32_t p;
    int degree;
    TLD_TRY(tld_prime_power(&p, &degree, q, err));
    uint64_t conway = conway_modulus(p, degree);
    if (modulus == 0 || (degree == 1 && modulus / q == 1))
        modulus = conway;
    tld_field *F = tld_allocate(1, sizeof *F);
    if (!F)
        return TLD_FAIL_MEMORY(err);
    *F = (tld_field){.q = (uint32_t)q, .p = p, .degree = degree, .is_conway = modulus == conway};
    nmod_init(&F->mod, p);
    tld_status status = init_modulus(F, modulus, err);
    if (status != TLD_OK) {
        free(F);
        return status;
    }
    tld_extension_init(F);
    F->generator = degree > 1 ? p : 1;
    while ((degree == 1 || !F->is_conway) && !is_primitive(F, F->generator))
        F->generator++;
    if (degree > 1 && q <= TLD_MAX_TABLE_FIELD && !fill_tables(F)) {
        tld_field_free(F);
        return TLD_FAIL_MEMORY(err);
    }
    *field = F;
    return TLD_OK;
}

tld_status tld_field_new(tld_field **field, uint64_t q, tld_error *err)
{
    return tld_field_with_modulus(field, q, 0, err);
}

void tld_field_free(tld_field *field)
{
    if (!field)
        return;
    fq_nmod_ctx_clear(field->flint);
    free(field->log);
    free(field->exp);
    free(field->zech);
    free(field->sums);
    free(field);
}

uint64_t tld_field_size(const tld_field *field)
{
    return field->q;
}

uint32_t tld_field_characteristic(const tld_field *field)
{
    return field->p;
}

int tld_field_degree(const tld_field *field)
{
    return field->degree;
}

uint64_t tld_field_modulus(const tld_field *field)
{
    return field->modulus;
}

bool tld_field_is_conway(const tld_field *field)
{
    return field->is_conway;
}

tld_elem tld_field_generator(const tld_field *field)
{
    return field->generator;
}

/* a + b or a - b. */
static tld_elem combine(const tld_field *field, tld_elem a, tld_elem b, bool subtract)
{
    uint32_t p = field->p;
    if (p == 2)
        return a ^ b;
    if (field->degree == 1)
        return (tld_elem)(subtract ? nmod_sub(a, b, field->mod) : nmod_add(a, b, field->mod));
    if (field->zech) {
        uint32_t order = field->q - 1;
        b = subtract ? field->exp[field->log[b] + order / 2] : b;
        return a == 0 || b == 0
                   ? a | b
                   : field->exp[field->log[a] + field->zech[field->log[b] + order - field->log[a]]];
    }
    tld_elem result = 0;
    for (uint32_t place = 1; place < field->q; place *= p, a /= p, b /= p) {
        uint32_t digit = a % p + (subtract ? p - b % p : b % p);
        result += place * (digit >= p ? digit - p : digit);
    }
    return result;
}

tld_elem tld_field_add(const tld_field *field, tld_elem a, tld_elem b)
{
    return combine(field, a, b, false);
}

tld_elem tld_field_sub(const tld_field *field, tld_elem a, tld_elem b)
{
    return combine(field, a, b, true);
}

tld_elem tld_field_mul(const tld_field *field, tld_elem a, tld_elem b)
{
    if (field->log)
        return field->exp[field->log[a] + field->log[b]];
    return field->degree == 1 ? (tld_elem)nmod_mul(a, b, field->mod)
                              : tld_extension_product(field, a, b);
}

tld_elem tld_field_inv(const tld_field *field, tld_elem a)
{
    return tld_field_pow(field, a, -1);
}

void tld_field_invert_all(const tld_field *field, tld_elem *values, tld_elem *scratch, size_t count)
{
    tld_elem product = 1;
    for (size_t i = 0; i < count; i++) {
        scratch[i] = product;
        product = values[i] ? tld_field_mul(field, product, values[i]) : product;
    }
    tld_elem inverse = tld_field_inv(field, product);
    for (size_t i = count; i-- > 0;) {
        tld_elem value = values[i];
        if (value == 0)
            continue;
        values[i] = tld_field_mul(field, inverse, scratch[i]);
        inverse = tld_field_mul(field, inverse, value);
    }
}

double tld_field_product_steps(uint64_t q)
{
    uint32_t p;
    int degree;
    if (q <= TLD_MAX_TABLE_FIELD || tld_prime_power(&p, &degree, q, NULL) != TLD_OK)
        return 0;
    if (degree == 1 || p == 2)
        return degree == 1 ? PRIME_STEPS : BINARY_STEPS;
    return degree * (DIGIT_STEPS + degree * DIGIT_PAIR_STEPS);
}

tld_elem tld_field_pow(const tld_field *field, tld_elem a, int64_t exponent)
{
    if (a == 0)
        return exponent == 0;
    int64_t order = (int64_t)field->q - 1, e = exponent % order;
    e += e < 0 ? order : 0;
    if (field->log)
        return field->exp[field->log[a] * e % order];
    tld_elem power = 1;
    for (; e > 0; e >>= 1, a = tld_field_mul(field, a, a))
        if (e & 1)
            power = tld_field_mul(field, power, a);
    return power;
}

tld_elem tld_field_monomial(const tld_field *field, const tld_elem *point, const int64_t *exponent,
                            int m)
{
    tld_elem value = 1;
    for (int j = 0; j < m; j++)
        value = tld_field_mul(field, value, tld_field_pow(field, point[j], exponent[j]));
    return value;
}

TLD_VECTORISED static void prime_axpy(tld_elem *restrict y, tld_shoup c, const tld_elem *restrict x,
                                      size_t count)
{
    for (size_t i = 0; i < count; i++)
        y[i] = tld_shoup_add(y[i], c, x[i]);
}

void tld_field_axpy(const tld_field *field, tld_elem *y, tld_elem c, const tld_elem *x,
                    size_t count)
{
    if (c == 0)
        return;
    if (field->degree == 1) {
        prime_axpy(y, tld_shoup_of(c, field->p), x, count);
    } else if (field->p == 2 && field->log) {
        const tld_elem *times_c = field->exp + field->log[c];
        for (size_t i = 0; i < count; i++)
            y[i] ^= times_c[field->log[x[i]]];
    } else if (field->p == 2) {
        tld_binary_axpy(field, y, c, x, count);
    } else if (field->sums && field->log) {
        const tld_elem *times_c = field->exp + field->log[c];
        for (size_t i = 0; i < count; i++)
            y[i] = field->sums[y[i] * field->q + times_c[field->log[x[i]]]];
    } else {
        for (size_t i = 0; i < count; i++)
            if (x[i] != 0)
                y[i] = tld_field_add(field, y[i], tld_field_mul(field, c, x[i]));
    }
}

void tld_field_times_linear(const tld_field *field, tld_elem *a, tld_elem c, size_t length)
{
    for (size_t i = length; i-- > 0;)
        a[i] = tld_field_add(field, tld_field_mul(field, a[i], c), i ? a[i - 1] : 0);
}

static size_t flint_roots(tld_elem *roots, const tld_field *field, const tld_elem *coefficients,
                          size_t length)
{
    const fq_nmod_ctx_struct *ctx = field->flint;
    fq_nmod_t c;
    fq_nmod_poly_t f;
    fq_nmod_poly_factor_t factors;
    fq_nmod_init(c, ctx);
    fq_nmod_poly_init(f, ctx);
    fq_nmod_poly_factor_init(factors, ctx);
    for (size_t i = 0; i < length; i++) {
        tld_field_to_flint(c, field, coefficients[i]);
        fq_nmod_poly_set_coeff(f, (slong)i, c, ctx);
    }
    fq_nmod_poly_roots(factors, f, 0, ctx);
    size_t count = factors->num;
    for (size_t i = 0; i < count; i++) {
        fq_nmod_poly_make_monic(f, factors->poly + i, ctx);
        fq_nmod_poly_get_coeff(c, f, 0, ctx);
        roots[i] = tld_field_sub(field, 0, tld_field_from_flint(field, c));
    }
    fq_nmod_poly_factor_clear(factors, ctx);
    fq_nmod_poly_clear(f, ctx);
    fq_nmod_clear(c, ctx);
    return count;
}

static size_t roots_by_trying(tld_elem *roots, const tld_field *field, const tld_elem *coefficients,
                              size_t length)
{
    size_t count = 0;
    for (tld_elem x = 1; x < field->q; x++) {
        tld_elem value = 0;
        for (size_t i = length; i-- > 0;)
            value = tld_field_add(field, tld_field_mul(field, value, x), coefficients[i]);
        if (value == 0)
            roots[count++] = x;
    }
    return count;
}

size_t tld_field_roots(tld_elem *roots, const tld_field *field, const tld_elem *coefficients,
                       size_t length)
{
    size_t count = 0;
    while (coefficients[length - 1] == 0)
        length--;
    if (coefficients[0] == 0)
        roots[count++] = 0;
    for (; coefficients[0] == 0; coefficients++)
        length--;
    if (length > 2 && field->q * length <= tld_cutoffs_in_force()->search)
        return count + roots_by_trying(roots + count, field, coefficients, length);
    if (length > 2)
        return count + flint_roots(roots + count, field, coefficients, length);
    if (length == 2)
        roots[count++] = tld_field_mul(field, tld_field_sub(field, 0, coefficients[0]),
                                       tld_field_inv(field, coefficients[1]));
    return count;
}
