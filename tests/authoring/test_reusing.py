from clausewise.authoring.examples import run_examples
from clausewise.authoring.subjects import open_subjects, reusing
from clausewise.problems import Problems
from tests.support import approval_text

RULES = """
    inputs:
      F: {description: Load, unit: kN, clause: "1"}
    checks:
      load: {description: Held, kind: design, require: F <= 10 kN, clause: "1"}
    examples:
      holds: {origin: derived, inputs: {F: 8 kN}, verdict: pass}
"""


def test_a_subject_is_reused_only_while_its_file_is_the_same(write):
    def opened(rules):
        (subject,) = open_subjects([write("hook.yaml", approval_text(rules))], None, Problems())
        return subject

    first = opened(RULES)
    assert [run.agrees for run in run_examples(first)] == [True]
    with reusing(first):
        assert opened(RULES) is first
        edited = opened(RULES.replace("10 kN", "7 kN"))
        assert [run.agrees for run in run_examples(edited)] == [False]
    assert opened(RULES) is not first
