"""The schemas explain themselves, the reference is complete, and its examples work."""

import json
import re

import jsonschema
import pytest
import yaml

import clausewise
from clausewise.compiler.formulas.parser import FUNCTIONS, RESERVED
from clausewise.parsing.quantities.known_units import DOUBTFUL, PINT_NAMES
from tests.support import ROOT, codes_of

FORMAT = (ROOT / "docs" / "reference" / "approval-format.md").read_text(encoding="utf-8")
FORMULAS = (ROOT / "docs" / "reference" / "formulas.md").read_text(encoding="utf-8")
SHIPPED = sorted((ROOT / "approvals").glob("*/*.yaml"))
RULES = """\
inputs:
  a: {description: A side, unit: mm, clause: 1}
  b: {description: A side, unit: mm, clause: 1}
  T: {description: A temperature, unit: °C, clause: 1}
  absent: {description: Never given, unit: mm, optional: true, clause: 1}
  holes: {description: Holes, fields: {d: {description: Diameter, unit: mm}}, clause: 1}
values:
  outside: {description: No row holds, cases: [{when: a > b, then: 1}], clause: 1}
  unused: {description: Does not apply, when: a > b, formula: 1, clause: 1}
checks:
  it:
    description: The formula under test
    kind: design
    clause: 1
    require: >-
      """
INPUTS = {"a": "30 mm", "b": "40 mm", "T": "50 °C", "holes": [{"d": "10 mm"}, {"d": "25 mm"}]}


class EditorLoader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """Ordinary YAML, which makes numbers of 3.10 and 1.5, but leaves dates as text."""


EditorLoader.add_constructor("tag:yaml.org,2002:timestamp", EditorLoader.construct_scalar)


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))


def parts(node):
    if isinstance(node, dict):
        yield node
    if isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from parts(child)


def keys(node):
    return [item for part in parts(node) for item in part.get("properties", {}).items()]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page, re.DOTALL | re.MULTILINE)


def named(page):
    """What the prose sets as code, a call counting as its function. Examples do not count."""
    prose = re.sub(r"^```.*?^```", "", page, flags=re.DOTALL | re.MULTILINE)
    return {span.partition("(")[0] for span in re.findall("`([^`]+)`", prose)}


def faults_in_an_editor(text):
    validator = jsonschema.Draft202012Validator(schema("approval"))
    faults = validator.iter_errors(yaml.load(text, EditorLoader))
    return [f"{fault.json_path}: {fault.message}" for fault in faults]


def hook_editions():
    *sections, amendment = blocks(FORMAT, "yaml")
    return "".join(sections), amendment


@pytest.mark.parametrize("name", ["approval", "case", "result"])
def test_every_schema_key_has_a_description(name):
    found = keys(schema(name))
    assert found
    assert [key for key, rule in found if not rule.get("description")] == []


def test_the_reference_names_every_key_and_every_fixed_word():
    approval = schema("approval")
    words = {str(word) for part in parts(approval) for word in part.get("enum", ())} - {"1"}
    assert ({key for key, _ in keys(approval)} | words) - named(FORMAT) == set()


def test_the_reference_names_every_function_keyword_and_unit():
    assert {*RESERVED, *FUNCTIONS, *PINT_NAMES, *DOUBTFUL} - named(FORMULAS) == set()


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_an_editor_finds_no_fault_in_a_shipped_file(path):
    assert faults_in_an_editor(path.read_text(encoding="utf-8")) == []


def test_an_editor_finds_no_fault_in_the_hook_but_finds_a_misspelt_key():
    first, amendment = hook_editions()
    assert faults_in_an_editor(first) == faults_in_an_editor(amendment) == []
    assert faults_in_an_editor(first.replace("advice:", "advise:"))


def test_the_hook_passes_its_own_examples(write, run):
    outcome = run("test", write("hook.yaml", hook_editions()[0]))
    assert outcome.code == 0, outcome.out + outcome.err


def test_the_amendment_takes_over_on_its_first_day(write, tmp_path):
    for name, text in zip(("first.yaml", "second.yaml"), hook_editions(), strict=True):
        write(f"HOOK-1/{name}", text)
    inputs = {"d": "6 mm", "F_d": "1 kN", "T": "75 °C"}
    verdicts = [
        clausewise.load("HOOK-1", date=date, library=[tmp_path]).verify(inputs).verdict
        for date in ("2027-12-31", "2028-01-01")
    ]
    assert verdicts == ["pass", "out_of_scope"]


@pytest.mark.parametrize("line", blocks(FORMULAS, "text")[0].splitlines())
def test_each_worked_line_holds(invent, line):
    assert invent(RULES + line).verify(INPUTS).verdict == "pass"


@pytest.mark.parametrize(
    ("formula", "verdict", "utilisation"),
    [
        ("b >= a", "pass", 0.75),
        ("-a <= b", "pass", 0),
        ("-b <= -a", "fail", None),
        ("0 mm < a <= b", "pass", 0.75),
        ("T <= 60 °C", "pass", None),
        ("0 * absent <= a", "incomplete", None),
        ("absent > a or true", "pass", None),
        ("not (absent > a and false)", "pass", None),
        ("not defined(absent)", "incomplete", None),
        ("defined(outside)", "out_of_scope", None),
        ("min(outside, 14) <= 20", "out_of_scope", None),
        ("unused <= 2", "fail", None),
        ("sqrt((a - b) / a) <= 2", "fail", None),
        ("min(h.d for h in holes if h.d > a) <= b", "fail", None),
    ],
)
def test_absent_values_and_utilisations_are_as_described(invent, formula, verdict, utilisation):
    result = invent(RULES + formula).verify(INPUTS)
    assert (result.verdict, result.utilisation) == (verdict, utilisation)


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("max(1,5) > 0", "formula-syntax"),
        ("2 mm*a > 0", "unknown-unit"),
        ("a^1.65 > 0", "fractional-dimension"),
        ("5 ‰ <= 450 * a / b", "bare-number"),
        ("T > 0", "dimension-mismatch"),
        ("T > 300 K", "dimension-mismatch"),
        ("2 * T > T", "dimension-mismatch"),
        ("(a < b) == true", "wrong-kind"),
        ("sqrt(-1) > 0", "undefined-constant"),
    ],
)
def test_what_the_reference_calls_an_error_is_refused(invent, formula, code):
    assert codes_of(invent, RULES + formula) == [code]
