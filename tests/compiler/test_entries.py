"""An approval of the wrong structure is refused or runs; it never gives a traceback."""

import copy
import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import clausewise
from tests.compiler.rules import rules
from tests.support import approval_text, codes_of

SOUND = yaml.safe_load(
    approval_text(
        rules(
            inputs={
                "a": {"unit": "mm", "above": "0 mm", "one_of": ["1 mm"], "default": "1 mm"},
                "grade": {"choices": ["A", "B"], "default": "A", "when": "wet"},
                "wet": {"type": "yes_no", "default": True},
                "holes": {"fields": {"d": {"description": "Bore", "unit": "mm"}}, "default": []},
            },
            constants={"c": {"value": "2 mm", "overridable": True, "at_least": "1 mm"}},
            tables={
                "t": {"keys": ["a"], "columns": {"a": "mm", "k": "number"}, "rows": [[1, 2]]},
            },
            values={
                "p": {"lookup": "t.k"},
                "q": {"unit": "mm", "formula": "c + sum(h.d for h in holes)"},
                "r": {"cases": [{"when": 'way == "one"', "then": "p"}, {"otherwise": 1}]},
                "s": {"ranges": [{"when": "r > 0", "then": 1}]},
                "u": {"interpolate": {"over": "s", "points": [[1, 1], ["∞", 2]]}},
            },
            checks={"holds": {"kind": "design", "when": 'grade == "A"', "require": "a * u <= q"}},
        )
        + """\
warnings: {damp: {text: Damp, when: wet, clause: 1}}
obligations: {look: {text: Look, clause: 1}}
readings:
  way: {printed: This, why: That, options: {one: One, two: Two}, default: one, clause: 1}
  slip: {printed: This, why: That, applied: Other, affects: [p], clause: 1}
no_design_content: [{clause: 9, about: Marking}]
examples: {first: {origin: derived, inputs: {a: 1 mm}, verdict: pass}}
withdraws: {values: []}
uses: {}
"""
    )
)
WRONG = [None, True, 0, 7, "", "a", "p", "t", "holes", "slip", [], ["a"], [[]], {}, {"a": None}]


def paths(data, path=()):
    yield path
    if isinstance(data, dict | list):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield from paths(data[key], (*path, key))


def mangled(path, wrong):
    holder = root = {"file": copy.deepcopy(SOUND)}
    *parents, last = ("file", *path)
    for key in parents:
        holder = holder[key]
    holder[last] = wrong
    return json.dumps(root["file"], indent=1, ensure_ascii=False)


def test_the_file_that_is_mangled_starts_sound(write):
    assert clausewise.load(write("sound.yaml", mangled((), SOUND))).verify({}).verdict == "pass"


@given(path=st.sampled_from(list(paths(SOUND))), wrong=st.sampled_from(WRONG))
def test_a_wrong_type_anywhere_gives_no_traceback(write, path, wrong):
    try:
        result = clausewise.load(write("mangled.yaml", mangled(path, wrong))).verify({})
    except clausewise.ClausewiseError as error:
        assert error.problems and all(problem.remedy for problem in error.problems)
    else:
        assert result.to_dict()["verdict"] == result.verdict


@pytest.mark.parametrize("faults", [199, 200, 450])
def test_more_faults_than_are_reported(invent, faults):
    values = {f"v{number}": {"cases": 1} for number in range(faults)}
    assert set(codes_of(invent, rules(values=values))) == {"wrong-type"}
