"""The choice of types on tables with no pattern, where a good guess is not enough."""

from itertools import combinations

import numpy as np
import pytest

from clausewise.design.sizing.types import narrowing
from clausewise.design.sizing.types.narrowing import total_of
from clausewise.design.sizing.types.solver import least_types
from tests.support import problems_of


def table(seed):
    chance = np.random.default_rng(seed)
    measures = chance.integers(1, 40, (25, 14)) * 10.0 ** chance.integers(-9, 9)
    measures[chance.random(measures.shape) < 0.4] = np.inf
    return measures[chance.integers(0, 25, 40)]


def least(measures, count):
    return min(total_of(measures, list(own)) for own in combinations(range(14), count))


@pytest.mark.parametrize("exchanging", [True, False])
@pytest.mark.parametrize("seed", range(15))
def test_the_total_is_that_of_brute_force(seed, exchanging, monkeypatch):
    if not exchanging:  # the solver must then find what exchanging types would have
        monkeypatch.setattr(narrowing, "improved", lambda costs, choice, count: choice)
    measures, count = table(seed), 2 + seed % 4
    if least(measures, count) == np.inf:
        needed = next(n for n in range(count, 14) if least(measures, n) < np.inf)
        assert problems_of(least_types, measures, count, 30)[0].cause.endswith(f"can is {needed}")
        return
    choice, bound = least_types(measures, count, 30)
    assert len(set(choice)) <= count
    assert bound is None
    assert total_of(measures, choice) == pytest.approx(least(measures, count), rel=1e-9, abs=0)


def test_without_time_there_is_a_choice_and_a_bound():
    measures = table(3)
    choice, bound = least_types(measures, 5, 0)
    assert bound <= least(measures, 5) <= total_of(measures, choice) < np.inf
