import pytest

from clausewise.parsing.documents.schema import load_schema
from clausewise.report.phrases import SOURCE_KINDS
from tests.support import approval_text

RULES = """\
inputs:
  F: {unit: kN, description: Load, clause: "1"}
checks:
  load: {kind: design, require: F <= 10 kN, description: Load, clause: "2"}
"""


def test_every_kind_of_source_has_its_words():
    kinds = load_schema("approval")["properties"]["source"]["properties"]["kind"]["enum"]
    assert set(kinds) == set(SOURCE_KINDS)


@pytest.mark.parametrize(
    ("kind", "words"), [("excerpt", "an excerpt"), ("second_hand", "a second-hand account")]
)
def test_a_result_names_the_kind_of_source(run, write, kind, words):
    write("own.yaml", approval_text(RULES).replace("kind: invented", f"kind: {kind}"))
    case = write("case.yaml", "approval: own.yaml\ninputs: {F: 5 kN}\n")
    for format in ("text", "html"):
        assert words in run("check", case, "--format", format).out
