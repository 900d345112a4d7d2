from itertools import chain

import pytest

from clausewise import __version__
from clausewise.library.archive import open_archive
from clausewise.library.catalogue import Library
from tests.approvals.revisions import (
    APPROVALS,
    COMMAND,
    LOCK,
    RELEASES,
    archived,
    contents,
    hashes,
    read_lock,
    record,
    release,
    survey,
)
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


def test_the_archive_holds_every_released_file_byte_for_byte():
    assert len(read_lock(RELEASES)["0.1.0"]) == 11
    assert archived() == read_lock(RELEASES), "Restore the archive: records rest on these files."


@pytest.mark.parametrize("section", ["inputs", "values", "checks", "tables", "readings"])
def test_every_released_name_is_still_shipped(section):
    """Callers read results by these names, and users' files build on them."""
    library = Library.open()
    for then in chain.from_iterable(open_archive().values()):
        now = library.editions(then.header.id).named(then.header.edition)
        names = [set(own.document.data.get(section, ())) for own in (then, now)]
        assert names[0] <= names[1], then.name


def test_the_files_of_a_release_do_not_change_under_its_number():
    shipped = hashes(contents(APPROVALS))
    assert read_lock(RELEASES).get(__version__, shipped) == shipped, "Raise version.py."


def test_a_release_is_archived_once(write, tmp_path):
    archive, lock = tmp_path / "released", tmp_path / "released.json"
    shelf = write("shelf/T-1/a.yaml", FILE).parents[1]
    assert release("1.0", shelf, archive, lock) == release("1.0", shelf, archive, lock) == 0
    first = (archive / "1.0.zip").read_bytes()
    write("shelf/T-1/a.yaml", FILE + "# A comment\n")
    assert (release("1.0", shelf, archive, lock), release("1.1", shelf, archive, lock)) == (1, 0)
    assert (archive / "1.0.zip").read_bytes() == first
    assert archived(archive) == read_lock(lock)
    assert read_lock(lock)["1.0"] == hashes({"T-1/a.yaml": FILE.encode()})
