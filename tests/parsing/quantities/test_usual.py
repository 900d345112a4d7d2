"""The quick reader gives what the full one gives, or declines."""

import random

import pytest

from clausewise.compiler.formulas.registry import unit_table
from clausewise.parsing.quantities.conversion import read_quantity
from clausewise.parsing.quantities.numbers import both_meanings
from clausewise.parsing.quantities.units import NO_UNIT, read_unit
from clausewise.parsing.quantities.usual import UsualReader

TABLE = unit_table()
MARKS = ("point", "comma", "unstated", "program", "program_comma")
UNITS = {
    "mm": ["mm", "m", "cm", "in", "ft", "µm", "MM", "kN", ""],
    "kN": ["kN", "N", "MN", "kip", "kgf", "kN/m", ""],
    "‰": ["‰", "%", "°", "rad", "o/oo", "mrad", ""],
    "°C": ["°C", "°F", "K", "deg C", ""],
    "1/K": ["1/K", "/K", "K^-1"],
    "": ["", "%", "mm"],
}
NOISE = ["", "", "", "", "", " ", "0", "000", ".", ",", "e3", "E-2", "'", "-", "+", "\n", "٣", "²"]


def spellings(draw, units):
    for _ in range(1500):
        whole = str(draw.randrange(10 ** draw.randint(1, 9)))
        fraction = "".join(draw.choices("0123456789", k=draw.choice([0, 0, 1, 2, 3, 3, 4, 17])))
        parts = [draw.choice(["", "", "-"]), whole, fraction and draw.choice(".,") + fraction]
        parts += [draw.choice(["", " "]), draw.choice(units)]
        parts.insert(draw.randrange(6), draw.choice(NOISE))
        yield "".join(parts)


@pytest.mark.parametrize("has_bare_unit", [False, True])
@pytest.mark.parametrize("name", UNITS)
def test_it_agrees_with_the_full_reader_under_every_mark(name, has_bare_unit):
    wanted = read_unit(name, TABLE) if name else NO_UNIT
    bare = read_unit(UNITS[name][1], TABLE) if has_bare_unit else None
    reader, taken = UsualReader(wanted, TABLE, bare), 0
    for text in spellings(random.Random(name), UNITS[name]):
        if (quick := reader.read(text)) is not None:
            taken += 1
            assert both_meanings(text) is None, text
            for mark in MARKS:
                assert repr(read_quantity(text, wanted, TABLE, mark, bare)) == repr(quick), text
    assert taken > 200


@pytest.mark.parametrize(
    ("text", "millimetres"),
    [
        ("130 mm", 130),
        ("0,0102m", 10.2),
        ("2 in", 50.8),
        ("0.125 m", 125),
        ("1.250 m", None),
        ("1 250 mm", None),
        ("130", None),
        ("130 kN", None),
    ],
)
def test_what_is_usual(text, millimetres):
    assert UsualReader(TABLE["mm"], TABLE).read(text) == millimetres
