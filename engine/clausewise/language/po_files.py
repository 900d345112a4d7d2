"""Gettext files, read strictly and brought up to date without losing a translation."""

import io
import re
from collections.abc import Iterable

from babel.core import UnknownLocaleError
from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import PoFileError, read_po, write_po

from clausewise.problems import Mistake, Place

Key = str | tuple[str, str]  # a text, or its singular and plural

# Babel takes a line that lacks its closing quote, and drops the last letter.
_LINE = re.compile(r'(#.*|((msgid|msgid_plural|msgctxt|msgstr(\[\d\])?)\s+)?"([^"\\]|\\.)*")?')
_REMEDY = 'Mend the file, or remove it. Each text stands in quotes, with \\" for a quote within.'


def read_catalogue(content: bytes, name: str) -> Catalog:
    try:
        lines = re.split(r"\r\n?|\n", content.decode("utf-8-sig"))
    except UnicodeDecodeError:
        cause = "this translation is not in UTF-8"
        raise Mistake("bad-translation", cause, "Save it as UTF-8.", Place(name)) from None
    last = ""
    for number, line in enumerate(lines, 1):
        match = _LINE.fullmatch(line.strip())
        # A msgstr that has lost its msgid would be taken for part of the entry before it.
        if not match or (match[3] == "msgstr" and last != "msgid"):
            place = Place(name, number, 1, len(line), line)
            cause = "this line has no place in a gettext file"
            raise Mistake("bad-translation", cause, _REMEDY, place)
        last = match[3] or last
    try:
        catalogue = read_po(io.StringIO("\n".join(lines)), abort_invalid=True)
    except (PoFileError, UnknownLocaleError, ValueError, LookupError) as error:
        cause = f"this translation cannot be read: {error}"
        raise Mistake("bad-translation", cause, _REMEDY, Place(name)) from None
    catalogue.charset = "utf-8"
    return catalogue


def new_catalogue(code: str, project: str, version: str) -> Catalog:
    return Catalog(
        code,
        header_comment="",
        project=project,
        version=version,
        msgid_bugs_address="-",
        language_team="-",
        fuzzy=False,
    )


def translator_of(catalogue: Catalog) -> str:
    name = " ".join(catalogue.last_translator.split())
    return "" if name.startswith("FULL NAME") else name


def updated(catalogue: Catalog, keys: Iterable[Key]) -> bytes:
    """An entry that is no longer needed is kept as a comment, and returns when its text does."""
    known = {own.id: own for own in (*catalogue.obsolete.values(), *catalogue) if own.id}
    for message in [own for own in catalogue if own.id]:
        catalogue.delete(message.id, message.context)
    for key in dict.fromkeys(keys):
        message = known.pop(key, None) or Message(key, "" if isinstance(key, str) else ("", ""))
        message.flags &= {"fuzzy"}  # Babel takes "5 % of" for a format
        message.context = None
        catalogue[key] = message
    catalogue.obsolete = {
        own.id if isinstance(own.id, str) else own.id[0]: own
        for own in known.values()
        if any(own.string or ())
    }
    written = io.BytesIO()
    write_po(written, catalogue, width=100, no_location=True)
    return written.getvalue().strip() + b"\n"
