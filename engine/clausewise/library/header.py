"""The few facts about an approval file that choosing and linking an edition need."""

from typing import Any, NamedTuple

from clausewise.library.references import ends_like_a_file
from clausewise.parsing.dates import read_date
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.schema import load_schema, schema_faults
from clausewise.problems import Mistake, Place, Problems
from clausewise.program import FORMAT, OPEN, UNRECORDED

# A user's own note on an approval may well give its edition and validity, but none of these.
_WITH_RULES = ("checks", "builds_on", "uses")


class Header(NamedTuple):
    id: str
    edition: str
    title: str
    start: str  # an ISO date, "open" or "unrecorded"
    end: str
    successor: str
    builds_on: str
    replaces: str
    uses: dict[str, str]
    withdrawn_uses: list[str]
    inputs: list[str]


class NotAnApproval(Mistake):
    """A case, which may lie in the same folder as approvals without being a broken one."""


def read_header(document: Document) -> Header:
    data = document.data
    if _is_case(data):
        cause, remedy = "this is a case, not an approval file", "Verify it with 'clausewise check'."
        raise NotAnApproval("wrong-type", cause, remedy, Place(document.name, 1, 1))
    if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
        cause = f"the file is in format {data['format']}, and this release reads up to {FORMAT}"
        raise Mistake("newer-format", cause, "Upgrade Clausewise.", document.place("format"))
    problems = Problems()
    if not _is_sound(data):
        problems += (problem for _, problem in schema_faults(document, "approval"))
        problems.raise_errors()
    # Without a slash such an id has always been taken, and its file is still reached by its path.
    if "/" in str(data["id"]) and ends_like_a_file(str(data["id"])):
        cause = "this id ends like the name of a file, so a case would take it for a path"
        remedy = "Give the document's number alone, like ETA-01/2345."
        raise Mistake("bad-name", cause, remedy, document.place("id"))
    ends = {}
    for key in ("from", "to"):
        with problems.gather(document.place("validity", key)):
            written = str(data["validity"][key])
            ends[key] = written if written in (OPEN, UNRECORDED) else read_date(written).isoformat()
    problems.raise_errors()
    if all(day[0].isdigit() for day in ends.values()) and ends["to"] < ends["from"]:
        place = document.place("validity", "to")
        raise Mistake("period-conflict", "the period ends before it starts", "Check both.", place)
    uses = _mapping(data.get("uses")).items()
    withdrawn = _mapping(data.get("withdraws")).get("uses")
    return Header(
        id=str(data["id"]),
        edition=str(data["edition"]),
        title=str(data.get("title", "")),
        start=ends["from"],
        end=ends["to"],
        successor=str(data["validity"].get("successor", "")),
        builds_on=str(data.get("builds_on", "")),
        replaces=str(data.get("replaces", "")),
        uses={name: str(use["document"]) for name, use in uses if "document" in _mapping(use)},
        inputs=list(_mapping(data.get("inputs"))),
        withdrawn_uses=[str(name) for name in withdrawn] if isinstance(withdrawn, list) else [],
    )


def _is_case(data: Any) -> bool:
    """An approval with 'approval' for 'id' is broken: passed over, it would leave an older one."""
    keys = _mapping(data).keys()
    has_rules = {"edition", "validity"} <= keys and not keys.isdisjoint(_WITH_RULES)
    return "approval" in keys and "id" not in keys and not has_rules


def _mapping(data: Any) -> dict[str, Any]:
    return data if isinstance(data, dict) else {}


def _is_sound(data: Any) -> bool:
    """Whether the header can be trusted. Other faults wait until this file is compiled."""
    data = _mapping(data)
    names = [
        data.get("id"),
        data.get("edition"),
        data.get("builds_on", ""),
        data.get("replaces", ""),
    ]
    known = load_schema("approval")["properties"]["validity"]["properties"]
    validity = _mapping(data.get("validity"))
    has_period = {"from", "to"} <= set(validity) <= set(known)
    return has_period and all(isinstance(name, str | int) for name in names)
