"""What each column of a schedule stands for."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from clausewise.problems import Mistake, Place, Problems, letters, listed, nearest, quoted
from clausewise.program import Input, Program
from clausewise.reading.cells import Cell, cell_text, column_letters
from clausewise.reading.numbers import NUMBER
from clausewise.reading.units import unit_parts
from clausewise.report.sheet import greek_name
from clausewise.runtime.inputs import InputReader

KEYS = ("approval", "date", "edition", "title", "project")
_BRACKETED = re.compile(r"(.+?) ?(?:\[([^\[\]]*)\]|\((.*)\))")
_TRAILING = re.compile(r"(.+?)(?: in | ?/ ?|,? )(\S+)")
_PASS_IT = "To pass the column through unread, put # before its name."


@dataclass(frozen=True)
class Column:
    position: int
    heading: str
    role: str = "other"  # input, reading, key or other
    name: str = ""
    unit: str = ""

    def __str__(self) -> str:
        return f"column {column_letters(self.position)} ({self.heading})"


def unit_in(text: str) -> str:
    """The unit in a cell such as [kN]. A dash says that there is none."""
    text = text.strip()
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    return "" if text in ("-", "–", "—", "1") else text.removeprefix("in ")


def is_unit(text: str) -> bool:
    with suppress(Mistake):
        return bool(unit_parts(text))
    return False


def _is_symbol(typed: str, symbol: str) -> bool:
    """Whether a heading is the printed symbol, or that up to a comma, in Greek or spelt out."""

    def spelt(text: str) -> str:
        return letters("".join(greek_name(character) or character for character in text))

    return len(typed) > 1 and spelt(typed) in (spelt(symbol), spelt(symbol.partition(",")[0]))


def _split(heading: str) -> tuple[str, str]:
    if match := _BRACKETED.fullmatch(heading[:200]):
        return match[1], unit_in(match[2] or match[3] or "")
    return heading, ""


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

    def _matches(self, typed: str) -> list[str]:
        return [typed] if typed in self.meanings else self._loose.get(letters(typed), [])

    def _typed(self, heading: str) -> tuple[str, str]:
        typed, unit = _split(heading)
        match = None if self._matches(typed) else _TRAILING.fullmatch(heading[:200])
        if match and self._matches(match[1]) and is_unit(match[2]):
            return match[1], match[2]
        return typed, unit

    def columns(self, row: Sequence[Cell]) -> list[Column]:
        columns = []
        for position, cell in enumerate(row):
            heading = " ".join(cell_text(cell).split())
            typed, unit = self._typed(heading)
            matches = self._matches(typed)
            meaning = self.meanings[matches[0]] if len(matches) == 1 else ("other", "")
            columns.append(Column(position, heading, *meaning, unit))
        # Beside a column headed with a symbol itself, its capital or small twin is something else.
        exact = {own.name for own in columns if self._typed(own.heading)[0] == own.name}
        return [
            replace(own, role="other", name="")
            if len(own.name) == 1 and own.name in exact and own.heading[0] != own.name
            else own
            for own in columns
        ]

    def count(self, row: Sequence[Cell]) -> int:
        return len({own.name for own in self.columns(row) if own.role == "input"})

    def require_clear(self, columns: list[Column], samples: list[Cell], place: Place) -> None:
        """Refuse a header under which a value might go unread or be taken for another."""
        problems = Problems()
        first: dict[tuple[str, str], Column] = {}
        given = {(own.role, own.name) for own in columns}
        absent = [spelt for spelt, meaning in self.meanings.items() if meaning not in given]
        absent = [spelt for spelt in absent if spelt not in ("title", "project")]
        for column, sample in zip(columns, samples, strict=True):
            with problems.gather(replace(place, column=column.position + 1)):
                self._require_one_meaning(column)
                if column.role == "other":
                    self._require_no_slip(column, absent, sample)
                elif (twin := first.setdefault((column.role, column.name), column)) is not column:
                    cause = f"{twin} and {column} both give {column.name}"
                    raise Mistake("duplicate-key", cause, f"Keep one of the two. {_PASS_IT}")
        problems.raise_errors()

    def _require_one_meaning(self, column: Column) -> None:
        typed = self._typed(column.heading)[0]
        meanings = list(self._matches(typed))
        if column.role == "input" and typed != column.name:
            dimension = self.inputs[column.name].unit.dimension
            meanings += [
                f"{typed} of {rule.name}"
                for rule in self.inputs.values()
                if any(own.name == typed and own.unit.dimension == dimension for own in rule.fields)
            ]
            meanings += [
                f"the value {typed}"
                for own in self.programs
                if typed in own.values and own.values[typed].unit.dimension == dimension
            ][:1]
        if len(meanings) > 1:
            cause = f"{column} could be {listed(meanings, 'or')}"
            raise Mistake("ambiguous-column", cause, f"Spell the name exactly. {_PASS_IT}")

    def _require_no_slip(self, column: Column, absent: list[str], sample: Cell) -> None:
        typed = _split(column.heading)[0]
        if not typed or typed.startswith("#"):
            return
        if letters(typed).startswith("reading:"):
            readings = [spelt for spelt in self.meanings if spelt.startswith("reading:")]
            remedy = f"Choose from {listed(readings, 'or')}." if readings else _PASS_IT
            raise Mistake("unknown-name", f"{column} names no reading with options", remedy)
        if typed in self.foreign and sample != "" and (column.unit or len(typed) > 1):
            ids = listed(dict.fromkeys(program.main.id for program in self.programs))
            cause = f"{column} is an input of other documents, and {ids} would not read it"
            raise Mistake("misspelt-column", cause, f"Choose a document that covers it. {_PASS_IT}")
        inputs = [name for name in absent if name in self.inputs]
        close = (
            nearest(typed, inputs, cutoff=0.8)
            or [name for name in absent if self._resembles(typed, name, sample)]
            or [name for name in inputs if _is_symbol(typed, self.inputs[name].symbol)]
            or nearest(typed, absent, cutoff=0.8)
        )
        if close:
            cause = f"{column} looks like {listed(map(quoted, close), 'or')}, and would not be read"
            raise Mistake("misspelt-column", cause, f"Correct the name. {_PASS_IT}")

    def _resembles(self, typed: str, name: str, sample: Cell) -> bool:
        if sorted(letters(typed)) == sorted(letters(name)):
            return True
        if name not in self.inputs:
            return False
        words = re.split(r"[\s(\[/]+", typed)
        if self.inputs[name].kind == "list" and name.removesuffix("s") in map(str.lower, words):
            return sample != ""
        stem = re.split(r"[\W_]+", typed)[0].casefold()
        begins = len(stem) > 5 and name.casefold().startswith(stem)
        holds = name in words or (len(name) > 3 and letters(name) in letters(typed))
        return (begins or holds) and self._could_hold(self.inputs[name], sample)

    def _could_hold(self, rule: Input, sample: Cell) -> bool:
        if rule.is_number:
            return bool(NUMBER.match(cell_text(sample)))
        if rule.kind == "list":
            return sample != ""
        with suppress(Mistake):
            InputReader(self.programs[0]).value(rule, sample, ())
            return True
        return False
