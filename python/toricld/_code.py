"""The class that joins all questions about one code."""
from ._decoder import Decoders
from ._lists import Lists
from ._proofs import Proofs
from ._trials import Experiments
from ._words import Words
from ._worst import WorstCases


class Code(Lists, Proofs, Words, Decoders, Experiments, WorstCases):
    """The code over GF(q) of the polynomials whose exponents are the lattice points of a polytope.

    In place of the polytope, `monomials` takes exactly the given exponents, and `cyclic=(n, k, first root, step)`
    names a cyclic Reed-Solomon code. Its roots are powers of `alpha`, and with `lowest_first` its words have their
    constant term first. `dilate` takes the polytope times a whole number. `reduce` drops the monomials that depend on
    the others as functions.

    The points are by default the torus. `affine` includes 0, `sides` takes only the first elements of the field in
    each coordinate, and `order` numbers the elements by "lex", "powers" or "gap". `points` lists any points instead,
    and `multipliers` gives each position a factor.

    An element is the integer whose digits in base p are its coefficients modulo the field's polynomial. That is
    Conway's, unless `modulus` gives it as 0x11d or "x^3+x+1". `distance` is a minimum distance that you vouch for,
    and serves only the reference radii.

    The polytope, `monomials`, `points` and `multipliers` may also be any text or path that the program's options of
    those names take, with `polytope_format` and `base` where it asks for them. Its notices become warnings.

    `index_set` gives the monomials of Q for the method "own", which is then the default: a list of exponents with the
    power of Y last, what `layers` returns, or the program's text or path. `index_polytope` takes all lattice points of
    a polytope instead. The methods that take a `method` also take these two.

    A code does not change. Threads may share it, and it can be pickled.

    >>> toricld.Code(8, [(0, 0), (4, 1), (1, 4)])
    <[49, 11] code over GF(8)>
    >>> toricld.Code(2, toricld.simplex(5, 2), affine=True, reduce=True)
    <[32, 16] code over GF(2)>
    >>> toricld.Code(8, monomials="hyperbolic:2,30")
    <[49, 8] code over GF(8)>
    """

    __module__ = "toricld"
