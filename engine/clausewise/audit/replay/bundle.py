"""A zip file with all that a calculation rests on: writing it, and reading it in memory."""

import datetime
import hashlib
import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePath
from typing import Any

from clausewise import limits
from clausewise.audit.replay.records import (
    MOST_RECORDS,
    read_saved,
    require_format,
    require_shape,
    unusable,
)
from clausewise.library.cases import OpenCase
from clausewise.library.files import ApprovalFile, open_approval
from clausewise.library.header import Header
from clausewise.parsing.dates import read_date
from clausewise.parsing.text import require_size
from clausewise.problems import Mistake, Place, quoted
from clausewise.program import OPEN, UNRECORDED
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.record import to_json, to_record
from clausewise.version import __version__

FORMAT = 1
UNPACKED_BYTES = 100_000_000
MOST_MEMBERS = 5_000
_MANIFEST = "manifest.json"
_PERIOD = {"edition": str, "from": str, "to": str}
_HELD = {"id": str, "successor": str, "periods": [_PERIOD]}
_CASE = {"case": str, "record": str, "approvals": [str], "library": [_HELD]}
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError)


def bundle_bytes(
    cases: Sequence[tuple[OpenCase, bytes, Outcome]], reports: Mapping[str, bytes]
) -> bytes:
    """The same cases give the same bytes: no clock, no folder and no platform goes in."""
    members, entries = dict(reports), []
    for number, (opened, content, outcome) in enumerate(cases, 1):
        path = PurePath(opened.document.name)
        stem = f"{number:03}-{_plain(path.stem)}"
        case = f"cases/{stem}.{'json' if opened.document.syntax == 'json' else 'yaml'}"
        record = f"records/{stem}.json"
        approvals = {
            _approval_name(open_approval(file.content, file.name)): file.content
            for file in opened.evaluator.files.values()
        }
        members |= {case: content, record: to_json(to_record(outcome)).encode(), **approvals}
        entries.append(
            {"case": case, "record": record, "approvals": [*approvals], "library": _held(outcome)}
        )
    hashes = {name: _sha256(members[name]) for name in sorted(members)}
    manifest = {"format": FORMAT, "engine": __version__, "cases": entries, "members": hashes}
    members[_MANIFEST] = to_json(manifest).encode()
    _require_within_limits([len(content) for content in members.values()], len(entries), "")
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name in (_MANIFEST, *hashes):
            member = zipfile.ZipInfo(name, (1980, 1, 1, 0, 0, 0))
            member.create_system, member.external_attr = 3, 0o100644 << 16
            archive.writestr(member, members[name], zipfile.ZIP_DEFLATED)
    return packed.getvalue()


class Bundle:
    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        self._members = _unpacked(content, name)
        place = self.place(_MANIFEST)
        manifest = read_saved(self.member(_MANIFEST), place)
        require_format(manifest, FORMAT, place)
        require_shape(manifest, {"cases": [_CASE], "members": dict}, place)
        self.cases: list[dict[str, Any]] = manifest["cases"]
        self._hashes: dict[str, Any] = manifest["members"]
        if not self.cases:
            raise unusable("the manifest lists no case", place)
        _require_within_limits([], len(self.cases), name)

    def place(self, member: str) -> str:
        return f"{self.name}/{member}"

    def member(self, member: str) -> bytes:
        if member not in self._members:
            raise unusable(f"the bundle has no {quoted(member)}", self.name)
        return self._members[member]

    def source(self, member: str) -> tuple[bytes, str]:
        """A case or approval file, under the limit that it had outside."""
        require_size(len(self.member(member)), limits.FILE_BYTES, self.place(member))
        return self.member(member), self.place(member)

    def changes(self) -> Iterator[str]:
        for member in sorted({*self._members, *self._hashes} - {_MANIFEST}):
            if member not in self._members:
                yield f"{member} has been removed from the bundle."
            elif member not in self._hashes:
                yield f"{member} has been added to the bundle."
            elif _sha256(self._members[member]) != self._hashes[member]:
                yield f"{member} has been changed: its SHA-256 is not that in the manifest."

    def approvals(self, entry: dict[str, Any]) -> list[ApprovalFile]:
        """The packed files of a case, the main one first, then the editions beside them."""
        if not 0 < len(entry["approvals"]) <= limits.LINKED_FILES:
            raise unusable("a case lists no approval file, or too many", self.place(_MANIFEST))
        files = [open_approval(*self.source(member)) for member in entry["approvals"]]
        return [*files, *(file for held in entry["library"] for file in self._periods(held))]

    def _periods(self, held: dict[str, Any]) -> Iterator[ApprovalFile]:
        """Editions without rules. They can cut a packed file's period short, never extend it."""
        ending: dict[int, str] = {}
        for period in held["periods"]:
            start, end = (self._day(period[key]) for key in ("from", "to"))
            before = ending.get(start.toordinal() - 1, "") if start else ""
            if end:
                ending[end.toordinal()] = period["edition"]
            header = Header(
                id=held["id"],
                edition=period["edition"],
                title="",
                start=start.isoformat() if start else period["from"],
                end=end.isoformat() if end else period["to"],
                successor=held["successor"],
                builds_on="",
                replaces=before,
                uses={},
                withdrawn_uses=[],
                inputs=[],
            )
            yield ApprovalFile(self.place(_MANIFEST), b"", period["edition"], header)

    def _day(self, written: str) -> datetime.date | None:
        return None if written in (OPEN, UNRECORDED) else read_date(written)


def _held(outcome: Outcome) -> list[dict[str, Any]]:
    """Validity also depends on editions that gave no rule, and whose files are not packed."""
    return [
        {
            "id": name,
            "successor": validity.successor,
            "periods": [dict(zip(_PERIOD, period, strict=True)) for period in validity.periods],
        }
        for name, validity in outcome.standing.documents.items()
    ]


def _approval_name(file: ApprovalFile) -> str:
    suffix = "json" if file.name.lower().endswith(".json") else "yaml"
    header = file.header
    return f"approvals/{_plain(header.id)}_{_plain(header.edition)}_{file.sha256[:16]}.{suffix}"


def _plain(text: str) -> str:
    """A part of a name that unpacks harmlessly on any system."""
    return re.sub(r"[^A-Za-z0-9.-]+", "-", text).strip(".-")[:40] or "file"


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _require_within_limits(sizes: list[int], cases: int, name: str) -> None:
    for count, most, what in (
        (cases, MOST_RECORDS, "cases"),
        (len(sizes), MOST_MEMBERS, "members"),
        (sum(sizes), UNPACKED_BYTES, "bytes when unpacked"),
    ):
        if count > most:
            cause = f"the bundle holds more than the limit of {most:,} {what}"
            raise Mistake("too-large", cause, "Pack fewer cases into one bundle.", Place(name))


def _unpacked(content: bytes, name: str) -> dict[str, bytes]:
    members = {}
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            listing = archive.infolist()
            _require_within_limits([member.file_size for member in listing], 0, name)
            for member in (own for own in listing if not own.filename.endswith("/")):
                if member.filename in members:
                    raise unusable(f"{quoted(member.filename)} is in the bundle twice", name)
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise unusable(f"{quoted(member.filename)} is not packed with deflate", name)
                # Without a size, all would be inflated, whatever size the listing states.
                with archive.open(member) as stream:
                    members[member.filename] = stream.read(member.file_size + 1)
    except _DAMAGE as error:
        raise unusable(f"the zip file cannot be read: {quoted(error)}", name) from None
    return members
