"""Greek letters and their names."""

import unicodedata


def greek_name(character: str) -> str:
    """The letter spelt out; empty if it is not Greek."""
    name = unicodedata.name(character, "")
    if not name.startswith("GREEK"):
        return ""
    spelt = name.split()[-1].replace("LAMDA", "LAMBDA")  # Unicode's spelling is nobody else's
    return spelt.lower() if "SMALL" in name else spelt.title()


_SMALL = "αβγδεζηθικλμνξοπρστυφχψω"
GREEK_LETTERS = {greek_name(letter): letter for letter in _SMALL + _SMALL.upper()}
