/* FLINT declares its conversions to MPFR only if this comes first. */
#include <mpfr.h>

#include "calc/radius/list_bounds.h"

#include <flint/fmpz_vec.h>

#include "base/monitor.h"

/* The bound is not monotone in the size, so those of the sizes up to this one are tried too. */
#define SMALLER_SIZES 64
#define PRECISION 512 /* n has at most 248 bits */
/* The terms of a volume that are summed, at most: for a length of up to 48 bits, and past that. */
#define MOST_TERMS 20000
#define FEW_TERMS 100
/* The most bits, times terms, of an exact volume. */
#define MOST_EXACT_WORK 1e10

/* The fewest pairs among `size` codewords that agree at a position, where c have the word's value.
 * The others are spread evenly over the q - 1 values that are left. It is convex in c. */
static void fewest_pairs(fmpz_t pairs, uint64_t c, uint64_t size, uint64_t q)
{
    uint64_t each = (size - c) / (q - 1), more = (size - c) % (q - 1);
    fmpz part = 0;
    fmpz_bin_uiui(pairs, c, 2);
    fmpz_bin_uiui(&part, each, 2);
    fmpz_addmul_ui(pairs, &part, q - 1);
    fmpz_add_ui(pairs, pairs, each * more);
    fmpz_clear(&part);
}

/* The positions share the pairs evenly at best: each has c agreements, and some have c + 1. */
static void radius_of_size(fmpz_t radius, const fmpz_t n, const fmpz_t d, uint64_t q, uint64_t size)
{
    fmpz *z = _fmpz_vec_init(3), *allowed = z, *pairs = z + 1, *next = z + 2;
    fmpz_bin_uiui(allowed, size, 2);
    fmpz_sub(pairs, n, d);
    fmpz_mul(allowed, allowed, pairs);
    uint64_t c = size / q;
    for (uint64_t most = size - 1; c < most;) {
        uint64_t middle = most - (most - c) / 2;
        fewest_pairs(pairs, middle, size, q);
        fmpz_mul(pairs, pairs, n);
        if (fmpz_cmp(pairs, allowed) <= 0)
            c = middle;
        else
            most = middle - 1;
    }
    fewest_pairs(pairs, c, size, q);
    fewest_pairs(next, c + 1, size, q);
    fmpz_sub(next, next, pairs);
    fmpz_submul(allowed, pairs, n);
    if (fmpz_sgn(next) > 0)
        fmpz_fdiv_q(allowed, allowed, next);
    if (fmpz_sgn(next) <= 0 || fmpz_cmp(allowed, n) > 0)
        fmpz_set(allowed, n);
    fmpz_addmul_ui(allowed, n, c);
    fmpz_fdiv_q_ui(allowed, allowed, size);
    fmpz_sub(radius, n, allowed);
    _fmpz_vec_clear(z, 3);
}

void tld_radius_by_pairs(fmpz_t radius, const fmpz_t n, const fmpz_t d, uint64_t q, int64_t size)
{
    fmpz other = 0;
    radius_of_size(radius, n, d, q, size);
    for (int64_t fewer = 2; fewer < FLINT_MIN(size, SMALLER_SIZES); fewer++) {
        radius_of_size(&other, n, d, q, fewer);
        if (fmpz_cmp(&other, radius) > 0)
            fmpz_set(radius, &other);
    }
    fmpz_clear(&other);
}

/* The mean over all words of the codewords within e is q^(k - n) times the volume of a ball. */
typedef struct {
    const fmpz *n, *k;
    uint64_t q;
    int64_t size;
    int terms;
} mean;

/* Adds count times log(base), where the count may be negative. */
static void add_logarithm(mpfr_t sum, const mpfr_t count, uint64_t base, mpfr_rnd_t way,
                          mpfr_rnd_t other)
{
    MPFR_DECL_INIT(part, PRECISION);
    mpfr_rnd_t inner = mpfr_cmp_si(count, 0) < 0 ? other : way;
    mpfr_set_ui(part, base, inner);
    mpfr_log(part, part, inner);
    mpfr_fma(sum, part, count, sum, way);
}

/* The volume of a ball over that of its outer shell. The ratios of the shells fall inwards, so a
 * geometric series exceeds what is left out. */
static void ball_over_shell(mpfr_t sum, const mean *M, const fmpz_t e, mpfr_rnd_t way,
                            mpfr_rnd_t other)
{
    MPFR_DECL_INIT(inner, PRECISION);
    MPFR_DECL_INIT(outer, PRECISION);
    MPFR_DECL_INIT(ratio, 64);
    MPFR_DECL_INIT(term, 64);
    fmpz_get_mpfr(inner, e, way);
    fmpz_get_mpfr(outer, M->n, way);
    mpfr_sub(outer, outer, inner, way);
    mpfr_mul_ui(outer, outer, M->q - 1, way);
    mpfr_set_ui(term, 1, way);
    mpfr_set_ui(sum, 1, way);
    for (int i = 0; i < M->terms && mpfr_cmp_d(term, 1e-18) > 0; i++) {
        mpfr_add_ui(outer, outer, M->q - 1, way);
        mpfr_div(ratio, inner, outer, way);
        mpfr_mul(term, term, ratio, way);
        mpfr_add(sum, sum, term, way);
        mpfr_sub_ui(inner, inner, 1, way);
    }
    if (way == MPFR_RNDD)
        return;
    mpfr_set_ui(inner, 1, way);
    mpfr_dim(ratio, inner, ratio, other);
    mpfr_div(term, term, ratio, way);
    mpfr_add(sum, sum, term, way);
}

/* The sign of a bound on the logarithm of the mean over its goal. Whole numbers are held exactly.
 */
static int rounded_sign(const mean *M, const fmpz_t e, mpfr_rnd_t way)
{
    mpfr_rnd_t other = way == MPFR_RNDU ? MPFR_RNDD : MPFR_RNDU;
    MPFR_DECL_INIT(sum, PRECISION);
    MPFR_DECL_INIT(n, PRECISION);
    MPFR_DECL_INIT(x, PRECISION);
    mpfr_t part;
    mpfr_init2(part, 64 + 2 * (mpfr_prec_t)fmpz_bits(M->n));
    ball_over_shell(sum, M, e, way, other);
    mpfr_div_si(part, sum, FLINT_MAX(1, M->size - 1), way);
    mpfr_log(part, part, way);
    mpfr_set(sum, part, way);
    fmpz_get_mpfr(n, M->n, way);
    for (int i = 0; i < 3; i++) { /* the factorials of n, e and n - e */
        fmpz_get_mpfr(x, i ? e : M->n, way);
        if (i == 2)
            mpfr_sub(x, n, x, way);
        mpfr_add_ui(x, x, 1, way);
        mpfr_lngamma(part, x, i ? other : way);
        (i ? mpfr_sub : mpfr_add)(sum, sum, part, way);
    }
    fmpz_get_mpfr(x, e, way);
    add_logarithm(sum, x, M->q - 1, way, other);
    fmpz_get_mpfr(x, M->k, way);
    mpfr_sub(x, x, n, way);
    add_logarithm(sum, x, M->q, way, other);
    mpfr_clear(part);
    return mpfr_cmp_si(sum, 0);
}

static bool exactly_reaches(const mean *M, ulong e)
{
    ulong n = fmpz_get_ui(M->n);
    fmpz *z = _fmpz_vec_init(2), *shell = z, *ball = z + 1;
    fmpz_one(shell);
    fmpz_one(ball);
    for (ulong j = 1; j <= e; j++) {
        fmpz_mul2_uiui(shell, shell, n - j + 1, M->q - 1);
        fmpz_divexact_ui(shell, shell, j);
        fmpz_add(ball, ball, shell);
    }
    fmpz_set_ui(shell, M->q);
    fmpz_pow_ui(shell, shell, n - fmpz_get_ui(M->k));
    fmpz_mul_si(shell, shell, FLINT_MAX(1, M->size - 1));
    bool reached = fmpz_cmp(ball, shell) >= (M->size > 1);
    _fmpz_vec_clear(z, 2);
    return reached;
}

/* 1 or 0, or -1 if it is not known. */
static int reaches(mean *M, const fmpz_t e)
{
    for (int round = 0; round < 2; round++) {
        M->terms = round == 0 ? 1 : fmpz_bits(M->n) <= 48 ? MOST_TERMS : FEW_TERMS;
        if (rounded_sign(M, e, MPFR_RNDU) < 0)
            return 0;
        if (rounded_sign(M, e, MPFR_RNDD) > 0)
            return 1;
    }
    bool is_cheap =
        fmpz_bits(M->n) <= 25 && 32 * fmpz_get_d(M->n) * (fmpz_get_d(e) + 1) < MOST_EXACT_WORK;
    return is_cheap ? exactly_reaches(M, fmpz_get_ui(e)) : -1;
}

/* The first try is the least gain, or else the mean weight, past which the sums converge slowly. */
bool tld_radius_by_averaging(fmpz_t radius, const fmpz_t n, const fmpz_t k, uint64_t q,
                             int64_t size)
{
    mean M = {n, k, q, size, 0};
    fmpz below = -1, middle = 0;
    bool is_least = true;
    fmpz_cdiv_q_ui(&middle, n, q);
    fmpz_sub(&middle, n, &middle);
    if (fmpz_cmp(&middle, radius) >= 0)
        fmpz_sub_ui(&middle, radius, 1);
    while (!fmpz_equal(&middle, &below) && !tld_cancelled()) {
        int found = reaches(&M, &middle);
        fmpz_set(found > 0 ? radius : &below, &middle);
        is_least = found > 0 ? is_least : found == 0;
        fmpz_add(&middle, &below, radius);
        fmpz_fdiv_q_2exp(&middle, &middle, 1);
    }
    fmpz_clear(&below);
    fmpz_clear(&middle);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return is_least;
}

bool tld_has_codewords(uint64_t q, const fmpz_t k, int64_t size)
{
    for (int j = 0; size > 1 && fmpz_cmp_si(k, j) > 0; j++)
        size = (size - 1) / (int64_t)q + 1;
    return size <= 1;
}
