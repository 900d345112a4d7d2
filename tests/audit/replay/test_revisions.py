"""A revised file orphans no record, and a pass that it takes back is said first."""

import codecs
import json

import pytest

from clausewise.library import archive, folders
from tests.approvals.revisions import release
from tests.support import approval_text

LOADS = approval_text(
    """\
    inputs:
      G: {description: Permanent load, unit: kN, clause: 1}
    values:
      design: {description: Design load, unit: kN, formula: 1.25 * G, clause: 2}
    checks:
      pressing: {description: It presses, kind: scope, require: G >= 0 kN, clause: 3}
    """,
    id="L-1",
)
BASE = approval_text(
    """\
    uses:
      loads: {document: L-1, description: Loads, when: given(G), clause: 1}
    inputs:
      F: {description: Load, unit: kN, default: loads.design, clause: 1}
    values:
      R: {description: Resistance, unit: kN, formula: 50 kN, clause: 2}
    checks:
      load: {description: The load is carried, kind: design, require: F <= R, clause: 3}
    """,
    end="2024-12-31",
)
RENEWAL = approval_text("builds_on: first\n", edition="second", start="2025-01-01")
FILES = {"loads.yaml": LOADS, "base.yaml": BASE, "renewal.yaml": RENEWAL}
WARNING = "WARNING: A RECORDED PASS NO LONGER HOLDS"


class Shipped:
    """An invented library in place of the shipped one, released as 0.0.1."""

    def __init__(self, run, write, folder):
        self.run, self.write, self.folder = run, write, folder
        for name, text in FILES.items():
            write(f"shipped/{name}", text)
        release("0.0.1", folder / "shipped", folder / "released", folder / "lock.json")

    def save(self, inputs="inputs: {G: 32 kN}", date="2026-03-02", bundle=False):
        case = self.write("case.yaml", f"approval: T-1\ndate: {date}\n{inputs}\n")
        record, packed = self.folder / "record.json", self.folder / "bundle.zip"
        done = self.run("check", case, "-o", record, "--bundle", packed)
        assert done.code != 2, done.err
        record.write_text(json.dumps(json.loads(record.read_text()) | {"engine": "0.0.1"}))
        return packed if bundle else record

    def revise(self, name, old, new, revision=2):
        assert old in FILES[name]
        text = FILES[name].replace(old, new).replace("revision: 1", f"revision: {revision}")
        self.write(f"shipped/{name}", text)

    def replay(self, path, *options):
        done = self.run("replay", path, *options)
        data = json.loads(self.run("replay", path, *options, "--format", "json").out)
        assert data["no_longer_passes"] == done.out.startswith(WARNING)
        return done.code, " ".join(done.out.split()), data["records"][0]


@pytest.fixture
def shipped(run, write, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(folders, "APPROVALS", tmp_path / "shipped")
    monkeypatch.setattr(archive, "RELEASED", tmp_path / "released")
    library = Shipped(run, write, tmp_path)
    capsys.readouterr()
    return library


def test_nothing_is_said_while_no_file_is_revised(shipped):
    code, said, found = shipped.replay(shipped.save())
    assert (code, "revision" in said, found["revised"], found["line_ends"]) == (0, False, None, [])


@pytest.mark.parametrize("bundle", [False, True], ids=["record", "bundle"])
@pytest.mark.parametrize("date", ["2024-03-02", "2026-03-02"], ids=["base", "renewal"])
@pytest.mark.parametrize(
    ("name", "old", "new", "verdict", "utilisation", "values"),
    [
        ("base.yaml", "50 kN", "40 kN", "pass", 40 / 40, ["R"]),
        ("base.yaml", "50 kN", "32 kN", "fail", 40 / 32, ["R"]),
        ("loads.yaml", "1.25", "2", "fail", 64 / 50, ["loads.design"]),
        ("loads.yaml", "G >= 0 kN", "G >= 33 kN", "out_of_scope", None, []),
    ],
)
def test_a_record_agrees_and_hears_of_the_later_revision(
    shipped, bundle, date, name, old, new, verdict, utilisation, values
):
    path = shipped.save(date=date, bundle=bundle)
    shipped.revise(name, old, new)
    code, said, found = shipped.replay(path)
    assert (code, found["agrees"], found["verdict"]) == (0, True, "pass")
    revised = found["revised"]
    assert (revised["verdict"], revised["utilisation"]) == (verdict, pytest.approx(utilisation))
    assert revised["changed_values"] == values
    assert [(own["recorded_revision"], own["revision"]) for own in revised["files"]] == [(1, 2)]
    assert said.startswith(WARNING) == found["no_longer_passes"] == (verdict != "pass")
    assert "Recorded: pass, utilisation 0.80" in said
    assert f"Revised: {verdict}" in said


def test_a_later_revision_may_refuse_the_case(shipped):
    path = shipped.save()
    shipped.revise("loads.yaml", "unit: kN, clause: 1", "unit: kN, at_most: 30 kN, clause: 1")
    code, said, found = shipped.replay(path)
    assert (code, said.startswith(WARNING), "the case is refused" in said) == (0, True, True)
    assert "inputs.G" in found["revised"]["refusals"][0]


def test_a_recorded_failure_raises_no_alarm(shipped):
    path = shipped.save("inputs: {F: 60 kN}")
    shipped.revise("base.yaml", "50 kN", "30 kN")
    code, said, found = shipped.replay(path)
    assert (code, WARNING in said, found["revised"]["utilisation"]) == (0, False, 2)


def test_every_load_case_is_verified_under_the_later_revision(shipped):
    path = shipped.save("inputs: {}\nload_cases: {direct: {F: 45 kN}, formed: {G: 32 kN}}")
    shipped.revise("loads.yaml", "1.25", "2")
    code, said, found = shipped.replay(path)
    assert (code, found["revised"]["utilisation"], "Load case formed" in said) == (0, 1.28, True)


def test_a_lost_pass_at_the_end_of_a_list_comes_first(shipped, write):
    records = [json.loads(shipped.save(f"inputs: {{F: {F} kN}}").read_text()) for F in (10, 45)]
    shipped.revise("base.yaml", "50 kN", "40 kN")
    code, said, _ = shipped.replay(write("both.json", json.dumps(records)))
    first = said.partition("AGREES")[0]
    assert (code, "record 1" in first, "record 2" in first) == (0, False, True)


def test_a_used_document_that_the_case_did_not_touch_is_taken_as_released(shipped):
    path = shipped.save("inputs: {F: 40 kN}")
    shipped.revise("loads.yaml", "pressing:", "renamed:")
    code, _, found = shipped.replay(path)
    assert (code, found["revised"]["verdict"]) == (0, "pass")


@pytest.mark.parametrize("bundle", [False, True], ids=["record", "bundle"])
def test_a_later_revision_may_use_a_new_document(shipped, write, bundle):
    path = shipped.save(bundle=bundle)
    write("shipped/new.yaml", LOADS.replace("L-1", "L-2").replace("1.25", "1.5"))
    shipped.revise("base.yaml", "L-1", "L-2")
    assert shipped.replay(path)[2]["revised"]["utilisation"] == pytest.approx(48 / 50)


def test_an_edition_that_gave_no_rule_counts_only_by_its_dates(shipped):
    path = shipped.save(date="2024-03-02")
    shipped.revise("renewal.yaml", "An invented", "Another")
    assert shipped.replay(path)[2]["revised"] is None
    shipped.revise(
        "renewal.yaml", "2025-01-01, to: open}", "2024-01-01, to: open}\nreplaces: first"
    )
    code, _, found = shipped.replay(path)
    assert (code, found["revised"]["verdict"]) == (0, "not_in_force")


def test_a_comment_changes_the_hash_and_not_the_revision(shipped):
    path = shipped.save()
    shipped.revise("base.yaml", "checks:", "# A comment\nchecks:", revision=1)
    code, said, _ = shipped.replay(path)
    assert (code, "is still revision 1" in said, WARNING in said) == (0, True, False)


def test_an_edition_that_left_the_library_still_replays(shipped, tmp_path):
    path = shipped.save()
    (tmp_path / "shipped" / "renewal.yaml").unlink()
    code, said, _ = shipped.replay(path)
    assert (code, "no longer holds edition second" in said) == (0, True)


def test_the_archive_excuses_no_edited_record(shipped):
    path = shipped.save()
    shipped.revise("base.yaml", "50 kN", "40 kN")
    path.write_text(json.dumps(json.loads(path.read_text()) | {"utilisation": 1.0}))
    assert shipped.replay(path)[0] == 1


def test_a_new_check_never_meets_a_released_file(shipped, run, tmp_path):
    shipped.save()
    shipped.revise("base.yaml", "50 kN", "32 kN")
    assert run("check", tmp_path / "case.yaml", "--library", tmp_path).code == 1


def test_a_kept_copy_of_an_own_file_hears_of_its_later_revision(shipped, write):
    own = BASE.replace("T-1", "OWN")
    write("own.yaml", own)
    case = write("own-case.yaml", "approval: own.yaml\ndate: 2024-03-02\ninputs: {F: 40 kN}\n")
    shipped.run("check", case, "-o", case.with_suffix(".json"))
    write("own.yaml", own.replace("50 kN", "32 kN").replace("revision: 1", "revision: 2"))
    code, said, _ = shipped.replay(case.with_suffix(".json"), "--approval", write("k/k.yaml", own))
    assert (code, said.startswith(WARNING)) == (0, True)


LAYOUTS = {
    "LF": BASE.encode(),
    "CRLF": BASE.replace("\n", "\r\n").encode(),
    "LF with a byte order mark": codecs.BOM_UTF8 + BASE.encode(),
    "CRLF with a byte order mark": codecs.BOM_UTF8 + BASE.replace("\n", "\r\n").encode(),
}


@pytest.mark.parametrize(("then", "now"), [(a, b) for a in LAYOUTS for b in LAYOUTS if a != b])
def test_other_line_ends_are_named(shipped, write, then, now):
    write("shipped/base.yaml", LAYOUTS[then])
    path = shipped.save()
    write("shipped/base.yaml", LAYOUTS[now])
    code, said, found = shipped.replay(path)
    assert (code, "only in its line ends" in said, found["revised"]) == (0, True, None)
    assert [(own["recorded"], own["found"]) for own in found["line_ends"]] == [(then, now)]


def test_other_line_ends_of_an_archived_file_are_named(shipped, write):
    write("shipped/base.yaml", LAYOUTS["CRLF"])
    path = shipped.save()
    shipped.revise("base.yaml", "50 kN", "32 kN")
    code, said, found = shipped.replay(path)
    assert (code, said.startswith(WARNING), found["line_ends"][0]["recorded"]) == (0, True, "CRLF")


def test_other_line_ends_hide_no_other_change(shipped, write):
    write("shipped/base.yaml", BASE + "# Never released\n")
    path = shipped.save()
    write("shipped/base.yaml", LAYOUTS["CRLF"])
    code, said, found = shipped.replay(path)
    assert (code, "not the one recorded" in said, found["line_ends"]) == (1, True, [])
