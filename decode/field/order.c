/* The orders of a field's elements. */
#include <string.h>

#include "base/fail.h"
#include "base/monitor.h"
#include "decode/field/field.h"

/* GAP holds the elements of larger fields in other forms, which it sorts otherwise. */
#define MAX_GAP_FIELD 65536

static const char *const names[] = {"lex", "powers", "gap"};

const char *tld_order_name(tld_order order)
{
    return names[order];
}

tld_status tld_order_parse(tld_order *order, const char *name, tld_error *err)
{
    for (*order = 0; *order <= TLD_ORDER_GAP; ++*order)
        if (strcmp(name, names[*order]) == 0)
            return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no order '%.40s'; there are lex, powers and gap", name);
}

/* The degree of the least subfield that holds the generator to this power. */
static int degree_of_power(const tld_field *field, uint32_t exponent)
{
    uint64_t size = field->p;
    int degree = 1;
    for (; field->degree % degree != 0 || exponent * (size - 1) % (field->q - 1) != 0; degree++)
        size *= field->p;
    return degree;
}

tld_status tld_field_elements(tld_elem *elements, size_t count, const tld_field *field,
                              tld_order order, tld_error *err)
{
    if (order == TLD_ORDER_GAP && field->q > MAX_GAP_FIELD)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the order gap is for fields of up to %d elements",
                        MAX_GAP_FIELD);
    size_t done = 0;
    for (; done < count && (order == TLD_ORDER_LEX || done == 0); done++)
        elements[done] = (tld_elem)done;
    for (int degree = 1; degree <= field->degree; degree++) {
        tld_elem power = 1;
        for (uint32_t e = 0; done < count && e < field->q - 1 && !tld_cancelled(); e++) {
            if (order == TLD_ORDER_POWERS || degree_of_power(field, e) == degree)
                elements[done++] = power;
            power = tld_field_mul(field, power, field->generator);
        }
    }
    return tld_poll(err);
}
