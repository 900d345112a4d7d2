"""One case put to several documents: which of them can take it, and why the others cannot."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from clausewise.library.cases import DateLike, checked_case, decimal_mark, optional_date
from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.parsing.documents.document import Document
from clausewise.parsing.quantities.fitting_units import unit_after
from clausewise.problems import ClausewiseError, Problem, Problems, quoted, suggestion
from clausewise.program import Sizes
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case, read_case
from clausewise.runtime.intake.inputs import InputReader, input_suggestion, is_blank


class Unfit(Exception):
    """A document that is left out, with a stable code and the reason."""

    def __init__(self, code: str, reason: str) -> None:
        super().__init__(code, reason)
        self.code, self.reason = code, reason


@dataclass(frozen=True)
class Entrant:
    """A document, with as much of the case as it knows."""

    evaluator: Evaluator
    case: Case
    sizes: Sizes

    def gives(self, name: str) -> bool:
        return any(name in given for given in (self.case.inputs, *self.case.load_cases.values()))

    @property
    def is_settled(self) -> bool:
        """Whether the case leaves no choice of size."""
        choices = (axis for axis in self.sizes.axes if len(axis.rows) > 1)
        return all(self.gives(name) for axis in choices for name in axis.names)


def sizes_for(evaluator: Evaluator, cases: Sequence[Case]) -> Sizes:
    """The first entry that applies to all of these load cases."""
    outcomes = [evaluator.traced(case) for case in cases]
    if lapsed := [own for own in outcomes if own.verdict == "not_in_force"]:
        raise Unfit("not_in_force", lapsed[0].summary)
    for name, sizes in evaluator.program.sizes.items():
        if all(("sizes", name) in outcome.applying for outcome in outcomes):
            return sizes
    raise Unfit("no_sizes", "It declares no sizes for the choices that the case makes.")


class SharedCase:
    """A case before it is tied to a document. `own` is the document that it names, if any."""

    def __init__(
        self, document: Document, library: Library, date: DateLike, named_elsewhere: bool
    ) -> None:
        stated = document.data
        unnamed = named_elsewhere and isinstance(stated, dict) and "approval" not in stated
        whole = replace(document, data={**stated, "approval": "any"}) if unnamed else document
        problems, self.data = checked_case(whole)
        self.document, self.library = document, library
        self.date: datetime.date | None = optional_date(date)
        with problems.gather(document.place("date")):
            day = optional_date(self.data.get("date"))
            self.date = self.date or day
        problems.raise_errors()
        self.own: Evaluator | None = None
        with problems.gather(document.place("approval")):
            if not unnamed:
                pin = None if self.data.get("edition") is None else str(self.data["edition"])
                reference, folder = str(self.data["approval"]).strip(), Path(document.name).parent
                self.own = load_edition(library, reference, self.date, pin, folder)
        problems.raise_errors()

    def evaluators(self, approvals: Sequence[str], every: bool) -> list[Evaluator]:
        """The documents to search, each once. The case's own keeps its pinned edition."""
        own = {self.own.program.main.id.casefold(): self.own} if self.own else {}
        found = dict(own) if every or not approvals else {}
        named: list[tuple[str, Path | None]] = [(reference, Path()) for reference in approvals]
        named += [(name, None) for name in self.library.ids if every]
        for reference, base in named:
            is_file = base is not None and self.library.path_of(reference, base)
            evaluator = None if is_file else own.get(reference.strip().casefold())
            evaluator = evaluator or load_edition(self.library, reference, self.date, base=base)
            found.setdefault(evaluator.program.main.id.casefold(), evaluator)
        return list(found.values())

    def typed(self) -> list[tuple[tuple[str, ...], Any]]:
        """Every input as it is written, after the keys that lead to it."""
        blocks: dict[tuple[str, ...], Any] = {("inputs",): self.data.get("inputs")}
        blocks |= {("load_cases", key): own for key, own in self._block("load_cases").items()}
        return [
            ((*path, name), written)
            for path, block in blocks.items()
            for name, written in (block or {}).items()
        ]

    def stated(self) -> list[str]:
        """The inputs that say something. An empty list does not."""
        telling = (
            path[-1]
            for path, written in self.typed()
            if not is_blank(written) and not (isinstance(written, list) and not written)
        )
        return list(dict.fromkeys(telling))

    def unmatched(self, own_inputs: Sequence[str]) -> set[str]:
        """What load cases set without also setting one of these, which might stand in for it."""
        blocks = (block or {} for block in self._block("load_cases").values())
        return {name for block in blocks if set(block).isdisjoint(own_inputs) for name in block}

    def refuse_unknown(self, known_to: Sequence[Evaluator]) -> None:
        """A name that no document knows is a slip."""
        programs = [evaluator.program for evaluator in known_to]
        inputs = {name: rule for program in programs for name, rule in program.inputs.items()}
        readings = {name: None for program in programs for name in program.readings}
        problems = Problems()

        def refuse(noun: str, path: tuple[str, ...], remedy: str) -> None:
            cause = f"no document of this search has the {noun} {quoted(path[-1])}"
            place = self.document.place(*path, key=True)
            problems.append(Problem("unknown-name", cause, remedy, place))

        for path, written in self.typed():
            if path[-1] not in inputs:
                table = programs[0].units
                unit = unit_after(written, table)
                refuse("input", path, input_suggestion(path[-1], unit, inputs, table))
        for name in (name for name in self._block("readings") if name not in readings):
            refuse("reading", ("readings", name), suggestion(name, readings))
        problems.raise_errors()

    def entrant(self, evaluator: Evaluator, strict: bool, alone: bool) -> Entrant:
        """A case that its only document cannot read is an error, and no mere reason."""
        if not evaluator.program.sizes:
            raise Unfit("no_sizes", "It declares no sizes.")
        try:
            case = self._read(evaluator, strict)
        except ClausewiseError as error:
            if alone:
                raise
            causes = "; ".join(dict.fromkeys(problem.cause for problem in error.problems))
            raise Unfit("unreadable", f"It cannot read the case: {causes}.") from None
        every = case.load_cases.values() or [case.inputs]
        plain = [replace(case, inputs=own, load_cases={}) for own in every]
        return Entrant(evaluator, case, sizes_for(evaluator, plain))

    def _block(self, key: str) -> Mapping[str, Any]:
        return self.data.get(key) or {}

    def _read(self, evaluator: Evaluator, strict: bool) -> Case:
        program = evaluator.program

        def only(known: Mapping[str, Any], block: Mapping[str, Any] | None) -> dict[str, Any]:
            return {name: written for name, written in (block or {}).items() if name in known}

        loads = self._block("load_cases")
        data = self.data | {
            "inputs": only(program.inputs, self._block("inputs")),
            "readings": only(program.readings, self._block("readings")),
            "load_cases": {name: only(program.inputs, block) for name, block in loads.items()},
        }
        reader = InputReader(program, self.document, decimal_mark(self.document, data))
        return read_case(reader, data, strict)
