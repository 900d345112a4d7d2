"""clausewise replay"""

from dataclasses import asdict
from pathlib import Path
from typing import Any, Literal

from clausewise.audit.replay.findings import Replay
from clausewise.audit.replay.run import replay_file
from clausewise.audit.replay.text import write_replay
from clausewise.cli.common import LibraryOption, emit, new_sheet
from clausewise.runtime.record import to_json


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
        write_replay(sheet, found)
        emit(sheet)
    return 0 if found.agrees else 1


def _as_data(found: Replay) -> dict[str, Any]:
    records = [
        {"agrees": own.agrees, "no_longer_passes": own.no_longer_passes}
        | asdict(own)
        | {"differences": [difference._asdict() for difference in own.differences]}
        | {"corrected": [difference._asdict() for difference in own.corrected]}
        for own in found.records
    ]
    return {
        "format": 1,
        "no_longer_passes": any(own.no_longer_passes for own in found.records),
        "agrees": found.agrees,
        "bundle_changes": found.bundle_changes,
        "records": records,
    }
