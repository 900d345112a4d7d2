"""One broken case file for each diagnostic, named after its code."""

from pathlib import Path

import pytest

import clausewise
from tests.support import problems_of

BAD = Path(__file__).parent / "bad"
PLACES = {
    "ambiguous-number": (4, 8),
    "bad-date": (2, 7),
    "bad-number": (4, 6),
    "bad-value": (3, 10),
    "duplicate-key": (5, 3),
    "missing-key": (5, 7),
    "missing-unit": (4, 22),
    "newer-format": (3, 9),
    "out-of-range": (4, 6),
    "split-number": (3, 29),
    "syntax": (3, 23),
    "too-large": (3, 41),
    "unknown-approval": (1, 11),
    "unknown-choice": (4, 10),
    "unknown-edition": (3, 10),
    "unknown-key": (3, 1),
    "unknown-name": (4, 3),
    "unknown-unit": (4, 8),
    "unreadable-file": (1, 1),
    "wrong-dimension": (4, 8),
    "wrong-type": (3, 9),
}


def test_every_file_is_listed():
    assert sorted(path.stem for path in BAD.iterdir()) == sorted(PLACES)


@pytest.mark.parametrize("path", sorted(BAD.iterdir()), ids=lambda path: path.name)
def test_code_line_and_column(path, run):
    (problem,) = problems_of(clausewise.verify, path)
    line, column = PLACES[path.stem]
    assert (problem.code, problem.place.line, problem.place.column) == (path.stem, line, column)
    assert problem.cause and problem.remedy
    ran = run("check", path)
    assert (ran.code, ran.out) == (2, "")
    assert f"{path}:{line}:{column}" in ran.err
