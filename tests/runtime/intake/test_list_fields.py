import pytest

import clausewise
from tests.compiler.rules import rules
from tests.support import approval_text, codes_of

FIELDS = {
    "t": {"description": "Thickness", "unit": "mm", "above": "0 mm", "default": "4 mm"},
    "of": {"description": "Material", "choices": ["glass", "foil"]},
}
RULES = rules(
    inputs={"layers": {"fields": FIELDS}},
    checks={
        "it": {"kind": "design", "require": 'sum(x.t for x in layers if x.of == "glass") <= 10 mm'}
    },
)
SILENT = [{"of": "Glass"}, {"t": "1 mm", "of": "foil"}, {"t": "2 mm", "of": "glass"}]
WHOLE = [{"t": "1 mm", "of": "foil"}, {"t": "3 mm", "of": "foil"}, {"t": "9 mm", "of": "glass"}]


def test_a_record_takes_a_default_and_the_result_says_so(invent):
    result = invent(RULES).verify({"layers": SILENT})
    assert result.utilisation == 0.6
    assert result.inputs["layers"].value[0] == {"t": 4, "of": "glass"}
    assert "Assumed: layers: t = 4 mm where a record gives none" in result.explain("it")
    assert result.to_dict()["case"]["inputs"]["layers"][0] == {"of": "glass"}


def test_choices_may_differ_from_row_to_row(invent):
    results = invent(RULES).verify_many({"layers": [SILENT, WHOLE]})
    assert results.utilisation.tolist() == [0.6, 0.9]
    assert results.assumed["layers.t"].tolist() == [True, False]


@pytest.mark.parametrize(
    ("record", "code"), [({"of": "wood"}, "unknown-choice"), ({}, "missing-key")]
)
def test_a_choice_must_be_given_and_known(invent, record, code):
    assert codes_of(invent(RULES).verify, {"layers": [record]}) == [code]


def test_a_default_keeps_the_bounds_of_its_field(invent):
    assert codes_of(invent, RULES.replace('"4 mm"', '"0 mm"')) == ["out-of-range"]


def test_a_schedule_names_the_default_in_the_rows_that_take_it(write):
    approval = write("pane.yaml", approval_text(RULES))
    schedule = write("panes.csv", 'label,layers\nA,"t=2 mm, of=glass"\nB,of=glass\n')
    rows = clausewise.batch(schedule, approval=approval)
    assert ["layers.t = 4 mm" in row.message for row in rows] == [False, True]
