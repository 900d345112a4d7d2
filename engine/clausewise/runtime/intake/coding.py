"""A column as its distinct cells and a code for each row, by array operations if it can be."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from clausewise.runtime.threads import Threads

Array = np.ndarray[Any, Any]

_SAMPLE = 1024
_FEW_WORDS = 16


class Distinct(NamedTuple):
    cells: list[Any]  # Python's own objects, with None for a gap
    codes: Array


def distinct_cells(typed: Any, are_records: bool, threads: Threads) -> Distinct:
    if not are_records and (found := _by_own_library(typed, threads)):
        return found
    written = _listed(typed)
    keys = _keys(written, are_records)
    cells = dict(zip(keys, written, strict=True))
    positions = {key: position for position, key in enumerate(cells)}
    codes = np.fromiter(map(positions.__getitem__, keys), np.intp, len(keys))
    return Distinct(list(cells.values()), codes)


def _by_own_library(typed: Any, threads: Threads) -> Distinct | None:
    """Only for types whose cells are all of one kind: among objects, True would equal 1."""
    if type(typed) is np.ndarray and typed.dtype.kind == "b":
        return Distinct([False, True], typed.astype(np.uint8))
    if type(typed) is np.ndarray and typed.dtype.kind == "U":
        return _few_words(np.ascontiguousarray(typed), threads)
    library = type(typed).__module__.partition(".")[0]
    if library == "pandas" and str(typed.dtype) in ("category", "str", "string", "bool", "boolean"):
        codes, cells = typed.factorize()
        return Distinct([None, *cells.tolist()], codes + 1)
    if library == "polars" and str(typed.dtype).startswith(("String", "Categorical", "Enum")):
        words = typed.cast(str)
        cells = words.drop_nulls().unique().to_list()
        if 0 < len(cells) <= _FEW_WORDS:
            codes = words.replace_strict(cells, range(1, len(cells) + 1), return_dtype=int)
            return Distinct([None, *cells], codes.fill_null(0).to_numpy())
    if library == "pyarrow" and str(typed.type) in ("string", "large_string", "bool"):
        whole = typed.combine_chunks() if hasattr(typed, "chunks") else typed
        coded = whole.dictionary_encode()
        codes = coded.indices.fill_null(-1).to_numpy()
        return Distinct([None, *coded.dictionary.to_pylist()], codes + 1)
    return None


def _few_words(column: Array, threads: Threads) -> Distinct | None:
    """Guess each row's word from the few letters that tell the words apart, and then prove it."""
    words = np.unique(column[:: len(column) // _SAMPLE + 1])
    if not 0 < len(words) <= _FEW_WORDS or not column.itemsize:
        return None
    letters, spelt = (own.view(np.uint32).reshape(len(own), -1) for own in (column, words))
    # The words are sorted, so where neighbours first differ, any two do.
    telling = np.unique((spelt[1:] != spelt[:-1]).argmax(axis=1))
    codes = np.zeros(len(column), np.uint8)

    def guess(rows: slice) -> Array:
        """Gives the rows that it has wrong."""
        seen, own = np.ascontiguousarray(letters[rows, telling].T), codes[rows]
        for code in range(1, len(words)):
            fits = (seen == spelt[code, telling, None]).all(axis=0)
            own += fits.view(np.uint8) * np.uint8(code)
        wrong = spelt.take(own, axis=0) != letters[rows]
        return np.flatnonzero(wrong.any(axis=1) if wrong.any() else []) + int(rows.start)

    others = np.concatenate(threads.over(guess, len(column)))
    if not len(others):
        return Distinct(words.tolist(), codes)
    rare = distinct_cells(column[others].tolist(), False, threads)
    wide = codes.astype(np.intp)
    wide[others] = rare.codes + len(words)
    return Distinct([*words.tolist(), *rare.cells], wide)


def _listed(typed: Any) -> list[Any]:
    if isinstance(typed, Sequence):
        return list(typed)
    method = next((own for own in ("to_pylist", "to_list", "tolist") if hasattr(typed, own)), None)
    cells = list(getattr(typed, method)() if method else np.asarray(typed).tolist())
    for row in np.flatnonzero(typed.isna()).tolist() if hasattr(typed, "isna") else ():
        cells[row] = None
    return cells


def _keys(written: list[Any], are_records: bool) -> Sequence[object]:
    """Equal for cells that are read alike."""
    if set(map(type, written)) <= {str, bool, type(None)}:
        return written
    if are_records:
        objects = dict(zip(map(id, written), written, strict=True))
        by_object = {identity: _records_key(cell) for identity, cell in objects.items()}
        # Numbered, since hashing a nested key again for every row is what costs.
        numbers = {key: number for number, key in enumerate(by_object.values())}
        by_object = {identity: numbers[key] for identity, key in by_object.items()}
        return list(map(by_object.__getitem__, map(id, written)))
    # By type as well, since True equals 1, and only one of them is a number.
    return [
        (type(cell), cell) if isinstance(cell, str | int | float) and cell == cell else id(cell)
        for cell in written
    ]


def _records_key(cell: Any) -> object:
    """Equal lists are read once, though a frame holds each row's as an object of its own."""
    if isinstance(cell, list | tuple | np.ndarray) and all(type(item) is dict for item in cell):
        parts = tuple(
            tuple((key, type(value), value) for key, value in item.items()) for item in cell
        )
        if all(kind in (str, int, float) for item in parts for _, kind, _ in item):
            return parts
    return id(cell)
