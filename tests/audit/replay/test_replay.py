"""A saved record or bundle agrees only while it is the calculation that was made."""

import hashlib
import io
import json
import zipfile

import pytest

from clausewise.audit.replay import bundle as bundles
from clausewise.library import folders
from tests.support import CORBEL, EXAMPLES, approval_text

RULES = """\
inputs:
  F: {description: Load, unit: kN, clause: 1}
values:
  R: {description: Resistance, unit: kN, formula: 50 kN, clause: 2}
checks:
  load: {description: The load is carried, kind: design, require: F <= R, clause: 3}
"""
CASE = "approval: {}\ndate: 2026-03-02\ninputs: {{F: 40 kN}}\n"
FIRST = approval_text(RULES, start="2020-01-01", end="2030-12-31")
SECOND = approval_text("builds_on: first\nreplaces: first\n", "T-1", "second", "2026-01-01")


@pytest.fixture
def saved(run, tmp_path):
    def save(*arguments):
        path = tmp_path / "record.json"
        assert run("check", *arguments, "--format", "json", "-o", path).code != 2
        return path

    return save


@pytest.fixture
def packed(run, tmp_path):
    def pack(*arguments):
        path = tmp_path / "bundle.zip"
        done = run("check", *arguments, "--bundle", path)
        assert done.code in (0, 1, 3), done.err
        return path

    return pack


def edit(path, change):
    record = json.loads(path.read_text())
    change(record)
    path.write_text(json.dumps(record))
    return path


def repack(path, change, with_hashes=False):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    change(members)
    if with_hashes:
        manifest = json.loads(members.pop("manifest.json"))
        manifest["members"] = {n: hashlib.sha256(c).hexdigest() for n, c in members.items()}
        members["manifest.json"] = json.dumps(manifest)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def replacing(start, old, new):
    def change(members):
        name = next(name for name in members if name.startswith(start))
        assert old in members[name]
        members[name] = members[name].replace(old, new)

    return change


def test_every_example_replays_from_one_list(run, saved):
    cases = sorted(EXAMPLES.glob("*.yaml"))
    done = run("replay", saved(*cases, "--strict"))
    assert (done.code, done.out.count("AGREES")) == (0, len(cases)), done.out


def test_a_case_without_a_date_replays(run, saved, write):
    write("own.yaml", approval_text(RULES))
    record = saved(write("case.yaml", "approval: own.yaml\ninputs: {F: 60 kN}\n"))
    done = run("replay", record)
    assert (done.code, "The verdict is fail" in done.out) == (0, True)


@pytest.mark.parametrize(
    ("change", "path"),
    [
        (lambda r: r.update(verdict="fail"), "verdict"),
        (lambda r: r.pop("verdict"), "verdict"),
        (lambda r: r.update(utilisation=r["utilisation"] * (1 + 1e-8)), "utilisation"),
        (lambda r: r["values"]["Z_a"].update(value=20), "values.Z_a.value"),
        (lambda r: r["values"]["Z_a"].update(unit="N"), "values.Z_a.unit"),
        (lambda r: r["values"].update(note={}), "values.note"),
        (lambda r: r["checks"].pop("pressure"), "checks.pressure"),
        (lambda r: r.update(checks=[]), "checks"),
        (lambda r: r["inputs"]["dynamic_load"].update(value=0), "inputs.dynamic_load.value"),
        (lambda r: r["case"]["inputs"].update(F_d="100 kN"), "inputs.F_d.value"),
        (lambda r: r.pop("unrated"), "unrated"),
        (lambda r: r.pop("envelope"), "envelope"),
        (lambda r: r["envelope"].pop("Z_a"), "envelope.Z_a"),
        (lambda r: r["missing"].append("t"), "missing.t"),
        (lambda r: r["validity"].update(status="in_force"), "validity.status"),
        (lambda r: r["warnings"].clear(), "warnings.validity_unrecorded"),
        (lambda r: r["obligations"][0].update(text="None."), "obligations.temperatures.text"),
        (lambda r: r["readings"][0].update(option="formula"), "readings.rotation_cap.option"),
        (lambda r: r["documents"].clear(), "documents.Z-16.32-482@summary"),
    ],
)
def test_a_change_is_named(run, saved, change, path):
    done = run("replay", edit(saved(CORBEL), change), "--format", "json")
    assert done.code == 1
    assert path in [own["path"] for own in json.loads(done.out)["records"][0]["differences"]]


def test_a_change_in_a_load_case_that_does_not_govern_is_named(run, saved, write):
    write("own.yaml", FIRST)
    loads = "load_cases: {light: {F: 10 kN}, usual: {}}\n"
    record = saved(write("case.yaml", CASE.format("own.yaml") + loads))
    assert run("replay", record).code == 0
    done = run("replay", edit(record, lambda r: r["load_cases"]["light"].update(utilisation=0.1)))
    assert done.code == 1
    assert "load_cases.light.utilisation: recorded 0.1, now 0.2" in done.out


def test_a_warning_about_how_a_number_was_typed_is_no_difference(run, saved, packed, write):
    write("own.yaml", FIRST)
    case = write("case.json", json.dumps({"approval": "own.yaml", "inputs": {"F": "40.000 N"}}))
    record = saved(case)
    assert "ambiguous_number" in record.read_text()
    assert (run("replay", record).code, run("replay", packed(case)).code) == (0, 0)


def test_another_release_is_tolerated_and_mentioned(run, saved):
    def change(record):
        record.update(engine="9.0", summary="All is well.", novelty=1)
        record["warnings"][0]["text"] = "Look it up."
        record["utilisation"] *= 1 + 1e-12

    done = run("replay", edit(saved(CORBEL), change))
    assert done.code == 0
    assert all(word in done.out for word in ("'9.0'", "summary", "'novelty'", "warnings."))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (FIRST + "# A remark.\n", "figures still agree"),
        (FIRST.replace("50 kN", "20 kN"), "recorded pass, now fail"),
        (FIRST.replace("F", "G").replace("Gor", "For"), "can no longer be computed"),
    ],
    ids=["remark", "figure", "input"],
)
def test_another_approval_file_never_agrees(run, saved, write, text, said):
    write("own.yaml", FIRST)
    record = saved(write("case.yaml", CASE.format("own.yaml")))
    write("own.yaml", text)
    done = run("replay", record)
    assert (done.code, said in done.out, "not the one recorded" in done.out) == (1, True, True)
    kept = write("archive/kept.yaml", FIRST)
    assert run("replay", record, "--approval", kept).code == 0
    assert run("replay", record, "--library", kept.parent).code == 0


def test_a_lost_approval_file_has_a_remedy(run, saved, write):
    approval = write("own.yaml", FIRST)
    record = saved(write("case.yaml", CASE.format("own.yaml")))
    approval.unlink()
    done = run("replay", record)
    assert (done.code, "--approval" in done.err) == (2, True)


def test_a_later_edition_is_mentioned_and_left_out(run, saved, write):
    shelf = write("shelf/first.yaml", FIRST).parent
    record = saved(write("case.yaml", CASE.format("T-1")), "--library", shelf)
    write("shelf/second.yaml", SECOND)
    done = run("replay", record, "--library", shelf)
    said = " ".join(done.out.split())
    assert (done.code, "edition second" in said, "It covers 2026-03-02" in said) == (0, True, True)


@pytest.mark.parametrize(
    "content",
    ["", "[]", "7", "[null]", "{}", "PK", '{"format": 2}', "[" * 100_000, "[NaN]", "[1e999]"],
    ids=lambda content: content[:14],
)
def test_what_is_no_record_is_unusable(run, write, content):
    assert run("replay", write("record.json", content)).code == 2


def test_a_second_verdict_is_refused(run, saved):
    record = saved(CORBEL)
    record.write_text(record.read_text().replace("{", '{"verdict": "fail",', 1))
    assert "stands twice" in run("replay", record).err


def test_a_record_may_be_larger_than_a_case_file(run, saved):
    record = saved(CORBEL)
    record.write_text(record.read_text() + " " * 2_000_000)
    assert run("replay", record).code == 0


def test_a_bundle_is_reproducible_and_needs_no_library(run, packed, monkeypatch, tmp_path):
    cases = [CORBEL, CORBEL, EXAMPLES / "load-combination.yaml"]
    first = packed(*cases).read_bytes()
    assert packed(*cases).read_bytes() == first
    with zipfile.ZipFile(io.BytesIO(first)) as archive:
        assert archive.read("cases/002-corbel.yaml") == CORBEL.read_bytes()
        assert {member.date_time for member in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}
    monkeypatch.setattr(folders, "APPROVALS", tmp_path / "absent")
    monkeypatch.setenv("CLAUSEWISE_LIBRARY", str(tmp_path / "absent"))
    done = run("replay", tmp_path / "bundle.zip")
    assert (done.code, done.out.count("AGREES")) == (0, 3), done.out + done.err


def test_a_bundle_remembers_the_edition_that_cut_its_period_short(run, packed, write):
    write("shelf/first.yaml", FIRST)
    shelf = write("shelf/second.yaml", SECOND).parent
    case = write("case.yaml", CASE.format("T-1") + "edition: first\n")
    done = run("replay", packed(case, "--library", shelf), "--format", "json")
    assert (done.code, json.loads(done.out)["records"][0]["verdict"]) == (0, "not_in_force")


@pytest.mark.parametrize(
    ("change", "with_hashes", "said"),
    [
        (lambda m: m.update({"report.html": b"Fine"}), False, "report.html has been changed"),
        (lambda m: m.pop("report.html"), False, "report.html has been removed"),
        (lambda m: m.update({"more.txt": b""}), False, "more.txt has been added"),
        (replacing("records/", b"{", b"("), False, "corbel.json has been changed"),
        (replacing("cases/", b"185 kN", b"100 kN"), True, "case_file.inputs.F_d"),
        (replacing("approvals/Z", b"format: 1", b"format:  1"), True, "not the one recorded"),
    ],
)
def test_a_changed_member_is_noticed(run, packed, change, with_hashes, said):
    done = run("replay", repack(packed(CORBEL), change, with_hashes))
    assert (done.code, said in done.out) == (1, True), done.out + done.err


@pytest.mark.parametrize("limit", ["UNPACKED_BYTES", "MOST_MEMBERS"])
def test_a_bundle_beyond_a_limit_is_neither_read_nor_written(run, packed, monkeypatch, limit):
    path = packed(CORBEL)
    monkeypatch.setattr(bundles, limit, 3)
    assert "[too-large]" in run("replay", path).err
    assert "[too-large]" in run("check", CORBEL, "--bundle", path).err
