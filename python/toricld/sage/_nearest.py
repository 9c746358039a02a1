"""The decoder that gives one codeword, which is what SageMath's extended and punctured codes need."""
from typing import Any

from sage.all import ZZ
from sage.coding.decoder import Decoder, DecodingError
from sage.coding.extended_code import ExtendedCode, ExtendedCodeOriginalCodeDecoder

from .._values import from_fmpz
from ._code import ToricCode
from ._decoder import DEFAULT_SECONDS, received_word


class ToricNearestDecoder(Decoder):
    """The decoder "ToricNearest". It gives the nearest codeword, to half the distance that is proved.

    It also takes erasures, each of which costs half an error. If no method reaches that far, it goes as far as it can
    in about a second.

    >>> ToricCode(GF(7), [(0, 0), (1, 0), (0, 1)]).decoder("ToricNearest")
    Decoder to 14 errors for [36, 3] toric code over GF(7)
    """

    _decoder_type = {"hard-decision", "unique", "error-erasure"}

    def __init__(self, code: ToricCode) -> None:
        self._plain = code.toricld_code()
        self._distance = from_fmpz(self._plain._summary().distance_bound)
        self._whole = self._decoder(0)
        super().__init__(code, code.ambient_space(), "EvaluationVector")

    def _decoder(self, erasures: int) -> Any:
        try:
            return self._plain.decoder(errors=max(0, self._distance - erasures - 1) // 2)
        except ValueError:
            return self._plain.decoder(budget=DEFAULT_SECONDS)

    def _repr_(self) -> str:
        return f"Decoder to {self.decoding_radius()} errors for {self.code()}"

    def __eq__(self, other: Any) -> bool:
        return type(other) is type(self) and bool(self.code() == other.code())

    def __hash__(self) -> int:
        return hash(self.code())

    def decoding_radius(self) -> Any:
        """The number of errors that it corrects in a word without erasures.

        >>> ToricCode(GF(7), [(0, 0), (1, 0), (0, 1)]).decoder("ToricNearest").decoding_radius()
        14
        """
        return ZZ(min(self._whole.radius, (self._distance - 1) // 2))

    def decode_to_code(self, r: Any) -> Any:
        """The codeword nearest to a word, or to what ErrorErasureChannel makes of one.

        >>> code = codes.PuncturedCode(ToricCode(GF(7), [(0, 0), (1, 0), (0, 1)]), [0, 5])
        >>> sent = code.random_element()
        >>> code.decode_to_code(channels.StaticErrorRateChannel(code.ambient_space(), 13)(sent)) == sent
        True
        """
        field = self.code()._field
        word = received_word(r, field, self._plain.n)
        erasures = word.count(None)
        try:
            found = (self._decoder(erasures) if erasures else self._whole).decode(word)
        except ValueError as error:
            raise DecodingError(str(error)) from None
        if not found:
            raise DecodingError(f"no codeword is within {found.radius} errors")
        return field.vector(found[0].codeword)


class ExtendedDecoder(ExtendedCodeOriginalCodeDecoder):
    """SageMath's own, but that for a toric code it goes through "ToricNearest" unless it is given another."""

    def __init__(self, code: Any, original_decoder: Any = None, **options: Any) -> None:
        if original_decoder is None and isinstance(code, ExtendedCode) and isinstance(code.original_code(), ToricCode):
            original_decoder = code.original_code().decoder("ToricNearest")
        super().__init__(code, original_decoder, **options)

    def decode_to_code(self, y: Any, **options: Any) -> Any:
        """SageMath 9.5 appends the sum of the entries, though its code has the negative of that."""
        found = super().decode_to_code(y, **options)
        if isinstance(self.code().original_code(), ToricCode):
            for word in found if isinstance(found, list) else [found]:
                word[-1] = -sum(word[:-1])
        return found
