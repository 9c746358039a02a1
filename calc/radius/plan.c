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

void tld_plan_set(tld_plan *copy, const tld_plan *plan)
{
    tld_plan_clear(copy);
    *copy = *plan;
    fmpq_init(copy->lambda);
    fmpq_set(copy->lambda, plan->lambda);
    fmpz_init_set(copy->t, plan->t);
    fmpz_init_set(copy->radius, plan->radius);
    fmpz_init_set(copy->unknowns, plan->unknowns);
    fmpz_init_set(copy->equations, plan->equations);
    fmpz_init_set(copy->typical, plan->typical);
    fmpz_init_set(copy->embedded_degree, plan->embedded_degree);
}

void tld_plan_swap(tld_plan *a, tld_plan *b)
{
    tld_plan held = *a;
    *a = *b;
    *b = held;
}
