"""Naming a code, and what it is made of."""
from collections.abc import Iterable
from functools import partial
from typing import Any, SupportsFloat, SupportsIndex

from ._exponents import Hyperbolic, Monomials, Points, Polytope, is_of_sage
from ._library import Request, call, cell, struct
from ._native import ffi, lib
from ._values import (HUGE, Integers, Point, Rational, elements, flag, from_elements, from_fmpz, from_points, integer,
                      is_list, items, multiplicity, rows_of, seconds, to_elements, to_fmpz, to_lambda, to_named,
                      to_text, vector)


def field_size(q: SupportsIndex) -> tuple[int, int]:
    """q and its prime."""
    size, p = integer(q, "q"), ffi.new("uint32_t *")
    call(lib.tld_prime_power, p, ffi.new("int *"), size)
    return size, p[0]


def modulus_of(modulus: SupportsIndex | str | None, p: int) -> int:
    if not isinstance(modulus, str):
        return 0 if modulus is None else integer(modulus, "modulus", 1)
    value = ffi.new("uint64_t *")
    call(lib.tld_modulus_parse, value, ffi.NULL, to_text(modulus, "modulus"), p)
    return int(value[0])


def cyclic_numbers(cyclic: object) -> list[int]:
    numbers = [integer(each, "cyclic", 0, lib.TLD_MAX_Q) for each in items(cyclic, "cyclic", 4)]
    if len(numbers) < 2 or not 1 <= numbers[1] <= numbers[0]:
        raise ValueError("cyclic is the length and the dimension, and then perhaps the first root and the step")
    return (numbers + [1, 1])[:4]


def exponents_of(polytope: Any, monomials: Any) -> Polytope | Monomials | Hyperbolic:
    if (polytope is None) == (monomials is None):
        raise ValueError("a code needs just one of a polytope, monomials and cyclic")
    if isinstance(polytope, Hyperbolic):
        raise ValueError("a hyperbolic code has no polytope; name it by monomials=")
    if isinstance(polytope, Monomials):
        raise ValueError("name a set of exponents by monomials=, or its hull by Polytope(...)")
    if polytope is not None or is_of_sage(monomials):
        return Polytope(monomials if polytope is None else polytope)
    return monomials if isinstance(monomials, (Polytope, Monomials, Hyperbolic)) else Monomials(monomials)


def variables_of(exponents: Polytope | Monomials | Hyperbolic) -> int:
    if isinstance(exponents, Polytope):
        return int(lib.tld_polytope_ambient(exponents._cell[0]))
    return exponents.m if isinstance(exponents, Hyperbolic) else exponents._m


def coordinates_of(points: object, m: int) -> Any:
    found = []
    for point in items(points, "points", lib.TLD_MAX_LENGTH):
        found += vector(point if is_list(point) else [point], "a point", 0, m)
    if not found:
        raise ValueError("there must be at least one point")
    return ffi.from_buffer("tld_elem[]", to_elements(found, "a point"))


def length_of(q: int, m: int, sides: list[int] | None, affine: bool) -> int:
    """Of a box whose points are to be listed."""
    with struct("tld_domain") as domain:
        call(lib.tld_domain_box, domain, q, m, sides or ffi.NULL, affine)
        n = from_fmpz(domain.n)
    call(lib.tld_check_length, n)
    return n


class Study:
    """The part of Code that holds the library's study."""

    def __init__(
        self, q: SupportsIndex, polytope: Polytope | Points | None = None, *,
        monomials: Polytope | Hyperbolic | Iterable[Integers] | None = None,
        cyclic: Iterable[SupportsIndex] | None = None, reduce: bool = False,
        modulus: SupportsIndex | str | None = None, sides: Iterable[SupportsIndex] | None = None,
        affine: bool = False, order: str = "lex", points: Iterable[Integers] | None = None,
        multipliers: Iterable[SupportsIndex] | None = None, distance: SupportsIndex | None = None,
        alpha: SupportsIndex | None = None, lowest_first: bool = False,
    ) -> None:
        if hasattr(self, "_study"):
            raise RuntimeError("a code does not change once it is made")
        q, p = field_size(q)
        modulus, affine = modulus_of(modulus, p), flag(affine, "affine")
        numbering = to_named("tld_order", order, "order")
        names_box = sides is not None or affine or numbering != lib.TLD_ORDER_LEX
        if cyclic is not None:
            if names_box or any(other is not None for other in (polytope, monomials, points, multipliers)):
                raise ValueError("cyclic names a whole code, so it cannot go with exponents, points or multipliers")
            cyclic = cyclic_numbers(cyclic)
        exponents = None if cyclic else exponents_of(polytope, monomials)
        roots = {"alpha": None if alpha is None else integer(alpha, "alpha", 1, q - 1),
                 "lowest_first": flag(lowest_first, "lowest_first")}
        if points is not None and (names_box or isinstance(exponents, Hyperbolic)):
            raise ValueError("points cannot go with sides, affine, order or a hyperbolic code")
        m = 1 if exponents is None else variables_of(exponents)
        lengths = None if sides is None else vector(sides, "sides", 1, m)
        if isinstance(exponents, Hyperbolic):
            exponents = exponents._list(q, lengths, affine)
        listed = exponents._points() if isinstance(exponents, Monomials) else None
        coordinates = None if points is None else coordinates_of(points, m)
        n = len(coordinates) // m if coordinates else 0
        factors = None
        if multipliers is not None:
            factors = elements(multipliers, "list of multipliers", n or length_of(q, m, lengths, affine))
        distance = None if distance is None else integer(distance, "distance", 0, HUGE)
        self._reduce = flag(reduce, "reduce")
        spec = Request(
            "tld_code_spec", q=q, modulus=modulus, reduce=self._reduce, affine=affine, order=numbering,
            polytope=exponents._cell[0] if isinstance(exponents, Polytope) else None,
            monomials=listed and listed.pointer, points=coordinates, n=n,
            sides=lengths and ffi.new("int64_t[]", lengths), multipliers=factors,
            cyclic=cyclic and ffi.new("tld_cyclic *", cyclic), **roots,
        )
        study = cell("tld_study")
        call(lib.tld_study_new, study, spec.pointer, ffi.NULL if distance is None else to_fmpz(distance))
        self._study, self._setting = study, lib.tld_study_setting(study[0])
        self._q, self._m, self._is_cyclic = q, m, cyclic is not None
        self._n = from_fmpz(lib.tld_setting_domain(self._setting).n)
        self._k = from_fmpz(lib.tld_setting_k(self._setting))
        # What names the code again, for pickle.
        self._options: dict[str, Any] = {"modulus": modulus or None, "distance": distance, "cyclic": cyclic, **roots}
        if cyclic is None:
            self._options.update(monomials=exponents, reduce=self._reduce, sides=lengths, affine=affine, order=order)
        self._lists = ("points",) * (points is not None) + ("multipliers",) * (multipliers is not None)

    def __reduce__(self) -> tuple[Any, ...]:
        lists = {name: getattr(self, name) for name in self._lists if not self._is_cyclic}
        return partial(type(self), self.q, **self._options, **lists), ()

    def __repr__(self) -> str:
        return f"<[{self.n}, {self.k}] code over GF({self.q})>"

    def _code(self) -> Any:
        """The library's code, whose points are listed on first use."""
        code = ffi.new("const tld_code **")
        call(lib.tld_study_code, code, self._study[0])
        return code[0]

    def _request(self, method: str | None, r: SupportsIndex | None, lambda_: Rational | None,
                 errors: SupportsIndex | None = None, t: SupportsIndex | None = None,
                 budget: SupportsFloat | None = None, **more: object) -> Request:
        return Request(
            "tld_decode_request",
            method=None if method is None else to_text(method, "method"),
            r=None if r is None else multiplicity(r),
            errors=None if errors is None else ffi.new("int64_t *", integer(errors, "errors")),
            t=None if t is None else ffi.new("int64_t *", integer(t, "t")),
            seconds=None if budget is None else seconds(budget),
            **{"lambda": to_lambda(lambda_)}, **more,
        )

    def _plan(self, request: Request) -> Any:
        plan = struct("tld_plan")
        call(lib.tld_study_plan, plan, self._study[0], request.pointer)
        return plan

    def _matrix(self, parity_check: bool) -> list[list[int]]:
        rows = ffi.new("size_t *")
        with cell("tld_elem", lib.free) as matrix:
            call(lib.tld_code_matrix, matrix, rows, self._code(), parity_check)
            return [from_elements(matrix[0] + i * self.n, self.n) for i in range(rows[0])]

    @property
    def q(self) -> int:
        """The size of the field.

        >>> toricld.Code(2**5, toricld.simplex(2, 2)).q
        32
        """
        return self._q

    @property
    def n(self) -> int:
        """The length.

        >>> toricld.Code(2**31, toricld.simplex(3, 1)).n == (2**31 - 1)**3
        True
        """
        return self._n

    @property
    def k(self) -> int:
        """The dimension.

        >>> toricld.Code(8, [(0, 0), (4, 1), (1, 4)]).k
        11
        """
        return self._k

    @property
    def modulus(self) -> int:
        """The value at p of the field's polynomial.

        >>> toricld.Code(8, toricld.simplex(2, 1)).modulus == 0b1011
        True
        """
        with cell("tld_field") as field:
            call(lib.tld_field_with_modulus, field, self.q, self._options["modulus"] or 0)
            return int(lib.tld_field_modulus(field[0]))

    @property
    def monomials(self) -> list[Point]:
        """The exponents, in the order of a message.

        >>> toricld.Code(8, toricld.simplex(2, 1)).monomials
        [(0, 0), (0, 1), (1, 0)]
        """
        return from_points(lib.tld_code_monomials(self._code()))

    @property
    def points(self) -> list[Point]:
        """The evaluation points, in the order of a word.

        >>> toricld.Code(3, toricld.simplex(2, 1)).points
        [(1, 1), (1, 2), (2, 1), (2, 2)]
        """
        return rows_of(lib.tld_code_points(self._code()), self.n, self._m)

    @property
    def multipliers(self) -> list[int]:
        """The factor of each position.

        >>> toricld.Code(3, toricld.simplex(2, 1)).multipliers
        [1, 1, 1, 1]
        """
        factors = lib.tld_code_multipliers(self._code())
        return from_elements(factors, self.n) if factors else [1] * self.n

    @property
    def generator(self) -> list[list[int]]:
        """The generator matrix, with a row for each monomial.

        >>> toricld.Code(3, toricld.simplex(2, 1)).generator
        [[1, 1, 1, 1], [1, 2, 1, 2], [1, 1, 2, 2]]
        """
        return self._matrix(False)

    @property
    def parity_check(self) -> list[list[int]]:
        """A parity-check matrix.

        >>> toricld.Code(3, toricld.simplex(2, 1)).parity_check
        [[1, 2, 2, 1]]
        """
        return self._matrix(True)
