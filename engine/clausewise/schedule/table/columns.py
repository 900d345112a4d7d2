"""What each column of a schedule stands for."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from clausewise.parsing.quantities.numbers import NUMBER
from clausewise.parsing.quantities.units import is_unit, is_unit_anywhere, read_unit
from clausewise.parsing.spreadsheets.cells import Cell, cell_text, column_letters
from clausewise.problems import Mistake, letters
from clausewise.program import Program

KEYS = ("approval", "date", "edition", "title", "project")
# The columns that a checked schedule gains, and that are replaced when it is checked again.
RESULT_COLUMNS = ("verdict", "utilisation", "governing check", "clause", "message")
_BRACKETED = re.compile(r"(.+?) ?(?:\[([^\[\]]*)\]|\((.*)\))")
_TRAILING = re.compile(r"(.+?)(?: in | - | ?/ ?|,? )(\S+)")
_SYMBOL_LETTERS = 4  # a longer name is a word, and no other quantity goes by it

Dimension = tuple[int, ...]


@dataclass(frozen=True)
class Column:
    position: int
    heading: str
    role: str = "other"  # input, reading, key, operand (of a formula), mapped or other
    name: str = ""
    unit: str = ""  # of its bare numbers
    typed: str = ""  # the heading without its unit
    dimension: Dimension | None = None  # if the heading, the row of units or all cells show one
    turned: bool = False  # in the sheet it is a row
    ignored: bool = False  # as if it had # before its heading

    def __str__(self) -> str:
        at = self.position
        line = f"row {at + 1}" if self.turned else f"column {column_letters(at)}"
        return line + f" ({self.heading})" * bool(self.heading)

    @property
    def is_set_aside(self) -> bool:
        return self.ignored or self.heading.startswith("#")


def unit_in(text: str) -> str:
    """The unit in a cell such as [kN]. A dash says that there is none."""
    text = text.strip()
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    return "" if text in ("-", "–", "—", "1") else text.removeprefix("in ")


def after_number(cell: Cell) -> str | None:
    """What follows the number that a cell starts with, or None if it starts with none."""
    text = cell_text(cell)
    match = NUMBER.match(text)
    return text[match.end() :].removeprefix(".").strip() if match else None


def split_unit(heading: str) -> tuple[str, str]:
    if match := _BRACKETED.fullmatch(heading[:200]):
        return match[1], unit_in(match[2] or match[3] or "")
    return heading, ""


def split_any_unit(heading: str) -> tuple[str, str]:
    """Also one without brackets, after a single word: Fy kN, but not Fy thousand kN."""
    match = _TRAILING.fullmatch(heading[:200])
    if not match or _BRACKETED.fullmatch(heading[:200]) or not match[1].isidentifier():
        return split_unit(heading)
    is_clear = len(match[2]) > 1 and match[2].lower() != "min" and is_unit_anywhere(match[2])
    return (match[1], match[2]) if is_clear else (heading, "")


def bare_heading(heading: Cell) -> str:
    """Without its unit, its padding and its capitals."""
    return split_any_unit(" ".join(cell_text(heading).split()))[0].casefold()


class Names:
    """The names that the documents of a schedule give a meaning to."""

    def __init__(self, programs: Iterable[Program], library_inputs: Iterable[str] = ()) -> None:
        self.programs = list(programs)
        self.inputs = {name: rule for own in self.programs for name, rule in own.inputs.items()}
        self.foreign = set(library_inputs) - set(self.inputs)
        readings = [n for own in self.programs for n, rule in own.readings.items() if rule.options]
        self.meanings = {
            **{key: ("key", key) for key in KEYS},
            **{name: ("reading", name) for name in readings},
            **{f"reading:{name}": ("reading", name) for name in readings},
            **{name: ("input", name) for name in self.inputs},
        }
        self._loose: dict[str, list[str]] = {}
        for spelt in self.meanings:
            self._loose.setdefault(letters(spelt), []).append(spelt)
        self._dimensions: dict[str, Dimension | None] = {}

    def dimension(self, unit: str) -> Dimension | None:
        """None for text that is no unit."""
        if unit not in self._dimensions:
            self._dimensions[unit] = None
            if self.programs and is_unit(unit):
                with suppress(Mistake):
                    self._dimensions[unit] = read_unit(unit, self.programs[0].units).dimension
        return self._dimensions[unit]

    def is_measured(self, name: str) -> bool:
        """Whether this is an input that holds numbers."""
        return name in self.inputs and self.inputs[name].kind not in ("choice", "yes_no")

    def is_number(self, name: str) -> bool:
        return name in self.inputs and self.inputs[name].is_number

    def fits(self, name: str, dimension: Dimension | None) -> bool:
        """Whether a column of this dimension could hold what goes by `name`."""
        rules = (own.inputs[name] for own in self.programs if name in own.inputs)
        return dimension is None or any(
            part.is_number and part.unit.dimension == dimension
            for rule in rules
            for part in rule.fields or [rule]
        )

    def spelt_like(self, typed: str) -> list[str]:
        return [typed] if typed in self.meanings else self._loose.get(letters(typed), [])

    def matches(self, typed: str, dimension: Dimension | None) -> list[str]:
        if typed in self.meanings:
            return [typed]
        # Inside a name a dash parts words, and at either end it is a sign.
        signed = typed.strip(" _,.") != typed.strip(" _,.-")
        return [
            name
            for name in self.spelt_like(typed)
            if not (signed and name in self.inputs)
            and (len(letters(name)) > _SYMBOL_LETTERS or self.fits(name, dimension))
        ]

    def _typed(self, heading: str) -> tuple[str, str]:
        typed, unit = split_unit(heading)
        match = None if self.spelt_like(typed) else _TRAILING.fullmatch(heading[:200])
        if match and self.spelt_like(match[1]) and is_unit(match[2]):
            # 'F week' is a column of its own, unless F is a span of time.
            fitting = (
                self.fits(own, self.dimension(match[2])) for own in self.spelt_like(match[1])
            )
            if is_unit_anywhere(match[2]) or any(fitting):
                return match[1], match[2]
        return typed, unit

    def _shown(self, unit: str) -> Dimension | None:
        """The dimension of a column's unit, unless that more likely means something else."""
        split = self.dimension(unit.replace(" ", "")) not in (None, self.dimension(unit))  # K N
        return None if split or unit == "min" else self.dimension(unit)

    def columns(self, row: Sequence[Cell], below: Mapping[int, str] | None = None) -> list[Column]:
        """`below` has, by position, the unit that the row of units or the cells show."""
        columns = []
        for position, cell in enumerate(row):
            heading = " ".join(cell_text(cell).split())
            typed, unit = self._typed(heading)
            dimension = self._shown(unit) or self._shown((below or {}).get(position, ""))
            matches = self.matches(typed, dimension)
            meaning = self.meanings[matches[0]] if len(matches) == 1 else ("other", "")
            columns.append(Column(position, heading, *meaning, unit, typed, dimension))
        # Beside a column headed with a symbol itself, its capital or small twin is something else.
        exact = {own.name for own in columns if own.typed == own.name}
        return [
            replace(own, role="other", name="")
            if len(own.name) == 1 and own.name in exact and own.heading[0] != own.name
            else own
            for own in columns
        ]

    def count(self, row: Sequence[Cell]) -> int:
        return len({own.name for own in self.columns(row) if own.role == "input"})
