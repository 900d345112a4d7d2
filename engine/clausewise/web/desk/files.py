"""The approval files that the desk offers. A request names one by its key, and never by a path."""

import os
from pathlib import Path
from typing import Any

from clausewise.library.files import ApprovalFile
from clausewise.library.folders import Folders, library_folders, open_path, yaml_files
from clausewise.library.header import NotAnApproval
from clausewise.problems import ClausewiseError, Problem, Problems, quoted
from clausewise.web.refusals import Refusal


class DeskFiles:
    def __init__(self, library: Folders) -> None:
        self.folders = [folder.absolute() for folder in library_folders(library)]
        self.own = self.folders[1:]  # the first is the shipped one
        self.paths = {
            f"{number}/{path.relative_to(folder).as_posix()}": path
            for number, folder in enumerate(self.folders)
            for path in yaml_files(folder, problems=Problems())
        }

    def path(self, key: str) -> Path:
        if key not in self.paths:
            cause = f"the library has no file {quoted(key.partition('/')[2] or key)}"
            remedy = "It may have been renamed or deleted. Choose a file from the list."
            raise Refusal(404, Problem("unreadable-file", cause, remedy))
        return self.paths[key]

    def entries(self) -> list[dict[str, Any]]:
        """A broken file is among them, and a case is not."""
        found = []
        for key, path in self.paths.items():
            file: ApprovalFile | None = None
            try:
                file = open_path(path)
            except NotAnApproval:
                continue
            except ClausewiseError:
                pass
            found.append(
                {
                    "key": key,
                    "name": key.partition("/")[2],
                    "id": file.header.id if file else None,
                    "shipped": key.startswith("0/"),
                }
            )
        return found


def without_folders(text: str, folders: list[Path]) -> str:
    """No message may show a server's path."""
    for folder in sorted(map(str, folders), key=len, reverse=True):
        text = text.replace(folder + os.sep, "").replace(folder, Path(folder).name)
    return text
