"""clausewise test"""

import sys
from collections import Counter
from pathlib import Path

from clausewise.authoring.coverage import targets, unreached
from clausewise.authoring.examples import ExampleRun, run_examples
from clausewise.authoring.subjects import Subject, open_subjects
from clausewise.cli.console import emit, new_screen, say
from clausewise.cli.exit_codes import UNUSABLE_INPUT
from clausewise.cli.options import LibraryOption
from clausewise.problems import ClausewiseError, Problems
from clausewise.report.terminal.screen import Screen

_ORIGINS = {
    "printed": "printed in the document",
    "outside": "from an outside publication",
    "derived": "derived from the rules",
}


def test_examples(*paths: Path, all: bool = False, library: LibraryOption = None) -> int:
    """Run the examples in approval files, and name the checks and rows that none reaches.

    Parameters
    ----------
    paths
        Approval files or folders. Without any, the whole library.
    all
        Also show the figures of derived examples that agree.
    """
    problems, screen = Problems(), new_screen()
    runs: list[ExampleRun] = []
    for subject in open_subjects(list(paths), library, problems):
        with problems.gather():
            runs += _test(screen, subject, all)
    problems += (problem for run in runs for problem in run.problems)
    errors = problems.errors()
    ending = " Some input is unusable, so the test is not complete." if errors else ""
    screen.heading(f"In all: {_tally(runs)}.{ending}")
    emit(screen)
    if errors:
        say(str(ClausewiseError(errors)), sys.stderr)
        return UNUSABLE_INPUT
    return int(any(not run.agrees for run in runs))


def _test(screen: Screen, subject: Subject, show_all: bool) -> list[ExampleRun]:
    runs, header = list(run_examples(subject)), subject.file.header
    screen.heading(f"{header.id}, edition {header.edition}")
    for origin, words in _ORIGINS.items():
        if own := [run for run in runs if run.origin == origin]:
            screen.paragraph(f"{words.capitalize()}: {_tally(own)}.", "  ")
    if not runs:
        screen.paragraph("The file has no examples.", "  ")
    wanted = targets(subject.compilation)
    missed = unreached(wanted, runs)
    screen.paragraph(
        f"Checks and rows reached: {len(wanted) - len(missed)} of {len(wanted)}.", "  "
    )
    for target in missed:
        # Unwrapped, so that an editor can follow the place.
        screen.lines.append(
            screen.fit(f"  {target.place}: no example reaches {target.description}")
        )
    for run in runs:
        if run.comparisons and (show_all or run.origin != "derived" or not run.agrees):
            _write_run(screen, run)
    return runs


def _write_run(screen: Screen, run: ExampleRun) -> None:
    screen.blank()
    screen.paragraph(f"Example {run.entry.name}, {_ORIGINS[run.origin]}", "  ")
    rows = [
        (one.name, one.expected, one.computed, "agrees" if one.agrees else "DIFFERS")
        for one in run.comparisons
    ]
    screen.table([("", run.origin, "computed", ""), *rows], wrap=(0, 1, 2))
    for one in run.comparisons:
        if not one.agrees:
            text = f"  {one.place}: {one.name} comes to {one.computed}, not {one.expected}"
            screen.lines.append(screen.fit(text))


def _tally(runs: list[ExampleRun]) -> str:
    counts = Counter("agree" if r.agrees else "unusable" if r.problems else "differ" for r in runs)
    text = f"{counts['agree']} of {len(runs)} examples agree"
    return f"{text}, {counts['unusable']} unusable" if counts["unusable"] else text
