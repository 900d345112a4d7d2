"""clausewise new"""

import os
import shlex
import subprocess
from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from clausewise.authoring.templates.blank_schedule import blank_schedule
from clausewise.authoring.templates.texts import approval_template, case_template
from clausewise.cli.console import say
from clausewise.cli.options import (
    DOCUMENTS,
    Documents,
    LibraryOption,
)
from clausewise.language.speech import ENGLISH
from clausewise.library.cases import optional_date
from clausewise.library.catalogue import Library
from clausewise.library.folders import SUFFIXES, open_path
from clausewise.library.loading import load_edition
from clausewise.library.references import file_stem, is_path
from clausewise.library.reviews.record import review_path
from clausewise.library.translations import translation_path
from clausewise.problems import Mistake, Place, printable
from clausewise.report.files import write_whole
from clausewise.report.phrases import STANDINGS

_SCHEDULES = (".xlsx", ".csv")
_FileOption = Annotated[
    Path | None,
    Parameter(
        name=["--output", "-o"],
        help="The file to write; else ID.yaml or ID-case.yaml. XLSX or CSV makes a schedule.",
    ),
]


def new(
    kind: Literal["approval", "case", "translation", "review"],
    id: str,
    /,
    *,
    output: _FileOption = None,
    language: str | None = None,
    by: str | None = None,
    options: Documents = DOCUMENTS,
) -> int:
    """Start an approval file, a case with every input or a translation, or record a review.

    Never overwrites a file. A translation that exists is brought up to date, and a review is
    added to those before it.

    Parameters
    ----------
    kind
        What to write.
    id
        The id of the new approval. For a case, an id in the library or the path of an approval.
        For a translation or a review, the path of an approval.
    language
        The language of a translation, such as de.
    by
        For a review: your name, to state that you have checked the file against its paper,
        today or on --date. This is no signature.
    """
    if kind == "review":
        if output or language:
            cause = "a review lies beside its approval, and covers no translation"
            raise Mistake("bad-value", cause, "Leave out --output and --language.")
        _new_review(Path(id), by, options.date, options.library)
        return 0
    if by is not None:
        raise Mistake("bad-value", "--by names the person behind a review", "Leave it out.")
    if kind == "translation":
        if output or options.date:
            cause = "a translation lies beside its approval, and holds on any date"
            raise Mistake("bad-value", cause, "Leave out --output and --date.")
        _new_translation(Path(id), language, options.library)
        return 0
    if language:
        raise Mistake("bad-value", "--language is that of a translation", "Leave it out.")
    suffixes = (*SUFFIXES, *_SCHEDULES) if kind == "case" else SUFFIXES
    if output and output.suffix.lower() not in suffixes:
        cause, remedy = "the new file is YAML, and its name must say so", "End the name in .yaml."
        if kind == "case":
            cause = "the name must say whether the new file is a case or a schedule"
            remedy = "End the name in .yaml for a case, or in .xlsx or .csv for a schedule."
        raise Mistake("unwritable-file", cause, remedy, Place(str(output)))
    if kind == "case":
        _new_case(id, output, options.date, options.library)
    elif options.date or options.library:
        cause = "--date and --library choose the approval of a new case"
        raise Mistake("bad-value", cause, "Leave them out for a new approval.")
    else:
        _new_approval(id, output)
    return 0


def _new_approval(name: str, output: Path | None) -> None:
    target = output or Path(f"{file_stem(name)}.yaml")
    write_whole(target, approval_template(name).encode(), overwrite=False)
    _tell(
        f"Wrote {target}. Replace its invented rules with your document's, then run:",
        _command("lint", target, None),
        _command("test", target, None),
    )


def _new_translation(path: Path, code: str | None, folders: LibraryOption) -> None:
    # Babel and the compiler are slow to import.
    from clausewise.authoring.subjects import compile_subject
    from clausewise.authoring.templates.translation import translation_template
    from clausewise.language.catalogues import speech_for

    if code is None or code == ENGLISH:
        cause = "a translation needs a language other than English"
        raise Mistake("bad-value", cause, "Name it, as in --language de.")
    speech_for(code)  # refuses a language that no report could be in
    file, target = open_path(path), translation_path(str(path), code)
    program = compile_subject(Library.open(folders).beside(file), file).evaluator().program
    write_whole(target, translation_template(program, target, code))
    _tell(
        f"Wrote {target}. Fill in Last-Translator and each empty msgstr, then run:",
        _command("lint", path, folders),
    )


def _new_review(path: Path, name: str | None, date: str | None, folders: LibraryOption) -> None:
    from clausewise.authoring.review import record_review  # the compiler is slow to import

    if name is None:
        cause = "a review needs the name of the person who checked the file"
        raise Mistake("bad-value", cause, 'Give it, as in --by "Your Name".')
    review = record_review(path, name, date, folders)
    _tell(
        f"Recorded in {review_path(str(path))}: reviewed by {review.name} on {review.date}.",
        f"Results say so while the rules keep the fingerprint {review.fingerprint[:12]}.",
        "This is a statement, not a signature: whoever can edit that file can alter it.",
    )


def _new_case(
    reference: str, output: Path | None, date: str | None, folders: LibraryOption
) -> None:
    day, library = optional_date(date), Library.open(folders)
    evaluator = load_edition(library, reference, day)
    main, standing = evaluator.program.main, evaluator.standing
    target = output or Path(f"{file_stem(main.id)}-case.yaml")
    named = _seen_from(target, reference) if library.path_of(reference) else main.id
    if (suffix := target.suffix.lower()) in _SCHEDULES:
        content = blank_schedule(evaluator.program, named, day, suffix[1:])
        # They serve the rows that the user adds below the first.
        options = ["--approval", reference, *(["--date", str(day)] if day else [])]
        what, command = "a row for each case", _command("batch", target, folders, *options)
    else:
        content = case_template(evaluator.program, named, day).encode()
        what, command = "its inputs", _command("check", target, folders)
    write_whole(target, content, overwrite=False)
    status = STANDINGS[standing.of(main).status]
    _tell(
        f"{main.id}, edition {main.edition}, on {standing.date}: {status}.",
        f"Wrote {target}. Fill in {what}, then run:",
        command,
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


def _command(name: str, file: Path, folders: LibraryOption, *options: str) -> str:
    words = ["clausewise", name, _argument(file), *options]
    for folder in folders or ():
        words += ["--library", _argument(folder)]
    return "  " + (subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words))


def _argument(path: Path) -> str:
    return f"./{path}" if str(path).startswith("-") else str(path)


def _tell(*lines: str) -> None:
    say(printable("\n".join(lines)))
