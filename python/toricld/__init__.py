"""List decoding of toric codes.

Keywords are the options of the program toricld, and attributes are its JSON fields. As `lambda` is
taken, it is written `lambda_`. Bad input raises ValueError.

>>> code = toricld.Code(16, toricld.simplex(2, 2))
>>> word = code.corrupt(code.encode([1, 2, 3, 4, 5, 6]), errors=120)
>>> [found.coefficients for found in code.decoder(errors=120).decode(word)]
[[1, 2, 3, 4, 5, 6]]
"""
from ._code import Code
from ._decoder import Decoded, Decoder, Found, Interpolant, Root
from ._exponents import (Ehrhart, Hyperbolic, Monomials, Polytope, box, ehrhart, hyperbolic, polygons, simplex,
                         staircases)
from ._library import LimitError
from ._library import __version__ as __version__  # noqa: F401
from ._lists import ListSize
from ._progress import show_progress
from ._proofs import Certificate, Condition, Fibre, Layers, Statement, Zeros, zeros
from ._radii import Bound, Bounds, Distance, Range
from ._rank import Ranking, Winner, rank
from ._tables import Record, Table
from ._trials import ErrorRate, Measurement, Trials
from ._worst import WorstCase

__all__ = [
    "Bound", "Bounds", "Certificate", "Code", "Condition", "Decoded", "Decoder", "Distance", "Ehrhart", "ErrorRate",
    "Fibre", "Found", "Hyperbolic", "Interpolant", "Layers", "LimitError", "ListSize", "Measurement", "Monomials",
    "Polytope", "Range", "Ranking", "Record", "Root", "Statement", "Table", "Trials", "Winner", "WorstCase", "Zeros",
    "box", "ehrhart", "hyperbolic", "polygons", "rank", "show_progress", "simplex", "staircases", "zeros",
]
