"""The best codes of a family."""
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, SupportsIndex

from ._exponents import Hyperbolic, Monomials, Points, Polytope
from ._library import Request, call, cell, struct
from ._native import ffi, lib
from ._radii import TableRequest
from ._study import exponents_of, field_size, variables_of
from ._tables import Record, Table
from ._values import (INT32, Integers, Names, choice, effort_of, flag, from_text, integer, is_list, items, members,
                      threads_of, vector)

MOST_MEMBERS = 10**6


class Winner(Record):
    """A best code of dimension k. `polytope` is the member of the family, and the radius its best guarantee.

    Among the `candidates` of that dimension, `ties` do as well, and `uncertain` ones might do better than was found.

    >>> winner, = toricld.rank(16, toricld.polygons(4), method="best")
    >>> winner.polytope, winner.candidates
    (Polytope([(0, 0), (0, 1), (2, 0)]), 3)
    """

    k: int
    polytope: Polytope | Monomials | Hyperbolic
    method: str | None
    r: int | None
    radius: int | None
    typical: int | None
    candidates: int
    ties: int
    distance_bound: int
    uncertain: int
    source: str | None
    lambda_: Fraction | None
    n: int
    distance_exact: bool
    half_distance: int
    johnson: int
    note: str | None


class Ranking(Table[Winner]):
    """What `rank` gives. It is `exact` if no code is uncertain. `skipped` has each `polytope` that does not fit the
    field, with its `reason`.

    >>> ranking = toricld.rank(4, [toricld.simplex(2, 1), toricld.simplex(2, 3)])
    >>> ranking.exact, ranking.skipped[0].polytope
    (True, Polytope([(0, 0), (0, 3), (3, 0)]))
    """

    exact: bool
    skipped: Table[Record]


def winner_of(row: Any, entered: list[Any]) -> Winner:
    names = [name.rstrip("_") for name in Winner.__annotations__]
    found = Winner(dict.fromkeys(names), polytope=entered[row.member])
    for part in [row, row.summary] + ([row.bounds] if row.bounds else []):
        found.update(members(part, (name for name in names if hasattr(part, name))))
    return found


def enter(family: Any, exponents: Polytope | Monomials | Hyperbolic, q: int, sides: list[int] | None,
          affine: bool) -> None:
    if sides and len(sides) != variables_of(exponents):
        raise ValueError("sides does not have one value for each coordinate")
    if isinstance(exponents, Polytope):
        call(lib.tld_family_add, family, lib.tld_polytope_vertices(exponents._cell[0]), False)
    else:
        listed = (exponents._list(q, sides, affine) if isinstance(exponents, Hyperbolic) else exponents)._points()
        call(lib.tld_family_add, family, listed.pointer, True)


def rank(q: SupportsIndex, polytope: Iterable[Polytope | Points] = (), *,
         monomials: Iterable[Polytope | Hyperbolic | Iterable[Integers]] = (), reduce: bool = False,
         sides: Iterable[SupportsIndex] | None = None, affine: bool = False, method: Names | None = None,
         r: Integers | None = None, by: str = "radius", top: SupportsIndex = 1, effort: SupportsIndex = 1,
         threads: SupportsIndex | None = None) -> Ranking:
    """For each dimension, the `top` codes among lists of polytopes and of sets of monomials.

    They are ranked `by` the "radius" that any of the methods guarantees at any of the r, by the "typical" radius,
    which is an estimate, or by "distance".

    >>> [(row.k, row.radius) for row in toricld.rank(16, toricld.polygons(range(4, 7)), method="best")]
    [(4, 110), (5, 105), (6, 104)]
    """
    size, affine = field_size(q)[0], flag(affine, "affine")
    lengths = None if sides is None else vector(sides, "sides", 1)
    spec = Request("tld_code_spec", q=size, reduce=flag(reduce, "reduce"), affine=affine,
                   sides=lengths and ffi.new("int64_t[]", lengths))
    request = TableRequest("tld_rank_request", method, r, spec=spec.pointer, top=integer(top, "top", 1, INT32),
                           by=choice(by, "by", "radius", "typical", "distance"), effort=effort_of(effort),
                           threads=threads_of(threads))
    given = [exponents_of(each, None) for each in items(polytope, "polytope", MOST_MEMBERS)]
    for each in items(monomials, "monomials", MOST_MEMBERS):
        if isinstance(each, tuple) and not all(map(is_list, each)):
            raise ValueError("monomials is a list of sets of exponents, and not one such set")
        given.append(exponents_of(None, each))
    entered, skipped, listed = [], Table[Record](), 0
    with struct("tld_family") as family, cell("tld_ranking") as ranking:
        for exponents in given:
            try:
                enter(family, exponents, size, lengths, affine)
                entered.append(exponents)
                listed += family.members[family.count - 1].points.count
            except ValueError as error:
                skipped.append(Record(polytope=exponents, reason=str(error)))
            call(lib.tld_check_family, len(entered), listed)
        call(lib.tld_rank, ranking, family, request.pointer)
        reasons = (from_text(lib.tld_ranking_refusal(ranking[0], i)) for i in range(len(entered)))
        skipped += (Record(polytope=each, reason=reason) for each, reason in zip(entered, reasons) if reason)
        rows = [winner_of(lib.tld_ranking_at(ranking[0], i), entered) for i in range(lib.tld_ranking_count(ranking[0]))]
    return Ranking(rows)._with({"exact": not any(row.uncertain for row in rows), "skipped": skipped})
