"""What the steps of one compilation share: the names, their kinds, and the problems so far."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from clausewise.compiler.entries import NAMED_SECTIONS, Entries, Entry
from clausewise.compiler.formulas.bare_figures import BareFigures
from clausewise.compiler.formulas.dimensions import kind_of
from clausewise.compiler.formulas.kinds import TRUTH, Kind, common_kind, require_type
from clausewise.compiler.formulas.parser import RESERVED, parse_formula
from clausewise.compiler.formulas.registry import unit_table
from clausewise.compiler.formulas.symbolic import constant_value, lower
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.quantities.units import Unit, read_unit
from clausewise.problems import Mistake, Problem, Problems, nearest, quoted, suggestion
from clausewise.program import Doubt, Formula, Node

NOTHING = Formula("", Node("empty"), Node("empty"))  # stands in for a formula that was refused


class Context:
    def __init__(self, entries: Entries, problems: Problems) -> None:
        self.entries = entries
        self.problems = problems
        self.names: dict[str, Entry] = {}
        self.kinds: dict[str, Kind] = {}
        self.mentioned: set[str] = set()
        self.doubts: dict[Doubt, None] = {}
        self._trees: dict[tuple[int, KeyPath], Node | None] = {}
        for section in NAMED_SECTIONS:
            for entry in entries.sections[section].values():
                self._declare(entry)

    def _declare(self, entry: Entry) -> None:
        if entry.name in RESERVED:
            cause = f"{quoted(entry.name)} is a word of the formula language"
            self.problems.append(entry.problem("bad-name", cause, "Choose another name."))
        first = self.names.setdefault(entry.name, entry)
        if first is not entry:
            cause = f"{quoted(entry.name)} is already a name under '{first.section}'"
            self.problems.append(entry.problem("duplicate-name", cause, "Rename one of the two."))

    @contextmanager
    def reporting(self, entry: Entry, *keys: str | int) -> Iterator[None]:
        """Record a mistake at the text that `keys` lead to, and carry on after the block."""
        try:
            yield
        except Mistake as mistake:
            place = entry.place(*keys)
            if mistake.span:
                text = _formula_text(entry.at(*keys))
                place = entry.document.place_within((*entry.path, *keys), text, mistake.span)
            self.problems.append(mistake.at(place, entry.text("clause")))

    def unit(self, entry: Entry, *keys: str | int) -> Unit | None:
        with self.reporting(entry, *keys):
            return read_unit(str(entry.at(*keys[:-1]).get(keys[-1], "")), unit_table())
        return None

    def tree(self, entry: Entry, *keys: str | int) -> Node | None:
        """The formula at `keys` with its names resolved, or None if it was refused."""
        key = (entry.source, (*entry.path, *keys))
        if key not in self._trees:
            self._trees[key] = None
            with self.reporting(entry, *keys):
                tree = parse_formula(_formula_text(entry.at(*keys)), unit_table())
                before = len(self.problems)
                tree = self._resolved(tree, entry, keys)
                self._trees[key] = tree if len(self.problems) == before else None
        return self._trees[key]

    def full_name(self, entry: Entry, name: str) -> str:
        """What `name` means inside the entry's own document."""
        return entry.prefix + name if entry.prefix + name in self.names else name

    def _resolved(self, node: Node, entry: Entry, keys: KeyPath) -> Node:
        children = tuple(self._resolved(child, entry, keys) for child in node.children)
        node = node._replace(children=children)
        with self.reporting(entry, *keys):
            if node.kind == "number" and not node.names:
                self._require_clear_unit(node, entry)
            elif node.kind == "over":
                source = self._known(node.names[0], node, entry)
                return node._replace(names=(source, *node.names[1:]))
            elif node.kind in ("name", "count", "given"):
                return node._replace(text=self._known(node.text, node, entry))
        return node

    def _known(self, written: str, node: Node, entry: Entry) -> str:
        name, span = self.full_name(entry, written), (node.start, node.end)
        if name not in self.names:
            usable = [key for key, other in self.names.items() if other.section != "checks"]
            remedy = "Declare it under inputs, constants or values."
            if any(written in self.kinds[key].words for key in self.kinds):
                remedy = f'A choice goes in quotes: "{written}".'
            elif close := nearest(written, usable):
                remedy = suggestion(written, usable)
                self.mentioned.update(close)  # not unused, only misspelt
            raise Mistake("unknown-name", f"nothing is named {quoted(written)}", remedy, span=span)
        self.mentioned.add(name)
        target = self.names[name]
        if node.kind == "given" and not is_input(target):
            cause = f"given() asks after an input, and {quoted(written)} is none"
            raise Mistake("wrong-kind", cause, "Name an input.", span=span)
        if not has_value(target):
            cause = f"{quoted(written)} stands under '{target.section}' and has no value"
            raise Mistake("wrong-kind", cause, "Name an input, constant or value.", span=span)
        return name

    def _require_clear_unit(self, node: Node, entry: Entry) -> None:
        for word in re.findall("[A-Za-z]+", node.unit):
            if self.full_name(entry, word) in self.names:
                raise Mistake(
                    "ambiguous-unit",
                    f"{quoted(word)} is both a unit and a name in this file",
                    f"Write '* {word}' for the name, or {node.text} [{node.unit}] for the unit.",
                    span=(node.start, node.end),
                )

    def formula(
        self, entry: Entry, *keys: str | int, wanted: Kind | None = None
    ) -> tuple[Formula, Kind | None]:
        """The checked formula. The kind is None after a problem, in it or in what it reads."""
        tree = self.tree(entry, *keys)
        if tree is not None and all(name in self.kinds for name in tree.references()):
            with self.reporting(entry, *keys):
                kind = kind_of(tree, self.kinds)
                text = " ".join(_formula_text(entry.at(*keys)).split())
                formula = Formula(text, tree, lower(tree))
                self._note_bare_figures(tree, entry, keys, wanted)
                return formula, kind
        return NOTHING, None

    def _note_bare_figures(
        self, tree: Node, entry: Entry, keys: KeyPath, wanted: Kind | None
    ) -> None:
        for node, cause, remedy in BareFigures(self.kinds, self._plain_constant, wanted).found(
            tree
        ):
            self.doubt(entry, keys, (node.start, node.end), cause, remedy)

    def doubt(
        self, entry: Entry, keys: KeyPath, span: tuple[int, int], cause: str, remedy: str
    ) -> None:
        """Warn, in lint and in results, of a stretch of the text at `keys`."""
        written, clause = _formula_text(entry.at(*keys)), entry.text("clause")
        place = entry.document.place_within((*entry.path, *keys), written, span)
        self.problems.append(Problem("bare-figure", cause, remedy, place, clause, "warning"))
        part = quoted(written[slice(*span)])
        text = f"The approval file may be wrong: in {part} of {entry.name} ({clause}), {cause}."
        always = keys == ("when",) or entry.section not in ("inputs", "values", "checks")
        self.doubts[Doubt(entry.section, entry.name, always, text)] = None

    def _plain_constant(self, name: str) -> float | None:
        entry = self.names[name]
        if entry.section != "constants" or entry.broken or not self.kinds[name].bare:
            return None
        tree = self.tree(entry, "value")
        return constant_value(tree) if tree else None

    def formula_of_kind(self, wanted: Kind | None, entry: Entry, *keys: str | int) -> Formula:
        formula, kind = self.formula(entry, *keys, wanted=wanted)
        if kind is None or wanted is None:
            return formula
        with self.reporting(entry, *keys):
            require_type(kind, wanted.type)
            if wanted.type == "number":
                common_kind(kind, wanted, "this gives {}, where {} is declared")
            return formula
        return NOTHING

    def figure(self, wanted: Kind | None, entry: Entry, *keys: str | int) -> Node | None:
        """A constant such as 70 mm: its node as written, holding its internal value."""
        tree = self.tree(entry, *keys)
        if tree is None:
            return None
        with self.reporting(entry, *keys):
            # Asked first: a name whose kind is not known yet would drop the figure in silence.
            value = constant_value(tree)
            if value is None:
                raise Mistake("wrong-kind", "a fixed figure is needed", "Write it like 70 mm.")
            if self.formula_of_kind(wanted, entry, *keys) is not NOTHING:
                return tree._replace(value=value)
        return None

    def rule_fields(self, entry: Entry, description: str = "description") -> dict[str, Any]:
        """The fields that every Rule has."""
        return {
            "name": entry.name,
            "description": entry.text(description),
            "clause": entry.text("clause"),
            "source": entry.source,
            "line": entry.place().line,
            "when": self.formula_of_kind(TRUTH, entry, "when") if "when" in entry.data else None,
            "use": entry.use,
        }


def is_input(entry: Entry) -> bool:
    return entry.section == "inputs" or bool(entry.data.get("overridable"))


def has_value(entry: Entry) -> bool:
    if entry.section == "readings":
        return entry.broken or "options" in entry.data
    return entry.section not in ("checks", "tables")


def _formula_text(written: object) -> str:
    return str(written).lower() if isinstance(written, bool) else str(written)
