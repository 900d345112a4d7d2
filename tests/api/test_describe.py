"""What an Approval tells a form, and what a Result shows a notebook."""

import json
from dataclasses import asdict
from html.parser import HTMLParser

import pytest
from jsonschema import Draft202012Validator

import clausewise
from clausewise.parsing.documents.yaml_reader import read_yaml
from tests.support import CORBEL, ROOT

RULES = """
inputs:
  kind: {description: Kind, choices: [plain, ribbed], default: plain, clause: "1"}
  F: {description: Load, symbol: F_d, unit: kN, above: 500 N, at_most: 2 MN, clause: "2"}
  H: {description: Shear, unit: kN, default: F / 10, when: kind == "ribbed", clause: "3"}
  T: {description: Cold, unit: °C, default: -25 °C, at_least: -40 °C, rare: true, clause: "4"}
  share: {description: Share, unit: "%", one_of: [7 %, 55 %], optional: true, clause: "5"}
  n: {description: Count, type: integer, at_least: 1, default: 2, clause: "6"}
  wet: {description: Wet, type: yes_no, default: no, clause: "7"}
  slots:
    description: Slots
    fields: {w: {description: Width, unit: cm, above: 5 mm}}
    default: []
    clause: "8"
checks:
  load:
    description: "<script>alert(1)</script> \\" & more"
    kind: design
    require: F <= 8 kN
    clause: "9"
"""
FILES = sorted((ROOT / "approvals").glob("*/*.yaml"))


@pytest.fixture
def approval(invent):
    return invent(RULES)


def test_inputs_are_described_as_the_file_states_them(approval):
    inputs = approval.inputs
    assert list(inputs) == ["kind", "F", "H", "T", "share", "n", "wet", "slots"]
    load = inputs["F"]
    assert (load.kind, load.description, load.symbol) == ("quantity", "Load", "F_d")
    assert (load.unit, load.clause, load.bounds) == ("kN", "2", {"above": 0.5, "at_most": 2000})
    assert [name for name, own in inputs.items() if own.required] == ["F"]
    assert [name for name, own in inputs.items() if own.rare] == ["T"]
    assert (inputs["H"].default_formula, inputs["H"].condition) == ("F / 10", 'kind == "ribbed"')
    assert inputs["kind"].choices == ["plain", "ribbed"]
    assert inputs["T"].bounds == {"at_least": -40}
    assert inputs["share"].one_of == [7, 55]
    assert inputs["slots"].fields["w"].bounds == {"above": 0.5}
    defaults = {name: own.default for name, own in inputs.items() if own.default is not None}
    assert defaults == {"kind": "plain", "T": "-25 °C", "n": "2", "wet": False, "slots": []}


def test_changing_a_description_does_not_change_the_approval(approval):
    approval.inputs["kind"].choices.clear()
    approval.input_schema()["properties"]["kind"]["enum"].clear()
    assert approval.inputs["kind"].choices == ["plain", "ribbed"]
    assert "ribbed" in approval.input_schema()["properties"]["kind"]["enum"]


@pytest.mark.parametrize(
    "inputs",
    [
        {"G": "1 kN"},
        {"F": 3},
        {"F": "heavy"},
        {"F": True},
        {"kind": "smooth"},
        {"n": 0},
        {"n": 1.5},
        {"wet": "damp"},
        {"slots": "1 cm"},
        {"slots": [{}]},
        {"slots": [{"w": None}]},
        {"slots": [{"w": "1 cm", "h": "1 cm"}]},
    ],
    ids=str,
)
def test_the_schema_refuses_what_verify_refuses(approval, inputs):
    assert not Draft202012Validator(approval.input_schema()).is_valid(inputs)
    with pytest.raises(clausewise.ClausewiseError):
        approval.verify(inputs)


def test_the_schema_takes_a_half_filled_form(approval):
    inputs = {"kind": None, "F": None, "H": 0, "n": 3, "wet": True, "slots": [{"w": "1 cm"}]}
    assert Draft202012Validator(approval.input_schema()).is_valid(inputs)
    assert approval.verify(inputs).missing == ["F"]


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_shipped_examples_and_defaults_satisfy_the_schema(path):
    data = read_yaml(path.read_text(encoding="utf-8"), str(path)).data
    approval = clausewise.load(data["id"], edition=str(data["edition"]), date="2026-03-02")
    schema = json.loads(json.dumps(approval.input_schema(), allow_nan=False))
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    described = json.loads(json.dumps({n: asdict(own) for n, own in approval.inputs.items()}))
    defaults = {name: own["default"] for name, own in described.items()}
    approval.verify(defaults)  # raises if one is not as a case would give it
    cases = [defaults]
    for example in data.get("examples", {}).values():
        if "refused" not in example:
            cases += [example.get("inputs", {}), *example.get("load_cases", {}).values()]
    errors = [f"{e.json_path}: {e.message}" for case in cases for e in validator.iter_errors(case)]
    assert len(cases) > 1 or "examples" not in data
    assert errors == []


def elements(html):
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(html)
    return found


def test_a_result_displays_as_its_report_within_one_frame():
    ((tag, attributes),) = elements(clausewise.verify(CORBEL)._repr_html_())
    assert (tag, attributes["sandbox"]) == ("iframe", "")
    page = attributes["srcdoc"]
    assert all(text in page for text in ("Corbel B3", "PASS", "<style>", "<math", "9.487"))
    assert ("base", {"href": "about:srcdoc"}) in elements(page)


def test_text_stays_text_in_a_notebook(approval):
    ((_, attributes),) = elements(approval.verify({"F": "9 kN"})._repr_html_())
    assert "alert(1)" in attributes["srcdoc"]
    assert "script" not in [tag for tag, _ in elements(attributes["srcdoc"])]
