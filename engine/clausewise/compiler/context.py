"""What the steps of one compilation share: the checking of formulas, and the problems so far."""

from collections.abc import Mapping
from typing import Any

from clausewise.compiler.entries import Entries, Entry, is_input
from clausewise.compiler.formulas.bare_figures import BareFigures
from clausewise.compiler.formulas.dimensions import kind_of, signature_of, with_items
from clausewise.compiler.formulas.empirical import Empirical
from clausewise.compiler.formulas.kinds import TRUTH, Kind, common_kind, require_type, require_whole
from clausewise.compiler.formulas.registry import unit_table
from clausewise.compiler.formulas.symbolic import constant_value, lower
from clausewise.compiler.names import Names, formula_text
from clausewise.parsing.documents.document import KeyPath
from clausewise.parsing.quantities.units import Unit, read_unit
from clausewise.problems import Mistake, Problem, Problems, quoted
from clausewise.program import Doubt, Formula, Node
from clausewise.program.formula import APPLIED

NOTHING = Formula("", Node("empty"), Node("empty"))  # stands in for a formula that was refused


class Context(Names):
    def __init__(self, entries: Entries, problems: Problems) -> None:
        super().__init__(entries, problems)
        self.doubts: dict[Doubt, None] = {}
        self.words_asked: dict[tuple[str, str], list[str]] = {}  # of each table, by key

    def unit(self, entry: Entry, *keys: str | int) -> Unit | None:
        with self.reporting(entry, *keys):
            return read_unit(str(entry.at(*keys[:-1]).get(keys[-1], "")), unit_table())
        return None

    def formula(
        self,
        entry: Entry,
        *keys: str | int,
        wanted: Kind | None = None,
        empirical: Empirical | None = None,
    ) -> tuple[Formula, Kind | None]:
        """The checked formula. The kind is None after a problem, in it or in what it reads."""
        tree = self.tree(entry, *keys)
        if tree is not None and self._knows_kinds_in(tree):
            with self.reporting(entry, *keys):
                text = formula_text(entry.at(*keys))
                tree = empirical.formula(tree, text, self.kinds) if empirical else tree
                kind = kind_of(tree, self.kinds)
                require_whole(kind)
                formula = Formula(" ".join(text.split()), tree, lower(tree))
                self._note_bare_figures(tree, entry, keys, wanted)
                self._note_words_asked(tree, self.kinds)
                return formula, kind
        return NOTHING, None

    def _knows_kinds_in(self, tree: Node) -> bool:
        applied = (signature_of(node) for node in tree.walk() if node.kind in APPLIED)
        return all(name in self.kinds for name in (*tree.references(), *applied))

    def _note_words_asked(self, node: Node, kinds: Mapping[str, Kind]) -> None:
        if node.kind == "read":
            for key, argument in zip(node.names[1:], node.children, strict=True):
                asked = self.words_asked.setdefault((node.text, key), [])
                asked += kind_of(argument, kinds).words
        inner = with_items(node, kinds) if node.kind == "over" else kinds
        for child in node.children:
            self._note_words_asked(child, inner)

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
        written, clause = formula_text(entry.at(*keys)), entry.text("clause")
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
        tree = self.tree(entry, "value") if "value" in entry.data else None
        return constant_value(tree) if tree else None

    def formula_of_kind(
        self,
        wanted: Kind | None,
        entry: Entry,
        *keys: str | int,
        empirical: Empirical | None = None,
    ) -> Formula:
        formula, kind = self.formula(entry, *keys, wanted=wanted, empirical=empirical)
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
            "description": self.description(entry, description),
            "clause": entry.text("clause"),
            "source": entry.source,
            "line": entry.document.place(*entry.path, key=True).line,
            "when": self.formula_of_kind(TRUTH, entry, "when") if "when" in entry.data else None,
            "use": entry.use,
        }

    def description(self, entry: Entry, key: str) -> str:
        label = "" if entry.section == "obligations" else self._label(entry)
        return f"{entry.text(key)} ({label})" if label else entry.text(key)

    def symbol(self, entry: Entry) -> str:
        """A method that is used twice has two figures for each symbol, so the use is an index."""
        if not self._label(entry):
            return entry.text("symbol")
        symbol, use = entry.text("symbol") or entry.own_name, entry.name.rpartition(".")[0]
        return f"{symbol}{',' if '_' in symbol else '_'}{use.replace('_', ' ')}"

    def _label(self, entry: Entry) -> str:
        return "" if is_input(entry) else self.entries.sources[entry.source].label
