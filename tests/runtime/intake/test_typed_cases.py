"""The manufacturer's example, typed and saved in the ways that people do."""

import codecs
import json

import pint
import pytest

import clausewise
from tests.support import CORBEL, CORBEL_INPUTS, codes_of, problems_of

HEAD = {"approval": "Z-16.32-482", "date": "2026-03-02"}


@pytest.fixture
def case(write):
    def write_case(head=None, syntax="yaml", **changes):
        head, inputs = HEAD | (head or {}), CORBEL_INPUTS | changes
        if syntax == "python":
            return head | {"inputs": inputs}
        if syntax == "json":
            return write("case.json", json.dumps(head | {"inputs": inputs}))
        lines = [f"{key}: {value}" for key, value in head.items()]
        lines += ["inputs:", *(f"  {name}: {value}" for name, value in inputs.items())]
        return write("case.yaml", "\n".join(lines))

    return write_case


def read(source, name):
    return clausewise.verify(source).to_dict()["inputs"][name]["value"]


def assert_is_the_example(result):
    assert result.verdict == "pass"
    assert result.values["E_d"].value == pytest.approx(185_000 / (130 * 150))
    assert result.to_dict()["inputs"]["rotation_across_a"]["value"] == pytest.approx(5.2)
    assert result.to_dict()["date"] == "2026-03-02"


@pytest.mark.parametrize("syntax", ["yaml", "json"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (b"", "cp1252"),
    ],
)
def test_encodings_and_line_ends(write, mark, encoding, newline, syntax):
    text = CORBEL.read_text(encoding="utf-8")
    if syntax == "json":
        text = json.dumps(HEAD | {"inputs": CORBEL_INPUTS}, indent=2, ensure_ascii=False)
    path = write(f"case.{syntax}", mark + text.replace("\n", newline).encode(encoding))
    assert_is_the_example(clausewise.verify(path))


@pytest.mark.parametrize("syntax", ["yaml", "json", "python"])
@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        ("rotation_across_a", "5,2 ‰", 5.2),
        ("rotation_across_a", "5.2 mrad", 5.2),
        ("rotation_across_a", "5.2 permille", 5.2),
        ("rotation_across_a", "0,52 %", 5.2),
        ("rotation_across_a", "0.3°", 5.235987756),
        ("rotation_across_a", "0,3 degrees", 5.235987756),
        ("a", "130mm", 130),
        ("a", "0,130 m", 130),
        ("F_d", "185 000 N", 185),
        ("F_d", "185\u202f000\u00a0N", 185),
        ("F_d", "1.185,5 kN", 1185.5),
        ("F_d", "185 KN", 185),
        ("temperature_max", "35 °C", 35),
        ("temperature_min", "−5°C", -5),
        ("shape", "RECTANGULAR", "rectangular"),
        ("contact", "In-situ Concrete", "in_situ_concrete"),
        ("dynamic_load", "YES", True),
        ("dynamic_load", "No", False),
    ],
)
def test_forms(case, syntax, name, typed, expected):
    assert read(case(syntax=syntax, **{name: typed}), name) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("unit", "typed", "expected"),
    [("Nmm", "2,5 kNm", 2.5e6), ("kPa", "14 N/mm2", 14_000), ("N/mm²", "14 Mpa", 14)],
)
def test_moments_and_stresses(write, invent, unit, typed, expected):
    invent(f"""
        inputs:
          x: {{description: A demand, unit: {unit}, clause: "1"}}
        checks:
          holds: {{description: It holds, kind: design, require: x <= 1e9 {unit}, clause: "1"}}
        """)
    path = write("case.yaml", f"approval: invented.yaml\ninputs:\n  x: {typed}\n")
    assert read(path, "x") == pytest.approx(expected)


@pytest.mark.parametrize("head", [{"date": "02.03.2026"}, {"approval": "z-16.32-482"}])
def test_dates_and_ids(case, head):
    assert_is_the_example(clausewise.verify(case(head)))


@pytest.mark.parametrize(
    ("typed", "named", "point", "comma"),
    [
        ("185.000 N", ("185 N", "185000 N"), 0.185, 185),
        ("1,250 kN", ("1250 kN", "1.25 kN"), 1250, 1.25),
    ],
)
def test_two_meanings_need_a_stated_mark(case, typed, named, point, comma):
    (problem,) = problems_of(clausewise.verify, case(F_d=typed))
    assert problem.code == "ambiguous-number"
    assert all(reading in problem.cause for reading in named)
    assert read(case({"decimal": "point"}, F_d=typed), "F_d") == pytest.approx(point)
    assert read(case({"decimal": "Comma"}, F_d=typed), "F_d") == pytest.approx(comma)


@pytest.mark.parametrize("syntax", ["json", "python"])
def test_outside_yaml_a_point_never_groups(case, syntax):
    assert read(case(syntax=syntax, F_d="185.000 kN"), "F_d") == 185
    comma = {"decimal": "comma"}
    assert read(case(comma, syntax, F_d="1,250 kN"), "F_d") == 1.25
    for doubtful in ({"F_d": "1,250 kN"}, {"head": comma, "F_d": "185.000 N"}):
        assert codes_of(clausewise.verify, case(syntax=syntax, **doubtful)) == ["ambiguous-number"]


def test_every_misspelling_is_named_at_once(case):
    path = case({"titel": "B3"}, rotation_acros_b="1 ‰", shape="rectangle", t="15 mmm")
    remedies = [problem.remedy for problem in problems_of(clausewise.verify, path)]
    meant = ["title", "mm", "rotation_across_b", "rectangular"]
    assert remedies == [f"Did you mean '{name}'?" for name in meant]


@pytest.mark.parametrize("typed", [".nan", ".inf", "-.inf", "true", "[1 kN]", "1e400 kN"])
def test_what_is_no_finite_number_is_refused(case, typed):
    assert codes_of(clausewise.verify, case(F_d=typed)) == ["bad-number"]


def test_list_length_is_limited(case):
    hole = {"d": "1 mm", "x": "9 mm", "y": "9 mm"}
    assert codes_of(clausewise.verify, case(syntax="json", holes=[hole] * 101)) == ["too-large"]


def test_the_number_of_load_cases_is_limited(case):
    head = {"load_cases": {f"case {number}": {} for number in range(1001)}}
    assert codes_of(clausewise.verify, case(head, "json")) == ["too-large"]


@pytest.mark.parametrize("text", ["", "# nothing\n", "- a\n", "130 mm"])
def test_a_file_that_is_no_case(write, text):
    assert codes_of(clausewise.verify, write("case.yaml", text)) == ["wrong-type"]


def test_quantities_of_a_foreign_registry(case):
    quantity = pint.UnitRegistry(system="imperial").Quantity
    foreign = {
        "a": quantity(0.13, "m"),
        "b": quantity(150 / 25.4, "inch"),
        "F_d": quantity(185_000, "kg*m/s**2"),
        "rotation_across_a": quantity(0.52, "percent"),
        "temperature_max": quantity(95, "degF"),
    }
    source = case(syntax="python", **foreign)
    assert_is_the_example(clausewise.verify(source))
    assert read(source, "temperature_max") == pytest.approx(35)
    for name, wrong, code in [
        ("F_d", quantity(185, "kn"), "wrong-dimension"),
        ("F_d", quantity(18.5, "t"), "wrong-dimension"),
        ("F_d", quantity(float("nan"), "kN"), "bad-number"),
        ("F_d", quantity([1.0, 2.0], "kN"), "bad-number"),
        ("rotation_across_a", quantity(5.2), "missing-unit"),
        ("temperature_max", quantity(35, "delta_degC"), "wrong-dimension"),
    ]:
        assert codes_of(clausewise.verify, case(syntax="python", **{name: wrong})) == [code]
