"""The gettext catalogues of the engine's phrases. A file named CODE.po adds a language."""

import datetime
import gettext
import io
from functools import cache
from pathlib import Path

from babel.dates import format_date
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.numbers import get_decimal_symbol

from clausewise.language.speech import ENGLISH, Speech
from clausewise.problems import Mistake, quoted, suggestion

FOLDER = Path(__file__).with_name("phrases")


def languages() -> list[str]:
    return [ENGLISH, *sorted(path.stem for path in FOLDER.glob("*.po"))]


def speech_for(code: str) -> Speech:
    if code not in languages():
        cause = f"there is no catalogue for the language {quoted(code)}"
        raise Mistake("bad-value", cause, suggestion(code, languages(), fitting=()))
    return Speech(code, _catalogue(code), get_decimal_symbol(code))


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    compiled = io.BytesIO()
    with (FOLDER / f"{code}.po").open("rb") as file:
        write_mo(compiled, read_po(file, code))
    return gettext.GNUTranslations(io.BytesIO(compiled.getvalue()))


def local_date(date: datetime.date | str, code: str) -> str:
    try:
        known = datetime.date.fromisoformat(date) if isinstance(date, str) else date
    except ValueError:
        return str(date)
    return format_date(known, "medium", locale=code) if str(date) == str(known) else str(date)
