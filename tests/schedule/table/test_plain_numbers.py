"""The quick reader gives the number of the slow one, or declines."""

import random
from dataclasses import replace

import pytest

from clausewise.parsing.quantities.numbers import NUMBER, meanings_of
from clausewise.parsing.quantities.units import read_unit
from clausewise.parsing.spreadsheets.cells import LIKE_THOUSANDS
from clausewise.problems import Mistake
from clausewise.runtime.intake.inputs import InputReader
from clausewise.schedule.table.plain_numbers import PLAIN, UNMISTAKABLE, plain_numbers
from tests.schedule.schedules import HEAD, ROW, checked


def texts(seed):
    draw = random.Random(seed)

    def digits():
        return "".join(draw.choices("0012359", k=draw.choice([0, 1, 1, 2, 3, 3, 4, 18])))

    signs, marks, ends = ["", "", "-", "+", " "], [".", ",", "", " "], [""] * 9 + ["e2", "\n", "٣"]
    return {
        f"{draw.choice(signs)}{digits()}{draw.choice(marks)}{digits()}{draw.choice(ends)}"
        for _ in range(600)
    }


@pytest.fixture(scope="module")
def program():
    return checked(f"{HEAD}\n{ROW}").evaluators[0].program


@pytest.mark.parametrize("mark", ["point", "comma", "unstated"])
@pytest.mark.parametrize(
    ("name", "unit", "changes"),
    [
        ("a", "m", {}),
        ("a", "in", {}),
        ("a", "mm", {"kind": "integer"}),
        ("a", "cm", {"one_of": (10.0, 20.0, 500.0)}),
        ("F_d", "kN", {}),
        ("rotation_across_a", "‰", {}),
        ("rotation_across_a", "°", {}),
    ],
)
def test_a_number_is_the_same_to_the_last_bit(program, name, unit, changes, mark):
    rule, unit = replace(program.inputs[name], **changes), read_unit(unit, program.units)
    quick = plain_numbers(texts(mark) | {"2"}, rule, unit, mark)
    assert quick
    for text, number in quick.items():
        try:
            assert repr(InputReader(program, mark=mark).number(rule, text, unit)) == repr(number)
        except Mistake:
            pytest.fail(f"{text!r} should have been declined")


def test_a_plain_number_has_two_meanings_only_if_it_looks_like_thousands():
    for text in filter(PLAIN.fullmatch, texts(1) | texts(2)):
        meanings = meanings_of(NUMBER.fullmatch(text)["digits"])
        is_twofold = len(set(meanings.values())) > 1
        assert is_twofold == bool(LIKE_THOUSANDS.fullmatch(text))
        assert is_twofold != bool(UNMISTAKABLE.fullmatch(text))
