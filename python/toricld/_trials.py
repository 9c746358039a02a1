"""Measuring the radius that a decoder achieves."""
from collections.abc import Iterable
from typing import Any, SupportsFloat, SupportsIndex

from ._library import call, cell
from ._native import ffi, lib
from ._radii import TableRequest
from ._study import IndexSet, Study
from ._tables import Record, Table
from ._values import (INT32, Integers, Names, Rational, flag, from_elements, from_text, integer, integers, member,
                      members, seconds, several, shown, solve_options, to_lambda, to_named)


class Measurement(Record):
    """The trials at one number of `errors`. `rate_low` and `rate_high` bound the success `rate` with 95% confidence.

    `radius` is the guarantee. `threshold` is an estimate: the most errors up to which half of the words were recovered.

    >>> row, = toricld.Code(16, toricld.simplex(2, 2)).trial("pyramid", errors=100)
    >>> row.radius, row.errors, row.recovered, row.trials
    (44, 100, 5, 5)
    """

    method: str
    r: int
    radius: int | None
    channel: str
    solution: str
    threshold: int | None
    errors: int
    trials: int
    recovered: int
    rate: float
    rate_low: float
    rate_high: float
    mean_list: float
    max_list: int
    seconds: float | None
    whole_lists: int | None
    first_failure: int | None


class Trials(Table[Measurement]):
    """What `Code.trial` gives. For each method, r and channel, `failures` has the failed `word` of fewest `errors`,
    with the `seed` of its decode.

    >>> code = toricld.Code(16, toricld.simplex(2, 2))
    >>> code.trial("pyramid", channel="worst", solution="random").failures[0].errors
    45
    """

    failures: Table[Record]


class ErrorRate(Record):
    """How often a decoder fails where each position is wrong with this `probability`.

    `failure_bound` is proved. `failure_rate` is an estimate, or None if no word was decoded. `failure_low` and
    `failure_high` are its 95% interval, which assumes that more errors never make failure rarer.

    >>> row, = toricld.Code(16, toricld.simplex(2, 2)).error_rates(0.05, "pyramid", budget=0)
    >>> row.radius, row.failure_rate, row.failure_bound < 1e-14
    (44, None, True)
    """

    method: str
    r: int
    radius: int | None
    solution: str
    probability: float
    failure_rate: float | None
    failure_low: float
    failure_high: float
    failure_bound: float
    decodes: int


def to_probability(value: Any) -> float:
    try:
        if hasattr(value, "__float__") and 0 <= value <= 1:
            return float(value)
    except (TypeError, ArithmeticError):
        pass
    raise ValueError(f"probability: {shown(value)} is not a number from 0 to 1")


def failure_of(failure: Any, n: int) -> Record:
    return Record(method=ffi.string(failure.method).decode(), r=failure.plan.r, radius=member(failure.plan, "radius"),
                  channel=from_text(lib.tld_channel_name(failure.channel)),
                  solution="random" if failure.solve.random_solution else "default", errors=failure.errors,
                  seed=failure.solve.seed, word=from_elements(failure.word, n))


def table_of(trials: Any, n: int, timings: bool) -> Trials:
    if missed := lib.tld_trials_missed(trials):
        raise RuntimeError("a word was missed within a guaranteed radius, which is a bug in toricld: "
                           f"{dict(failure_of(missed, n))}")
    table = Trials()._with({"failures": Table()})
    for i in range(lib.tld_trials_count(trials)):
        table.append(Measurement(members(lib.tld_trials_at(trials, i), Measurement.__annotations__)))
        if not timings:
            table[-1]["seconds"] = None
    while failure := lib.tld_trials_failure(trials, len(table.failures)):
        table.failures.append(failure_of(failure, n))
    return table


class Experiments(Study):
    """The part of Code that runs trials."""

    def trial(self, method: Names | None = None, r: Integers = 1, *, lambda_: Rational | None = None,
              channel: Names = "random", errors: Integers | None = None, trials: SupportsIndex = 5,
              whole_lists: bool = False, timings: bool = False, threads: SupportsIndex | None = None,
              solver: str = "structured", solution: str = "default", seed: SupportsIndex = 1,
              memory: SupportsIndex | None = None,
              index_set: IndexSet | None = None, index_polytope: IndexSet | None = None) -> Trials:
        """Decodes `trials` seeded words at each number of `errors`, or by default searches for the threshold.

        The method, r and the channel may be lists. `whole_lists` counts the lists that an exhaustive search finds
        to have been whole, and `timings` adds the seconds per decode, which differ between runs.

        >>> rows = toricld.Code(16, toricld.simplex(2, 2)).trial("pyramid", channel="worst", solution="random")
        >>> rows[0].radius, rows[0].threshold
        (44, 44)
        """
        counts = [] if errors is None else integers(errors, "errors", 0, self.n)
        channels = [to_named("tld_channel", name, "channel") for name in several(channel, "channel")]
        request = TableRequest(
            "tld_trial_request", method, r, channels=ffi.new("tld_channel[]", channels), channel_count=len(channels),
            errors=ffi.new("int64_t[]", counts), error_count=len(counts), trials=integer(trials, "trials", 0, INT32),
            solve=solve_options(threads, solver, solution, seed, memory), whole_lists=flag(whole_lists, "whole_lists"),
            **{"lambda": to_lambda(lambda_)})
        timings = flag(timings, "timings")
        study = self._with_set(index_set, index_polytope, method)._study
        with cell("tld_trials") as found:
            call(lib.tld_study_trials, found, study[0], request.pointer)
            return table_of(found[0], self.n, timings)

    def error_rates(self, probability: SupportsFloat | Iterable[SupportsFloat], method: Names | None = None,
                    r: Integers = 1, *, lambda_: Rational | None = None,
                    budget: SupportsFloat = lib.TLD_ERROR_RATE_SECONDS, threads: SupportsIndex | None = None,
                    solver: str = "structured", solution: str = "default", seed: SupportsIndex = 1,
                    memory: SupportsIndex | None = None, index_set: IndexSet | None = None,
                    index_polytope: IndexSet | None = None) -> Table[ErrorRate]:
        """The rows of `trial --probability`. The probability, the method and r may be lists.

        Words are decoded until each interval is narrow, or the `budget` of each method and r is spent. That is in
        estimated seconds, and with 0 only the bounds are computed.

        >>> row, = toricld.Code(16, toricld.simplex(2, 2)).error_rates(0.6, "pyramid")
        >>> row.failure_low < row.failure_rate < row.failure_high <= 2 * row.failure_low
        True
        """
        values = [to_probability(each) for each in several(probability, "probability")]
        request = TableRequest(
            "tld_error_rate_request", method, r, probabilities=ffi.new("double[]", values),
            probability_count=len(values), seconds=seconds(budget, may_be_zero=True),
            solve=solve_options(threads, solver, solution, seed, memory), **{"lambda": to_lambda(lambda_)})
        study = self._with_set(index_set, index_polytope, method)._study
        with cell("tld_error_rates") as found:
            call(lib.tld_study_error_rates, found, study[0], request.pointer)
            return Table(ErrorRate(members(found[0].rows[i], ErrorRate.__annotations__)) for i in range(found[0].count))
