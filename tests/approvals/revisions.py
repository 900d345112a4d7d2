"""The lock of shipped rules. `python -m tests.approvals.revisions` records new revisions."""

import hashlib
import json
import sys
from pathlib import Path

from clausewise.library.folders import yaml_files
from clausewise.problems import ClausewiseError
from clausewise.reading.files import read_document

LOCK = Path(__file__).with_name("revisions.json")
APPROVALS = Path(__file__).parents[2] / "approvals"
COMMAND = "python -m tests.approvals.revisions"


def fingerprint(data):
    rules = {key: value for key, value in data.items() if key not in ("examples", "revision")}
    return hashlib.sha256(json.dumps(_plain(rules), sort_keys=True).encode()).hexdigest()


def _plain(data, key=None):
    if isinstance(data, dict):
        entries = {str(name): _plain(value, name) for name, value in data.items()}
        # A table's cells go to its columns by position, so this one order is no layout.
        return list(entries.items()) if key in ("columns", "keys") else entries
    if isinstance(data, list):
        return [_plain(item) for item in data]
    return " ".join(str(data).split())


def read_lock(lock):
    return json.loads(lock.read_text(encoding="utf-8")) if lock.exists() else {}


def survey(folder, recorded):
    """Adds new revisions to `recorded`. Gives their names, and the faults that forbid it."""
    new, faults = [], []
    for path in yaml_files(folder):
        data = read_document(path).data
        revisions = recorded.setdefault(str(data["id"]), {}).setdefault(str(data["edition"]), {})
        revision, own = str(data["revision"]), fingerprint(data)
        name = f"{data['id']}@{data['edition']} revision {revision}"
        latest = max(map(int, revisions), default=0)
        remedy = f"Set 'revision: {latest + 1}' in {path}, then run {COMMAND}."
        if int(revision) < latest:
            faults.append(f"{name} is older than the recorded revision {latest}. {remedy}")
        elif revision not in revisions:
            revisions[revision] = own
            new.append(name)
        elif revisions[revision] != own:
            faults.append(f"{name} is recorded with other rules. {remedy}")
    return new, faults


def record(folder=APPROVALS, lock=LOCK):
    recorded = read_lock(lock)
    try:
        new, faults = survey(folder, recorded)
    except ClausewiseError as error:
        new, faults = [], [str(error)]
    if faults:
        print(*faults, "Nothing was recorded.", sep="\n", file=sys.stderr)
        return 1
    lock.write_bytes(f"{json.dumps(recorded, indent=2, sort_keys=True)}\n".encode())
    print("\n".join(f"Recorded {name}." for name in new) or "Every revision is recorded already.")
    return 0


if __name__ == "__main__":
    sys.exit(f"{COMMAND} takes no arguments." if sys.argv[1:] else record())
