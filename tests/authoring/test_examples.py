import pytest

from tests.support import approval_text

RULES = """
inputs:
  x: {description: Span, unit: mm, clause: "1"}
  grade: {description: Grade, choices: [low, high], default: low, clause: "1"}
tables:
  grades:
    description: Grades
    keys: [grade]
    columns: {grade: text, limit: mm}
    rows: [[low, 100], [high, 200]]
    clause: "2"
values:
  limit: {description: Limit, unit: mm, lookup: grades.limit, clause: "2"}
  k:
    description: Factor
    interpolate: {over: x, points: [[0 mm, 1], [50 mm, 2], [150 mm, 4]]}
    clause: "3"
  y:
    description: Length
    unit: mm
    ranges: [{when: x < 50 mm, then: x}, {when: x >= 50 mm, then: 2 * x - 50 mm}]
    clause: "4"
  z:
    description: Factored length
    unit: mm
    cases: [{when: grade == "low", then: k * y}, {otherwise: y}]
    clause: "5"
checks:
  length: {description: Length, kind: design, require: z <= limit, clause: "6"}
  long: {description: Long, kind: scope, when: x > 60 mm, require: x < 150 mm, clause: "7"}
examples:
  short: {origin: printed, inputs: {x: 25 mm}, verdict: pass, values: {z: 37.5 mm}}
"""
LONG = "  far: {origin: derived, inputs: {x: 100 mm, grade: high}, values: {z: 150 mm}}\n"


@pytest.fixture
def tested(run, write):
    return lambda rules, *options: run("test", write("a.yaml", approval_text(rules)), *options)


def rows(result):
    return [" ".join(line.split()) for line in result.out.splitlines()]


def missed(result):
    return [line.split("reaches ")[1] for line in rows(result) if "no example reaches" in line]


def test_printed_stands_against_computed(tested):
    result = tested(RULES)
    assert result.code == 0
    assert {"printed computed", "verdict pass pass agrees"} <= set(rows(result))
    assert any(row.startswith("z 37.5 mm 37.5") and row.endswith("agrees") for row in rows(result))


def test_every_kind_of_unreached_row_is_named(tested):
    assert missed(tested(RULES)) == [
        "check long",
        "the stretch of k from 50 mm to 150 mm",
        "row 2 of y (x >= 50 mm)",
        "row 2 of z (otherwise)",
        "row 2 of table grades (high)",
    ]
    complete = tested(RULES + LONG)
    assert missed(complete) == []
    assert "Checks and rows reached: 10 of 10." in rows(complete)


def test_a_check_that_lacks_an_input_is_not_reached(tested):
    rules = (
        RULES.split("  short:")[0] + "  bare: {origin: derived, inputs: {}, verdict: incomplete}"
    )
    assert {"check length", "check long"} <= set(missed(tested(rules)))


def test_origins_are_counted_apart(tested):
    outside = "  other: {origin: outside, like: short, inputs: {}, verdict: fail}\n"
    assert {
        "Printed in the document: 1 of 1 examples agree.",
        "From an outside publication: 0 of 1 examples agree.",
        "Derived from the rules: 1 of 1 examples agree.",
    } <= set(rows(tested(RULES + LONG + outside)))


def test_derived_figures_that_agree_are_shown_on_request(tested):
    assert "Example far" not in tested(RULES + LONG).out
    assert "Example far" in tested(RULES + LONG, "--all").out


def test_a_disagreement_exits_with_1_and_gives_its_place(tested):
    result = tested(RULES + LONG.replace("z: 150", "z: 151"))
    assert result.code == 1
    assert "DIFFERS" in result.out
    assert any("a.yaml:40:" in row and row.endswith("not 151 mm") for row in rows(result))


@pytest.mark.parametrize(
    ("expected", "code"),
    [("37.54 mm", 1), ("38 mm", 0), ("38.0 mm", 1), ("3.75 cm", 0), ("37.0 mm ± 0.5", 0)],
)
def test_a_figure_holds_to_its_last_digit_or_its_stated_margin(tested, expected, code):
    assert tested(RULES.replace("37.5 mm", expected)).code == code


@pytest.mark.parametrize(
    ("sound", "broken", "code"),
    [
        ("k * y", "k * w", "unknown-name"),
        ("{z: 37.5", "{zz: 37.5", "unknown-name"),
        ("{x: 25 mm}", "{x: 25 kN}", "wrong-dimension"),
        (", verdict: pass, values: {z: 37.5 mm}", "", "missing-key"),
        ("examples:", "examples: [", "syntax"),
    ],
)
def test_unusable_input_exits_with_2(tested, sound, broken, code):
    result = tested(RULES.replace(sound, broken))
    assert result.code == 2
    assert f"[{code}]" in result.err


def test_a_broken_file_does_not_hide_the_others(run, write):
    write("a.yaml", approval_text(RULES.replace("k * y", "k * w")))
    result = run("test", write("b.yaml", approval_text(RULES, id="T-2")).parent)
    assert result.code == 2
    assert "T-2, edition first" in result.out


def test_a_missing_file_is_unusable(run, tmp_path):
    assert run("test", tmp_path / "none.yaml").code == 2


NOTES = """
obligations:
  prop: {text: Prop the span., when: x > 80 mm, clause: "8"}
readings:
  doubled:
    printed: The factor is illegible.
    applied: The factor is 2.
    why: The rows then meet.
    affects: [y]
    when: x >= 50 mm
    clause: "4"
"""


def listing(span, listed):
    example = f"  noted: {{origin: derived, inputs: {{x: {span} mm}}, listed: {{{listed}}}}}"
    return RULES + example + NOTES


@pytest.mark.parametrize(
    ("span", "listed", "code"),
    [
        (49, "doubled: false, prop: false", 0),
        (50, "doubled: true, prop: false", 0),
        (81, "doubled: true, prop: true", 0),
        (49, "doubled: true", 1),
        (50, "doubled: false", 1),
        (80, "prop: true", 1),
        (81, "prop: false", 1),
        (81, "prop: sometimes", 2),
    ],
)
def test_an_example_expects_readings_and_obligations(tested, span, listed, code):
    assert tested(listing(span, listed)).code == code


@pytest.mark.parametrize("command", ["test", "lint"])
def test_a_misspelt_name_is_not_taken_as_unlisted(run, write, command):
    result = run(command, write("a.yaml", approval_text(listing(49, "dubled: false"))))
    assert result.code != 0
    assert (result.out + result.err).count("there is no reading or obligation") == 1


GUARDED = """
inputs:
  x: {description: Side, unit: mm, above: 0 mm, at_most: 9 mm, clause: 1}
values:
  y: {description: Half, unit: mm, when: x > 2 mm, formula: x / 2, reported: true, clause: 2}
checks:
  small: {description: Small, kind: scope, require: x < 5 mm, clause: 3}
examples:
  one: {origin: derived, inputs: {x: %s}, %s}
"""


@pytest.mark.parametrize(
    ("typed", "expectation", "code"),
    [
        ("10 mm", "refused: [x]", 0),
        ("9 mm", "refused: [x]", 1),
        ("10 kN", "refused: [x]", 2),
        ("10 mm", "refused: [x], verdict: pass", 2),
        ("1 mm", "absent: [y]", 0),
        ("3 mm", "absent: [y]", 1),
        ("1 mm", "absent: [z]", 2),
    ],
)
def test_an_example_may_expect_a_refusal_or_no_value(write, run, typed, expectation, code):
    file = write("a.yaml", approval_text(GUARDED % (typed, expectation)))
    assert run("test", file).code == code
    assert run("lint", file).code == (2 if code == 2 else 0)
