"""The results of many cases, as NumPy arrays."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from importlib import import_module
from typing import Any, cast

import numpy as np

from clausewise.api.result import Result
from clausewise.problems import ClausewiseError, Mistake, suggestion
from clausewise.runtime.intake.columns import Array
from clausewise.runtime.many import Output, Rows
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.terms import Truth

_NAMES = np.array([*VERDICTS, "error"])
_ERROR = len(VERDICTS)


class Results:
    """One entry for each row. `results[row]` opens that row as a full Result."""

    utilisation: Array
    """Floats, with NaN where a Result has None."""

    def __init__(self, rows: Rows, frame: str = "pandas", index: Any = None) -> None:
        self._rows, self._frame, self._index = rows, frame, index
        self._codes, self.utilisation = rows.compute(
            Output(lambda plan: plan.verdict, np.uint8, _ERROR),
            Output(lambda plan: plan.utilisation),
        )
        self.values: Mapping[str, Array] = _Values(rows)
        """Each value by name, in its unit, worked out when it is first asked for."""

    @cached_property
    def verdict(self) -> Array:
        """The verdicts by name, with `error` for a row that cannot be used."""
        names = np.empty(len(self), _NAMES.dtype)

        def spell(rows: slice) -> None:
            _NAMES.take(self._codes[rows], out=names[rows], mode="clip")  # which needs no buffer

        self._rows.threads.over(spell, len(self))
        return names

    @cached_property
    def governing(self) -> Array:
        """The name of the check that decides each row, or None."""
        (positions,) = self._rows.compute(Output(lambda plan: plan.governing))
        return _words(list(self._rows.evaluator.program.checks), positions)

    @cached_property
    def errors(self) -> Mapping[int, ClausewiseError]:
        """What is wrong with each row whose verdict is `error`."""
        errors = {}
        for row in np.flatnonzero(self._codes == _ERROR).tolist():
            try:
                self._rows.case(row)
            except ClausewiseError as error:
                errors[row] = error.with_traceback(None)
        return errors

    @cached_property
    def assumed(self) -> Mapping[str, Array]:
        """Each input that took its default in some row, with a mask of those rows."""
        names = [name for name, rule in self._rows.evaluator.program.inputs.items() if rule.default]
        masks = self._masks({name: lambda plan, name=name: plan.assumed[name] for name in names})
        return masks | self._rows.with_assumed_fields()

    @cached_property
    def warned(self) -> Mapping[str, Array]:
        """Each warning on some row's inputs or formulas, with a mask. `results[row]` words it."""
        flags: dict[str, Callable[..., Operand]] = {
            name: lambda plan, name=name: plan.notes["warnings", name].applies.yes
            for name in self._rows.evaluator.program.warnings
        }
        for doubt in self._rows.evaluator.program.doubts:
            flags[doubt.warning] = lambda plan, name=doubt.warning: plan.doubting[name]
        masks = self._masks(flags)
        ambiguous = self._rows.with_two_meanings()
        return masks | ({"ambiguous_number": ambiguous} if ambiguous.any() else {})

    def _masks(self, flags: Mapping[str, Callable[..., Operand]]) -> dict[str, Array]:
        masks = self._rows.compute(*(Output(flag, np.bool_, False) for flag in flags.values()))
        return {name: mask for name, mask in zip(flags, masks, strict=True) if mask.any()}

    def __len__(self) -> int:
        return self._rows.count

    def __getitem__(self, row: int) -> Result:
        """By position. Raises ClausewiseError for a row that cannot be used."""
        return Result(self._rows.evaluator, self._rows.case(range(len(self))[row]))

    def __bool__(self) -> bool:
        """True if there are rows, and every one passes."""
        return len(self) > 0 and not self._codes.any()

    def to_frame(self, values: Sequence[str] | None = None, *, library: str | None = None) -> Any:
        """Verdict, utilisation, governing check, error, `values` (by default all) and remarks.

        `library` is pandas or polars; by default that of the input, or else pandas.
        """
        messages = np.full(len(self), None)
        for row, error in self.errors.items():
            messages[row] = "; ".join(f"{one.place.path}: {one.cause}" for one in error.problems)
        own = {"verdict": self.verdict, "utilisation": self.utilisation}
        own |= {"governing": self.governing, "error": messages}
        for name in self.values if values is None else values:
            own[f"values.{name}" if name in own else name] = self.values[name]
        own["remarks" if "remarks" not in own else "row.remarks"] = self._remarks()
        library = library or self._frame
        if library not in ("pandas", "polars"):
            remedy = suggestion(library, ("pandas", "polars"))
            raise Mistake("bad-value", f"there is no frame of {library}", remedy)
        try:
            frames = import_module(library)
        except ImportError:
            cause = f"a frame needs {library}, which is not installed"
            raise Mistake("missing-extra", cause, f"Run: pip install {library}") from None
        if library == "pandas":
            return frames.DataFrame(own, index=self._index)
        lists = {
            name: array.tolist() if array.dtype == object else array for name, array in own.items()
        }
        return frames.DataFrame(lists, nan_to_null=True, infer_schema_length=None)

    def _remarks(self) -> Array:
        """For each row, what `assumed` and `warned` say of it."""
        masks = {f"assumed {name}": mask for name, mask in self.assumed.items()}
        masks |= {f"warning {name}": mask for name, mask in self.warned.items()}
        texts, codes = [""], np.zeros(len(self), np.intp)
        for text, mask in masks.items():
            kinds, codes = np.unique(2 * codes + mask, return_inverse=True)
            texts = [texts[own // 2] + f"; {text}" * (own % 2) for own in kinds.tolist()]
        return np.array([own.removeprefix("; ") or None for own in texts], object)[codes]

    def __repr__(self) -> str:
        counts = zip(_NAMES, np.bincount(self._codes, minlength=len(_NAMES)), strict=True)
        found = ", ".join(f"{count} {name}" for name, count in counts if count)
        remarks = {"assumed": self.assumed, "warned of": self.warned}
        found += "".join(f"; {word} {', '.join(own)}" for word, own in remarks.items() if own)
        return f"<Results {self._rows.evaluator.program.main.id}: {found or 'no rows'}>"


class _Values(Mapping[str, Array]):
    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self._rules = rows.evaluator.program.values
        self._computed: dict[str, Array] = {}

    def __iter__(self) -> Iterator[str]:
        return iter(self._rules)

    def __len__(self) -> int:
        return len(self._rules)

    def __contains__(self, name: object) -> bool:
        return name in self._rules

    def __getitem__(self, name: str) -> Array:
        if name not in self._rules:
            raise KeyError(f"There is no value {name}. {suggestion(name, self._rules)}")
        if name not in self._computed:
            self._computed[name] = self._compute(name)
        return self._computed[name]

    def _compute(self, name: str) -> Array:
        rule = self._rules[name]
        if rule.type == "truth":
            yes, no = self._rows.compute(
                Output(lambda plan: plan.rules[name].term[0], np.bool_, False),
                Output(lambda plan: cast(Truth, plan.rules[name].term).no, np.bool_, False),
            )
            return _words([False, True], np.where(yes | no, yes, np.nan))
        (internal,) = self._rows.compute(Output(lambda plan: plan.rules[name].term[0]))
        if rule.type == "word":
            return _words(self._rows.evaluator.program.words, internal)
        return (internal - rule.unit.offset) / rule.unit.factor


def _words(words: Sequence[object], positions: Array) -> Array:
    known = np.where(np.isnan(positions), len(words), positions).astype(np.intp)
    return np.array([*words, None], dtype=object).take(known)
