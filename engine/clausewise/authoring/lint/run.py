"""All findings on a set of files: the library's, the compiler's and the rules'."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from clausewise.authoring.comparison.compare import compare
from clausewise.authoring.lint.rules.cases import uncovered_choices, unreachable_cases
from clausewise.authoring.lint.rules.defaults import defaults_out_of_range
from clausewise.authoring.lint.rules.examples import unknown_example_names, unusable_examples
from clausewise.authoring.lint.rules.jumps import range_jumps
from clausewise.authoring.lint.rules.pages import uncited_pages
from clausewise.authoring.lint.rules.redeclared import lost_bounds
from clausewise.authoring.lint.rules.reviews import review_faults
from clausewise.authoring.lint.rules.tables import table_gaps
from clausewise.authoring.lint.rules.translations import translation_faults
from clausewise.authoring.lint.rules.unused import unused_names
from clausewise.authoring.lint.salvage import alone, compile_alone, salvaged
from clausewise.authoring.subjects import compile_subject, day_in_force, select_files
from clausewise.compiler.compile import Compilation
from clausewise.compiler.entries import Linked
from clausewise.library.catalogue import Library
from clausewise.library.files import ApprovalFile
from clausewise.library.folders import Folders
from clausewise.library.linking import link
from clausewise.paper.files import read_paper
from clausewise.problems import ClausewiseError, Problem, Problems

_RULES = (uncovered_choices, unreachable_cases, range_jumps, defaults_out_of_range, table_gaps)
_RULES_ON_NAMES = (unused_names, unknown_example_names, lost_bounds)


class Findings(NamedTuple):
    files: int
    problems: list[Problem]

    def count_of(self, severity: str) -> int:
        return sum(problem.severity == severity for problem in self.problems)


def lint_paths(paths: list[Path], extra: Folders = None, against: Sequence[Path] = ()) -> Findings:
    """The files in `paths` and below them, or with no path the whole library.

    They are compared with the papers in `against`, if all of those can be read.
    """
    problems = Problems()
    selection = select_files(paths, extra, problems)
    opened = {file.name for file in selection.files}
    faulty = [path for path in selection.paths if str(path) not in opened]
    files = [*selection.files, *filter(None, map(salvaged, faulty))]
    for file in files:
        with problems.gather():
            problems += lint_file(selection.library, file)
    if against:
        with problems.gather():
            problems += _against_papers(selection.library, files, against)
    found = _without_repeats(problems)
    refused = {problem.place.file for problem in found} & set(map(str, faulty))
    return Findings(len(refused | {file.name for file in files}), found)


def lint_file(library: Library, file: ApprovalFile) -> Iterator[Problem]:
    try:
        subject = compile_subject(library.beside(file), file)
    except ClausewiseError as error:
        yield from error.problems
        # The file that could not be linked may declare any name, and read any.
        unlinked = compile_alone(file)
        yield from (found for found in _findings(unlinked) if found.code != "unknown-name")
        return
    yield from _findings(subject.compilation)
    for rule in _RULES_ON_NAMES:
        yield from rule(subject.compilation)
    yield from unusable_examples(subject)
    yield from translation_faults(subject)
    yield from uncited_pages(subject)
    yield from review_faults(subject)


def _against_papers(
    library: Library, files: list[ApprovalFile], paths: Sequence[Path]
) -> Iterator[Problem]:
    refusals, papers = Problems(), {}
    for path in paths:
        with refusals.gather():
            paper = read_paper(path)
            papers[paper.sha256] = paper
    refusals.raise_errors()
    yield from compare([_linked(library, file) for file in files], list(papers.values()))


def _linked(library: Library, file: ApprovalFile) -> Linked:
    try:
        return link(library.beside(file), file, day_in_force(file)).parsed()
    except ClausewiseError:
        return alone(file)


def _findings(compilation: Compilation) -> Iterator[Problem]:
    yield from compilation.problems
    for rule in _RULES:
        yield from rule(compilation)


def _without_repeats(problems: Problems) -> list[Problem]:
    """A header's faults are found twice, and only the compiler knows their clauses."""
    kept: dict[tuple[str, ...], Problem] = {}
    for problem in problems.in_order():
        key = (problem.code, str(problem.place), problem.cause)
        if problem.clause or key not in kept:
            kept[key] = problem
    return list(kept.values())
