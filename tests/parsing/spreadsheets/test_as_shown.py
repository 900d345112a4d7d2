"""A workbook against what LibreOffice shows of it, over number formats drawn at random."""

import random

import pytest

from tests.parsing.spreadsheets.books import AS_SHOWN, LOAD, ROTATION, formatted
from tests.schedule.schedules import checked

# Every figure has enough places for the values below, so that no rounding hides a difference.
FIGURES = ["0.000000", "#,##0.000000", "0.000000E+00", "General", "0.000000000,", "0.0000000000,,"]
BEFORE = ["-", "\\(", "+", '"1"', "[$€-407] ", "[Red]", "_(", "* ", '"MN "', '"max "', '"."']
AFTER = ["\\)", "-", '"0"', '"E1"', "_)", '" €"', '" k"', '"³"', "%"]
UNITS = {
    LOAD: ['" kN"', '" MN"', "\\ \\N", " [$MN]", '"daN"'],
    ROTATION: ["%", '" %"', "\\%", '"‰"', '" mrad"', '"°"'],
}
VALUES = {LOAD: [0.1, 0.4, 150, 420, 150000, 420000], ROTATION: [0.004, 0.045, 0.4, 4.5, 45]}
WORDS = ["", '"-"', '"400"', '"4"', '"n/a"']


def section(pick, column):
    if pick.random() < 0.1:
        return pick.choice(WORDS)
    before, after = (pick.choice(own) if pick.random() < 0.15 else "" for own in (BEFORE, AFTER))
    unit = pick.choice(UNITS[column]) if pick.random() < 0.6 else ""
    return before + pick.choice(FIGURES) + after + unit


def cell(pick):
    column = pick.choice([LOAD, ROTATION])
    sections = [section(pick, column) for _ in range(pick.choice([1, 1, 2, 3]))]
    for at in range(min(len(sections), pick.choice([0, 0, 1, 2]))):
        comparison = pick.choice(["<", "<=", ">", ">=", "=", "<>"])
        sections[at] = f"[{comparison}{pick.choice([0, -1, 1, 150])}]{sections[at]}"
    if len(sections) == 3 and pick.random() < 0.5:
        sections.append(pick.choice(["@", "", '@"0"', "@" + UNITS[column][1]]))
    value = pick.choice(VALUES[column]) * pick.choice([1, 1, 1, 1, 1, -1, 0])
    return column, str(value) if pick.random() < 0.1 else value, ";".join(sections)


def drawn(seed):
    pick = random.Random(seed)
    return [cell(pick) for _ in range(200)]  # Excel holds little more than 200 formats


CELLS = {f"seed {seed}": drawn(seed) for seed in range(5)}
BOOKS = {name: formatted(cells) for name, cells in CELLS.items()}


def test_what_is_verified_is_what_is_shown(saved, office):
    texts = office.convert(saved, AS_SHOWN)
    shown = {name: checked(text, decimal="point").rows for name, text in texts.items()}
    verdicts, differences = [], []
    for name, cells in CELLS.items():
        for own, row, seen in zip(cells, checked(saved[name]).rows, shown[name], strict=True):
            if row.case and seen.case:
                verdicts.append(row.verdict)
                alike = row.case.inputs == pytest.approx(seen.case.inputs, rel=1e-3)
                if row.verdict != seen.verdict or not alike:
                    differences.append((own, row.verdict, seen.verdict))
    assert not differences
    assert min(verdicts.count("pass"), verdicts.count("fail")) > 50
