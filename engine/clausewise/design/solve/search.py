"""Where to look along a numeric input. Nothing here assumes that passing is monotonic."""

import math
from collections.abc import Iterator

import numpy as np

from clausewise.design.solve.line import Line, Numbers, Scan
from clausewise.problems import Mistake

# In the input's declared unit.
REACH = 1e6
FINEST = 1e-6

PER_DECADE = 2_000
EVEN_STEPS = 10_000
EVERY_INTEGER = 100_000
_PARTS = 16
_ROUNDS = 16
_MOST_SPLIT = 2_000  # in one round: a formula with `floor` has steps without end


def interval(line: Line, least: float | None, most: float | None) -> tuple[float, float]:
    """The internal ends of the search: the user's, within the physical range."""
    rule = line.rule
    known = [line.own, least, most, *rule.one_of, *(end for _, end in rule.bounds)]
    sizes = [abs(rule.unit.shown(value)) for value in known if isinstance(value, float)]
    reach = 10.0 ** math.ceil(math.log10(max([REACH, *(100 * size for size in sizes)])))
    starts = [end for relation, end in rule.bounds if relation in ("above", "at_least")]
    ends = [end for relation, end in rule.bounds if relation in ("below", "at_most")]
    start = max([line.internal(-reach) if least is None else least, *starts])
    end = min([line.internal(reach) if most is None else most, *ends])
    return start, end


def samples(line: Line, start: float, end: float) -> Numbers:
    """The first values to try, in order."""
    rule = line.rule
    values: Numbers
    if rule.one_of:
        values = np.array(rule.one_of)
    else:
        largest = max(abs(rule.unit.shown(start)), abs(rule.unit.shown(end)), 1.0)
        first, last = round(math.log10(FINEST)), math.ceil(math.log10(largest))
        sizes = np.logspace(first, last, (last - first) * PER_DECADE + 1)
        own = [line.own] if isinstance(line.own, float) else []
        figures = np.array([0.0, *own, *filter(math.isfinite, _figures(line))])
        inside = [start + FINEST * rule.unit.factor, end - FINEST * rule.unit.factor]
        # A bound that is itself excluded has a margin, which the next value must clear.
        inside += [start + 2e-9 * abs(start), end - 2e-9 * abs(end)]
        spread = [line.internal(sizes), line.internal(-sizes), figures, -figures, inside]
        values = np.concatenate([np.linspace(start, end, EVEN_STEPS + 1), *spread])
        if rule.kind == "integer":
            lowest = max(math.floor(start), min(-EVERY_INTEGER, math.ceil(end) - 2 * EVERY_INTEGER))
            every = lowest + np.arange(2.0 * EVERY_INTEGER + 1)
            values = np.concatenate([np.floor(values), np.ceil(values), every])
    values = np.unique(values[line.possible(values) & (values >= start) & (values <= end)]) + 0.0
    if not len(values):
        cause = f"{rule.name} can take no value between the ends of the search"
        raise Mistake("out-of-range", cause, "Widen the ends, or put the lower one first.")
    return values


def _figures(line: Line) -> Iterator[float]:
    """Every constant of the plan: table keys, limits and points. One too many does no harm."""
    for row in (row for table in line.evaluator.program.tables.values() for row in table.rows):
        yield from (edge for own in row.headings for band in own.bands for edge in band.edges)
        yield from (cell for cell in row.cells if isinstance(cell, float))
    for plan, _ in line.plans():
        for _, operands in plan.logic.steps.values():
            for operand in operands:
                if isinstance(operand, tuple):
                    yield from operand
                elif isinstance(operand, float):
                    yield operand


def refined(line: Line, scan: Scan) -> Scan:
    """Close in on each place where any comparison turns, whether or not the verdict does.

    A narrow range between two failing neighbours is found, since its checks turn there.
    """
    whole = line.rule.kind == "integer"
    for _ in range(_ROUNDS):
        low, high = scan.values[:-1], scan.values[1:]
        finest = 1.0 if whole else FINEST * 1e-6 * line.rule.unit.factor
        wide = high - low > np.maximum(finest, 1e-12 * np.abs(low))
        ends = wide & ((scan.verdicts[:-1] == 0) != (scan.verdicts[1:] == 0))
        turns = np.flatnonzero(wide & ~ends & (scan.paths[:-1] != scan.paths[1:]))
        turns = turns[np.argsort(np.abs(low[turns]))[:_MOST_SPLIT]]
        split = np.concatenate([np.flatnonzero(ends)[: 10 * _MOST_SPLIT], turns])
        if not len(split):
            break
        between = np.linspace(low[split], high[split], _PARTS + 1)[1:-1].ravel()
        scan = scan.merged(line.scan(np.unique(np.round(between) if whole else between)))
    return scan


def resolution(line: Line, start: float, end: float) -> tuple[float | None, str]:
    """The widest step of the scan as a share of the value, and the same in words."""
    share = 10 ** (1 / PER_DECADE) - 1
    if line.rule.one_of:
        return None, "Every allowed figure was tried."
    if line.rule.kind == "integer" and end - start <= 2 * EVERY_INTEGER:
        return None, "Every whole number was tried."
    finest = "1" if line.rule.kind == "integer" else f"{FINEST:f} {line.rule.unit.text}".strip()
    return share, (
        f"Steps were at most {100 * share:.2f} % of the value or {finest}, whichever is more, "
        "and finer wherever a comparison turns. A narrower range or gap can be missed."
    )
