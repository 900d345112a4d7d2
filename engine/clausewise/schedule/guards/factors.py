"""Signs and factors, as people write them in and around headings."""

import re

from clausewise.parsing.quantities.units import is_unit
from clausewise.problems import Mistake, Place, letters, quoted
from clausewise.schedule.table.columns import Column, unit_in

_LONGEST = 200
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SIGNS = r"\-+−–—±∓"
_OPERATOR = re.compile(rf"[{_SIGNS}|*×·⋅/÷^√⁻{_RAISED}½¼¾]|[xX] ?\(?\d")
_ARITHMETIC = re.compile(rf"(?:[\s{_SIGNS}|*×·⋅/÷^√⁻{_RAISED}½¼¾()\[\]:=.,'’\dxX]|(?<=\d)[eE])*")
_BRACKETS = re.compile(r"\[[^\[\]]*\]|\([^()]*\)")
_SIGN_ALONE = re.compile(rf"\( ?[{_SIGNS}/]+ ?\)|[+±]|\+/-")

_FIGURE = r"\(?[-−]?\d+(?:[.,'’]\d+)*\)?"
_THOUSANDS = r"1(?:[ .,'’]?000)+(?![.,]?\d)"
_SCALE = re.compile(
    rf"(?<![\w.,])(?:10 ?(?:\^|\*\*) ?[-+−(]*\d|10[⁻⁺]?[{_RAISED}]|1(?:\.0+)?[eE][-+−]?\d+\b)"
    rf"|(?:\b[Ii]n |(?<!\d)(?<!\d )/ ?|[\[(]){_THOUSANDS}|(?<!\d)['’]000"
    r"|(?i:(?:\bin |[\[(]|^)thousands?(?! [a-z])|\bthousands\b)"
    rf"|(?:^|[\[(])(?:[x×*·÷/:] ?{_FIGURE}|X {_FIGURE}|{_FIGURE} ?[x×*]) ?(?:$|[\])])"
)
# In running text, such as a title, only the figures that a factor usually has.
_TIMES = re.compile(
    r"(?:\b[xX](?= )|\bx|\bX(?=100)|(?<=[^\W\d])x(?=100)|[×÷]|(?<=.)\*|·(?! ))"
    r" ?\(?(?:10+(?!\d)|[-−]\d|\d+[.,]\d)"
    rf"|\b{_THOUSANDS} ?[x×] ?(?![ \d])"
)
_SIZE_BEFORE = re.compile(r"\d ?([^\s\d]*) ?$")


def factor_refused(subject: str, place: Place | None = None, escape: str = "") -> Mistake:
    cause = f"{subject} has a sign or a factor, which would not be applied to the cells"
    remedy = f"Put the values themselves in the cells, under a plain name and unit. {escape}"
    return Mistake("ambiguous-column", cause, remedy.strip(), place or Place())


def in_cell(text: str, column: Column) -> str:
    return f"{quoted(text)}, which heads {column},"


def is_worked_on(heading: str, name: str) -> bool:
    """Whether a heading is `name` with a sign or a factor, like -F, F/2, |F| or 1.35 F."""
    text = _BRACKETS.sub(lambda own: "" if is_unit(unit_in(own[0])) else own[0], heading[:_LONGEST])
    spelling = r"[\s_,.-]*".join(map(re.escape, letters(name)))
    for match in re.finditer(spelling, text, re.IGNORECASE):
        before, after = text[: match.start()], _without_units(text[match.end() :])
        if _ARITHMETIC.fullmatch(before) and _ARITHMETIC.fullmatch(after):
            # A figure right behind a name only numbers it, as in D1.
            scaled = re.search(r"\d", before) or re.search(r"[\[(: ]\d{2}|\d[.,]\d", after)
            return bool(scaled or _OPERATOR.search(before + after))
    return False


def _without_units(text: str) -> str:
    return re.sub(
        r"\bin\b|[^\s\d\[\]()*×·/+−-]+", lambda own: "" if is_unit(own[0]) else own[0], text
    )


def is_scaled_unit(text: str) -> bool:
    """Whether what stands in place of a unit has a sign or a factor, like -kN or 10³ kN."""
    if not text or is_unit(text):
        return False
    return bool(re.match(rf"[{_SIGNS}\d]", text) or re.search(r"\d{2}", text)) or states_factor(
        text
    )


def is_sign(text: str) -> bool:
    return bool(_SIGN_ALONE.fullmatch(text))


def ends_in_factor(text: str) -> bool:
    """Whether the heading of a single column, like 'Loads x 2', gives a factor of any size."""
    return bool(re.search(rf"[^\W\d] [x×*/÷] ?{_FIGURE}$", text[:_LONGEST]))


def states_factor(text: str) -> bool:
    """Whether text that may be anything, such as a title, gives a factor."""
    text = " ".join(text.split())[:_LONGEST]
    if _SCALE.search(text):
        return True
    if "+" in text:
        return False  # a sum, such as a load combination, tells how the figures came about
    # Between two sizes, as in 100 mm x 100 mm, it is none.
    sizes = (_SIZE_BEFORE.search(text[: own.start()]) for own in _TIMES.finditer(text))
    return any(not size or (size[1] and not is_unit(size[1])) for size in sizes)
