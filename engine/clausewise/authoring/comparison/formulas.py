"""The figures in a formula, and which of them are pure mathematics."""

from contextlib import suppress
from dataclasses import replace

from clausewise.compiler.formulas.tokens import Token, tokenise
from clausewise.paper.printed.figures import LOWER, UPPER, Figure
from clausewise.parsing.quantities.units import NO_UNIT, UnitTable, read_unit
from clausewise.problems import Mistake

_ARITHMETIC = frozenset("+-*/^")
_OPERANDS = frozenset(["number", "name", "pi", ")", "²", "³"])
_AS_RIGHT_SIDE = {"<": UPPER, "<=": UPPER, ">": LOWER, ">=": LOWER}
_AS_LEFT_SIDE = {"<": LOWER, "<=": LOWER, ">": UPPER, ">=": UPPER}
_EDGE = Token("end", "", 0, 0)


def formula_figures(text: str, units: UnitTable) -> list[tuple[Figure, bool]]:
    """Each figure, and whether it is pure. What is no formula has none; the compiler says why."""
    try:
        tokens = [_EDGE, _EDGE, *tokenise(text), _EDGE, _EDGE]
    except Mistake:
        return []
    has_pi = any(token.kind == "pi" for token in tokens)
    figures, at = [], 0
    while (at := at + 1) < len(tokens):
        if tokens[at].kind != "number":
            continue
        first = tokens[at]
        earlier, before = tokens[at - 2].kind, tokens[at - 1].kind
        value, at = _value(tokens, at)
        last, after = tokens[at], tokens[at + 1].kind
        negative = before == "-" and earlier not in _OPERANDS
        lead = earlier if negative else before
        limit = ""
        if lead not in _ARITHMETIC and after not in _ARITHMETIC:
            limit = _AS_RIGHT_SIDE.get(lead) or _AS_LEFT_SIDE.get(after, "")
        unit = NO_UNIT
        with suppress(Mistake):
            unit = read_unit(last.unit, units) if last.unit else NO_UNIT
        shown = ("-" if negative else "") + " ".join(text[first.start : last.end].split())
        figure = Figure(
            shown, (value,), first.start, last.end, unit, before == "-", negative, limit
        )
        operand = before in ("*", "/", "^") or after in ("*", "/")
        figure = replace(figure, operand=operand, exponent=before == "^")
        figures.append((figure, _is_pure(figure, before, after, has_pi)))
    return figures


def _value(tokens: list[Token], at: int) -> tuple[float, int]:
    """A power of ten is one figure. Gives the index of its last token too."""
    kinds = [token.kind for token in tokens[at + 1 : at + 5]]
    for shape in (["^", "number"], ["^", "-", "number"], ["^", "(", "-", "number"]):
        if tokens[at].text == "10" and kinds[: len(shape)] == shape:
            exponent = tokens[at + len(shape)].text
            if exponent.isdigit():
                return float(f"1e{'-' * ('-' in shape)}{exponent[:3]}"), at + len(shape)
    return float(tokens[at].text), at


def _is_pure(figure: Figure, before: str, after: str, has_pi: bool) -> bool:
    """Nought, one, a square, a root, a half, a double, and the quarter in a circle's area."""
    # Nobody multiplies by nought or by one on purpose.
    if figure.values == (0,) and not figure.unit.offset:
        return not figure.operand
    if figure.text == "1":
        return not figure.operand or (after == "/" and before not in ("/", "^"))
    if figure.text == "2":
        return bool({before, after} & {"*", "/", "^"}) or (before, after) == ("(", ")")
    if figure.text == "4":
        return has_pi and before == "/"
    return (figure.text, before) == ("0.5", "^")
