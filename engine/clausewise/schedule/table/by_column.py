"""Work on a whole column at once. A long table has no time for a call to each of its cells."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Sequence
from operator import itemgetter
from typing import Any, TypeVar, cast

from clausewise.parsing.spreadsheets.cells import Cell, cell_text

T = TypeVar("T")


def column_of(rows: Collection[Sequence[Cell]], position: int) -> list[Cell]:
    try:
        return list(map(itemgetter(position), rows))
    except IndexError:
        return [row[position] if position < len(row) else "" for row in rows]


def is_all_text(cells: Iterable[Cell]) -> bool:
    """Not so with an unusable cell, which equals its text and means something else."""
    return set(map(type, cells)) <= {str}


def distinct_texts(cells: Sequence[Cell]) -> list[str]:
    """The cells that are ordinary text, in the order in which they first occur."""
    texts = cells if is_all_text(cells) else (own for own in cells if type(own) is str)
    return cast(list[str], list(dict.fromkeys(texts)))


def cell_texts(cells: Sequence[Any]) -> list[str]:
    return list(map(str.strip if is_all_text(cells) else cell_text, cells))


def picked(column: list[T], indexes: Sequence[int]) -> list[T]:
    """`indexes` rise, so as many as the column has cells are all of them."""
    return column if len(indexes) == len(column) else [column[index] for index in indexes]


def alike(indexes: Sequence[int], columns: Iterable[Sequence[Hashable]]) -> list[Sequence[int]]:
    """`indexes` in groups that agree in every column. A column has an entry for each index."""
    varying = [own for own in columns if own and own.count(own[0]) < len(own)]
    if not varying:
        return [indexes] if indexes else []
    groups: dict[Hashable, list[int]] = defaultdict(list)
    keys = zip(*varying, strict=True) if varying[1:] else varying[0]
    for index, key in zip(indexes, keys, strict=True):
        groups[key].append(index)
    return list(groups.values())
