"""The verdict on top of a planned Program, and the functions generated from both."""

from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import Any

from clausewise.program import Doubt, Program
from clausewise.program.whole import RIVAL_DEFAULT, Sharing
from clausewise.runtime.plan.generate import Tracing, generate, tracing
from clausewise.runtime.plan.lending import in_use, lending
from clausewise.runtime.plan.planner import CheckPlan, Planner, RulePlan
from clausewise.runtime.plan.shape import Shape
from clausewise.runtime.plan.tape import NAN, Operand
from clausewise.runtime.plan.terms import Gap

# Ranks for choosing the governing check. They exceed any utilisation that matters in the choice.
_FAILED_WITHOUT_RATIO = 1e300


class Plan(Planner):
    """Built once for each shape of case. After that only its caches change."""

    def __init__(self, program: Program, shape: Shape) -> None:
        super().__init__(program, shape)
        logic = self.logic
        beyond, lacking, failing = [], [], []
        for name, check in self.checks.items():
            scope = program.checks[name].kind == "scope"
            beyond.append(
                logic.any_of(scope and check.failed, logic.any_gap(check.gaps, "outside"))
            )
            lacking.append(logic.any_gap(check.gaps, "missing"))
            failing.append(not scope and check.failed)
        out_of_scope, incomplete, failed = (
            logic.any_of(*flags) for flags in (beyond, lacking, failing)
        )
        # A typed figure beyond a method's bounds is refused, whether or not a check reads it.
        self.out_of_bounds = {
            name: self.rules[name].term.gaps.get(Gap("outside", name), False)
            for name, rule in program.values.items()
            if rule.binds
        }
        out_of_scope = logic.any_of(out_of_scope, *self.out_of_bounds.values())
        # Where no check applies, nothing has been shown to hold.
        unchecked = logic.all_of(*(check.applies.no for check in self.checks.values()))
        self.lent = self._lending()
        self.in_use = in_use(self, self.lent)
        self.read = self._read()
        self.assumed = {name: self._assumed(name) for name in program.inputs}
        self.doubts = {doubt: self._takes_part(doubt) for doubt in program.doubts}
        self.doubting = {  # by the name of the warning
            name: logic.any_of(*(self.doubts[own] for own in self.doubts if own.warning == name))
            for name in dict.fromkeys(doubt.warning for doubt in program.doubts)
        }
        # Nor where a document has been checked with the default of another.
        incomplete = logic.any_of(incomplete, unchecked, self.doubting.get(RIVAL_DEFAULT, False))
        doubted = logic.any_of(incomplete, self._any_in_use(shape.doubted))
        lapsed = self._any_in_use(shape.lapsed)
        self.doubted, self.lapsed = doubted, lapsed
        self.verdict = logic.apply("verdict", doubted, failed, out_of_scope, lapsed)
        self.undated_verdict = logic.apply("verdict", incomplete, failed, out_of_scope, False)

        # The utilisation is that of the governing check, and there is none if no ratio decides.
        unsettled = logic.all_of(incomplete, logic.negation(failed))
        highest: Operand = NAN
        unrated = [out_of_scope, unsettled]
        for fails, check in zip(failing, self.checks.values(), strict=True):
            unrated.append(logic.all_of(fails, logic.negation(logic.known(check.utilisation))))
            if check.utilisation == check.utilisation:
                known = highest == highest
                highest = (
                    logic.apply("greatest_known", highest, check.utilisation)
                    if known
                    else check.utilisation
                )
        self.utilisation = logic.select(logic.any_of(*unrated), NAN, highest)
        governing = logic.select(unsettled, self._first(lacking), self._highest_ranked(failing))
        self.governing = logic.select(
            out_of_scope, self._first(beyond, scope_first=True), governing
        )
        self._functions: dict[tuple[tuple[str, ...], bool], Callable[..., Any]] = {}
        self.settled: dict[Hashable, Any] = {}  # see `Run.settled`

    def _lending(self) -> dict[str, Operand]:
        return lending(self)

    def _read(self) -> dict[str, Operand]:
        """For each name, whether anything reads it."""
        parts: list[RulePlan | CheckPlan] = [*self.rules.values(), *self.checks.values()]
        parts += (note for (section, _), note in self.notes.items() if section != "readings")
        reads = [read for part in parts for read in part.reads.items()]
        for text in self.program.texts.values():
            applies = self.notes["texts", text.name].applies.yes
            reads += ((name, applies) for line in text.lines for name in line[1::2])
        read: dict[str, Operand] = {}
        for name, when in reads:
            read[name] = self.logic.any_of(read.get(name, False), when)
        return read

    def _assumed(self, name: str) -> Operand:
        """Whether the input takes its default."""
        if name in self.markers or not self.program.inputs[name].default:
            return False
        logic, own = self.logic, self.rules[name]
        lacks = own.term.gaps.get(Gap("missing", name), False)
        return logic.all_of(self.read.get(name, False), own.applies.yes, logic.negation(lacks))

    def _takes_part(self, doubt: Doubt) -> Operand:
        if doubt.always:
            return True
        if doubt.sharing:
            return self._gets_default(doubt.name, doubt.sharing)
        if doubt.section == "inputs":
            return self.assumed[doubt.name]
        plan = self.checks[doubt.name] if doubt.section == "checks" else self.rules[doubt.name]
        return self.logic.negation(plan.applies.no)

    def _gets_default(self, name: str, sharing: Sharing) -> Operand:
        logic, options = self.logic, self.expressions.terms
        if sharing.readings and all(options[one] == options[two] for one, two in sharing.readings):
            return False
        # A document also takes part through one that it uses in turn.
        lent = (own for use, own in self.lent.items() if f"{use}.".startswith(f"{sharing.use}."))
        takes_part = logic.any_of(self.rules[sharing.use].applies.yes, *lent)
        if sharing.field:
            is_assumed = sharing.field in self.assumed_fields(name)
            return logic.all_of(takes_part, self.read.get(name, False), is_assumed)
        return logic.all_of(takes_part, self.assumed[name])

    def _any_in_use(self, uses: frozenset[str]) -> Operand:
        return self.logic.any_of(*(not use or self.in_use[use] for use in sorted(uses)))

    def _first(self, flags: list[Operand], scope_first: bool = False) -> Operand:
        """The position of the first check whose flag holds."""
        kinds = [check.kind for check in self.program.checks.values()]
        order = sorted(range(len(flags)), key=lambda at: scope_first and kinds[at] != "scope")
        position: Operand = NAN
        for index in reversed(order):
            position = self.logic.select(flags[index], float(index), position)
        return position

    def _highest_ranked(self, failing: list[Operand]) -> Operand:
        logic = self.logic
        position: Operand = NAN
        best: Operand = -1.0
        for index, (fails, check) in enumerate(zip(failing, self.checks.values(), strict=True)):
            raised = logic.apply("add", check.utilisation, 1.0)
            when_failed = logic.select(logic.known(raised), raised, _FAILED_WITHOUT_RATIO)
            rank = logic.select(fails, when_failed, check.utilisation)
            ahead = logic.apply("above", rank, best)
            position, best = (
                logic.select(ahead, float(index), position),
                logic.select(ahead, rank, best),
            )
        return position

    def function(self, outputs: Sequence[Operand], arrays: bool = False) -> Callable[..., Any]:
        key = (tuple(map(repr, outputs)), arrays)
        if key not in self._functions:
            self._functions[key] = generate(self.logic, outputs, arrays)
        return self._functions[key]

    @cached_property
    def judge(self) -> Callable[..., tuple[int, float, float, int]]:
        """From the numbers to the fields of a Judgement, as codes and positions."""
        return self.function([self.verdict, self.utilisation, self.governing, self.undated_verdict])

    @cached_property
    def of_values(self) -> Tracing:
        """Enough for the entries of inputs and values."""
        return tracing(self.logic, [self.rules, self.assumed])

    @cached_property
    def of_all(self) -> Tracing:
        parts = [self.rules, self.checks, self.notes, self.read, self.assumed, self.doubts]
        verdicts = [self.verdict, self.undated_verdict, self.utilisation, self.governing]
        return tracing(self.logic, [parts, self.lent, self.in_use, verdicts])

    def trace(self, numbers: Sequence[float]) -> Callable[[Operand], Any]:
        """Run everything, and give back a way to ask what any operand of this plan came to."""
        registers = self.of_all(*numbers)
        return lambda operand: registers.get(operand, operand)
