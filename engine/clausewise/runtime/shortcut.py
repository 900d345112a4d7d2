"""The quick way through for plain numbers in stated units.

Once a call has been read the long way, a function is generated for calls of the same form. It
converts and bounds each number and runs the same plan. It skips no check: whatever is not plainly
in order, it declines, and the long way then reads the call and words the error.
"""

from collections.abc import Callable, Mapping
from typing import Any

from clausewise import limits
from clausewise.physical_range import bound_edge
from clausewise.program import Input
from clausewise.reading.units import Unit
from clausewise.runtime.case import Case
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.generate import define, helpers, statements
from clausewise.runtime.inputs import InputValue, shape_and_numbers
from clausewise.runtime.operations import VERDICTS

# The verdict, the utilisation, a function from this answer to its Case, and the numbers.
Answer = tuple[Any, ...]
Shortcut = Callable[[Mapping[str, Any], Any], Answer | None]


def is_plain_number(typed: object) -> bool:
    return isinstance(typed, int | float) and not isinstance(typed, bool)


def make_shortcut(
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
    if (
        not all(
            is_plain_number(typed[name]) and (name in units or not rules[name].unit.text)
            for name in numbers
        )
        or not all(
            type(written) in (str, bool) and rules[name].kind != "list"
            for name, written in fixed.items()
        )
        or not all(type(unit) is str for unit in (stated_units or {}).values())
    ):
        return None
    settled: dict[str, InputValue] = {
        name: case.inputs[name] for name in fixed if name in case.inputs
    }

    def case_of(answer: Answer) -> Case:
        given = settled | dict(zip(numbers, answer[3:], strict=True))
        return Case(given, case.readings, strict=case.strict)

    plan = evaluator.plan(
        shape_and_numbers(evaluator.program, case.inputs)[0], case.readings, case.strict
    )
    namespace = helpers(arrays=False) | {
        "stated": None if stated_units is None else dict(stated_units),
        "verdicts": VERDICTS,
        "case_of": case_of,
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
        namespace[f"name_{register}"] = name
        lines += _reading(register, rules[name], units.get(name, rules[name].unit))
    body, (verdict, ratio) = statements(
        plan.logic, [plan.verdict, plan.utilisation], namespace, False
    )
    answer = [f"verdicts[{verdict}]", "ratio if ratio == ratio else None", "case_of"]
    lines += [*body, f"ratio = {ratio}", f"return {', '.join([*answer, *plan.logic.arguments])}"]
    return define("inputs, units", lines, namespace)


def _reading(x: str, rule: Input, unit: Unit) -> list[str]:
    lines = [
        f"{x} = inputs[name_{x}]",
        f"if type({x}) is not float:",
        f"    if not (type({x}) is int or is_plain_number({x})): return None",
        f"    if not abs({x}) < 1e300: return None",
        f"    {x} = float({x})",
    ]
    if unit.factor != 1 or unit.offset:
        lines.append(
            f"{x} = {x} * {unit.factor!r}" + (f" + {unit.offset!r}" if unit.offset else "")
        )
    tests = [f"{-limits.MAGNITUDE!r} <= {x} <= {limits.MAGNITUDE!r}"]
    tests += [f"{x} {' '.join(map(str, bound_edge(*bound)))}" for bound in rule.bounds]
    if rule.kind == "integer":
        tests.append(f"{x}.is_integer()")
    if rule.one_of:
        close = (f"abs({x} - {one!r}) <= {limits.TOLERANCE * abs(one)!r}" for one in rule.one_of)
        tests.append(f"({' or '.join(close)})")
    return [*lines, f"if not ({' and '.join(tests)}): return None"]
