"""Encoding, and channels."""
import os
from collections.abc import Iterable, Mapping
from typing import Any, SupportsIndex

from ._library import call, cell
from ._native import ffi, lib
from ._study import Study
from ._values import Point, Rational, Text, base_of, elements, from_elements, integer, to_named, to_text, vector


def bytes_of(text: Text | bytes) -> bytes:
    if isinstance(text, os.PathLike):
        with open(text, "rb") as file:
            return file.read(lib.TLD_MAX_FILE_BYTES + 1)
    if not isinstance(text, (str, bytes)):
        raise ValueError("a text is a string, the bytes of a file, or a path object")
    return text.encode() if isinstance(text, str) else text


class Words(Study):
    """The part of Code that makes and reads words."""

    def read_word(self, text: Text | bytes, base: SupportsIndex | None = None) -> list[int | None]:
        """A word in any of the program's notations, from a string, the bytes of a file, or a path object.

        A ? is an erasure, and becomes None. `base` is 2, 10 or 16, for digits that do not tell.

        >>> toricld.Code(8, cyclic=(7, 3)).read_word("[ 0*Z(2), Z(2)^0, Z(2^3), Z(2^3)^2, Z(2^3)^3, ?, Z(2^3)^6 ]")
        [0, 1, 2, 4, 3, None, 5]
        """
        code, data = self._code(), bytes_of(text)
        word, erased = ffi.new("tld_elem[]", self.n), ffi.new("bool[]", self.n)
        call(lib.tld_word_read, word, erased, code, data, len(data), base_of(base))
        return [None if is_erased else value for value, is_erased in zip(from_elements(word, self.n), erased)]

    def read_message(self, text: Text | bytes, base: SupportsIndex | None = None) -> list[int]:
        """Likewise the k elements of a message.

        >>> toricld.Code(256, cyclic=(7, 3)).read_message("c0ffee")
        [192, 255, 238]
        """
        code, data = self._code(), bytes_of(text)
        message = ffi.new("tld_elem[]", self.k)
        call(lib.tld_message_read, message, code, data, len(data), base_of(base))
        return from_elements(message, self.k)

    def random_message(self, seed: SupportsIndex = 1) -> list[int]:
        """k uniform coefficients. A seed gives the same on every machine, and in the program.

        >>> code = toricld.Code(8, toricld.simplex(2, 1))
        >>> code.encode(code.random_message(5)) == code.encode(seed=5)
        True
        """
        code = self._code()
        message = ffi.new("tld_elem[]", self.k)
        call(lib.tld_random_message, message, code, integer(seed, "seed"))
        return from_elements(message, self.k)

    def _message_of(self, poly: str | Mapping[Point, SupportsIndex]) -> Any:
        code = self._code()
        message = ffi.new("tld_elem[]", self.k)
        if isinstance(poly, Mapping):
            terms = [(vector(exponent, "an exponent", length=self._m), integer(value, "a coefficient", 0, self.q - 1))
                     for exponent, value in poly.items()]
            call(lib.tld_message_of_terms, message, code, ffi.new("tld_term[]", terms), len(terms), self._reduce)
        else:
            call(lib.tld_message_parse, message, code, to_text(poly, "poly"), self._reduce)
        return message

    def encode(self, message: Iterable[SupportsIndex] | None = None, *,
               poly: str | Mapping[Point, SupportsIndex] | None = None, seed: SupportsIndex | None = None) -> list[int]:
        """The codeword of a message, of a polynomial, or of the random message of a seed.

        A message has a coefficient for each of the `monomials`, or for a cyclic code the k symbols
        of highest degree. `coefficients` and `random_message` are always those of the monomials.
        A polynomial is a text in x1, x2, ... and the field's root a, or maps exponents to coefficients.

        >>> code = toricld.Code(4, toricld.simplex(2, 1))
        >>> code.encode([1, 0, 2])
        [3, 3, 3, 2, 2, 2, 0, 0, 0]
        >>> code.encode(poly="a*x1 + 1") == code.encode(poly={(1, 0): 2, (0, 0): 1}) == _
        True
        """
        if sum(given is not None for given in (message, poly, seed)) != 1:
            raise ValueError("encode needs just one of a message, poly and seed")
        code = self._code()
        if poly is not None:
            coefficients = self._message_of(poly)
        elif seed is not None:
            coefficients = self.random_message(seed)
        else:
            coefficients = elements(message, "message", self.k)
            if self._is_cyclic:
                call(lib.tld_study_systematic, coefficients, self._study[0], coefficients)
        codeword = ffi.new("tld_elem[]", self.n)
        call(lib.tld_encode, codeword, code, coefficients)
        return from_elements(codeword, self.n)

    def corrupt(self, word: Iterable[SupportsIndex], errors: SupportsIndex, channel: str = "random", *,
                seed: SupportsIndex = 1, method: str | None = None, r: SupportsIndex = 1,
                lambda_: Rational | None = None) -> list[int]:
        """A copy of the word with exactly so many errors.

        The channel is random, lines, corner, curve, two-codewords or worst. The last aims at the given method,
        r and lambda. The same seed gives the same errors.

        >>> code = toricld.Code(8, toricld.simplex(2, 1))
        >>> sum(value != 0 for value in code.corrupt([0] * code.n, errors=20, channel="lines"))
        20
        """
        code, kind = self._code(), to_named("tld_channel", channel, "channel")
        changed = elements(word, "word", self.n)
        count, seed = integer(errors, "errors", 0, self.n), integer(seed, "seed")
        if kind == lib.TLD_CHANNEL_WORST:
            with cell("tld_aim") as aim:
                call(lib.tld_aim_new, aim, code, self._plan(self._request(method, r, lambda_)))
                call(lib.tld_corrupt_aimed, changed, aim[0], count, seed)
        else:
            call(lib.tld_corrupt, changed, code, kind, count, seed)
        return from_elements(changed, self.n)
