from pathlib import Path

import pytest

import clausewise
from tests.compiler.rules import formula, rules
from tests.support import problems_of

BAD = sorted((Path(__file__).parent / "bad").glob("*.yaml"))


@pytest.mark.parametrize("path", BAD, ids=lambda path: path.stem)
def test_a_broken_file_gives_its_code_on_the_marked_line_and_nothing_else(path):
    code = path.name.split(".")[0]
    lines = enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
    [marked] = [number for number, line in lines if line.endswith(f"# <- {code}")]
    problems = problems_of(clausewise.load, path)
    assert [(problem.code, problem.place.line) for problem in problems] == [(code, marked)]
    assert problems[0].cause and problems[0].remedy


def test_a_cycle_is_shown_as_its_path(invent):
    values = {"p": {"formula": "q + 1"}, "q": {"formula": "2 * r"}, "r": {"formula": "p / 3"}}
    [problem] = problems_of(invent, rules(values=values))
    assert problem.code == "cycle"
    assert "p -> q -> r -> p" in problem.cause


def test_all_problems_are_reported_in_one_run_in_the_order_of_the_file(invent):
    text = rules(
        inputs={"a": {"unit": "mm"}, "b": {"unit": "furlong"}, "c": {"colour": "red"}},
        values={
            "p": {"unit": "mm", "formula": "a + 1 kN"},
            "q": {"formula": "one + other"},
            "r": {"formula": "r + 1"},
            "s": {"formula": "1 +"},
            "t": {"unit": "kN", "formula": "p"},
            "innocent": {"formula": "b * c * q * s"},
        },
    )
    assert [problem.code for problem in problems_of(invent, text)] == [
        "unknown-unit",
        "unknown-key",
        "dimension-mismatch",
        "unknown-name",
        "unknown-name",
        "cycle",
        "formula-syntax",
        "dimension-mismatch",
    ]


def test_a_typo_is_underlined_and_does_not_become_a_symbol(invent):
    [problem] = problems_of(invent, formula("2 * widht + 1", inputs={"width": {}}))
    place = problem.place
    assert place.source[place.column - 1 :][: place.length] == "widht"
    assert problem.remedy == "Did you mean 'width'?"
