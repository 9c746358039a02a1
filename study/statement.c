#include <toricld/statement.h>

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "study/study.h"

typedef struct {
    const char *number;
    tld_statement_kind kind;
    int which; /* a tld_zero_statement or a tld_theorem */
} entry;

static const entry statements[] = {
    {"2.1", TLD_ON_ZEROS, TLD_THEOREM_2_1},
    {"2.2", TLD_ON_WIDTHS, TLD_COROLLARY_2_2},
    {"2.3", TLD_ON_ZEROS, TLD_THEOREM_2_3},
    {"2.4", TLD_ON_ZEROS, TLD_THEOREM_2_4},
    {"2.5", TLD_ON_POINTS, 0},
    {"3.2", TLD_ON_RADIUS, TLD_THEOREM_3_2},
    {"3.3", TLD_ON_RADIUS, TLD_THEOREM_3_3},
    {"3.4", TLD_ON_RADIUS, TLD_THEOREM_3_4},
    {"4.2", TLD_ON_RADIUS, TLD_THEOREM_4_2},
    {"5", TLD_ON_RADIUS, TLD_SECTION_5},
};

static tld_status find(const entry **found, const char *name, tld_error *err)
{
    const char *dash = strchr(name, '-'), *number = dash ? dash + 1 : name;
    for (*found = statements; *found < statements + sizeof statements / sizeof *statements;
         ++*found)
        if (strcmp(number, (*found)->number) == 0)
            return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "no statement '%.40s'; there are 2.1 to 2.5, 3.2, 3.3, 3.4, 4.2 and 5", number);
}

tld_status tld_statement_parse(tld_statement_kind *kind, const char *name, tld_error *err)
{
    const entry *e;
    TLD_TRY(find(&e, name, err));
    *kind = e->kind;
    return TLD_OK;
}

static tld_status on_zeros(tld_statement *s, const tld_setting *setting, const entry *e,
                           const int64_t *leading, tld_error *err)
{
    const tld_polytope *P = tld_setting_placed(setting);
    int64_t widths[TLD_MAX_DIM];
    for (int j = 0; j < P->m; j++)
        widths[j] = P->max[j] - P->min[j];
    if (e->kind == TLD_ON_ZEROS && !leading)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "statement %s needs a leading exponent", e->number);
    fmpq printed = {0, 1}, corrected = {0, 1};
    tld_status status =
        tld_zero_statement_compute(&s->hypotheses, &printed, &corrected, e->which, &setting->domain,
                                   e->kind == TLD_ON_ZEROS ? leading : widths, s->r, err);
    *s->printed = printed;
    *s->corrected = corrected;
    return status;
}

static tld_status on_points(tld_statement *s, const tld_setting *setting, const fmpz *lambda,
                            tld_error *err)
{
    TLD_TRY(tld_pyramid_bound_compute(&s->count, setting, s->r, lambda, err));
    if (!lambda)
        lambda =
            fmpz_sgn(s->count.paper_lambda) > 0 ? s->count.paper_lambda : s->count.least_lambda;
    fmpz_set(s->lambda, lambda);
    return TLD_OK;
}

tld_status tld_study_statement(tld_statement **statement, const tld_study *study, const char *name,
                               int r, const fmpz *lambda, const int64_t *leading, tld_error *err)
{
    const entry *e;
    TLD_TRY(find(&e, name, err));
    tld_statement *s = tld_allocate(1, sizeof *s);
    if (!s)
        return TLD_FAIL_MEMORY(err);
    bool section_5 = e->kind == TLD_ON_RADIUS && e->which == TLD_SECTION_5;
    s->kind = e->kind;
    s->r = r ? r : section_5 ? study->setting->domain.m : 1;
    tld_claim_init(&s->claim);
    tld_status status;
    if (e->kind == TLD_ON_RADIUS)
        status = tld_claim_compute(&s->claim, study->setting, e->which, s->r, lambda, err);
    else if (e->kind == TLD_ON_POINTS)
        status = on_points(s, study->setting, lambda, err);
    else
        status = on_zeros(s, study->setting, e, leading, err);
    if (status == TLD_OK)
        *statement = s;
    else
        tld_statement_free(s);
    return status;
}

static tld_status find_worst(tld_statement *s, tld_study *study, const tld_worst_case_request *q,
                             tld_error *err)
{
    tld_worst_case_free(s->worst);
    s->worst = NULL;
    return tld_study_worst_case(&s->worst, study, q, err);
}

/* Most claims are settled without the solver, and only a refuted one needs a word. */
tld_status tld_statement_judge(tld_statement *statement, tld_study *study,
                               const tld_worst_case_request *request, tld_error *err)
{
    tld_statement *s = statement;
    tld_worst_case_request given;
    TLD_TRY(tld_request_copy(&given, sizeof given, request, err));
    s->verdict = s->claim.guaranteed ? TLD_VERDICT_PROVED : NULL;
    if (s->kind != TLD_ON_RADIUS || !s->claim.applies || s->verdict)
        return TLD_OK;
    tld_worst_case_request q = {
        .size = sizeof q, .plan = &s->claim.proved, .solve = given.solve, .without_word = true};
    TLD_TRY(find_worst(s, study, &q, err));
    q.seconds = given.seconds;
    q.without_word = false;
    TLD_TRY(fmpz_cmp(s->claim.radius, s->worst->lower) > 0 ? find_worst(s, study, &q, err)
                                                           : TLD_OK);
    if (fmpz_cmp(s->claim.radius, s->worst->upper) > 0) {
        s->verdict = TLD_VERDICT_REFUTED;
        return TLD_OK;
    }
    s->verdict =
        fmpz_cmp(s->claim.radius, s->worst->lower) > 0 ? TLD_VERDICT_OPEN : TLD_VERDICT_PROVED;
    tld_worst_case_drop_word(s->worst);
    return TLD_OK;
}

void tld_statement_free(tld_statement *statement)
{
    if (!statement)
        return;
    fmpq_clear(statement->printed);
    fmpq_clear(statement->corrected);
    fmpz_clear(statement->lambda);
    tld_pyramid_bound_clear(&statement->count);
    tld_claim_clear(&statement->claim);
    tld_worst_case_free(statement->worst);
    free(statement);
}
