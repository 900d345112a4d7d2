"""Inputs as a case types them, to checked internal values."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from clausewise import limits
from clausewise.parsing.documents.document import Document, KeyPath
from clausewise.parsing.quantities.conversion import read_quantity
from clausewise.parsing.quantities.fitting_units import could_be, fitting_unit, unit_after
from clausewise.parsing.quantities.numbers import DecimalMark, both_meanings
from clausewise.parsing.quantities.units import Unit, UnitTable
from clausewise.parsing.quantities.usual import usual_reader
from clausewise.parsing.words import read_choice, read_yes_no
from clausewise.problems import Mistake, Place, Problems, listed, quoted, suggestion
from clausewise.program import Input, Program
from clausewise.program.display import sample_text
from clausewise.program.physical_range import require_in_range
from clausewise.runtime.plan.shape import Assumed, InputValue


def is_blank(written: object) -> bool:
    return written is None or (isinstance(written, str) and not written.strip())


def unknown_input(program: Program, name: object, unit: str | None = None) -> Mistake:
    """`unit` is that in which it was given, if that is known."""
    remedy = input_suggestion(name, unit, program.inputs, program.units)
    for bound in (own for own in program.values.values() if own.binds and own.binds.name == name):
        cause = f"{quoted(name)} is settled by {program.sources[bound.source].id} ({bound.clause})"
        return Mistake("unknown-name", f"{cause}, and is not an input", f"Remove it. {remedy}")
    if name in program.values:
        cause = f"{quoted(name)} is fixed or worked out by {program.main.id}, and is not an input"
        return Mistake("unknown-name", cause, f"Remove it. {remedy}")
    return Mistake("unknown-name", f"{program.main.id} has no input {quoted(name)}", remedy)


def input_suggestion(
    name: object, unit: str | None, rules: Mapping[str, Input], table: UnitTable
) -> str:
    fitting = [key for key, rule in rules.items() if not unit or could_be(unit, rule.unit, table)]
    return suggestion(name, rules, fitting)


@dataclass
class InputReader:
    """Reads the inputs of one case, and gathers all that is wrong with them."""

    program: Program
    document: Document = field(default_factory=lambda: Document(""))
    mark: DecimalMark = "program"
    units: dict[str, Unit] = field(default_factory=dict)  # of bare numbers: name, or list.field
    problems: Problems = field(default_factory=Problems)
    two_meanings: list[str] = field(default_factory=list)  # numbers like 250.000, as typed

    def read_units(self, units: Mapping[str, Any]) -> None:
        for name, text in units.items():
            rule = self.program.inputs.get(name)
            if rule is None or rule.kind != "list":
                self._read_unit(name, text)
                continue
            # One unit for all fields of a list, or one for each.
            measured = (part.name for part in rule.fields if part.unit.text)
            for part, unit in (
                text if isinstance(text, Mapping) else dict.fromkeys(measured, text)
            ).items():
                self._read_unit(f"{name}.{part}", unit)

    def _read_unit(self, key: str, text: Any) -> None:
        with self.problems.gather(Place(path=f"units.{key}")):
            name, _, part = str(key).partition(".")
            rule = self.program.inputs.get(name)
            if rule and part:
                rule = next((own for own in rule.fields if own.name == part), None)
            spelt = f"{text:~C}" if hasattr(text, "dimensionality") else str(text or "")
            if rule is None:
                raise unknown_input(self.program, key, spelt)
            self.units[key] = fitting_unit(spelt, rule.unit, self.program.units)

    def read(self, typed: Mapping[str, Any], *path: str | int) -> dict[str, InputValue]:
        """Inputs left empty are not given. `path` is where `typed` stands in the document."""
        given: dict[str, InputValue] = {}
        for name, written in typed.items():
            rule = self.program.inputs.get(name)
            if rule is None:
                place = self.document.place(*path, name, key=True)
                unit = unit_after(written, self.program.units)
                self.problems.append(unknown_input(self.program, name, unit).at(place))
            elif not is_blank(written):
                value = self._noted(self.value, rule, written, (*path, name))
                if value is not None:
                    given[name] = value
        return given

    def _noted(self, read: Callable[..., Any], rule: Input, written: Any, path: KeyPath) -> Any:
        try:
            return read(rule, written, path)
        except Mistake as mistake:
            self.problems.append(mistake.at(self.document.place(*path)))
            return None

    def value(self, rule: Input, written: Any, path: KeyPath) -> InputValue:
        if rule.kind == "choice":
            return read_choice(written, rule.choices)
        if rule.kind == "yes_no":
            return read_yes_no(written)
        if rule.kind == "list":
            return self._records(rule, written, path)
        return self.number(rule, written, self.units.get(rule.name))

    def number(self, rule: Input, written: Any, bare_unit: Unit | None) -> float:
        if type(written) is str:
            usual = usual_reader(rule.unit, self.program.units, bare_unit).read(written)
            if usual is not None:
                return require_in_range(rule, usual)
        number = read_quantity(written, rule.unit, self.program.units, self.mark, bare_unit)
        if self.mark == "program" and isinstance(written, str) and "." in written:
            self.two_meanings += [written.strip()] if both_meanings(written) else []
        return require_in_range(rule, number)

    def _records(self, rule: Input, written: Any, path: KeyPath) -> tuple[tuple[float, ...], ...]:
        written = written.tolist() if hasattr(written, "tolist") else written
        if isinstance(written, str) and written.strip().lower() == "none":
            return ()
        if not isinstance(written, Sequence) or isinstance(written, str | bytes):
            raise Mistake("wrong-type", f"{rule.name} must be a list", _list_form(rule))
        if len(written) > limits.LIST_ITEMS:
            cause = f"{rule.name} has more than the limit of {limits.LIST_ITEMS} records"
            raise Mistake("too-large", cause, "Shorten the list.")
        return tuple(
            self._noted(self._record, rule, record, (*path, position))
            for position, record in enumerate(written)
        )

    def _record(self, rule: Input, record: Any, path: KeyPath) -> tuple[float, ...]:
        if not isinstance(record, Mapping):
            raise Mistake("wrong-type", f"{quoted(record)} is not a record", _list_form(rule))
        names, table = [part.name for part in rule.fields], self.program.units
        for key in (key for key in record if key not in names):
            cause = f"a record of {rule.name} has no field {quoted(key)}"
            unit, parts = unit_after(record[key], table), {own.name: own for own in rule.fields}
            mistake = Mistake("unknown-name", cause, input_suggestion(key, unit, parts, table))
            self.problems.append(mistake.at(self.document.place(*path, key, key=True)))
        silent = [own for own in rule.fields if is_blank(record.get(own.name))]
        if lacking := [own.name for own in silent if not own.default]:
            raise Mistake("missing-key", f"this record lacks {listed(lacking)}", _list_form(rule))

        def read(part: Input, written: Any, _: KeyPath) -> float:
            if part.default and part in silent:
                code = part.default.code
                return Assumed(part.choices.index(code.text) if part.choices else code.value)
            if part.choices:
                return float(part.choices.index(read_choice(written, part.choices)))
            return self.number(part, written, self.units.get(f"{rule.name}.{part.name}"))

        return tuple(
            self._noted(read, own, record.get(own.name), (*path, own.name)) for own in rule.fields
        )


def _list_form(rule: Input) -> str:
    fields = ", ".join(f"{part.name}: {sample_text(part)}" for part in rule.fields)
    return f"Write it like [{{{fields}}}]."
