#include "decode/field/extension.h"

/* From this length on, tables of a scalar's multiples pay for themselves. */
#define LONG_VECTOR 64

static tld_elem times_root(const tld_field *field, tld_elem a)
{
    uint64_t shifted = (uint64_t)a << 1;
    return (tld_elem)(shifted >> field->degree ? shifted ^ field->modulus : shifted);
}

/* table[256 i + b] is c times the polynomial whose byte i is b. */
static void fill_multiples(tld_elem *table, const tld_field *field, tld_elem c)
{
    for (int i = 0; i < 4; i++, table += 256) {
        table[0] = 0;
        for (unsigned bit = 1; bit < 256; bit *= 2, c = times_root(field, c))
            for (unsigned b = 0; b < bit; b++)
                table[bit + b] = table[b] ^ c;
    }
}

static tld_elem look_up(const tld_elem *table, uint32_t x)
{
    return table[x & 255] ^ table[256 + (x >> 8 & 255)] ^ table[512 + (x >> 16 & 255)] ^
           table[768 + (x >> 24)];
}

void tld_extension_init(tld_field *field)
{
    if (field->p == 2 && field->degree > 1)
        fill_multiples(field->overflow, field, (tld_elem)(field->modulus ^ field->q));
}

/* Integer products of every fourth bit: a sum of at most eight bits never carries as far as the
 * next. */
static uint64_t carryless(uint32_t a, uint32_t b)
{
    const uint64_t fourths = UINT64_C(0x1111111111111111);
    uint64_t product = 0;
    for (int i = 0; i < 4; i++) {
        uint64_t sum = 0;
        for (int j = 0; j < 4; j++)
            sum ^= (a & fourths << j) * (b & fourths << ((i - j) & 3));
        product |= sum & fourths << i;
    }
    return product;
}

/* With two or more coefficients p is below 2^16, so no sum nears 2^64. */
static tld_elem odd_product(const tld_field *field, tld_elem a, tld_elem b)
{
    uint32_t p = field->p, digits[20] = {0};
    uint64_t sums[40] = {0};
    const ulong *modulus = field->flint->modulus->coeffs;
    int degree = field->degree;
    for (int j = 0; b > 0; j++, b /= p)
        digits[j] = b % p;
    for (int i = 0; a > 0; i++, a /= p)
        for (int j = 0; j < degree; j++)
            sums[i + j] += (uint64_t)(a % p) * digits[j];
    for (int i = 2 * degree - 2; i >= degree; i--) {
        uint64_t minus = p - sums[i] % p;
        for (int j = 0; j < degree; j++)
            sums[i - degree + j] += minus * modulus[j];
    }
    tld_elem product = 0;
    for (int i = degree - 1; i >= 0; i--)
        product = product * p + (tld_elem)(sums[i] % p);
    return product;
}

tld_elem tld_extension_product(const tld_field *field, tld_elem a, tld_elem b)
{
    if (field->p > 2)
        return odd_product(field, a, b);
    uint64_t product = carryless(a, b);
    return (tld_elem)(product & (field->q - 1)) ^
           look_up(field->overflow, (uint32_t)(product >> field->degree));
}

void tld_binary_axpy(const tld_field *field, tld_elem *y, tld_elem c, const tld_elem *x,
                     size_t count)
{
    tld_elem multiples[4 * 256];
    if (count < LONG_VECTOR) {
        for (size_t i = 0; i < count; i++)
            y[i] ^= tld_extension_product(field, c, x[i]);
        return;
    }
    fill_multiples(multiples, field, c);
    for (size_t i = 0; i < count; i++)
        y[i] ^= look_up(multiples, x[i]);
}
