"""A quick sample of tests/benchmarks/mutation.py, and the fairness of its method."""

import random

from clausewise.authoring.subjects import compile_subject, open_subjects
from clausewise.library.catalogue import Library
from clausewise.problems import Problems
from tests.authoring.mutants import FACTORS, FIGURES, Trial, figures, quick_compiler
from tests.support import approval_text

RULES = """
inputs:
  x: {description: Span 7, unit: mm, above: 0 mm, clause: "1"}
values:
  y: {description: Length, unit: mm, formula: 1.35 * x^2 / 10 mm, clause: "2"}
checks:
  length: {description: Length, kind: design, require: y <= 500 mm, clause: "3"}
examples:
  one: {origin: derived, inputs: {x: 20 mm}, verdict: pass, values: {y: 54.0 mm}}
"""


def test_only_a_change_that_shows_counts_as_caught(write):
    [subject] = open_subjects([write("a.yaml", approval_text(RULES))], None, Problems())
    trial, found = Trial(subject), list(figures(subject.file))
    with quick_compiler():
        assert {one.changed("1.1"): trial.caught_by(one, "1.1") for one in found} == {
            "1.4850 * x^2 / 10 mm": "test",
            "1.35 * x^2.2 / 10 mm": "lint",
            "1.35 * x^2 / 11 mm": "test",
            "y <= 550 mm": None,
        }
        assert [trial.caught_by(one, "1") for one in found] == [None] * 4


def test_a_sample_of_changed_figures_is_caught():
    library = Library.open()
    every = [(file, one) for file in library.files for one in figures(file) if one.group == FIGURES]
    chance = random.Random(1)
    sample = [(file, one, chance.choice(FACTORS)) for file, one in chance.sample(every, 40)]
    with quick_compiler():
        files = {file.name: file for file, _, _ in sample}
        trials = {name: Trial(compile_subject(library, file)) for name, file in files.items()}
        missed = [
            (file.header.id, one.path, factor)
            for file, one, factor in sample
            if not trials[file.name].caught_by(one, factor)
        ]
    # Wider than 5 %, since any edit to the library draws another sample.
    assert len(missed) <= 4, missed
