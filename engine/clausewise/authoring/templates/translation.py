"""The gettext file in which an approval's texts are translated."""

from pathlib import Path

from clausewise.language.po_files import new_catalogue, read_catalogue, updated
from clausewise.parsing.text import read_bytes
from clausewise.program import Program
from clausewise.program.wording import own_texts


def translation_template(program: Program, target: Path, code: str) -> bytes:
    """With all that `target` holds already."""
    if target.exists():
        catalogue = read_catalogue(read_bytes(target), str(target))
    else:
        catalogue = new_catalogue(code, program.main.id, program.main.edition)
    return updated(catalogue, own_texts(program))
