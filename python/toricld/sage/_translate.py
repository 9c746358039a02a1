"""SageMath's fields, vectors, polytopes and polynomials as toricld's integers, and back."""
from collections.abc import Iterable
from typing import Any

from sage.all import ZZ, parent, vector
from sage.categories.finite_fields import FiniteFields
from sage.modules.free_module_element import FreeModuleElement

from .. import Code
from .._values import is_list


class Field:
    """An element stands for the integer whose digits in base p are its coefficients."""

    def __init__(self, field: Any) -> None:
        if field not in FiniteFields():
            raise ValueError(f"{field} is not a finite field")
        self.field, self.p, self.q = field, int(field.characteristic()), int(field.cardinality())

    def value_at_p(self, polynomial: Any) -> int:
        return int(ZZ([int(c) for c in polynomial.list()], self.p))

    def number(self, value: Any) -> int:
        """SageMath would reduce an integer that toricld takes for another element."""
        if self.q > self.p and parent(value) in (int, ZZ) and not -self.p < value < self.p:
            raise ValueError(f"the integer {value} is outside the prime field; give an element of {self.field}")
        if value is None or value not in self.field:
            raise ValueError(f"{value} is not in {self.field}")
        element = self.field(value)
        return int(element) if self.q == self.p else self.value_at_p(element.polynomial())

    def element(self, number: int) -> Any:
        if self.q == self.p:
            return self.field(number)
        return self.field(self.field.polynomial_ring()(ZZ(number).digits(self.p)))

    def numbers(self, values: Iterable[Any]) -> list[int]:
        known: dict[Any, int] = {}

        def number(value: Any) -> int:
            if parent(value) is not self.field:
                return self.number(value)
            return known[value] if value in known else known.setdefault(value, self.number(value))

        return list(map(number, values))

    def vector(self, numbers: list[int]) -> Any:
        known = {number: self.element(number) for number in set(numbers)}
        return vector(self.field, [known[number] for number in numbers])

    def word(self, word: Any, n: int) -> list[int | None]:
        """Of a vector, or a list, over this very field. None is an erasure."""
        if hasattr(word, "base_ring") and not self.field.has_coerce_map_from(word.base_ring()):
            raise ValueError(f"the word is not over {self.field}")
        if not is_list(word) or len(values := list(word)) != n:
            raise ValueError(f"the word must be a vector of length {n}")
        numbers = iter(self.numbers(value for value in values if value is not None))
        return [None if value is None else next(numbers) for value in values]

    def code(self, polytope: Any = None, points: Any = None, multipliers: Any = None, **options: Any) -> Code:
        if points is not None:
            points = [self.numbers(p if isinstance(p, (list, tuple, FreeModuleElement)) else [p]) for p in points]
        return Code(self.q, polytope, points=points,
                    modulus=None if self.q == self.p else self.value_at_p(self.field.modulus()),
                    multipliers=None if multipliers is None else self.numbers(multipliers), **options)

    def polynomial(self, ring: Any, monomials: list[tuple[int, ...]], coefficients: list[int]) -> Any:
        is_univariate = not hasattr(next(iter(ring.gen().dict())), "__len__")
        return ring({exponent[0] if is_univariate else exponent: self.element(number)
                     for exponent, number in zip(monomials, coefficients) if number})

    def terms(self, polynomial: Any) -> dict[tuple[int, ...], int]:
        return {tuple(exponent) if hasattr(exponent, "__len__") else (exponent,): self.number(value)
                for exponent, value in polynomial.dict().items()}
