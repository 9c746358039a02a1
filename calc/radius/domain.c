/* Field sizes and domains. */
#include <inttypes.h>

#include <toricld/setting.h>

#include "base/fail.h"

tld_status tld_prime_power(uint32_t *p, int *degree, uint64_t q, tld_error *err)
{
    if (q > TLD_MAX_Q)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "the field size %" PRIu64 " is past the limit of 2^31", q);
    uint64_t prime = 2, rest = q;
    while (prime * prime <= q && q % prime != 0)
        prime++;
    prime = prime * prime <= q ? prime : q;
    int power = 0;
    for (; rest > 1 && rest % prime == 0; rest /= prime)
        power++;
    if (q < 2 || rest != 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the field size %" PRIu64 " is not a prime power", q);
    *p = (uint32_t)prime;
    *degree = power;
    return TLD_OK;
}

void tld_domain_init(tld_domain *domain)
{
    *domain = (tld_domain){0};
    fmpz_init(domain->n);
}

void tld_domain_clear(tld_domain *domain)
{
    fmpz_clear(domain->n);
}

tld_status tld_domain_box(tld_domain *domain, uint64_t q, int m, const int64_t *sides, bool affine,
                          tld_error *err)
{
    uint32_t p;
    int degree;
    TLD_TRY(tld_prime_power(&p, &degree, q, err));
    if (m < 1 || m > TLD_MAX_DIM)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a box has from 1 to %d sides", TLD_MAX_DIM);
    int64_t elements = (int64_t)q - !affine;
    for (int j = 0; sides && j < m; j++)
        if (sides[j] < 1 || sides[j] > elements)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "the side %" PRId64 " must be from 1 to %" PRId64
                            ", the number of %selements",
                            sides[j], elements, affine ? "" : "non-zero ");
    domain->q = q;
    domain->m = m;
    domain->has_zero = affine;
    domain->zero_free = 0;
    fmpz_one(domain->n);
    for (int j = 0; j < m; j++) {
        domain->inner[j] = domain->outer[j] = sides ? sides[j] : elements;
        fmpz_mul_si(domain->n, domain->n, domain->outer[j]);
    }
    return TLD_OK;
}

bool tld_domain_is_torus(const tld_domain *domain)
{
    for (int j = 0; j < domain->m; j++)
        if (domain->inner[j] != (int64_t)domain->q - 1)
            return false;
    return !domain->has_zero;
}

bool tld_domain_has_zero(const tld_domain *domain, int j)
{
    return domain->has_zero && !(domain->zero_free >> j & 1);
}
