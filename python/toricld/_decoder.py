"""List decoding."""
import weakref
from array import array
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias

from ._library import Request, call, cell, struct
from ._native import ffi, lib
from ._study import IndexSet, Study, to_points
from ._tables import Record, Table
from ._values import (INT32, INT64, PIECE, Point, Rational, from_elements, from_points, integer, items, member,
                      members, sized, solve_options, text_of, to_elements)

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
    kept: bool


class Decoded(Table[Found]):
    """The codewords near a word, nearest first. If `complete`, it is proved to have all within the `radius`.

    `work`, in seconds, and `mebibytes` are estimates. With `show`, it also has the `interpolant` and all its `roots`,
    each with `kept`; these are None for a method that has no single Q.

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
    interpolant: "Interpolant | None"
    roots: "Table[Found] | None"


class Interpolant(list[Point]):
    """The polynomial Q, as a row for each term: its coefficient, its exponents of X, and its power of Y.

    It has no term if the system has no solution but 0, whose space has this `dimension`. `text` is Q as SageMath reads
    it, and `coordinates` says what its variables are. It vanishes to order r at the `nodes`. Its coefficients lie in
    the field of `q` elements with this `modulus`, which is the code's unless the method is subfield.

    >>> code = toricld.Code(5, toricld.simplex(1, 1))
    >>> Q = code.decoder(method="basic").interpolate([2, 3, 4, 0])
    >>> Q.text, Q[0], Q.nodes[0]
    ('Y + 4*X1 + 4', (4, 0, 0), (1, 2))
    """

    text: str
    coordinates: str
    nodes: list[Point]
    q: int
    modulus: int
    dimension: int
    _erased: list[bool] | None


class Root(Record):
    """A polynomial of the code that is a root of Q.

    >>> toricld.Code(5, toricld.simplex(1, 1)).decoder(method="basic").roots([(1, 0, 1), (3, 1, 0)])[0]
    Root(polynomial=2*x1, coefficients=0 2)
    """

    polynomial: str
    coefficients: list[int]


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
        self.guarantee, self.has_one, self.erased = member(about.plan, "radius"), about.plan.exists, erased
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

    def interpolant(self, Q: Any) -> Interpolant:
        made = Interpolant(from_points(Q.terms))
        vars(made).update(text=text_of(lib.tld_interpolant_text, Q), nodes=from_points(Q.nodes), _erased=self.erased,
                          coordinates=text_of(lib.tld_decoding_coordinates, self.cell[0]), dimension=Q.dimension,
                          q=lib.tld_field_size(Q.field), modulus=lib.tld_field_modulus(Q.field))
        return made

    def show(self, word: "array[int]", solve: Any) -> Decoded:
        if not self.has_one:
            return self.run(word, solve)[0]._with({"interpolant": None, "roots": None})
        with cell("tld_steps") as steps:
            call(lib.tld_decoding_steps, steps, self.cell[0], ffi.from_buffer("tld_elem[]", word), solve)
            kept, roots = self.read([steps[0].kept, steps[0].roots])
            return kept._with({"interpolant": self.interpolant(steps[0].Q),
                               "roots": Table(Found(root, kept=i < len(kept)) for i, root in enumerate(roots))})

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

    def _for(self, erased: list[bool] | None) -> Decoding:
        return Decoding(self._plain.code, self._request, erased) if erased and any(erased) else self._plain

    def _take(self, word: Word) -> tuple[Decoding, "array[int]"]:
        values = sized(word, "word", self._plain.code.n)
        return (self._for([value is None for value in values]),
                to_elements([0 if value is None else value for value in values], "word"))

    def decode(self, word: Word, *, show: bool = False) -> Decoded:
        """The codewords within the radius of a word.

        None, or a masked entry of an array, is an erasure. Its position is taken out of the code, and the radius and
        the distances count only the others. `show` adds the steps.

        >>> code = toricld.Code(8, toricld.simplex(2, 1))
        >>> word = code.corrupt(code.encode([1, 2, 3]), errors=22)
        >>> [found.coefficients for found in code.decoder(errors=22).decode(word)]
        [[1, 2, 3]]
        """
        decoding, known = self._take(word)
        solve = self._request.pointer.solve
        return decoding.show(known, solve) if show else decoding.run(known, solve)[0]

    def interpolate(self, word: Word) -> Interpolant:
        """The first step of `decode`: a polynomial Q on the index set that vanishes to order r at the word.

        >>> decoder = toricld.Code(5, toricld.simplex(1, 1)).decoder(method="basic")
        >>> decoder.interpolate([2, 3, 4, 0]).text
        'Y + 4*X1 + 4'
        """
        decoding, known = self._take(word)
        with cell("tld_interpolant") as Q:
            call(lib.tld_decoding_interpolate, Q, decoding.cell[0], ffi.from_buffer("tld_elem[]", known),
                 self._request.pointer.solve)
            return decoding.interpolant(Q[0])

    def roots(self, Q: Iterable[Iterable[SupportsIndex]]) -> Table[Root]:
        """The second step: the roots of Q among the polynomials of the code. Any terms in the index set will do.

        >>> decoder = toricld.Code(5, toricld.simplex(1, 1)).decoder(method="basic")
        >>> decoder.roots(decoder.interpolate([2, 3, 4, 0]))[0].polynomial
        'x1 + 1'
        """
        if isinstance(Q, Interpolant) and Q.dimension == 0 and not Q:
            return Table()
        rows = [[integer(e, "a term", -INT64) for e in items(row, "a term", lib.TLD_MAX_DIM + 2)]
                for row in items(Q, "Q", lib.TLD_MAX_UNKNOWNS, ordered=False)]
        decoding, terms, count = self._for(getattr(Q, "_erased", None)), to_points(rows, "Q"), ffi.new("size_t *")
        code, k = decoding.code._code(), decoding.code.k
        with cell("tld_elem", lib.free) as messages:
            call(lib.tld_decoding_roots, messages, count, decoding.cell[0], terms.pointer)
            return Table(Root(polynomial=text_of(lib.tld_message_text, code, messages[0] + i * k),
                              coefficients=from_elements(messages[0] + i * k, k)) for i in range(count[0]))

    def filter(self, roots: Iterable[Root | Iterable[SupportsIndex]], word: Word) -> Decoded:
        """The third step: those of the roots, or of any messages, that are within the radius of the word.

        It cannot know where they came from, so the list is not marked `complete`.

        >>> decoder = toricld.Code(5, toricld.simplex(1, 1)).decoder(method="basic")
        >>> [found.polynomial for found in decoder.filter([[1, 1], [0, 2]], [2, 3, 4, 0])]
        ['x1 + 1']
        """
        decoding, known = self._take(word)
        listed = [sized(getattr(root, "coefficients", root), "message", decoding.code.k)
                  for root in items(roots, "roots", INT32, ordered=False)]
        messages = to_elements([c for message in listed for c in message], "message")
        with struct("tld_list") as kept:
            call(lib.tld_decoding_filter, kept, decoding.cell[0], ffi.from_buffer("tld_elem[]", known),
                 ffi.from_buffer("tld_elem[]", messages), len(listed), False)
            return decoding.read([kept])[0]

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
                solution: str = "default", seed: SupportsIndex = 1, memory: SupportsIndex | None = None,
                index_set: IndexSet | None = None, index_polytope: IndexSet | None = None) -> Decoder:
        """A list decoder.

        `errors` alone, or the agreement `t`, picks the quickest method that guarantees that radius, and `budget`
        the furthest guarantee within so many estimated seconds. `method` and `r`, by default best and 1, decode to
        their guarantee, or with `errors` to that radius even if it is not guaranteed. `memory` is a limit in MiB.

        >>> toricld.Code(32, toricld.simplex(2, 2)).decoder(method="improved", r=2)
        <decoder to 433 errors by improved at r = 2, which guarantees 433>
        """
        return Decoder(self._with_set(index_set, index_polytope, method), (method, r, lambda_, errors, t, budget),
                       (threads, solver, solution, seed, memory))
