"""Sizes for many supports, against brute force and against `select`."""

import json
import math
import random
import sys

import pytest

import clausewise
from clausewise.design.sizing import judge
from clausewise.design.sizing.answer import Offer
from clausewise.design.sizing.supports import size_supports
from clausewise.design.sizing.types import catalogue
from clausewise.runtime.intake.case import Case
from tests.design.sizing.brute import RULES, least_total, loaded, offer, passing, value
from tests.support import approval_text, codes_of, problems_of


@pytest.fixture
def document(write):
    def make(id="T-1", factor="1", rules=RULES, **header):
        text = approval_text(rules.replace("FACTOR", factor), id=id, **header)
        return loaded(write(f"{id}.yaml", text))

    return make


@pytest.fixture(autouse=True)
def small_steps(monkeypatch):
    """So that small searches cross the edges of blocks, too."""
    monkeypatch.setattr(judge, "_BLOCK", 40)
    monkeypatch.setattr(catalogue, "_WINDOW", 16)
    monkeypatch.setattr(catalogue, "_BATCH", 5)


def project(seed, documents):
    chance, supports = random.Random(seed), []
    for _ in range(7):
        scale, loads = chance.uniform(5, 70), []
        for _ in range(chance.randint(1, 5)):
            own = {"F": chance.uniform(0, scale)}
            extras = ((chance.uniform(0, 5), 1.5), (1.0, chance.random()))[: chance.randint(0, 2)]
            optional = {"H": chance.uniform(-60, 60), "wet": True, "extras": extras}
            loads.append(own | {n: x for n, x in optional.items() if chance.random() < 0.4})
        fixed = chance.choice([{}, {}, {}, {"b": 12.0}, {"grade": "hard"}, {"a": 8.0}])
        offered = documents if chance.random() < 0.7 else documents[:1]
        supports.append([offer(own, *loads, **fixed) for own in offered])
    return supports


def assert_least_each(sizing, tables):
    for chosen, table in zip(sizing.chosen, tables, strict=True):
        assert chosen.passes == bool(table) == (not chosen.reason)
        if table:
            best = min(rank for rank, *_ in table.values())
            rank = table[kind_of(chosen, table)][0]
            assert rank == pytest.approx(best)
            assert chosen.measure == pytest.approx(best[0])


def kind_of(chosen, table):
    return next(kind for kind, own in table.items() if own[1:] == (chosen.offer, chosen.size))


def assert_least_types(supports, tables, count, **options):
    least = least_total(tables, count)
    if least == math.inf:
        (problem,) = problems_of(size_supports, supports, types=count, **options)
        needed = next(n for n in range(count, 9) if least_total(tables, n) < math.inf)
        assert problem.cause.endswith(f"the least number that can is {needed}")
        return
    sizing = size_supports(supports, types=count, **options)
    assert (sizing.total, sizing.proven, sizing.bound) == (pytest.approx(least), True, None)
    assert sizing.least_total == size_supports(supports, **options).total
    kinds = {kind_of(*pair) for pair in zip(sizing.chosen, tables, strict=True) if pair[1]}
    assert len(kinds) <= count
    assert_least_each(sizing, [{k: own[k] for k in kinds & own.keys()} for own in tables])
    assert sizing == size_supports(supports, types=count, **options)


@pytest.mark.parametrize("seed", range(6))
def test_sizes_and_types_are_those_of_brute_force(document, seed):
    supports = project(seed, [document(), document("T-2", "1.1")][: 1 + seed % 2])
    by = ("area", "travel", "width")[seed % 3]
    tables = [passing(offers, by) for offers in supports]
    assert_least_each(size_supports(supports, by=by), tables)
    for count in (1, 2, 3):
        assert_least_types(supports, tables, count, by=by)


@pytest.mark.parametrize("seed", range(3))
def test_bounds_hold_in_every_load_case(document, seed):
    def keeps(evaluator, case):
        return case.inputs["a"] >= 4 and value(evaluator, case, "travel") <= 14.5

    supports = project(seed, [document()])
    options = {"least": {"a": "0,4 cm"}, "most": {"travel": "14,5 mm"}, "mark": "comma"}
    tables = [passing(offers, "area", keeps) for offers in supports]
    assert_least_each(size_supports(supports, **options), tables)
    assert_least_types(supports, tables, 2, **options)


def test_a_shipped_catalogue_is_sized_as_by_brute_force():
    chance, bearing = random.Random(1), loaded("DIN-4141-14", "2006-06-01")
    common = {"bearing_type": "1", "rotation_across_a": 0.003}
    supports = []
    for scale in (3e5, 5e5, 6e5, 9e5, 14e5):
        forces = [scale * chance.uniform(0.8, 1) for _ in range(3)]
        loads = [{"F_k": F, "F_k_min": 0.7 * F, "v_x": chance.uniform(5, 25)} for F in forces]
        supports.append([offer(bearing, *loads, **common)])
    tables = [passing(offers, "volume") for offers in supports]
    assert all(tables)
    assert_least_each(size_supports(supports), tables)
    assert_least_types(supports, tables, 2)


@pytest.mark.parametrize(("force", "passes"), [(185, True), (900, False), (-5, False)])
def test_the_size_or_near_miss_is_that_of_select(write, force, passes):
    names, most = ["Z-16.32-482", "Z-16.32-455"], {"a": "140 mm", "b": "190 mm"}
    loads = [(force, 2), (force / 2, 12)]
    typed = {
        f"L{at}": {"F_d": f"{F} kN", "rotation_across_a": f"{turn} ‰"}
        for at, (F, turn) in enumerate(loads)
    }
    case = write("case.json", json.dumps({"date": "2021-03-02", "load_cases": typed}))
    selection = clausewise.select(case, approvals=names, max=most)
    best = selection.ranking[0] if passes else selection.nearest_miss
    internal = [{"F_d": F * 1e3, "rotation_across_a": turn / 1e3} for F, turn in loads]
    offers = [offer(loaded(name, "2021-03-02"), *internal) for name in names]
    (chosen,) = size_supports([offers], most=most).chosen
    assert (chosen.passes, names[chosen.offer]) == (passes, best.approval)
    assert chosen.size == {name: own.value for name, own in best.sizes.items()}


def test_readings_may_differ_between_load_cases(document):
    rules = RULES.replace("when: wet,", 'when: climate == "damp",') + (
        "readings:\n  climate:\n    printed: No climate\n    why: The usual one\n    clause: 2\n"
        "    options: {dry: Taken as dry, damp: Taken as damp}\n    default: dry\n"
    )
    own, dry, damp = (
        document(rules=rules),
        Case({"F": 40.0}),
        Case({"F": 39.0}, {"climate": "damp"}),
    )
    supports = [[Offer(own, [dry])], [Offer(own, [dry, damp])]]
    sizing = size_supports(supports)
    assert_least_each(sizing, [passing(offers, "area") for offers in supports])
    assert sizing.chosen[0].measure < sizing.chosen[1].measure


def test_a_support_that_gives_all_sizes_is_searched_anyway(document):
    own = document()
    sizing = size_supports([[offer(own, F=9.0, a=8.0, b=12.0, grade="soft")], [offer(own, F=9.0)]])
    assert sizing.chosen[0] == sizing.chosen[1]
    assert set(sizing.replaced) == {"a", "b", "grade"}


def test_fixed_figures_tell_types_apart_but_their_last_digits_do_not(document):
    own = document()
    supports = [[offer(own, {"F": 9.0}, a=a)] for a in (5.0, math.nextafter(5, 6), 7.0)]
    assert size_supports(supports[:2], types=1).proven
    (problem,) = problems_of(size_supports, supports, types=1)
    assert problem.cause == "1 type cannot serve all supports; the least number that can is 2"


def test_a_missing_input_is_named_even_if_only_large_sizes_need_it(document):
    own = document()
    supports = [[offer(own, {"F": 5.0}, {"F": 5.0, "H": H})] for H in (95.0, 10.0)]
    sizing = size_supports([*supports, [offer(own, {"F": 5.0}, {})]], types=1)
    assert [one.passes for one in sizing.chosen] == [False, True, False]
    assert sizing.chosen[0].reason == "No document could be searched. T-1: It needs T."
    assert sizing.left_out == (
        "T-1 is left out for 1 of 3 supports: It needs T.",
        "T-1 is left out for 1 of 3 supports: It needs F.",
    )


def test_a_document_that_is_not_in_force_is_left_out(document):
    lapsed = document("T-0", "0.9", start="2001-01-01", end="2002-01-01")
    sizing = size_supports([[offer(lapsed, F=9.0), offer(document(), F=9.0)]])
    assert sizing.chosen[0].offer == 1
    assert sizing.left_out[0].startswith("T-0 is left out: ")


def test_nothing_passes_without_a_verdict(document):
    undated = document("T-0", start="unrecorded", end="unrecorded")
    strict = Offer(undated, [Case({"F": 9.0}, strict=True)])
    sizing = size_supports([[strict], [Offer(document(), [])], []], types=1)
    assert [(own.offer, own.passes) for own in sizing.chosen] == [(None, False)] * 3
    assert size_supports([]).total == sizing.total == 0


def test_supports_that_no_size_passes_stay_out_of_the_total(document):
    own = document()
    supports = [[offer(own, {"F": 1.0}, {"F": F})] for F in (9.0, 40.0, 900.0, -1.0)]
    sizing = size_supports(supports, types=1)
    assert sizing.total == 2 * sizing.chosen[0].measure > sizing.least_total
    assert sizing.chosen[2][:4] == (0, {"grade": "hard", "a": 8, "b": 12}, 96, False)
    assert sizing.chosen[3].reason.endswith("is out of scope.")
    (chosen,) = size_supports(supports[:1], most={"a": "1 mm"}).chosen
    assert chosen.reason.startswith("No declared size keeps the bounds")


def test_what_cannot_be_asked(document, monkeypatch):
    supports = [[offer(document(), F=9.0)]]
    assert codes_of(size_supports, supports, types=0) == ["bad-value"]
    assert codes_of(size_supports, supports, by="price") == ["unknown-name"]
    assert codes_of(size_supports, supports, most={"c": "1 mm"}) == ["unknown-name"]
    monkeypatch.setitem(sys.modules, "scipy.optimize", None)
    assert codes_of(size_supports, supports, types=1) == ["missing-extra"]
    assert size_supports(supports).chosen[0].passes
