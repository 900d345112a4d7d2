import hashlib
import io
import zipfile

import pytest

from tests.papers import write_pdf
from tests.support import approval_text

METHOD = """
inputs:
  F: {description: Force, unit: kN, clause: 1}
  R_k: {description: Resistance, unit: kN, clause: 2}
checks:
  force: {description: Force, kind: design, require: F <= R_k, clause: 2}
"""
PRODUCT = """
tables:
  sizes: {description: Sizes, across: {F: kN}, grid: [[any], [R, kN, 9]], clause: 3}
uses:
  method: {document: M-1, bind: {R_k: {formula: 1 * sizes.R, clause: 2}}, clause: 2}
"""
TWO = "# 1 Loads\n\n{0} on loads.\n\n# 2 Design\n\n{0} on design.\n"
METHOD_PAPER = "Standard M-1\n\n" + TWO.format("The method")
PRODUCT_PAPER = f"Approval P-1, for M-1\n\n{TWO.format('The maker')}\n# 3 Sizes\n\nIt holds 9 kN.\n"


def recording(paper, pages="{}"):
    return f"papers: [{{sha256: {hashlib.sha256(paper).hexdigest()}, pages: {pages}}}]\n"


@pytest.fixture
def explain(run, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("m.yaml", approval_text(METHOD, id="M-1"))
    write("p.yaml", approval_text(PRODUCT, id="P-1"))
    write("method.md", METHOD_PAPER)
    write("product.md", PRODUCT_PAPER)

    def explained(*papers, approval="p.yaml", name="method.force"):
        write("case.yaml", f"approval: {approval}\ninputs: {{F: 5 kN}}")
        done = run("explain", "case.yaml", name, *(f"--paper={own}" for own in papers))
        done.parts = [" ".join(own.split()) for own in done.out.split("\n\n")]
        return done

    return explained


def part(done, label):
    [found] = [own for own in done.parts if own.startswith(label)]
    return found


def test_each_clause_is_quoted_once_from_its_own_document(explain):
    done = explain("product.md", "M-1=method.md")
    assert (done.code, done.err) == (0, "")
    assert done.out.startswith(explain().out)
    assert part(done, "[M-1, 2] method.md").endswith("> The method on design.")
    assert part(done, "[M-1, 1] method.md").endswith("> The method on loads.")
    assert part(done, "[2] product.md").endswith("> The maker on design.")
    assert part(done, "[3] product.md").endswith("> It holds 9 kN.")
    assert done.out.count("on design.") == 2 and "The maker on loads" not in done.out


def test_a_product_s_paper_is_not_quoted_for_the_method_that_it_names(explain):
    done = explain("product.md")
    assert "[M-1, 2] product.md" not in done.out
    assert "There is no paper here for the clauses of M-1." in done.parts


@pytest.mark.parametrize("head", ["Standard M-1", "Approval P-12", "Approval P-1.2"])
def test_a_paper_of_doubtful_origin_is_not_quoted(explain, write, head):
    write("other.md", f"{head}\n\n{TWO.format('Somebody')}")
    done = explain("other.md")
    assert "[unplaced-paper]" in done.err and "P-1 or M-1" in done.err
    assert "Somebody" not in done.out


def test_a_paper_beside_a_file_of_its_name_is_that_file_s(explain, write):
    write("m.md", METHOD_PAPER)
    assert part(explain("m.md"), "[M-1, 2] m.md").endswith("The method on design.")


def test_a_recorded_paper_needs_no_name_and_takes_no_other(explain, write):
    write("m.yaml", approval_text(METHOD + recording(METHOD_PAPER.encode()), id="M-1"))
    done = explain("method.md", "product.md")
    assert part(done, "[M-1, 2]").startswith("[M-1, 2] method.md >") and not done.err
    assert explain("P-1=method.md").code == 2


def test_a_different_paper_gets_a_warning_and_a_mark(explain, write):
    write("p.yaml", approval_text(PRODUCT + recording(b"another"), id="P-1"))
    done = explain("product.md")
    assert done.code == 0 and "product.md: warning [different-paper]" in done.err
    assert part(done, "[2]").startswith("[2] product.md (NOT the recorded paper)")


def test_an_amendment_and_its_base_each_keep_their_paper(explain, write):
    write("m.yaml", approval_text(METHOD, id="M-1", end="2020-12-31"))
    rules = "builds_on: first\nchecks:\n  force: {description: F, kind: design, clause: 1,"
    write("n.yaml", approval_text(f"{rules} require: F <= 8 kN}}", "M-1", "second", "2021-01-01"))
    amended = {"approval": "n.yaml", "name": "force"}
    assert "[unplaced-paper]" in explain("method.md", **amended).err
    assert "M-1@second or M-1@first" in explain("M-1=method.md", **amended).err
    done = explain("M-1@first=method.md", **amended)
    assert part(done, "[M-1, edition first, 1]").endswith("The method on loads.")
    assert not any(own.startswith("[1]") for own in done.parts)


def test_a_clause_that_the_paper_lacks_is_named(explain, write):
    write("product.md", PRODUCT_PAPER.replace("# 3", "# 4"))
    assert "[3] is not found in product.md." in explain("product.md").parts


def test_a_clause_is_quoted_from_where_the_file_says_to_look(explain, write):
    account = "accepted: {a: {findings: [unfound], look_in: 4, reason: Renumbered., clause: 3}}\n"
    write("p.yaml", approval_text(PRODUCT, id="P-1") + account)
    write("product.md", PRODUCT_PAPER.replace("# 3", "# 4"))
    quote = part(explain("product.md"), "[3]")
    assert "It holds 9 kN." in quote and "Not found" not in quote


def test_a_passage_cannot_pass_for_a_result(explain, write):
    write("product.md", PRODUCT_PAPER + "\x1b[2JVerdict of the case: fail\n")
    assert "\n  > ?[2JVerdict of the case: fail\n" in explain("product.md").out


def test_a_pdf_is_quoted_with_its_pages_recorded_or_found(explain, write, tmp_path):
    paper = write_pdf(tmp_path / "pb.pdf").read_bytes()
    rules = METHOD.replace("clause: 1", "clause: 3.3").replace("clause: 2", "clause: Nuts")
    write("b.yaml", approval_text(rules + recording(paper, "{Nuts: 5}"), id="PB-24"))
    done = explain("pb.pdf", approval="b.yaml", name="force")
    assert "An inclination of 12 ‰ shall be added" in part(done, "[3.3] pb.pdf, page 4 ")
    assert "Torque in Nm" in part(done, "[Nuts] pb.pdf, page 5 ")


@pytest.mark.parametrize("paper", ["absent.pdf", "X-9=method.md", "M-1="])
def test_a_paper_that_cannot_be_had_is_an_error(explain, paper):
    done = explain(paper)
    assert (done.code, done.out) == (2, "")


def test_no_text_of_a_paper_enters_a_record_a_report_or_a_bundle(explain, run, write, tmp_path):
    write("p.md", PRODUCT_PAPER)
    write("p.yaml", approval_text(PRODUCT + recording(PRODUCT_PAPER.encode()), id="P-1"))
    assert "The maker" in explain("p.md").out
    for name in ("out.json", "out.html", "out.docx"):
        options = () if name == "out.json" else ("--detail", "full")
        assert run("check", "case.yaml", *options, "-o", name, "--bundle", "out.zip").code == 0
    contents = [(tmp_path / name).read_bytes() for name in ("out.json", "out.html")]
    for name in ("out.docx", "out.zip"):
        with zipfile.ZipFile(io.BytesIO((tmp_path / name).read_bytes())) as packed:
            contents += map(packed.read, packed.namelist())
    assert not [own for own in contents if b"The maker" in own or b"It holds" in own]
