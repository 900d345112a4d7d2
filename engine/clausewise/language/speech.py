"""The language at hand, and phrases, figures and dates in it."""

import datetime
import gettext
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

ENGLISH = "en"


@dataclass(frozen=True)
class Speech:
    code: str = ENGLISH
    catalogue: gettext.NullTranslations = field(default_factory=gettext.NullTranslations)
    decimal_mark: str = "."
    terms: dict[str, str] = field(default_factory=dict)  # the choices of the documents at hand

    @property
    def list_mark(self) -> str:
        """What parts the arguments of a function."""
        return ";" if self.decimal_mark == "," else ","


_PLAIN = Speech()
_current = ContextVar("speech", default=_PLAIN)


def current() -> Speech:
    return _current.get()


@contextmanager
def speaking(code: str | None) -> Iterator[None]:
    """For this thread or task alone, so that a server can answer in several languages at once."""
    speech = _PLAIN
    if code not in (None, ENGLISH):
        from clausewise.language.catalogues import speech_for  # Babel is slow to import

        speech = speech_for(str(code))
    token = _current.set(speech)
    try:
        yield
    finally:
        _current.reset(token)


def phrase(text: str, /, **parts: object) -> str:
    """`text` has a place like {name} for each of `parts`."""
    translated = current().catalogue.gettext(text) if text else text  # "" names the header
    return translated.format(**parts) if parts else translated


def counted(one: str, many: str, count: int, /, **parts: object) -> str:
    return current().catalogue.ngettext(one, many, count).format(count=count, **parts)


def later(text: str) -> str:
    """Marks a text for the catalogue that goes through `phrase` only when it is shown."""
    return text


def enumerated(words: Iterable[object], last: str = "and") -> str:
    """Like `problems.listed`. `last` is "and" or "or"."""
    *most, final = [str(word) for word in words] or [phrase("none")]
    if not most:
        return final
    text = later("{most} or {last}") if last == "or" else later("{most} and {last}")
    return phrase(text, most=", ".join(most), last=final)


def term(word: str) -> str:
    """A choice or other word of a document, as its translation has it."""
    return current().terms.get(word, word)


def decimal(figure: str) -> str:
    return figure.replace(".", current().decimal_mark)


def day(date: datetime.date | str) -> str:
    """Text that is no ISO date, such as the name of an edition, stays as it is."""
    if current().code == ENGLISH:
        return str(date)
    from clausewise.language.catalogues import local_date

    return local_date(date, current().code)


def edition_text(edition: str) -> str:
    """A date, or a name. The library's name for a file made from a summary is a plain word."""
    return phrase("summary") if edition == "summary" else day(edition)
