"""How papers and authors spell the number of a section, an annex or a table."""

import re

NUMBER = r"(?:[A-Z]\.?)?\d{1,2}(?:\.\d{1,3}){0,6}"
ROMAN = r"[IVX]{1,4}"
_LABEL = rf"(?P<label>(?:[A-Z][ .]?)?\d{{1,3}}(?:[.-]\d{{1,3}})*[a-z]?|{ROMAN}|[A-Z])(?!\w)"
ANNEX = re.compile(rf"(?i:annexe?|appendix|anhang|anlage) {_LABEL}")
TABLE = re.compile(rf"(?i:table|tabelle|tableau|tab\.) {_LABEL}")


def same_label(first: str, second: str) -> bool:
    """C2, C 2 and C.2 are one label."""
    return _plain(first) == _plain(second)


def _plain(label: str) -> str:
    return re.sub(r"(?<=[A-Z])[ .]", "", label).casefold()
