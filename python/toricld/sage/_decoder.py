"""The list decoder, for toric, Reed-Muller and generalised Reed-Solomon codes."""
from functools import partial
from typing import Any

from sage.all import GF, ZZ, PolynomialRing
from sage.coding.decoder import Decoder, DecodingError
from sage.coding.grs_code import GeneralizedReedSolomonCode
from sage.coding.reed_muller_code import BinaryReedMullerCode, QAryReedMullerCode
from sage.modules.free_module_element import FreeModuleElement

from .. import Code, Decoded, simplex
from .._values import is_list
from ._code import ToricCode
from ._translate import Field

DEFAULT_SECONDS = 1


def plain_code(code: Any, field: Field) -> Code:
    """The same code, with the same order of points."""
    if isinstance(code, ToricCode):
        return code.toricld_code()
    if isinstance(code, GeneralizedReedSolomonCode):
        return field.code(simplex(1, code.dimension() - 1), code.evaluation_points(), code.column_multipliers())
    if isinstance(code, (BinaryReedMullerCode, QAryReedMullerCode)):
        return field.code(simplex(code.number_of_variables(), code.order()),
                          code.encoder("EvaluationPolynomial").points(), reduce=isinstance(code, BinaryReedMullerCode))
    raise ValueError("the code must be a toric, Reed-Muller or generalised Reed-Solomon code")


def received_word(received: Any, field: Field, n: int) -> list[int | None]:
    """ErrorErasureChannel gives a word and a vector that marks its erasures."""
    erased = [0] * n
    if is_list(received) and len(received) == 2 and isinstance(received[0], FreeModuleElement):
        received, erased = received
    if len(erased) != n:
        raise ValueError(f"the vector of erasures must have length {n}")
    return [None if mark else x for x, mark in zip(field.word(received, n), erased)]


class ToricListDecoder(Decoder):
    """The decoder "ToricList". It lists every codeword within its radius, nearest first.

    The keywords are those of toricld.Code.decoder, and `tau` is SageMath's name for `errors`. With none, the radius is
    the furthest that takes about a second. A radius that is not guaranteed is refused.

    >>> codes.ReedMullerCode(GF(16), 2, 2).decoder("ToricList", errors=130)
    List decoder to 130 errors for Reed-Muller Code of order 2 and 2 variables over Finite Field in z4 of size 2^4
    """

    _decoder_type = {"hard-decision", "list-decoder", "always-succeed"}

    def __init__(self, code: Any, errors: Any = None, *, tau: Any = None, **options: Any) -> None:
        if errors is not None and tau is not None:
            raise ValueError("give errors or tau, not both")
        options["errors"] = tau if errors is None else errors
        if all(options.get(name) is None for name in ("errors", "t", "budget", "method", "r", "lambda_", "index_set",
                                                      "index_polytope")):
            options["budget"] = DEFAULT_SECONDS
        self._field, self._options = Field(code.base_field()), options
        self._plain = plain_code(code, self._field)
        self._decoder = decoder = self._plain.decoder(**options)
        if decoder.guarantee is None or decoder.guarantee < decoder.radius:
            raise ValueError(f"{decoder.method} at r = {decoder.r} does not guarantee {decoder.radius} errors")
        super().__init__(code, code.ambient_space(), "EvaluationPolynomial")

    def _repr_(self) -> str:
        return f"List decoder to {self.decoding_radius()} errors for {self.code()}"

    def __eq__(self, other: Any) -> bool:
        return type(other) is type(self) and bool(
            self.decoding_radius() == other.decoding_radius() and self.code() == other.code())

    def __hash__(self) -> int:
        return hash(self.decoding_radius())

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(type(self), **self._options), (self.code(),)

    def _list(self, received: Any) -> Decoded:
        word = received_word(received, self._field, self._plain.n)
        try:
            found = self._decoder.decode(word)
        except ValueError as error:
            raise DecodingError(f"{word.count(None)} erasures are too many: {error}") if None in word else error
        if not found.complete:
            raise DecodingError(f"after {found.erasures} erasures, {found.radius} errors are not guaranteed")
        return found

    def decoding_radius(self) -> Any:
        """The number of errors up to which the list is proved complete.

        >>> ToricCode(GF(32), [(0, 0), (2, 0), (0, 2)]).decoder(method="improved", r=2).decoding_radius()
        433
        """
        return ZZ(self._decoder.radius)

    def decode_to_code(self, r: Any) -> list[Any]:
        """The codewords near a word, or near what ErrorErasureChannel makes of one.

        >>> code = ToricCode(GF(8), [(0, 0), (1, 0), (0, 1)])
        >>> sent = code.random_element()
        >>> word = channels.StaticErrorRateChannel(code.ambient_space(), 25)(sent)
        >>> sent in code.decoder(errors=25).decode_to_code(word)
        True
        """
        return [self._field.vector(found.codeword) for found in self._list(r)]

    def decode_to_message(self, r: Any) -> list[Any]:
        """The polynomials of those codewords.

        >>> code = ToricCode(GF(7), [(0, 0), (1, 0), (0, 1)])
        >>> code.decoder(errors=10).decode_to_message(code.encode(vector(GF(7), [1, 2, 3])))
        [3*x1 + 2*x2 + 1]
        """
        ring, monomials = self.message_space(), self._plain.monomials
        return [self._field.polynomial(ring, monomials, found.coefficients) for found in self._list(r)]

    def _field_of(self, q: int, modulus: int) -> Field:
        """The field of Q's coefficients."""
        p = self._field.p
        return self._field if q == self._field.q else Field(GF(q, "a", modulus=GF(p)["x"](ZZ(modulus).digits(p))))

    def interpolate(self, r: Any) -> Any:
        """The first step: Q, in a ring with the variables X1, X2, ... and Y. It is 0 if there is no other solution.

        The variables are the code's own, unless the method changes the coordinates. A word with erasures is refused.

        >>> code = ToricCode(GF(5), [(0,), (1,)])
        >>> code.decoder(method="basic").interpolate([2, 3, 4, 0])
        -X1 + Y - 1
        """
        word = received_word(r, self._field, self._plain.n)
        if None in word:
            raise ValueError("with erasures, take the steps on toricld_code()")
        Q = self._decoder.interpolate(word)
        field = self._field_of(Q.q, Q.modulus)
        ring = PolynomialRing(field.field, [*(f"X{j}" for j in range(1, len(Q.nodes[0]))), "Y"])
        return field.polynomial(ring, [term[1:] for term in Q], [term[0] for term in Q])

    def roots(self, Q: Any) -> list[Any]:
        """The second step: the roots of Q in Y, among the polynomials of the code.

        >>> decoder = ToricCode(GF(5), [(0,), (1,)]).decoder(method="basic")
        >>> decoder.roots(decoder.interpolate([2, 3, 4, 0]))
        [x1 + 1]
        """
        terms = [(number, *exponent) for exponent, number in Field(Q.base_ring()).terms(Q).items()]
        ring, monomials = self.message_space(), self._plain.monomials
        return [self._field.polynomial(ring, monomials, root.coefficients) for root in self._decoder.roots(terms)]

    def filter(self, roots: Any, r: Any) -> list[Any]:
        """The third step: those of the polynomials whose codewords are within the radius of the word.

        >>> decoder = ToricCode(GF(5), [(0,), (1,)]).decoder(method="basic")
        >>> x1, = decoder.message_space().gens()
        >>> decoder.filter([x1, x1 + 1], [2, 3, 4, 0])
        [x1 + 1]
        """
        ring, monomials = self.message_space(), self._plain.monomials
        terms = [self._field.terms(ring(root)) for root in roots]
        if any(set(own) - set(monomials) for own in terms):
            raise ValueError("a root has a monomial outside the code")
        kept = self._decoder.filter([[own.get(a, 0) for a in monomials] for own in terms],
                                    received_word(r, self._field, self._plain.n))
        return [self._field.polynomial(ring, monomials, found.coefficients) for found in kept]
