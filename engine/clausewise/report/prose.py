"""Sentences with symbols and formulas in them, in the language at hand."""

import re
from collections.abc import Iterable
from string import Formatter

from clausewise.language import current, decimal, later, phrase, term
from clausewise.program import Input, Node, Program, Value
from clausewise.program.formula import OPERANDS
from clausewise.program.tables import Key
from clausewise.report.blocks import Inline, Line
from clausewise.report.greek import GREEK_LETTERS
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import formula_box, spelt_symbol, symbol_box
from clausewise.runtime.standing import Note

# A word with an index. A comma goes on with the index only if no space follows it.
_INDEXED = re.compile(r"(?<![\w./@-])([^\W\d_][^\W_]*_\w+(?:,\w+)*)(?!\w|\.\w)")


def worded(text: str, /, **parts: Inline | Line) -> Line:
    """Like `phrase`, for parts that are more than text."""
    line: list[Inline] = []
    for literal, name, *_ in Formatter().parse(phrase(text)):
        line += [literal] if literal else []
        if name:
            part = parts[name]
            line += [part] if isinstance(part, Inline) else part
    return tuple(line)


def parted(lines: Iterable[Line], mark: str = "; ") -> Line:
    return tuple(part for line in lines for part in (mark, *line))[1:]


def commas(boxes: Iterable[Box]) -> Line:
    return parted(((box,) for box in boxes), f"{current().list_mark} ")


def printed(text: str, is_number: bool) -> str:
    """A heading or cell of a table. A word may look like a figure, as the bolt class 8.8 does."""
    if not is_number:
        return ", ".join(map(term, text.split(", ")))
    return decimal(text.replace(", ", f"{current().list_mark} "))


def printed_keys(keys: Iterable[Key], texts: Iterable[str]) -> list[str]:
    return [printed(text, key.type == "number") for key, text in zip(keys, texts, strict=True)]


def with_symbols(program: Program, text: str, rule_name: str = "") -> Line:
    """A text of the rule `rule_name`. A word without an index stays, as "a" may be no symbol."""
    use = "".join(rule_name.rpartition(".")[:2])
    parts = enumerate(_INDEXED.split(text))
    return tuple(_symbol(program, use, own) if odd % 2 else own for odd, own in parts if own)


def _symbol(program: Program, use: str, word: str) -> Inline:
    rule = program.inputs.get(use + word) or program.values.get(use + word)
    if rule and (rule.is_number if isinstance(rule, Input) else rule.type == "number"):
        return symbol_box(program, rule.name)._replace(name="")
    base = word.partition("_")[0]
    return spelt_symbol(word) if len(base) == 1 or base in GREEK_LETTERS else word


def note_line(program: Program, note: Note) -> Line:
    """The engine's own notes speak of names as a case file spells them, so those stay."""
    if not note.clause:
        return (note.text,)
    return (*with_symbols(program, note.text, note.name), f" ({note.clause})")


def empirical_notes(program: Program, rule: Value, trees: Iterable[Node]) -> list[Line]:
    """The units in which these formulas of the rule take and give their figures."""
    nodes = [node for tree in trees for node in tree.walk()] if rule.empirical else []
    measured = dict.fromkeys(
        worded("{symbol} in {unit}", symbol=formula_box(program, own.children[0]), unit=own.unit)
        for own in nodes
        if own.kind == "measured" and own.children[0].kind in OPERANDS
    )
    unit = next((own.unit for own in nodes if own.kind == "giving"), "")
    if not measured:
        return [(phrase("As printed, giving {unit}.", unit=unit),)] if unit else []
    text = later("As printed, with {units}.")
    if unit:
        text = later("As printed, with {units}, giving {unit}.")
    return [worded(text, units=parted(measured, ", "), unit=unit)]
