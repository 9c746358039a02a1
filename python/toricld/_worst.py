"""The true worst case of the paper's algorithm."""
from fractions import Fraction
from typing import Any, SupportsFloat, SupportsIndex

from ._library import Request, call, cell
from ._native import ffi, lib
from ._study import IndexSet, Study
from ._tables import Record
from ._values import (Rational, from_elements, from_fmpq, from_fmpz, from_text, member, multiplicity, seconds,
                      solve_options, to_lambda, to_text)

BUDGET = lib.TLD_WORST_CASE_MILLISECONDS / 1000
WITNESS = ("lower", "upper", "exact", "solution", "word", "coefficients", "seed", "checked")


class WorstCase(Record):
    """It is proved that lower <= the worst-case radius <= upper. `radius` is the guarantee.

    The `word` is upper + 1 from the codeword of the `coefficients`, and the polynomial `solution` misses that codeword.
    So does the random solution of the `seed` if it is `checked`, and otherwise with a probability of at least 1 - 1/q.

    >>> code = toricld.Code(16, toricld.simplex(2, 2))
    >>> worst = code.worst_case()
    >>> decoder = code.decoder(method="pyramid", errors=worst.upper + 1, solution="random", seed=worst.seed)
    >>> worst.coefficients in [found.coefficients for found in decoder.decode(worst.word)]
    False
    """

    n: int
    k: int
    method: str
    source: str
    r: int
    lambda_: Fraction | None
    image: str | None
    translation: str | None
    radius: int | None
    lower: int
    upper: int
    exact: bool
    solution: str | None
    word: list[int] | None
    coefficients: list[int] | None
    seed: int | None
    checked: bool | None


def worst_request(budget: SupportsFloat, threads: SupportsIndex | None, seed: SupportsIndex,
                  memory: SupportsIndex | None, **more: object) -> Request:
    return Request("tld_worst_case_request", seconds=seconds(budget, may_be_zero=True),
                   solve=solve_options(threads, "structured", "default", seed, memory), **more)


def witness_of(worst: Any, code: Study) -> dict[str, Any]:
    """The fields from `lower` on."""
    found: dict[str, Any] = dict.fromkeys(WITNESS)
    if worst:
        lower, upper = from_fmpz(worst.lower), from_fmpz(worst.upper)
        found.update(lower=lower, upper=upper, exact=lower == upper, solution=from_text(worst.solution))
    if worst and worst.word:
        found.update(word=from_elements(worst.word, code.n), coefficients=from_elements(worst.coefficients, code.k),
                     seed=worst.seed, checked=worst.checked)
    return found


class WorstCases(Study):
    """The part of Code that finds a word which the paper's algorithm misses."""

    def worst_case(self, method: str | None = None, r: SupportsIndex = 1, *, lambda_: Rational | None = None,
                   budget: SupportsFloat = BUDGET, threads: SupportsIndex | None = None, seed: SupportsIndex = 1,
                   memory: SupportsIndex | None = None,
                   index_set: IndexSet | None = None, index_polytope: IndexSet | None = None) -> WorstCase:
        """The most errors that a variant of the paper's algorithm, by default pyramid, corrects whichever solution it
        takes. `budget` is the estimated seconds for the solver, which with 0 is not used.

        >>> worst = toricld.Code(32, [(0, 0), (2, 2), (1, 0), (1, 2)]).worst_case()
        >>> worst.lower, worst.upper, worst.exact
        (278, 278, True)
        """
        request = worst_request(budget, threads, seed, memory, r=multiplicity(r),
                                method=None if method is None else to_text(method, "method"),
                                **{"lambda": to_lambda(lambda_)})
        names, study = ffi.new("tld_coordinates *"), self._with_set(index_set, index_polytope, method)._study
        with cell("tld_worst_case") as worst:
            call(lib.tld_study_worst_case, worst, study[0], request.pointer)
            plan = ffi.addressof(worst[0], "plan")
            lib.tld_plan_coordinates(names, plan)
            return WorstCase({
                "n": self.n, "k": self.k, "method": from_text(lib.tld_method_name(plan.method)),
                "source": from_text(lib.tld_method_about(plan.method).source), "r": plan.r,
                "lambda": from_fmpq(getattr(plan, "lambda")) if plan.has_lambda else None,
                "image": from_text(names.image), "translation": from_text(names.translation),
                "radius": member(plan, "radius"), **witness_of(worst[0], self)})
