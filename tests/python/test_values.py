"""What goes in and comes out: arrays, tables, and bad input."""
import inspect
import itertools
import random
from fractions import Fraction

import numpy
import pandas
import pytest

import toricld

CODE = toricld.Code(8, toricld.simplex(2, 1))
SENT = CODE.encode([1, 2, 3])
DECODER = CODE.decoder(errors=15)


@pytest.mark.parametrize("form", [
    tuple, bytes, iter, pandas.Series, lambda word: numpy.array(word, numpy.uint8),
    lambda word: numpy.array(word, ">i8"),
    lambda word: numpy.repeat(word, 2)[::2], lambda word: list(numpy.array(word)),
])
def test_forms_of_words(form):
    assert CODE.encode(form([1, 2, 3])) == SENT
    word = CODE.corrupt(form(SENT), numpy.int64(15))
    assert DECODER.decode(form(word))[0].codeword == SENT
    assert DECODER.decode_many([form(word), form(SENT)]) == [DECODER.decode(word), DECODER.decode(SENT)]


@pytest.mark.parametrize("threads", [1, 2, 7])
def test_many_words_keep_their_order(threads):
    words = numpy.ma.array([CODE.corrupt(CODE.encode(seed=i), 10 + i % 9, seed=i) for i in range(3000)])
    words[::307, :5] = numpy.ma.masked
    lists = CODE.decoder(errors=15, threads=threads).decode_many(words)
    assert lists == [DECODER.decode(word) for word in words]
    assert [found.erasures for found in lists] == [0 if i % 307 else 5 for i in range(3000)]
    assert {len(found) for found in lists} == {0, 1} and DECODER.decode_many([]) == []


@pytest.mark.parametrize("bad, cause", [([8] * 49, "8 is outside the field"), ([0], "length 1"), ([0.5] * 49, "0.5")])
def test_a_bad_word_is_named(bad, cause):
    with pytest.raises(ValueError, match=f"^word 6002: .*{cause}"):
        DECODER.decode_many([SENT] * 6000 + [[None] + SENT[1:], SENT, bad, SENT])


def test_tables():
    table = toricld.Code(2**31, toricld.simplex(2, 3)).bounds(1, ["pyramid", "theorem-3.2"])
    assert list(pandas.DataFrame(table).columns) == list(table[0]) and "lambda" in table[0]
    assert pandas.DataFrame(table)["radius"].tolist() == [row.radius for row in table]
    assert table.to_pandas()["proved"].tolist() == [pandas.NA, table[1].proved] and table[1].proved > 2**53
    assert "<td>theorem-3.2</td>" in table._repr_html_() and f"johnson = {table.johnson}" in repr(table)
    assert "&lt;" in CODE.statement(3.2)._repr_html_()
    assert repr(CODE.decoder(errors=0).decode([1] + [0] * 48)).endswith("no rows")
    assert repr(toricld.Code(64, toricld.simplex(2, 1)).layers()).endswith("more rows")
    assert not hasattr(table[0], "radius_")


@pytest.mark.parametrize("attempt, cause", [
    (lambda: toricld.Code(12, toricld.simplex(2, 1)), "prime power"),
    (lambda: toricld.Code(8, toricld.simplex(2, 1), modulus=0b1111), "irreducible"),
    (lambda: toricld.Code(8, (2, 2)), "list of points"),
    (lambda: toricld.rank(8, toricld.staircases(3)), "by monomials="),
    (lambda: toricld.rank(8, monomials=[(0, 0), (1, 0)]), "list of sets"),
    (lambda: toricld.Code(8, "simplx:2,2"), "did you mean simplex"),
    (lambda: toricld.Code(8, [(0, 0), (1,)]), "one for each variable"),
    (lambda: toricld.Code(8, [(0, 0)], sides=[3]), "sides has 1 values"),
    (lambda: toricld.Code(8, [(0,)], points=[1, 1]), "repeated"),
    (lambda: toricld.Code(8, [(0,)], multipliers=[1] * 6), "needs 7"),
    (lambda: toricld.Code(8, cyclic=(7, 3), affine=True), "whole code"),
    (lambda: CODE.encode([1, 2, 2**32 + 3]), "outside"),
    (lambda: CODE.encode({1, 2, 3}), "not a list"),
    (lambda: CODE.encode(poly="x1^2"), "outside the polytope"),
    (lambda: CODE.bounds(r=2**32 + 1), "outside the limits"),
    (lambda: CODE.bounds(method="best\0"), "not a name"),
    (lambda: CODE.decoder(errors=5, t=5), "not both"),
    (lambda: DECODER.decode([None] * 49), "erasures"),
    (lambda: CODE.certify("exhaustive"), "search"),
])
def test_messages(attempt, cause):
    with pytest.raises(ValueError, match=cause):
        attempt()


def odd_values():
    return [
        None, True, -1, 0, 1, 2, 3, 9, 2**32, 2**63, -2**63, 10**5000, 0.5, float("nan"), float("-inf"), 1j,
        Fraction(-1, 3), Fraction(10**5000, 3), "", "best", "1/0", "\ud800", b"\1\2", object(), [], [[]], [0], [1, 2],
        [-1, 3], [2**40, 1], [None], [(0, 0), (1, 2**31)], [(0, 0), (0, 0)], [(1,) * 9], [[[1]]], ["best", 3], {},
        {1: 2},
        {(0, 0): 99}, {(2**62, -2**62): 1}, numpy.zeros(49), numpy.array(3), numpy.ones((2, 2), int), [7] * 49,
        [8] * 49,
        toricld.hyperbolic(3, 9), toricld.Hyperbolic(99, None), toricld.simplex(1, 2), toricld.Monomials([0, 9]), CODE,
    ]


CALLS = [
    (toricld.Code, {"q": 8, "polytope": [(0, 0), (1, 1)]}), (toricld.Code, {"q": 8, "cyclic": (7, 3)}),
    (toricld.Code, {"q": 8, "monomials": [0, 1], "points": [1, 2]}), (toricld.Polytope, {"points": [(0,)]}),
    (toricld.Monomials, {"exponents": [0]}), (toricld.simplex, {"m": 2, "degree": 1}), (toricld.polygons, {"k": 3}),
    (toricld.staircases, {"k": 3}), (toricld.hyperbolic, {"m": 2, "distance": 5}),
    (lambda side: toricld.box(side, 2), {}),
    (toricld.ehrhart, {"polytope": [(0,), (2,)]}), (toricld.zeros, {"sides": (3, 3), "monomial": (1, 1)}),
    (toricld.simplex(2, 1).points, {}),
    (toricld.rank, {"q": 5, "polytope": toricld.polygons(3), "r": 1, "method": "fine"}),
    (CODE.bounds, {"r": 1, "method": "fine"}), (CODE.ranges, {"r": 1}), (CODE.distance, {}), (CODE.layers, {}),
    (CODE.statement, {"name": "2.4", "monomial": (1, 1)}), (CODE.statement, {"name": "2.5"}), (CODE.certify, {}),
    (CODE.encode, {}), (CODE.random_message, {}), (CODE.corrupt, {"word": SENT, "errors": 3, "channel": "worst"}),
    (CODE.decoder, {"method": "fine"}), (DECODER.decode, {"word": SENT}), (DECODER.decode_many, {"words": []}),
    (CODE.trial, {"errors": 3, "trials": 1}),
]


@pytest.mark.parametrize("function, good", CALLS, ids=[function.__name__ for function, _ in CALLS])
def test_odd_input_gives_an_answer_or_a_value_error(function, good):
    """Each parameter takes each odd value, and then seeded pairs do."""
    names, values, chance = list(inspect.signature(function).parameters), odd_values(), random.Random(1)
    changes = [{name: value} for name, value in itertools.product(names, values)]
    changes += [{chance.choice(names): chance.choice(values) for _ in range(2)} for _ in range(100)]
    refused = 0
    for change in changes:
        try:
            repr(function(**good | change))
        except ValueError:
            refused += 1
    assert refused > 0


def test_endless_lists():
    for attempt in (lambda: CODE.bounds(r=itertools.repeat(1)), lambda: CODE.encode(itertools.count()),
                    lambda: toricld.Polytope([itertools.count()])):
        with pytest.raises(toricld.LimitError):
            attempt()


def test_a_long_word_comes_back_whole():
    code = toricld.Code(601, [(0, 0), (1, 1)])
    word = code.encode([0, 1])
    assert word == [x * y % 601 for x in range(1, 601) for y in range(1, 601)]
    assert code.decoder(errors=3).decode(code.corrupt(word, 3))[0].codeword == word


def test_an_attribute_is_its_entry():
    row = toricld.Code(32, toricld.simplex(2, 2)).bounds(r=1, method="pyramid")[0]
    row.radius, row.lambda_ = 9, 3
    assert (row.radius, row["radius"], row["lambda"], "radius=9" in repr(row)) == (9, 9, 3, True)


def test_the_default_solution_is_not_the_worst_case():
    with pytest.warns(UserWarning, match="not the worst case"):
        toricld.Code(8, toricld.simplex(2, 1)).trial("pyramid", channel="worst")


def test_a_family_is_counted_before_it_is_built():
    with pytest.raises(toricld.LimitError, match="1000000 codes"):
        toricld.staircases(range(1, 51))


def test_a_dilation_is_the_hull_of_its_vertices():
    triangle = toricld.Polytope("0,0;2,1;1,2")
    assert 3 * triangle == triangle * 3 == toricld.Polytope("3*0,0;2,1;1,2") == toricld.Polytope("0,0;6,3;3,6")
    assert toricld.Code(32, triangle, dilate=3).k == toricld.Code(32, 3 * triangle).k == 19
    assert [row.polytope for row in toricld.rank(32, [triangle], dilate=[1, 2], r=1)] == [triangle, 2 * triangle]
    for refused in (lambda: 0 * triangle, lambda: 2**40 * triangle, lambda: toricld.Code(8, monomials=[1], dilate=2)):
        with pytest.raises(ValueError):
            refused()
