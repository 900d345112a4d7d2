"""A folder of cases, verified under two editions."""

import math
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from clausewise.audit.diff.compare import Side
from clausewise.library.cases import case_document, open_case
from clausewise.library.catalogue import Library
from clausewise.library.folders import SUFFIXES, is_folder, open_path, yaml_files
from clausewise.library.references import is_path
from clausewise.limits import TOLERANCE
from clausewise.parsing.documents.document import Document
from clausewise.problems import ClausewiseError, Mistake, Place, Problem
from clausewise.runtime.plan.operations import VERDICTS


class Finding(NamedTuple):
    """What one side makes of a case: a verdict, or the problems that prevent one."""

    verdict: str | None = None
    utilisation: float | None = None
    governing: str | None = None
    problems: tuple[Problem, ...] = ()


class ComparedCase(NamedTuple):
    file: str
    old: Finding
    new: Finding

    @property
    def readable(self) -> bool:
        return not self.old.problems and not self.new.problems

    @property
    def moved(self) -> bool:
        was, now = self.old.utilisation, self.new.utilisation
        if self.old.verdict != self.new.verdict:
            return True
        if was is None or now is None:
            return was != now
        return not math.isclose(was, now, rel_tol=TOLERANCE)


class CaseComparison(NamedTuple):
    cases: list[ComparedCase]
    skipped: list[str]  # cases of other documents, and files that are no cases


def compare_cases(folder: Path, old: Side, new: Side, library: Library) -> CaseComparison:
    if not is_folder(folder):
        remedy = "Give --cases the folder that holds the case files."
        raise Mistake("unreadable-file", "this is not a folder", remedy, Place(str(folder)))
    ids = {side.program.main.id.casefold() for side in (old, new)}
    found = CaseComparison([], [])
    for path in yaml_files(folder, (*SUFFIXES, ".json")):
        name = path.relative_to(folder).as_posix()
        try:
            document = case_document(path)
            if _document_id(document, ids, library) in ids:
                findings = (_finding(document, side, library) for side in (old, new))
                found.cases.append(ComparedCase(name, *findings))
            else:
                found.skipped.append(name)
        except ClausewiseError as error:  # it may be a case of this document, so it is listed
            unread = Finding(problems=error.problems)
            found.cases.append(ComparedCase(name, unread, unread))
    return found


def _document_id(document: Document, ids: set[str], library: Library) -> str | None:
    reference = document.data.get("approval") if isinstance(document.data, dict) else None
    if not isinstance(reference, str | int):
        return None
    reference = str(reference).strip()
    try:
        if path := library.path_of(reference, Path(document.name).parent):
            return open_path(path).header.id.casefold()
        if reference.casefold() not in ids:
            library.editions(reference)  # an unknown id may be a slip for this one
    except Mistake as mistake:
        raise ClausewiseError([mistake.at(document.place("approval"))]) from None
    return reference.casefold()


def _finding(document: Document, side: Side, library: Library) -> Finding:
    data = {**document.data, "approval": side.reference, "edition": side.program.main.edition}
    try:
        by_path = is_path(side.reference)
        evaluator, case, _ = open_case(replace(document, data=data), library, paths=by_path)
        outcome = evaluator.outcome(case)
    except ClausewiseError as error:
        return Finding(problems=error.problems)
    # Out of force, all load cases share one verdict, and the worst by its checks may not lead.
    verdicts = [own.undated_verdict for own in (outcome, *outcome.load_cases.values())]
    return Finding(max(verdicts, key=VERDICTS.index), outcome.utilisation, outcome.governing)
