"""Formula text to tokens. Whatever is not on this list never gets any further."""

import re
from typing import NamedTuple

from clausewise import limits
from clausewise.problems import Mistake, quoted

KEYWORDS = frozenset({"and", "or", "not", "in", "for", "if", "true", "false", "pi"})

_WORD = r"[A-Za-zµμ‰%°]+(?:[²³⁴⁵⁶]|(?:\^|\*\*)-?[1-9](?![0-9.])|[2-6](?![0-9.]))?"
# A unit runs on from its number for as long as there is no space.
_UNIT = rf"{_WORD}(?:[*·/](?:{_WORD}|\({_WORD}(?:[*·]{_WORD})*\)))*"
_TOKEN = re.compile(
    rf"""(?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{{1,3}})?)
        (?:\s*(?:\[(?P<bracketed>[^\]]*)\]|(?!(?:and|or|not|in|for|if|else)\b)(?P<unit>{_UNIT})))?
    | (?P<name>[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z][A-Za-z0-9_]*)*)
    | (?P<word>"[^"]*"|'[^']*')
    | (?P<sign>\*\*|<=|>=|==|!=|[-+*/^<>=(),\[\]·×−≤≥≠²³π])""",
    re.VERBOSE,
)
_PLAIN_SIGNS = {"**": "^", "·": "*", "×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}
_DECIMAL_COMMA = re.compile(r"(?<![A-Za-z_0-9])[0-9]+(?:\.[0-9]+)*,[0-9]+")


class Token(NamedTuple):
    kind: str  # number, name, word, end, or the sign or keyword itself
    text: str
    start: int
    end: int
    unit: str = ""
    bracketed: bool = False


def tokenise(text: str) -> list[Token]:
    if len(text) > limits.FORMULA_CHARACTERS:
        cause = f"the formula is longer than the limit of {limits.FORMULA_CHARACTERS} characters"
        raise Mistake("too-large", cause, "Split it into named values.")
    tokens, position = [], 0
    while position < len(text):
        if text[position].isspace():
            position += 1
            continue
        if comma := _DECIMAL_COMMA.match(text, position):
            remedy = "Use a decimal point, or put a space after a comma that separates."
            cause = f"{quoted(comma[0])} could be one number or two"
            raise Mistake("formula-syntax", cause, remedy, span=comma.span())
        match = _TOKEN.match(text, position)
        if not match:
            raise _stray(text, position)
        tokens.append(_token(match))
        position = match.end()
    return [*tokens, Token("end", "", len(text), len(text))]


def _token(match: re.Match[str]) -> Token:
    if match["number"]:
        unit = match["bracketed"] or match["unit"] or ""
        return Token("number", match["number"], *match.span(), unit, bool(match["bracketed"]))
    if match["word"]:
        return Token("word", match[0][1:-1], *match.span())
    if match["name"] and match[0] not in KEYWORDS:
        return Token("name", match[0], *match.span())
    return Token(_PLAIN_SIGNS.get(match[0], match[0]), match[0], *match.span())


def _stray(text: str, position: int) -> Mistake:
    remedies = {
        **dict.fromkeys("–—", "Write - for a minus sign."),
        ";": "Separate arguments with a comma.",
        "%": "A unit follows a number, like 10 %.",
        "‰": "A unit follows a number, like 625 ‰·mm / a.",
    }
    remedy = remedies.get(text[position], "Use numbers, names, + - * / ^ and the listed functions.")
    cause = f"{quoted(text[position])} has no meaning here"
    return Mistake("formula-syntax", cause, remedy, span=(position, position + 1))
