"""clausewise replay"""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from clausewise.audit.replay.findings import Replay
from clausewise.audit.replay.run import replay_file
from clausewise.audit.replay.text import write_replay
from clausewise.cli.console import emit, new_screen
from clausewise.cli.options import (
    LibraryOption,
    TextOrJson,
)
from clausewise.runtime.outcome.record import to_json


def replay(
    record: Path,
    /,
    *,
    approval: Path | None = None,
    format: TextOrJson = "text",
    library: LibraryOption = None,
) -> int:
    """Compute a saved result again. Exit code: 0 it agrees, 1 it differs, 2 unusable input.

    Parameters
    ----------
    record
        A JSON result, or a bundle, as 'check' wrote it.
    approval
        Use this approval file, in place of the one in the library or at the recorded path.
    """
    found = replay_file(record, library, approval)
    if format == "json":
        emit(to_json(_as_data(found)).encode())
    else:
        screen = new_screen()
        write_replay(screen, found)
        emit(screen)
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
