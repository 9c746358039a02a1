/* The life of a plan. */
#include "calc/radius/balance.h"

void tld_plan_init(tld_plan *plan)
{
    *plan = (tld_plan){0}; /* a zeroed fmpz is initialised */
    fmpq_init(plan->lambda);
}

void tld_plan_clear(tld_plan *plan)
{
    fmpq_clear(plan->lambda);
    fmpz_clear(plan->t);
    fmpz_clear(plan->radius);
    fmpz_clear(plan->unknowns);
    fmpz_clear(plan->equations);
    fmpz_clear(plan->typical);
    fmpz_clear(plan->embedded_degree);
}

void tld_plan_init_like(tld_plan *blank, const tld_plan *plan)
{
    tld_plan_init(blank);
    blank->method = plan->method;
    blank->r = plan->r;
    blank->setting = plan->setting;
}

void tld_plan_swap(tld_plan *a, tld_plan *b)
{
    tld_plan held = *a;
    *a = *b;
    *b = held;
}
