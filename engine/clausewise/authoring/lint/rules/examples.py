"""Examples that cannot be run. Whether their figures agree is for `clausewise test` to say."""

from collections.abc import Iterator
from dataclasses import replace

from clausewise.authoring.examples import NO_VALUE_OF_ITS_OWN, run_examples
from clausewise.authoring.lint.own import own_entries
from clausewise.authoring.subjects import Subject
from clausewise.compiler.compile import Compilation
from clausewise.compiler.entries import BOUND, is_input
from clausewise.problems import Problem, quoted, suggestion

_NOUNS = {
    "inputs": "input",
    "values": "value",
    "checks": "check",
    "governs": "value",
    "warnings": "warning",
    "readings": "reading",
    "listed": "reading or obligation",
}
_VALUED = ("inputs", "constants", "partial_factors", "values", BOUND)


def unknown_example_names(compilation: Compilation) -> Iterator[Problem]:
    """Needs the names alone, so it works on a file with errors too."""
    sections, names = compilation.context.entries.sections, compilation.context.names
    known = {key: list(sections[key]) for key in ("checks", "warnings", "readings")}
    known["listed"] = [*sections["readings"], *sections["obligations"]]
    known["inputs"] = [name for name, entry in names.items() if is_input(entry)]
    known["values"] = [name for section in _VALUED for name in sections[section]]
    known["governs"] = list(sections["values"])
    examples = list(sections["examples"])
    for entry in own_entries(compilation, "examples"):
        for key, noun in _NOUNS.items():
            for name in (name for name in entry.data.get(key, {}) if name not in known[key]):
                cause, remedy = f"there is no {noun} {quoted(name)}", suggestion(name, known[key])
                if name in (*sections["tables"], *sections["functions"]):
                    remedy = NO_VALUE_OF_ITS_OWN
                place = entry.place(key, name, key=True)
                yield Problem("unknown-name", cause, remedy, place, entry.text("clause"))
        for key, kind in (("absent", "values"), ("refused", "inputs")):
            for position, name in enumerate(entry.data.get(key, ())):
                if name not in known[kind]:
                    cause = f"there is no {_NOUNS[kind]} {quoted(name)}"
                    remedy = suggestion(name, known[kind])
                    yield entry.problem("unknown-name", cause, remedy, key, position)
        above = examples[: examples.index(entry.name)]
        if (like := entry.text("like")) and like not in above:
            cause = f"there is no example {quoted(like)} above this one"
            yield entry.problem("unknown-name", cause, suggestion(like, above), "like")


def unusable_examples(subject: Subject) -> Iterator[Problem]:
    """What only reading the examples' figures shows, such as a missing unit."""
    if subject.compilation.problems.errors():
        return
    told = {found.place.line for found in unknown_example_names(subject.compilation)}
    for run in run_examples(subject):
        for problem in run.problems if run.entry.source == 0 else ():
            follows = "like" in run.entry.data and problem.place == run.entry.place("like")
            if not follows and not (problem.code == "unknown-name" and problem.place.line in told):
                yield replace(problem, clause=problem.clause or run.entry.text("clause"))
