"""What calamine does not tell of a sheet: its extent beforehand, and how its cells look."""

from collections import defaultdict
from dataclasses import dataclass, field

from clausewise.parsing.spreadsheets.cells import Area, Cell, SheetLimits
from clausewise.parsing.spreadsheets.number_formats import Condition, NumberFormat
from clausewise.problems import Mistake, Problem

Position = tuple[int, int]
_FEWEST_WORDS = 2  # in a sheet that may have a header


@dataclass(frozen=True, eq=False)
class Look:
    """What the style of a cell changes about its meaning."""

    format: NumberFormat | None = None  # None shows every figure as it is
    struck: bool = False


@dataclass(frozen=True)
class Overlay:
    """A number format that may replace that of the cell, and where it comes from."""

    format: NumberFormat | None
    conditions: tuple[Condition, ...] = ()  # it does not apply unless all of them hold
    origin: str = "conditional formatting"


@dataclass
class Survey:
    is_read: bool = True  # if not, only `filled` and `texts` are kept up
    filled: bool = False
    texts: int = 0
    excess: Problem | None = None  # why it is too large to be read
    rows: int = 0
    columns: int = 0
    looks: defaultdict[Look, list[Position]] = field(default_factory=lambda: defaultdict(list))
    overlays: list[tuple[Area, Overlay]] = field(default_factory=list)
    replaced: dict[Position, Cell] = field(default_factory=dict)  # errors and rich text
    formulas: list[Area] = field(default_factory=list)  # the cells that owe a result
    answered: set[Position] = field(default_factory=set)  # with text, which may be empty
    uncalculated: bool = False  # written by a program that puts 0 for every result
    stale: bool = False  # its results may be out of date
    merged: list[Area] = field(default_factory=list)
    hidden: bool = False
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    hides_zeros: bool = False

    @property
    def has_words(self) -> bool:
        return self.texts >= _FEWEST_WORDS


@dataclass
class Budget:
    """The sheets of a workbook. The limits hold for all that are read, together."""

    limits: SheetLimits
    name: str
    sheet: str | None
    surveys: dict[str, Survey] = field(default_factory=dict)
    cells: int = 0
    characters: int = 0

    def add(self, title: str) -> Survey:
        if title in self.surveys:
            raise ValueError(title)
        is_read = self.sheet is None or title.casefold() == self.sheet.casefold()
        self.surveys[title] = Survey(is_read)
        return self.surveys[title]

    def reach(self, survey: Survey, rows: int, columns: int) -> None:
        """Extend the sheet, or give up reading it."""
        survey.filled = True
        if not survey.is_read:
            return
        self.cells -= survey.rows * survey.columns
        rows, columns = max(survey.rows, rows), max(survey.columns, columns)
        try:
            self.limits.require_extent(rows, columns, self.name, self.cells + rows * columns)
        except Mistake as mistake:
            if self.sheet is not None:
                raise
            survey.is_read, survey.excess = False, mistake.problems[0]
            for found in (survey.looks, survey.replaced, survey.formulas, survey.answered):
                found.clear()
        else:
            survey.rows, survey.columns = rows, columns
            self.cells += rows * columns

    def spend(self, characters: int) -> None:
        """A text that is stored once may fill any number of cells."""
        self.characters += characters
        self.limits.require_unpacked(self.characters, self.name)
