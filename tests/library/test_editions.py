import hashlib

import pytest

import clausewise
from tests.support import approval_text, codes_of, problems_of

RULES = """
inputs:
  load: {description: Load, unit: kN, clause: "1"}
constants:
  capacity: {description: Capacity, value: 10 kN, clause: "2"}
checks:
  strength: {description: Strength, kind: design, require: load <= capacity, clause: "3"}
  heavy: {description: Least load, kind: scope, require: load >= 1 kN, clause: "4"}
"""
LATER = """\
format: 1
id: T-1
edition: {edition}
revision: 1
builds_on: first
validity: {{from: {start}, to: {end}}}
"""
AMENDMENT = """
withdraws: {checks: [heavy]}
constants:
  capacity: {description: Capacity, value: 8 kN, clause: A1}
obligations:
  paint: {text: Paint it., clause: A2}
"""
USER = """
uses:
  hook: {document: T-1, when: not given(rating), clause: "1"}
inputs:
  rating: {description: Rating, unit: kN, default: hook.capacity, clause: "2"}
checks:
  enough: {description: Enough, kind: design, require: 9 kN <= rating, clause: "3"}
"""


def later(start="2022-01-01", end="2023-12-31", edition="second"):
    return LATER.format(start=start, end=end, edition=edition)


@pytest.fixture
def verify(write, tmp_path):
    write("first.yaml", approval_text(RULES, start="2020-01-01", end="2021-12-31"))

    def verify_on(date, load="9 kN", **keys):
        case = {"approval": "t-1", "date": date, "inputs": {"load": load}} | keys
        return clausewise.verify(case, library=[tmp_path]).to_dict()

    return verify_on


@pytest.mark.parametrize(
    ("date", "edition", "status"),
    [
        ("2019-12-31", "first", "not_yet_valid"),
        ("2020-01-01", "first", "in_force"),
        ("31.12.2021", "first", "in_force"),
        ("2022-01-01", "second", "in_force"),
        ("2023-12-31", "second", "in_force"),
        ("2024-01-01", "second", "expired"),
    ],
)
def test_both_ends_of_a_period_count(verify, write, date, edition, status):
    write("second.yaml", later())
    record = verify(date)
    assert (record["approval"]["edition"], record["validity"]["status"]) == (edition, status)
    assert record["verdict"] == ("pass" if status == "in_force" else "not_in_force")


def test_a_renewal_cites_both_files(verify, write, tmp_path):
    write("second.yaml", later())
    files = [tmp_path / "second.yaml", tmp_path / "first.yaml"]
    hashes = [hashlib.sha256(file.read_bytes()).hexdigest() for file in files]
    assert [document["sha256"] for document in verify("2022-06-01")["documents"]] == hashes


def test_an_amendment_replaces_adds_and_withdraws(verify, write):
    write("second.yaml", later() + AMENDMENT)
    record = verify("2022-06-01")
    assert (record["verdict"], record["utilisation"]) == ("fail", 9 / 8)
    assert list(record["checks"]) == ["strength"]
    assert record["checks"]["strength"]["edition"] == "first"
    assert record["values"]["capacity"]["edition"] == "second"
    assert [duty["name"] for duty in record["obligations"]] == ["paint"]


def test_a_lapse_names_periods_and_the_way_to_renew(verify, write):
    write("second.yaml", later(start="2023-01-01", end="2023-12-31, successor: T-2"))
    for date in ("2022-02-01", "2022-12-01", "2025-01-01"):
        summary = verify(date)["summary"]
        assert "2020-01-01 to 2021-12-31" in summary
        assert "2023-01-01 to 2023-12-31" in summary
        assert "may exist" in summary
    assert "T-2" in summary
    assert "builds_on: second" in summary


def test_a_pin_does_not_escape_its_dates(verify, write):
    write("second.yaml", later())
    record = verify("2022-06-01", edition="first")
    assert (record["verdict"], record["approval"]["edition"]) == ("not_in_force", "first")
    assert codes_of(verify, "2022-06-01", edition="third") == ["unknown-edition"]


def test_overlap_is_an_error_unless_one_replaces_the_other(verify, write):
    write("second.yaml", later(start="2021-06-01", end="2021-08-31"))
    assert codes_of(verify, "2020-06-01") == ["period-conflict"]
    write("second.yaml", later(start="2021-06-01", end="2021-08-31") + "replaces: first\n")
    assert verify("2021-05-31")["approval"]["edition"] == "first"
    assert verify("2021-06-01")["approval"]["edition"] == "second"
    assert verify("2021-06-01", edition="first")["verdict"] == "not_in_force"
    assert verify("2021-09-01")["verdict"] == "not_in_force"


def test_two_files_cannot_claim_one_edition(verify, write):
    write("copy/first.yaml", approval_text(RULES, start="2030-01-01"))
    assert codes_of(verify, "2020-06-01") == ["duplicate-edition"]


@pytest.mark.parametrize(("date", "warned"), [("2021-06-30", False), ("2021-07-01", True)])
def test_an_end_within_six_months_is_announced(verify, date, warned):
    assert ("ends_soon" in [note["name"] for note in verify(date)["warnings"]]) is warned


def test_a_broken_file_in_the_library_is_not_passed_over(verify, write):
    path = write("second.yaml", later(start="soon"))
    assert [problem.place.file for problem in problems_of(verify, "2020-06-01")] == [str(path)]


def test_a_used_document_follows_the_date_and_can_lapse(verify, write):
    write("second.yaml", later() + AMENDMENT)
    write("user.yaml", approval_text(USER, id="T-2"))
    assert verify("2020-06-01", "2 kN", approval="T-2")["verdict"] == "pass"
    record = verify("2022-06-01", "2 kN", approval="T-2")
    assert record["verdict"] == "fail"
    assert [document["role"] for document in record["documents"]] == ["main", "used", "base"]
    assert record["values"]["hook.capacity"]["document"] == "T-1"
    assert verify("2025-01-01", "2 kN", approval="T-2")["verdict"] == "not_in_force"
    unused = verify("2025-01-01", approval="T-2", inputs={"rating": "9 kN"})
    assert (unused["verdict"], len(unused["documents"])) == ("pass", 1)


def test_a_renewal_named_by_path_finds_its_base_beside_it(verify, write):
    write("second.yaml", later())
    case = write(
        "cases/one.yaml", "approval: ../second.yaml\ndate: 2022-06-01\ninputs: {load: 5 kN}"
    )
    assert clausewise.verify(case).utilisation == 0.5


def test_the_environment_adds_folders(verify, tmp_path, monkeypatch, run):
    monkeypatch.setenv("CLAUSEWISE_LIBRARY", str(tmp_path))
    assert "T-1: in force" in run("list", "--date", "2020-06-01").out
    listing = run("list", "--date", "2022-06-01").out
    assert "T-1: expired" in listing
    assert "2020-01-01 to 2021-12-31" in listing
