"""The values of one input at which a case passes. The scan proposes; `judge` has the last word."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

import numpy as np

from clausewise.design.solve.answer import Bound, PassingRange, Search, Solution, Trial
from clausewise.design.solve.line import Line, Scan, sweep
from clausewise.design.solve.search import FINEST, interval, refined, resolution, samples
from clausewise.parsing.quantities.conversion import read_quantity, to_internal
from clausewise.problems import Mistake, Place, Problems
from clausewise.report.basis import assumptions, overrides, sources
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.load_cases import severity
from clausewise.runtime.plan.shape import InputValue

__all__ = ["solve_case", "sweep"]

DIGITS = 5
_MOST_RANGES = 1_000


def solve_case(
    evaluator: Evaluator, case: Case, name: str, least: object = None, most: object = None
) -> Solution:
    """`least` and `most` narrow the search, and are typed as an input is."""
    line = Line(evaluator, case, name)
    rule, source = line.rule, evaluator.program.main
    ends = _read_ends(line, least, most)
    answer = Solution(
        name=name,
        unit=rule.unit.text,
        approval=source.id,
        edition=source.edition,
        date=str(evaluator.standing.date),
        verdict="pass",
        given=None if line.own is None else _shown(line, line.own),
    )
    if not rule.is_number:
        return _among(line, answer, list(rule.choices) or [False, True])
    start, end = interval(line, *ends)
    values = samples(line, start, end)
    if rule.one_of:
        start, end = float(values[0]), float(values[-1])
    search = Search(rule.unit.typed(start), rule.unit.typed(end), *resolution(line, start, end))
    answer = replace(answer, search=search)
    if rule.one_of:
        answer, alone = _among(line, answer, values.tolist()), Bound("allowed_figure")
        passing = (float(trial.value) for trial in answer.options if trial.verdict == "pass")
        return replace(answer, ranges=tuple(PassingRange(at, at, alone, alone) for at in passing))
    scan = refined(line, line.scan(values))
    if ranges := tuple(_ranges(line, scan, start, end)):
        limits = [line.internal(value) for own in ranges for value in (own.min, own.max)]
        return _with_basis(line, replace(answer, ranges=ranges), limits)
    closest = _closest(line, scan)
    nearest = _trial(line, closest)
    if nearest.verdict == "pass":  # at a value that no figure of 15 digits states
        nearest = replace(nearest, verdict="incomplete", summary="No range could be verified.")
    return _with_basis(line, replace(answer, verdict=nearest.verdict, nearest=nearest), [closest])


def _read_ends(line: Line, least: object, most: object) -> list[float | None]:
    problems, ends = Problems(), list[float | None]()
    for option, typed in (("min", least), ("max", most)):
        with problems.gather(Place(path=option)):
            if typed is not None and not line.rule.is_number:
                cause = f"{line.rule.name} is not a number, so its search has no ends"
                raise Mistake("wrong-type", cause, "Leave this out: every option is tried.")
            units = line.evaluator.program.units
            ends.append(
                None if typed is None else read_quantity(typed, line.rule.unit, units, "unstated")
            )
    problems.raise_errors()
    return ends


def _shown(line: Line, value: InputValue) -> float | str | bool:
    assert not isinstance(value, tuple)
    return line.rule.unit.typed(value) if isinstance(value, float) else value


def _trial(line: Line, value: InputValue) -> Trial:
    found = line.evaluator.outcome(line.at(value))
    judged = (found.verdict, found.utilisation, found.governing)
    return Trial(_shown(line, value), *judged, found.summary, found.missing)


def _with_basis(line: Line, answer: Solution, values: list[InputValue]) -> Solution:
    """With what the case rests on at these values."""
    outcomes = [line.evaluator.outcome(line.at(value)) for value in dict.fromkeys(values)]
    return replace(
        answer,
        warnings=tuple(dict.fromkeys(note for outcome in outcomes for note in outcome.warnings)),
        assumptions=tuple(map(str, assumptions(*outcomes))),
        overridden=tuple(str(own) for own in overrides(*outcomes) if own.name != answer.name),
        sources=tuple(sources(*outcomes)),
    )


def _among(line: Line, answer: Solution, values: list[InputValue]) -> Solution:
    options = tuple(_trial(line, value) for value in values)
    best = min(values, key=lambda value: severity(line.judge(value)))
    trial = options[values.index(best)]
    passing = [value for value in values if line.judge(value).verdict == "pass"]
    nearest = None if passing else trial
    answer = replace(answer, verdict=trial.verdict, options=options, nearest=nearest)
    return _with_basis(line, answer, passing or [best])


def _ranges(line: Line, scan: Scan, start: float, end: float) -> Iterator[PassingRange]:
    edges = np.flatnonzero(np.diff(scan.verdicts == 0, prepend=False, append=False))
    if len(edges) > 2 * _MOST_RANGES:
        cause = f"{line.rule.name} passes in more than the limit of {_MOST_RANGES} ranges"
        raise Mistake("too-large", cause, "Narrow the search with --min and --max.")
    for first, after in edges.reshape(-1, 2).tolist():
        if rounded := _rounded(line, float(scan.values[first]), float(scan.values[after - 1])):
            below, above = scan.values[:first][::-1], scan.values[after:]
            yield PassingRange(
                *rounded,
                _bound(line, below[:4].tolist(), start),
                _bound(line, above[:4].tolist(), end),
            )


def _rounded(line: Line, low: float, high: float) -> tuple[float, float] | None:
    """Both ends rounded inwards and verified. A narrow range gets the digits that it needs."""
    unit = line.rule.unit
    for digits in range(15 if line.rule.kind == "integer" else DIGITS, 16):
        ends = []
        for value, direction in ((low, ROUND_CEILING), (high, ROUND_FLOOR)):
            exact = Decimal(repr(unit.typed(value)))
            finest = Decimal(repr(FINEST)).adjusted() + DIGITS - digits
            place = max(exact.adjusted() + 1 - digits, finest)
            ends.append(exact.quantize(Decimal(1).scaleb(place), direction))
        # As a case would be read, were these figures typed into it.
        typed = [to_internal(end, unit) for end in ends]
        if (
            ends[0] <= ends[1]
            and line.possible(np.array(typed)).all()
            and all(line.judge(value).verdict == "pass" for value in typed)
        ):
            return float(ends[0]) + 0.0, float(ends[1]) + 0.0
    return None


def _bound(line: Line, beyond: list[float], limit: float) -> Bound:
    """`beyond` holds the next values outside the range, and `limit` is the end of the search."""
    for value in beyond:
        found = line.evaluator.outcome(line.at(value))
        if found.verdict != "pass":
            check = found.checks.get(found.governing or "")
            table = next(iter(check.beyond if check else found.out_of_bounds), None)
            clause = found.program.rule(table).clause if table else check.clause if check else None
            return Bound("check", found.verdict, found.governing, clause, found.load_case, table)
    physical = any(end == limit for _, end in line.rule.bounds)
    return Bound("physical_range" if physical else "search")


def _closest(line: Line, scan: Scan) -> float:
    """The best verdict, then the least utilisation, then the least change to the case."""
    own = line.own if isinstance(line.own, float) else line.internal(1.0)
    utilisations = np.round(np.nan_to_num(scan.utilisations, nan=1e200), 9)
    best = np.lexsort((np.abs(scan.values - own), utilisations, scan.verdicts))[0]
    value = float(scan.values[best])
    tidy: float = line.internal(float(f"{line.rule.unit.shown(value):.{DIGITS}g}"))
    sound = scan.values[0] <= tidy <= scan.values[-1] and line.possible(np.array([tidy])).all()
    return tidy if sound and line.judge(tidy).verdict == line.judge(value).verdict else value
