"""How long the lists of a code are."""
from typing import Any, SupportsFloat

from ._library import Request, call, cell
from ._native import ffi, lib
from ._radii import SUMMARY, Radii
from ._study import Study
from ._tables import Record, Table
from ._values import (Integers, from_elements, from_fmpz, from_text, integers, member, members, multiplicity, seconds,
                      several)


class ListSize(Record):
    """It is proved that lower <= the least radius at which some word has `size` codewords <= upper.

    If the `upper_source` is "witness", the codewords of the `coefficients` are all within `upper` of the `word`.

    >>> row, = toricld.Code(16, toricld.simplex(2, 2)).lists(3)
    >>> row.lower, row.upper, row.exact, len(row.coefficients)
    (120, 120, True, 3)
    """

    size: int
    lower: int
    upper: int
    exact: bool
    upper_source: str
    word: list[int] | None
    coefficients: list[list[int]] | None


def row_of(row: Any, code: Study) -> ListSize:
    found = ListSize(members(row, ("size", "lower", "upper", "exact", "upper_source")), word=None, coefficients=None)
    if row.word:
        found.word = from_elements(row.word, code.n)
        found.coefficients = [from_elements(row.coefficients + i * code.k, code.k) for i in range(row.size)]
    return found


class Lists(Radii):
    """The part of Code that finds words with many codewords near them."""

    def lists(self, size: Integers | None = None, *, budget: SupportsFloat = lib.TLD_LIST_SIZES_SECONDS,
              r: Integers | None = None) -> Table[ListSize]:
        """Both sides for each `size`. By default that is 2 to 6, and then the powers of two up to the distance.

        `budget` is in seconds of counted steps. The table's `random_radius` is where a random word expects one
        codeword, and `best_radius` and its like are the decoders' guarantees, at the best of the multiplicities `r`.

        >>> table = toricld.Code(8, [(0, 0), (4, 1), (1, 4)]).lists([2, 3])
        >>> [row.upper for row in table], table.random_radius
        ([14, 14], 25)
        """
        sizes = [] if size is None else integers(size, "size", 2)
        rs = [] if r is None else [multiplicity(each) for each in several(r, "r")]
        request = Request("tld_list_sizes_request", sizes=ffi.new("int64_t[]", sizes), size_count=len(sizes),
                          seconds=seconds(budget), rs=ffi.new("int64_t[]", rs), r_count=len(rs))
        with cell("tld_list_sizes") as found:
            call(lib.tld_study_list_sizes, found, self._study[0], request.pointer)
            lists = found[0]
            fields = members(self._summary(), (name for name in SUMMARY if name != "augot_stepanov"))
            fields.update(random_radius=member(lists, "random_radius"), most_r=lists.most_r)
            for d in range(lists.decoder_count):
                radius = from_fmpz(lists.guarantees + d)
                fields[f"{from_text(lib.tld_method_name(lists.decoders[d]))}_radius"] = radius if radius >= 0 else None
            return Table(row_of(lists.rows[i], self) for i in range(lists.count))._with(fields)
