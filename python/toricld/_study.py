"""Naming a code, and what it is made of."""
from collections.abc import Iterable
from functools import partial
from typing import Any, Self, SupportsFloat, SupportsIndex, TypeAlias

from ._exponents import Exponents, Hyperbolic, Monomials, Points, Polytope, dilations, is_of_sage, read_members
from ._library import Request, call, cell, struct
from ._native import ffi, lib
from ._values import (HUGE, INT64, Integers, Names, Point, Rational, Text, base_of, flag, from_elements, from_fmpz,
                      from_points, integer, is_list, is_text, items, multiplicity, rows_of, seconds, several, text_of,
                      to_argument, to_elements, to_fmpz, to_lambda, to_named, to_text, vector)

IndexSet: TypeAlias = Polytope | Iterable[Any] | Text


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
    if len(numbers) < 2:
        raise ValueError("cyclic is the length and the dimension, and then perhaps the first root and the step")
    return (numbers + [1, 1])[:4]


def exponents_of(value: Any, as_monomials: bool) -> Exponents:
    """What is given as a polytope, or else as monomials."""
    if as_monomials and not is_of_sage(value):
        return value if isinstance(value, (Polytope, Monomials, Hyperbolic)) else Monomials(value)
    if isinstance(value, Hyperbolic):
        raise ValueError("a hyperbolic code has no polytope; name it by monomials=")
    if isinstance(value, Monomials):
        raise ValueError("name a set of exponents by monomials=, or its hull by Polytope(...)")
    return Polytope(value)


class LayersText(str):
    """The CSV of `layers`."""


def named_set(value: Any, as_polytope: bool) -> Any:
    """An index set as a value that can be pickled, and read again."""
    if hasattr(value, "_csv") and not as_polytope:
        return LayersText(value._csv())
    if value is None or is_text(value) or isinstance(value, Polytope):
        return value
    if as_polytope or is_of_sage(value):
        return Polytope(value)
    rows = items(value, "index_set", lib.TLD_MAX_UNKNOWNS, ordered=False)
    return [tuple(integer(e, "index_set", -INT64) for e in items(row, "a monomial", lib.TLD_MAX_DIM + 1))
            for row in rows]


def to_points(rows: list[Any], name: str) -> Request:
    if len(set(map(len, rows))) > 1:
        raise ValueError(f"{name}: the rows differ in length")
    return Request("tld_points", m=len(rows[0]) if rows else 0, count=len(rows),
                   coords=ffi.new("int64_t[]", [e for row in rows for e in row]))


def make_own_set(index_set: Any, index_polytope: Any) -> Any:
    made, named = cell("tld_own_set"), index_set if index_polytope is None else index_polytope
    if index_set is not None and index_polytope is not None:
        raise ValueError("give index_set or index_polytope, not both")
    if isinstance(named, LayersText):
        call(lib.tld_own_set_of_layers, made, to_text(named, "index_set"), ffi.NULL)
    elif is_text(named):
        call(lib.tld_own_set_read, made, to_argument(named, "index_set"), index_set is None)
    elif isinstance(named, Polytope):
        call(lib.tld_own_set_of_polytope, made, named._cell[0])
    elif named is not None:
        points = to_points(named, "index_set")
        call(lib.tld_own_set_new, made, points.pointer)
    return made


class Spec:
    """The members of a tld_code_spec and of a tld_text_request. The library checks that they go together."""

    def __init__(self, **values: object) -> None:
        self.values, self.texts = values, dict[str, object]()
        self.kept: list[Request] = []

    def add_exponents(self, exponents: Exponents) -> None:
        if isinstance(exponents, Polytope):
            self.values["polytope"] = exponents._cell[0]
        elif isinstance(exponents, Monomials):
            self.kept.append(exponents._points())
            self.values["monomials"] = self.kept[-1].pointer
        else:
            self.kept.append(exponents._member())
            self.values["member"] = self.kept[-1].pointer

    def add_sides(self, sides: list[int] | None) -> None:
        if sides:
            self.values.update(sides=ffi.new("int64_t[]", sides), side_count=len(sides))

    def add_points(self, points: object) -> None:
        if is_text(points):
            self.texts["points"] = to_argument(points, "points")
            return
        listed, m = items(points, "points", lib.TLD_MAX_LENGTH), None
        found: list[int] = []
        for point in listed:
            found += vector(point if is_list(point) else [point], "a point", 0, m)
            m = m or len(found)
        if not found:
            raise ValueError("there must be at least one point")
        coordinates = ffi.from_buffer("tld_elem[]", to_elements(found, "a point"))
        self.values.update(points=coordinates, n=len(listed), coordinate_count=m)

    def add_multipliers(self, multipliers: Any) -> None:
        if is_text(multipliers):
            self.texts["multipliers"] = to_argument(multipliers, "multipliers")
            return
        plain = multipliers.tolist() if hasattr(multipliers, "tolist") else multipliers
        factors = to_elements(items(plain, "multipliers", lib.TLD_MAX_LENGTH), "a multiplier")
        if not factors:
            raise ValueError("the list of multipliers is empty")
        self.values.update(multipliers=ffi.from_buffer("tld_elem[]", factors), multiplier_count=len(factors))


def make_study(q: int, options: dict[str, Any], points: object, multipliers: object, base: int) -> Any:
    spec = Spec(q=q, order=to_named("tld_order", options["order"], "order"),
                cyclic=options["cyclic"] and ffi.new("tld_cyclic *", options["cyclic"]),
                **{name: options[name] for name in ("modulus", "reduce", "affine", "lowest_first")})
    if options["monomials"] is not None:
        spec.add_exponents(options["monomials"])
    if points is not None:
        spec.add_points(points)
    if multipliers is not None:
        spec.add_multipliers(multipliers)
    if isinstance(options["alpha"], str):
        spec.texts["alpha"] = to_text(options["alpha"], "alpha")
    else:
        spec.values["alpha"] = options["alpha"]
    spec.add_sides(options["sides"])
    own = make_own_set(options["index_set"], options["index_polytope"])
    spec.values["index_set"] = own[0]
    values, texts = Request("tld_code_spec", **spec.values), Request("tld_text_request", base=base, **spec.texts)
    study, distance = cell("tld_study"), ffi.NULL if options["distance"] is None else to_fmpz(options["distance"])
    call(lib.tld_study_read, study, values.pointer, texts.pointer, distance)
    return study


class Study:
    """The part of Code that holds the library's study."""

    def __init__(
        self, q: SupportsIndex, polytope: Polytope | Points | Text | None = None, *,
        monomials: Polytope | Hyperbolic | Iterable[Integers] | Text | None = None,
        cyclic: Iterable[SupportsIndex] | None = None, reduce: bool = False,
        modulus: SupportsIndex | str | None = None, sides: Iterable[SupportsIndex] | None = None,
        affine: bool = False, order: str = "lex", points: Iterable[Integers] | Text | None = None,
        multipliers: Iterable[SupportsIndex] | Text | None = None, distance: SupportsIndex | None = None,
        alpha: SupportsIndex | str | None = None, lowest_first: bool = False, polytope_format: str | None = None,
        base: SupportsIndex | None = None, dilate: SupportsIndex | None = None,
        index_set: IndexSet | None = None, index_polytope: IndexSet | None = None,
    ) -> None:
        if hasattr(self, "_study"):
            raise RuntimeError("a code does not change once it is made")
        if polytope is not None and monomials is not None:
            raise ValueError("a code needs just one of a polytope, monomials and cyclic")
        q, p = field_size(q)
        named, as_monomials = (polytope, False) if monomials is None else (monomials, True)
        exponents = None
        if is_text(named):
            exponents, = read_members(named, polytope_format, as_monomials=as_monomials,
                                      has_variables=sides is not None or points is not None)
        elif named is not None:
            exponents = exponents_of(named, as_monomials)
        if dilate is not None:
            exponents, = dilations(exponents, [integer(dilate, "dilate", 1)])
        # What names the code again, for pickle.
        options: dict[str, Any] = {
            "monomials": exponents, "cyclic": None if cyclic is None else cyclic_numbers(cyclic),
            "reduce": flag(reduce, "reduce"), "modulus": modulus_of(modulus, p) or None,
            "sides": None if sides is None else vector(sides, "sides", 1), "affine": flag(affine, "affine"),
            "order": order, "distance": None if distance is None else integer(distance, "distance", 0, HUGE),
            "alpha": alpha if alpha is None or isinstance(alpha, str) else integer(alpha, "alpha", 1, q - 1),
            "lowest_first": flag(lowest_first, "lowest_first"),
            "index_set": named_set(index_set, False), "index_polytope": named_set(index_polytope, True),
        }
        self._study = make_study(q, options, points, multipliers, base_of(base))
        self._options, self._setting = options, lib.tld_study_setting(self._study[0])
        self._lists = ("points",) * (points is not None) + ("multipliers",) * (multipliers is not None)
        domain = lib.tld_setting_domain(self._setting)
        self._q, self._m, self._n = q, domain.m, from_fmpz(domain.n)
        self._k = from_fmpz(lib.tld_setting_k(self._setting))
        self._reduce, self._is_cyclic = options["reduce"], cyclic is not None
        if is_text(points) or is_text(multipliers):  # a file may have stated it
            options["modulus"] = lib.tld_field_modulus(lib.tld_code_field(self._code()))

    def __reduce__(self) -> tuple[Any, ...]:
        lists = {name: getattr(self, name) for name in self._lists if not self._is_cyclic}
        return partial(type(self), self.q, **self._options, **lists), ()

    def _with_set(self, index_set: IndexSet | None, index_polytope: IndexSet | None, method: Names | None) -> Self:
        """The same code with that index set, if there is one."""
        if index_set is None and index_polytope is None:
            return self
        if method is not None and "own" not in map(str, several(method, "method")):
            raise ValueError("an index set is for the method own, which method= leaves out")
        made: Self = self.__reduce__()[0](index_set=index_set, index_polytope=index_polytope)
        return made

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

    def export(self, to: str) -> str:
        """A script for "sage", "gap" or "magma" that defines the field F, its root a, the generator G and the code C.

        >>> toricld.Code(3, toricld.simplex(2, 1)).export("gap").splitlines()[-1]
        'C := GeneratorMatCode(G, F);;'
        """
        return text_of(lib.tld_code_script, self._code(), to_text(to, "to"))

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
