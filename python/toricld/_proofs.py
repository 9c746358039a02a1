"""Why a radius holds: zero bounds, the paper's statements, index sets and certificates."""
import json
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, SupportsFloat, SupportsIndex

from ._library import call, cell, struct
from ._native import ffi, lib
from ._study import IndexSet, Study
from ._tables import Record, Table
from ._values import (INT64, Integers, Point, Rational, effort_of, from_fmpq, from_fmpz, from_points, from_text,
                      integers, member, members, multiplicity, text_of, to_fmpz, to_text, vector)
from ._worst import BUDGET, witness_of, worst_request

COORDINATES = ("image", "translation", "variable_order")


class Zeros(Record):
    """What `zeros` gives. A bound is None if its hypotheses fail, and `recursive` also if it is too costly.

    >>> toricld.zeros((31, 31), (12, 20)).footprint
    752
    """

    footprint: int | None
    schwartz_zippel: int | None
    closed_form: int | None
    recursive: int | None


def zeros(sides: Iterable[SupportsIndex], monomial: Iterable[SupportsIndex], r: SupportsIndex = 1) -> Zeros:
    """Bounds on the zeros of multiplicity r in a box, for a polynomial with this leading exponent.

    >>> toricld.zeros(sides=(31, 31), monomial=(12, 20), r=2).schwartz_zippel
    496
    """
    lengths = vector(sides, "sides", 1)
    exponent, found = vector(monomial, "monomial", 0, len(lengths)), Zeros()
    with struct("fmpz") as count:
        for bound, name in enumerate(Zeros.__annotations__):
            call(lib.tld_zeros, count, bound, len(lengths), lengths, exponent, multiplicity(r))
            found[name] = from_fmpz(count) if from_fmpz(count) >= 0 else None
    return found


class Condition(Record):
    """An inequality of a statement. Its truth is exact, and an irrational side is shown rounded, after a "~".

    For Proposition 2.5 it also has `r`, `lambda_`, `pyramid_points`, `closed_form`, `equations`, `least_lambda`,
    `paper_lambda` and `part`.

    >>> all(row.holds for row in toricld.Code(32, toricld.simplex(2, 2)).statement("3.2"))
    True
    """

    condition: str
    left: str
    right: str
    holds: bool


class Statement(Table[Condition]):
    """What `Code.statement` gives: the hypotheses, whether the statement `applies`, and its value as `printed`.

    The value that really holds is `bound` for a statement on zeros, and `proved` for one on the radius. A printed
    radius has the `verdict` "proved", "refuted" or "open". Unless it is `guaranteed`, it has the fields of a
    WorstCase from `lower` on, with a word if it is refuted.

    >>> theorem = toricld.Code(32, toricld.simplex(2, 2)).statement("3.2")
    >>> theorem.applies, theorem.printed, theorem.proved, theorem.verdict
    (True, 399, 278, 'refuted')
    """

    applies: bool
    printed: int | Fraction | None
    bound: Fraction | None
    r: int
    lambda_: int
    point: Point
    proved: int | None
    guaranteed: bool
    verdict: str | None
    lower: int | None
    upper: int | None
    exact: bool | None
    solution: str | None
    word: list[int] | None
    coefficients: list[int] | None
    seed: int | None
    checked: bool | None


def number_of(name: Any) -> Any:
    """The name of a statement that is written as a number."""
    try:
        return name if isinstance(name, str) else f"{float(name):g}"
    except (TypeError, OverflowError):
        return name


def conditions_in(listed: Any, **shared: object) -> list[Condition]:
    return [Condition(shared, condition=from_text(c.statement), left=from_text(c.left), right=from_text(c.right),
                      holds=c.holds) for c in listed.conditions[0:listed.count]]


def add_statement(table: Statement, s: Any, code: Study) -> None:
    if s.kind == lib.TLD_ON_POINTS:
        shared = {**members(s, ("r", "lambda")), "pyramid_points": member(s.count, "points"),
                  **members(s.count, ("closed_form", "equations", "least_lambda", "paper_lambda"))}
        for number, part in enumerate(s.count.parts, 1):
            table += conditions_in(part, **shared, part=number)
        return
    table += conditions_in(s.claim.hypotheses if s.kind == lib.TLD_ON_RADIUS else s.hypotheses)
    applies = all(row.holds for row in table)
    if s.kind == lib.TLD_ON_RADIUS:
        table._with({"r": s.r, "lambda": from_fmpz(getattr(s.claim, "lambda")),
                     "point": tuple(s.claim.point[0:code._m]),
                     "printed": member(s.claim, "radius"), "proved": member(s.claim.proved, "radius"),
                     "guaranteed": s.claim.guaranteed, "applies": applies, "verdict": from_text(s.verdict),
                     **witness_of(s.worst, code)})
    else:
        table._with({"printed": from_fmpq(s.printed) if applies else None,
                     "bound": from_fmpq(s.corrected) if applies else None, "applies": applies})


class Fibre(Record):
    """The monomials X1^e X^i Y^k of an index set with 0 <= e < length. The exponent i is in `i1`, `i2` and so on.

    >>> toricld.Code(8, toricld.simplex(2, 1)).layers()[0]
    Fibre(k=0, length=6, i1=0, i2=0)
    """

    k: int
    length: int


class Layers(Table[Fibre]):
    """What `Code.layers` gives. `vertices` are those of the polytope, in the coordinates of the index set.

    It may be edited, and given back as `index_set`.

    >>> toricld.Code(8, toricld.simplex(2, 1)).layers().vertices
    [(0, 0), (0, 1), (1, 0)]
    """

    vertices: list[Point]
    image: str | None
    translation: str | None
    variable_order: str | None
    _method: str

    def _csv(self) -> str:
        """As the program would write it."""
        names, shared = self._names(), "".join(f',"{getattr(self, name) or ""}"' for name in COORDINATES)
        rows = (f"{self._method},{','.join(str(row.get(name, '')) for name in names)}{shared}" for row in self)
        return "\n".join([",".join(["set", *names, *COORDINATES]), *rows])


class Certificate(Record):
    """The proof of a radius: as `text`, as `latex`, and as the `json` that toricld-verify checks.

    Its entries are the members of that JSON.

    >>> proof = toricld.Code(32, toricld.simplex(2, 2)).certify("pyramid", r=2)
    >>> proof.t, proof.text[:41]
    (528, 'Claim. Consider the code over GF(32) of l')
    """

    method: str
    r: int
    q: int
    n: int
    t: int
    radius: int
    text: str
    latex: str
    json: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> Any:
        """A notebook shows the text."""


class Proofs(Study):
    """The part of Code that gives reasons."""

    def statement(self, name: str | float, *, r: Integers | None = None, lambda_: Integers | None = None,
                  monomial: Iterable[SupportsIndex] | None = None, budget: SupportsFloat = BUDGET,
                  threads: SupportsIndex | None = None, seed: SupportsIndex = 1,
                  memory: SupportsIndex | None = None) -> Statement:
        """One of the paper's statements 2.1 to 2.5, 3.2, 3.3, 3.4, 4.2 and 5, hypothesis by hypothesis.

        By default r is 1, or m for Section 5, and lambda is the least that the statement allows. For 2.5 both may be
        lists. `monomial` is the leading exponent, for 2.1, 2.3 and 2.4. The other keywords are those of `worst_case`.

        >>> toricld.Code(32, toricld.simplex(2, 2)).statement("2.1", monomial=(12, 20)).bound
        Fraction(752, 1)
        """
        number = to_text(number_of(name), "statement")
        rs = [0] if r is None else integers(r, "r", 1, lib.TLD_MAX_R)
        lambdas = [ffi.NULL] if lambda_ is None else list(map(to_fmpz, integers(lambda_, "lambda", 1, INT64 // 4)))
        leading = ffi.NULL if monomial is None else vector(monomial, "monomial", 0, self._m)
        table, request = Statement(), worst_request(budget, threads, seed, memory)
        for each_r in rs:
            for each_lambda in lambdas:
                with cell("tld_statement") as statement:
                    call(lib.tld_study_statement, statement, self._study[0], number, each_r, each_lambda, leading)
                    if statement[0].kind != lib.TLD_ON_POINTS and len(rs) * len(lambdas) > 1:
                        raise ValueError("only statement 2.5 takes lists; see bounds and ranges")
                    call(lib.tld_statement_judge, statement[0], self._study[0], request.pointer)
                    add_statement(table, statement[0], self)
        return table

    def layers(self, method: str | None = None, r: SupportsIndex = 1, *, lambda_: Rational | None = None,
               index_set: IndexSet | None = None, index_polytope: IndexSet | None = None) -> Layers:
        """The index set of a method, by default pyramid: the monomials that its interpolation polynomial may have.

        >>> sum(fibre.length for fibre in toricld.Code(8, toricld.simplex(2, 1)).layers("pyramid"))
        56
        """
        names, code = ffi.new("tld_coordinates *"), self._with_set(index_set, index_polytope, method)
        if method is None and code._options["index_set"] is None and code._options["index_polytope"] is None:
            method = "pyramid"
        with (code._plan(self._request(method, r, lambda_)) as plan, struct("tld_index_set") as listed,
              struct("tld_points") as vertices):
            call(lib.tld_plan_index_set, listed, plan, code._setting)
            call(lib.tld_plan_vertices, vertices, plan, code._setting)
            lib.tld_plan_coordinates(names, plan)
            table = Layers(Fibre(k=f.power, length=f.length, **{f"i{j + 1}": f.exponent[j] for j in range(listed.m)})
                           for f in (listed.fibres[i] for i in range(listed.count)))
            return table._with({"_method": from_text(lib.tld_method_name(plan.method)),
                                "vertices": from_points(vertices),
                                **{name: from_text(getattr(names, name)) for name in COORDINATES}})

    def certify(self, method: str | None = None, r: SupportsIndex = 1, *, lambda_: Rational | None = None,
                effort: SupportsIndex = 1,
                index_set: IndexSet | None = None, index_polytope: IndexSet | None = None) -> Certificate:
        """The proof of a row of `bounds`. The default method is best, or with a lambda layered.

        >>> toricld.Code(32, toricld.simplex(2, 2)).certify("pyramid", r=2).radius
        433
        """
        code = self._with_set(index_set, index_polytope, method)
        with (code._plan(self._request(method, r, lambda_, effort=effort_of(effort))) as plan,
              cell("tld_certificate") as proof):
            call(lib.tld_study_certify, proof, code._study[0], plan)
            stored = text_of(lib.tld_certificate_json, proof[0])
            made = Certificate(json.loads(stored), n=self.n, **members(plan, ("t", "radius")))
            made.json = stored
            made.text, made.latex = (text_of(lib.tld_certificate_text, proof[0], latex) for latex in (False, True))
            return made
