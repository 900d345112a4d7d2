"""Where a used document lends a table, a function or a default, though its use does not apply."""

from clausewise.runtime.plan.planner import CheckPlan, Planner, RulePlan
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.terms import Gap


def lending(plan: Planner) -> dict[str, Operand]:
    """By the name of each use that lends anything."""
    logic, program = plan.logic, plan.program
    if all(plan.rules[use].applies.yes is True for use in program.uses):
        return {}
    wanted: dict[str, Operand] = {}
    lent: dict[str, Operand] = {}

    def want(name: str, where: Operand) -> None:
        wanted[name] = logic.any_of(wanted.get(name, False), where)

    def take(part: RulePlan | CheckPlan, where: Operand = True) -> None:
        for name, when in part.reads.items():
            want(name, logic.all_of(where, when))
        for visit in part.visits:
            rule = program.functions.get(visit.node.text) or program.tables[visit.node.text]
            lend(rule.use, logic.all_of(where, visit.reach))

    def lend(use: str, where: Operand) -> None:
        if use:
            lent[use] = logic.any_of(lent.get(use, False), where)

    for check in plan.checks.values():
        take(check)
    for note in plan.notes.values():
        take(note)
    for text in program.texts.values():
        for name in (name for line in text.lines for name in line[1::2]):
            want(name, plan.notes["texts", text.name].applies.yes)
    for name in reversed(program.order):  # each before all that it reads
        rule, own = program.inputs.get(name), plan.rules[name]
        if rule is None or not rule.use:
            take(own)
        elif (needed := wanted.get(name, False)) is not False:
            take(own, needed)
            if rule.default and name not in plan.markers:
                has_default = logic.negation(own.term.gaps.get(Gap("missing", name), False))
                lend(rule.use, logic.all_of(needed, own.applies.yes, has_default))
            elif plan.assumed_fields(name):
                lend(rule.use, logic.all_of(needed, own.applies.yes))
    for name, reading in program.readings.items():
        if name not in plan.readings:  # its default option
            lend(reading.use, wanted.get(name, False))
    return lent


def in_use(plan: Planner, lent: dict[str, Operand]) -> dict[str, Operand]:
    """A method that is used several times is named once, by a use that applies if there is one."""
    logic, program = plan.logic, plan.program
    files = {own.use: own.sha256 for own in program.sources if own.role == "used"}
    named = {use: plan.rules[use].applies.yes for use in program.uses}
    for use, where in lent.items():
        alike = (plan.rules[own].applies.yes for own in files if files[own] == files[use])
        alone = logic.all_of(where, logic.negation(logic.any_of(*alike)))
        named[use] = logic.any_of(named[use], alone)
    return named
