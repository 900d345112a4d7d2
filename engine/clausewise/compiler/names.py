"""The names of one compilation, and what each name in a formula stands for."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from clausewise.compiler.entries import BOUND, NAMED_SECTIONS, Entries, Entry, is_input
from clausewise.compiler.formulas.kinds import Kind
from clausewise.compiler.formulas.parser import FUNCTIONS, RESERVED, parse_formula
from clausewise.compiler.formulas.registry import unit_table
from clausewise.compiler.headings import column_names, key_names
from clausewise.parsing.documents.document import KeyPath
from clausewise.problems import Mistake, Problem, Problems, listed, nearest, quoted, suggestion
from clausewise.program import Node

_WITHOUT_VALUE = ("checks", "tables", "functions")


class Names:
    def __init__(self, entries: Entries, problems: Problems) -> None:
        self.entries = entries
        self.problems = problems
        self.names: dict[str, Entry] = {}
        self.kinds: dict[str, Kind] = {}
        self.mentioned: set[str] = set()
        self.reading_bindings: set[tuple[int, KeyPath]] = set()  # the source and path of entries
        self._trees: dict[tuple[int, KeyPath], Node | None] = {}
        for section in (*NAMED_SECTIONS[:2], BOUND, *NAMED_SECTIONS[2:]):
            for entry in entries.sections[section].values():
                self._declare(entry)

    def _declare(self, entry: Entry) -> None:
        is_called = entry.section == "functions" or "grid" in entry.data
        if entry.name in RESERVED or (is_called and entry.name in FUNCTIONS):
            cause = f"{quoted(entry.name)} is a word of the formula language"
            self.problems.append(entry.problem("bad-name", cause, "Choose another name."))
        first = self.names.setdefault(entry.name, entry)
        if first is not entry:
            self.problems.append(self._clash(first, entry))

    def _clash(self, first: Entry, second: Entry) -> Problem:
        name = quoted(second.own_name)
        own, used = sorted((first, second), key=lambda entry: len(entry.use))
        if own.use == used.use:
            cause = f"{name} is already a name under '{first.section}'"
            return second.problem("duplicate-name", cause, "Rename one of the two.")
        cause = f"{name} is also an input of {self.entries.sources[used.source].id}, which is used"
        remedy = (
            f"To give that input this value, add {second.own_name}: {second.own_name} under 'bind'"
            f" in the use {used.use.partition('.')[0]}. Otherwise rename this one."
        )
        return own.problem("duplicate-name", cause, remedy)

    @contextmanager
    def reporting(self, entry: Entry, *keys: str | int) -> Iterator[None]:
        """Record a mistake at the text that `keys` lead to, and carry on after the block."""
        try:
            yield
        except Mistake as mistake:
            place = entry.place(*keys)
            if mistake.span:
                text = formula_text(entry.at(*keys))
                place = entry.document.place_within((*entry.path, *keys), text, mistake.span)
            self.problems.append(mistake.at(place, entry.text("clause")))

    def full_name(self, entry: Entry, name: str) -> str:
        """What `name` means inside the entry's own document."""
        if entry.prefix + name in self.names:
            return entry.prefix + name
        use = entry.use
        while use := use.rpartition(".")[0]:  # an input may be bound further up
            if f"{use}.{name}" in self.entries.sections[BOUND]:
                return f"{use}.{name}"
        return name

    def tree(self, entry: Entry, *keys: str | int) -> Node | None:
        """The formula at `keys` with its names resolved, or None if it was refused."""
        key = (entry.source, (*entry.path, *keys))
        if key not in self._trees:
            self._trees[key] = None
            with self.reporting(entry, *keys), self._minding_quotes(entry, keys):
                tree = parse_formula(formula_text(entry.at(*keys)), unit_table())
                before = len(self.problems)
                tree = self._resolved(tree, entry, keys)
                is_sound = len(self.problems) == before and not self._needs_broken_entry(tree)
                self._trees[key] = tree if is_sound else None
        return self._trees[key]

    def _needs_broken_entry(self, tree: Node) -> bool:
        return any(self.names[name].broken for name in tree.applied())

    @contextmanager
    def _minding_quotes(self, entry: Entry, keys: KeyPath) -> Iterator[None]:
        """In then: "thick", YAML takes the quotes for its own."""
        try:
            yield
        except Mistake as mistake:
            text, place = formula_text(entry.at(*keys)), entry.place(*keys)
            is_quoted = place.source[place.column - 1 : place.column] in ("'", '"')
            is_result = keys[-1] in ("formula", "then", "otherwise") and "unit" not in entry.data
            code = mistake.problems[0].code
            if not (is_quoted and is_result and re.fullmatch(r"[\w ./-]+", text)):
                raise
            if code == "unknown-name" and nearest(text, self.names, cutoff=0.8):
                raise
            cause = f"YAML removes these quotes, so {quoted(text)} is read as a formula"
            raise Mistake(code, cause, f"For the word, write '\"{text}\"'.") from None

    def _resolved(self, node: Node, entry: Entry, keys: KeyPath) -> Node:
        if node.kind in ("compare", "in"):
            self._require_quotes(node, entry, formula_text(entry.at(*keys)))
        children = tuple(self._resolved(child, entry, keys) for child in node.children)
        node = node._replace(children=children)
        with self.reporting(entry, *keys), self._minding_quotes(entry, keys):
            if node.kind == "number" and not node.names:
                self._require_clear_unit(node, entry)
            elif node.kind == "over":
                source = self._known(node.names[0], node, entry)
                return node._replace(names=(source, *node.names[1:]))
            elif node.kind == "name" and node.text in parameters_of(entry):
                return node._replace(kind="parameter", names=(entry.name,))
            elif node.kind == "apply" or (node.kind == "name" and self._table(node.text, entry)):
                return self._applied(node, entry)
            elif node.kind == "given":
                return node._replace(text=self._asked_after(self._known(node.text, node, entry)))
            elif node.kind in ("name", "count"):
                return node._replace(text=self._known(node.text, node, entry))
        return node

    def _require_quotes(self, comparison: Node, entry: Entry, text: str) -> None:
        """A choice such as C20/25 reads as arithmetic once it has lost its quotes."""
        names = (self.full_name(entry, side.text) for side in comparison.children)
        words = {word for name in names if name in self.kinds for word in self.kinds[name].words}
        for side in comparison.children:
            if side.children and (written := text[side.start : side.end]) in words:
                cause = f"without quotes, {written} is read as a formula"
                remedy = f'A choice goes in quotes: "{written}".'
                raise Mistake("unknown-name", cause, remedy, span=(side.start, side.end))

    def _known(self, written: str, node: Node, entry: Entry) -> str:
        name, span = self.full_name(entry, written), (node.start, node.end)
        if node.kind == "given" and written in parameters_of(entry):
            cause = f"given() asks after an input, and {quoted(written)} is a parameter"
            raise Mistake("wrong-kind", cause, "Pass given(…) as a yes_no parameter.", span=span)
        if name not in self.names:
            remedy = self._remedy_for(written, entry)
            raise Mistake("unknown-name", f"nothing is named {quoted(written)}", remedy, span=span)
        self.mentioned.add(name)
        target = self.names[name]
        if target.binder:
            self.reading_bindings.add((entry.source, entry.path))
        if node.kind == "given" and not (is_input(target) or target.binder):
            cause = f"given() asks after an input, and {quoted(written)} is none"
            raise Mistake("wrong-kind", cause, "Name an input.", span=span)
        if not has_value(target):
            cause = f"{quoted(written)} stands under '{target.section}' and has no value"
            remedy = "Name an input, constant or value."
            if target.section == "functions":
                remedy = f"Call it, like {written}({', '.join(parameters_of(target))})."
            raise Mistake("wrong-kind", cause, remedy, span=span)
        return name

    def _remedy_for(self, written: str, entry: Entry) -> str:
        usable = [key for key, other in self.names.items() if other.section != "checks"]
        usable += parameters_of(entry)
        choices = (own for own in parameters_of(entry).values() if isinstance(own, list))
        words = (*(kind.words for kind in self.kinds.values()), *choices)
        if any(written in own for own in words):
            return f'A choice goes in quotes: "{written}".'
        if prefixed := [name for name in usable if name.endswith(f".{written}")]:
            return f"That of a used document is {listed(prefixed, 'or')}."
        if close := nearest(written, usable):
            self.mentioned.update(close)  # not unused, only misspelt
            return suggestion(written, usable)
        return "Declare it under inputs, constants or values."

    def _asked_after(self, name: str, passed: tuple[str, ...] = ()) -> str:
        """What is bound counts as given, unless it only hands on an input that may be left out."""
        bound = self.names[name]
        if bound.binder is None or bound.broken or name in passed:
            return name
        written = formula_text(bound.binder.at(*binding_keys(bound))).strip()
        source = self.names.get(self.full_name(bound.binder, written))
        if source and source.binder:
            return self._asked_after(source.name, (*passed, name))
        may_lack = source and source.data.get("optional") and "default" not in source.data
        return source.name if source and may_lack else name

    def _table(self, written: str, entry: Entry) -> tuple[Entry, str] | None:
        """The table that is named, and the column after it if there is one."""
        head, _, column = written.rpartition(".")
        for name, part in ((written, ""), (head, column)):
            if found := self.names.get(self.full_name(entry, name)):
                return (found, part) if found.section == "tables" else None
        return None

    def _applied(self, node: Node, entry: Entry) -> Node:
        """A call or a read, with one argument for each parameter or key, in their order."""
        span = (node.start, node.end)
        target, column = self._table(node.text, entry) or (self._function(node, entry), "")
        self.mentioned.add(target.name)
        if target.broken:
            return Node("apply", target.name)
        if target.section == "functions":
            given = _matched(node, list(parameters_of(target)), partly=False)
            return node._replace(text=target.name, children=tuple(given.values()), names=())
        columns, keys = column_names(target.data), key_names(target.data)
        is_faulty = not all(own.isidentifier() for own in columns if own)
        if not keys or (column not in columns and is_faulty):
            return Node("read", target.name, names=(column,))  # the fault is the table's own
        if column not in columns:
            cause = f"the table has no column {quoted(column)}"
            remedy = f"Write {target.name} alone." if "" in columns else suggestion(column, columns)
            if not column:
                cause = f"{quoted(node.text)} is a table of several columns"
                remedy = f"Name one, like {node.text}.{columns[-1]}."
            raise Mistake("unknown-name" if column else "wrong-kind", cause, remedy, span=span)
        given = _matched(node, keys, partly=True)
        arguments = (given.get(key) or self._default(key, target, node, entry) for key in keys)
        return Node("read", target.name, tuple(arguments), 0.0, "", (column, *keys), *span)

    def _function(self, node: Node, entry: Entry) -> Entry:
        target = self.names.get(self.full_name(entry, node.text))
        if target is None or target.section != "functions":
            known = [*FUNCTIONS, *self.entries.sections["functions"]]
            remedy = "Write the * out." if target else suggestion(node.text, known)
            span = (node.start, node.start + len(node.text))
            cause = f"there is no function {quoted(node.text)}"
            raise Mistake("unknown-function", cause, remedy, span=span)
        return target

    def _default(self, key: str, table: Entry, read: Node, entry: Entry) -> Node:
        node = Node("name", self.full_name(table, key), start=read.start, end=read.end)
        if key in parameters_of(entry):
            return node._replace(kind="parameter", text=key, names=(entry.name,))
        if node.text not in self.names or not has_value(self.names[node.text]):
            cause = f"no input or value is named {quoted(key)}, so this key matches nothing"
            remedy = f"Give it, like {read.text}({key} = …), or name the key after an input."
            raise Mistake("unknown-name", cause, remedy, span=(read.start, read.end))
        return node._replace(text=self._known(key, node, table))

    def _require_clear_unit(self, node: Node, entry: Entry) -> None:
        for word in re.findall("[A-Za-z]+", node.unit):
            if self.full_name(entry, word) in self.names or word in parameters_of(entry):
                raise Mistake(
                    "ambiguous-unit",
                    f"{quoted(word)} is both a unit and a name in this file",
                    f"Write '* {word}' for the name, or {node.text} [{node.unit}] for the unit.",
                    span=(node.start, node.end),
                )


def _matched(call: Node, names: list[str], partly: bool) -> dict[str, Node]:
    """The arguments by name. With `partly` some may be left out, if the others are named."""
    labels = [label for label in call.names if label]
    unnamed = len(call.names) - len(labels)
    given = dict(zip([*names[:unnamed], *labels], call.children, strict=False))
    is_whole = len(given) == len(names) or (partly and not unnamed)
    if any(call.names[:unnamed]) or len(given) < len(call.children) or set(given) - set(names):
        is_whole = False
    if not is_whole:
        cause = f"{call.text} takes {listed(names)}"
        remedy = f"Give each once: in this order, or by name as in {names[-1]} = …"
        raise Mistake("wrong-arguments", cause, remedy, span=(call.start, call.end))
    return {name: given[name] for name in names if name in given}


def parameters_of(entry: Entry) -> dict[str, str | list[str]]:
    is_function = entry.section == "functions" and not entry.broken
    return dict(entry.data["parameters"]) if is_function else {}


def binding_keys(bound: Entry) -> KeyPath:
    """Where, in the use that binds it, the formula for an input stands."""
    assert bound.binder
    keys = ("bind", bound.own_name)
    return (*keys, "formula") if isinstance(bound.binder.at(*keys), dict) else keys


def has_value(entry: Entry) -> bool:
    if entry.section == "readings":
        return entry.broken or "options" in entry.data
    return entry.section not in _WITHOUT_VALUE


def formula_text(written: object) -> str:
    return str(written).lower() if isinstance(written, bool) else str(written)
