"""One run of Typst."""

from pathlib import Path

from clausewise.problems import Mistake
from clausewise.report.writers.pdf.fonts import needs_machine_fonts

_TEMPLATES = Path(__file__).parent.parent / "typst_templates"
_MARKED, _SUSPECTS = b"/MarkInfo<</Marked true", b"/Suspects false"


def set_in_type(template: str, data: str, tagged: bool) -> bytes:
    """`data` is JSON with its characters unescaped."""
    import typst

    try:
        pdf = typst.compile(
            str(_TEMPLATES / f"{template}.typ"),
            root=str(_TEMPLATES),
            ignore_system_fonts=not needs_machine_fonts(data),
            sys_inputs={"report": data},
            pdf_tags=tagged,
        )
    except typst.TypstError as error:
        if "image" in error.message and "logo" in error.diagnostic:
            cause = "the logo is a damaged picture"
            raise Mistake("unreadable-file", cause, "Save it again as PNG or JPEG.") from None
        raise
    return _without_suspects(pdf) if tagged else pdf


def _without_suspects(pdf: bytes) -> bytes:
    """Poppler complains of this entry, though it is valid and only states the default.

    Blanks take its place, so that no offset moves.
    """
    before, found, after = pdf.rpartition(_MARKED + _SUSPECTS)
    return before + _MARKED + b" " * len(_SUSPECTS) + after if found else pdf
