"""What the desk and the API answer as files change, and which papers the server reads."""

import hashlib
import io

import pypdfium2
import pytest
from fastapi.testclient import TestClient
from PIL import Image

from clausewise.web.app import create_app
from tests.papers import pdf_bytes, write_pdf
from tests.support import ROOT, approval_text
from tests.web.desk.editing import USER, edit, post_text, save

CASE = {"approval": "PB-24", "date": "2026-03-02", "inputs": {"N_d": "50 kN"}}
NOTES = "# Notes\n\n## 3.1 Compression\n\nThe factor is 1.35.\n\n## 4 Installation\n\nGrout it.\n"


@pytest.fixture
def folder(tmp_path):
    for name in ("library", "papers", "outside"):
        (tmp_path / name).mkdir()
    return tmp_path / "library"


@pytest.fixture
def post(folder):
    return save(folder / "post.yaml", post_text())


@pytest.fixture
def client(folder):
    app = create_app(folder, papers=[folder.with_name("papers")])
    return TestClient(app, base_url="http://127.0.0.1")


def sha256(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def desk(client, part, file="1/post.yaml", **query):
    return client.get(f"/workbench/desk/{part}", params={"file": file, **query})


def passage(client, file, clause="3.1", **query):
    query = {"source": sha256(file), "clause": clause, **query}
    return client.get("/workbench/paper/passage", params=query).json()


def picture(client, key, paper, page=3):
    query = {"paper": key, "sha256": sha256(paper), "page": page}
    return client.get("/workbench/paper/picture", params=query)


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("post.yaml", "rules"),
        ("below/new.yml", "rules"),
        ("post.de.po", "rules"),
        ("post.review", "rules"),
        ("post.pdf", "papers"),
        ("../papers/notes.md", "papers"),
    ],
)
def test_each_write_and_removal_changes_a_stamp(client, folder, name, part):
    path, stamps = folder / name, []
    path.parent.mkdir(exist_ok=True)
    for change in (lambda: save(path, "a"), lambda: save(path, "b"), path.unlink):
        change()
        stamps.append(client.get("/workbench/changes").json())
        assert client.get("/workbench/changes").json() == stamps[-1]
    assert len({own[part] for own in stamps}) == 3


def test_an_editors_own_files_change_nothing(client, post):
    before = client.get("/workbench/changes").json()
    for name in (".post.yaml.swp", "post.yaml~", "#post.yaml#"):
        save(post.with_name(name), "a")
    assert client.get("/workbench/changes").json() == before


@pytest.mark.parametrize(
    ("old", "new"),
    [("checks:", "checks: ["), ("id: PB", "approval: PB"), ("/ gamma_M", "/ g"), (None, "")],
)
def test_a_broken_edition_does_not_give_way_to_the_one_that_it_replaces(client, folder, old, new):
    save(folder / "old.yaml", post_text(edition="old"))
    text = post_text("replaces: old\n", start="2025-01-01").replace("76.2", "48.6")
    file = save(folder / "post.yaml", text)
    assert client.post("/api/verify", json=CASE).json()["verdict"] == "fail"
    save(file, text.replace(old, new) if old else new)
    answer, shown = client.post("/api/verify", json=CASE), desk(client, "findings")
    assert (answer.status_code, answer.json()["problems"][0]["file"]) == (422, "post.yaml")
    assert shown.json()["examples"] is None
    assert shown.json()["findings"][0]["severity"] == "error"
    assert str(folder) not in shown.text


def test_a_copy_of_a_shipped_file_is_refused_on_the_desk_as_over_the_api(client, folder):
    shipped = (ROOT / "approvals/EN-1990/equation-6.10.yaml").read_text(encoding="utf-8")
    save(folder / "copy.yaml", f"{shipped}# mine\n")
    answer, shown = client.get("/api/approvals/EN-1990"), desk(client, "findings", "1/copy.yaml")
    assert answer.json()["problems"][0]["code"] == "duplicate-edition"
    assert shown.json()["findings"][0]["code"] == "duplicate-edition"
    assert str(ROOT) not in shown.text


def test_no_example_runs_on_an_older_edition_of_a_used_file_that_is_broken(client, post):
    save(post.with_name("user.yaml"), approval_text(USER))
    assert desk(client, "findings", "1/user.yaml").json()["examples"][0]["status"] == "agrees"
    save(post.with_name("second.yaml"), "id: [")
    shown = desk(client, "findings", "1/user.yaml").json()
    assert (shown["examples"], shown["findings"][0]["file"]) == (None, "second.yaml")


@pytest.mark.parametrize(("old", "new"), [("/ gamma_M", "/ g"), ("76.2 kN", "76.2 kNN")])
def test_a_refused_formula_is_not_typeset_as_none(client, post, old, new):
    edit(post, old, new)
    blocks = {own["anchor"]: own["html"] for own in desk(client, "rules").json()["blocks"]}
    check = blocks["Design check:compression"]
    assert "errors" in check and "none" not in check
    assert "1.35" in blocks["gamma_M"]


def test_the_desk_opens_only_files_of_the_library(client, folder):
    outside = save(folder.with_name("outside") / "post.yaml", post_text())
    for key in ("1/../outside/post.yaml", str(outside), f"1/{outside}"):
        assert {desk(client, part, key).status_code for part in ("rules", "findings")} == {404}


def test_a_paper_is_found_by_its_hash_before_its_name(client, post):
    beside = save(post.with_suffix(".md"), NOTES)
    found = passage(client, post)
    assert (found["paper"]["name"], found["warnings"]) == (beside.name, [])
    marked = [text for text, is_marked in found["stretches"] if is_marked]
    assert marked == ["## 3.1 Compression\n\nThe factor is 1.35."]

    save(post, post_text(f"papers: [{{sha256: '{hashlib.sha256(pdf_bytes()).hexdigest()}'}}]\n"))
    assert "not the paper that PB-24 records" in passage(client, post)["warnings"][0]
    (post.parent.with_name("papers") / "scan 7.pdf").write_bytes(pdf_bytes())
    found = passage(client, post)
    assert (found["paper"]["name"], found["page"], found["warnings"]) == ("scan 7.pdf", 3, [])
    assert "not the paper" in passage(client, post, paper="1/post.md")["warnings"][0]


@pytest.mark.parametrize("rotation", [0, 90])
def test_the_marks_lie_on_the_ink_of_the_picture(client, post, rotation):
    document = pypdfium2.PdfDocument(pdf_bytes())
    document[3].set_rotation(rotation)
    document.save(paper := post.with_suffix(".pdf"))
    document.close()
    found = passage(client, post, "4")
    page = Image.open(io.BytesIO(picture(client, "1/post.pdf", paper, found["page"]).content))
    assert page.width / page.height == pytest.approx(found["size"][0] / found["size"][1], 0.01)
    assert found["page"] == 4 and len(found["marks"]) >= 2
    for left, top, right, bottom in found["marks"]:
        box = (left * page.width, top * page.height, right * page.width, bottom * page.height)
        ink = page.crop(box).convert("L").point(lambda grey: grey < 128)
        assert ink.getbbox() == pytest.approx((0, 0, *ink.size), abs=4)


@pytest.mark.parametrize("page", [2, 99])
def test_a_wrong_recorded_page_gives_way_to_the_marked_one(client, post, page):
    paper = write_pdf(post.with_suffix(".pdf"))
    save(post, post_text(f"papers: [{{sha256: '{sha256(paper)}', pages: {{4: {page}}}}}]\n"))
    found = passage(client, post, "4")
    assert found["page"] == 4 and found["marks"]


def test_a_clause_is_marked_where_the_file_says_to_look(client, post):
    write_pdf(post.with_suffix(".pdf"))
    account = "accepted: {a: {findings: [unfound], look_in: Annex C2, reason: R, clause: Nuts}}\n"
    save(post, post_text(account))
    found = passage(client, post, "Nuts")
    assert (found["page"], found["warnings"]) == (5, []) and found["marks"]


def test_the_lacking_part_of_a_clause_is_a_warning(client, post):
    write_pdf(post.with_suffix(".pdf"))
    found = passage(client, post, "3.2, 9.9")
    assert found["marks"] and found["warnings"] == ["The clause '9.9' was not found in this paper."]


def test_a_missing_clause_and_an_unreadable_paper_are_warnings(client, post):
    paper = write_pdf(post.with_suffix(".pdf"))
    found = passage(client, post, "9.9")
    assert found["marks"] == [] and "'9.9' was not found" in found["warnings"][0]
    assert picture(client, "1/post.pdf", paper, 6).status_code == 404
    paper.write_bytes(b"%PDF-1.7 cut short")
    (warning,) = passage(client, post)["warnings"]
    assert warning.startswith("post.pdf: the PDF is damaged")
    shown = desk(client, "findings").json()
    assert (shown["against"], shown["findings"][0]["code"]) == ([], "unreadable-paper")


def test_no_paper_is_read_outside_the_given_folders(client, folder):
    outside = write_pdf(folder.with_name("outside") / "post.pdf")
    file = save(folder / "post.yaml", post_text(f"papers: [{{sha256: '{sha256(outside)}'}}]\n"))
    (folder / "post.pdf").symlink_to(outside)
    (folder / "linked").symlink_to(outside.parent)
    (folder / "post.txt").symlink_to(save(folder / ".hidden", NOTES))
    found = passage(client, file)
    assert found["papers"] == [] and "paper" not in found
    keys = ("1/post.pdf", "1/linked/post.pdf", "1/../outside/post.pdf", str(outside), "1/post.txt")
    for key in (*keys, f"1/{outside}", "1/post.yaml"):
        assert "hold no paper" in passage(client, file, paper=key)["warnings"][0]
        assert picture(client, key, outside).status_code == 422
        assert desk(client, "findings", paper=key).json()["against"] == []


def test_a_link_between_given_folders_is_followed(client, post):
    paper = write_pdf(post.parent.with_name("papers") / "issued.pdf")
    post.with_suffix(".pdf").symlink_to(paper)
    assert passage(client, post)["paper"]["name"] == "post.pdf"


def test_no_text_of_a_paper_enters_a_record_or_a_report(client, post):
    save(post.with_suffix(".md"), NOTES)
    assert "The factor is" in str(passage(client, post))
    answers = [client.post(f"/api/{route}", json=CASE) for route in ("verify", "report")]
    for answer in (*answers, client.get("/api/approvals/PB-24/typeset")):
        assert answer.status_code == 200 and "The factor is" not in answer.text


def test_lint_holds_the_file_against_its_paper(client, post):
    write_pdf(post.with_suffix(".pdf"))
    edit(post, "1.35", "1.53")
    shown = desk(client, "findings")
    (slip,) = (own for own in shown.json()["findings"] if "1.53" in own["cause"])
    blocks = desk(client, "rules").json()["blocks"]
    (rule,) = (own for own in blocks if own["line"] == slip["entry"]["line"])
    assert (rule["anchor"], shown.json()["against"]) == ("gamma_M", ["post.pdf"])
    assert str(post.parent) not in shown.text


def test_serve_refuses_a_folder_of_papers_that_is_not_there(run, tmp_path):
    assert "Give --papers a folder" in run("serve", "--papers", tmp_path / "absent").err
