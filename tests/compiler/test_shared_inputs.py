"""Two used documents that declare one input."""

import numpy as np
import pytest

import clausewise
from tests.support import approval_text

METHOD = """
    inputs:
      F: {description: Force, unit: kN, clause: 1}
      INPUT
    constants:
      base: {description: Base, value: BASE, clause: 1}
      CONSTANT
    checks: {force: {description: Force, kind: design, require: "F <= LIMIT", clause: 2}}
"""
PRODUCT = """
    inputs:
      flag: {description: Flag, type: yes_no, clause: 1}
      OWN
    uses:
      one: {document: M-1, when: flag, clause: 3}
      two: {document: SECOND, when: not flag, clause: 3}
"""
METHOD_WITH_READING = """
    inputs:
      F: {description: Force, unit: kN, clause: 1}
      R: {description: R, unit: kN, default: '9 kN if ASKING else 4 kN', clause: 1}
    readings:
      r: {printed: Unclear, why: Usual, options: {lax: Nine, strict: Four}, default: lax, clause: 1}
    values: {lax: {description: Lax, formula: r == "lax", clause: 1}}
    uses: {inner: {document: M-3, when: r == "lax", clause: 1}}
    checks: {force: {description: Force, kind: design, require: F <= R, clause: 2}}
"""
METHOD_BELOW = """
    inputs:
      F: {description: Force, unit: kN, clause: 1}
    checks: {force: {description: Force, kind: scope, require: F <= 99 kN, clause: 2}}
"""
CASE = {"flag": False, "F": "5 kN"}


def plain(default):
    stated = f"default: {default}," if default else ""
    return {"INPUT": f"R: {{description: R, unit: kN, {stated} clause: 1}}", "LIMIT": "R"}


def constant(value):
    entry = f"R: {{description: R, value: {value}, overridable: true, clause: 1}}"
    return {"CONSTANT": entry, "LIMIT": "R"}


def choice(word):
    entry = f"R: {{description: R, choices: [low, high], default: {word}, clause: 1}}"
    return {"INPUT": entry, "LIMIT": '(9 kN if R == \\"high\\" else 4 kN)'}


def yes_no(answer):
    entry = f"R: {{description: R, type: yes_no, default: {answer}, clause: 1}}"
    return {"INPUT": entry, "LIMIT": "(9 kN if R else 4 kN)"}


def field(default, count="n: {description: N, default: 1}"):
    fields = f"{{{count}, r: {{description: R, unit: kN, default: {default}}}}}"
    entry = f"R: {{description: R, fields: {fields}, clause: 1}}"
    return {"INPUT": entry, "LIMIT": "sum(p.n * p.r for p in R)"}


@pytest.fixture
def product(write):
    def written(first, second, own="", other="M-2"):
        for name, base, parts in (("M-1", "9 kN", first), ("M-2", "4 kN", second)):
            text = METHOD
            for key, part in ({"INPUT": "", "CONSTANT": "", "BASE": base} | parts).items():
                text = text.replace(key, part)
            write(f"{name}.yaml", approval_text(text, id=name))
        rules = PRODUCT.replace("OWN", own).replace("SECOND", other)
        return write("p.yaml", approval_text(rules, id="P-1"))

    return written


def warns(path, **inputs):
    result = clausewise.load(path).verify(CASE | inputs)
    warned = "rival_default" in [note.name for note in result.warnings]
    assert not warned or (result.verdict, result.missing) == ("incomplete", ["R"])
    return warned


@pytest.mark.parametrize(
    ("first", "second", "given"),
    [
        (plain("9 kN"), plain("4 kN"), "4 kN"),
        (plain("9 kN"), plain(None), "4 kN"),
        (constant("9 kN"), constant("4 kN"), "4 kN"),
        (choice("high"), choice("low"), "low"),
        (yes_no("yes"), yes_no("no"), "no"),
        (plain("9 kN"), plain("9 kN, when: F > 6 kN"), "4 kN"),
        (
            plain('"max(1 kN, min(4 kN, 6 kN), 9 kN)"'),
            plain('"max(1 kN, min(4 kN, 6 kN, 9 kN))"'),
            "4 kN",
        ),
    ],
)
def test_the_default_of_the_other_document_is_doubted(product, run, first, second, given):
    path = product(first, second)
    assert (warns(path), warns(path, flag=True), warns(path, R=given)) == (True, False, False)
    done = run("lint", path)
    assert (done.code, "[rival-default]: M-2 gets the default of M-1" in done.out) == (0, True)


def test_one_name_in_two_documents_is_two_defaults(product, run):
    path = product(plain("base"), plain("base"))
    assert "[rival-default]" in run("lint", path).out
    assert clausewise.load(path).verify(CASE).verdict == "incomplete"  # M-1 has no values here


def test_the_default_of_a_field_is_doubted(product):
    path = product(field("9 kN"), field("4 kN"))
    assert (warns(path, R=[{"n": 1}]), warns(path, R=[{"n": 1, "r": "4 kN"}])) == (True, False)
    assert not warns(path)


def test_a_field_that_is_typed_is_not_doubted_whatever_its_figure(product, write):
    approval = clausewise.load(product(field("9 kN"), field("4 kN")))
    lists = [[{"r": "9 kN"}], [{"n": 1}], [{"r": "4 kN"}], [{"r": "9 kN"}, {"n": 1}]]
    verdicts = ["pass", "incomplete", "fail", "incomplete"]
    assert [approval.verify(CASE | {"R": own}).verdict for own in lists] == verdicts
    assert approval.verify_many(CASE | {"R": lists}).verdict.tolist() == verdicts
    assert "for 'R.r'" in approval.verify(CASE | {"R": lists[1]}).warnings[0].text


# A default that reads a use which does not apply is no default.
@pytest.mark.parametrize(
    ("asking", "strictly"), [('r == "lax"', "fail"), ("lax", "fail"), ("inner", "incomplete")]
)
def test_one_method_used_twice_is_doubted_where_its_readings_differ(write, asking, strictly):
    write("M-3.yaml", approval_text(METHOD_BELOW, id="M-3"))
    write("M-1.yaml", approval_text(METHOD_WITH_READING.replace("ASKING", asking), id="M-1"))
    rules = PRODUCT.replace("OWN", "").replace("SECOND", "M-1").replace("when: flag, ", "")
    approval = clausewise.load(write("p.yaml", approval_text(rules, id="P-1")))
    chosen = [{}, {"two.r": "strict"}, {"one.r": "strict", "two.r": "strict"}]
    verdicts = [approval.verify(CASE, readings=own).verdict for own in chosen]
    assert verdicts == ["pass", "incomplete", strictly]


def test_a_document_takes_part_through_what_one_below_it_lends(product, write):
    path = product(plain("9 kN"), plain("4 kN"))
    write("M-3.yaml", approval_text(METHOD_BELOW, id="M-3"))
    second = path.with_name("M-2.yaml")
    second.write_text(second.read_text() + "\nuses: {inner: {document: M-3, clause: 1}}\n")
    own = "\nchecks: {own: {description: Own, kind: design, require: F <= S, clause: 2}}\n"
    path.write_text(path.read_text() + own)
    third = path.with_name("M-3.yaml")
    lent = "inputs:\n  R: {description: R, unit: kN, default: 4 kN, clause: 1}\n"
    lent += "  S: {description: S, unit: kN, default: R, clause: 1}"
    third.write_text(third.read_text().replace("inputs:", lent))
    assert (warns(path, flag=True), warns(path, flag=True, S="9 kN")) == (True, False)


@pytest.mark.parametrize(
    "parts",
    [
        (plain("9 kN"), plain("9000 N")),
        (yes_no("yes"), yes_no("true")),
        (plain("9 kN, when: F > 1 kN"), plain("9 kN, when: F > 1000 N")),
        (plain(None), plain("4 kN")),
        (plain("9 kN"), plain("4 kN"), plain("3 kN")["INPUT"]),
        (plain("base"), plain(None), "", "M-1"),
    ],
    ids=[
        "the same",
        "the same answer",
        "the same when",
        "none is taken",
        "the user's own",
        "one method twice",
    ],
)
def test_what_is_meant_is_not_doubted(product, run, parts):
    path = product(*parts)
    assert not warns(path)
    assert "rival-default" not in run("lint", path).out


def test_no_way_passes_on_the_default_of_the_other(product, write):
    """5 kN holds against the 9 kN of M-1, and not against the 4 kN of M-2."""
    path = product(plain("9 kN"), plain("4 kN"))
    approval = clausewise.load(path)
    assert approval.verify(CASE | {"R": "4 kN"}).verdict == "fail"
    assert approval.verify(CASE, load_cases={"one": {}, "two": {}}).verdict == "incomplete"
    many = approval.verify_many(CASE | {"flag": np.array([True, False])})
    assert many.verdict.tolist() == ["pass", "incomplete"]
    assert many.warned["rival_default"].tolist() == [False, True]
    batch = clausewise.batch(write("s.csv", "flag,F [kN]\nyes,5\nno,5\n"), approval=path)
    assert [row.verdict for row in batch] == ["pass", "incomplete"]
    assert b"M-2 gets the default of M-1 for 'R'" in batch.to_bytes("json")


def test_a_field_that_is_left_out_stays_so_when_the_case_is_written(product, write):
    path = product(field("9 kN"), field("4 kN"))
    typed, silent = [{"n": 1, "r": "9 kN"}], [{"n": 1}]
    case = {"approval": str(path), "inputs": CASE | {"R": typed}}
    record = clausewise.verify(case | {"load_cases": {"a": {}, "b": {"R": silent}}}).to_dict()
    assert record["case"]["load_cases"] == {"a": {}, "b": {"R": silent}}
    assert clausewise.verify(record["case"]).verdict == "incomplete"
