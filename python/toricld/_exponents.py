"""What names the exponents of a code: polytopes, sets of monomials, and families of both."""
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Self, SupportsIndex, TypeAlias

from ._library import Request, call, cell, struct
from ._native import ffi, lib
from ._tables import Record
from ._values import (INT32, INT64, Integers, Point, Rational, Text, from_fmpq, from_fmpz, from_points, integer,
                      integers, is_list, is_text, items, to_argument, to_lambda, to_text, vector)

Points: TypeAlias = Iterable[Iterable[SupportsIndex]]


def is_of_sage(polytope: object) -> bool:
    return callable(getattr(polytope, "vertices", None))


class Monomials:
    """Exactly these exponents, as those of a generalised toric code. In one variable they may be integers.

    >>> monomials = toricld.Monomials([(0, 0), (4, 1), (1, 3)])
    >>> toricld.Code(8, monomials=monomials).k, list(monomials)
    (3, [(0, 0), (4, 1), (1, 3)])
    """

    def __init__(self, exponents: Iterable[Integers]) -> None:
        listed = items(exponents, "exponents", lib.TLD_MAX_LENGTH, ordered=False)
        if not listed:
            raise ValueError("there must be at least one exponent")
        self._coordinates, self._m = array("q"), 0
        for each in listed:
            point = vector(each if is_list(each) else [each], "an exponent", length=self._m or None)
            self._coordinates.extend(point)
            self._m = len(point)

    @classmethod
    def _read(cls, points: Any) -> Self:
        made = cls.__new__(cls)
        made._coordinates, made._m = array("q", ffi.unpack(points.coords, points.count * points.m)), points.m
        return made

    def _points(self) -> Request:
        return Request("tld_points", m=self._m, count=len(self), coords=ffi.from_buffer("int64_t[]", self._coordinates))

    def __len__(self) -> int:
        return len(self._coordinates) // self._m

    def __iter__(self) -> Iterator[Point]:
        return zip(*[iter(self._coordinates)] * self._m)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Monomials) and set(self) == set(other)

    def __hash__(self) -> int:
        return hash(frozenset(self))

    def __repr__(self) -> str:
        return f"Monomials({list(self)})"


class Polytope:
    """The convex hull of some lattice points. Wherever a polytope is asked for, the points will do, and so will a
    polytope of SageMath, or any text or path that the program's --polytope takes.

    >>> toricld.Polytope([(0, 0), (4, 1), (1, 4), (1, 1)])
    Polytope([(0, 0), (1, 4), (4, 1)])
    >>> toricld.Polytope("0,0;4,1;1,4") == _
    True
    """

    _cell: Any

    def __new__(cls, points: "Polytope | Points | Text", *, polytope_format: str | None = None) -> Self:
        if is_text(points):
            points = read_members(points, polytope_format, is_bare=True)[0]  # type: ignore[assignment]
        if isinstance(points, cls):
            return points
        if is_of_sage(points):
            if not getattr(points, "is_compact", lambda: True)():
                raise ValueError("the polyhedron is unbounded")
            points = [list(vertex) for vertex in getattr(points, "vertices")()]
        if not isinstance(points, Monomials):
            listed = items(points, "polytope", lib.TLD_MAX_LENGTH, ordered=False)
            if not all(is_list(point) for point in listed):
                raise ValueError("a polytope is a list of points, such as [(0, 0), (4, 1), (1, 4)] or [(0,), (5,)]")
            points = Monomials(listed)
        given = points._points()
        return cls._make(lib.tld_polytope_from_points, given.pointer)

    @classmethod
    def _make(cls, constructor: Any, *arguments: object) -> Self:
        made = object.__new__(cls)
        made._cell = cell("tld_polytope")
        call(constructor, made._cell, *arguments)
        return made

    @property
    def vertices(self) -> list[Point]:
        """The vertices, in lexicographic order.

        >>> toricld.simplex(2, 3).vertices
        [(0, 0), (0, 3), (3, 0)]
        """
        return from_points(lib.tld_polytope_vertices(self._cell[0]))

    def points(self, lambda_: Rational = 1) -> list[Point]:
        """The lattice points of a dilation, in lexicographic order.

        >>> toricld.simplex(2, 2).points("1/2")
        [(0, 0), (0, 1), (1, 0)]
        """
        with struct("tld_points") as points:
            call(lib.tld_polytope_points, points, self._cell[0], to_lambda(lambda_) or to_lambda(1))
            return from_points(points)

    def __mul__(self, factor: SupportsIndex) -> "Polytope":
        """The polytope times a whole number, on either side.

        >>> 3 * toricld.box(1, 2)
        Polytope([(0, 0), (0, 6), (3, 0), (3, 6)])
        """
        member = Request("tld_member", points=lib.tld_polytope_vertices(self._cell[0])[0])
        with struct("tld_family") as family:
            call(lib.tld_family_add_dilation, family, member.pointer, integer(factor, "the factor", 1))
            return Polytope(Monomials._read(family.members.points))

    __rmul__ = __mul__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polytope) and self.vertices == other.vertices

    def __hash__(self) -> int:
        return hash(tuple(self.vertices))

    def __reduce__(self) -> tuple[Any, ...]:
        return Polytope, (self.vertices,)

    def __repr__(self) -> str:
        return f"Polytope({self.vertices})"


def simplex(m: SupportsIndex, degree: SupportsIndex) -> Polytope:
    """The polytope of the monomials in m variables of at most this total degree.

    >>> toricld.Code(32, toricld.simplex(2, 2)).k
    6
    """
    return Polytope._make(lib.tld_polytope_simplex, integer(m, "m", 0, INT32), integer(degree, "degree", -INT64))


def box(*degrees: SupportsIndex) -> Polytope:
    """The polytope of the monomials with at most these degrees in each variable.

    >>> toricld.box(1, 2)
    Polytope([(0, 0), (0, 2), (1, 0), (1, 2)])
    """
    return Polytope._make(lib.tld_polytope_box, len(degrees), vector(degrees, "box"))


@dataclass(frozen=True)
class Hyperbolic:
    """The exponents of a hyperbolic code. They depend on the sides, so they are listed by the code.

    >>> toricld.hyperbolic(2, 200)
    Hyperbolic(m=2, distance=200)
    """

    m: int
    distance: int

    def _member(self) -> Request:
        return Request("tld_member", points={"m": self.m}, is_set=True, designed_distance=self.distance)


Exponents: TypeAlias = Polytope | Monomials | Hyperbolic


def from_member(member: Any) -> Exponents:
    if member.designed_distance:
        return Hyperbolic(member.points.m, member.designed_distance)
    points = Monomials._read(member.points)
    return points if member.is_set else Polytope(points)


def dilations(exponents: Exponents | None, factors: Iterable[int]) -> list[Exponents]:
    if not isinstance(exponents, Polytope):
        raise ValueError("only a polytope can be dilated")
    return [factor * exponents for factor in factors]


def read_members(text: object, polytope_format: str | None, **options: bool) -> list[Exponents]:
    """What a text or a path names. The options are those of tld_family_request."""
    named = None if polytope_format is None else to_text(polytope_format, "polytope_format")
    request = Request("tld_family_request", format=named, **options)
    with struct("tld_family") as family:
        call(lib.tld_family_read, family, to_argument(text, "polytope"), request.pointer)
        return [from_member(family.members[i]) for i in range(family.count)]


def hyperbolic(m: SupportsIndex, distance: SupportsIndex) -> Hyperbolic:
    """For `monomials=`: the exponents in m variables whose footprint is at least this distance.

    >>> toricld.Code(8, monomials=toricld.hyperbolic(2, 30)).k
    8
    """
    return Hyperbolic(integer(m, "m", 1, lib.TLD_MAX_DIM), integer(distance, "distance", 1))


def members_of(add: Any, k: Integers) -> list[Monomials]:
    with struct("tld_family") as family:
        for each in integers(k, "k", 0, INT32):
            call(add, family, each)
        return [Monomials._read(family.members[i].points) for i in range(family.count)]


def polygons(k: Integers) -> list[Polytope]:
    """Every lattice polygon with k lattice points, once up to equivalence. k may be a list.

    >>> [len(toricld.polygons(k)) for k in range(3, 8)]
    [1, 3, 6, 13, 21]
    """
    return [Polytope(vertices) for vertices in members_of(lib.tld_family_add_polygons, k)]


def staircases(k: Integers) -> list[Monomials]:
    """Every set of k exponents in two variables that is closed under division. k may be a list.

    >>> len(toricld.staircases(10))
    42
    """
    sizes = integers(k, "k", 0, INT32)
    counts = [lib.tld_staircase_count(each) for each in sizes]
    call(lib.tld_check_family, sum(counts), sum(size * count for size, count in zip(sizes, counts)))
    return members_of(lib.tld_family_add_staircases, sizes)


class Ehrhart(Record):
    """What `ehrhart` gives. Coefficients start with the constant term.

    >>> toricld.ehrhart(toricld.simplex(2, 1)).ehrhart
    [Fraction(1, 1), Fraction(3, 2), Fraction(1, 2)]
    """

    dimension: int
    volume: Fraction
    ehrhart: list[Fraction]
    pyramid_ehrhart: list[Fraction]
    h_star: list[int]
    lambda_: Fraction
    points: int
    pyramid_points: int


def coefficients(polynomial: Any, kind: str, read: Any) -> list[Any]:
    found = []
    with struct(kind) as value:
        for i in range(polynomial[0].length):
            getattr(lib, f"{kind}_poly_get_coeff_{kind}")(value, polynomial, i)
            found.append(read(value))
    return found


def ehrhart(polytope: Polytope | Points | Text, lambda_: Rational = 1) -> Ehrhart:
    """The Ehrhart polynomials of a polytope and its pyramid, and their lattice points at one dilation.

    >>> counted = toricld.ehrhart([(0, 0), (4, 1), (1, 4)], lambda_=2)
    >>> counted.volume, counted.points
    (Fraction(15, 2), 36)
    """
    hull, dilation = Polytope(polytope), to_lambda(lambda_) or to_lambda(1)
    with struct("tld_ehrhart") as e, struct("fmpz") as points, struct("fmpz") as pyramid_points:
        call(lib.tld_ehrhart_compute, e, hull._cell[0])
        call(lib.tld_polytope_count, points, hull._cell[0], dilation)
        call(lib.tld_pyramid_count, pyramid_points, hull._cell[0], dilation)
        return Ehrhart({
            "dimension": lib.tld_polytope_dimension(hull._cell[0]),
            "volume": from_fmpq(e.volume),
            "ehrhart": coefficients(e.polynomial, "fmpq", from_fmpq),
            "pyramid_ehrhart": coefficients(e.pyramid, "fmpq", from_fmpq),
            "h_star": coefficients(e.h_star, "fmpz", from_fmpz),
            "lambda": from_fmpq(dilation),
            "points": from_fmpz(points),
            "pyramid_points": from_fmpz(pyramid_points),
        })
