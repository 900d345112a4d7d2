"""The shape of a case: all about it that is not a number. Cases of one shape share a plan."""

from collections.abc import Mapping
from typing import NamedTuple

from clausewise.program import Input, Program


class ListMarker(NamedTuple):
    length: int
    assumed: tuple[str, ...]  # the fields for which some record takes the default


Marker = str | bool | ListMarker | None  # None for a number

Markers = tuple[tuple[str, Marker], ...]  # by the name of each input that is given


class Shape(NamedTuple):
    inputs: Markers
    readings: tuple[tuple[str, str], ...] = ()
    lapsed: frozenset[str] = frozenset()  # documents not in force: "" or the name of a use
    doubted: frozenset[str] = frozenset()  # documents whose unrecorded validity bars a pass


class Assumed(float):
    """The default of a field, in a record that is silent on it."""


# In a record, a choice is its position among the choices.
InputValue = float | str | bool | tuple[tuple[float, ...], ...]
Given = Mapping[str, InputValue]


def assumed_fields(rule: Input, value: object) -> tuple[str, ...]:
    """The fields for which some record of a list takes the default."""
    records = value if isinstance(value, tuple) else ()
    fields = enumerate(rule.fields)
    return tuple(own.name for at, own in fields if any(type(r[at]) is Assumed for r in records))


def same_input(one: InputValue | None, other: InputValue | None) -> bool:
    """A field that is typed is not one that is left to its default, even at the same figure."""
    if not (isinstance(one, tuple) and isinstance(other, tuple)):
        return one == other
    silent = [[type(cell) is Assumed for record in own for cell in record] for own in (one, other)]
    return one == other and silent[0] == silent[1]


def list_marker(rule: Input, records: tuple[tuple[float, ...], ...]) -> ListMarker:
    return ListMarker(len(records), assumed_fields(rule, records))


def shape_and_numbers(program: Program, given: Given) -> tuple[Markers, list[float]]:
    """Split inputs into what selects a plan and what is fed to it."""
    markers: list[tuple[str, Marker]] = []
    numbers: list[float] = []
    for name in program.inputs:
        if name not in given:
            continue
        value = given[name]
        if isinstance(value, float):
            markers.append((name, None))
            numbers.append(value)
        elif isinstance(value, tuple):
            markers.append((name, list_marker(program.inputs[name], value)))
            numbers += [number for record in value for number in record]
        elif value is not None:
            markers.append((name, value))
    return tuple(markers), numbers
