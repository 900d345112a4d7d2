"""Numbers as people type them, read without a guess."""

import re
from decimal import Context, Decimal
from typing import Literal

from clausewise.language import decimal, phrase, speaking
from clausewise.problems import Mistake, quoted

# What settles 1.250 and 1,250. `unstated`: nothing. `program`: JSON or Python, where a point
# is the decimal point and a comma is left unsettled. `program_comma`: the same with
# 'decimal: comma' stated, which settles a comma and puts a point in doubt.
DecimalMark = Literal["point", "comma", "unstated", "program", "program_comma"]

EXACT = Context(prec=200)  # our own, since the host program may have changed the default

NUMBER = re.compile(
    r"(?P<sign>[-+−–]?)\s?"
    r"(?P<digits>[.,]?[0-9](?:[0-9]|[.,'’](?=[0-9])|\s(?=[0-9])(?!1/))*(?:\.(?!\.))?)"
    r"(?P<exponent>[eE][-+−]?[0-9]{1,3}(?![0-9]))?"
)


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<group>[{other}\s'’])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*"
    # The fraction may be empty: analysis programs write 4974. for a whole number.
    return re.compile(rf"(?P<whole>{grouped}|[0-9]*)(?:[{mark}](?P<fraction>[0-9]*))?")


_FORMS = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}


def meanings_of(digits: str) -> dict[str, Decimal]:
    """The number under each decimal mark with which it is well formed."""
    found = {}
    for mark, form in _FORMS.items():
        if match := form.fullmatch(digits):
            whole = re.sub("[^0-9]", "", match["whole"]) or "0"
            found[mark] = Decimal(f"{whole}.{match['fraction']}" if match["fraction"] else whole)
    return found


def split_number(text: str, mark: DecimalMark) -> tuple[Decimal, str]:
    """The number that starts `text`, and whatever follows it."""
    text = text.strip()
    match = NUMBER.match(text)
    meanings = meanings_of(match["digits"]) if match else {}
    if not match or not meanings:
        remedy = "Write the number first and then its unit, like 12.5 mm."
        raise Mistake("bad-number", f"{quoted(text)} does not start with a clear number", remedy)
    rest = text[match.end() :].strip()
    if match["exponent"]:  # nobody groups thousands before an exponent
        mark = "comma" if "," in match["digits"] else "point"
    elif mark == "program" and "." in match["digits"]:
        mark = "point"
    elif mark == "program_comma" and "," in match["digits"]:
        mark = "comma"
    if len(set(meanings.values())) > 1 and mark not in meanings:
        raise _ambiguous(text, mark)
    number = meanings.get(mark, next(iter(meanings.values())))
    if match["exponent"]:
        number = number.scaleb(int(match["exponent"][1:].replace("−", "-")), EXACT)
    return (number.copy_negate() if match["sign"] not in ("", "+") else number), rest


def both_meanings(text: str) -> str | None:
    """Both meanings in words, if the number that starts `text` has two."""
    text = text.strip()
    match = NUMBER.match(text)
    meanings = meanings_of(match["digits"]) if match and not match["exponent"] else {}
    if not match or len(set(meanings.values())) < 2:
        return None
    sign, unit = "-" * (match["sign"] not in ("", "+")), text[match.end() :].strip()
    point, comma = (f"{sign}{meanings[own].normalize(EXACT):f} {unit}".strip() for own in _FORMS)
    return phrase(
        "{typed} is {point} with a decimal point and {comma} with a decimal comma",
        typed=quoted(text),
        point=decimal(point),
        comma=decimal(comma),
    )


def _ambiguous(text: str, stated: DecimalMark) -> Mistake:
    remedy = "Write the one you mean. A case file may say 'decimal: point' or 'decimal: comma'."
    if stated == "program_comma":
        remedy = "Outside YAML a point never groups thousands. Drop it, or use a decimal comma."
    with speaking(None):  # errors are in English
        return Mistake("ambiguous-number", str(both_meanings(text)), remedy)
