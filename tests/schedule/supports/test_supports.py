import csv
import io
import json
import random
from itertools import combinations

import openpyxl
import pytest

import clausewise
from tests.schedule.schedules import DATE, ID
from tests.support import approval_text

COLUMNS = {"F_d": "Fz", "rotation_across_a": "Ry"}
OPTIONS = {"approval": ID, "date": DATE, "columns": COLUMNS, "group": "Node", "load_case": "Case"}
PAD = {"a": "130 mm", "b": "150 mm", "t": "15 mm"}
BLOCK = """
    inputs:
      w: {description: Width, unit: mm, above: 0 mm, clause: 1}
      h: {description: Height, unit: mm, above: 0 mm, clause: 1}
      F_d: {description: Load, unit: kN, clause: 1}
      rotation_across_a: {description: Rotation, unit: ‰, clause: 1}
      number: {description: Number, type: integer, optional: true, clause: 1}
    values:
      volume: {description: Volume, unit: cm³, formula: w * h * 100 mm, clause: 1}
    checks:
      load: {description: Load, kind: design, require: F_d <= STRENGTH * w^2 / h, clause: 1}
      tilt: {description: Tilt, kind: design, require: rotation_across_a <= 0.1 * h / w, clause: 1}
    texts:
      order: {title: Order, text: "{number} blocks of {w}", clause: 1}
    sizes:
      all:
        vary: {w: {from: 40 mm, to: 200 mm, step: 40 mm}, h: [5 mm, 10 mm, 20 mm]}
        measures: [volume]
        counted_by: number
        clause: 1
"""


def drawn(supports, seed, most=260):
    chance = random.Random(seed)
    return {
        f"N{node}": {
            f"C{case}": (round(chance.uniform(5, top), 1), round(chance.uniform(0, 9), 1))
            for case in range(4)
        }
        for node in range(supports)
        for top in [chance.uniform(20, most)]
    }


@pytest.fixture
def export(write):
    def with_loads(loads):
        rows = [f"{n},{c},{F},{r}" for n, cases in loads.items() for c, (F, r) in cases.items()]
        random.Random(0).shuffle(rows)
        return write("export.csv", "\n".join(["Node,Case,Fz [kN],Ry [mrad]", *rows]))

    return with_loads


def test_a_group_is_what_check_makes_of_the_same_load_cases(export):
    loads = drawn(25, seed=1) | {"lifted": {"C0": (100, 1), "C1": (-5, 1)}}
    approval = clausewise.load(ID, DATE)
    groups = clausewise.batch(export(loads), **OPTIONS, set=PAD).groups
    assert {own.verdict for own in groups} == {"pass", "fail", "out_of_scope"}
    for group in groups:
        typed = {name: loads[group.label][name] for name in group.rows}
        cases = {
            c: {"F_d": f"{F} kN", "rotation_across_a": f"{r} ‰"} for c, (F, r) in typed.items()
        }
        expected = approval.verify(PAD, load_cases=cases)
        assert (group.verdict, group.utilisation) == (expected.verdict, expected.utilisation)
        assert group.load_case == expected.to_dict()["load_case"]
        assert group.envelope == expected.envelope
        assert group.result.to_dict()["checks"] == expected.to_dict()["checks"]


def test_a_row_that_cannot_be_read_leaves_its_support_without_verdict_or_envelope(export):
    [group] = clausewise.batch(
        export({"N": {"A": (9, 1), "B": ("?", 1)}}), **OPTIONS, set=PAD
    ).groups
    assert (group.verdict, group.load_case, group.result) == ("error", "B", None)
    assert {own.value for own in group.envelope.values()} == {None}


def passing_sizes(cases, strength):
    """From the invented rules, by hand: each size that passes, with its volume in cm³."""
    return {
        (strength, w, h): w * h / 10
        for w in range(40, 201, 40)
        for h in (5, 10, 20)
        if all(strength * w * w / h >= F and r / 1000 <= 0.1 * h / w for F, r in cases.values())
    }


@pytest.fixture
def blocks(write):
    def of(strength):
        text = approval_text(BLOCK.replace("STRENGTH", f"{strength} kN/mm"), id=f"B-{strength}")
        return write(f"block-{strength}.yaml", text)

    return of


@pytest.mark.parametrize("types", [None, 1, 2, 3])
@pytest.mark.parametrize("strengths", [[0.15], [0.15, 0.2]])
def test_the_total_is_the_least_that_brute_force_finds(export, blocks, strengths, types):
    loads = drawn(8, seed=2)
    options = OPTIONS | {"approval": list(map(blocks, strengths)), "select": True, "types": types}
    found = clausewise.batch(export(loads), **options)
    each = [
        {size: v for own in strengths for size, v in passing_sizes(cases, own).items()}
        for cases in loads.values()
    ]
    sizes = {size for own in each for size in own}
    totals = (
        sum(min(own.get(size, 1e9) for size in chosen) for own in each)
        for chosen in combinations(sizes, types or len(sizes))
    )
    volumes = [own.result.values["volume"].value for own in found.groups]
    assert found and found.proven
    assert sum(volumes) == pytest.approx(min(totals))
    assert len({own.type for own in found.groups}) == len(found.bill) <= (types or 8)


def test_the_bill_counts_and_leaves_out_a_support_that_no_size_serves(
    export, blocks, run, tmp_path
):
    path = export({"=A": {"C": (40, 1)}, "B": {"C": (30, 1)}, "C": {"C": (9000, 1)}})
    arguments = ["--approval", blocks(0.15), "--column", "F_d=Fz", "--group", "Node", "--select"]
    arguments += ["--column", "rotation_across_a=Ry", "--save-layout", tmp_path / "kept" / "l.yaml"]
    (tmp_path / "kept").mkdir()
    done = run("batch", path, *arguments, "--format", "json")
    answer = json.loads(done.out)
    groups = {own["label"]: (own["verdict"], own["size"]) for own in answer["groups"]}
    assert (done.code, answer["passed"], groups["C"]) == (1, False, ("fail", {}))
    assert [(own["quantity"], own["texts"][0]["text"]) for own in answer["bill"]] == [
        (2, "2 blocks of 40 mm")
    ]
    again = ["batch", path, "--layout", tmp_path / "kept" / "l.yaml"]
    assert run(*again, "--format", "json").out == done.out
    lines = csv.DictReader(io.StringIO(run(*again, "--format", "csv").out.lstrip("\ufeff")))
    assert {own["support"]: own["type"] for own in lines} == {"'=A": "T1", "B": "T1", "C": ""}
    assert run(*again, "--set", "number=3", "-o", tmp_path / "out.xlsx").code == 1
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["Supports", "Bill of quantities", "Schedule", "Record"]
    assert book["Bill of quantities"]["B2"].value == 6
    assert "leaves out the supports" in list(book["Bill of quantities"].values)[-1][0]
    assert [own["envelope"] for own in answer["groups"] if own["label"] == "C"] == [{}]
    assert answer["group_counts"] == {"pass": 2, "fail": 1}
    assert ("Mapping", "F_d is column C (Fz [kN]) in kN") in [r[:2] for r in book["Record"].values]
    assert run(*again, "-o", tmp_path / "out.html").code == 1
    assert "F_d is column C" in (tmp_path / "out.html").read_text("utf-8")


def test_a_document_that_would_ignore_a_load_is_not_chosen(write, export, blocks):
    text = BLOCK.replace("STRENGTH", "9 kN/mm").splitlines()
    blind = approval_text("\n".join(line for line in text if "rotation" not in line), id="BLIND")
    options = OPTIONS | {"approval": [write("blind.yaml", blind), blocks(0.15)], "select": True}
    found = clausewise.batch(export(drawn(3, seed=3)), **options)
    assert {own["approval"] for own in found.bill} == {"B-0.15"}
    assert any("BLIND has no input" in note for note in found.notes)


@pytest.mark.parametrize(("many", "widths"), [("A", [40, 120]), ("B", [80, 120])])
def test_types_are_chosen_for_the_number_of_parts(write, blocks, many, widths):
    """The supports need 40, 80 and 120 mm. Of two types, the many get the one that just fits."""
    loads = {"A": 40, "B": 150, "C": 400}
    rows = [f"{n},U1,1,0,{100 if n == many else 1}\n{n},U2,{F},0," for n, F in loads.items()]
    path = write("export.csv", "\n".join(["Node,Case,Fz [kN],Ry [mrad],number", *rows]))
    found = clausewise.batch(path, **OPTIONS | {"approval": blocks(0.15), "types": 2})
    assert [own["size"]["w"] for own in found.bill] == [f"{own} mm" for own in widths]
    assert sum(own["quantity"] for own in found.bill) == 102
