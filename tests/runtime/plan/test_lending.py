"""A used document whose `when` is false may still lend a figure, and then its validity counts."""

import pytest

import clausewise
from tests.support import approval_text

METHOD = """
    inputs:
      F: {description: Force, unit: kN, clause: 1}
      R: {description: Resistance, unit: kN, default: 9 kN, clause: 1}
      twice: {description: Twice that, unit: kN, default: 2 * R, clause: 1}
      parts:
        description: Parts
        fields:
          n: {description: Share, unit: kN}
          k: {description: Factor, default: 9}
          grade: {description: Grade, choices: [low, high], default: high}
        optional: true
        clause: 1
    readings:
      r: {printed: Unclear, why: Usual, options: {high: High, low: Low}, default: high, clause: 1}
    functions:
      f: {description: Nine times, parameters: {x: kN}, unit: kN, formula: 9 * x, clause: 1}
    tables:
      t: {description: Sizes, across: {F: kN}, grid: [[any], [R, kN, 9]], clause: 3}
    checks:
      force: {description: Force, kind: design, require: F <= twice, clause: 2}
"""
PRODUCT = """
    inputs:
      flag: {description: Flag, type: yes_no, clause: 1}
    uses:
      m: {document: M-1, when: flag, clause: 1}
    checks:
      low: {description: Low, kind: design, require: F <= 20 kN, clause: 2}
      own: {description: Own, kind: design, when: F > 2 kN, require: F <= LIMIT, clause: 2}
"""
ASKING = '(9 kN if m.r == "high" else 6 kN)'


@pytest.fixture
def product(write):
    def written(limit, end, more=""):
        write("m.yaml", approval_text(METHOD, id="M-1", end=end))
        return write("p.yaml", approval_text(PRODUCT.replace("LIMIT", limit) + more, id="P-1"))

    return written


def said(path, **inputs):
    result = clausewise.load(path, "2026-03-02").verify({"flag": False} | inputs)
    return result.verdict, [own["id"] for own in result.to_dict()["documents"]]


@pytest.mark.parametrize("limit", ["m.t.R", "m.f(1 kN)", "R", "twice", ASKING])
def test_it_takes_part_where_it_is_read_and_nowhere_else(product, limit):
    assert said(product(limit, "open"), F="5 kN") == ("pass", ["P-1", "M-1"])
    expired = product(limit, "2020-12-31")
    assert said(expired, F="5 kN") == ("not_in_force", ["P-1", "M-1"])
    assert said(expired, F="1 kN") == ("pass", ["P-1"])
    many = clausewise.load(expired, "2026-03-02").verify_many(
        {"F": ["1 kN", "5 kN"], "flag": False}
    )
    assert many.verdict.tolist() == ["pass", "not_in_force"]


def test_a_figure_that_the_case_gives_is_not_lent(product):
    assert said(product("twice", "2020-12-31"), F="5 kN", twice="9 kN") == ("pass", ["P-1"])


def test_a_schedule_tells_its_rows_apart(product, write):
    schedule = write("rows.csv", "Mark,F [kN],flag\nA,1,no\nB,5,no\nC,1,no\n")
    rows = clausewise.batch(
        schedule, approval=product("m.t.R", "2020-12-31"), date="2026-03-02"
    ).rows
    assert [row.verdict for row in rows] == ["pass", "not_in_force", "pass"]


def test_a_lent_reading_is_listed_and_a_chosen_one_is_not_lent(product):
    approval = clausewise.load(product(ASKING, "2020-12-31"), "2026-03-02")
    inputs = {"flag": False, "F": "5 kN"}
    assert [(own.name, own.option) for own in approval.verify(inputs).readings] == [("m.r", "high")]
    assert approval.verify(inputs | {"F": "1 kN"}).readings == []
    assert approval.verify(inputs, readings={"m.r": "low"}).verdict == "pass"


@pytest.mark.parametrize("silent", ["k", "grade"])
def test_the_default_of_a_field_is_lent(product, silent):
    path = product("sum(p.n * p.k for p in parts)", "2020-12-31")
    whole = {"n": "1 kN", "k": 8, "grade": "low"}
    assert said(path, F="5 kN", parts=[whole]) == ("pass", ["P-1"])
    assert said(path, F="5 kN", parts=[whole | {"k": 9, "grade": "high"}]) == ("pass", ["P-1"])
    parts = [whole, whole | {silent: None}]
    assert said(path, F="5 kN", parts=parts) == ("not_in_force", ["P-1", "M-1"])
    assert said(path, F="1 kN", parts=parts) == ("pass", ["P-1"])


def test_a_default_that_only_a_text_shows_is_lent(product):
    text = "    texts: {order: {title: Order, when: F > 2 kN, text: 'Good for {R}', clause: 4}}"
    path = product("9 kN", "2020-12-31", text)
    assert said(path, F="5 kN") == ("not_in_force", ["P-1", "M-1"])
    assert said(path, F="1 kN") == ("pass", ["P-1"])


def test_a_lent_reading_is_listed_beside_another_use_of_its_document(product):
    path = product(ASKING, "open")
    path.write_text(path.read_text().replace("uses:", "uses:\n  n: {document: M-1, clause: 1}"))
    approval = clausewise.load(path, "2026-03-02")
    result = approval.verify({"flag": False, "F": "8 kN"})  # within 9 kN, and beyond 6 kN
    listed = [(own.name, own.alternatives[0].verdict) for own in result.readings]
    assert (result.verdict, listed) == ("pass", [("m.r", "fail")])
    assert [own["id"] for own in result.to_dict()["documents"]] == ["P-1", "M-1"]
    assert approval.verify({"flag": False, "F": "1 kN"}).readings == []
