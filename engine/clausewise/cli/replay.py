"""clausewise replay"""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any, Literal

from clausewise.audit.replay import Replay, Replayed, replay_file
from clausewise.audit.replay_compare import Difference
from clausewise.cli.common import LibraryOption, emit, new_sheet
from clausewise.report.sheet import Sheet
from clausewise.runtime.record import to_json

_MOST_SHOWN = 40


def replay(
    record: Path,
    /,
    *,
    approval: Path | None = None,
    format: Literal["text", "json"] = "text",
    library: LibraryOption = None,
) -> int:
    """Compute a saved result again. Exit code: 0 it agrees, 1 it differs, 2 unusable input.

    Parameters
    ----------
    record
        A JSON result, or a bundle, as 'check' wrote it.
    approval
        Use this approval file, in place of the one in the library or at the recorded path.
    format
        Text to read, or JSON for a program.
    """
    found = replay_file(record, library, approval)
    if format == "json":
        emit(to_json(_as_data(found)).encode())
    else:
        sheet = new_sheet()
        _write(sheet, found)
        emit(sheet)
    return 0 if found.agrees else 1


def _as_data(found: Replay) -> dict[str, Any]:
    records = [
        {"agrees": own.agrees}
        | asdict(own)
        | {"other_files": [file._asdict() for file in own.other_files]}
        | {"differences": [difference._asdict() for difference in own.differences]}
        for own in found.records
    ]
    changes = found.bundle_changes
    return {"format": 1, "agrees": found.agrees, "bundle_changes": changes, "records": records}


def _write(sheet: Sheet, found: Replay) -> None:
    sheet.items("DIFFERS: the bundle is not as it was packed", found.bundle_changes)
    for own in found.records:
        sheet.heading(f"{'AGREES' if own.agrees else 'DIFFERS'}: {own.name}")
        if own.title:
            sheet.paragraph(own.title, "  Case: ")
        sheet.paragraph(_verdicts(own), "  ")
        for file in own.other_files:
            sheet.heading(f"The file of {file.id}, edition {file.edition}, is not the one recorded")
            sheet.paragraph(file.file, "  file:     ")
            sheet.paragraph(file.recorded, "  recorded: ")
            sheet.paragraph(file.found, "  found:    ")
        sheet.items("It can no longer be computed", own.refusals)
        lines = [_line(difference) for difference in own.differences[:_MOST_SHOWN]]
        if more := len(own.differences) - len(lines):
            lines.append(f"and {more} more, which --format json lists")
        sheet.items("Differences", lines)
        sheet.items("Notes", own.notes)
    if len(found.records) > 1 or found.bundle_changes:
        agreeing = sum(own.agrees for own in found.records)
        changed = " The bundle has been changed." if found.bundle_changes else ""
        sheet.heading(f"Records that agree: {agreeing} of {len(found.records)}.{changed}")


def _verdicts(own: Replayed) -> str:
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


def _line(difference: Difference) -> str:
    if difference.kind == "only_recorded":
        return f"{difference.path}: in the record, but does not come out now"
    if difference.kind == "only_computed":
        return f"{difference.path}: comes out now, but is not in the record"
    recorded, computed = (json.dumps(side, ensure_ascii=False)[:300] for side in difference[2:])
    return f"{difference.path}: recorded {recorded}, now {computed}"
