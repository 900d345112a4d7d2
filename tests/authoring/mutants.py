"""Changes one number of an approval file at a time, and asks what notices."""

import copy
from collections import Counter
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from functools import cache
from typing import NamedTuple
from unittest.mock import patch

from clausewise.authoring.coverage import reached
from clausewise.authoring.examples import run_example, run_examples
from clausewise.authoring.lint import run as lint
from clausewise.authoring.subjects import Subject
from clausewise.compiler import context, entries, names
from clausewise.compiler.compile import compile_linked
from clausewise.compiler.formulas.tokens import tokenise
from clausewise.problems import ClausewiseError

FACTORS = ("1.1", "0.9")
FIGURES, CELLS = "formulas, limits, conditions and range tables", "keyed-table cells"
# Every key below which a number takes part in a calculation.
_NUMERIC_KEYS = {
    "when", "then", "otherwise", "formula", "require", "value", "default", "over", "points", "rows",
    "above", "at_least", "below", "at_most", "one_of",
}  # fmt: skip


class Figure(NamedTuple):
    """A number within the text at `path`."""

    path: tuple
    text: str
    start: int
    end: int

    @property
    def group(self):
        return CELLS if self.path[0] == "tables" and self.path[2] == "rows" else FIGURES

    def changed(self, factor):
        number = (Decimal(self.text[self.start : self.end]) * Decimal(factor)).normalize()
        # 1.485 could be refused as a thousands group, which would be no honest catch.
        padding = "0" if number.as_tuple().exponent == -3 else ""
        return f"{self.text[: self.start]}{number:f}{padding}{self.text[self.end :]}"


def figures(file):
    """Each number in the file's rules but zero, which 10 % does not change."""
    data = file.document.data
    for section in entries.RULE_SECTIONS:
        for name, entry in data.get(section, {}).items():
            for keys, text in _texts(entry):
                if not _is_word(entry, keys, text):
                    yield from (
                        Figure((section, name, *keys), text, at.start, at.start + len(at.text))
                        for at in tokenise(text)
                        if at.kind == "number" and float(at.text)
                    )


def _texts(data, keys=()):
    if isinstance(data, dict | list):
        for key, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _texts(part, (*keys, key))
    elif next(key for key in reversed(keys) if isinstance(key, str)) in _NUMERIC_KEYS:
        yield keys, str(data)


def _is_word(entry, keys, text):
    if keys[0] == "rows":
        return list(entry["columns"].values())[keys[2]] == "text"
    is_choice = keys == ("default",) and ("choices" in entry or "options" in entry)
    return is_choice or text == "∞" or keys[0] in ("options", "columns")


def _with_text(data, path, text):
    if not path:
        return text
    changed = copy.copy(data)
    changed[path[0]] = _with_text(data[path[0]], path[1:], text)
    return changed


@contextmanager
def quick_compiler():
    """No changed number breaks the schema, and all formulas but one have been seen before."""
    parse = cache(lambda text, parse=names.parse_formula: parse(text, context.unit_table()))
    quicker = [
        (entries, "schema_faults", lambda document, name: []),
        (names, "parse_formula", lambda text, units: parse(text)),
        (context, "lower", cache(context.lower)),
        (context, "constant_value", cache(context.constant_value)),
    ]
    with ExitStack() as stack:
        for module, name, function in quicker:
            stack.enter_context(patch.object(module, name, function))
        yield


class Trial:
    """One sound file, against which its mutants are judged."""

    def __init__(self, subject):
        self.subject = subject
        self.runs = list(run_examples(subject))
        assert all(run.agrees for run in self.runs), f"{subject.file.name} fails as it stands"
        self.runs = [run for run in self.runs if run.outcome]
        self.reached = {run.entry.name: reached(run.outcome) for run in self.runs}
        self.findings = _findings(subject)
        self.last_catch = {}

    def caught_by(self, figure, factor):
        """'lint', 'test' or None."""
        mutant = self._mutant(figure, factor)
        if mutant.compilation.problems.errors():
            return "lint"
        if self._examples_object(mutant, figure):
            return "test"
        return "lint" if _findings(mutant) - self.findings else None

    def _mutant(self, figure, factor):
        linked = self.subject.links.parsed()
        own, *earlier = linked.editions
        document = copy.copy(own.document)
        document.data = _with_text(document.data, figure.path, figure.changed(factor))
        linked = linked._replace(editions=(own._replace(document=document), *earlier))
        return Subject(self.subject.file, self.subject.links, compile_linked(linked))

    def _examples_object(self, mutant, figure):
        if figure.path[0] == "inputs":  # an example's inputs may no longer be accepted
            return not all(run.agrees for run in run_examples(mutant))
        evaluator = mutant.evaluator()
        for run in self._likeliest_first(figure):
            try:
                agrees = run_example(evaluator, run.entry, run.outcome.case).agrees
            except ClausewiseError:
                agrees = False
            if not agrees:
                self.last_catch[figure.path[1]] = run
                return True
        return False

    def _likeliest_first(self, figure):
        name = figure.path[1]
        row = next((key + 1 for key in figure.path if isinstance(key, int)), 0)

        def likelihood(run):
            named = any(one.name == name for one in run.comparisons)
            return (
                (name, row) in self.reached[run.entry.name],
                self.last_catch.get(name) is run,
                named,
            )

        runs = sorted(self.runs, key=likelihood, reverse=True)
        return [run for run in runs if figure.group != CELLS or likelihood(run)[0]]


def _findings(subject):
    """Counted without their wording, which may quote the changed number."""
    return Counter((found.code, found.place.line) for found in lint._findings(subject.compilation))
