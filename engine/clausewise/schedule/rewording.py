"""A checked schedule in another language. It is worded as it is checked, so that is done again."""

from collections.abc import Callable

from clausewise.language import speaking
from clausewise.language.speech import ENGLISH
from clausewise.problems import Mistake, Place
from clausewise.schedule.model import Schedule


def reworded(schedule: Schedule, language: str | None, check: Callable[[], Schedule]) -> Schedule:
    if (language or ENGLISH) == schedule.language:
        return schedule
    with speaking(language):
        again = check()
    if _substance(again) != _substance(schedule):
        cause = "read again for another language, the schedule does not give the same results"
        remedy = "A file or the date has changed since it was checked. Check it again."
        raise Mistake("bad-value", cause, remedy, Place(schedule.name))
    return again


def _substance(schedule: Schedule) -> list[object]:
    return [
        schedule.sha256,
        [own.sha256 for own in schedule.joined],
        [(list(own.files), own.standing.date) for own in schedule.evaluators],
        [(row.verdict, row.utilisation, row.case and row.case.inputs) for row in schedule.rows],
    ]
