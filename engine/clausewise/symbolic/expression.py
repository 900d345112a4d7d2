"""One value of a program as one expression, or the reason why there is none."""

from collections import Counter
from typing import Any

import sympy
from sympy import false, true

from clausewise.problems import Mistake, Place, listed, quoted, suggestion
from clausewise.program import Input, Program, Value
from clausewise.runtime.intake.case import overruled
from clausewise.symbolic.atoms import Expression, Piecewise, shown
from clausewise.symbolic.conditions import TooLarge
from clausewise.symbolic.rules import Rules
from clausewise.symbolic.statement import read_statement
from clausewise.symbolic.terms import Truth

_NAME = Place(path="name")


def expression_of(program: Program, name: str, inputs: Any, readings: Any) -> Expression:
    rule = _asked_for(program, name)
    rules = Rules(program, read_statement(program, inputs, readings))
    try:
        _require_applying(rules, rule)
        expression = _whole(rules, rule)
        rules.logic.size(expression)
    except (TooLarge, RecursionError) as error:
        limit = error if isinstance(error, TooLarge) else "nesting that Python sets"
        cause = f"the expression for {name} is beyond the limit of {limit}"
        remedy = (
            "State figures for more inputs, shorten the lists, or ask for a value that it reads."
        )
        raise Mistake("too-large", cause, remedy, _NAME) from None
    _refuse_idle_figures(rules)
    _refuse_namesakes(expression)
    return expression


def _asked_for(program: Program, name: object) -> Input | Value:
    inputs = {key: rule for key, rule in program.inputs.items() if rule.kind != "list"}
    known: dict[str, Input | Value] = {**program.values, **inputs}
    if not isinstance(name, str) or name not in known:
        cause = f"{program.main.id} has no value {quoted(name)}"
        raise Mistake("unknown-name", cause, suggestion(name, known), _NAME)
    return known[name]


def _require_applying(rules: Rules, rule: Input | Value) -> None:
    if rules.applies(rule.name).no is not true:
        return
    unused = rule.use and isinstance(rule, Value) and rules.applies(rule.use).no is true
    gate = rules.program.uses[rule.use] if unused else rule
    cause = f"{rule.name} does not apply for these choices"
    where = f": it applies only where {gate.when.text}" if gate.when else ""
    remedy = "State other choices. A numeric input counts as given unless it is stated as None."
    raise Mistake("bad-value", cause + where, remedy, _NAME)


def _whole(rules: Rules, rule: Input | Value) -> Expression:
    logic, term = rules.logic, rules.named(rule.name)
    where = logic.all_of(term.known, *logic.presumed)
    if where is false:
        return sympy.nan
    if isinstance(term, Truth):
        if where is true:
            return term.yes
        holds = [(true, term.yes), (false, term.no)]
        value = logic.chosen(holds, where).value
    else:
        branches = term.value.args if isinstance(term.value, Piecewise) else [(term.value, true)]
        converted = rule.unit.factor != 1 or rule.unit.offset
        pieces = [(shown(own, rule.unit) if converted else own, at) for own, at in branches]
        value = logic.chosen(pieces, where).value
    return Piecewise((value.replace(Piecewise, _closed), where), (sympy.nan, true))


def _closed(*branches: Any) -> Expression:
    """Printers of code want a last branch that always holds."""
    return Piecewise(*branches[:-1], (branches[-1].expr, true))


def _refuse_idle_figures(rules: Rules) -> None:
    """Whoever states G_k expects it to count, and it cannot while F_d is a symbol."""
    inputs, _, unstated = rules.statement
    idle = [name for name in inputs if name not in unstated and name not in rules.terms]
    for name, winner in overruled(rules.program, idle, unstated & rules.terms.keys()):
        cause = f"{name} would play no part: it fills the default of {winner}, which is a symbol"
        remedy = f"State {winner} as None to have it worked out, or remove {name}."
        raise Mistake("conflicting-keys", cause, remedy, Place(path=f"inputs.{name}"))


def _refuse_namesakes(expression: Expression) -> None:
    """They print alike, and `subs` would replace only one of them."""
    names = Counter(str(symbol) for symbol in expression.free_symbols)
    if twice := sorted(name for name, count in names.items() if count > 1):
        cause = f"two different symbols are named {listed(twice)}"
        remedy = f"For an input write Symbol({twice[0]!r}, real=True); otherwise take another name."
        raise Mistake("conflicting-keys", cause, remedy, Place(path="inputs"))
