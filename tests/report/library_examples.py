"""The outcome of every example in the library, computed once."""

from functools import cache

from clausewise.authoring.examples import run_examples
from clausewise.authoring.subjects import open_subjects
from clausewise.problems import Problems


@cache
def example_outcomes():
    problems = Problems()
    subjects = open_subjects([], None, problems)
    problems.raise_errors()
    return [run.outcome for subject in subjects for run in run_examples(subject) if run.outcome]
