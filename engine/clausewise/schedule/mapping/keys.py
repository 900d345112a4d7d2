"""The rows of an export that count, and the texts that filter, group and join them."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from functools import cache

from clausewise.language import enumerated, phrase, speaking
from clausewise.parsing.spreadsheets.cells import Cell, Unusable, cell_text
from clausewise.problems import Mistake, Place, listed, quoted
from clausewise.schedule.filters import Filter, matcher, passing
from clausewise.schedule.mapping.export import Export
from clausewise.schedule.table.headers import plain
from clausewise.schedule.table.lines import Lines
from clausewise.schedule.table.turning import as_in_sheet

BLOCK = "Block"  # stands for the title above each block of rows
_MOST_SHOWN = 12


@dataclass
class Keyed:
    """An export's rows, less the lines that hold no case."""

    export: Export
    lines: Lines
    rows: list[int]
    naming: Collection[int] = ()  # the columns that name a support
    filtered_by: set[int] = field(default_factory=set)  # columns
    _texts: dict[int, dict[int, str]] = field(default_factory=dict)

    def position(self, heading: str) -> int | None:
        """Of the column, or -1 for the titles of the blocks."""
        column = self.export.find(heading)
        is_block = plain(heading).casefold() == BLOCK.casefold() and len(self.lines.blocks) > 1
        return column.position if column else -1 if is_block else None

    def heading(self, position: int) -> str:
        if position < 0:
            return BLOCK
        column = self.export.layout.columns[position]
        return column.heading or str(column)

    def texts(self, position: int) -> dict[int, str]:
        """A key that is left blank under its first row holds on, within its block."""
        if position not in self._texts:
            texts, last, known = {}, "", dict[object, str]()
            first: list[Cell] = []  # the row that has `last`
            blocks, aside = self.lines.blocks, self.lines.aside
            for at, row in self.export.layout.rows.items():
                if at in blocks:
                    last = blocks[at] if position < 0 else ""
                if at in aside:
                    continue
                cell = row[position] if 0 <= position < len(row) else ""
                text = known.get(cell) or known.setdefault(cell, plain(cell))
                if text or (last and position > 0 and _differs(row[:position], first)):
                    last, first = text, row
                texts[at] = last
            self._texts[position] = texts
        return self._texts[position]

    def _filtered_texts(self, position: int, filters: list[Filter]) -> dict[int, str]:
        """No row is dropped for the text above it, if blanks may mean none in this column."""
        texts, rows = self.texts(position), self.export.layout.rows
        if position < 0 or position in self.naming:
            return texts
        passes = cache(passing(filters))
        borrowed = [
            at for at, text in texts.items() if not passes(text) and _is_blank(rows[at], position)
        ]
        if borrowed and self._is_written_out(position):
            return texts | dict.fromkeys(borrowed, "")
        return texts

    def _is_written_out(self, position: int) -> bool:
        """Whether a row has no text to take over, or repeats one that it could have taken over."""
        texts, rows = self.texts(position), self.export.layout.rows
        written = (at for at in texts if not _is_blank(rows[at], position))
        return not all(texts.values()) or any(
            texts[at] == texts.get(at - 1) and not _differs(rows[at][:position], rows[at - 1])
            for at in written
        )

    def keys(self, positions: Iterable[int]) -> dict[int, tuple[str, ...]]:
        columns = [self.texts(position) for position in positions]
        return {at: tuple([texts[at] for texts in columns]) for at in self.rows}

    def is_damaged(self, at: int, positions: Collection[int]) -> bool:
        """Its keys cannot be trusted, so no filter may drop it."""
        layout = self.export.layout
        row = layout.rows[at]
        keys = (row[own] for own in positions if 0 <= own < len(row))
        is_shifted = layout.is_ragged(row) and any(map(cell_text, row[1:]))
        return is_shifted or any(isinstance(cell, Unusable) for cell in keys)

    def filtered(self, filters: list[Filter]) -> dict[str, list[int]]:
        """Drops the rows that do not meet the filters, and gives them by the reason."""
        by_column = self._by_column(filters)
        self.filtered_by |= by_column.keys()
        dropped, every = {}, self.rows
        for position, own_filters in by_column.items():
            texts = self._filtered_texts(position, own_filters)
            values = list(dict.fromkeys(texts[at] for at in every))
            self._require_matches(own_filters, values)
            kept = set(filter(passing(own_filters), values))
            out = [at for at in self.rows if texts[at] not in kept]
            if position < 0:
                spared = self._perhaps_under(passing(own_filters))
                out = [at for at in out if at not in spared]
            out = [at for at in out if not self.is_damaged(at, by_column)]
            if out:
                names = few_worded(list(dict.fromkeys(texts[at] for at in out)))
                heading = own_filters[0].heading
                dropped[phrase("{heading} is {texts}", heading=heading, texts=names)] = out
            gone = set(out)
            self.rows = [at for at in self.rows if at not in gone]
        if not self.rows:
            cause = f"no row meets all of {listed(map(quoted, filters))}"
            raise Mistake("no-rows", cause, "Loosen a filter.", Place(self.export.file))
        return dropped

    def require_clear_blanks(self, filters: list[Filter]) -> None:
        """A row that has no text where a filter looks may well be one of those wanted."""
        by_column = self._by_column(filters)
        doubted = [
            position
            for position, own in by_column.items()
            if not any(matcher([each.pattern])("") for each in own) and not passing(own)("")
        ]
        seen = {
            position: self._filtered_texts(position, by_column[position]) for position in by_column
        }
        rows = [at for own in doubted for at in self.rows if not seen[own][at]]
        for position, own in by_column.items():
            texts, passes = seen[position], cache(passing(own))
            rows = [
                at for at in rows if passes(texts[at]) or (not texts[at] and position in doubted)
            ]
        if rows := [at for at in rows if not self.is_damaged(at, by_column)]:
            heading = self.heading(next(own for own in doubted if not seen[own][rows[0]]))
            cause = f"{heading} is blank here, so the filter cannot tell whether the row counts"
            remedy = (
                f'Add --where "{heading}=" to check such rows,'
                f' or --where "{heading}!=" to leave them out.'
            )
            place = as_in_sheet(self.export.layout.grid, Place(self.export.file, rows[0] + 1, 1))
            raise Mistake("missing-key", cause, remedy, place)

    def _by_column(self, filters: list[Filter]) -> dict[int, list[Filter]]:
        by_column: dict[int, list[Filter]] = {}
        for own in filters:
            by_column.setdefault(self._known(own.heading), []).append(own)
        return by_column

    def _perhaps_under(self, is_wanted: Callable[[str], bool]) -> set[int]:
        """The rows whose title may be a wanted one, as a line above them may be a remark."""
        rows, wanted = set(), False
        for at in self.export.layout.rows:
            if at in self.lines.unsure:
                wanted = wanted or is_wanted(self.lines.unsure[at])
            elif at in self.lines.blocks:
                wanted = is_wanted(self.lines.blocks[at])
            if wanted:
                rows.add(at)
        return rows

    def _known(self, heading: str) -> int:
        position = self.position(heading)
        assert position is not None
        return position

    def _require_matches(self, filters: list[Filter], values: list[str]) -> None:
        wanted = [own for own in filters if own.pattern and not own.excludes]
        # Beside a filter that does match, a misspelt one would drop its rows unnoticed.
        for own in (own for own in wanted if not any(map(matcher([own.pattern]), values))):
            remedy = f"Under that heading stands {few(values)}."
            raise Mistake("no-rows", f"no row meets {quoted(own)}", remedy, Place(self.export.file))


def _is_blank(row: list[Cell], position: int) -> bool:
    return position >= len(row) or not cell_text(row[position])


def _differs(cells: list[Cell], above: list[Cell]) -> bool:
    pairs = zip(map(cell_text, cells), map(cell_text, above), strict=False)
    return any(own and own != earlier for own, earlier in pairs)


def few(texts: list[str], last: str = "or") -> str:
    with speaking(None):  # errors are in English
        return few_worded(texts, last)


def few_worded(texts: list[str], last: str = "or") -> str:
    shown = [quoted(text) if text else phrase("blank") for text in texts[:_MOST_SHOWN]]
    if more := len(texts) - len(shown):
        shown.append(phrase("{count} more", count=more))
    return enumerated(shown, last)
