"""Columns of inputs to checked arrays. A cell that cannot be used marks its row, and no other."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from clausewise import limits
from clausewise.parsing.quantities.conversion import require_finite
from clausewise.parsing.quantities.foreign_numbers import is_pint_quantity, widened, without_unit
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake, Place, Problems, quoted
from clausewise.program import Input
from clausewise.program.physical_range import is_close, require_in_range, within
from clausewise.runtime.intake.coding import Distinct, distinct_cells
from clausewise.runtime.intake.inputs import InputReader
from clausewise.runtime.plan.shape import InputValue
from clausewise.runtime.threads import Threads

Array = np.ndarray[Any, Any]
Cell = InputValue | Problems | None  # what a cell was read as; None if it is empty


@dataclass(frozen=True)
class Coded:
    """Each distinct cell, read once, and for each row which of them it holds."""

    cells: list[Cell]
    codes: Array
    two_meanings: dict[int, tuple[str, ...]]  # by code, where a cell has them


@dataclass(frozen=True)
class Numbers:
    """Internal values, with NaN for an empty cell. The masks are None where no row needs them."""

    values: Array
    empty: Array | None = None
    bad: Array | None = None
    source: Coded | None = field(default=None, repr=False)


Column = Coded | Numbers


def is_column(rule: Input, typed: object) -> bool:
    """As against one value for all rows, which for a list input is itself a list."""
    if is_pint_quantity(typed):
        typed = getattr(typed, "magnitude", None)
    if isinstance(typed, str | bytes | Mapping | Set) or not hasattr(typed, "__len__"):
        return False
    if getattr(typed, "ndim", 1) == 0:
        return False
    is_records = isinstance(typed, Sequence) and all(isinstance(item, Mapping) for item in typed)
    return not (rule.kind == "list" and is_records)


def read_column(reader: InputReader, rule: Input, typed: Any, threads: Threads) -> Column:
    unit = reader.units.get(rule.name)
    if rule.is_number:
        typed, unit = without_unit(typed, rule.unit, reader.program.units, unit)
        reader = replace(reader, units={rule.name: unit} if unit else {})
    if getattr(typed, "ndim", 1) != 1:
        raise Mistake("wrong-type", "a column has one dimension", "Flatten it.")
    try:
        found: Array | Distinct | None = _numeric(typed) if rule.is_number else None
        if found is None:
            found = distinct_cells(typed, rule.kind == "list", threads)
    except Mistake:
        raise
    except Exception as error:  # each library has errors of its own
        cause = f"a {type(typed).__name__} cannot be read as a column: {quoted(error)}"
        raise Mistake("wrong-type", cause, "Give a list or a NumPy array.") from None
    if not isinstance(found, Distinct):
        return _numbers(reader, rule, found, unit)
    coded = _coded(reader, rule, found)
    if not rule.is_number:
        return coded
    values = np.array([cell if isinstance(cell, float) else np.nan for cell in coded.cells])
    empty, bad = (
        np.array(flags)[coded.codes] if any(flags) else None
        for flags in (
            [cell is None for cell in coded.cells],
            [isinstance(cell, Problems) for cell in coded.cells],
        )
    )
    return Numbers(values[coded.codes], empty, bad, coded)


def _numeric(typed: Any) -> Array | None:
    """The column as an array, if it holds numbers and gaps alone."""
    if isinstance(typed, Sequence):
        plain = set(map(type, typed)) <= {float, np.float64, type(None)}
        return np.array(typed, dtype=np.float64) if plain else None
    if hasattr(typed, "isna"):  # pandas, whose own types have gaps that NumPy does not know
        own = getattr(typed.dtype, "categories", typed).dtype
        if own.kind in "mM":
            raise _dates_for_numbers()
        if own.kind not in "fiu":
            return None
        typed = typed.astype(getattr(own, "numpy_dtype", own.type) if own.kind == "f" else float)
    elif hasattr(getattr(typed, "type", None), "index_type"):  # an Arrow dictionary
        typed = typed.cast(typed.type.value_type)
    array = np.asanyarray(typed)
    if array.dtype.kind in "mM":
        raise _dates_for_numbers()
    if array.dtype.kind not in "fiu" or array.ndim != 1:
        return None
    wide = widened(array)
    if isinstance(wide, np.ma.MaskedArray):
        wide = np.ma.filled(wide.astype(np.float64), np.nan)
    return np.asarray(wide)


def _dates_for_numbers() -> Mistake:
    cause = "this column holds dates or spans of time"
    return Mistake("wrong-type", cause, "Give numbers with their unit, and check its name.")


def _numbers(reader: InputReader, rule: Input, array: Array, unit: Unit | None) -> Numbers:
    if unit is None:
        unit = rule.unit
        # Only zero goes without a unit, and temperatures not even that.
        if (
            unit.text
            and (np.any(np.abs(array) > 0) or unit.dimension == reader.program.units["K"].dimension)
            and not np.isnan(array).all()
        ):
            remedy = f"Name it, like units={{'{rule.name}': '{unit.text}'}}."
            raise Mistake("missing-unit", f"the numbers for {rule.name} have no unit", remedy)
    with np.errstate(all="ignore"):
        # Always a copy: results are worked out on demand, and the caller may reuse its array.
        values = np.multiply(array, unit.factor, dtype=np.float64)
        if unit.offset:
            values += unit.offset
        ends = np.array([values.min(), values.max()]) if len(values) else values
        whole = rule.kind == "integer" or rule.one_of
        if usable_figures(rule, values if whole else ends).all():
            return Numbers(values)
        empty = np.isnan(values)
        bad = ~(usable_figures(rule, values) | empty)
    return Numbers(values, empty if empty.any() else None, bad if bad.any() else None)


def usable_figures(rule: Input, values: Array) -> Array:
    usable: Array = np.abs(values) <= limits.MAGNITUDE
    for relation, end in rule.bounds:
        usable &= within(values, relation, end)
    if rule.kind == "integer":
        usable &= values == np.floor(values)
    if rule.one_of:
        usable &= np.logical_or.reduce([is_close(values, allowed) for allowed in rule.one_of])
    return usable


def _coded(reader: InputReader, rule: Input, distinct: Distinct) -> Coded:
    cells: list[Cell] = []
    two_meanings = {}
    for code, cell in enumerate(distinct.cells):
        own = replace(reader, problems=Problems(), two_meanings=[])
        value = None if is_empty(cell) else own.read({rule.name: cell}).get(rule.name)
        cells.append(own.problems or value)
        if own.two_meanings:
            two_meanings[code] = tuple(own.two_meanings)
    return Coded(cells, distinct.codes, two_meanings)


def is_empty(written: object) -> bool:
    """NaN, or pandas' NA, which is known by name so that pandas need not be imported."""
    is_nan = isinstance(written, float | np.floating) and written != written
    return bool(is_nan) or type(written).__name__ == "NAType"


def coded_cells(column: Column) -> Coded | None:
    return column if isinstance(column, Coded) else column.source


def cell_at(rule: Input, column: Column, row: int) -> Cell:
    if coded := coded_cells(column):
        return coded.cells[int(coded.codes[row])]
    assert isinstance(column, Numbers)
    number = float(column.values[row])
    if column.bad is None or not column.bad[row]:
        return number if number == number else None
    problems = Problems()
    with problems.gather(Place(path=rule.name)):
        require_in_range(rule, require_finite(number, number))
    return problems
