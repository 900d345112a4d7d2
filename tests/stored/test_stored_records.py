"""Records that release 0.1.0 wrote, beside their cases. Never regenerate their archives.

`shipped/` rests on the files that it shipped, and `invented/` on files that meet each correction.
"""

import json
import shutil
import zipfile
from pathlib import Path

import pytest

from clausewise import __version__
from clausewise.library import folders
from clausewise.library.archive import open_archive
from tests.support import ROOT

STORED = Path(__file__).with_name("release-0.1.0.zip")
with zipfile.ZipFile(STORED) as packed:
    SHIPPED = [n for n in packed.namelist() if n.startswith("shipped/") and not n.endswith(".yaml")]


@pytest.fixture
def stored(tmp_path):
    with zipfile.ZipFile(STORED) as packed:
        packed.extractall(tmp_path)
    return tmp_path


@pytest.fixture
def replay(run, stored):
    def replayed(name, change=None):
        path = stored / name
        if change:
            record = json.loads(path.read_text())
            change(record)
            path.write_text(json.dumps(record))
        done = run("replay", path)
        assert done.code != 2, done.err
        found = json.loads(run("replay", path, "--format", "json").out)["records"][0]
        return done.code, " ".join(done.out.split()), found

    return replayed


def named(found):
    return [correction["name"] for correction in found["corrections"]]


@pytest.mark.parametrize("name", SHIPPED)
def test_a_record_of_a_shipped_document_replays(run, stored, name):
    done = run("replay", stored / name)
    assert done.code == 0, done.out + done.err


def test_the_records_rest_on_every_file_of_the_release(stored):
    text = "".join(path.read_text() for path in stored.glob("shipped/*.json"))
    assert [file.name for file in open_archive()["0.1.0"] if file.sha256 not in text] == []


def test_they_replay_when_every_shipped_file_has_changed(run, stored, monkeypatch):
    shelf = Path(shutil.copytree(ROOT / "approvals", stored / "approvals"))
    for path in shelf.rglob("*.yaml"):
        path.write_bytes(path.read_bytes() + b"# A remark.\n")
    monkeypatch.setattr(folders, "APPROVALS", shelf)
    for name in SHIPPED:
        done = run("replay", stored / name, "--format", "json")
        assert done.code == 0, name
        assert all(record["revised"] for record in json.loads(done.out)["records"]), name


@pytest.mark.parametrize(
    ("name", "verdict", "then", "now"),
    [
        ("joined.json", "pass", 20 / 40, 19 / 20),
        ("joined-failing.json", "fail", None, 24 / 20),
        ("joined-load-cases.json", "pass", 24 / 40, 18 / 20),
        ("joined.zip", "pass", 24 / 40, 18 / 20),
    ],
)
def test_the_utilisation_of_joined_checks_is_a_correction(replay, name, verdict, then, now):
    code, said, found = replay(f"invented/{name}")
    assert (code, named(found), found["differences"]) == (0, ["joined_checks"], [])
    assert (found["recorded_utilisation"], found["utilisation"]) == pytest.approx((then, now))
    assert "checks.both.utilisation" in [own["path"] for own in found["corrected"]]
    assert f"Now: {verdict}, utilisation {now:.2f}, governed by both" in said


def test_a_value_at_the_edge_of_its_domain_is_a_correction(replay):
    code, said, found = replay("invented/edge-value.json")
    assert (code, named(found)) == (0, ["domain_edge"])
    assert "values.leg.value: recorded null, now 0.0" in said


def test_a_correction_that_changes_the_verdict_is_named_and_differs(replay):
    code, said, found = replay("invented/edge-check.json")
    assert (code, named(found), "recorded fail, now pass" in said) == (1, ["domain_edge"], True)


@pytest.mark.parametrize(
    ("folder", "code", "verdict"), [("in-force", 0, "pass"), ("expired", 1, "not_in_force")]
)
def test_a_document_that_lends_a_default_is_a_correction(replay, stored, folder, code, verdict):
    with zipfile.ZipFile(STORED.with_name("release-0.1.0-lending.zip")) as packed:
        packed.extractall(stored)
    found_code, _, found = replay(f"{folder}/record.json")
    assert (found_code, named(found), found["verdict"]) == (code, ["lent_default"], verdict)


def test_a_pass_on_the_default_of_another_document_is_a_correction(replay, stored):
    with zipfile.ZipFile(STORED.with_name("release-0.1.0-rival.zip")) as packed:
        packed.extractall(stored)
    code, _, found = replay("rival/record.json")
    assert (code, named(found), found["verdict"]) == (1, ["rival_default"], "incomplete")


def test_a_pass_on_the_tangent_of_a_right_angle_is_a_correction(replay, stored):
    with zipfile.ZipFile(STORED.with_name("release-0.1.0-pole.zip")) as packed:
        packed.extractall(stored)
    code, _, found = replay("pole/record.json")
    assert (code, named(found), found["verdict"]) == (1, ["domain_edge"], "fail")


def test_a_record_cannot_show_whether_hertz_was_typed(replay):
    code, said, _ = replay("invented/hertz.json")
    assert (code, "Check spin against the case file" in said) == (0, True)


def raise_headline(record):
    record["utilisation"] = record["checks"]["pull"]["utilisation"] = 0.55


def add_warning(name, clause=None):
    def change(record):
        for own in (record, *record["load_cases"].values()):
            own["warnings"].append({"name": name, "text": "Two readings.", "clause": clause})

    return change


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("joined", lambda r: r.update(utilisation=0.4)),
        ("joined", lambda r: r.update(utilisation=None)),
        ("joined", lambda r: r.update(governing="chain")),
        ("joined", raise_headline),
        ("joined", lambda r: r["checks"]["both"].update(utilisation=0.1)),
        ("joined", lambda r: r["checks"]["pull"].update(utilisation=None)),
        ("joined", lambda r: r["readings"][0]["alternatives"][0].update(utilisation=0.1)),
        ("joined", lambda r: r["case"]["inputs"].update(S="20 kN")),
        ("joined", lambda r: r.update(engine=__version__)),
        ("joined", lambda r: r.update(engine="old")),
        ("joined", lambda r: r.pop("engine")),
        ("joined", add_warning("bare_figure")),
        ("joined", add_warning("ambiguous_number", clause="2")),
        ("joined-failing", lambda r: r.update(verdict="pass")),
        ("joined-load-cases", lambda r: r.update(load_case="sheared")),
        ("joined-load-cases", lambda r: r["inputs"]["P"].update(value=8)),
        ("joined-load-cases", lambda r: r["load_cases"]["sheared"].update(utilisation=0.1)),
        ("edge-value", lambda r: r["values"]["leg"].update(value=5)),
        ("edge-value", lambda r: r["checks"]["long"].update(utilisation=None)),
        ("edge-check", lambda r: r.update(verdict="pass")),
    ],
)
def test_no_correction_excuses_an_edited_record(replay, name, change):
    code, _, found = replay(f"invented/{name}.json", change)
    assert (code, named(found), found["corrected"]) == (1, [], [])


def test_an_unexplained_difference_is_laid_on_the_engine_or_the_record(replay):
    code, said, _ = replay("shipped/corbel.json", lambda r: r.update(utilisation=0.5))
    assert (code, "the cause is the engine, or the record has been edited" in said) == (1, True)


def test_a_warning_about_typing_is_quoted_and_does_not_count(replay):
    code, said, _ = replay("invented/joined-load-cases.json", add_warning("ambiguous_number"))
    assert (code, "Two readings." in said) == (0, True)


def test_a_new_warning_is_a_correction(replay):
    code, said, found = replay("invented/bare.json")
    assert (code, named(found), "The result now warns" in said) == (0, ["bare_figure"], True)


def test_a_bundle_whose_case_took_hertz_for_an_angular_speed_no_longer_passes(replay):
    code, said, found = replay("invented/hertz.zip")
    assert (code, named(found), found["verdict"]) == (1, ["hertz"], None)
    assert said.startswith("WARNING: A RECORDED PASS NO LONGER HOLDS")
