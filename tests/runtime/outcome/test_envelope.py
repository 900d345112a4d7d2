import json

import pytest

import clausewise
from tests.compiler.rules import rules
from tests.support import approval_text, codes_of

# Z = 1.5 · F / (a · b) · side · t
Z_A, Z_B = (1.5 * 185 / (130 * 150) * side * 15 for side in (130, 150))
CASE = """\
approval: Z-16.32-482
date: 2026-03-02
inputs: {a: 130 mm, b: 150 mm, t: 15 mm, rotation_across_a: 2 ‰}
load_cases:
  snow: {F_d: 185 kN}
  erection: {F_d: 40 kN, rotation_across_a: 24.5 ‰}
"""


@pytest.fixture
def case(write):
    return write("case.yaml", CASE)


def test_the_record_has_the_envelope_beside_the_governing_values(case):
    result = clausewise.verify(case)
    record = result.to_dict()
    assert record["load_case"] == "erection"
    assert record["values"]["Z_a"]["value"] == pytest.approx(Z_A * 40 / 185)
    for name, expected in (("Z_a", Z_A), ("Z_b", Z_B)):
        found = result.envelope[name]
        assert (found.value, found.load_case) == (pytest.approx(expected), "snow")
        assert record["envelope"][name]["value"] == found.value


@pytest.mark.parametrize(
    "command",
    [["check"], ["check", "--format", "html"], ["explain", "Z_a"], ["select", "--vary", "t"]],
    ids=" ".join,
)
def test_every_output_gives_the_worst_figure_and_its_load_case(run, case, command):
    narrowed = ["--min", "t=15mm", "--max", "t=15mm"] if command[0] == "select" else []
    out = run(command[0], case, *command[1:], *narrowed).out
    assert "27.75 kN" in out
    assert "snow" in out


def test_the_terminal_shows_no_lesser_figure(run, case, tmp_path):
    assert " 6 kN" not in run("check", case).out
    assert "27.75 kN" in run("check", case, "-o", tmp_path / "result.json").out


def test_a_design_table_holds_the_envelope(case):
    assert clausewise.table(case, "Z_a", "t=15 mm").cells[0][0].value == pytest.approx(Z_A)


def test_the_joint_is_that_of_the_greatest_movement():
    loads = {"summer": {"movement": "51 mm"}, "winter": {"movement": "120 mm"}}
    result = clausewise.load("GUMBA-BJ").verify({}, load_cases=loads)
    assert (result.envelope["joint_type"].value, result.envelope["width"].value) == (165, 710)


def marked(extreme, **entry):
    return rules(inputs={"x": {}}, values={"v": {"formula": "x", "envelope": extreme, **entry}})


LOADS = {"low": {"x": -5}, "middle": {"x": 1}, "high": {"x": 3}}


@pytest.mark.parametrize(
    ("extreme", "entry", "expected"),
    [
        ("greatest", {}, (3, "high")),
        ("least", {}, (-5, "low")),
        ("magnitude", {}, (-5, "low")),
        ("least", {"when": "x > 0"}, (1, "middle")),
        ("greatest", {"formula": "sqrt(x)"}, (None, "low")),
    ],
)
def test_which_figure_is_the_worst(invent, extreme, entry, expected):
    found = invent(marked(extreme, **entry)).verify({}, load_cases=LOADS).envelope["v"]
    assert (found.value, found.load_case) == expected


def test_an_output_text_quotes_the_envelope(invent):
    approval = invent(
        marked("greatest") + "texts: {order: {title: Order, text: 'For {v}', clause: 1}}"
    )
    assert approval.verify({}, load_cases=LOADS).texts[0].text == "For 3"


def test_only_a_number_has_an_envelope(invent):
    assert codes_of(invent, marked("greatest", formula="x > 0")) == ["wrong-kind"]


def test_a_used_document_keeps_its_marks_unless_they_fill_an_input(write, invent):
    write("method.yaml", approval_text(marked("greatest"), id="METHOD"))
    uses = {"m": {"document": "METHOD"}}
    assert list(invent(rules(uses=uses)).verify({"x": 1}).envelope) == ["m.v"]
    filled = rules(uses=uses, inputs={"y": {"default": "m.v"}})
    assert not invent(filled).verify({"x": 1}).envelope


OVERRIDDEN = """\
approval: Z-16.32-482
date: 2026-03-02
inputs: {a: 130 mm, b: 150 mm, t: 15 mm, rotation_across_a: 2 ‰}
load_cases:
  heavy: {F_d: 185 kN, rotation_across_b: 1 ‰}
  light: {G_k: 10 kN, Q_k: 10 kN, gamma_G: 1.1}
"""


@pytest.mark.parametrize(
    "command",
    [
        ["check"],
        ["check", "-o", "result.json"],
        ["explain", "pressure"],
        ["solve", "--for", "t"],
        ["select", "--vary", "t"],
    ],
    ids=" ".join,
)
def test_no_output_hides_what_a_lesser_load_case_rests_on(run, write, monkeypatch, command):
    case = write("case.yaml", OVERRIDDEN)
    monkeypatch.chdir(case.parent)
    out = " ".join(run(command[0], case, *command[1:]).out.split())
    assert "gamma_G = 1.1, in place of 1.35 (load case light)" in out
    assert "rotation_across_b = 0 ‰ (load case light)" in out


def test_the_report_the_record_and_a_table_name_an_overridden_factor(run, write):
    case = write("case.yaml", OVERRIDDEN)
    assert "= 1.1, in place of 1.35" in run("check", case, "--format", "html").out
    assert json.loads(run("check", case, "--format", "json").out)["overridden"] == ["gamma_G"]
    done = run("table", case, "utilisation", "--rows", "t=15 mm", "--format", "csv")
    assert "gamma_G = 1.1" in done.err
    assert "rotation_across_b = 0 ‰" in done.err


def test_the_text_gives_the_source_of_a_used_document(run, write):
    assert "EN-1990: general knowledge" in run("check", write("case.yaml", OVERRIDDEN)).out


def test_the_report_warns_at_the_lesser_figure(run, case):
    out = run("check", case, "--format", "html").out
    assert "Not the figure to design for" in out
    assert "That is 27.75 kN, the greatest, from load case snow." in out


def test_a_text_of_any_load_case_is_given(invent):
    text = "texts: {order: {title: Order, text: 'For {v}', when: x > 2, clause: 1}}"
    assert invent(marked("greatest") + text).verify({}, load_cases=LOADS).texts[0].text == "For 3"
