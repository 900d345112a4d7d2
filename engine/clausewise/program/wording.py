"""The texts of a Program: all that a translation may replace, and nothing that a rule reads."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from clausewise.program.rules import Check, Input, Reading, Row, Rule, Text, Value
from clausewise.program.whole import Program, Source

Wording = Callable[[int, str], str]  # from a text, and the position of the source that states it
_Rule = TypeVar("_Rule", bound=Rule)

_WORD = re.compile(r"[^\W\d_][a-zäöü]")  # as against 2.1a, C30/37 and EN 1337
_IN_SYMBOL = re.compile(r"(?<![^\W_])[A-Za-z][a-z]{3,}")  # as against max, net and Rd
_PLACE = re.compile(r"\{([^{}]*)\}")
_FIGURE = re.compile(r"\d+(?:[.,]\d+)*")
_SECTIONS = (
    "uses", "inputs", "values", "functions", "tables", "checks", "readings", "warnings",
    "obligations", "texts", "drawings", "sizes",
)  # fmt: skip


def reworded(program: Program, wording: Wording) -> Program:
    writer = _Writer(program, wording)
    sources = tuple(map(writer.source, range(len(program.sources))))
    sections: dict[str, Any] = {
        section: {name: writer.rule(rule) for name, rule in getattr(program, section).items()}
        for section in _SECTIONS
    }
    return replace(program, sources=sources, **sections)


def own_texts(program: Program) -> list[str]:
    """What the edition's own file states, as against those that it builds on or uses."""
    texts = []

    def noted(source: int, text: str) -> str:
        texts.append((source, text))
        return text

    reworded(program, noted)
    return list(dict.fromkeys(text for source, text in (*texts, *terms(program)) if source == 0))


def terms(program: Program) -> list[tuple[int, str]]:
    """The words that rules compare. They stay as they are, and are translated only when shown."""
    words = [(source, word) for source, word in _terms(program) if _WORD.search(word)]
    return words + [(source, own) for source, own in symbols(program) if _holds_a_word(own)]


def symbols(program: Program) -> Iterator[tuple[int, str]]:
    """As they are spelt. The names that a formula gives the items of a list count as one."""
    values = (*program.values.values(), *program.functions.values())
    rules: list[Input | Value] = [*program.inputs.values(), *values]
    for rule in rules:
        bound = rule.binds if isinstance(rule, Value) else None
        source = (bound or rule).source
        parts = rule.parameters if isinstance(rule, Value) else rule.fields
        family: list[Input | Value] = [rule, *parts]
        for own in family:
            is_figure = own.is_number if isinstance(own, Input) else own.type == "number"
            if own.symbol or is_figure:
                yield source, own.symbol or own.name.rpartition(".")[2]
    formulas = [(own.source, formula) for own in values for formula in own.formulas()]
    formulas += [(own.source, own.require) for own in program.checks.values()]
    for source, formula in formulas:
        lists = (node for node in formula.tree.walk() if node.kind == "over")
        yield from ((source, ", ".join(node.names[1:])) for node in lists)


def _holds_a_word(symbol: str) -> bool:
    return not all(map(_is_greek, _IN_SYMBOL.findall(symbol)))


def _is_greek(word: str) -> bool:
    try:
        return bool(unicodedata.lookup(f"GREEK SMALL LETTER {word.replace('ambda', 'amda')}"))
    except KeyError:
        return False


def misfit(text: str, translation: str) -> str:
    """Why a translation must not stand for its text, or nothing if it may."""
    if not _same_places(text, translation):
        return "has other names in braces, line by line"
    return "" if _figures(text) == _figures(translation) else "has other figures"


def _figures(text: str) -> list[str]:
    """Limits, clause numbers and the like, with either decimal mark."""
    return sorted(own.replace(",", ".") for own in _FIGURE.findall(text))


def _same_places(text: str, translation: str) -> bool:
    """Line by line, since a line of an output text goes if one of its names does not apply."""
    if not _PLACE.search(text + translation):
        return True
    ours, theirs = (
        [sorted(_PLACE.findall(line)) for line in own.splitlines()] for own in (text, translation)
    )
    return ours == theirs


def _terms(program: Program) -> Iterator[tuple[int, str]]:
    for rule in program.inputs.values():
        yield from _input_terms(rule, rule.source)
    for value in (*program.values.values(), *program.functions.values()):
        if value.binds:
            yield from _input_terms(value.binds, value.binds.source)
        elif value.type != "number" and not value.symbol:
            yield value.source, _shown_name(value)
        for parameter in value.parameters:
            yield from _input_terms(parameter, value.source)
        if value.type == "word" and not value.binds:
            nodes = (node for row in value.rows for node in row.then.code.walk())
            yield from ((value.source, node.text) for node in nodes if node.kind == "word")
    for table in program.tables.values():
        cells = (cell for row in table.rows for cell in row.cells)
        yield from ((table.source, cell) for cell in cells if isinstance(cell, str))


def _input_terms(rule: Input, source: int) -> Iterator[tuple[int, str]]:
    if not rule.is_number and not rule.symbol:
        yield source, _shown_name(rule)
    yield from ((source, choice) for choice in rule.choices)
    for field in rule.fields:
        yield from _input_terms(field, source)


def _shown_name(rule: Rule) -> str:
    return rule.name.rpartition(".")[2].replace("_", " ")


class _Writer:
    def __init__(self, program: Program, wording: Wording) -> None:
        self.program, self.wording = program, wording

    def text(self, source: int, text: str) -> str:
        return self.wording(source, text) if text.strip() else text

    def clause(self, source: int, clause: str) -> str:
        return self.wording(source, clause) if _WORD.search(clause) else clause

    def source(self, position: int) -> Source:
        own = self.program.sources[position]
        texts: dict[str, Any] = {
            key: self.text(self._first_to_state(position, key), getattr(own, key))
            for key in ("title", "document_title", "transcription")
        }
        return replace(own, label=self._label(own.label), **texts)

    def _first_to_state(self, position: int, key: str) -> int:
        """An edition inherits its titles from those that it builds on, which follow it."""
        text = getattr(self.program.sources[position], key)
        for earlier in self.program.sources[position + 1 :]:
            if earlier.role != "base" or getattr(earlier, key) != text:
                break
            position += 1
        return position

    def _label(self, label: str) -> str:
        use = next((own for own in self.program.uses.values() if own.description == label), None)
        return self.text(use.source, label) if use else label

    def _description(self, source: int, text: str) -> str:
        """The compiler has added the label of a use, which the used document does not know."""
        label = self.program.sources[source].label
        if label and text.endswith(f" ({label})"):
            return f"{self.text(source, text.removesuffix(f' ({label})'))} ({self._label(label)})"
        return self.text(source, text)

    def rule(self, rule: _Rule, parent: int | None = None) -> _Rule:
        source = rule.source if parent is None else parent
        describer = rule.binds.source if isinstance(rule, Value) and rule.binds else source
        texts: dict[str, Any] = {
            "description": self._description(describer, rule.description),
            "clause": self.clause(source, rule.clause),
        }
        if isinstance(rule, Input | Value):
            texts["rows"] = self._rows(source, rule.rows)
        if isinstance(rule, Input):
            texts["fields"] = tuple(self.rule(field, source) for field in rule.fields)
        elif isinstance(rule, Value):
            texts["parameters"] = tuple(self.rule(own, source) for own in rule.parameters)
            texts["binds"] = rule.binds and self.rule(rule.binds)
        elif isinstance(rule, Check):
            texts["advice"] = self.text(source, rule.advice)
        elif isinstance(rule, Reading):
            for key in ("printed", "applied", "why"):
                texts[key] = self.text(source, getattr(rule, key))
            texts["options"] = self._options(source, rule.options)
        elif isinstance(rule, Text):
            texts["lines"] = self._lines(rule)
        return replace(rule, **texts)

    def _rows(self, source: int, rows: tuple[Row, ...]) -> tuple[Row, ...]:
        names = [self.text(source, row.name) for row in rows]
        if len(set(names)) < len({row.name for row in rows}):
            names = [row.name for row in rows]  # the one that governs is known by its name
        return tuple(
            replace(row, clause=self.clause(source, row.clause), name=name)
            for row, name in zip(rows, names, strict=True)
        )

    def _options(self, source: int, options: Mapping[str, str]) -> dict[str, str]:
        return {name: self.text(source, text) for name, text in options.items()}

    def _lines(self, rule: Text) -> tuple[tuple[str, ...], ...]:
        written = "\n".join(
            "".join(f"{{{part}}}" if position % 2 else part for position, part in enumerate(line))
            for line in rule.lines
        )
        lines = self.text(rule.source, written).splitlines()
        return tuple(tuple(_PLACE.split(line)) for line in lines)
