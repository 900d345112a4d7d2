"""`select` against brute force through `verify`, and its reasons for leaving a document out."""

import json
import shlex
from itertools import product

import pytest

import clausewise
from clausewise.api.select import select
from tests.support import CORBEL, CORBEL_INPUTS, ROOT, approval_text, codes_of

DATE = "2026-03-02"
ESZ, PYRAMID, OLD_PYRAMID = "Z-16.32-482", "Z-16.32-195", "ESZ-pyramid-DIN-4141-3"
SMALL = {"a": "120 mm", "b": "200 mm"}
TURNED = {"rotation_across_a": "5 ‰"}
RULES = """\
inputs:
  w: {description: Width, unit: mm, above: 0 mm, clause: 1}
  n: {description: Count, type: integer, clause: 1}
  grade: {description: Grade, choices: [low, high], default: low, clause: 1}
values:
  bulk: {description: Bulk, unit: mm, formula: n * w, clause: 1}
checks:
  enough: {description: Enough, kind: design, require: bulk >= 1 mm, clause: 1}
sizes:
  all: {%s, clause: 1}
"""
SOUND = "vary: {w: {from: 0.1 mm, to: 0.7 mm, step: 0.2 mm}, n: [1, 2]}, measures: [bulk]"


def case(inputs, approval=ESZ, **more):
    return {"approval": approval, "date": DATE, "inputs": inputs, **more}


def sizes(candidate):
    return tuple(figure.value for figure in candidate.sizes.values())


def reasons(selection):
    return {own.approval: own.code for own in selection.left_out}


def brute_force(approval, inputs, *figures, **options):
    document = clausewise.load(approval, DATE)
    return {
        size: document.verify(
            inputs | {name: f"{x} mm" for name, x in zip("abt", size, strict=True)}, **options
        )
        for size in product(*figures)
    }


def esz_sizes(inputs, **options):
    figures = range(70, 121, 10), range(70, 201, 10), (10, 15, 20, 25, 30)
    return brute_force(ESZ, inputs, *figures, **options)


@pytest.mark.parametrize("by", ["volume", "height"])
def test_the_ranking_is_that_of_brute_force_in_every_load_case(by):
    loads = {"heavy": {"F_d": "150 kN"}, "turned": {"F_d": "60 kN", "rotation_across_a": "22 ‰"}}
    passing = {size for size, own in esz_sizes(TURNED, load_cases=loads).items() if own}
    found = select(case(TURNED, load_cases=loads), max=SMALL, by=by, top=1000)
    ranked = [sizes(own) for own in found.ranking]
    assert passing
    assert sorted(ranked) == sorted(passing)
    keys = [(t if by == "height" else 0, a * b * t) for a, b, t in ranked]
    assert keys == sorted(keys)
    assert (found.searched[0].tried, found.nearest_miss) == (6 * 14 * 5, None)


def test_the_nearest_miss_has_the_lowest_utilisation():
    inputs = TURNED | {"F_d": "900 kN"}
    failing = [own.utilisation for own in esz_sizes(inputs).values() if own.verdict == "fail"]
    found = select(case(inputs), max=SMALL)
    assert not found
    assert found.nearest_miss.utilisation == min(own for own in failing if own)


def test_out_of_scope_the_nearest_miss_names_what_no_size_can_mend():
    found = select(case(TURNED | {"F_d": "9 kN", "dynamic_load": True}), max=SMALL)
    assert "dynamic_load" in found.nearest_miss.summary


def test_a_catalogue_is_searched_by_its_rows_within_a_bound_on_a_value():
    inputs = {"bearing_type": "2", "F_k": "600 kN", "F_k_min": "300 kN", "v_x": "20 mm", **TURNED}
    inputs["a"] = "200 mm"
    document = clausewise.load("DIN-4141-14", "2006-06-01")
    results = {
        (200, b, n): document.verify(inputs | {"b": f"{b} mm", "n": n})
        for b, n in product(range(200, 901, 50), range(1, 20))
    }
    passing = [size for size, own in results.items() if own and own.values["height"].value <= 90]
    found = select(case(inputs, "DIN-4141-14"), date="2006-06-01", max={"height": "9 cm"}, top=99)
    assert 0 < len(passing) < sum(map(bool, results.values()))
    assert sorted(map(sizes, found.ranking)) == passing


def test_several_documents_are_ranked_together():
    inputs = TURNED | {"G_k": "60 kN", "Q_k": "40 kN"}
    sides = range(50, 121, 10), range(100, 201, 10)
    results = {
        ESZ: esz_sizes(inputs),
        PYRAMID: brute_force(PYRAMID, inputs | {"strain_limit": "40 %"}, *sides, [10.8]),
        OLD_PYRAMID: brute_force(OLD_PYRAMID, inputs, *sides, [10]),
    }
    expected = {(name, size) for name, own in results.items() for size in own if own[size]}
    found = select(case(inputs | {"strain_limit": "40 %"}), all=True, max=SMALL, top=9999)
    assert {(own.approval, sizes(own)) for own in found.ranking} == expected
    volumes = [round(a * b * t) for a, b, t in map(sizes, found.ranking)]
    assert volumes == sorted(volumes)
    assert {own.approval: own.unused for own in found.searched} == {
        ESZ: ("strain_limit",),
        OLD_PYRAMID: ("strain_limit",),
        PYRAMID: (),
    }
    assert (
        reasons(found).items()
        >= {
            "Z-16.32-455": "not_in_force",
            "EN-1990": "no_sizes",
            "EN-1337-3": "missing_input",
            "GUMBA-assembly": "unknown_input",
        }.items()
    )


@pytest.mark.parametrize(
    ("inputs", "more", "expected"),
    [
        ({"F_d": "90 kN"}, {}, {OLD_PYRAMID: "missing_input"}),
        ({"F_k": "90 kN"}, {}, {ESZ: "missing_input"}),
        ({"F_d": "90 kN", "F_k": "65 kN", "holes": []}, {}, {}),
        ({}, {"load_cases": {"one": {"F_d": "90 kN", "F_k": "65 kN"}}}, {}),
        (
            {"G_k": "9 kN", "Q_k": "9 kN"},
            {"load_cases": {"one": {"F_d": "90 kN"}}},
            {OLD_PYRAMID: "unknown_input"},
        ),
        (
            {"F_d": "9 kN", "F_k": "6 kN", "holes": [{"d": "9 mm", "x": "4 cm", "y": "4 cm"}]},
            {},
            {OLD_PYRAMID: "unknown_input"},
        ),
        ({"F_d": "9 kN", "shape": "strip", "b": "15 cm"}, {}, {OLD_PYRAMID: "unreadable"}),
    ],
)
def test_no_load_or_hole_is_dropped_or_interchanged(inputs, more, expected):
    found = select(case(TURNED | inputs, **more), approvals=[ESZ, OLD_PYRAMID], max=SMALL)
    assert reasons(found) == expected


def test_what_the_case_fixes_stays_unless_it_fixes_all_or_vary_names_it():
    assert select(CORBEL, max=SMALL).replaced == ("a", "b", "t")
    # The manufacturer's example carries 198 kN on b = 150 mm, and so not 185 kN on 140 mm.
    assert sizes(select(CORBEL, vary="b").ranking[0]) == (130, 150, 15)
    found = select(case({name: own for name, own in CORBEL_INPUTS.items() if name != "t"}))
    assert (found.replaced, found.searched[0].tried) == ((), 5)
    assert {sizes(own)[:2] for own in found.ranking} == {(130, 150)}


@pytest.mark.parametrize(
    ("options", "code"),
    [
        (["--vary", "b"], 0),
        (["--vary", "b", "--max", "b=140mm"], 1),
        (["--vary", "b", "--min", "b=5 m"], 1),
        (["--vary", "b", "--strict"], 3),
        (["--approval", "Z-16.32-455"], 3),
        (["--vary", "F_d"], 2),
        (["--by", "price"], 2),
        (["--max", "b"], 2),
        (["--max", "b=3kN"], 2),
        (["--max", "width=3mm"], 2),
        (["--top", "0"], 2),
    ],
)
def test_exit_codes(run, options, code):
    assert run("select", CORBEL, *options).code == code


def test_json_is_the_python_answer(run):
    printed = run("select", CORBEL, "--vary", "t", "--format", "json").out
    assert json.loads(printed) == select(CORBEL, vary="t").to_dict()


def test_a_misspelt_input_stops_the_search():
    assert codes_of(select, case({"F_d": "9 kN", "rotation": "5 ‰"}), all=True) == ["unknown-name"]


def test_decimal_steps_reach_their_end(write):
    path = write("own.yaml", approval_text(RULES % SOUND))
    assert [sizes(own) for own in select(case({}, path)).ranking] == [(0.5, 2), (0.7, 2)]


def test_too_many_candidates_are_refused_until_bounds_narrow_them(write):
    wide = "vary: {w: {from: 1 mm, to: 1 m, step: 1 mm}, n: {from: 1, to: 999, step: 1}}"
    own = case({}, write("own.yaml", approval_text(RULES % f"{wide}, measures: [bulk]")))
    assert codes_of(select, own) == ["too-large"]
    assert select(own, max={"w": "3 mm", "n": 2}).searched[0].tried == 6


@pytest.mark.parametrize(
    ("entry", "code"),
    [
        ("measures: [bulk]", "missing-key"),
        ("vary: {x: [1]}, measures: [bulk]", "unknown-name"),
        ("vary: {grade: [1]}, measures: [bulk]", "unknown-choice"),
        ("vary: {w: [0 mm]}, measures: [bulk]", "out-of-range"),
        ("vary: {n: [1.5]}, measures: [bulk]", "out-of-range"),
        ("vary: {w: [1 kN]}, measures: [bulk]", "dimension-mismatch"),
        ("vary: {n: {from: 1, to: 5, step: 0}}, measures: [bulk]", "bad-value"),
        ("vary: {n: {from: 1, to: 50000, step: 1}}, measures: [bulk]", "too-large"),
        ("vary: {n: [1]}, measures: [w]", "unknown-name"),
        ("rows_of: absent, measures: [bulk]", "unknown-name"),
        (f"{SOUND}, own_inputs: [bulk]", "unknown-name"),
        (f"{SOUND}, when: w > 1 mm", "wrong-kind"),
    ],
)
def test_faulty_sizes_are_refused(invent, entry, code):
    assert codes_of(invent, RULES % entry) == [code]


def test_diff_reports_changed_sizes(write, run):
    old = write("old.yaml", approval_text(RULES % SOUND))
    new = write("new.yaml", approval_text(RULES % SOUND.replace("[1, 2]", "[1, 3]")))
    (change,) = json.loads(run("diff", old, new, "--format", "json").out)["changes"]
    assert (change["section"], change["old"], change["new"]) == ("sizes", "1, 2", "1, 3")


def test_the_manual_shows_what_the_commands_print(run, monkeypatch):
    monkeypatch.chdir(ROOT)
    page = (ROOT / "docs" / "guides" / "select.md").read_text(encoding="utf-8")
    lines = [line.removeprefix("$ ") for line in page.splitlines()]
    commands = [shlex.split(line)[1:] for line in lines if line.startswith("clausewise select")]
    first, second = (run(*command) for command in commands)
    assert first.out in page
    assert (first.code, second.code) == (0, 0)
