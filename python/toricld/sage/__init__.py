"""Toric codes as linear codes of SageMath, and a list decoder for them.

The decoder is also registered, as "ToricList", for SageMath's Reed-Muller and generalised Reed-Solomon codes.

>>> code = codes.GeneralizedReedSolomonCode(GF(31).list(), 5)
>>> code.decoder("ToricList", errors=19).decoding_radius()
19
"""
import sage.all  # noqa: F401  (SageMath's other modules need it first)
from sage.coding.extended_code import ExtendedCode
from sage.coding.grs_code import GeneralizedReedSolomonCode
from sage.coding.reed_muller_code import BinaryReedMullerCode, QAryReedMullerCode

from ._code import ToricCode, ToricPolynomialEncoder, ToricVectorEncoder
from ._decoder import ToricListDecoder
from ._nearest import ExtendedDecoder, ToricNearestDecoder

__all__ = ["ToricCode", "ToricListDecoder", "ToricNearestDecoder", "ToricPolynomialEncoder", "ToricVectorEncoder"]

for kind in (ToricCode, GeneralizedReedSolomonCode, BinaryReedMullerCode, QAryReedMullerCode):
    kind._registered_decoders["ToricList"] = ToricListDecoder
ToricCode._registered_decoders["ToricNearest"] = ToricNearestDecoder
ExtendedCode._registered_decoders["OriginalDecoder"] = ExtendedDecoder
