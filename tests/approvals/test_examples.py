import pytest

import clausewise
from clausewise.authoring.coverage import targets, unreached
from clausewise.authoring.examples import run_examples
from clausewise.authoring.subjects import compile_subject
from clausewise.library.catalogue import Library
from tests.support import EXAMPLES

LIBRARY = Library.open()


@pytest.mark.parametrize("file", LIBRARY.files, ids=lambda f: f"{f.header.id}-{f.header.edition}")
def test_a_files_examples_agree_and_reach_every_check_and_row(file):
    subject = compile_subject(LIBRARY, file)
    runs = list(run_examples(subject))
    assert runs
    assert [str(problem) for run in runs for problem in run.problems] == []
    compared = [(run.entry.name, one) for run in runs for one in run.comparisons]
    assert [(name, *one[:3]) for name, one in compared if not one.agrees] == []
    assert [target.description for target in unreached(targets(subject.compilation), runs)] == []


def test_every_document_has_a_passing_case_in_the_manual():
    records = [clausewise.verify(path).to_dict() for path in EXAMPLES.glob("*.yaml")]
    assert {r["approval"]["id"] for r in records if r["verdict"] == "pass"} == set(LIBRARY.ids)
    assert {record["date_origin"] for record in records} == {"case"}


def test_a_quick_probe_of_the_library_finds_nothing_that_is_not_accepted(run):
    done = run("test", "--probe", "--quick", "--seed", 1)
    assert done.code == 0, done.out[-6000:]
