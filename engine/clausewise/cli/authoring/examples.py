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
from clausewise.problems import ClausewiseError, Mistake, Problems
from clausewise.report.terminal.screen import Screen

_ORIGINS = {
    "printed": "printed in the document",
    "outside": "from an outside publication",
    "derived": "derived from the rules",
}
_NO_PROOF = "A search is no proof: it tries some cases, against what each file declares."


def test_examples(
    *paths: Path,
    all: bool = False,
    probe: bool = False,
    seed: int | None = None,
    quick: bool = False,
    library: LibraryOption = None,
) -> int:
    """Run the examples in approval files, and name the checks and rows that none reaches.

    Parameters
    ----------
    paths
        Approval files or folders. Without any, the whole library.
    all
        Also show the figures of derived examples that agree, and findings that are accepted.
    probe
        Also search for cliffs, undefined checks and inputs that act the wrong way.
    seed
        With --probe: another whole number tries other cases.
    quick
        With --probe: a shorter search.
    """
    if (not probe and (quick or seed is not None)) or (seed or 0) < 0:
        cause = "--seed, from 0 up, and --quick steer the probe"
        raise Mistake("bad-value", cause, "Add --probe, or leave them out.")
    problems, screen = Problems(), new_screen()
    runs: list[ExampleRun] = []
    findings = 0
    for subject in open_subjects(list(paths), library, problems):
        with problems.gather():
            runs += (own := _test(screen, subject, all))
            if probe:
                findings += _probe(screen, subject, own, seed or 0, quick, all)
    problems += (problem for run in runs for problem in run.problems)
    errors = problems.errors()
    ending = " Some input is unusable, so the test is not complete." if errors else ""
    screen.heading(f"In all: {_tally(runs)}.{ending}")
    if probe:
        screen.paragraph(f"Findings of the probe: {findings or 'none'}. {_NO_PROOF}")
    emit(screen)
    if errors:
        say(str(ClausewiseError(errors)), sys.stderr)
        return UNUSABLE_INPUT
    return int(bool(findings) or any(not run.agrees for run in runs))


def _probe(
    screen: Screen, subject: Subject, runs: list[ExampleRun], seed: int, quick: bool, show_all: bool
) -> int:
    """The number of findings that stand."""
    from clausewise.authoring.probe.search import FULL, QUICK, probe  # NumPy is slow to import
    from clausewise.authoring.probe.text import write_probed

    evaluator, examples = subject.evaluator(), [run.outcome.case for run in runs if run.outcome]
    probed = probe(evaluator, examples, seed, QUICK if quick else FULL)
    if not probed.cases:
        cause, remedy = (
            "the probe found no case in scope to start from",
            "Add an example that passes.",
        )
        raise subject.file.mistake("missing-key", cause, remedy, "id")
    write_probed(screen, subject, evaluator, probed, show_all)
    return sum(finding.stands for finding in probed.findings)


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
