"""A code's radii, and its distance."""
from collections.abc import Callable
from fractions import Fraction
from functools import cached_property, partial
from typing import Any, SupportsFloat, SupportsIndex

from ._library import Request, call, cell
from ._native import ffi, lib
from ._study import IndexSet, Study
from ._tables import Record, Table
from ._values import (Integers, Names, Point, Rational, effort_of, from_elements, integer, members, multiplicity,
                      seconds, several, threads_of, to_lambda, to_text)

SUMMARY = ("n", "k", "distance_bound", "distance_exact", "distance_source", "half_distance", "johnson",
           "augot_stepanov")


class Bound(Record):
    """A method or a theorem at one r. `radius` is proved if `guaranteed`, and `source` says whose method it is.

    `typical`, `work`, `typical_random` and `limit` are estimates. For the method "own", the zero bound falls without
    the monomials of `limiting`.

    >>> row = toricld.Code(32, toricld.simplex(2, 2)).bounds(r=2, method="improved")[0]
    >>> row.source, row.radius, row.guaranteed
    ('paper', 433, True)
    """

    method: str
    source: str
    r: int
    lambda_: Fraction | None
    radius: int | None
    guaranteed: bool
    typical: int | None
    work: float | None
    t: int | None
    unknowns: int | None
    equations: int | None
    typical_random: int | None
    list_bound: int | None
    limit: float | None
    proved: int | None
    image: str | None
    translation: str | None
    variable_order: str | None
    limiting: list[Point] | None
    note: str | None


class Bounds(Table[Bound]):
    """What `Code.bounds` gives. `paper` is the best row of the paper's method among the given r.

    >>> table = toricld.Code(32, toricld.simplex(2, 2)).bounds(r=range(1, 4), method="subfield")
    >>> table.half_distance, table.johnson, table.paper.radius
    (449, 716, 464)
    """

    n: int
    k: int
    distance_bound: int
    distance_exact: bool
    distance_source: str
    half_distance: int
    johnson: int
    augot_stepanov: int | None
    paper: Bound | None
    _find_furthest: Callable[[], Bound | None]

    @cached_property
    def furthest(self) -> Bound | None:
        """The largest guarantee of any method and any r within the budget. It is searched for on first use.

        >>> toricld.Code(32, toricld.simplex(2, 2)).bounds(r=1, method="best", budget=10).furthest.radius
        707
        """
        return self._find_furthest()


class Range(Record):
    """An admissible lambda with its agreements, or in `note` the condition that fails.

    >>> row = toricld.Code(32, toricld.simplex(2, 2)).ranges(r=1)[0]
    >>> row.lambda_, row.t_min, row.t_max
    (Fraction(11, 1), 683, 961)
    """

    method: str
    r: int
    lambda_: Fraction | None
    t_min: int | None
    t_max: int | None
    radius: int | None
    guaranteed: bool
    note: str | None


class Distance(Record):
    """It is proved that lower <= distance <= upper. The codeword, if there is one, has the weight `upper`.

    >>> found = toricld.Code(8, [(0, 0), (4, 1), (1, 4)]).distance()
    >>> found.exact, sum(value != 0 for value in found.codeword)
    (True, 28)
    """

    n: int
    k: int
    lower: int
    upper: int
    exact: bool
    polynomial: str | None
    codeword: list[int] | None


class TableRequest(Request):
    """A request with lists of methods and multiplicities."""

    def __init__(self, kind: str, method: Names | None, r: Integers | None, **more: object) -> None:
        self.names = [] if method is None else [to_text(name, "method") for name in several(method, "method")]
        rs = [] if r is None else [multiplicity(each) for each in several(r, "r")]
        super().__init__(kind, methods=ffi.new("const char *[]", self.names), method_count=len(self.names),
                         rs=ffi.new("int64_t[]", rs), r_count=len(rs), **more)


def bounds_in(table: Any) -> list[Bound]:
    return [Bound._read(lib.tld_bounds_at(table[0], i)) for i in range(lib.tld_bounds_count(table[0]))]


def only_row(function: Any, *arguments: object) -> Bound | None:
    with cell("tld_bounds") as table:
        call(function, table, *arguments)
        return next(iter(bounds_in(table)), None)


def find_furthest(code: Study, budget: float) -> Bound | None:
    return only_row(lib.tld_study_furthest, code._study[0], Request("tld_reach_request", seconds=budget).pointer)


class Radii(Study):
    """The part of Code that computes radii."""

    def _summary(self) -> Any:
        summary = ffi.new("const tld_summary **")
        call(lib.tld_study_summary, summary, self._study[0])
        return summary[0]

    def bounds(self, r: Integers | None = None, method: Names | None = None, *, lambda_: Rational | None = None,
               budget: SupportsFloat = 10, effort: SupportsIndex = 1,
               index_set: IndexSet | None = None, index_polytope: IndexSet | None = None) -> Bounds:
        """The radius of each method at each multiplicity r.

        By default r is 1 to 4, and there are rows for all methods but exhaustive and for the paper's theorems.
        `lambda_` replaces each method's own dilation, `effort` multiplies the work of the search, and `budget` is
        the estimated seconds that a decode may take for `furthest`.

        >>> code = toricld.Code(32, toricld.simplex(2, 2))
        >>> [row.radius for row in code.bounds(r=range(1, 4), method="pyramid")]
        [278, 433, 464]
        """
        request = TableRequest("tld_bounds_request", method, r, effort=effort_of(effort),
                               **{"lambda": to_lambda(lambda_)})
        furthest = partial(find_furthest, self, seconds(budget))
        summary, study = self._summary(), self._with_set(index_set, index_polytope, method)._study
        with cell("tld_bounds") as table:
            call(lib.tld_study_bounds, table, study[0], request.pointer)
            paper = only_row(lib.tld_study_paper, study[0], request.pointer, table[0])
            return Bounds(bounds_in(table))._with(
                {**members(summary, SUMMARY), "paper": paper, "_find_furthest": furthest})

    def ranges(self, r: Integers | None = None, method: Names | None = None, *,
               most: SupportsIndex = 200) -> Table[Range]:
        """The admissible lambda and t, for at most `most` lambda at each r. The default method is pyramid.

        >>> [int(row.lambda_) for row in toricld.Code(32, toricld.simplex(2, 2)).ranges(r=1)]
        [11, 12, 13, 14, 15]
        """
        request = TableRequest("tld_bounds_request", method, r, most=integer(most, "most", 1, 10**6))
        with cell("tld_bounds") as table:
            call(lib.tld_study_ranges, table, self._study[0], request.pointer)
            return Table(Range({
                "method": row.method, "r": row.r, "lambda": row.lambda_, "t_min": row.t,
                "t_max": None if row.t is None else self.n, "radius": row.radius, "guaranteed": row.guaranteed,
                "note": row.note,
            }) for row in bounds_in(table))

    def distance(self, budget: SupportsFloat = 600, *, threads: SupportsIndex | None = None) -> Distance:
        """The minimum distance, or after `budget` seconds the interval that is proved.

        >>> toricld.Code(8, [(0, 0), (4, 1), (1, 4)]).distance(budget=10).lower
        28
        """
        limit = seconds(budget, may_be_zero=True) + 1e-9  # to the library, 0 would be no limit
        options = Request("tld_distance_options", threads=threads_of(threads), seconds=limit)
        with cell("tld_bracket") as bracket:
            call(lib.tld_study_distance, bracket, self._study[0], options.pointer)
            ends, word = members(bracket[0], ("lower", "upper")), bracket[0].codeword
            return Distance(n=self.n, k=self.k, **ends, exact=ends["lower"] == ends["upper"],
                            **members(bracket[0], ["polynomial"]),
                            codeword=from_elements(word, self.n) if word else None)
