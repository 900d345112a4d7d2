"""What a replay found, as text. A pass that no longer holds comes before all else."""

import json

from clausewise.audit.replay.compare import Difference
from clausewise.audit.replay.findings import LaterRevision, Replay, Replayed, Revised
from clausewise.problems import listed
from clausewise.report.figures import utilisation_text
from clausewise.report.terminal.screen import Screen

_MOST_SHOWN = 40


def write_replay(screen: Screen, found: Replay) -> None:
    lost = [own for own in found.records if own.no_longer_passes]
    screen.items("WARNING: A RECORDED PASS NO LONGER HOLDS", [_lost_pass(own) for own in lost])
    screen.items("DIFFERS: the bundle is not as it was packed", found.bundle_changes)
    for own in found.records:
        _write_record(screen, own)
    if len(found.records) > 1 or found.bundle_changes:
        agreeing = sum(own.agrees for own in found.records)
        changed = " The bundle has been changed." if found.bundle_changes else ""
        warned = f" Recorded passes that no longer hold: {len(lost)}." if lost else ""
        screen.heading(f"Records that agree: {agreeing} of {len(found.records)}.{changed}{warned}")


def _write_record(screen: Screen, own: Replayed) -> None:
    screen.heading(f"{'AGREES' if own.agrees else 'DIFFERS'}: {own.name}")
    if own.title:
        screen.paragraph(own.title, "  Case: ")
    screen.paragraph(_verdicts(own), "  ")
    if own.corrections:
        _write_corrections(screen, own)
    if own.revised:
        _write_revised(screen, own, own.revised)
    for file in own.other_files:
        screen.heading(f"The file of {file.id}, edition {file.edition}, is not the one recorded")
        screen.paragraph(file.file, "  file:     ")
        screen.paragraph(file.recorded, "  recorded: ")
        screen.paragraph(file.found, "  found:    ")
    for ends in own.line_ends:
        screen.heading(
            f"The file of {ends.id}, edition {ends.edition}, differs from the one recorded only in"
            " its line ends or byte order mark. With those put back, it has the recorded SHA-256."
        )
        screen.paragraph(ends.file, "  file:     ")
        screen.paragraph(ends.recorded, "  recorded: ")
        screen.paragraph(ends.found, "  found:    ")
    screen.items("It can no longer be computed", own.refusals)
    screen.items("Differences", _lines(own.differences))
    screen.items("Changed by the correction", _lines(own.corrected))
    screen.items("Notes", own.notes)


def _write_corrections(screen: Screen, own: Replayed) -> None:
    named = [f"{one.name}, in release {one.release}: {one.text}" for one in own.corrections]
    screen.items("The engine has been corrected since", named)
    screen.paragraph(_recorded(own), "  Recorded: ")
    now = _headline(own.verdict, own.utilisation, own.governing)
    screen.paragraph(now if own.verdict else "the case is refused", "  Now:      ")


def _write_revised(screen: Screen, own: Replayed, revised: Revised) -> None:
    screen.items("A later revision exists", [_revision(file) for file in revised.files])
    screen.paragraph(_recorded(own), "  Recorded: ")
    if revised.verdict is None:
        screen.paragraph(f"the case is refused: {'; '.join(revised.refusals)}", "  Revised:  ")
        return
    now = _headline(revised.verdict, revised.utilisation, revised.governing)
    reason = "" if revised.verdict == "pass" else f". {revised.summary}"
    screen.paragraph(f"{now}{reason}", "  Revised:  ")
    if revised.changed_values:
        screen.paragraph(listed(revised.changed_values), "  Values that change: ", "    ")


def _revision(file: LaterRevision) -> str:
    name = f"{file.id}, edition {file.edition}"
    if file.revision == file.recorded_revision:
        return f"{name}: the file has been edited, and is still revision {file.revision}."
    return f"{name}: revision {file.revision} has replaced revision {file.recorded_revision}."


def _lost_pass(own: Replayed) -> str:
    name = f"{own.name} ({own.title})" if own.title else own.name
    newest, rules = own.revised or own, "Computed again"
    if own.corrections:
        rules = f"With the engine corrected ({listed(one.name for one in own.corrections)})"
    if own.revised:
        documents = dict.fromkeys(file.id for file in own.revised.files)
        rules = f"Under the later revision of {listed(documents)}"
    now = "the case is refused"
    if newest.verdict:
        now = f"the verdict is {_headline(newest.verdict, newest.utilisation, newest.governing)}"
    return f"{name}: {rules}, {now}. Do not rely on this record: verify the case again."


def _recorded(own: Replayed) -> str:
    return _headline(own.recorded_verdict, own.recorded_utilisation, own.recorded_governing)


def _headline(verdict: str | None, utilisation: float | None, governing: str | None) -> str:
    parts = [verdict or "none"]
    if utilisation is not None:
        parts.append(f"utilisation {utilisation_text(utilisation)}")
    if governing:
        parts.append(f"governed by {governing}")
    return ", ".join(parts)


def _verdicts(own: Replayed) -> str:
    if own.agrees and own.corrections:
        return f"The verdict is still {own.verdict}. Only what a correction has changed differs."
    if own.agrees:
        return f"The verdict is {own.verdict}, and every figure comes out as recorded."
    # The hash and the revision describe the file, and are no figures of the calculation.
    about_files = all({"approval", "documents"} & {*d.path.split(".")} for d in own.differences)
    if own.other_files and own.verdict and about_files:
        return (
            f"The verdict ({own.verdict}) and the figures still agree, but they come from"
            " another approval file: this is not the recorded calculation."
        )
    return f"Verdict: recorded {own.recorded_verdict or 'none'}, now {own.verdict or 'none'}."


def _lines(differences: list[Difference]) -> list[str]:
    lines = [_line(difference) for difference in differences[:_MOST_SHOWN]]
    if more := len(differences) - len(lines):
        lines.append(f"and {more} more, which --format json lists")
    return lines


def _line(difference: Difference) -> str:
    if difference.kind == "only_recorded":
        return f"{difference.path}: in the record, but does not come out now"
    if difference.kind == "only_computed":
        return f"{difference.path}: comes out now, but is not in the record"
    recorded, computed = (json.dumps(side, ensure_ascii=False)[:300] for side in difference[2:])
    return f"{difference.path}: recorded {recorded}, now {computed}"
