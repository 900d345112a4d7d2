"""The headings of a table as they are printed: a figure, a band, "1 or 2", or yes and no."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from clausewise.parsing.words import choice_key, read_choice, read_yes_no
from clausewise.problems import Mistake, quoted
from clausewise.program.tables import ABOVE_ALL, ANY, BELOW_ALL, Band, Cut, Heading

BLANK = "-"
_OR = re.compile(r"\s+or\s+|,\s+")
_ONE_SIDED = re.compile(r"(?:[A-Za-z]\w*\s*)?([<>]=?)\s*([^<>]+)")
_FROM_TO = re.compile(r"(>=?)?\s*([^<>]+?)\s+to\s+(<=?)?\s*([^<>]+)")
_CHAIN = re.compile(r"([^<>]+?)\s*(<=?)\s*[A-Za-z]\w*\s*(<=?)\s*([^<>]+)")
_OTHER_JOINT = re.compile(r"([\d.]+)\s*(?:([-–—])|and|/)\s*([\d.]+)")
_SUBJECT = re.compile(r"(?:^|, |\sor\s)\s*([A-Za-z]\w*)\s*[<>]|<=?\s*([A-Za-z]\w*)\s*<")


def key_names(table: Mapping[str, Any]) -> list[str]:
    if "grid" in table:
        return [*table.get("down", ()), *table.get("across", ())]
    return list(table.get("keys", ()))


def column_names(table: Mapping[str, Any]) -> list[str]:
    """What a formula may read. The cells of a grid of one quantity have no name of their own."""
    if "grid" not in table:
        return list(table.get("columns", ())) or [""]
    quantities = table["grid"][len(table.get("across", ())) :]
    return [str(row[0]) for row in quantities if row] if names_its_rows(table) else [""]


def names_its_rows(table: Mapping[str, Any]) -> bool:
    """Whether a grid has a quantity to a row, as against one quantity in all its cells."""
    headings, *others = table["grid"]
    body = others[len(table.get("across", ())) - 1 :]
    is_one_row = len(body) == 1 and len(body[0]) == len(headings)
    return "down" not in table and any(body) and not is_one_row


def word_heading(written: object, choices: Sequence[str]) -> Heading:
    """Without `choices`, any word will do."""
    text = _stated(written)
    if text == ANY and choices and ANY not in map(choice_key, choices):
        return Heading(text, tuple(choices))
    try:
        whole = read_choice(written, choices) if choices else None
    except Mistake:
        if not _OR.search(text):
            raise
        whole = None
    if whole is not None:
        return Heading(whole, (whole,))
    parts = (read_choice(part, choices) if choices else part for part in _OR.split(text))
    return Heading(text, tuple(dict.fromkeys(parts)))


def yes_no_heading(written: object) -> Heading:
    parts = ("yes", "no") if written == ANY else _OR.split(_stated(written))
    answers = ("yes" if read_yes_no(part) else "no" for part in parts)
    words = tuple(dict.fromkeys(answers))
    return Heading(" or ".join(words), words)


def number_heading(written: object, key: str, figure: Callable[[object], float]) -> Heading:
    text = _stated(written)
    if text == ANY:
        return Heading(text, bands=(Band(BELOW_ALL, ABOVE_ALL),))
    if match := _OTHER_JOINT.fullmatch(text):
        remedy = f"Write {match[1]} {'to' if match[2] else 'or'} {match[3]}."
        raise Mistake("bad-range", f"{quoted(text)} is neither a figure nor a band", remedy)
    if not re.search(r"[<>≤≥]|\s(to|or)\s|,\s", text):
        return Heading(text, bands=(Band.at(figure(written)),))
    plain = text.replace("≤", "<=").replace("≥", ">=")
    for name in (name for pair in _SUBJECT.findall(plain) for name in pair if name):
        if name != key:
            cause = f"this is a band of {name}, and it heads the key {key}"
            raise Mistake("bad-range", cause, "Check 'down' and 'across', or leave the name out.")
    bands = tuple(dict.fromkeys(_band(part, figure) for part in _OR.split(plain)))
    return Heading(text.replace("<=", "≤").replace(">=", "≥"), bands=bands)


def _band(text: str, figure: Callable[[object], float]) -> Band:
    if match := _FROM_TO.fullmatch(text):
        above, low, below, high = match.groups()
        band = Band(Cut(figure(low), above == ">"), Cut(figure(high), below != "<"))
    elif match := _CHAIN.fullmatch(text):
        low, above, below, high = match.groups()
        band = Band(Cut(figure(low), above == "<"), Cut(figure(high), below == "<="))
    elif match := _ONE_SIDED.fullmatch(text):
        cut = Cut(figure(match[2]), after=match[1] in ("<=", ">"))
        band = Band(BELOW_ALL, cut) if "<" in match[1] else Band(cut, ABOVE_ALL)
    elif re.search("[<>]", text):
        remedy = 'Write it like "<= 20", "20 to 30", "> 20 to 30" or "20 < d <= 30".'
        raise Mistake("bad-range", f"{quoted(text)} is not a band", remedy)
    else:
        band = Band.at(figure(text))
    if band.start >= band.end:
        raise Mistake("bad-range", f"no figure lies in {quoted(text)}", "Put the lower end first.")
    return band


def _stated(written: object) -> str:
    if written == BLANK:
        raise Mistake("bad-row", "a key cannot be blank", f"Give its value, or write {ANY}.")
    return str(written).strip()
