"""Records, and tables of them, for people and for pandas."""
import html
from collections.abc import Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Self, TypeVar

from ._values import members

SHOWN_ROWS, SHOWN_CHARACTERS = 100, 48


def for_people(value: object) -> str:
    if isinstance(value, list):
        text = " ".join(map(for_people, value[:SHOWN_CHARACTERS]))
        return text if len(text) <= SHOWN_CHARACTERS else text[:SHOWN_CHARACTERS].rpartition(" ")[0] + " ..."
    if isinstance(value, float):
        return f"{value:.4g}"
    return "" if value is None else str(value)


class Record(dict[str, Any]):
    """A dictionary whose entries are also attributes, to read or to set. What does not apply is None.

    >>> row = toricld.Code(32, toricld.simplex(2, 2)).bounds(r=1, method="pyramid")[0]
    >>> row.radius, row["radius"], row.lambda_, row["lambda"]
    (278, 278, Fraction(11, 1), Fraction(11, 1))
    """

    __slots__ = ()

    @classmethod
    def _read(cls, record: Any) -> Self:
        """From the members of a C struct that have the names of the attributes."""
        return cls(members(record, (name.rstrip("_") for name in cls.__annotations__)))

    if not TYPE_CHECKING:  # so that a type checker knows only the declared attributes
        def __getattr__(self, name):
            try:
                return self["lambda" if name == "lambda_" else name]
            except KeyError:
                raise AttributeError(f"{type(self).__name__} has no attribute {name!r}") from None

        def __setattr__(self, name, value):
            entry = "lambda" if name == "lambda_" else name
            if entry in self:
                self[entry] = value
            else:
                super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *("lambda_" if name == "lambda" else name for name in self)]

    def __repr__(self) -> str:
        entries = (f"{name}={for_people(value)}" for name, value in self.items() if value is not None)
        return f"{type(self).__name__}({', '.join(entries)})"

    def _repr_html_(self) -> str:
        return Table([self])._repr_html_()


Row = TypeVar("Row", bound=Record)


class Table(list[Row]):
    """A list of records. Its own attributes are the fields of the whole result.

    It shows as a table without its empty columns, and `pandas.DataFrame(table)` has them all.

    >>> table = toricld.Code(32, toricld.simplex(2, 2)).ranges(r=1, most=2)
    >>> table
    method   r  lambda  t_min  t_max  radius  guaranteed  note
    pyramid  1  11      683    961    278     True
    pyramid  1  12      745    961    216     True        ...
    >>> table[0].t_min
    683
    """

    def _with(self, fields: Mapping[str, object]) -> Self:
        self.__dict__.update(fields)
        if "lambda" in fields:
            self.lambda_: Any = fields["lambda"]
        return self

    def _names(self) -> list[str]:
        return list(dict.fromkeys(name for row in self for name in row))

    def to_pandas(self) -> Any:
        """A DataFrame that keeps every integer exact.

        `pandas.DataFrame(table)` turns a column of integers to floating point if a value is missing.

        >>> table = toricld.Code(32, toricld.simplex(2, 2)).bounds(r=1, method=["pyramid", "theorem-3.2"])
        >>> table.to_pandas()["proved"].dtype
        Int64Dtype()
        """
        import pandas

        def column(values: list[Any]) -> Any:
            present = [value for value in values if value is not None]
            if present and all(type(value) is int and abs(value) < 2**63 for value in present):
                return pandas.Series(values, dtype="Int64")
            is_exact = any(type(value) in (int, Fraction) for value in present)
            return pandas.Series(values, dtype=object if is_exact else None)

        return pandas.DataFrame({name: column([row.get(name) for row in self]) for name in self._names()})

    def _cells(self) -> list[list[str]]:
        rows = self[:SHOWN_ROWS]
        names = [name for name in self._names() if any(row.get(name) is not None for row in rows)]
        return [names, *([for_people(row.get(name)) for name in names] for row in rows)]

    def _heading(self) -> str:
        return ", ".join(f"{name} = {for_people(value)}" for name, value in vars(self).items()
                         if isinstance(value, (int, float, str, Fraction, tuple)) and "_" not in (name[0], name[-1]))

    def _footing(self) -> str:
        return f"and {len(self) - SHOWN_ROWS} more rows" if len(self) > SHOWN_ROWS else "" if self else "no rows"

    def __repr__(self) -> str:
        cells = self._cells()
        widths = [max(map(len, column)) for column in zip(*cells)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
        return "\n".join(filter(None, [self._heading(), *lines, self._footing()]))

    def _repr_html_(self) -> str:
        def tagged(tag: str, *texts: str) -> str:
            return "".join(f"<{tag}>{html.escape(text)}</{tag}>" for text in texts)

        names, *rows = self._cells()
        body = "".join(f"<tr>{tagged('td', *row)}</tr>" for row in rows)
        return (f"{tagged('p', self._heading())}<table><thead><tr>{tagged('th', *names)}</tr></thead>"
                f"<tbody>{body}</tbody></table>{tagged('p', self._footing())}").replace("<p></p>", "")
