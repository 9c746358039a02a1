"""Python's values as C's, and back. Whatever C could not hold, or would misread, is refused here."""
import operator
import os
import re
import reprlib
from array import array
from collections.abc import Callable, Iterable, Mapping, Set
from fractions import Fraction
from itertools import islice
from typing import Any, SupportsIndex, TypeAlias

from ._library import LimitError, Request, call, cell, struct
from ._native import ffi, lib

Integers: TypeAlias = SupportsIndex | Iterable[SupportsIndex]
Names: TypeAlias = str | Iterable[str]
Rational: TypeAlias = SupportsIndex | Fraction | float | str
Text: TypeAlias = str | os.PathLike[str]
Point: TypeAlias = tuple[int, ...]

INT32, INT64 = 2**31 - 1, 2**63 - 1
HUGE = 10**100
MOST_OPTIONS = 4096
PIECE = 2**18


def shown(value: object) -> str:
    """Python refuses to print a very long integer."""
    try:
        return reprlib.repr(value)
    except ValueError:
        return "a very large number"


def integer(value: Any, name: str, low: int = 0, high: int = INT64) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise ValueError(f"{name}: {shown(value)} is not an integer") from None
    if not low <= number <= high:
        raise ValueError(f"{name}: {shown(number)} is outside the limits {low} to {high}")
    return number


def is_list(value: Any) -> bool:
    """SageMath's vectors can be iterated, but are no Iterable."""
    try:
        iter(value)
    except TypeError:
        return False
    return not isinstance(value, (str, Mapping))


def flag(value: object, name: str) -> bool:
    if is_list(value) or value not in (False, True):
        raise ValueError(f"{name} is True or False")
    return bool(value)


def choice(value: object, name: str, *allowed: str) -> int:
    if not isinstance(value, str) or value not in allowed:
        raise ValueError(f"{name} is {' or '.join(map(repr, allowed))}")
    return allowed.index(value)


def seconds(value: Any, may_be_zero: bool = False) -> float:
    if hasattr(value, "__float__"):
        try:
            number = float(min(value, HUGE))
            if number > 0 or (number == 0 and may_be_zero):
                return number
        except (TypeError, ArithmeticError):
            pass
    raise ValueError(f"budget: {shown(value)} is not a positive number of seconds")


def items(value: Any, name: str, most: int, ordered: bool = True) -> list[Any]:
    """Any sequence, array or iterator as a list."""
    if not is_list(value) or (ordered and isinstance(value, Set)):
        raise ValueError(f"{name}: {shown(value)} is not a list")
    found = list(islice(value, most + 1))
    if len(found) > most:
        raise LimitError(f"{name}: past the limit of {most} values")
    return found


def several(value: Any, name: str) -> list[Any]:
    """An option that is one value, or a list of them."""
    if not is_list(value):
        return [value]
    found = items(value, name, MOST_OPTIONS)
    if not found:
        raise ValueError(f"{name}: the list is empty")
    return found


def integers(value: Integers, name: str, low: int = 0, high: int = INT64) -> list[int]:
    return [integer(each, name, low, high) for each in several(value, name)]


def multiplicity(r: SupportsIndex) -> int:
    return integer(r, "r", 1, lib.TLD_MAX_R)


def effort_of(effort: SupportsIndex) -> int:
    return integer(effort, "effort", 1, lib.TLD_MAX_EFFORT)


def threads_of(threads: SupportsIndex | None) -> int:
    return int(lib.tld_default_threads()) if threads is None else integer(threads, "threads", 1, lib.TLD_MOST_THREADS)


def vector(value: object, name: str, low: int = -INT64, length: int | None = None) -> list[int]:
    """One integer for each variable."""
    found = [integer(each, name, low) for each in items(value, name, lib.TLD_MAX_DIM)]
    if not found or length not in (None, len(found)):
        raise ValueError(f"{name}: {len(found)} values are given, but there is one for each variable"
                         + (f", which makes {length}" if length else ""))
    return found


def to_elements(values: list[Any], name: str) -> "array[int]":
    try:
        return array("I", values)
    except (TypeError, OverflowError):
        return array("I", [integer(value, name, 0, 2**32 - 1) for value in values])


def sized(value: object, name: str, length: int) -> list[Any]:
    plain = value.tolist() if hasattr(value, "tolist") else value
    found: list[Any] = plain if type(plain) is list else items(plain, name, max(2 * length, MOST_OPTIONS))
    if len(found) != length:
        raise ValueError(f"the {name} has length {len(found)}, but the code needs {length}")
    return found


def elements(value: object, name: str, length: int) -> Any:
    """A copy of exactly so many field elements. The library checks that they are in the field."""
    return ffi.from_buffer("tld_elem[]", to_elements(sized(value, name, length), name))


def from_elements(values: Any, count: int) -> list[int]:
    """In pieces, between which Ctrl-C is seen."""
    found: list[int] = ffi.unpack(values, min(count, PIECE))
    while len(found) < count:
        found += ffi.unpack(values + len(found), min(count - len(found), PIECE))
    return found


def to_text(value: object, name: str) -> Any:
    if not isinstance(value, str) or "\0" in value:
        raise ValueError(f"{name}: {shown(value)} is not a name")
    return ffi.new("char[]", value.encode())


def is_text(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def to_argument(value: Any, name: str) -> Any:
    """A text as the program would take it. A path object is always a file."""
    text = value if isinstance(value, str) else os.path.join(os.curdir, value)
    if "\0" in text:
        raise ValueError(f"{name}: {shown(value)} is not a name")
    return ffi.new("char[]", os.fsencode(text))


def base_of(base: SupportsIndex | None) -> int:
    return 0 if base is None else integer(base, "base", 2, 16)


def to_named(kind: str, value: object, name: str) -> int:
    """The constant of an enumeration that the library parses."""
    found = ffi.new(kind + " *")
    call(getattr(lib, kind + "_parse"), found, to_text(value, name))
    return int(found[0])


def from_text(pointer: Any) -> str | None:
    return (ffi.string(pointer).decode() or None) if pointer else None


def text_of(function: Any, *arguments: object) -> str:
    """The text that a function makes."""
    with cell("char", lib.free) as text:
        call(function, text, *arguments)
        return from_text(text[0]) or ""


def to_fmpz(number: int) -> Any:
    made = struct("fmpz")
    lib.fmpz_set_str(made, b"%x" % number, 16)
    return made


def to_lambda(value: Rational | None) -> Any:
    if value is None:
        return None
    text = shown(value) if isinstance(value, int) and abs(value) >= HUGE else str(value)
    if not re.fullmatch(r"[0-9]{1,100}(\.[0-9]{1,100}|/(?=0*[1-9])[0-9]{1,100})?", text):
        raise ValueError(f"lambda: {shown(value)} is not a number such as 7 or Fraction(21, 2)")
    made, number = struct("fmpq"), Fraction(text)
    lib.fmpz_set_str(ffi.addressof(made, "num"), b"%x" % number.numerator, 16)
    lib.fmpz_set_str(ffi.addressof(made, "den"), b"%x" % number.denominator, 16)
    return made


def from_fmpz(pointer: Any) -> int:
    with ffi.gc(lib.fmpz_get_str(ffi.NULL, 16, pointer), lib.flint_free) as digits:
        return int(ffi.string(digits), 16)


def from_fmpq(pointer: Any) -> Fraction:
    return Fraction(from_fmpz(ffi.addressof(pointer[0], "num")), from_fmpz(ffi.addressof(pointer[0], "den")))


def rows_of(values: Any, count: int, width: int) -> list[Point]:
    return [tuple(ffi.unpack(values + i * width, width)) for i in range(count)]


def from_points(points: Any) -> list[Point]:
    return rows_of(points.coords, points.count, points.m)


READERS: dict[Any, Callable[[Any], Any]] = {
    ffi.typeof("char *"): from_text, ffi.typeof("fmpz_t"): from_fmpz, ffi.typeof("fmpq_t"): from_fmpq,
    ffi.typeof("tld_points"): lambda points: from_points(points) or None}


def member(record: Any, name: str) -> Any:
    """A member of one of the library's records, in which a negative number has no value."""
    value = getattr(record, name)
    if isinstance(value, ffi.CData):
        value = READERS[ffi.typeof(value)](value)
    return None if isinstance(value, (int, float, Fraction)) and value < 0 else value


def members(record: Any, names: Iterable[str]) -> dict[str, Any]:
    return {name: member(record, name) for name in names}


def solve_options(threads: SupportsIndex | None, solver: str, solution: str, seed: SupportsIndex,
                  memory: SupportsIndex | None) -> Any:
    return Request(
        "tld_solve_options",
        threads=threads_of(threads),
        solver=choice(solver, "solver", "structured", "dense"),
        random_solution=choice(solution, "solution", "default", "random"),
        seed=integer(seed, "seed"),
        memory_limit=None if memory is None else integer(memory, "memory", 1, INT32) << 20,
    ).pointer
