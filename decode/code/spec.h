/* From any way of naming a code to the plain one: a polytope or monomials, and a box or points. */
#ifndef TLD_DECODE_SPEC_H
#define TLD_DECODE_SPEC_H

#include <toricld/code.h>

/* A plain spec, with what it then points to. */
typedef struct {
    tld_code_spec spec;
    tld_polytope *polytope;
    tld_points monomials;
    tld_elem *lists;
} tld_plain_spec;

/* Refuses parts that do not go together. */
tld_status tld_check_spec(const tld_code_spec *spec, tld_error *err);
/* For a spec that has passed that. */
int tld_spec_variables(const tld_code_spec *spec);

/* Checks the spec too. Clear the plain one even if this fails. */
tld_status tld_spell_out(tld_plain_spec *plain, const tld_code_spec *spec, tld_error *err);
void tld_plain_spec_clear(tld_plain_spec *plain);

/* The part of that for a cyclic code. */
tld_status tld_spell_out_cyclic(tld_plain_spec *plain, tld_error *err);

#endif
