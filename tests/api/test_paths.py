"""Every way to an answer gives the same one, and no quick way skips a check."""

import copy
import dataclasses
import json
import pickle
import random

import numpy as np
import pydantic_core
import pytest

import clausewise
from clausewise.api.approval import Approval
from clausewise.authoring.examples import run_examples
from clausewise.authoring.subjects import compile_subject
from clausewise.library.catalogue import Library
from clausewise.runtime.outcome.record import to_record
from clausewise.runtime.outcome.run import Run
from tests.support import approval_text, codes_of

LIBRARY = Library.open()
UNITS = {"a": "mm", "b": "mm", "t": "mm", "F_d": "kN", "rotation_across_a": "‰", "holes": "mm"}
CORBEL = {"a": 130, "b": 150, "t": 15, "F_d": 185.0, "rotation_across_a": 5.2}
HOLE = {"d": 20, "x": 65, "y": 75}
# On a limit, within its tolerance, just past it, and well away.
NUDGES = [1, 1, 1 + 1e-12, 1 - 1e-12, 1 + 1e-7, 1 - 1e-7, 0.7, 1.4, 0, -1, None]


@pytest.fixture(scope="module")
def approval():
    return clausewise.load("Z-16.32-482", date="2026-03-02")


def rows_near_the_examples(subject, seed):
    """The examples sit on every limit and row, so their neighbours are the boundary cases."""
    choose = random.Random(seed).choice
    for run in (run for run in run_examples(subject) if run.outcome):
        given = run.outcome.inputs.items()
        row = {name: found.value for name, found in given if found.origin == "case"}
        yield row
        numbers = [name for name, value in row.items() if type(value) in (int, float)]
        for _ in range(3 if numbers else 0):
            name, nudge = choose(numbers), choose(NUDGES)
            yield row | {name: None if nudge is None else row[name] * nudge}


@pytest.mark.parametrize("file", LIBRARY.files, ids=lambda f: f"{f.header.id}-{f.header.edition}")
def test_all_paths_agree(file, monkeypatch):
    subject = compile_subject(LIBRARY, file)
    approval, inputs = Approval(subject.evaluator()), subject.compilation.program.inputs
    units = {name: rule.unit.text for name, rule in inputs.items() if rule.unit.text}
    units |= {n: {f.name: f.unit.text for f in r.fields} for n, r in inputs.items() if r.fields}
    rows = list(rows_near_the_examples(subject, seed=1))
    many = approval.verify_many({name: [row.get(name) for row in rows] for name in inputs}, units)
    assert "pass" in many.verdict
    with monkeypatch.context() as small:
        small.setattr("clausewise.runtime.threads.CHUNK", 4)
        arrays = {name: _as_array([row.get(name) for row in rows], inputs[name]) for name in inputs}
        shared = approval.verify_many(arrays, units, threads=3)
        np.testing.assert_array_equal(shared.verdict, many.verdict)
        np.testing.assert_allclose(shared.utilisation, many.utilisation, rtol=1e-11, atol=1e-12)
    for position, row in enumerate(rows):
        # Without lists and gaps, and with units as text, a second call takes the shortcut.
        plain = {name: unit for name, unit in units.items() if name in row}
        row = {name: value for name, value in row.items() if value is not None}
        if many.verdict[position] == "error":
            expected = [problem.code for problem in many.errors[position].problems]
            assert codes_of(approval.verify, row, plain) == expected
            continue
        texts = {name: _as_text(value, plain.get(name)) for name, value in row.items()}
        calls = [approval.verify(given, plain) for given in (row, row, texts, texts)]
        for one in (*calls, many[position]):
            assert one.verdict == many.verdict[position], row
            assert _same(one.utilisation, many.utilisation[position]), row
            assert one.governing == many.governing[position], row
        # Served one at a time, from what earlier rows have settled, and from nothing settled.
        one = calls[position % len(calls)]
        alone = [dict(one.values), dict(one.checks)]
        record = one.to_dict()
        assert alone == [one.values, one.checks], row
        with monkeypatch.context() as afresh:
            afresh.setattr(Run, "settled", lambda run, make, name="": make(run, name))
            assert to_record(one._evaluator.outcome(one._case)) == record, row
        values = one.values
        for name, column in many.values.items():
            assert _same(values[name].value if name in values else None, column[position]), name


def _as_text(value, unit):
    return f"{value!r} {unit or ''}".strip() if type(value) in (int, float) else value


def _same(one, many):
    if isinstance(many, float):
        return np.isnan(many) if one is None else abs(many - one) <= 1e-11 * abs(one) + 1e-12
    return one == many


def _as_array(cells, rule):
    if rule.kind == "choice":
        return np.array([cell or "" for cell in cells])
    return np.array(cells, float) if rule.is_number else cells


def test_the_shortcut_skips_no_check_of_text(approval):
    inputs = {name: f"{value} {UNITS[name]}" for name, value in CORBEL.items()}
    assert [approval.verify(inputs).verdict for _ in range(2)] == ["pass", "pass"]
    assert approval.verify(inputs | {"F_d": "0.2 MN"}).verdict == "fail"
    assert approval.verify(inputs | {"F_d": " "}).verdict == "incomplete"
    for load, code in {
        "185": "missing-unit",
        185: "missing-unit",
        "185 mm": "wrong-dimension",
        "185,000 kN": "ambiguous-number",
    }.items():
        assert codes_of(approval.verify, inputs | {"F_d": load}) == [code]
    assert codes_of(approval.verify, inputs | {"t": "-15 mm"}) == ["out-of-range"]
    for load, is_warned in (("185.000 kN", True), ("185.00 kN", False)):
        warnings = approval.verify(inputs | {"F_d": load}).warnings
        assert ("ambiguous_number" in [own.name for own in warnings]) == is_warned


@pytest.mark.parametrize(
    "use",
    [
        dict,
        repr,
        copy.deepcopy,
        lambda own: own.copy(),
        lambda own: {**own},
        lambda own: own | {},
        lambda own: {} | own,
        lambda own: list(own.items()),
        lambda own: list(own.values()),
        lambda own: [own.get(name) for name in ("E_d", "pressure", "absent")],
        lambda own: own.popitem(),
        lambda own: (len(own), list(reversed(own))),
        lambda own: pickle.loads(pickle.dumps(own)),
        lambda own: json.dumps(own, default=dataclasses.asdict),
        lambda own: pydantic_core.to_json({"any": own}),
    ],
)
@pytest.mark.parametrize("part", ["values", "checks"])
def test_entries_on_demand_behave_as_a_plain_dict(approval, part, use):
    whole = approval.verify(CORBEL, UNITS)
    whole.to_dict()
    assert type(getattr(whole, part)) is dict
    assert use(getattr(approval.verify(CORBEL, UNITS), part)) == use(getattr(whole, part))


def test_changing_a_record_changes_no_later_one(approval):
    def scribble(part):
        for own in part.values() if isinstance(part, dict) else part:
            if isinstance(own, dict | list):
                scribble(own)
        part.clear()

    result = approval.verify(CORBEL | {"holes": [HOLE]}, UNITS)
    before = json.dumps(result.to_dict())
    result.values.clear()
    scribble(result.to_dict())
    assert json.dumps(result.to_dict()) == before
    assert json.dumps(approval.verify(CORBEL | {"holes": [HOLE]}, UNITS).to_dict()) == before


def test_the_shortcut_skips_no_check(approval):
    units, inputs = dict(UNITS), CORBEL | {"contact": "steel", "dynamic_load": False}
    assert [approval.verify(inputs, units).verdict for _ in range(2)] == ["pass", "pass"]
    for load in (float("nan"), float("inf"), True, 10**400):
        assert codes_of(approval.verify, inputs | {"F_d": load}, units) == ["bad-number"]
    assert codes_of(approval.verify, inputs | {"t": 0.0}, units) == ["out-of-range"]
    assert codes_of(approval.verify, inputs) == ["missing-unit"] * 5
    assert approval.verify(inputs | {"F_d": None}, units).verdict == "incomplete"
    assert approval.verify(inputs | {"dynamic_load": True}, units).verdict == "out_of_scope"
    assert approval.verify(inputs, units, strict=True).verdict == "incomplete"
    units["F_d"] = "MN"
    assert approval.verify(inputs, units).verdict == "fail"


def test_a_slope_that_overflows_gives_no_value_in_any_call(write):
    rules = """
        inputs: {x: {description: X, clause: 1}}
        values:
          v: {description: V, interpolate: {over: x, points: [[0, 0], [1e-250, 1e90]]}, clause: 1}
        checks: {c: {description: C, kind: design, require: "1 <= min(2 * v, 14)", clause: 1}}
    """
    steep = clausewise.load(write("steep.yaml", approval_text(rules)))
    assert steep.verify({"x": 5e-251}).verdict == "fail"
    for _ in range(2):  # the second finds the slopes made, and meets no overflow
        assert steep.verify_many({"x": np.full(2, 5e-251)}).verdict.tolist() == ["fail"] * 2


def test_entries_on_demand_can_be_rebuilt_by_their_type(approval):
    job = dataclasses.make_dataclass("Job", ["values"])(approval.verify(CORBEL, UNITS).values)
    assert dataclasses.asdict(job)["values"]["E_d"]["value"] == job.values["E_d"].value


def test_checks_serve_a_library_that_reads_the_storage_of_a_dict(approval):
    written = json.loads(pydantic_core.to_json(approval.verify(CORBEL, UNITS).checks))
    assert written["pressure"]["status"] == "pass"
    assert written["pressure"]["demand"] == pytest.approx(185_000 / (130 * 150))
