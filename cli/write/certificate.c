#include "cli/write/certificate.h"

#include "cli/write/output.h"

#define FORMAT_VERSION 1

static json_t *points_json(const tld_points *points)
{
    json_t *list = json_array();
    for (size_t i = 0; i < points->count; i++)
        json_array_append_new(list, cli_json_integers(points->coords + i * points->m, points->m));
    return list;
}

static json_t *numbers_json(const fmpz *numbers, slong count)
{
    json_t *list = json_array();
    for (slong j = 0; j < count; j++)
        json_array_append_new(list, cli_json_integer(numbers + j));
    return list;
}

static json_t *inequalities_json(const tld_polytope *P)
{
    const fmpz_mat_struct *rows = tld_polytope_inequalities(P);
    json_t *list = json_array();
    for (slong i = 0; i < fmpz_mat_nrows(rows); i++)
        json_array_append_new(list, numbers_json(fmpz_mat_entry(rows, i, 0), fmpz_mat_ncols(rows)));
    return list;
}

static json_t *exponents_json(const tld_setting *setting)
{
    const tld_polytope *P = tld_setting_polytope(setting);
    if (tld_setting_monomials(setting))
        return json_pack("{so}", "monomials", points_json(tld_setting_monomials(setting)));
    return json_pack("{so so}", "vertices", points_json(tld_polytope_vertices(P)), "inequalities",
                     inequalities_json(P));
}

static json_t *domain_json(const tld_certificate *c)
{
    const tld_domain *domain = tld_setting_domain(c->setting);
    int m = domain->m;
    if (!c->points)
        return json_pack("{so sb}", "sides", cli_json_integers(domain->outer, m), "affine",
                         domain->has_zero);
    json_t *lists[] = {json_array(), json_array()};
    for (size_t i = 0; i < fmpz_get_ui(domain->n); i++)
        json_array_append_new(lists[c->outside[i]], cli_json_elements(c->points + i * m, m));
    return json_pack("{so so}", "box", lists[0], "others", lists[1]);
}

static json_t *image_json(const tld_certificate *c)
{
    const tld_image *image = &c->plan->image;
    json_t *matrix = json_array();
    for (int i = 0; i < image->m; i++)
        json_array_append_new(matrix, cli_json_integers(image->matrix[i], image->m));
    return json_pack("{so so sb}", "matrix", matrix, "translation",
                     cli_json_integers(image->shift, image->m), "reduced", c->reduced);
}

static json_t *fibres_json(const tld_index_set *set)
{
    json_t *list = json_array();
    for (const tld_fibre *f = set->fibres; f < set->fibres + set->count; f++)
        json_array_append_new(list, json_pack("[IoI]", (json_int_t)f->power,
                                              cli_json_integers(f->exponent, set->m),
                                              (json_int_t)f->length));
    return list;
}

/* The stages of one level from *next on, each with those of its rows. */
static json_t *stages_json(const tld_certificate *c, size_t *next, int level)
{
    json_t *list = json_array();
    while (*next < c->stage_count && c->stages[*next].level == level) {
        const tld_stage_proof *s = &c->stages[(*next)++];
        json_t *rows = stages_json(c, next, level + 1);
        json_array_append_new(list,
                              json_pack("{so sI si so}", "tail",
                                        cli_json_integers(s->tail, c->plan->image.m - level - 1),
                                        "rho", (json_int_t)s->rho, "r", s->r, "stages", rows));
    }
    return list;
}

static json_t *curve_json(const tld_certificate *c)
{
    int m = c->plan->image.m;
    json_t *factors = json_array();
    for (int j = 1; j < m; j++)
        json_array_append_new(factors, cli_json_integers(c->factors[j], j));
    return json_pack("{ss so so so}", "kind", "curve", "sides", cli_json_integers(c->sides, m),
                     "factors", factors, "weights", numbers_json(c->weights, m));
}

static json_t *proof_json(const tld_certificate *c)
{
    static const char *const bounds[] = {"footprint", "schwartz-zippel", "closed-form",
                                         "recursive"};
    const char *count = c->by_layers ? "layer" : "plain";
    switch (c->proof) {
    case TLD_PROOF_PYRAMID:
        return json_pack("{ss ss ss so so}", "kind", "pyramid", "bound", bounds[c->bound], "count",
                         count, "lambda", cli_json_rational(c->plan->lambda), "inequalities",
                         inequalities_json(c->image));
    case TLD_PROOF_FIBRES:
        return json_pack("{ss ss ss so}", "kind", "fibres", "bound", bounds[c->bound], "count",
                         count, "fibres", fibres_json(&c->fibres));
    case TLD_PROOF_SUBFIELD:
        return json_pack("{ss so}", "kind", "subfield", "degree", cli_json_integer(c->zeros));
    case TLD_PROOF_CURVE:
        return curve_json(c);
    case TLD_PROOF_HALF_DISTANCE:
        return json_pack("{ss}", "kind", "half-distance");
    default:
        return json_pack("{ss so}", "kind", "stages", "stages", stages_json(c, &(size_t){0}, 0));
    }
}

/* Each member has a line of its own, as an index set would take thousands. */
void cli_print_certificate(const tld_certificate *c)
{
    const tld_plan *plan = c->plan;
    const tld_domain *domain = tld_setting_domain(c->setting);
    json_t *order = json_array(), *value;
    for (int j = 0; j < domain->m; j++)
        json_array_append_new(
            order, json_integer(1 + (c->proof == TLD_PROOF_SUBFIELD ? j : plan->order[j])));
    json_t *whole = json_pack(
        "{ss si ss si sI so so so so so so so so}", "format", "toricld certificate", "version",
        FORMAT_VERSION, "method", tld_method_name(plan->method), "r", plan->r, "q",
        (json_int_t)domain->q, "n", cli_json_integer(domain->n), "t", cli_json_integer(plan->t),
        "radius", cli_json_integer(plan->radius), "exponents", exponents_json(c->setting), "points",
        domain_json(c), "image", image_json(c), "order", order, "proof", proof_json(c));
    const char *key, *before = "{";
    json_object_foreach (whole, key, value) {
        printf("%s\n  \"%s\": ", before, key);
        json_dumpf(value, stdout, JSON_ENCODE_ANY);
        before = ",";
    }
    puts("\n}");
    json_decref(whole);
}
