"""Work on a whole column can be stopped as it goes."""

import pytest

from clausewise import limits
from tests.schedule.schedules import HEAD, checked

ROWS = 50


def times_asked(content, **options):
    """Before the first row has its verdict."""
    events = []
    token = limits.CLOCK.set(lambda: events.append(None) or 1.0)
    try:
        checked(content, progress=lambda done, _: done and events.append(done), **options)
    finally:
        limits.CLOCK.reset(token)
    return next(at for at, done in enumerate(events) if done)


@pytest.mark.parametrize("cell", ["{} kN", "{} knots"])
def test_the_clock_is_asked_for_each_cell_that_is_slow_to_read(cell):
    rows = [f"B{own};130;150;15;{cell.format(own)};5" for own in range(ROWS)]
    assert times_asked("\n".join([HEAD, *rows])) >= ROWS
