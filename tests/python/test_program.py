"""The package gives what the program gives, field by field."""
import json
import pickle
import subprocess
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest
from support import PROGRAM, ROOT

import toricld

POINTS = [(x, y) for x in range(1, 7) for y in range(7) if (x + 2 * y) % 5]
CODES = {
    "simplex": (16, {"polytope": toricld.simplex(2, 2)}),
    "laurent": (13, {"polytope": [(-1, 0), (1, 1), (0, -1)]}),
    "box": (27, {"polytope": toricld.box(1, 2), "sides": (9, 11), "affine": True, "order": "gap"}),
    "set": (16, {"monomials": [(0, 0), (2, 1), (0, 1)], "modulus": "x^4+x^3+x^2+x+1", "order": "powers"}),
    "reed-muller": (2, {"polytope": toricld.simplex(5, 2), "affine": True, "reduce": True}),
    "points": (7, {"polytope": toricld.simplex(2, 1), "points": POINTS,
                   "multipliers": [1 + i % 6 for i in range(len(POINTS))]}),
    "hyperbolic": (9, {"monomials": toricld.hyperbolic(2, 45)}),
    "cyclic": (256, {"cyclic": (26, 9, 0), "modulus": 0x11d}),
    "lowest-first": (256, {"cyclic": (20, 9), "modulus": 0x11b, "alpha": 3, "lowest_first": True}),
}


def spelt(value):
    if isinstance(value, toricld.Hyperbolic):
        return f"hyperbolic:{value.m},{value.distance}"
    value = getattr(value, "vertices", value)
    if not isinstance(value, (list, tuple, range)):
        return str(value)
    return (";" if isinstance(value[0], tuple) else ",").join(map(spelt, value))


def program(*words, given="", **options):
    """The program's output for these keywords, as JSON unless another format is asked for."""
    command = [PROGRAM, *words]
    for name, value in ({"format": "json"} | options).items():
        if value is not None:
            command.append("--" + name.strip("_").replace("_", "-") + ("" if value is True else "=" + spelt(value)))
    text = subprocess.run(command, input=given, capture_output=True, text=True, check=True).stdout
    return text if options.get("format") else json.loads(text)


def as_json(value):
    if isinstance(value, dict):
        return {name: as_json(each) for name, each in value.items()}
    if isinstance(value, (list, tuple)):
        return list(map(as_json, value))
    if isinstance(value, float):
        return pytest.approx(value, rel=1e-3)
    if type(value) in (int, Fraction):
        return int(value) if value == int(value) and abs(value) <= 2**53 else str(value)
    return value


def assert_same(table, expected, rows="rows"):
    assert as_json(table) == expected.pop(rows)
    assert {name: as_json(getattr(table, name)) for name in expected} == expected


def line(word):
    return " ".join("?" if value is None else str(value) for value in word)


@pytest.fixture(params=CODES)
def case(request, tmp_path):
    q, options = CODES[request.param]
    named = {"q": q, **options}
    for name in {"points", "multipliers"} & set(options):
        named[name] = tmp_path / name
        named[name].write_text("\n".join(map(spelt, options[name])))
    # The copy stands for the code, so that every test also checks pickle.
    return pickle.loads(pickle.dumps(toricld.Code(q, **options))), named


@pytest.mark.parametrize("options",
                         [{"budget": 0.1}, {"lambda_": Fraction(7, 2), "r": [3, 1], "effort": 2, "budget": 1}])
def test_bounds(case, options):
    code, named = case
    expected = program("bounds", **named, **options)
    del expected["furthest"]["command"]
    assert_same(pickle.loads(pickle.dumps(code.bounds(**options))), expected)


def test_integers_past_64_bits():
    options = {"r": [1, 64], "method": ["pyramid", "multistage"]}
    code, named = toricld.Code(2**31, toricld.simplex(4, 5)), {"q": 2**31, "polytope": "simplex:4,5"}
    table = code.bounds(**options)
    assert as_json(table) == program("bounds", **named, **options)["rows"]
    assert as_json(code.distance()) == program("distance", **named)
    assert table[0].radius + table[0].t == code.n == code.certify("pyramid").n == (2**31 - 1)**4


def test_ranges_distance_and_matrices(case):
    code, named = case
    options = {"r": [1, 2], "method": ["layered", "theorem-3.2"], "most": 5}
    assert_same(code.ranges(**options), program("ranges", **named, **options))
    assert as_json(code.distance()) == program("distance", **named)
    exported = program("export", **named, to="json", format=None)
    assert {name: as_json(getattr(code, name)) for name in exported} == exported


@pytest.mark.parametrize("name, options", [
    ("2.1", {"monomial": (3, 4)}), ("2.2", {}), ("2.3", {"monomial": (3, 4), "r": 2}),
    ("2.4", {"monomial": (9, 9), "r": 2}),
    ("2.5", {"r": [1, 2], "lambda_": [9, 30]}), ("2.5", {}), ("3.2", {}), ("3.3", {}), ("3.4", {"lambda_": 20}),
    ("4.2", {"r": 2}), ("5", {}),
])
def test_statements(name, options):
    expected = program("statement", name, q=128, polytope="simplex:2,2", **options)
    expected.pop("command", None)
    assert_same(toricld.Code(128, toricld.simplex(2, 2)).statement(name, **options), expected)


@pytest.mark.parametrize("method", ["pyramid", "best", "subfield", "ag", "multistage"])
def test_certificates(method):
    proof, named = toricld.Code(16, toricld.simplex(2, 2)).certify(method, 2), {"q": 16, "polytope": "simplex:2,2"}
    for text, form in (proof.text, "table"), (proof.latex, "latex"), (proof.json, "json"):
        assert text == program("certify", **named, method=method, r=2, format=form)
    assert proof == json.loads(proof.json)
    subprocess.run([ROOT / "scripts/verify", "-"], input=proof.json, text=True, check=True)


def test_layers():
    layers = toricld.Code(16, [(0, 0), (3, 1), (1, 1)]).layers("best", 2)
    rows = program("layers", q=16, polytope="0,0;3,1;1,1", method="best", r=2)["rows"]
    assert layers.vertices == [(row["i1"], row["i2"]) for row in rows if row["set"] == "polytope"]
    shared = {"set": "best", "image": layers.image, "translation": layers.translation,
              "variable_order": layers.variable_order}
    assert [fibre | shared for fibre in layers] == rows[len(layers.vertices):]


def test_counts():
    polytope = [(0, 0, 0), (10**9, 1, 3), (2, 10**9, 5), (3, 1, 10**9)]
    assert as_json(toricld.ehrhart(polytope, 7)) == program("ehrhart", polytope=polytope, lambda_=7)
    assert as_json(toricld.ehrhart(toricld.box(2, 3), 10.5)) == program("ehrhart", polytope="box:2,3", lambda_="21/2")
    for options in {"monomial": (12, 20), "r": 2}, {"monomial": (40, 50), "r": 3}:
        assert toricld.zeros((31, 31), **options) == program("zeros", sides=(31, 31), **options)


@pytest.mark.parametrize("channel", ["random", "lines", "corner", "curve", "two-codewords", "worst"])
def test_words_and_lists(case, channel):
    code, named = case
    errors = code.bounds(1, "best").half_distance
    sent = code.encode(seed=7)
    assert program("encode", **named, seed=7) == {"coefficients": code.random_message(7), "codeword": sent}
    options = {"errors": errors, "channel": channel, "seed": 3, "method": "multistage"}
    word = code.corrupt(sent, **options)
    assert word == program("corrupt", "-", given=line(sent), **named, **options)["word"]
    for received, method in (word, None), ([None] + word[1:], "exhaustive"):
        options = {"method": method, "errors": errors}
        found = code.decoder(**options).decode(received)
        assert_same(found, program("decode", "-", given=line(received), **named, **options), "list")
        assert code.encode(poly=found[0].polynomial) == found[0].codeword == sent


def test_messages(case):
    code, named = case
    message = code.random_message(2)
    assert code.encode(message) == program("encode", given=line(message), message="-", **named)["codeword"]


@pytest.mark.parametrize("options", [
    {"t": 120}, {"budget": 0.01}, {"lambda_": 7}, {"method": "improved", "r": 2, "errors": 140, "memory": 100},
    {"method": "pyramid", "errors": 90, "solver": "dense", "solution": "random", "seed": 4, "threads": 1},
])
def test_decoder_options(options):
    code = toricld.Code(16, toricld.simplex(2, 2))
    word = code.corrupt(code.encode(seed=1), 90)
    expected = program("decode", "-", given=line(word), q=16, polytope="simplex:2,2", **options)
    assert_same(pickle.loads(pickle.dumps(code.decoder(**options))).decode(word), expected, "list")


@pytest.mark.parametrize("options", [
    {}, {"method": ["basic", "subfield"], "r": [1, 2], "channel": ["lines", "worst"], "trials": 3, "seed": 5},
    {"lambda_": 6, "errors": [10, 30], "whole_lists": True, "solution": "random"},
    {"method": "exhaustive", "errors": 20},
])
@pytest.mark.filterwarnings("ignore:with the default solution")
def test_trials(options):
    expected = program("trial", q=8, polytope="simplex:2,1", **options)["rows"]
    rows = toricld.Code(8, toricld.simplex(2, 1)).trial(**options)
    assert as_json(rows) == [{"seconds": None, "whole_lists": None} | row for row in expected]


@pytest.mark.parametrize("options", [{"budget": 0}, {"method": ["best", "subfield"], "r": 2, "budget": 0.1, "seed": 3}])
def test_error_rates(options):
    code = toricld.Code(8, toricld.simplex(2, 1))
    expected = program("trial", q=8, polytope="simplex:2,1", probability=[0.5, 0.25], **options)["rows"]
    assert as_json(code.error_rates([0.5, Fraction(1, 4)], **options)) == expected
    for wrong in ("0.5", 1.5, float("nan"), [], None):
        with pytest.raises(ValueError, match="probability"):
            code.error_rates(wrong)


def test_lists(case):
    code, named = case
    options = {"size": [2, 5, 300], "budget": 0.1, "r": [1, 2]}
    assert_same(code.lists(**options), program("lists", **named, **options))


@pytest.mark.parametrize("options", [{"top": 2}, {"by": "distance", "sides": (3, 6), "method": "improved", "r": [2]}])
def test_rank(options):
    ranking = toricld.rank(7, toricld.polygons([4, 8]), monomials=toricld.staircases(5), **options)
    expected = program("rank", q=7, polytope="polygons:4,8", monomials="staircases:5", **options)

    def points(row):
        member = row["polytope"]
        if isinstance(member, str):
            member = [tuple(map(int, point.split(","))) for point in member.split(";")]
        return {"reason": None} | as_json(row | {"polytope": sorted(getattr(member, "vertices", member))})

    assert ranking.skipped and ranking.exact == expected["exact"]
    assert list(map(points, ranking + ranking.skipped)) == list(map(points, expected["rows"] + expected["skipped"]))


POLYTOPE_FILES = {"a.in": "amb_space 3\npolytope 3\n0 0\n4 1\n1 4\n", "b.csv": "x,y\r\n0,0\r\n2,1\r\n1,2\r\n"}


def test_codes_are_read_as_by_the_program(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in POLYTOPE_FILES.items():
        (tmp_path / name).write_text(text)
    (tmp_path / "points").write_text("01 0B\n10 FF\n11 20\n02 02\nA0 0C\n")
    (tmp_path / "factors").write_text("10 20 31 45 11\n")
    for options in [
        {"q": 8, "polytope": "a.in"}, {"q": 8, "monomials": tmp_path / "b.csv"}, {"q": 9, "monomials": "box:1,2"},
        {"q": 7, "monomials": "hyperbolic:2,9", "sides": (4, 5)}, {"q": 16, "cyclic": (10, 6), "alpha": "a^7"},
        {"q": 256, "polytope": "simplex:2,1", "points": "points", "multipliers": tmp_path / "factors", "base": 16},
        {"q": 5, "polytope": "b.csv", "polytope_format": "rows", "affine": True},
    ]:
        code = toricld.Code(**options)
        assert code.generator == program("export", to="json", format=None, **options)["generator"]
        assert pickle.loads(pickle.dumps(code)).generator == code.generator
        for system in ("sage", "gap", "magma"):
            command = [PROGRAM, "export", "--to", system]
            command += [f"--{name.replace('_', '-')}" + ("" if value is True else f"={spelt(value)}")
                        for name, value in options.items()]
            assert code.export(system) == subprocess.run(command, capture_output=True, text=True).stdout
    assert toricld.ehrhart(tmp_path / "a.in").points == 11


def test_families_are_read_as_by_the_program():
    ranking = toricld.rank(7, "polygons:4,5", monomials=["hyperbolic:2,20..40", toricld.hyperbolic(3, 9)], sides=(6, 6))
    expected = program("rank", "--monomials=hyperbolic:2,20..40", "--monomials=hyperbolic:3,9", q=7,
                       polytope="polygons:4,5", sides=(6, 6))
    assert [(row.k, row.radius, row.ties) for row in ranking] == [
        (row["k"], row["radius"], row["ties"]) for row in expected["rows"]]
    assert [row.reason for row in ranking.skipped] == [row["reason"] for row in expected["skipped"]]


def test_words_are_read_as_by_the_program(tmp_path):
    code = toricld.Code(256, "simplex:1,1", sides=[4])
    for text in ["10 2 31 45", "01 0B 10 FF", "[ 0*Z(2), Z(2^8), Z(2^4), Z(2)^0 ]", "(1, a^2, a + 1, 7)", "b'abcd'"]:
        expected = program("corrupt", "-", q=256, polytope="simplex:1,1", sides=[4], errors=0, given=text)["word"]
        (tmp_path / "word").write_text(text, encoding="utf-16")
        assert code.read_word(text) == code.read_word(tmp_path / "word") == code.read_word(text.encode()) == expected
    with pytest.raises(ValueError, match="decimal or hexadecimal"):
        code.read_word("01 20 33 10")
    assert code.read_word("01 20 ? 10", base=16) == [1, 32, None, 16]


def test_notices_are_warnings_on_any_thread():
    with pytest.warns(UserWarning, match="more than were listed") as caught:
        toricld.Code(8, "0,0;1,0;3,0;0,3")
        with ThreadPoolExecutor() as pool:
            pool.submit(toricld.Code, 8, "0,0;2,0;3,0;0,3").result()
    assert len(caught) == 2 and caught[0].filename == __file__


@pytest.mark.parametrize("options", [{"budget": 0},
                                     {"method": "layered", "r": 2, "lambda_": Fraction(7, 2), "seed": 3}])
def test_worst_case(case, options):
    code, named = case
    expected = program("worst-case", **named, **options)
    del expected["command"]
    assert as_json(code.worst_case(**options)) == expected


@pytest.mark.parametrize("method", ["best", "subfield", "ag", "multistage"])
def test_steps(case, method):
    code, named = case
    word = code.corrupt(code.encode(seed=2), errors=2)
    word[1] = None
    options = {"method": method, "r": 2, "errors": 3}
    if code.bounds(method=method, r=2)[0].unknowns is None and method in ("best", "ag"):
        with pytest.raises(ValueError, match="no index set"):
            code.decoder(**options).decode(word, show=True)
        return
    decoder = code.decoder(**options)
    expected = program("decode", "-", given=line(word), **named, **options, show=True)
    shown = decoder.decode(word, show=True)
    assert as_json([shown, shown.interpolant, shown.roots]) == [expected[x] for x in ("list", "interpolant", "roots")]
    if method == "multistage":
        with pytest.raises(ValueError, match="no single polynomial Q"):
            decoder.interpolate(word)
        return
    Q = pickle.loads(pickle.dumps(decoder.interpolate(word)))
    assert as_json([Q, Q.text, Q.coordinates, Q.nodes, Q.q, Q.modulus, Q.dimension]) == [expected[name] for name in (
        "interpolant", "interpolant_text", "coordinates", "nodes", "interpolant_q", "interpolant_modulus", "dimension")]
    assert decoder.filter(decoder.roots(Q), word) == shown == decoder.decode(word)


def test_index_sets():
    code, named = toricld.Code(13, [(-1, 0), (1, 1), (0, -1)]), {"q": 13, "polytope": "-1,0;1,1;0,-1"}
    own = [(i, j, k) for k in range(4) for i in range(k - 4, 5 - k) for j in range(k - 4, 5 - k)]
    row, = code.bounds(r=1, index_set=own)
    assert as_json([row]) == program("bounds", **named, r=1, index_set=own)["rows"]
    assert code.bounds(r=1, index_set=set(own) - set(row.limiting))[0].radius > row.radius > 0
    hull = pickle.loads(pickle.dumps(code.decoder(index_polytope=own)))
    assert hull.radius == row.radius == code.certify(index_set=own).radius == code.worst_case(index_set=own).radius
    assert code.trial(index_set=own, errors=row.radius)[0].recovered == 5
    layers = code.layers("best", 2)
    assert code.bounds(r=2, index_set=layers)[0].radius >= code.bounds(r=2, method="best")[0].radius
    layers[0].length -= 1
    assert toricld.Code(13, code.monomials, index_set=layers).layers(r=2) == layers
    for options in ({"index_set": []}, {"index_set": [(0, 0, 0), (1, 0)]}, {"index_set": own, "method": "best"},
                    {"index_set": own, "index_polytope": own}, {"index_set": code.layers("ag")}, {"method": "own"}):
        with pytest.raises(ValueError):
            code.bounds(**options)
    for terms in [], [(1, 99, 0, 0)], [(13, 0, 0, 0)], [(1, 0, 0)]:
        with pytest.raises(ValueError):
            hull.roots(terms)
