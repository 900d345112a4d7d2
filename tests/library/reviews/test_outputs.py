import json
import os
import subprocess
import sys

import jsonschema
import openpyxl
import pytest

from tests.library.cache.test_cache import CHECK
from tests.library.reviews.reviewed import edit, flowing
from tests.support import ROOT, approval_text

REVIEWED = "Approval file reviewed by Your Name on 2025-05-20."
NO_SIGNATURE = "A review is a statement, not a signature."
NOTED = "Noted before the review: “Nobody has checked it.”"
BATCH = ("batch", "rows.csv", "--approval", "T-1.yaml")
TABLE = ("table", "T-1.yaml", "R", "--rows", "F=1, 2 kN")


@pytest.fixture
def shown(run, case, write, tmp_path, monkeypatch):
    """What a command prints, or else writes to the file that is named last."""
    monkeypatch.chdir(tmp_path)
    write("rows.csv", "F [kN]\n5\n")

    def text_of(*command):
        done = run(*command)
        assert done.code == 0, done.err
        if "-o" not in command:
            return flowing(done.out)
        if command[-1].endswith(".xlsx"):
            return str([list(sheet.values) for sheet in openpyxl.load_workbook(command[-1])])
        return flowing((tmp_path / command[-1]).read_text("utf-8"))

    return text_of


@pytest.mark.parametrize(
    "command",
    [
        ("check", "case.yaml"),
        ("check", "case.yaml", "-o", "out.html"),
        ("check", "case.yaml", "--detail", "summary", "-o", "out.html"),
        ("show", "T-1.yaml"),
        ("show", "T-1.yaml", "-o", "out.html"),
        BATCH,
        (*BATCH, "-o", "out.xlsx"),
        (*BATCH, "-o", "out.html"),
        TABLE,
    ],
    ids=" ".join,
)
def test_an_output_names_the_review_until_a_rule_changes(shown, review, approval, command):
    review()
    text = shown(*command)
    assert f"{REVIEWED} {NO_SIGNATURE}" in text
    assert text.count("Nobody has checked it.") == text.count(NOTED) >= (command != BATCH)
    edit(approval, "with care", "at will")
    text = shown(*command)
    assert not any(words in text for words in ("Your Name", NO_SIGNATURE, "before the review"))


def test_a_german_report_says_that_no_translation_is_covered(shown, review):
    review()
    text = shown("check", "case.yaml", "--language", "de", "-o", "out.html")
    assert "Regeldatei durchgesehen von Your Name am 20.05.2025." in text
    assert "Sie umfasst keine übersetzten Texte." in text


def test_a_name_stays_text(shown, review):
    review("<b>Your Name</b>")
    assert "&lt;b&gt;Your Name&lt;/b&gt;" in shown("check", "case.yaml", "-o", "out.html")


def test_json_names_the_review(shown, review, approval):
    review()
    record = json.loads(shown("check", "case.yaml", "--format", "json"))
    jsonschema.validate(record, json.loads((ROOT / "schemas" / "result.schema.json").read_bytes()))
    [stated] = record["approval"]["reviews"]
    assert (stated["name"], stated["date"]) == ("Your Name", "2025-05-20")
    assert f"fingerprint: {stated['fingerprint']}" in approval.with_suffix(".review").read_text()
    assert json.loads(shown(*BATCH, "-o", "out.json"))["documents"][0]["reviews"] == [stated]


@pytest.mark.parametrize("command", [("check", "case.yaml"), ("show", "U-1.yaml")])
def test_of_several_documents_each_is_said_to_be_reviewed_or_not(
    shown, review, write, case, command
):
    write("U-1.yaml", approval_text("uses: {screw: {document: T-1, clause: 1}}", id="U-1"))
    edit(case, "T-1.yaml", "U-1.yaml")
    review()
    assert (
        "U-1, edition first: file not reviewed."
        " T-1, edition first: file reviewed by Your Name on 2025-05-20."
    ) in shown(*command)


@pytest.mark.parametrize(
    "command",
    [
        ("check", "case.yaml"),
        ("check", "case.yaml", "-o", "out.html"),
        ("table", "U-1.yaml", "own", "--rows", "F=1, 2 kN"),
    ],
    ids=" ".join,
)
def test_a_file_that_only_lends_a_table_is_not_taken_for_reviewed(
    shown, review, write, case, command
):
    rules = """
        uses: {screw: {document: T-1, when: F > 50 kN, clause: 1}}
        checks: {own: {description: Own, kind: design, require: F <= screw.screws.steel, clause: 1}}
    """
    review(path=write("U-1.yaml", approval_text(rules, id="U-1")))
    edit(case, "T-1.yaml", "U-1.yaml")
    assert "T-1, edition first: file not reviewed." in shown(*command)


@pytest.mark.parametrize(("option", "suffix"), [("-o", "json"), ("--bundle", "zip")])
def test_a_replay_does_not_depend_on_a_review(shown, run, review, approval, option, suffix):
    run("check", "case.yaml", option, f"before.{suffix}")
    review()
    run("check", "case.yaml", option, f"after.{suffix}")
    assert shown("replay", f"before.{suffix}").startswith("AGREES")
    assert "review" not in shown("replay", f"before.{suffix}")
    assert ("does not confirm" in shown("replay", f"after.{suffix}")) == (suffix == "zip")
    approval.with_suffix(".review").unlink()
    replayed = shown("replay", f"after.{suffix}")
    assert replayed.startswith("AGREES") and "does not confirm" in replayed


def test_a_warm_check_needs_no_more_and_still_sees_a_change(review, case, approval, tmp_path):
    def check():
        environment = os.environ | {"CLAUSEWISE_CACHE": str(tmp_path / "cache")}
        command = [sys.executable, "-c", CHECK, case]
        done = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
        return REVIEWED in flowing(done.stdout), set(json.loads(done.stderr))

    check()
    _, usual = check()
    review()
    assert check() == check() == (True, usual)
    edit(approval, "with care", "at will")
    assert not check()[0]


def test_no_shipped_file_is_reviewed():
    assert list((ROOT / "approvals").rglob("*.review")) == []
