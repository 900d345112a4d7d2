"""Functions: values with parameters, which are written out at each use."""

from collections.abc import Mapping
from dataclasses import replace

from clausewise import limits
from clausewise.compiler.context import Context
from clausewise.compiler.entries import Entry
from clausewise.compiler.formulas.kinds import TRUTH, Kind, number_kind
from clausewise.compiler.formulas.parser import RESERVED
from clausewise.compiler.names import parameters_of
from clausewise.compiler.sections.values import compile_value
from clausewise.parsing.quantities.units import NO_UNIT
from clausewise.problems import quoted
from clausewise.program import Input, Node, Value

_LEVELS_IN_A_CALL = 5  # what a call itself adds to the depth of the work


class Functions:
    """Those compiled so far, each with its size and depth once all its calls are written out."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self._extents: dict[str, tuple[int, int]] = {}

    def compile(self, entry: Entry) -> Value | None:
        context, before = self.context, len(self.context.problems)
        parameters = tuple(self._parameter(entry, name) for name in parameters_of(entry))
        if len(context.problems) > before:
            return None
        takes = {parameter.name: _kind(parameter) for parameter in parameters}
        context.kinds[f"{entry.name}()"] = Kind("list", fields=takes)
        compiled = compile_value(context, entry)
        if compiled is None or not self._is_small(entry, compiled[0]):
            return None
        context.kinds[entry.name] = replace(compiled[1], fields=takes)
        return replace(compiled[0], parameters=parameters)

    def _parameter(self, entry: Entry, name: str) -> Input:
        written = parameters_of(entry)[name]
        if name in RESERVED:
            cause, remedy = f"{quoted(name)} is a word of the formula language", "Rename it."
            self.context.problems.append(
                entry.problem("bad-name", cause, remedy, "parameters", name)
            )
        if isinstance(written, list):
            return Input(name=name, kind="choice", choices=tuple(map(str, written)))
        if written in ("yes_no", "number"):
            return Input(name=name, kind="yes_no" if written == "yes_no" else "quantity")
        unit = self.context.unit(entry, "parameters", name) or NO_UNIT
        namesake = self.context.names.get(self.context.full_name(entry, name))
        symbol = namesake.text("symbol") if namesake else ""
        return Input(name=name, kind="quantity", unit=unit, symbol=symbol)

    def _is_small(self, entry: Entry, function: Value) -> bool:
        extents = [_extent(formula.tree, self._extents) for formula in function.formulas()]
        size, depth = sum(own for own, _ in extents), max(own for _, own in extents)
        self._extents[entry.name] = size, depth + _LEVELS_IN_A_CALL
        if size <= limits.FUNCTION_SIZE and depth <= limits.FORMULA_NESTING:
            return True
        cause = (
            f"with the functions that it calls, this passes the limit of {limits.FUNCTION_SIZE}"
            f" parts or {limits.FORMULA_NESTING} levels"
        )
        remedy = "Work some of it out in values, and pass those."
        self.context.problems.append(entry.problem("too-large", cause, remedy))
        return False


def _kind(parameter: Input) -> Kind:
    if parameter.kind == "choice":
        return Kind("word", words=parameter.choices)
    return TRUTH if parameter.kind == "yes_no" else number_kind(parameter.unit, bare=True)


def _extent(node: Node, functions: Mapping[str, tuple[int, int]]) -> tuple[int, int]:
    parts = [_extent(child, functions) for child in node.children]
    parts.append(functions[node.text] if node.kind == "apply" else (0, 0))
    return 1 + sum(size for size, _ in parts), 1 + max(depth for _, depth in parts)
