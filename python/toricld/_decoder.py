"""List decoding."""
import weakref
from array import array
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias

from ._library import Request, call
from ._native import ffi, lib
from ._study import Study
from ._tables import Record, Table
from ._values import (INT32, PIECE, Rational, from_elements, items, member, members, sized, solve_options, to_elements)

Word: TypeAlias = Iterable[SupportsIndex | None]

# Words go to the library in rounds, which use the same memory again. A round has at least so many elements and
# words for each thread.
ROUND_ELEMENTS, ROUND_WORDS = 2**17, 32


class Found(Record):
    """A codeword of a list, and its `distance` from the word.

    The `positions` of the errors count from 1. Only a cyclic code has a `message`, which is what `encode` takes.

    >>> code = toricld.Code(8, toricld.simplex(2, 1))
    >>> found, = code.decoder(errors=10).decode(code.corrupt(code.encode([1, 0, 2]), 10))
    >>> found.distance, found.polynomial, found.coefficients
    (10, '(a)*x1 + 1', [1, 0, 2])
    """

    __slots__ = ()
    distance: int
    polynomial: str
    coefficients: list[int]
    codeword: list[int]
    positions: list[int]
    message: list[int]


class Decoded(Table[Found]):
    """The codewords near a word, nearest first. If `complete`, it is proved to have all within the `radius`.

    `work`, in seconds, and `mebibytes` are estimates.

    >>> found = toricld.Code(8, toricld.simplex(2, 1)).decoder(errors=10).decode([None] * 4 + [1] * 45)
    >>> len(found), found.erasures, found.radius, found.complete
    (1, 4, 10, True)
    """

    method: str
    r: int
    lambda_: Fraction | None
    image: str | None
    unknowns: int | None
    equations: int | None
    erasures: int
    radius: int
    complete: bool
    work: float
    mebibytes: float


def of_word(error: ValueError, number: int) -> ValueError:
    return type(error)(f"word {number}: {error}")


class Decoding:
    """The library's decoder for the words that have the same positions erased."""

    def __init__(self, code: Study, request: Request, erased: list[bool] | None) -> None:
        self.code, self.cell = code, ffi.new("tld_decoding **")
        # A finaliser keeps its arguments alive, so the study outlives the decoding even in a cycle of garbage.
        ending = weakref.finalize(self, lambda made, study: lib.tld_decoding_free(made[0]), self.cell, code._study)
        ending.atexit = False
        call(lib.tld_decoding_new, self.cell, code._study[0], erased or ffi.NULL, request.pointer)
        about = lib.tld_decoding_about(self.cell[0])
        self.guarantee = member(about.plan, "radius")
        self.about = {**members(about.bounds, ("method", "r", "lambda", "image", "unknowns", "equations")),
                      "erasures": about.erasures, "radius": about.radius, "work": about.cost.work,
                      "mebibytes": about.cost.bytes / 2**20}

    def run(self, words: "array[int]", solve: Any, numbers: list[int] | None = None) -> list[Decoded]:
        """One word, or else those with these numbers."""
        count = 1 if numbers is None else len(numbers)
        lists, failed = ffi.new("tld_list[]", count), ffi.new("size_t *")

        def clear(first: object) -> None:
            for i in range(count):
                lib.tld_list_clear(lists + i)

        with ffi.gc(lists + 0, clear):
            values = ffi.from_buffer("tld_elem[]", words)
            if numbers is None:
                call(lib.tld_decoding_run, lists, self.cell[0], values, solve)
            else:
                try:
                    call(lib.tld_decoding_run_many, lists, failed, self.cell[0], values, count, solve)
                except ValueError as error:
                    raise of_word(error, numbers[failed[0]]) from None
            return self.read(lists)

    def read(self, lists: Any) -> list[Decoded]:
        """For a small code this takes about as long as decoding, so the loop is kept bare."""
        code, k, n, tables = self.code._code(), self.code.k, self.code.n, []
        unpack = ffi.unpack if n <= PIECE else from_elements
        text, about = ffi.new("char **"), vars(Decoded()._with(self.about))
        for listed in lists:
            table = Decoded()
            table.__dict__ = about.copy()
            table.complete = listed.complete
            for i in range(listed.count):
                entry = listed.entries[i]
                if lib.tld_message_text(text, code, entry.message, ffi.NULL):
                    call(lib.tld_message_text, text, code, entry.message)
                table.append(Found(distance=entry.distance, polynomial=ffi.string(text[0]).decode(),
                                   coefficients=unpack(entry.message, k), codeword=unpack(entry.codeword, n),
                                   positions=unpack(entry.positions, entry.distance)))
                if entry.symbols:
                    table[-1]["message"] = unpack(entry.symbols, k)
                lib.free(text[0])
            tables.append(table)
        return tables


class Decoder:
    """A list decoder, from `Code.decoder`. Threads may share it, and it can be pickled.

    It lists to `radius` errors, by `method` at the multiplicity `r`, and is proved complete up to `guarantee`.
    `work` is the estimated seconds for one word.

    >>> decoder = toricld.Code(32, toricld.simplex(2, 2)).decoder(method="pyramid", r=2, errors=700)
    >>> decoder.radius, decoder.guarantee
    (700, 433)
    """

    method: str
    r: int
    radius: int
    guarantee: int | None
    work: float

    def __init__(self, code: Study, plan: tuple[Any, ...], solve: tuple[Any, ...]) -> None:
        self._arguments = code, plan, solve
        self._request = code._request(*plan, solve=solve_options(*solve))
        self._plain = Decoding(code, self._request, None)
        self.guarantee = self._plain.guarantee
        self.method, self.r, self.radius, self.work = (self._plain.about[x] for x in ("method", "r", "radius", "work"))

    def __reduce__(self) -> tuple[Any, ...]:
        return Decoder, self._arguments

    def __repr__(self) -> str:
        guarantee = "nothing" if self.guarantee is None else self.guarantee
        return f"<decoder to {self.radius} errors by {self.method} at r = {self.r}, which guarantees {guarantee}>"

    def decode(self, word: Word) -> Decoded:
        """The codewords within the radius of a word.

        None, or a masked entry of an array, is an erasure. Its position is taken out of the code, and the radius and
        the distances count only the others.

        >>> code = toricld.Code(8, toricld.simplex(2, 1))
        >>> word = code.corrupt(code.encode([1, 2, 3]), errors=22)
        >>> [found.coefficients for found in code.decoder(errors=22).decode(word)]
        [[1, 2, 3]]
        """
        code = self._plain.code
        values = sized(word, "word", code.n)
        erased = [value is None for value in values]
        decoding = Decoding(code, self._request, erased) if any(erased) else self._plain
        known = to_elements([0 if value is None else value for value in values], "word")
        return decoding.run(known, self._request.pointer.solve)[0]

    def decode_many(self, words: Iterable[Word]) -> list[Decoded]:
        """The list of each word. It works on several words at once; one with erasures is planned on its own.

        >>> code = toricld.Code(8, toricld.simplex(2, 1))
        >>> words = [code.corrupt(code.encode(seed=i), errors=20, seed=i) for i in range(3)]
        >>> [found[0].distance for found in code.decoder(errors=20).decode_many(words)]
        [20, 20, 20]
        """
        listed = items(words, "words", INT32)
        size = max(ROUND_ELEMENTS // self._plain.code.n, ROUND_WORDS) * self._request.pointer.solve.threads
        return [found for at in range(0, len(listed), size) for found in self._round(listed[at:at + size], at)]

    def _round(self, words: list[Any], first: int) -> list[Decoded]:
        n, together = self._plain.code.n, array("I")
        apart: list[Decoded | None] = []
        for number, word in enumerate(words, first):
            try:
                values = sized(word, "word", n)
                apart.append(None if append(together, values) else self.decode(values))
            except ValueError as error:
                raise of_word(error, number) from None
        numbers = [number for number, found in enumerate(apart, first) if found is None]
        lists = iter(self._plain.run(together, self._request.pointer.solve, numbers))
        return [next(lists) if found is None else found for found in apart]


def append(words: "array[int]", values: list[Any]) -> bool:
    """Appends a word, unless it has anything but unsigned integers."""
    try:
        words.fromlist(values)
    except (TypeError, OverflowError):
        return False
    return True


class Decoders(Study):
    """The part of Code that makes decoders."""

    def decoder(self, errors: SupportsIndex | None = None, *, t: SupportsIndex | None = None,
                budget: SupportsFloat | None = None, method: str | None = None, r: SupportsIndex | None = None,
                lambda_: Rational | None = None, threads: SupportsIndex | None = None, solver: str = "structured",
                solution: str = "default", seed: SupportsIndex = 1, memory: SupportsIndex | None = None) -> Decoder:
        """A list decoder.

        `errors` alone, or the agreement `t`, picks the quickest method that guarantees that radius, and `budget`
        the furthest guarantee within so many estimated seconds. `method` and `r`, by default best and 1, decode to
        their guarantee, or with `errors` to that radius even if it is not guaranteed. `memory` is a limit in MiB.

        >>> toricld.Code(32, toricld.simplex(2, 2)).decoder(method="improved", r=2)
        <decoder to 433 errors by improved at r = 2, which guarantees 433>
        """
        return Decoder(self, (method, r, lambda_, errors, t, budget), (threads, solver, solution, seed, memory))
