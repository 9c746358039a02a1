/* A ranking gives up most codes early. It must equal the one from the whole table of every code. */
#include <stdlib.h>

#include <toricld/formats.h>
#include <toricld/rank.h>

#include "tests/support/support.h"

#define MAX_MEMBERS 200

typedef struct {
    int64_t k, value; /* k is 0 if it is no code */
} plain;

static plain evaluate(const tld_member *member, const tld_rank_request *q)
{
    tld_code_spec spec = *q->spec;
    tld_polytope *P;
    tld_study *study = NULL;
    tld_bounds *bounds;
    const tld_summary *summary;
    assert_ok(tld_polytope_from_points(&P, &member->points, &test_error));
    spec.polytope = member->is_set ? NULL : P;
    spec.monomials = member->is_set ? &member->points : NULL;
    tld_study_new(&study, &spec, NULL, NULL);
    tld_polytope_free(P);
    if (!study)
        return (plain){0};
    tld_bounds_request request = {
        sizeof request, q->methods, q->method_count, q->rs, q->r_count, NULL, 0, 0};
    assert_ok(tld_study_summary(&summary, study, &test_error));
    assert_ok(tld_study_bounds(&bounds, study, &request, &test_error));
    plain result = {*summary->k, q->by == TLD_BY_DISTANCE ? *summary->distance_bound : -1};
    for (size_t i = 0; q->by != TLD_BY_DISTANCE && i < tld_bounds_count(bounds); i++) {
        const tld_bounds_row *row = tld_bounds_at(bounds, i);
        result.value =
            FLINT_MAX(result.value, q->by == TLD_BY_RADIUS ? *row->radius : *row->typical);
    }
    tld_bounds_free(bounds);
    tld_study_free(study);
    return result;
}

static void check(const tld_family *family, const tld_rank_request *q, uint64_t seed)
{
    plain all[MAX_MEMBERS] = {{0}};
    tld_ranking *ranking;
    size_t rows = 0;
    assert_ok(tld_rank(&ranking, family, q, &test_error));
    for (size_t i = 0; i < family->count; i++)
        all[i] = evaluate(&family->members[i], q);
    for (size_t i = 0; i < family->count; i++) {
        int64_t ahead = 0, ties = 0, candidates = 0;
        require((all[i].k == 0) == (tld_ranking_refusal(ranking, i) != NULL), "seed %lu", seed);
        for (size_t other = 0; other < family->count; other++) {
            bool rival = all[other].k == all[i].k;
            candidates += rival;
            ties += rival && all[other].value == all[i].value;
            ahead += rival && (all[other].value > all[i].value ||
                               (all[other].value == all[i].value && other < i));
        }
        if (all[i].k == 0 || ahead >= (int64_t)q->top)
            continue;
        size_t first = 0;
        while (*tld_ranking_at(ranking, first)->summary->k != all[i].k)
            first++;
        const tld_rank_row *row = tld_ranking_at(ranking, first + (size_t)ahead);
        int64_t value = q->by == TLD_BY_DISTANCE ? *row->summary->distance_bound
                        : !row->bounds           ? -1
                        : q->by == TLD_BY_RADIUS ? *row->bounds->radius
                                                 : *row->bounds->typical;
        require(row->member == i && value == all[i].value && row->ties == ties &&
                    row->candidates == candidates && row->uncertain == 0,
                "seed %lu, member %zu", seed, i);
        rows++;
    }
    assert_int_equal(tld_ranking_count(ranking), rows);
    tld_ranking_free(ranking);
}

static void pruning_changes_nothing(void **state)
{
    (void)state;
    static const uint64_t fields[] = {5, 7, 8, 9, 11};
    static const char *const names[] = {"best",    "pyramid", "multistage", "fine",
                                        "layered", "largest", "ag",         "subfield"};
    tld_family family = {0};
    for (int k = 3; k <= 6; k++)
        assert_ok(tld_family_add_polygons(&family, k, &test_error));
    assert_ok(tld_family_add_staircases(&family, 5, &test_error));
    assert_ok(tld_family_add(&family, &(tld_points){2, 4, (int64_t[]){0, 0, 4, 1, 1, 3, 2, 2}},
                             true, &test_error));
    for (uint64_t seed = 0; seed < test_rounds(24); seed++) {
        uint64_t random = seed, q = fields[seed % COUNT(fields)];
        int64_t sides[] = {test_random(&random, 3, (int64_t)q - 1),
                           test_random(&random, 3, (int64_t)q - 1)};
        int64_t rs[] = {test_random(&random, 1, 2), test_random(&random, 3, 5)};
        const char *methods[] = {names[seed % COUNT(names)],
                                 names[test_random(&random, 0, COUNT(names) - 1)]};
        tld_code_spec spec = {.q = q,
                              .affine = test_random(&random, 0, 3) == 0,
                              .reduce = test_random(&random, 0, 3) == 0,
                              .sides = test_random(&random, 0, 2) == 0 ? sides : NULL};
        tld_rank_request request = {.size = sizeof request,
                                    .spec = &spec,
                                    .methods = methods,
                                    .method_count = (size_t)test_random(&random, 1, 2),
                                    .rs = rs,
                                    .r_count = 2,
                                    .by = seed % 7 < 5    ? TLD_BY_RADIUS
                                          : seed % 7 == 5 ? TLD_BY_TYPICAL
                                                          : TLD_BY_DISTANCE,
                                    .top = (size_t)test_random(&random, 1, 3),
                                    .threads = 1 + (int)(seed % 3)};
        check(&family, &request, seed);
    }
    tld_family_clear(&family);
}

/* The distance of the first code is not settled, but is surely below that of the second. */
static void doubt_does_not_depend_on_the_order(void **state)
{
    (void)state;
    static const char *const codes[] = {"0,0;1,0;2,0;3,0;4,0;5,0;6,0;7,0;8,0;9,13;25,7;30,31",
                                        "box:2,3"};
    tld_rank_request request = {.size = sizeof request,
                                .spec = &(tld_code_spec){.q = 49},
                                .by = TLD_BY_DISTANCE,
                                .threads = 1};
    for (size_t count = 1; count <= COUNT(codes); count++) {
        tld_family family = {0};
        tld_family_request reading = {.size = sizeof reading, .as_monomials = true};
        tld_ranking *ranking;
        for (size_t i = 0; i < count; i++)
            assert_ok(tld_family_read(&family, codes[i], &reading, &test_error));
        assert_ok(tld_rank(&ranking, &family, &request, &test_error));
        assert_int_equal(tld_ranking_at(ranking, 0)->candidates, count);
        assert_int_equal(tld_ranking_at(ranking, 0)->uncertain, count == 1);
        tld_ranking_free(ranking);
        tld_family_clear(&family);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(pruning_changes_nothing),
                                       cmocka_unit_test(doubt_does_not_depend_on_the_order)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
