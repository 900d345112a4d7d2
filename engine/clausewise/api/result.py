"""The result of one verification."""

import datetime
import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from clausewise.api.on_demand import UNMADE, on_demand
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.entries import Entries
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

# Reports are imported where they are used, so that `import clausewise` stays quick.
if TYPE_CHECKING:
    from clausewise.report.blocks import Detail
    from clausewise.report.formats import ReportFormat


class Result:
    """The verdict, and the trace behind it, of which only what is asked for is built."""

    __slots__ = ("_entries", "_evaluator", "_source", "_traced", "utilisation", "verdict")

    verdict: str
    """pass, fail, incomplete, out_of_scope or not_in_force."""
    utilisation: float | None
    """Demand over limit in the governing check, if it has such a ratio."""

    def __init__(self, evaluator: Evaluator, case: Case | Answer) -> None:
        self._evaluator, self._source = evaluator, case
        self._traced: Outcome | None = None
        self._entries: Entries | None = None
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

    def _run(self, with_checks: bool) -> Entries | None:
        """What serves single entries. With load cases there is none: an entry may be of any."""
        source = self._source
        if self._traced or (isinstance(source, Case) and source.load_cases):
            return None
        run = self._entries
        if run is None or (with_checks and not run.with_checks):
            plan, numbers = (
                self._evaluator.planned(source.inputs, source)
                if isinstance(source, Case)
                else (source.plan, source.numbers)
            )
            run = self._entries = Entries(plan, numbers, with_checks)
        return run

    @property
    def governing(self) -> str | None:
        """The name of the check that decides the verdict."""
        run = self._run(with_checks=True)
        return run.governing() if run else self._evaluator.judge(self._case).governing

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
        run = self._run(with_checks=False)
        return (
            on_demand(run.settled(_unmade_values), run.value) if run else dict(self._outcome.values)
        )

    @property
    def checks(self) -> Mapping[str, CheckResult]:
        if run := self._run(with_checks=True):
            return {name: run.check(name) for name in run.program.checks}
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

    def to_bytes(
        self,
        format: "ReportFormat",
        *,
        detail: "Detail" = "standard",
        language: str | None = None,
        heading: str | os.PathLike[str] | None = None,
    ) -> bytes:
        """The report as html, pdf or docx. `heading` is the file with an office's own heading."""
        from clausewise.api.reporting import stated_options
        from clausewise.report.cases import cases_bytes
        from clausewise.report.formats import REPORT_FORMATS, chosen_format

        chosen = chosen_format(format, None, REPORT_FORMATS)
        options = stated_options(detail, language, heading)
        return cases_bytes([("", self._evaluator, self._case)], chosen, options)

    def save(
        self,
        path: str | os.PathLike[str],
        format: "ReportFormat | None" = None,
        *,
        detail: "Detail" = "standard",
        language: str | None = None,
        heading: str | os.PathLike[str] | None = None,
    ) -> None:
        """Write the report in the format that the name implies, or else as HTML."""
        from clausewise.report.files import refuse_to_overwrite, write_whole
        from clausewise.report.formats import REPORT_FORMATS, chosen_format

        chosen = cast("ReportFormat", chosen_format(format, Path(path), REPORT_FORMATS))
        refuse_to_overwrite(Path(path), (file.name for file in self._evaluator.files.values()))
        content = self.to_bytes(chosen, detail=detail, language=language, heading=heading)
        write_whole(Path(path), content)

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


def _unmade_values(run: Entries, _: str) -> dict[str, Any]:
    return dict.fromkeys(run.value_names(), UNMADE)
