"""The named entries of an edition, gathered from it, those that it builds on and those it uses."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from clausewise.parsing.documents.document import Document, KeyPath
from clausewise.parsing.documents.schema import schema_faults
from clausewise.problems import Place, Problem, Problems, quoted, suggestion
from clausewise.program import Source
from clausewise.program.whole import RecordedPaper

# These share one set of names, since formulas and `explain` refer to them.
NAMED_SECTIONS = (
    "uses", "inputs", "constants", "partial_factors", "tables", "functions", "values", "checks",
    "readings",
)  # fmt: skip
RULE_SECTIONS = (*NAMED_SECTIONS, "warnings", "obligations", "accepted")
# These serve the document itself, and not one that uses it.
SECTIONS = (*RULE_SECTIONS, "texts", "drawings", "sizes", "examples")
BOUND = "bind"  # stands for a section: the inputs of used documents that a use settles
_MANY_FAULTS = 100


class Edition(NamedTuple):
    document: Document
    sha256: str
    valid_from: str
    valid_to: str


class Linked(NamedTuple):
    """An edition and those that it builds on, newest first, with the documents that they use."""

    editions: tuple[Edition, ...]
    used: Mapping[str, "Linked"]  # by id, case-folded


@dataclass(frozen=True)
class Entry:
    """One entry as its file states it. A broken one has a schema fault, and only keeps its name."""

    name: str
    data: dict[str, Any]
    document: Document
    path: KeyPath
    source: int
    use: str = ""
    broken: bool = False
    binder: "Entry | None" = None  # the use that binds this input

    @property
    def section(self) -> str:
        return BOUND if self.binder else str(self.path[0])

    @property
    def own_name(self) -> str:
        return str(self.path[1])

    @property
    def prefix(self) -> str:
        return f"{self.use}." if self.use else ""

    def text(self, key: str) -> str:
        return " ".join(str(self.data.get(key, "")).split())

    def place(self, *keys: str | int, key: bool = False) -> Place:
        if self.binder and not keys:
            return self.binder.place("bind", self.own_name, key=True)
        return self.document.place(*self.path, *keys, key=key or not keys)

    def at(self, *keys: str | int) -> Any:
        found: Any = self.data
        for key in keys:
            found = found[key]
        return found

    def problem(
        self, code: str, cause: str, remedy: str, *keys: str | int, severity: str = "error"
    ) -> Problem:
        return Problem(code, cause, remedy, self.place(*keys), self.text("clause"), severity)


@dataclass
class Entries:
    sources: list[Source] = field(default_factory=list)
    sections: dict[str, dict[str, Entry]] = field(
        default_factory=lambda: {section: {} for section in (*SECTIONS, BOUND)}
    )
    redeclared: list[tuple[Entry, Entry]] = field(default_factory=list)  # what holds, and what not
    no_design_content: list[tuple[str, str]] = field(default_factory=list)

    def sound(self, *sections: str) -> list[Entry]:
        every = (entry for section in sections for entry in self.sections[section].values())
        return [entry for entry in every if not entry.broken]


def gather_entries(linked: Linked, problems: Problems) -> Entries:
    entries = Entries()
    _gather(linked, (), "", entries, problems)
    return entries


def _gather(
    linked: Linked, users: tuple[Entry, ...], label: str, entries: Entries, problems: Problems
) -> None:
    """`users` are the uses that lead to this document, the nearest first."""
    first, use = len(entries.sources), users[0].name if users else ""
    entries.sources += _sources(linked, use, label)
    own: dict[str, dict[str, Entry]] = {section: {} for section in SECTIONS}
    for age, edition in reversed(list(enumerate(linked.editions))):
        _lay_over(own, edition.document, first + age, problems)
        if not use:
            entries.no_design_content += _without_design_content(edition.document)
    for section in RULE_SECTIONS if use else SECTIONS:
        for entry in own[section].values():
            entry = _as_seen(entry, users)
            # An input that both documents state is one input, and the user's statement holds.
            kept = entries.sections[entry.section].setdefault(entry.name, entry)
            if kept is not entry:
                _require_same_input(kept, entry, problems)
                entries.redeclared.append((kept, entry))
    for entry in own["uses"].values():
        if used := linked.used.get(entry.text("document").casefold()):
            own_label = ", ".join(filter(None, (label, _label(entry, own["uses"]))))
            _gather(used, (_as_seen(entry, users), *users), own_label, entries, problems)


def _as_seen(entry: Entry, users: tuple[Entry, ...]) -> Entry:
    """The entry under the name that it has in the document at the top."""
    if not users:
        return entry
    entry = replace(entry, use=users[0].name)
    if not is_input(entry):
        return replace(entry, name=entry.prefix + entry.name)
    binder = next((user for user in users if entry.name in _block(user.data, "bind")), None)
    if binder is None:
        return entry
    broken = entry.broken or binder.broken
    return replace(entry, name=f"{binder.name}.{entry.name}", binder=binder, broken=broken)


def is_input(entry: Entry) -> bool:
    return not entry.binder and (entry.section == "inputs" or bool(entry.data.get("overridable")))


def _label(use: Entry, uses: Mapping[str, Entry]) -> str:
    """Where one method is bound twice, its rules must be told apart."""
    document = use.text("document").casefold()
    alike = [other for other in uses.values() if other.text("document").casefold() == document]
    differ = len(alike) > 1 and any("bind" in other.data for other in alike)
    return use.text("description") or use.name.replace("_", " ") if differ else ""


def _require_same_input(kept: Entry, other: Entry, problems: Problems) -> None:
    if kept.text("unit") != other.text("unit"):
        cause = f"{quoted(kept.name)} is also an input of a used document, there in another unit"
        remedy = f"Rename it, or state it in {other.text('unit') or 'no unit'} here too."
        problems.append(kept.problem("duplicate-name", cause, remedy))


def _lay_over(
    own: dict[str, dict[str, Entry]], document: Document, source: int, problems: Problems
) -> None:
    faults = schema_faults(document, "approval")
    harmless = ("missing-clause",)
    broken = {path[:2] for path, problem in faults if problem.code not in harmless}
    for path, problem in faults:
        entry_data = _block(_block(document.data, *path[:1]), *path[1:2]) if path[1:] else {}
        problems.append(replace(problem, clause=str(entry_data.get("clause") or "")))
    if len(faults) >= _MANY_FAULTS:
        problems.raise_errors()  # validation may have stopped early: no entry is known to be sound
    _withdraw(own, document, problems)
    if any(key in document.data for key in (*RULE_SECTIONS, "withdraws")):
        own["examples"].clear()  # they were worked out for other rules
    for section in SECTIONS:
        for name in _block(document.data, section):
            path, data = (section, name), _block(document.data[section], name)
            own[section][name] = Entry(name, data, document, path, source, broken=path in broken)


def _withdraw(own: dict[str, dict[str, Entry]], document: Document, problems: Problems) -> None:
    for section, names in _block(document.data, "withdraws").items():
        for index, name in enumerate(names if section in own and isinstance(names, list) else ()):
            if not own[section].pop(str(name), None):
                cause = f"the edition built on has no {quoted(name)} under '{section}'"
                place = document.place("withdraws", section, index)
                remedy = suggestion(name, own[section])
                problems.append(Problem("unknown-name", cause, remedy, place))


def _block(data: dict[str, Any], key: str | int = "") -> dict[str, Any]:
    block = data.get(str(key))
    return block if isinstance(block, dict) else {}


def _without_design_content(document: Document) -> list[tuple[str, str]]:
    items = document.data.get("no_design_content")
    return [
        (str(item.get("clause")), " ".join(str(item.get("about")).split()))
        for item in (items if isinstance(items, list) else ())
        if isinstance(item, dict)
    ]


def _sources(linked: Linked, use: str, label: str) -> list[Source]:
    sources: list[Source] = []
    origin: dict[str, Any] = {}
    title = successor = ""
    for edition in reversed(linked.editions):
        data = edition.document.data
        title, origin = str(data.get("title", title)), _block(data, "source") or origin
        successor = str(_block(data, "validity").get("successor", successor))
        newest = edition is linked.editions[0]
        source = Source(
            id=str(data.get("id", "")),
            edition=str(data.get("edition", "")),
            revision=data["revision"] if isinstance(data.get("revision"), int) else 0,
            sha256=edition.sha256,
            title=title,
            issuer=str(origin.get("issuer", "")),
            document_title=" ".join(str(origin.get("title", "")).split()),
            kind=str(origin.get("kind", "")),
            transcription=" ".join(str(origin.get("transcription", "")).split()),
            valid_from=edition.valid_from,
            valid_to=edition.valid_to,
            successor=successor,
            role="base" if not newest else "used" if use else "main",
            use=use,
            label=label,
            papers=_papers(data),
        )
        sources.insert(0, source)
    return sources


def _papers(data: dict[str, Any]) -> tuple[RecordedPaper, ...]:
    """What the schema refuses is left out, since lint goes on after a fault."""
    items = data.get("papers")
    return tuple(
        RecordedPaper(
            str(item.get("sha256", "")).lower(),
            " ".join(str(item.get("name", "")).split()),
            tuple(
                (" ".join(clause.split()), page)
                for clause, page in _block(item, "pages").items()
                if isinstance(page, int)
            ),
        )
        for item in (items if isinstance(items, list) else ())
        if isinstance(item, dict)
    )
