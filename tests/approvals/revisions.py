"""The lock of shipped rules, and the archive of released files.

`python -m tests.approvals.revisions` records new revisions. With `release`, it also archives the
shipped files under the number in version.py.
"""

import hashlib
import json
import sys
import zipfile
from pathlib import Path

from clausewise.library.folders import yaml_files
from clausewise.parsing.documents.files import read_document
from clausewise.problems import ClausewiseError
from clausewise.resources import RELEASED
from clausewise.version import __version__

LOCK = Path(__file__).with_name("revisions.json")
RELEASES = Path(__file__).parents[1] / "stored" / "released.json"
APPROVALS = Path(__file__).parents[2] / "approvals"
COMMAND = "python -m tests.approvals.revisions"
_ORDERED = ("columns", "keys", "down", "across", "parameters")


def fingerprint(data):
    rules = {key: value for key, value in data.items() if key not in ("examples", "revision")}
    return hashlib.sha256(json.dumps(_plain(rules), sort_keys=True).encode()).hexdigest()


def _plain(data, key=None):
    if isinstance(data, dict):
        entries = {str(name): _plain(value, name) for name, value in data.items()}
        # Cells and arguments go by position, so the order of these is no layout.
        return list(entries.items()) if key in _ORDERED else entries
    if isinstance(data, list):
        return [_plain(item) for item in data]
    return " ".join(str(data).split())


def read_lock(lock):
    return json.loads(lock.read_text(encoding="utf-8")) if lock.exists() else {}


def write_lock(lock, recorded):
    lock.write_bytes(f"{json.dumps(recorded, indent=2, sort_keys=True)}\n".encode())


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
    write_lock(lock, recorded)
    print("\n".join(f"Recorded {name}." for name in new) or "Every revision is recorded already.")
    return 0


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in yaml_files(folder)}


def hashes(files):
    return {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}


def archived(archive=RELEASED):
    """The hashes of the files that the archive holds, by release and name."""
    found = {}
    for path in archive.glob("*.zip"):
        with zipfile.ZipFile(path) as packed:
            found[path.stem] = hashes({name: packed.read(name) for name in packed.namelist()})
    return found


def release(version=__version__, folder=APPROVALS, archive=RELEASED, lock=RELEASES):
    """Pack the shipped files byte for byte. What was released once is never written again."""
    files, released = contents(folder), read_lock(lock)
    if version in released:
        if released[version] == hashes(files):
            print(f"Release {version} is archived already.")
            return 0
        print(f"Release {version} is archived with other files. Raise version.py.", file=sys.stderr)
        return 1
    archive.mkdir(exist_ok=True)
    with zipfile.ZipFile(archive / f"{version}.zip", "x") as packed:
        for name, content in files.items():
            member = zipfile.ZipInfo(name, (1980, 1, 1, 0, 0, 0))
            member.create_system, member.external_attr = 3, 0o100644 << 16
            packed.writestr(member, content, zipfile.ZIP_DEFLATED)
    write_lock(lock, released | {version: hashes(files)})
    print(f"Archived {len(files)} files as release {version}.")
    return 0


if __name__ == "__main__":
    if sys.argv[1:] == ["release"]:
        sys.exit(record() or release())
    sys.exit(f"{COMMAND} takes no argument but 'release'." if sys.argv[1:] else record())
