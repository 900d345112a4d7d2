"""The quick way through for plain numbers in stated units, and for text like "130 mm".

Once a call has been read the long way, a function is generated for calls of the same form. It
converts and bounds each number and runs the same plan. It skips no check: whatever is not plainly
in order, it declines, and the long way then reads the call and words the error.
"""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from clausewise import limits
from clausewise.parsing.quantities.units import NO_UNIT, Unit
from clausewise.parsing.quantities.usual import UsualReader, usual_reader
from clausewise.program import Input
from clausewise.program.physical_range import bound_edge
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.intake.inputs import InputReader
from clausewise.runtime.plan.generate import define, helpers, statements
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.runtime.plan.shape import shape_and_numbers
from clausewise.runtime.plan.verdict import Plan

_MOST_FORMS = 256  # sets of input names
_MOST_SHORTCUTS = 64  # for each of them: sets of choices and units

Typed = Mapping[str, Any]


class Answer(NamedTuple):
    """A verdict, with what it takes to make the whole case if that is ever wanted."""

    verdict: str
    utilisation: float | None
    plan: Plan
    pattern: Case  # an earlier case of the same form
    names: tuple[str, ...]
    numbers: tuple[float, ...]

    def case(self) -> Case:
        given = dict(zip(self.names, self.numbers, strict=True))
        return replace(self.pattern, inputs={**self.pattern.inputs, **given})


Shortcut = Callable[[Typed, Typed | None], Answer | None]


class Shortcuts:
    """Those of one evaluator, by the form of the call."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._by_form: dict[Hashable, tuple[Shortcut, ...]] = {}

    def answer(
        self, typed: Typed, units: Typed | None, readings: Typed | None, strict: bool
    ) -> Answer | None:
        """None if no call of this form has been learnt, or this one needs the long way."""
        if type(typed) is dict:
            for shortcut in self._by_form.get(_form(typed, readings, strict), ()):
                if (answer := shortcut(typed, units)) is not None:
                    return answer
        return None

    def learn(
        self,
        reader: InputReader,
        typed: Typed,
        units: Typed | None,
        readings: Typed | None,
        case: Case,
    ) -> Answer | None:
        """From a call that was read the long way. It gets the very answer that the next will."""
        form = _form(typed, readings, case.strict)
        known = self._by_form.get(form, ())
        if len(known) >= _MOST_SHORTCUTS or len(self._by_form) >= _MOST_FORMS:
            return None
        shortcut = _shortcut(self._evaluator, typed, units, reader.units, case)
        if shortcut is None or (answer := shortcut(typed, units)) is None:
            return None
        self._by_form[form] = (*known, shortcut)
        return answer


def _form(typed: Typed, readings: Typed | None, strict: bool) -> Hashable:
    return (tuple(typed), strict, repr(readings)) if strict or readings else tuple(typed)


def is_plain_number(typed: object) -> bool:
    return isinstance(typed, int | float) and not isinstance(typed, bool)


def _shortcut(
    evaluator: Evaluator,
    typed: Mapping[str, Any],
    stated_units: Mapping[str, Any] | None,
    units: Mapping[str, Unit],
    case: Case,
) -> Shortcut | None:
    """For calls with these names, choices and units; None if the call holds anything else."""
    rules = evaluator.program.inputs
    numbers = [name for name, rule in rules.items() if name in typed and rule.is_number]
    fixed = {name: written for name, written in typed.items() if name not in numbers}
    # The unit of a bare number, where it has one.
    bare = {name: units.get(name, None if rules[name].unit.text else NO_UNIT) for name in numbers}
    readers = {
        name: usual_reader(rules[name].unit, evaluator.program.units, units.get(name))
        for name in numbers
    }
    if (
        type(typed) is not dict
        or not all(_is_usual(typed[name], bare[name], readers[name]) for name in numbers)
        or not all(
            type(written) in (str, bool) and rules[name].kind != "list"
            for name, written in fixed.items()
        )
        or not all(type(unit) is str for unit in (stated_units or {}).values())
    ):
        return None
    plan = evaluator.plan(
        shape_and_numbers(evaluator.program, case.inputs)[0], case.readings, case.strict
    )
    namespace = helpers(arrays=False) | {
        "stated": None if stated_units is None else dict(stated_units),
        "verdicts": VERDICTS,
        "Answer": Answer,
        "plan": plan,
        "pattern": case,
        "names": tuple(numbers),
        "is_plain_number": is_plain_number,
    }
    lines = ["if units != stated: return None"]
    # Names and choices are looked up in the namespace, so that no user's text enters the source.
    for position, (name, written) in enumerate(fixed.items()):
        namespace |= {f"key{position}": name, f"word{position}": written}
        lines.append(f"word = inputs[key{position}]")
        lines.append(
            f"if type(word) is not type(word{position}) or word != word{position}: return None"
        )
    for register, name in zip(plan.logic.arguments, numbers, strict=True):
        namespace |= {f"name_{register}": name, f"read_{register}": readers[name].read}
        lines += _taking_in(register, bare[name])
        lines.append(f"if not ({_in_range(register, rules[name])}): return None")
    body, (verdict, ratio) = statements(
        plan.logic, [plan.verdict, plan.utilisation], namespace, False
    )
    given = "".join(f"{register}, " for register in plan.logic.arguments)
    answer = f"verdicts[{verdict}], ratio if ratio == ratio else None, plan, pattern, names"
    lines += [*body, f"ratio = {ratio}", f"return Answer({answer}, ({given}))"]
    return define("inputs, units", lines, namespace)


def _is_usual(typed: object, bare: Unit | None, reader: UsualReader) -> bool:
    if type(typed) is str:
        return reader.read(typed) is not None
    return bare is not None and is_plain_number(typed)


def _taking_in(x: str, bare: Unit | None) -> list[str]:
    """The lines that leave the internal value in `x`, or decline."""
    lines = [
        f"{x} = inputs[name_{x}]",
        f"if type({x}) is str:",
        f"    if ({x} := read_{x}({x})) is None: return None",
        "else:",
    ]
    if bare is None:
        return [*lines, "    return None"]
    lines += [
        f"    if type({x}) is not float:",
        f"        if not (type({x}) is int or is_plain_number({x})): return None",
        f"        if not abs({x}) < 1e300: return None",
        f"        {x} = float({x})",
    ]
    if bare.factor != 1 or bare.offset:
        offset = f" + {bare.offset!r}" if bare.offset else ""
        lines.append(f"    {x} = {x} * {bare.factor!r}{offset}")
    return lines


def _in_range(x: str, rule: Input) -> str:
    tests = [f"{-limits.MAGNITUDE!r} <= {x} <= {limits.MAGNITUDE!r}"]
    tests += [f"{x} {' '.join(map(str, bound_edge(*bound)))}" for bound in rule.bounds]
    if rule.kind == "integer":
        tests.append(f"{x}.is_integer()")
    if rule.one_of:
        close = (f"abs({x} - {one!r}) <= {limits.TOLERANCE * abs(one)!r}" for one in rule.one_of)
        tests.append(f"({' or '.join(close)})")
    return " and ".join(tests)
