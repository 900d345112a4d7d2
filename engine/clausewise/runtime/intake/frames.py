"""The columns of a mapping, a frame or a table, whichever library it comes from."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy as np

from clausewise.parsing.quantities.fitting_units import fitting_unit
from clausewise.parsing.quantities.foreign_numbers import labelled_unit
from clausewise.parsing.quantities.units import is_unit
from clausewise.problems import Mistake, Place, letters, quoted
from clausewise.runtime.intake.inputs import InputReader

Table = Any  # of a library that is known by its attributes, and never imported


def read_frame(table: Table, inputs: Collection[str]) -> dict[str, Any]:
    columns = _columns(table)
    for name, cells in _index_levels(table, columns):
        if name in inputs:
            _add_level(columns, name, cells)
        elif alike := [own for own in inputs if _is_alike(name, own) and own not in columns]:
            cause = f"the index {quoted(name)} looks like {quoted(alike[0])}, and would not be read"
            remedy = f"Name it {alike[0]} to have it read, or give it another name."
            raise Mistake("misspelt-column", cause, remedy, Place(path="index"))
    return columns


def read_labelled_units(table: Table, columns: Mapping[str, Any], reader: InputReader) -> None:
    """A label outlives arithmetic on its column, so it never overrules a unit that is stated."""
    for name, rule in reader.program.inputs.items():
        text = _label(table, columns, name) if name in columns and rule.is_number else None
        if text is None:
            continue
        with reader.problems.gather(Place(path=f"inputs.{name}")):
            unit = fitting_unit(str(text), rule.unit, reader.program.units)
            stated = reader.units.setdefault(name, unit)
            if (stated.factor, stated.offset) != (unit.factor, unit.offset):
                cause = f"the column is labelled as in {unit.text}, and 'units' says {stated.text}"
                raise Mistake("conflicting-keys", cause, "Correct or remove one of the two.")


def _columns(table: Table) -> dict[str, Any]:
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


def _is_arrow(table: Table) -> bool:
    return type(table).__module__.startswith("pyarrow")


def _arrow_labels(table: Table) -> list[object]:
    """The columns of an Arrow table that were the index of a pandas frame."""
    origin = (
        getattr(getattr(table, "schema", None), "pandas_metadata", None)
        if _is_arrow(table)
        else None
    )
    return list(origin["index_columns"]) if origin else []


def _index_levels(table: Table, columns: Mapping[str, Any]) -> Iterator[tuple[object, Any]]:
    """What labels the rows may be an input too: `groupby` and `set_index` put it there."""
    series = next((own for own in columns.values() if _is_pandas(own)), table)
    if _is_pandas(series):
        index = series.index
        for level, name in enumerate(index.names):
            yield name, index.get_level_values(level).to_series()
    elif hasattr(table, "coords"):
        yield from table.coords.items()
    for label in _arrow_labels(table):
        if isinstance(label, dict):  # a range, of which Arrow keeps no cells
            yield label["name"], None
        elif label in table.column_names:
            yield label, table[label]


def _add_level(columns: dict[str, Any], name: Any, cells: Any) -> None:
    if name in columns and (cells is None or np.asarray(cells).dtype.kind not in "fiu"):
        return  # mere labels
    if cells is None:
        cause, remedy = f"{name} was an index, and has no cells", "Call reset_index() beforehand."
        raise Mistake("wrong-type", cause, remedy, Place(path="index"))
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


def _label(table: Table, columns: Mapping[str, Any], name: str) -> object:
    """The unit in the attributes of a frame or a series, or in the metadata of an Arrow field."""
    if _is_arrow(table):
        metadata = table.schema.field(name).metadata or {}
        if unit := labelled_unit({key.decode("latin-1"): own for key, own in metadata.items()}):
            return unit.decode(errors="replace")
        holders = [(table.schema.pandas_metadata or {}).get("attributes") or {}]
    else:
        holders = [own.attrs for own in (columns[name], table) if _is_pandas(own)]
        holders += [own.attrs for own in columns.values() if _is_pandas(own)]
    for unit in map(labelled_unit, holders):
        if isinstance(unit, Mapping) and name in unit:
            return unit[name]
    # One unit on a frame may be a remark such as "SI". On a series of its own it is that one's.
    own = columns[name]
    unit = labelled_unit(own.attrs) if isinstance(table, Mapping) and _is_pandas(own) else None
    return unit if isinstance(unit, str) and is_unit(unit) else None
