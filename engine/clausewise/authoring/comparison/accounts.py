"""What a file says, under `accepted` and in its readings, of how it differs from its paper."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from clausewise.authoring.comparison.formulas import formula_figures
from clausewise.authoring.comparison.matching import same_figure
from clausewise.authoring.comparison.stated import Stated, scalars
from clausewise.compiler.entries import Entry
from clausewise.paper.printed.figures import Figure, figures_in
from clausewise.parsing.quantities.units import NO_UNIT, UnitTable
from clausewise.problems import Problem, quoted
from clausewise.program.rules import PAPER_FINDINGS

_TELLING = ("printed", "applied", "options")
_DATE = re.compile(r"\d{4}-\d\d-\d\d")


@dataclass
class Account:
    """An entry of `accepted`. `used` gains each kind and each figure's index that explains one."""

    entry: Entry
    figures: list[tuple[int, Figure]]
    used: set[str | int] = field(default_factory=set)

    @property
    def clause(self) -> str:
        return self.entry.text("clause")

    def explains(self, kind: str, figure: Figure | None = None) -> bool:
        if kind not in self.entry.data["findings"]:
            return False
        named = self._naming(figure) if figure else []
        if figure and "figures" in self.entry.data and not named:
            return False
        self.used |= {kind, *named}
        return True

    def _naming(self, figure: Figure) -> list[int]:
        """It is listed as the finding spells it, or as the same quantity: 8 is not 8 mm."""
        written = enumerate(self.entry.data.get("figures", ()))
        return [at for at, text in written if str(text) == figure.text] + [
            at
            for at, own in self.figures
            if (own.unit == NO_UNIT) == (figure.unit == NO_UNIT) and same_figure(own, figure)
        ]


class Accounts:
    def __init__(self, entries: list[Entry], units: UnitTable) -> None:
        self.accepted = [
            Account(entry, _listed_figures(entry, units))
            for entry in entries
            if entry.section == "accepted" and set(entry.data["findings"]) & set(PAPER_FINDINGS)
        ]
        self.readings = [
            (entry, _reading_figures(entry, units))
            for entry in entries
            if entry.section == "readings"
        ]

    def explain_unprinted(self, stated: Stated) -> bool:
        name = stated.entry.name
        explained = [
            account.explains("unprinted", stated.figure)
            for account in self.accepted
            if name in account.entry.data.get("rules", ())
            or ("rules" not in account.entry.data and account.clause in stated.clauses)
        ]
        return any(explained) or any(
            same_figure(stated.figure, figure)
            for reading, figures in self.readings
            if name in reading.data.get("affects", ())
            or ("affects" not in reading.data and reading.text("clause") in stated.clauses)
            for figure in figures
        )

    def explain_date(self, date: str) -> bool:
        explained = False
        for account in self.accepted:
            written = list(map(str, account.entry.data.get("figures", ())))
            if date in written and account.explains("unprinted"):
                account.used.add(written.index(date))
                explained = True
        return explained

    def idle(self) -> Iterator[Problem]:
        """An account that explains nothing would hide the next slip."""
        remedy = "Remove it, or check that this is the paper that it was written for."
        for account in self.accepted:
            entry = account.entry
            if entry.source:
                continue
            kinds = [
                ("findings", at, kind)
                for at, kind in enumerate(entry.data["findings"])
                if kind in PAPER_FINDINGS and kind not in account.used
            ]
            figures = [
                ("figures", at, written)
                for at, written in enumerate(entry.data.get("figures", ()))
                if at not in account.used
            ]
            for key, at, text in kinds or figures:
                cause = f"{quoted(text)} in {quoted(entry.name)} accounts for no finding"
                yield entry.problem("idle-account", cause, remedy, key, at, severity="warning")


def _listed_figures(entry: Entry, units: UnitTable) -> list[tuple[int, Figure]]:
    return [
        (at, figure)
        for at, written in enumerate(entry.data.get("figures", ()))
        if not _DATE.fullmatch(str(written))
        for figure, _ in formula_figures(str(written), units)
    ]


def _reading_figures(entry: Entry, units: UnitTable) -> list[Figure]:
    texts = (text for path, text, _ in scalars(entry.data, (), ()) if path[0] in _TELLING)
    return figures_in("\n\n".join(texts), units)
