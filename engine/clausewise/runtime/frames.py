"""The columns of a mapping, a frame or a table, whichever library it comes from."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from clausewise.problems import Mistake, Place, letters, quoted
from clausewise.reading.foreign_numbers import stated_unit


class Frame(NamedTuple):
    columns: dict[str, Any]
    units: dict[str, object]  # those that the frame itself states


def read_frame(table: Any, inputs: Collection[str]) -> Frame:
    columns = _columns(table)
    for name, cells in _index_levels(table, columns):
        if name in inputs:
            _add_level(columns, name, cells)
        elif alike := [own for own in inputs if _is_alike(name, own) and own not in columns]:
            cause = f"the index {quoted(name)} looks like {quoted(alike[0])}, and would not be read"
            remedy = f"Name it {alike[0]} to have it read, or give it another name."
            raise Mistake("misspelt-column", cause, remedy, Place(path="index"))
    return Frame(columns, dict(_stated_units(table, columns)))


def _columns(table: Any) -> dict[str, Any]:
    if isinstance(table, Mapping):
        indexes = [own.index for own in table.values() if _is_pandas(own)]
        if not all(index.equals(indexes[0]) for index in indexes):
            cause = "the series have different indexes, so their rows may not belong together"
            raise Mistake("wrong-type", cause, "Join them into one frame first.")
        return dict(table)
    for method in ("collect", "compute", "read_all"):
        if hasattr(type(table), method):
            cause = "a lazy frame has no rows yet"
            raise Mistake("wrong-type", cause, f"Call {method}() on it first.")
    if isinstance(table, np.ndarray):
        names = table.dtype.names
    else:  # the `columns` of an Arrow table are its arrays
        names = getattr(table, "column_names" if _is_arrow(table) else "columns", None)
    if names is None:
        cause = f"a {type(table).__name__} has no named columns"
        remedy = "Give arrays by name, a pandas or Polars frame, or an Arrow table."
        raise Mistake("wrong-type", cause, remedy)
    if len(set(names)) < len(names):
        raise Mistake("duplicate-key", "two columns have the same name", "Keep one of the two.")
    return {name: table[name] for name in names if name not in _arrow_labels(table)}


def _is_pandas(cells: Any) -> bool:
    return hasattr(cells, "iloc") and hasattr(cells, "isna")


def _is_arrow(table: Any) -> bool:
    return type(table).__module__.startswith("pyarrow")


def _arrow_labels(table: Any) -> list[object]:
    """The columns of an Arrow table that were the index of a pandas frame."""
    origin = (
        getattr(getattr(table, "schema", None), "pandas_metadata", None)
        if _is_arrow(table)
        else None
    )
    return list(origin["index_columns"]) if origin else []


def _index_levels(table: Any, columns: Mapping[str, Any]) -> Iterator[tuple[object, Any]]:
    """What labels the rows may be an input too: `groupby` and `set_index` put it there."""
    series = next((own for own in columns.values() if _is_pandas(own)), table)
    if _is_pandas(series):
        index = series.index
        for level, name in enumerate(index.names):
            yield name, index.get_level_values(level).to_series()
    elif hasattr(table, "coords"):
        yield from table.coords.items()
    for label in _arrow_labels(table):
        if isinstance(label, dict):  # a range, which Arrow keeps as its ends
            yield label["name"], np.arange(label["start"], label["stop"], label["step"])
        else:
            yield label, table[label]


def _add_level(columns: dict[str, Any], name: Any, cells: Any) -> None:
    if name in columns and not np.array_equal(np.asarray(columns[name]), np.asarray(cells)):
        cause = f"the index and a column both give {name}, and they differ"
        raise Mistake("duplicate-key", cause, "Rename or drop one of the two.", Place(path="index"))
    columns.setdefault(name, cells)


def _is_alike(label: object, name: str) -> bool:
    """But for its case, its spacing or a unit after it. One letter may label anything."""
    typed = str(label).replace("(", "[").partition("[")[0].strip()
    return label is not None and (
        typed == name or (len(name) > 1 and letters(typed) == letters(name))
    )


def _stated_units(table: Any, columns: Mapping[str, Any]) -> Iterator[tuple[str, object]]:
    """In the metadata of an Arrow table's fields. Other columns bring their own."""
    for name in columns if _is_arrow(table) else ():
        if name in table.column_names and (metadata := table.schema.field(name).metadata):
            texts = {
                key.decode(errors="replace"): own.decode(errors="replace")
                for key, own in metadata.items()
            }
            if unit := stated_unit(texts, name):
                yield name, unit
