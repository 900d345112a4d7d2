"""A format code such as #,##0.00 "kN";[Red]-0.00 to its sections."""

import re
from dataclasses import replace

from clausewise.parsing.spreadsheets.number_formats import (
    AMONG_DIGITS,
    AS_DATE,
    GROUPING,
    LONGEST,
    UNCLEAR,
    Condition,
    NumberFormat,
    Section,
    flawed,
    read_condition,
    unless_currency,
)

Token = tuple[str, str]  # its kind, which is a group of the pattern, and its text
_TOKEN = re.compile(
    r"""
    "(?P<quoted>[^"]*)"? | \\(?P<escaped>.) | _(?P<gap>.) | \*(?P<fill>.)
    | \[\$(?P<currency>[^\]]*?)(?:-[0-9a-z,-]+)?\]
    | (?P<date>\[(?:h+|m+|s+)\]) | \[(?P<bracket>[^\]]*)\]
    | (?P<figure>general | (?:[\#0]+\ +)?[\#0?]+\ ?/\ ?(?:[1-9][0-9]*|[\#0?]+)
        | \.?[\#0?][\#0?,.]*(?:e[-+][\#0]+)?)
    | (?P<letter>[dmyhsegb]|a/p) | (?P<percent>%) | (?P<text>@) | (?P<next>;) | (?P<other>.)
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_LITERALS = ("quoted", "escaped", "fill", "percent", "other")


def read_format_code(code: str) -> NumberFormat:
    groups: list[list[Token]] = [[]]
    for match in _TOKEN.finditer(code[:LONGEST] or "General"):
        kind = str(match.lastgroup)
        if kind == "next":
            groups.append([])
        else:
            groups[-1].append((kind, match[kind]))
    if len(code) > LONGEST or len(groups) > 4:
        return flawed(UNCLEAR)
    text: tuple[str, ...] = ("", "")
    if len(groups) == 4 or ("text", "@") in groups[-1]:
        text = _text_section(groups.pop())
    if not groups:
        # A number in a cell meant for text is shown bare, or with the words round it.
        return NumberFormat((Section(flaw=UNCLEAR if "".join(text).strip() else ""),), text)
    sections = _with_conditions([_section(own) for own in groups])
    if any(own.flaw == UNCLEAR for own in sections):
        # LibreOffice drops the whole format for one section that it does not understand.
        return NumberFormat((Section(flaw=UNCLEAR),), () if "".join(text).strip() else text)
    return NumberFormat(sections, text)


def _with_conditions(sections: list[Section]) -> tuple[Section, ...]:
    """Where none is written, the place of a section says which numbers it serves."""
    implied = {2: [Condition(">=", 0)], 3: [Condition(">", 0), Condition("<", 0)]}
    if sections[0].condition is None and any(own.condition for own in sections):
        return (Section(flaw=UNCLEAR),)
    for at, condition in enumerate(implied.get(len(sections), [])):
        sections[at] = replace(sections[at], condition=sections[at].condition or condition)
    return tuple(sections)


def _text_section(tokens: list[Token]) -> tuple[str, ...]:
    pieces = [""]
    for kind, text in tokens:
        if kind == "text" or text.casefold() == "general":
            pieces.append("")
        elif kind != "fill" or text.isdigit():
            pieces[-1] += _literal([(kind, text)])
    return tuple(pieces)


def _literal(tokens: list[Token]) -> str:
    return "".join(
        unless_currency(text) if kind == "currency" else text
        for kind, text in tokens
        if kind in (*_LITERALS, "currency")
    )


def _is_unclear(figure: str, tokens: list[Token]) -> bool:
    # Commas that end the digits each divide by a thousand. So may others that part no digits.
    if ("other", ",") in tokens or re.search(r",[.eE]", figure) or figure.count(".") > 1:
        return True
    # LibreOffice takes per cent, currency and the ways to write a figure as exclusive kinds.
    kinds = {kind for kind, text in tokens if kind in ("percent", "currency") and text}
    return len(kinds) + bool(re.search("[eE/]", figure)) > 1


def _section(tokens: list[Token]) -> Section:
    kinds = [kind for kind, _ in tokens]
    conditions = (read_condition(text) for kind, text in tokens if kind == "bracket")
    condition = next(filter(None, conditions), None)
    if "date" in kinds or "letter" in kinds:
        return Section(condition, flaw=AS_DATE)
    if "text" in kinds or kinds.count("percent") > 1:
        return Section(condition, flaw=UNCLEAR)
    if "figure" not in kinds:
        return Section(condition, _literal(tokens), has_figure=False)
    first, end = kinds.index("figure"), len(kinds) - kinds[::-1].index("figure")
    if _literal([own for own in tokens[first:end] if own[0] != "figure"]).strip(GROUPING):
        return Section(condition, flaw=AMONG_DIGITS)
    figure = "".join(text for kind, text in tokens[first:end] if kind == "figure")
    if _is_unclear(figure, tokens):
        return Section(condition, flaw=UNCLEAR)
    return Section(
        condition,
        _literal(tokens[:first]),
        _literal(tokens[end:]),
        percent="percent" in kinds,
        divisor=1000.0 ** min(len(figure) - len(figure.rstrip(",")), 100),
        digits=figure.partition(".")[0].count("0"),
    )
