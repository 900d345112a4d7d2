"""The engine's phrases. `python -m tests.language.catalogue` brings each catalogue up to date."""

import ast
import io
import json
import re
from html.parser import HTMLParser
from pathlib import Path

from babel.messages.extract import extract

from clausewise.language.catalogues import FOLDER
from clausewise.language.po_files import read_catalogue, updated

ENGINE = Path(__file__).parents[2] / "engine" / "clausewise"
KEYWORDS = {"phrase": (1,), "counted": (1, 2), "later": (1,), "worded": (1,)}
PAGE = ENGINE / "web" / "static"
_TEXT = r'"(?:[^"\\]|\\.)*"'
_CALL = re.compile(rf"\b(?:phrase|later)\(\s*({_TEXT})|\bcounted\(\s*({_TEXT}),\s*({_TEXT})")


def phrases():
    """In the order of the alphabet, so that moving code does not move them."""
    found = {*_script_phrases(), *_PageTexts().found}
    for path in ENGINE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            # Babel alone would take any text among the arguments, and none within an f-string.
            if isinstance(node, ast.Call) and (call := _with_literals(node)):
                source = io.BytesIO(call.encode())
                found |= {message for _, message, *_ in extract("python", source, KEYWORDS)}
    return sorted(found, key=lambda own: own if isinstance(own, tuple) else (own,))


def _with_literals(call):
    """A call of a keyword with its texts alone, if they are written out."""
    name = getattr(call.func, "id", getattr(call.func, "attr", ""))
    texts = [getattr(own, "value", None) for own in call.args[: len(KEYWORDS.get(name, ()))]]
    if texts and all(text and isinstance(text, str) for text in texts):
        return f"{name}({', '.join(map(repr, texts))})"
    return None


def _script_phrases():
    for path in PAGE.rglob("*.js"):
        for text, one, many in _CALL.findall(path.read_text(encoding="utf-8")):
            yield json.loads(text) if text else (json.loads(one), json.loads(many))


class _PageTexts(HTMLParser):
    """As in shared/language.js: each text and label, but for those marked translate="no"."""

    def __init__(self):
        super().__init__()
        self.found, self.marked = set(), False
        self.feed((PAGE / "index.html").read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.marked = ("translate", "no") in attributes
        self.found |= {text for name, text in attributes if name in ("aria-label", "data-drop")}

    def handle_data(self, text):
        if text.strip() and not self.marked:
            self.found.add(text.strip())


def read(path):
    return read_catalogue(path.read_bytes(), str(path))


if __name__ == "__main__":
    for path in FOLDER.glob("*.po"):
        path.write_bytes(updated(read(path), phrases()))
