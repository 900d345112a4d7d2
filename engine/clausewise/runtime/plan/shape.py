"""The shape of a case: all about it that is not a number. Cases of one shape share a plan."""

from collections.abc import Mapping
from typing import NamedTuple

from clausewise.program import Program

# None for a number; else the choice, the yes or no, or the length of the list.
Marker = str | bool | int | None


Markers = tuple[tuple[str, Marker], ...]  # by the name of each input that is given


class Shape(NamedTuple):
    inputs: Markers
    readings: tuple[tuple[str, str], ...] = ()
    lapsed: frozenset[str] = frozenset()  # documents not in force: "" or the name of a use
    doubted: frozenset[str] = frozenset()  # documents whose unrecorded validity bars a pass


InputValue = float | str | bool | tuple[tuple[float, ...], ...]
Given = Mapping[str, InputValue]


def shape_and_numbers(program: Program, given: Given) -> tuple[Markers, list[float]]:
    """Split inputs into what selects a plan and what is fed to it."""
    markers: list[tuple[str, Marker]] = []
    numbers: list[float] = []
    for name in program.inputs:
        value = given.get(name)
        if isinstance(value, float):
            markers.append((name, None))
            numbers.append(value)
        elif isinstance(value, tuple):
            markers.append((name, len(value)))
            numbers += [number for record in value for number in record]
        elif value is not None:
            markers.append((name, value))
    return tuple(markers), numbers
