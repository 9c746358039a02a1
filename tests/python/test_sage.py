"""toricld.sage, against SageMath's own codes and decoders."""
import traceback

import pytest
import sage.all
from sage.all import (GF, QQ, LatticePolytope, LinearCode, Polyhedron, PolynomialRing, channels, codes, dumps, latex,
                      loads, prod, set_random_seed, vector)
from sage.coding.decoder import DecodingError
from support import docstrings, manual, run_examples

import toricld.sage
from toricld.sage import ToricCode

DOCSTRINGS = dict(docstrings(toricld.sage))
FIELDS = {
    "prime": GF(11),
    "conway": GF(9),
    "not primitive": GF(16, "b", modulus=[1, 1, 1, 1, 1]),
    "pari": GF(25, "c", modulus=[2, 0, 1], impl="pari_ffelt"),
    "ntl": GF(2**17, "d", modulus="minimal_weight"),
    "large": GF(3**19, "e"),
}
TRIANGLE = [(0, 0), (1, 0), (0, 1)]


@pytest.fixture(autouse=True)
def seeded():
    set_random_seed(1)


@pytest.mark.parametrize("name", DOCSTRINGS)
def test_every_public_name_has_an_example(name):
    run_examples(DOCSTRINGS[name] or "", name, vars(sage.all) | vars(toricld.sage))


def test_manual():
    run_examples(manual(1), "python.md", {})


def corrupted(code, errors):
    sent = code.random_element()
    return sent, channels.StaticErrorRateChannel(code.ambient_space(), errors)(sent)


@pytest.mark.parametrize("field", FIELDS.values(), ids=FIELDS)
@pytest.mark.parametrize("polytope", [Polyhedron(TRIANGLE + [(1, 1)]), LatticePolytope([(-1, 0), (0, 1), (1, -1)])])
def test_any_field_and_polytope(field, polytope):
    code = ToricCode(field, polytope, sides=(8, 8))
    monomials = code.toricld_code().monomials
    assert [list(row) for row in code.generator_matrix()] == [
        [prod(x**e for x, e in zip(point, exponent)) for point in code.evaluation_points()] for exponent in monomials]
    decoder = code.decoder(tau=22)
    sent, word = corrupted(code, decoder.decoding_radius())
    found = decoder.decode_to_code(word)
    assert sent in found and sent in code and word not in code
    polynomial = decoder.decode_to_message(word)[found.index(sent)]
    assert list(sent) == [polynomial(*point) for point in code.evaluation_points()]
    assert decoder.connected_encoder().encode(polynomial) == sent and polynomial in decoder.message_space()
    assert code.unencode(sent, "EvaluationPolynomial") == polynomial
    assert [code.encode(message) for message in code.decode_to_message(word, tau=22)] == found


def test_it_is_a_linear_code():
    code = ToricCode(GF(5), Polyhedron([(0, 0), (2, 1), (1, 2)], base_ring=QQ))
    plain = LinearCode(code.generator_matrix())
    assert code == plain and code != ToricCode(GF(5), TRIANGLE) and "toric" in latex(code)
    assert code.minimum_distance() == plain.minimum_distance() == code.minimum_distance("gap")
    assert code.weight_distribution() == plain.weight_distribution()
    assert code.dual_code() == plain.dual_code() and code.punctured([0, 1]).length() == 14
    assert code.unencode(code.encode(vector(GF(5), [1, 2, 3, 4]), "Systematic"), "Systematic").list() == [1, 2, 3, 4]
    sent, word = corrupted(code, 2)
    assert code.decode_to_code(word, "NearestNeighbor") == sent
    assert code.decode_to_message(word, "NearestNeighbor") == code.unencode(sent)
    for each in code, code.decoder(errors=3), code.encoder(), code.encoder("EvaluationPolynomial"):
        assert loads(dumps(each)) == each and hash(loads(dumps(each))) == hash(each)


def test_lists_are_those_of_brute_force():
    code = ToricCode(GF(4), TRIANGLE, affine=True)
    for _ in range(20):
        word = code.ambient_space().random_element()
        near = [each for each in code if (each - word).hamming_weight() <= 9]
        assert sorted(code.decoder(errors=9).decode_to_code(word)) == sorted(near)


def test_points_multipliers_and_one_variable():
    field = FIELDS["not primitive"]
    points, factors = field.list()[3:], field.list()[1:14]
    code = ToricCode(field, [(0,), (3,)], points=points, multipliers=factors)
    assert code == codes.GeneralizedReedSolomonCode(points, 4, factors)
    sent, word = corrupted(code, 5)
    assert sent in map(code.encoder("EvaluationPolynomial"), code.decoder(errors=5).decode_to_message(word))
    x = PolynomialRing(field, "x").gen()
    assert code.encode(x**3, "EvaluationPolynomial") == code.generator_matrix()[3]
    assert code.encode(1, "EvaluationPolynomial") == vector(factors)


def test_channels():
    code = ToricCode(GF(8), TRIANGLE)
    sent, space = code.random_element(), code.ambient_space()
    assert sent in code.decode_to_code(channels.QarySymmetricChannel(space, 0.2)(sent))
    assert sent in code.decode_to_code(channels.ErrorErasureChannel(space, 15, 10)(sent), errors=15)
    with pytest.raises(DecodingError):
        code.decode_to_code(channels.ErrorErasureChannel(space, 0, 25)(sent), method="multistage", errors=20)
    with pytest.raises(DecodingError, match="45 erasures"):
        code.decode_to_code([None] * 45 + list(sent[45:]), method="pyramid")
    assert code.decode_to_code([None] + list(sent[1:]), errors=0) == [sent]


def test_laurent_polynomials_in_one_variable():
    code = ToricCode(GF(9), [(-1,), (1,)])
    encoder = code.encoder("EvaluationPolynomial")
    x = encoder.message_space().gen()
    assert code.decoder(errors=1).decode_to_message(encoder(x + x**-1)) == [x + x**-1]


def test_the_plain_package_takes_what_the_prompt_gives():
    code = toricld.Code(sage.all.Integer(16), monomials=Polyhedron(TRIANGLE))
    assert code.decoder(budget=QQ(1) / 2).radius == code.decoder(budget=0.5).radius
    assert code.statement(sage.all.RealNumber("3.2")) == code.statement("3.2")
    assert toricld.ehrhart(LatticePolytope(TRIANGLE), QQ(5) / 2).points == 6


def test_an_alarm_leaves_no_exception_behind():
    """While one lives, SageMath collects garbage for each integer that it frees."""
    code = ToricCode(GF(32), [(0, 0), (9, 1), (2, 11)])
    try:
        sage.all.alarm(0.3)
        code.minimum_distance()
    except KeyboardInterrupt as error:
        kept = [error]
    assert not any(frame.f_locals.get("raised") for frame, _ in traceback.walk_tb(kept.pop().__traceback__))


@pytest.mark.parametrize("field, n, k, tau", [
    (GF(31), 31, 3, 21), (FIELDS["not primitive"], 15, 2, 10), (FIELDS["pari"], 20, 3, 12), (GF(251), 60, 8, 36),
])
def test_against_guruswami_sudan(field, n, k, tau):
    points = sage.all.sample(field.list(), n)
    code = codes.GeneralizedReedSolomonCode(points, k, [sage.all.choice(field.list()[1:]) for _ in points])
    ours, theirs = code.decoder("ToricList", tau=tau), code.decoder("GuruswamiSudan", tau=tau)
    longest = 0
    for trial in range(8):
        sent, word = corrupted(code, tau)
        if trial % 2:
            word = vector(list(sent[:n // 2]) + list(code.random_element()[n // 2:]))
        assert sorted(ours.decode_to_code(word)) == sorted(theirs.decode_to_code(word))
        assert sorted(ours.decode_to_message(word)) == sorted(theirs.decode_to_message(word))
        longest = max(longest, len(ours.decode_to_code(word)))
    assert longest > 1


@pytest.mark.parametrize("field, order, m, errors", [
    (GF(2), 1, 5, 10), (GF(2), 2, 6, 8), (GF(2), 0, 3, 3), (GF(9), 2, 2, 38), (GF(5), 1, 3, 60), (GF(7), 2, 1, 2),
    (FIELDS["not primitive"], 3, 2, 110),
])
def test_reed_muller(field, order, m, errors):
    code = codes.ReedMullerCode(field, order, m)
    decoder = code.decoder("ToricList", errors=errors)
    sent, word = corrupted(code, errors)
    found = decoder.decode_to_code(word)
    assert sent in found and all(each in code for each in found)
    assert list(map(decoder.connected_encoder(), decoder.decode_to_message(word))) == found


@pytest.mark.parametrize("attempt, cause", [
    (lambda: ToricCode(QQ, TRIANGLE), "finite field"),
    (lambda: ToricCode(GF(7), Polyhedron(rays=[(1, 0)])), "unbounded"),
    (lambda: ToricCode(GF(7), Polyhedron(TRIANGLE) / QQ(2)), "1/2 is not an integer"),
    (lambda: ToricCode(GF(7), Polyhedron()), "at least one"),
    (lambda: ToricCode(GF(7), TRIANGLE).decoder(method="pyramid", errors=30), "does not guarantee"),
    (lambda: ToricCode(GF(7), TRIANGLE).decode_to_code(vector(GF(5), [0] * 36), errors=3), "not over"),
    (lambda: ToricCode(GF(7), TRIANGLE).decode_to_code([0] * 35, errors=3), "length 36"),
    (lambda: ToricCode(GF(7), TRIANGLE).encode(PolynomialRing(GF(7), 2, "y").gen()**2, "EvaluationPolynomial"),
     "outside"),
    (lambda: ToricCode(GF(4), TRIANGLE).decode_to_code([2] * 9, errors=1), "outside the prime field"),
    (lambda: ToricCode(GF(4), TRIANGLE).decode_to_code([[1]] * 9, errors=1), "is not in"),
    (lambda: toricld.sage.ToricListDecoder(codes.HammingCode(GF(2), 3)), "must be a toric"),
])
def test_refusals(attempt, cause):
    with pytest.raises(ValueError, match=cause):
        attempt()


@pytest.mark.parametrize("derive, errors", [
    (lambda code: code.extended_code(), 14), (codes.ExtendedCode, 14), (lambda code: codes.PuncturedCode(code, 1), 14),
    (lambda code: code.punctured([1, 2, 30]), 13),
])
def test_derived_codes_decode(derive, errors):
    code = derive(ToricCode(GF(7), [(0, 0), (1, 0), (0, 1)]))
    sent = code.random_element()
    word = channels.StaticErrorRateChannel(code.ambient_space(), errors)(sent)
    assert code.decode_to_code(word) == sent
    assert code.encode(code.decode_to_message(word)) == sent


def test_other_extended_codes_are_as_before():
    code = codes.GeneralizedReedSolomonCode(GF(7).list()[1:], 2).extended_code()
    assert code.decoder().original_decoder() == code.original_code().decoder()


@pytest.mark.parametrize("method", ["improved", "subfield"])
def test_q_is_a_polynomial(method):
    field = GF(8, "b", modulus=[1, 0, 1, 1])
    code = ToricCode(field, [(0, 0), (1, 0), (0, 1)])
    decoder = code.decoder(method=method, r=2)
    f = code.encoder("EvaluationPolynomial").message_space()("b*x1 + x2 + 1")
    word = channels.StaticErrorRateChannel(code.ambient_space(), decoder.decoding_radius())(
        code.encoder("EvaluationPolynomial").encode(f))
    Q = decoder.interpolate(word)
    assert Q != 0 and decoder.filter(decoder.roots(Q), word) == [f]
    if method == "improved":
        X1, X2, Y = Q.parent().gens()
        assert Q(X1, X2, field.gen() * X1 + X2 + 1) == 0
