"""The document and date under which each row of a schedule is checked."""

import datetime
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from clausewise.library.catalogue import Library, is_path, refuse_path
from clausewise.library.loading import load_edition
from clausewise.parsing.dates import read_date
from clausewise.problems import ClausewiseError, Mistake, Problem
from clausewise.program import Program
from clausewise.runtime.evaluator import Evaluator


class Choice(NamedTuple):
    """As a row gives them. What is empty comes from the options."""

    approval: str = ""
    date: str = ""
    edition: str = ""


class Documents:
    def __init__(
        self, library: Library, approval: str | None, date: datetime.date | None, base: Path | None
    ) -> None:
        self.library, self.approval, self.date, self.base = library, approval, date, base
        self._found: dict[Choice, Evaluator | tuple[Problem, ...]] = {}

    def find(self, choice: Choice) -> Evaluator | tuple[Problem, ...]:
        if choice not in self._found:
            try:
                self._found[choice] = self.evaluator(*choice)
            except ClausewiseError as error:
                self._found[choice] = error.problems
        return self._found[choice]

    def evaluator(self, approval: str, date: str, edition: str) -> Evaluator:
        reference = approval or (self.approval or "").strip()
        if not reference:
            remedy = "Give its id in a column 'approval', or with --approval."
            raise Mistake("missing-key", "no approval is named", remedy)
        if self.base is None:
            refuse_path(reference)
        day = read_date(date) if date else self.date
        base = self.base if approval and self.base else Path()
        return load_edition(self.library, reference, day, edition or None, base)

    def programs(self, choices: Iterable[Choice]) -> list[Program]:
        """Of the documents named. Rows with a bad date or edition still say which they mean."""
        ids = {name.casefold() for name in self.library.ids}
        programs: dict[int, Program] = {}
        for choice in dict.fromkeys(choices):
            if not choice.approval or choice.approval.casefold() in ids or is_path(choice.approval):
                found = self.find(choice)
                found = (
                    found if isinstance(found, Evaluator) else self.find(Choice(choice.approval))
                )
                if isinstance(found, Evaluator):
                    programs[id(found.program)] = found.program
        return list(programs.values())
