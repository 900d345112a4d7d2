"""All findings on a set of files: the library's, the compiler's and the rules'."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from clausewise.authoring.lint.rules.cases import uncovered_choices, unreachable_cases
from clausewise.authoring.lint.rules.defaults import defaults_out_of_range
from clausewise.authoring.lint.rules.examples import unknown_example_names, unusable_examples
from clausewise.authoring.lint.rules.jumps import range_jumps
from clausewise.authoring.lint.rules.unused import unused_names
from clausewise.authoring.lint.salvage import compile_alone, salvaged
from clausewise.authoring.subjects import compile_subject, select_files
from clausewise.compiler.compile import Compilation
from clausewise.library.catalogue import Library
from clausewise.library.files import ApprovalFile
from clausewise.library.folders import Folders
from clausewise.problems import ClausewiseError, Problem, Problems

_RULES = (uncovered_choices, unreachable_cases, range_jumps, defaults_out_of_range)
_RULES_ON_NAMES = (unused_names, unknown_example_names)


class Findings(NamedTuple):
    files: int
    problems: list[Problem]

    def count_of(self, severity: str) -> int:
        return sum(problem.severity == severity for problem in self.problems)


def lint_paths(paths: list[Path], extra: Folders = None) -> Findings:
    """The files in `paths` and below them, or with no path the whole library."""
    problems = Problems()
    selection = select_files(paths, extra, problems)
    opened = {file.name for file in selection.files}
    faulty = [path for path in selection.paths if str(path) not in opened]
    files = [*selection.files, *filter(None, map(salvaged, faulty))]
    for file in files:
        with problems.gather():
            problems += lint_file(selection.library, file)
    found = _without_repeats(problems)
    refused = {problem.place.file for problem in found} & set(map(str, faulty))
    return Findings(len(refused | {file.name for file in files}), found)


def lint_file(library: Library, file: ApprovalFile) -> Iterator[Problem]:
    try:
        subject = compile_subject(library.beside(file), file)
    except ClausewiseError as error:
        yield from error.problems
        # The file that could not be linked may declare any name, and read any.
        alone = compile_alone(file)
        yield from (found for found in _findings(alone) if found.code != "unknown-name")
        return
    yield from _findings(subject.compilation)
    for rule in _RULES_ON_NAMES:
        yield from rule(subject.compilation)
    yield from unusable_examples(subject)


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
