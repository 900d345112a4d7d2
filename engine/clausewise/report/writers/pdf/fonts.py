"""Which characters need a font of the machine, and which have none."""

import re
import unicodedata

from clausewise.report.writers.pdf.extra import require_extra

_SURELY_THERE = frozenset(map(chr, range(0x17F))) | frozenset("–—‰…•−≤≥≠√")


def needs_machine_fonts(text: str) -> bool:
    """Never for Latin and Greek, so that such reports have the same bytes on every machine."""
    scripts = ("LATIN", "GREEK")
    others = {own for own in set(text) if not unicodedata.name(own, "").startswith(scripts)}
    return bool(_lacking(others, machine=False))


def characters_without_font(text: str) -> str:
    return _lacking(set(text), machine=needs_machine_fonts(text))


def _lacking(characters: set[str], machine: bool) -> str:
    asked = sorted(characters - _SURELY_THERE)
    if not asked:
        return ""
    require_extra()
    import typst

    # Typst tells of a missing glyph only for PDF/A, by its line. Each is a paragraph, as an escape.
    source = "\n\n".join(f"\\u{{{ord(own):x}}}" for own in asked).encode()
    try:
        typst.compile(source, ignore_system_fonts=not machine, pdf_standards="a-2b", timestamp=0)
    except typst.TypstError as error:
        lines = re.findall(r"could not be displayed.*\n.*\.typ:(\d+):", error.diagnostic)
        return "".join(asked[line // 2] for line in sorted(set(map(int, lines))))
    return ""
