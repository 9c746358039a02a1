"""The linear code and its two encoders."""
import math
from typing import Any

from sage.all import ZZ, LaurentPolynomialRing, PolynomialRing, cached_method, matrix
from sage.coding.encoder import Encoder
from sage.coding.linear_code import AbstractLinearCode

from .. import Code, Decoded
from ._translate import Field


class ToricCode(AbstractLinearCode):
    """The code over a finite field of the polynomials whose exponents are the lattice points of a polytope.

    The polytope is a Polyhedron, a LatticePolytope, or anything that toricld.Code takes. The other keywords are those
    of toricld.Code, with elements of the field in `points` and `multipliers`.

    >>> code = ToricCode(GF(8), Polyhedron([(0, 0), (4, 1), (1, 4)]))
    >>> code
    [49, 11] toric code over GF(8)
    >>> code.dual_code().dimension()
    38
    """

    _registered_encoders: dict[str, Any] = {}
    _registered_decoders: dict[str, Any] = {}

    def __init__(self, field: Any, polytope: Any = None, **options: Any) -> None:
        if "modulus" in options:
            raise ValueError("give the modulus to the field")
        self._field = Field(field)
        self._plain = self._field.code(polytope, **options)
        self._monomials = self._plain.monomials
        self._dimension = ZZ(self._plain.k)
        super().__init__(field, ZZ(self._plain.n), "EvaluationVector", "ToricList")

    def _repr_(self) -> str:
        return f"[{self.length()}, {self.dimension()}] toric code over GF({self._plain.q})"

    def _latex_(self) -> str:
        return rf"[{self.length()}, {self.dimension()}]\text{{ toric code over }}{self.base_field()._latex_()}"

    def __eq__(self, other: object) -> bool:
        return self is other or bool(super().__eq__(other))

    def __hash__(self) -> int:
        return hash((self._plain.q, self._plain.n, self._plain.k))

    def _look_up(self, word: Any) -> Decoded:
        """A list that holds the word if it is a codeword. This needs no parity-check matrix."""
        return self._plain.decoder(errors=0).decode(self._field.word(word, self._plain.n))

    def __contains__(self, word: Any) -> bool:
        return word in self.ambient_space() and bool(self._look_up(self.ambient_space()(word)))

    def toricld_code(self) -> Code:
        """The same code as a toricld.Code, for its bounds, certificates and trials.

        >>> ToricCode(GF(32), 2 * polytopes.simplex(2).affine_hull_projection()).toricld_code().certify(r=2).radius
        508
        """
        return self._plain

    def evaluation_points(self) -> list[Any]:
        """The points, in the order of a word.

        >>> ToricCode(GF(3), [(0, 0), (1, 0), (0, 1)]).evaluation_points()
        [(1, 1), (1, 2), (2, 1), (2, 2)]
        """
        return [self._field.vector(list(point)) for point in self._plain.points]

    @cached_method
    def minimum_distance(self, algorithm: str | None = None) -> Any:
        """The minimum distance, by toricld's search unless one of SageMath's algorithms is named.

        >>> ToricCode(GF(8), [(0, 0), (4, 1), (1, 4)]).minimum_distance()
        28
        """
        if algorithm is not None:
            return AbstractLinearCode.minimum_distance(self, algorithm)
        found = self._plain.distance(math.inf)
        if not found.exact:
            raise ValueError(f"it is proved only that the distance is from {found.lower} to {found.upper}")
        return ZZ(found.lower)

    def decode_to_message(self, word: Any, decoder_name: str | None = None, *args: Any, **kwargs: Any) -> Any:
        """The message of each codeword that the decoder lists, as a vector of coefficients.

        >>> code = ToricCode(GF(7), [(0, 0), (1, 0), (0, 1)])
        >>> code.decode_to_message(code.encode(vector(GF(7), [1, 2, 3])), errors=10)
        [(1, 2, 3)]
        """
        found = self.decode_to_code(word, decoder_name, *args, **kwargs)
        return [self.unencode(each) for each in found] if isinstance(found, list) else self.unencode(found)


class ToricVectorEncoder(Encoder):
    """The default encoder, "EvaluationVector". A message has the coefficients of the monomials in lexicographic order.

    >>> ToricCode(GF(3), [(0, 0), (1, 0), (0, 1)]).encoder()
    Encoder from vectors for [4, 3] toric code over GF(3)
    """

    def _repr_(self) -> str:
        return f"Encoder from vectors for {self.code()}"

    def __eq__(self, other: Any) -> bool:
        return type(other) is type(self) and bool(self.generator_matrix() == other.generator_matrix())

    def __hash__(self) -> int:
        return hash(self.code())

    @cached_method
    def generator_matrix(self) -> Any:
        """The matrix with a row for each monomial.

        >>> ToricCode(GF(3), [(0, 0), (1, 0)]).generator_matrix()
        [1 1 1 1]
        [1 1 2 2]
        """
        code = self.code()
        return matrix(code.base_field(), [code._field.vector(row) for row in code._plain.generator], immutable=True)

    def encode(self, word: Any) -> Any:
        """The codeword of a vector of coefficients.

        >>> ToricCode(GF(3), [(0, 0), (1, 0)]).encode(vector(GF(3), [1, 1]))
        (2, 2, 0, 0)
        """
        code = self.code()
        if word not in self.message_space():
            raise ValueError(f"the value to encode must be in {self.message_space()}")
        return code._field.vector(code._plain.encode(poly=dict(zip(code._monomials, code._field.numbers(word)))))

    def unencode_nocheck(self, c: Any) -> Any:
        """The coefficients of a codeword.

        >>> ToricCode(GF(3), [(0, 0), (1, 0)]).unencode(vector(GF(3), [2, 2, 0, 0]))
        (1, 1)
        """
        found = self.code()._look_up(c)
        return self.code()._field.vector(found[0].coefficients) if found else super().unencode_nocheck(c)


class ToricPolynomialEncoder(Encoder):
    """The encoder "EvaluationPolynomial". Its ring is the one given, or else that in x1, x2, ...

    >>> ToricCode(GF(3), [(0, 0), (1, 0), (0, 1)]).encoder("EvaluationPolynomial")
    Encoder from polynomials for [4, 3] toric code over GF(3)
    """

    def __init__(self, code: ToricCode, polynomial_ring: Any = None) -> None:
        super().__init__(code)
        field, m = code.base_field(), len(code._monomials[0])
        is_laurent = any(min(exponent) < 0 for exponent in code._monomials)
        if polynomial_ring is None:
            names = [f"x{j + 1}" for j in range(m)]
            polynomial_ring = (LaurentPolynomialRing if is_laurent else PolynomialRing)(field, names)
        if polynomial_ring.base_ring() != field or polynomial_ring.ngens() != m:
            raise ValueError(f"the ring must have {m} variables over {field}")
        if is_laurent and not polynomial_ring.gen().is_unit():
            raise ValueError("the code has negative exponents, so it needs a ring of Laurent polynomials")
        self._ring = polynomial_ring

    def _repr_(self) -> str:
        return f"Encoder from polynomials for {self.code()}"

    def __eq__(self, other: Any) -> bool:
        return type(other) is type(self) and bool(
            self._ring == other._ring and self.code().encoder() == other.code().encoder())

    def __hash__(self) -> int:
        return hash(self.code())

    def message_space(self) -> Any:
        """The ring, which has Laurent polynomials if an exponent is negative.

        >>> ToricCode(GF(5), [(0, 0), (1, 0), (0, -1)]).encoder("EvaluationPolynomial").message_space()
        Multivariate Laurent Polynomial Ring in x1, x2 over Finite Field of size 5
        """
        return self._ring

    def encode(self, word: Any) -> Any:
        """The values of a polynomial. One of another ring is read by the order of its variables.

        >>> x, y = PolynomialRing(GF(3), "x, y").gens()
        >>> ToricCode(GF(3), [(0, 0), (1, 0)]).encode(x + 1, "EvaluationPolynomial")
        (2, 2, 0, 0)
        """
        code, field = self.code(), self.code().base_field()
        polynomial = self._ring(word) if not hasattr(word, "exponents") and word in field else word
        if not hasattr(polynomial, "exponents") or not field.has_coerce_map_from(polynomial.base_ring()):
            raise ValueError(f"the value to encode must be in {self._ring}")
        return code._field.vector(code._plain.encode(poly=code._field.terms(polynomial)))

    def unencode_nocheck(self, c: Any) -> Any:
        """The polynomial of a codeword.

        >>> ToricCode(GF(3), [(0, 0), (1, 0)]).unencode(vector(GF(3), [2, 2, 0, 0]), "EvaluationPolynomial")
        x1 + 1
        """
        code = self.code()
        return code._field.polynomial(self._ring, code._monomials, code._field.numbers(code.unencode(c, nocheck=True)))


ToricCode._registered_encoders.update(EvaluationVector=ToricVectorEncoder, EvaluationPolynomial=ToricPolynomialEncoder)
