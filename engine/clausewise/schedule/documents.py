"""The document and date under which each row of a schedule is checked."""

import datetime
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.library.references import may_be_path, refuse_path
from clausewise.library.translations import translated
from clausewise.parsing.dates import read_date
from clausewise.problems import ClausewiseError, Mistake, Problem
from clausewise.program import Program
from clausewise.runtime.evaluator import Evaluator


class Choice(NamedTuple):
    """As a row gives them. What is empty comes from the options."""

    approval: str = ""
    date: str = ""
    edition: str = ""
    usual: str = ""  # in place of the first approval of the options


def choices_of(approvals: list[str], dates: list[str], editions: list[str]) -> list[Choice]:
    """One for each row. Rows that say the same share theirs."""
    if not any(map(any, (approvals, dates, editions))):
        return [Choice()] * len(approvals)
    return list(map(cache(Choice), approvals, dates, editions))


class Documents:
    def __init__(
        self,
        library: Library,
        approvals: Sequence[str],
        date: datetime.date | None,
        base: Path | None,
    ) -> None:
        """The first of `approvals` serves the rows that name none. Sizes may come from all."""
        self.library, self.approvals, self.date, self.base = library, approvals, date, base
        self.approval = approvals[0] if approvals else None
        self._found: dict[Choice, Evaluator | tuple[Problem, ...]] = {}

    def find(self, choice: Choice) -> Evaluator | tuple[Problem, ...]:
        if choice not in self._found:
            try:
                self._found[choice] = self.evaluator(*choice)
            except ClausewiseError as error:
                self._found[choice] = error.problems
        return self._found[choice]

    def alternatives(self) -> list[Program]:
        return [self.evaluator("", "", "", usual).program for usual in self.approvals[1:]]

    def evaluator(self, approval: str, date: str, edition: str, usual: str = "") -> Evaluator:
        reference = approval or (usual or self.approval or "").strip()
        if not reference:
            remedy = "Give its id in a column 'approval', or with --approval."
            raise Mistake("missing-key", "no approval is named", remedy)
        if self.base is None:
            refuse_path(reference)
        day = read_date(date) if date else self.date
        base = self.base if approval or self.base is None else Path()
        return translated(load_edition(self.library, reference, day, edition or None, base))

    def programs(self, choices: Iterable[Choice]) -> list[Program]:
        """Of the documents named. Rows with a bad date or edition still say which they mean."""
        programs: dict[int, Program] = {}
        for choice in dict.fromkeys(choices):
            named = choice.approval
            if not named or self.library.holds(named) or may_be_path(named):
                found = self.find(choice)
                found = (
                    found if isinstance(found, Evaluator) else self.find(Choice(choice.approval))
                )
                if isinstance(found, Evaluator):
                    programs[id(found.program)] = found.program
        return list(programs.values())
