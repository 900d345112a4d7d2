"""The catalogue of a language, for the page's own `phrase` and `counted`."""

import gettext
from typing import Any

from babel import Locale

from clausewise.language import catalogues, current, speaking
from clausewise.language.po_files import new_catalogue, read_catalogue
from clausewise.language.speech import ENGLISH

_COUNTS = 200  # beyond these, every plural rule goes by the last two digits


def phrases_view(language: str) -> dict[str, Any]:
    with speaking(language):  # which refuses one that is not known
        mark = current().decimal_mark
    catalogue = new_catalogue(ENGLISH, "", "")
    if language != ENGLISH:
        path = catalogues.FOLDER / f"{language}.po"
        catalogue = read_catalogue(path.read_bytes(), path.name)
    entries = (own for own in catalogue if own.id and not own.fuzzy)
    return {
        "code": language,
        "languages": {own: Locale.parse(own).get_display_name() for own in catalogues.languages()},
        "decimal_mark": mark,
        "phrases": {own.id[0] if own.pluralizable else own.id: own.string for own in entries},
        "plural_forms": list(map(gettext.c2py(catalogue.plural_expr), range(_COUNTS))),
    }
