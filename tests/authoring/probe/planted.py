"""Faults of the kinds that a probe is for, planted one at a time in a sound file."""

import copy
import re
from typing import NamedTuple

from clausewise.authoring.examples import run_examples
from clausewise.authoring.probe.search import QUICK, probe
from clausewise.authoring.probe.starts import what_design_checks_read
from clausewise.authoring.subjects import Subject
from clausewise.compiler.compile import compile_linked

KINDS = ("wrong sign", "dropped abs", "condition at zero", "swapped branches")
_ARITHMETIC = ("formula", "then", "otherwise", "require")


class Fault(NamedTuple):
    kind: str
    section: str
    name: str
    entry: dict
    what: str


def faults(subject):
    """In the design checks, and in the values that they rest on."""
    program, data = subject.compilation.program, subject.file.document.data
    read, _ = what_design_checks_read(program)
    for section in ("values", "checks"):
        for name, entry in data.get(section, {}).items():
            if name in read and entry.get("kind") != "scope":
                planted = [*_in_formulas(entry), *_swapped(entry), *_at_zero(program, name, entry)]
                yield from (Fault(kind, section, name, own, what) for kind, own, what in planted)


def _in_formulas(entry):
    def holders(own):
        return [own, *own.get("cases", ()), *own.get("ranges", ())]

    for at, holder in enumerate(holders(entry)):
        for key, text in ((key, str(holder[key])) for key in _ARITHMETIC if key in holder):
            for match in re.finditer(r"(?<= )[-+](?= )|\babs(?=\()", text):
                changed = copy.deepcopy(entry)
                new = {"+": "-", "-": "+", "abs": ""}[match[0]]
                written = holders(changed)[at][key] = (
                    text[: match.start()] + new + text[match.end() :]
                )
                yield "wrong sign" if new else "dropped abs", changed, written


def _swapped(entry):
    form = "cases" if "cases" in entry else "ranges"
    for at in range(len(entry.get(form, ())) - 1):
        changed = copy.deepcopy(entry)
        one, other = changed[form][at : at + 2]
        key = "then" if "then" in other else "otherwise"
        if one["then"] != other[key]:
            one["then"], other[key] = other[key], one["then"]
            yield "swapped branches", changed, f"rows {at + 1} and {at + 2}"


def _at_zero(program, name, entry):
    """A check that is skipped, or a value that is halved, where a load or a movement is zero."""
    signed = [own for own in program.inputs.values() if own.direction and own.kind == "quantity"]
    may_be_zero = [own.name for own in signed if "above" not in dict(own.bounds)]
    always_given = [n for n in may_be_zero if not program.inputs[n].optional]
    if not always_given:
        return
    zero = always_given[len(name) % len(always_given)]
    if "require" in entry:
        when = f"{zero} != 0" + (f" and ({entry['when']})" if "when" in entry else "")
        yield "condition at zero", entry | {"when": when}, f"when {when}"
    elif "formula" in entry and program.values[name].type == "number":
        rest = {key: value for key, value in entry.items() if key != "formula"}
        rows = [
            {"when": f"{zero} == 0", "then": f"({entry['formula']}) / 2"},
            {"otherwise": entry["formula"]},
        ]
        yield "condition at zero", rest | {"cases": rows}, f"halved where {zero} == 0"


def with_fault(subject, fault):
    """None if the compiler refuses it."""
    linked = subject.links.parsed()
    own, *earlier = linked.editions
    document = copy.copy(own.document)
    section = document.data[fault.section] | {fault.name: fault.entry}
    document.data = document.data | {fault.section: section}
    linked = linked._replace(editions=(own._replace(document=document), *earlier))
    planted = Subject(subject.file, subject.links, compile_linked(linked))
    return None if planted.compilation.problems.errors() else planted


def example_cases(subject):
    return [run.outcome.case for run in run_examples(subject) if run.outcome]


def standing(subject, examples, seed=0, effort=QUICK):
    """The probe takes the examples' inputs, and nothing of what they expect."""
    return [
        own for own in probe(subject.evaluator(), examples, seed, effort).findings if own.stands
    ]
