import pytest

from tests.approvals.revisions import APPROVALS, COMMAND, LOCK, read_lock, record, survey
from tests.support import approval_text

FILE = approval_text("""\
    tables:
      sizes: {columns: {a: mm, b: mm}, rows: [[1, 2]]}
    checks:
      thin: {require: t <= 30 mm, clause: "2"}
    """)


def test_no_shipped_file_changes_while_its_revision_stays():
    new, faults = survey(APPROVALS, read_lock(LOCK))
    assert not faults, "\n".join(faults)
    assert not new, f"Run {COMMAND} to record {new}."


@pytest.fixture
def recording(write, tmp_path):
    lock = tmp_path / "lock.json"
    return lambda text: (record(write("shelf/a.yaml", text).parent, lock), read_lock(lock))


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("30 mm", "31 mm", 1),
        ("a: mm, b: mm", "b: mm, a: mm", 1),
        ("to: open", "to: 2030-01-01", 1),
        ("checks:", "# A comment\nexamples: [{name: one}]\nchecks:", 0),
        (
            '{require: t <= 30 mm, clause: "2"}',
            "\n    clause: 2\n    require: t <=\n      30 mm",
            0,
        ),
    ],
)
def test_a_recorded_revision_is_never_overwritten(recording, old, new, code):
    _, first = recording(FILE)
    assert recording(FILE.replace(old, new)) == (code, first)


def test_a_new_revision_joins_the_old_one_and_there_is_no_way_back(recording):
    _, first = recording(FILE)
    code, second = recording(FILE.replace("30 mm", "31 mm").replace("revision: 1", "revision: 2"))
    assert code == 0
    assert list(second["T-1"]["first"]) == ["1", "2"]
    assert second["T-1"]["first"]["1"] == first["T-1"]["first"]["1"]
    assert recording(FILE) == (1, second)
