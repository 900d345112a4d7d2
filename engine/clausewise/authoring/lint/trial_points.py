"""Works formulas out with sympy at a trial point, where no case gives the inputs."""

from dataclasses import dataclass, field

from clausewise.compiler.formulas.symbolic import constant_value, is_arithmetic, lower
from clausewise.problems import Mistake
from clausewise.program import Input, Node, Program, Value

_DEEPEST = 20
_SECANT_STEPS = 40


@dataclass
class Probe:
    """Constants and plain formulas are worked out. All else gets a figure of about `size`."""

    program: Program
    size: float
    figures: dict[Node, float] = field(default_factory=dict)  # of what is free, as it is met
    _worked_out: dict[str, float] = field(default_factory=dict)

    def value(self, tree: Node, depth: int = 0) -> float:
        """Raises a Mistake where the formula has no value."""
        return constant_value(self._filled_in(tree.converted(), depth)) or 0.0

    def fix(self, name: str, figure: float) -> None:
        """Give a name this figure and, if it has a formula, make what that reads agree."""
        own = Node("name", name)
        try:
            self.value(own)
            for free in [code for code in self.figures if code != own]:
                if self._solve(own, figure, free):
                    break
        except Mistake:
            self.figures.clear()
        self._set(own, figure)

    def _set(self, code: Node, figure: float) -> None:
        self.figures[code] = figure
        self._worked_out.clear()

    def _solve(self, own: Node, wanted: float, free: Node) -> bool:
        start = self.figures[free]
        before, miss_before, trial = start, self.value(own) - wanted, start * 1.1
        for _ in range(_SECANT_STEPS):
            self._set(free, trial)
            miss = self.value(own) - wanted
            if abs(miss) <= 1e-12 * (abs(wanted) or 1):
                return True
            if miss == miss_before:
                break
            step = miss * (trial - before) / (miss - miss_before)
            before, miss_before, trial = trial, miss, min(max(trial - step, trial / 10), trial * 10)
        self._set(free, start)
        return False

    def _filled_in(self, node: Node, depth: int) -> Node:
        if is_arithmetic(node):
            return node._replace(children=tuple(self._filled_in(c, depth) for c in node.children))
        return Node("number", value=self._figure(lower(node), depth))

    def _figure(self, code: Node, depth: int) -> float:
        if code in self.figures:
            return self.figures[code]
        name = code.text if code.kind == "name" else ""
        if code.kind == "parameter" and Node("name", code.text) in self.figures:
            return self.figures[Node("name", code.text)]  # the one that `fix` was given
        rule = self.program.values.get(name) or self.program.inputs.get(name)
        if depth < _DEEPEST and (tree := _definition(rule)):
            if name not in self._worked_out:
                self._worked_out[name] = self.value(tree, depth + 1)
            return self._worked_out[name]
        # No two alike, or a row that reads the wrong name would go unnoticed.
        shown = self.size * (1 + 0.13 * len(self.figures))
        self.figures[code] = rule.unit.internal(shown) if rule else shown
        return self.figures[code]


def _definition(rule: Input | Value | None) -> Node | None:
    if isinstance(rule, Input):
        return rule.default.tree if rule.default and rule.role != "input" else None
    if rule and rule.kind in ("constant", "partial_factor", "formula") and not rule.by_cases:
        return rule.rows[0].then.tree
    return None
