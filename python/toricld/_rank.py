"""The best codes of a family."""
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, SupportsIndex

from ._exponents import Exponents, Hyperbolic, Monomials, Points, Polytope, dilations, read_members
from ._library import Request, call, cell, struct
from ._native import lib
from ._radii import TableRequest
from ._study import Spec, exponents_of, field_size
from ._tables import Record, Table
from ._values import (INT32, Integers, Names, Text, choice, effort_of, flag, from_text, integer, integers, is_list,
                      is_text, items, members, threads_of, vector)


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


def winner_of(row: Any, entered: list[Exponents]) -> Winner:
    names = [name.rstrip("_") for name in Winner.__annotations__]
    found = Winner(dict.fromkeys(names), polytope=entered[row.member])
    for part in [row, row.summary] + ([row.bounds] if row.bounds else []):
        found.update(members(part, (name for name in names if hasattr(part, name))))
    return found


def enter(family: Any, exponents: Exponents) -> None:
    if isinstance(exponents, Polytope):
        call(lib.tld_family_add, family, lib.tld_polytope_vertices(exponents._cell[0]), False)
    elif isinstance(exponents, Monomials):
        listed = exponents._points()
        call(lib.tld_family_add, family, listed.pointer, True)
    else:
        call(lib.tld_family_add_member, family, exponents._member().pointer)


def entrants(given: object, as_monomials: bool, polytope_format: str | None, has_variables: bool) -> list[Exponents]:
    found = []
    for each in [given] if is_text(given) else items(given, "the family", lib.TLD_MAX_FAMILY):
        if is_text(each):
            found += read_members(each, polytope_format, as_monomials=as_monomials, takes_lists=True,
                                  has_variables=has_variables)
        elif as_monomials and isinstance(each, tuple) and not all(map(is_list, each)):
            raise ValueError("monomials is a list of sets of exponents, and not one such set")
        else:
            found.append(exponents_of(each, as_monomials))
    return found


def rank(q: SupportsIndex, polytope: Iterable[Polytope | Points | Text] | Text = (), *,
         monomials: Iterable[Polytope | Hyperbolic | Iterable[Integers] | Text] | Text = (), reduce: bool = False,
         sides: Iterable[SupportsIndex] | None = None, affine: bool = False, method: Names | None = None,
         r: Integers | None = None, by: str = "radius", top: SupportsIndex = 1, effort: SupportsIndex = 1,
         threads: SupportsIndex | None = None, polytope_format: str | None = None,
         dilate: Integers | None = None) -> Ranking:
    """For each dimension, the `top` codes among lists of polytopes and of sets of monomials.

    They are ranked `by` the "radius" that any of the methods guarantees at any of the r, by the "typical" radius,
    which is an estimate, or by "distance". A text or a path, such as "polygons:3..8", stands for all that it names.
    `dilate` takes each polytope times each of its factors.

    >>> [(row.k, row.radius) for row in toricld.rank(16, toricld.polygons(range(4, 7)), method="best")]
    [(4, 110), (5, 105), (6, 104)]
    """
    box = Spec(q=field_size(q)[0], reduce=flag(reduce, "reduce"), affine=flag(affine, "affine"))
    box.add_sides(None if sides is None else vector(sides, "sides", 1))
    spec = Request("tld_code_spec", **box.values)
    request = TableRequest("tld_rank_request", method, r, spec=spec.pointer, top=integer(top, "top", 1, INT32),
                           by=choice(by, "by", "radius", "typical", "distance"), effort=effort_of(effort),
                           threads=threads_of(threads))
    entered = (entrants(polytope, False, polytope_format, sides is not None)
               + entrants(monomials, True, polytope_format, sides is not None))
    if dilate is not None:
        factors = integers(dilate, "dilate", 1, INT32)
        call(lib.tld_check_family, len(entered) * len(factors), 0)
        entered = [each for exponents in entered for each in dilations(exponents, factors)]
    with struct("tld_family") as family, cell("tld_ranking") as ranking:
        for exponents in entered:
            enter(family, exponents)
        call(lib.tld_rank, ranking, family, request.pointer)
        reasons = (from_text(lib.tld_ranking_refusal(ranking[0], i)) for i in range(len(entered)))
        skipped = Table(Record(polytope=each, reason=reason) for each, reason in zip(entered, reasons) if reason)
        rows = [winner_of(lib.tld_ranking_at(ranking[0], i), entered) for i in range(lib.tld_ranking_count(ranking[0]))]
    return Ranking(rows)._with({"exact": not any(row.uncertain for row in rows), "skipped": skipped})
