"""clausewise new"""

import os
import shlex
import subprocess
from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from clausewise.authoring.templates import approval_template, case_template
from clausewise.cli.common import DateOption, LibraryOption, say
from clausewise.library.cases import optional_date
from clausewise.library.catalogue import Library, is_path
from clausewise.library.folders import SUFFIXES
from clausewise.problems import Mistake, Place, printable
from clausewise.report.figures import STANDINGS
from clausewise.report.output import write_whole

_FileOption = Annotated[
    Path | None,
    Parameter(name=["--output", "-o"], help="The file to write; else ID.yaml or ID-case.yaml."),
]


def new(
    kind: Literal["approval", "case"],
    id: str,
    /,
    *,
    output: _FileOption = None,
    date: DateOption = None,
    library: LibraryOption = None,
) -> int:
    """Start an approval file, or a case with every input. Never overwrites a file.

    Parameters
    ----------
    kind
        What to write.
    id
        The id of the new approval. For a case, an id in the library or the path of an approval.
    """
    if output and output.suffix.lower() not in SUFFIXES:
        cause, remedy = "the new file is YAML, and its name must say so", "End the name in .yaml."
        raise Mistake("unwritable-file", cause, remedy, Place(str(output)))
    if kind == "case":
        _new_case(id, output, date, library)
    elif date or library:
        cause = "--date and --library choose the approval of a new case"
        raise Mistake("bad-value", cause, "Leave them out for a new approval.")
    else:
        _new_approval(id, output)
    return 0


def _new_approval(name: str, output: Path | None) -> None:
    target = output or Path(f"{name}.yaml")
    write_whole(target, approval_template(name).encode(), overwrite=False)
    _tell(
        f"Wrote {target}. Replace its invented rules with your document's, then run:",
        _command("lint", target, None),
        _command("test", target, None),
    )


def _new_case(
    reference: str, output: Path | None, date: str | None, folders: LibraryOption
) -> None:
    day = optional_date(date)
    evaluator = Library.open(folders).evaluator(reference, day)
    main, standing = evaluator.program.main, evaluator.standing
    target = output or Path(f"{main.id}-case.yaml")
    reference = _seen_from(target, reference) if is_path(reference) else main.id
    write_whole(target, case_template(evaluator.program, reference, day).encode(), overwrite=False)
    status = STANDINGS[standing.of(main).status]
    _tell(
        f"{main.id}, edition {main.edition}, on {standing.date}: {status}.",
        f"Wrote {target}. Fill in its inputs, then run:",
        _command("check", target, folders),
    )


def _seen_from(case: Path, approval: str) -> str:
    """A case names an approval file relative to itself, not to the working folder."""
    path = Path(approval.replace("\\", "/"))
    path = path.parent.resolve() / path.name
    try:
        relative = Path(os.path.relpath(path, case.parent.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()
    return relative if is_path(relative) else f"./{relative}"


def _command(name: str, file: Path, folders: LibraryOption) -> str:
    words = ["clausewise", name, _argument(file)]
    for folder in folders or ():
        words += ["--library", _argument(folder)]
    return "  " + (subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words))


def _argument(path: Path) -> str:
    return f"./{path}" if str(path).startswith("-") else str(path)


def _tell(*lines: str) -> None:
    say(printable("\n".join(lines)))
