"""Measuring the radius that a decoder achieves."""
import warnings
from typing import Any, SupportsIndex

from ._library import call, struct
from ._native import ffi, lib
from ._study import Study
from ._tables import Record, Table
from ._values import (INT32, Integers, Names, Rational, flag, from_elements, from_text, integer, integers, member,
                      members, several, solve_options, to_named, to_text)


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


def add_outcome(table: Trials, outcome: Any, start: dict[str, Any], n: int, hidden: list[str]) -> None:
    if outcome.missed_word:
        raise RuntimeError(f"a word was missed within a guaranteed radius, which is a bug in toricld: {start}, "
                           f"{outcome.missed_errors} errors, seed {outcome.missed_seed}")
    first_failure = outcome.failed_errors if outcome.failed_word else None
    for point in (outcome.points[i] for i in range(outcome.count)):
        row = Measurement(
            start, threshold=member(outcome, "threshold"), **members(point, ("errors", "trials", "recovered")),
            rate=point.recovered / point.trials,
            **members(point, ("rate_low", "rate_high", "mean_list", "max_list", "seconds", "whole_lists")),
            first_failure=first_failure)
        row.update(dict.fromkeys(hidden))
        table.append(row)
    if outcome.failed_word:
        table.failures.append(
            Record(start, errors=first_failure, seed=outcome.failed_seed, word=from_elements(outcome.failed_word, n)))


class Experiments(Study):
    """The part of Code that runs trials."""

    def trial(self, method: Names | None = None, r: Integers = 1, *, lambda_: Rational | None = None,
              channel: Names = "random", errors: Integers | None = None, trials: SupportsIndex = 5,
              whole_lists: bool = False, timings: bool = False, threads: SupportsIndex | None = None,
              solver: str = "structured", solution: str = "default", seed: SupportsIndex = 1,
              memory: SupportsIndex | None = None) -> Trials:
        """Decodes `trials` seeded words at each number of `errors`, or by default searches for the threshold.

        The method, r and the channel may be lists. `whole_lists` counts the lists that an exhaustive search finds
        to have been whole, and `timings` adds the seconds per decode, which differ between runs.

        >>> rows = toricld.Code(16, toricld.simplex(2, 2)).trial("pyramid", channel="worst", solution="random")
        >>> rows[0].radius, rows[0].threshold
        (44, 44)
        """
        code, rs = self._code(), integers(r, "r", 1, lib.TLD_MAX_R)
        counts = [] if errors is None else integers(errors, "errors", 0, self.n)
        channels = [(name, to_named("tld_channel", name, "channel")) for name in several(channel, "channel")]
        solve = solve_options(threads, solver, solution, seed, memory)
        experiment = ffi.new("tld_experiment *", {
            "trials": integer(trials, "trials", 0, INT32), "seed": solve.seed, "solve": solve[0], "from_estimate": True,
            "compare_lists": flag(whole_lists, "whole_lists")})
        # Chosen numbers of errors need not bracket the threshold.
        shown = {"seconds": flag(timings, "timings"), "whole_lists": whole_lists, "threshold": not counts}
        if "worst" in dict(channels) and not solve.random_solution:
            warnings.warn('with the default solution this is not the worst case; add solution="random"', stacklevel=2)
        table = Trials()._with({"failures": Table()})
        for name in several(method, "method"):
            for each_r in rs:
                if name is not None and 1 in rs and lib.tld_check_method_r(to_text(name, "method"), each_r, ffi.NULL):
                    continue
                plan = self._plan(self._request(name, each_r, lambda_, max(counts, default=None)))
                for channel_name, experiment.channel in channels:
                    start = {"method": name or from_text(lib.tld_method_name(plan.method)), "r": plan.r,
                             "radius": member(plan, "radius"), "channel": channel_name, "solution": solution}
                    with struct("tld_outcome") as outcome:
                        call(lib.tld_trial, outcome, code, plan, experiment, counts or ffi.NULL, len(counts))
                        add_outcome(table, outcome, start, self.n, [key for key in shown if not shown[key]])
        return table
