"""The document on which the page opens. A library folder names it, so the engine need not."""

from clausewise.library.folders import Folders, library_folders

_FILE = "opening.txt"


def opening_ids(library: Folders) -> list[str]:
    """Best first: a user's folder comes before the shipped one."""
    lines: list[str] = []
    for folder in reversed(library_folders(library)):
        try:
            lines += (folder / _FILE).read_text("utf-8-sig", "replace").splitlines()
        except OSError:  # no verdict rests on it
            continue
    return [line.strip() for line in lines if line.strip() and not line.startswith("#")]
