"""The result of one verification."""

import datetime
from collections.abc import Mapping
from typing import Any

from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.model import (
    CheckResult,
    Extreme,
    InputResult,
    Outcome,
    ReadingResult,
    TextResult,
    ValueResult,
)
from clausewise.runtime.outcome.record import to_record
from clausewise.runtime.shortcut import Answer
from clausewise.runtime.standing import Note


class Result:
    """The verdict, and the trace behind it. The trace is built when it is first asked for."""

    __slots__ = ("_evaluator", "_source", "_traced", "utilisation", "verdict")

    verdict: str
    """pass, fail, incomplete, out_of_scope or not_in_force."""
    utilisation: float | None
    """Demand over limit in the governing check, if it has such a ratio."""

    def __init__(self, evaluator: Evaluator, case: Case | Answer) -> None:
        self._evaluator, self._source = evaluator, case
        self._traced: Outcome | None = None
        judged = case if isinstance(case, Answer) else evaluator.judge(case)
        self.verdict, self.utilisation = judged.verdict, judged.utilisation

    @property
    def _case(self) -> Case:
        return self._source.case() if isinstance(self._source, Answer) else self._source

    @property
    def _outcome(self) -> Outcome:
        if self._traced is None:
            self._traced = self._evaluator.outcome(self._case)
        return self._traced

    @property
    def governing(self) -> str | None:
        """The name of the check that decides the verdict."""
        return self._outcome.governing

    @property
    def summary(self) -> str:
        return self._outcome.summary

    @property
    def date(self) -> datetime.date:
        return self._evaluator.standing.date

    @property
    def missing(self) -> list[str]:
        return list(self._outcome.missing)

    @property
    def inputs(self) -> Mapping[str, InputResult]:
        return dict(self._outcome.inputs)

    @property
    def values(self) -> Mapping[str, ValueResult]:
        return dict(self._outcome.values)

    @property
    def checks(self) -> Mapping[str, CheckResult]:
        return dict(self._outcome.checks)

    @property
    def envelope(self) -> Mapping[str, Extreme]:
        """The values that others design for, each at its worst over all load cases."""
        return dict(self._outcome.envelope)

    @property
    def unrated(self) -> list[str]:
        """The design checks that hold, and that `utilisation` does not cover."""
        return list(self._outcome.unrated)

    @property
    def overridden(self) -> list[str]:
        """The constants and partial factors that the case sets."""
        return self._outcome.overridden

    @property
    def warnings(self) -> list[Note]:
        return list(self._outcome.warnings)

    @property
    def obligations(self) -> list[Note]:
        return list(self._outcome.obligations)

    @property
    def readings(self) -> list[ReadingResult]:
        return list(self._outcome.readings)

    @property
    def texts(self) -> list[TextResult]:
        return list(self._outcome.texts)

    @property
    def load_cases(self) -> Mapping[str, "Result"]:
        return {
            name: Result(self._evaluator, own.case)
            for name, own in self._outcome.load_cases.items()
        }

    def explain(self, name: str) -> str:
        """How a value or check follows from the inputs, as `clausewise explain` prints it."""
        from clausewise.audit.explain import write_explanation
        from clausewise.report.terminal.screen import Screen

        screen = Screen()
        write_explanation(screen, self._outcome, name, self._evaluator.files)
        return str(screen)

    def to_dict(self) -> dict[str, Any]:
        """The JSON result, as `clausewise check --format json` prints it."""
        return to_record(self._outcome)

    def _repr_html_(self) -> str:
        """The report, which Jupyter shows in place of the repr."""
        from clausewise.report.notebook import notebook_html

        return notebook_html(self._outcome)

    def __bool__(self) -> bool:
        """True for a pass, and for nothing else."""
        return self.verdict == "pass"

    def __reduce__(self) -> tuple[Any, ...]:
        return Result, (self._evaluator, self._case)

    def __repr__(self) -> str:
        name = self._evaluator.program.main.id
        return f"<Result {name}: {self.verdict}, utilisation {self.utilisation}>"
