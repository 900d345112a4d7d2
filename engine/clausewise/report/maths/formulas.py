"""A formula as boxes, in the order in which it was written and in the document's symbols."""

import re
from collections.abc import Iterable
from enum import IntEnum
from typing import Any, NamedTuple

from clausewise.language import current, decimal, phrase, term
from clausewise.program import Input, Node, Program, Value
from clausewise.program.display import DIGITS, figure, quantity
from clausewise.report.greek import GREEK_LETTERS
from clausewise.report.maths.boxes import MINUS, Box

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


class Binds(IntEnum):
    """How tightly a piece holds together, which decides whether it needs brackets."""

    OR = 1
    AND = 2
    RELATION = 3
    SUM = 4
    PRODUCT = 5
    QUANTITY = 6
    ATOM = 7


class Piece(NamedTuple):
    box: Box
    binds: Binds = Binds.ATOM

    def within(self, floor: int) -> Box:
        return self.box if self.binds >= floor else fenced(self.box)


def row(*parts: Box) -> Box:
    return parts[0] if len(parts) == 1 else Box("row", children=parts)


def fenced(box: Box, brackets: str = "()") -> Box:
    return Box("fence", brackets, (box,))


def word(text: str) -> Box:
    return Box("word", text)


def operator(text: str) -> Box:
    return Box("operator", text)


def joined(parts: Iterable[Box], between: Box) -> Box:
    return row(*[box for part in parts for box in (between, part)][1:])


def listing(parts: Iterable[Box]) -> Box:
    """Parted by commas, or by semicolons where figures have a decimal comma."""
    return joined(parts, operator(current().list_mark))


def equation(left: Box, right: Box) -> Box:
    return row(left, operator("="), right)


def symbol_box(program: Program, name: str) -> Box:
    rule = program.inputs.get(name) or program.values.get(name)
    own = name.rpartition(".")[2]
    if rule and (rule.symbol or _is_figure(rule)):
        return spelt_symbol(term(rule.symbol or own))._replace(name=name)
    return Box("word", term(own.replace("_", " ")), name=name)


def applied_symbol(program: Program, name: str, column: str = "") -> Box:
    """Of a function, or of a table's column."""
    rule = program.functions.get(name) or program.tables[name]
    base, mark, index = term(column or name.rpartition(".")[2]).partition("_")
    return spelt_symbol(term(rule.symbol) or base + mark + index.replace("_", ","))


def parameter_symbol(program: Program, function: str, name: str) -> Box:
    rule = next(own for own in program.functions[function].parameters if own.name == name)
    if rule.is_number:
        return spelt_symbol(term(rule.symbol or name))
    return word(term(name.replace("_", " ")))


def _is_figure(rule: Input | Value) -> bool:
    return rule.is_number if isinstance(rule, Input) else rule.type == "number"


def spelt_symbol(text: str) -> Box:
    base, _, index = text.partition("_")
    if not base or not index:
        return Box("symbol", GREEK_LETTERS.get(text, text))
    script = Box("number" if index.isdigit() else "symbol", GREEK_LETTERS.get(index, index))
    return Box("subscript", children=(Box("symbol", GREEK_LETTERS.get(base, base)), script))


def quantity_box(value: Any, unit: str = "", digits: int = DIGITS) -> Box:
    return quantity_piece(value, unit, digits).box


def quantity_piece(value: Any, unit: str = "", digits: int = DIGITS) -> Piece:
    if isinstance(value, list):
        return Piece(word(phrase("{count} listed", count=len(value)) if value else phrase("none")))
    if value is None or isinstance(value, bool | str):
        return Piece(word(quantity(value)))
    return _numeral(figure(value, digits), unit)


def _numeral(text: str, unit: str) -> Piece:
    parts = [Box("number", decimal(text.lstrip("-")))]
    if scientific := re.fullmatch(r"-?([\d.]+)[eE]([+-]?\d+)", text):
        exponent = _numeral(str(int(scientific[2])), "").box
        power = Box("power", children=(Box("number", "10"), exponent))
        parts = [Box("number", decimal(scientific[1])), operator("·"), power]
    binds = Binds.PRODUCT if scientific else Binds.QUANTITY if unit else Binds.ATOM
    parts += [Box("unit", unit)] if unit else []
    if text.startswith("-"):
        return Piece(row(operator(MINUS), *parts), Binds.SUM)
    return Piece(row(*parts), binds)


def formula_box(program: Program, node: Node) -> Box:
    return Setter(program).piece(node).box


def _is_signed(box: Box) -> bool:
    return _is_signed(box.children[0]) if box.kind == "row" else box[:2] == ("operator", MINUS)


def after_operator(piece: Piece, floor: int) -> Box:
    """A sign never follows an operator without a bracket between them."""
    box = piece.within(floor)
    return fenced(box) if _is_signed(box) else box


class Setter:
    """Sets names as symbols. A subclass puts figures in their place."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.lists: dict[str, str] = {}  # the list that each item in reach runs over
        self.signs: dict[str, str] = {}  # and how the item is shown

    def name(self, name: str) -> Piece:
        return Piece(symbol_box(self.program, name))

    def field(self, item: str, name: str) -> Piece:
        source = self.lists.get(item, "")
        fields = self.program.inputs[source].fields if source else ()
        symbol = term(next((own.symbol for own in fields if own.name == name), "") or name)
        index = f"{',' if '_' in symbol else '_'}{self.signs.get(item, item)}"
        return Piece(spelt_symbol(symbol + index)._replace(name=source))

    def parameter(self, node: Node) -> Piece:
        return Piece(parameter_symbol(self.program, node.names[0], node.text))

    def applied(self, node: Node) -> Piece:
        arguments = listing(self.piece(child).box for child in node.children)
        symbol = applied_symbol(self.program, node.text, *node.names[:1])
        return Piece(row(symbol, fenced(arguments)), Binds.QUANTITY)

    def converted(self, node: Node) -> Piece:
        """An empirical formula stands as it is printed. Its units are stated beside it."""
        return self.piece(node.children[0])

    def conditional(self, node: Node) -> Piece:
        boxes: list[Box] = []
        for when, then in node.branches():
            boxes += [operator(current().list_mark), word(phrase("else"))] if boxes else []
            boxes.append(self.piece(then).within(Binds.SUM))
            boxes += [word(phrase("if")), self.piece(when).box] if when else []
        return Piece(fenced(row(*boxes)))

    def count(self, name: str) -> Piece:
        return Piece(row(word(phrase("number of")), symbol_box(self.program, name)), Binds.SUM)

    def given(self, name: str, negated: bool = False) -> Piece:
        state = word(phrase("is not given") if negated else phrase("is given"))
        return Piece(row(symbol_box(self.program, name), state), Binds.RELATION)

    def over(self, node: Node) -> Piece:
        source, *items = node.names
        self.lists |= dict.fromkeys(items, source)
        signs = term(", ".join(items)).split(", ")
        signs = signs if len(signs) == len({*signs}) == len(items) else items
        self.signs |= zip(items, signs, strict=True)
        body, *filters = (self.piece(child) for child in node.children)
        among = word(phrase("in pairs of") if len(items) > 1 else phrase("in"))
        scope = [Box("symbol", ", ".join(signs)), among, symbol_box(self.program, source)]
        scope += [
            box for own in filters for box in (word(phrase("with")), own.within(Binds.RELATION))
        ]
        if node.text in ("all", "any"):
            lead = word(phrase("for every") if node.text == "all" else phrase("for some"))
            return Piece(row(body.within(Binds.RELATION), lead, *scope), Binds.OR)
        sign = operator("Σ") if node.text == "sum" else word(node.text)
        return Piece(row(sign, fenced(row(body.box, word(phrase("for")), *scope))), Binds.QUANTITY)

    def piece(self, node: Node) -> Piece:
        match node.kind:
            case "number":
                return _numeral(node.text, node.unit)
            case "word":
                return Piece(word(term(node.text)))
            case "truth":
                return quantity_piece(node.text == "true")
            case "empty":
                return quantity_piece([])
            case "pi":
                return Piece(Box("symbol", "π"))
            case "name":
                return self.name(node.text)
            case "field":
                return self.field(*node.names)
            case "parameter":
                return self.parameter(node)
            case "apply" | "read":
                return self.applied(node)
            case "measured" | "giving":
                return self.converted(node)
            case "if":
                return self.conditional(node)
            case "count":
                return self.count(node.text)
            case "given":
                return self.given(node.text)
            case "over":
                return self.over(node)
            case "group":
                return self.piece(node.children[0])
            case "not" if node.children[0].kind == "given":
                return self.given(node.children[0].text, negated=True)
            case "not" if node.children[0].kind == "name":
                denied = equation(self.name(node.children[0].text).box, word(phrase("no")))
                return Piece(denied, Binds.RELATION)
        parts = [self.piece(child) for child in node.children]
        if node.kind == "call":
            return called(node.text, parts)
        if node.kind in ("and", "or", "not", "compare", "in"):
            return _condition(node, parts)
        return _arithmetic(node.kind, parts[0], parts[-1])


def called(function: str, parts: list[Piece]) -> Piece:
    inner = listing(part.box for part in parts)
    if function == "sqrt":
        return Piece(Box("root", children=(inner,)), Binds.QUANTITY)
    if function in _FENCES:
        return Piece(fenced(inner, _FENCES[function]))
    if function == "defined":
        return Piece(row(parts[0].within(Binds.SUM), word(phrase("has a value"))), Binds.RELATION)
    return Piece(row(word(function), fenced(inner)), Binds.QUANTITY)


def _arithmetic(kind: str, left: Piece, right: Piece) -> Piece:
    if kind == "divide":
        return Piece(Box("fraction", children=(left.box, right.box)), Binds.QUANTITY)
    if kind == "power":
        return Piece(Box("power", children=(left.within(Binds.ATOM), right.box)), Binds.QUANTITY)
    if kind == "negate":
        return Piece(row(operator(MINUS), after_operator(left, Binds.PRODUCT)), Binds.SUM)
    if kind == "multiply":
        factors = left.within(Binds.PRODUCT), operator("·"), after_operator(right, Binds.PRODUCT)
        return Piece(row(*factors), Binds.PRODUCT)
    sign, floor = ("+", Binds.SUM) if kind == "add" else (MINUS, Binds.PRODUCT)
    return Piece(row(left.box, operator(sign), after_operator(right, floor)), Binds.SUM)


def connected(connective: str, parts: list[Piece]) -> Piece:
    # Few readers know that "and" binds tighter than "or", so a mixture is always bracketed.
    binds = Binds.AND if connective == "and" else Binds.OR
    boxes = (part.box if part.binds == binds else part.within(Binds.RELATION) for part in parts)
    between = word(phrase("and") if connective == "and" else phrase("or"))
    return parts[0] if len(parts) == 1 else Piece(joined(boxes, between), binds)


def _condition(node: Node, parts: list[Piece]) -> Piece:
    first, *others = parts
    if node.kind == "not":
        return Piece(row(word(phrase("not")), first.within(Binds.ATOM)), Binds.RELATION)
    if node.kind == "in":
        choices = fenced(listing(part.box for part in others))
        return Piece(
            row(first.within(Binds.SUM), word(phrase("is one of")), choices), Binds.RELATION
        )
    if node.kind != "compare":
        return connected(node.kind, parts)
    boxes = [first.within(Binds.SUM)]
    for relation, part in zip(node.names, others, strict=True):
        boxes += [operator(RELATIONS[relation]), part.within(Binds.SUM)]
    return Piece(row(*boxes), Binds.RELATION)
