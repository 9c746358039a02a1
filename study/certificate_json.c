/* A certificate for scripts/verify. docs/certificates.md has the format. */
#include <inttypes.h>

#include <toricld/certificate.h>

#include "base/draft.h"
#include "base/monitor.h"

static const char *comma(size_t index)
{
    return index ? ", " : "";
}

static const char *truth(bool value)
{
    return value ? "true" : "false";
}

/* A fraction, or an integer past 2^53, is a string. */
static void put_rational(FILE *out, const char *before, const fmpq *x)
{
    const fmpz largest = (fmpz)1 << 53;
    const fmpq value = *x; /* shallow, and only read */
    const char *quote =
        fmpz_is_one(&value.den) && fmpz_cmpabs(&value.num, &largest) <= 0 ? "" : "\"";
    fprintf(out, "%s%s", before, quote);
    fmpq_fprint(out, &value);
    fputs(quote, out);
}

static void put_number(FILE *out, const char *before, const fmpz *x)
{
    put_rational(out, before, &(fmpq){*x, 1});
}

static void put_numbers(FILE *out, const char *before, const fmpz *numbers, slong count)
{
    fprintf(out, "%s[", before);
    for (slong j = 0; j < count; j++)
        put_number(out, comma(j), numbers + j);
    fputc(']', out);
}

static void put_integers(FILE *out, const char *before, const int64_t *values, int count)
{
    fprintf(out, "%s[", before);
    for (int j = 0; j < count; j++)
        fprintf(out, "%s%" PRId64, comma(j), values[j]);
    fputc(']', out);
}

static void put_points(FILE *out, const char *name, const tld_points *points)
{
    fprintf(out, "\"%s\": [", name);
    for (size_t i = 0; i < points->count && !tld_cancelled(); i++)
        put_integers(out, comma(i), points->coords + i * points->m, points->m);
    fputc(']', out);
}

static void put_inequalities(FILE *out, const tld_polytope *P)
{
    const fmpz_mat_struct *rows = tld_polytope_inequalities(P);
    fputs(", \"inequalities\": [", out);
    for (slong i = 0; i < fmpz_mat_nrows(rows); i++)
        put_numbers(out, comma(i), fmpz_mat_entry(rows, i, 0), fmpz_mat_ncols(rows));
    fputc(']', out);
}

static void put_exponents(FILE *out, const tld_certificate *c)
{
    const tld_polytope *P = tld_setting_polytope(c->whole);
    if (tld_setting_monomials(c->whole)) {
        put_points(out, "monomials", tld_setting_monomials(c->whole));
    } else {
        put_points(out, "vertices", tld_polytope_vertices(P));
        put_inequalities(out, P);
    }
}

static void put_listed(FILE *out, const char *before, const tld_certificate *c, bool outside)
{
    const tld_domain *domain = tld_setting_domain(c->whole);
    int64_t point[TLD_MAX_DIM];
    fprintf(out, "%s[", before);
    for (size_t i = 0, written = 0; i < fmpz_get_ui(domain->n) && !tld_cancelled(); i++) {
        for (int j = 0; j < domain->m; j++)
            point[j] = c->points[i * domain->m + j];
        if (c->outside[i] == outside)
            put_integers(out, comma(written++), point, domain->m);
    }
    fputc(']', out);
}

static void put_domain(FILE *out, const tld_certificate *c)
{
    const tld_domain *domain = tld_setting_domain(c->whole);
    if (c->points) {
        put_listed(out, "\"box\": ", c, false);
        put_listed(out, ", \"others\": ", c, true);
    } else {
        put_integers(out, "\"sides\": ", domain->outer, domain->m);
        fprintf(out, ", \"affine\": %s", truth(domain->has_zero));
    }
}

static void put_image(FILE *out, const tld_certificate *c)
{
    const tld_image *image = &c->plan->image;
    fputs("\"matrix\": [", out);
    for (int i = 0; i < image->m; i++)
        put_integers(out, comma(i), image->matrix[i], image->m);
    put_integers(out, "], \"translation\": ", image->shift, image->m);
    fprintf(out, ", \"reduced\": %s", truth(c->reduced));
}

static void put_fibres(FILE *out, const tld_index_set *set)
{
    fputs(", \"fibres\": [", out);
    for (size_t i = 0; i < set->count && !tld_cancelled(); i++) {
        fprintf(out, "%s[%" PRId64, comma(i), set->fibres[i].power);
        put_integers(out, ", ", set->fibres[i].exponent, set->m);
        fprintf(out, ", %zu]", set->fibres[i].length);
    }
    fputc(']', out);
}

/* The stages of one level from *next on, each with those of its rows. */
static void put_stages(FILE *out, const tld_certificate *c, size_t *next, int level)
{
    fputs(", \"stages\": [", out);
    for (size_t i = 0; *next < c->stage_count && c->stages[*next].level == level; i++) {
        const tld_stage_proof *s = &c->stages[(*next)++];
        fputs(comma(i), out);
        put_integers(out, "{\"tail\": ", s->tail, c->plan->image.m - level - 1);
        fprintf(out, ", \"rho\": %" PRId64 ", \"r\": %d", s->rho, s->r);
        put_stages(out, c, next, level + 1);
        fputc('}', out);
    }
    fputc(']', out);
}

static void put_curve(FILE *out, const tld_certificate *c)
{
    int m = c->plan->image.m;
    put_integers(out, ", \"sides\": ", c->sides, m);
    fputs(", \"factors\": [", out);
    for (int j = 1; j < m; j++)
        put_integers(out, comma(j - 1), c->factors[j], j);
    put_numbers(out, "], \"weights\": ", c->weights, m);
}

static void put_proof(FILE *out, const tld_certificate *c)
{
    static const char *const kinds[] = {"pyramid",   "fibres",        "subfield",
                                        "curve",     "half-distance", "stages",
                                        "staircase", "simplex",       "set"};
    static const char *const bounds[] = {"footprint", "schwartz-zippel", "closed-form", "recursive",
                                         "relaxed"};
    fprintf(out, "\"kind\": \"%s\"", kinds[c->proof]);
    if (tld_method_about(c->plan->method)->of_paper)
        fprintf(out, ", \"bound\": \"%s\", \"count\": \"%s\"", bounds[c->bound],
                c->by_layers ? "layer" : "plain");
    if (c->proof == TLD_PROOF_PYRAMID) {
        put_rational(out, ", \"lambda\": ", c->plan->lambda);
        put_inequalities(out, c->image);
        fputs(c->plan->slides ? ", \"slides\": true" : "", out);
    } else if (c->proof == TLD_PROOF_STAIRCASE) {
        put_integers(out, ", \"widths\": ", c->plan->steps, c->plan->image.m);
    } else if (c->proof == TLD_PROOF_FIBRES || c->proof == TLD_PROOF_SET) {
        put_fibres(out, &c->fibres);
    } else if (c->proof == TLD_PROOF_SUBFIELD) {
        put_number(out, ", \"degree\": ", c->zeros);
    } else if (c->proof == TLD_PROOF_CURVE) {
        put_curve(out, c);
    } else if (c->proof == TLD_PROOF_STAGES) {
        put_stages(out, c, &(size_t){0}, 0);
    }
}

/* Each member has a line of its own, as an index set would take thousands. */
static void put_object(FILE *out, const char *name, void (*put)(FILE *, const tld_certificate *),
                       const tld_certificate *c)
{
    fprintf(out, ",\n  \"%s\": {", name);
    put(out, c);
    fputc('}', out);
}

/* The least that has all its members, so that an older verifier reads what it can check. */
static int version_of(const tld_certificate *c)
{
    if (c->proof == TLD_PROOF_SET)
        return 3;
    return 1 + (c->whole != c->setting || c->plan->slides || c->bound == TLD_ZEROS_RELAXED ||
                c->proof >= TLD_PROOF_STAIRCASE);
}

tld_status tld_certificate_json(char **text, const tld_certificate *certificate, tld_error *err)
{
    const tld_plan *plan = certificate->plan;
    const tld_domain *domain = tld_setting_domain(certificate->whole);
    int64_t order[TLD_MAX_DIM];
    for (int j = 0; j < plan->image.m; j++)
        order[j] = 1 + plan->order[j];
    tld_draft draft;
    TLD_TRY(tld_draft_begin(&draft, err));
    FILE *out = draft.out;
    fprintf(out,
            "{\n  \"format\": \"toricld certificate\",\n  \"version\": %d,\n  \"method\": \"%s\",\n"
            "  \"r\": %d,\n  \"q\": %" PRIu64,
            version_of(certificate), tld_method_name(plan->method), plan->r, domain->q);
    put_number(out, ",\n  \"n\": ", domain->n);
    fmpz t = 0;
    fmpz_sub(&t, domain->n, plan->radius);
    put_number(out, ",\n  \"t\": ", &t);
    fmpz_clear(&t);
    put_number(out, ",\n  \"radius\": ", plan->radius);
    put_object(out, "exponents", put_exponents, certificate);
    put_object(out, "points", put_domain, certificate);
    fputs(certificate->whole == certificate->setting ? "" : ",\n  \"punctured\": true", out);
    put_object(out, "image", put_image, certificate);
    put_integers(out, ",\n  \"order\": ", order, plan->image.m);
    put_object(out, "proof", put_proof, certificate);
    fputs("\n}\n", out);
    return tld_draft_finish(text, &draft, err);
}
