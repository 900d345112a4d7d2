"""Choices and yes or no, in any letter case."""

import re
from collections.abc import Sequence

from clausewise.problems import Mistake, quoted, suggestion

_ANSWERS = {
    **dict.fromkeys(("yes", "y", "true", "1", "ja", "wahr"), True),
    **dict.fromkeys(("no", "n", "false", "0", "nein", "falsch"), False),
}


def choice_key(typed: object) -> str:
    text = f"{typed:.15g}" if isinstance(typed, float) else str(typed)
    return re.sub(r"[\s_-]+", "_", text.strip()).casefold()


def read_choice(typed: object, choices: Sequence[str]) -> str:
    if isinstance(typed, str) and typed in choices:
        return choices[choices.index(typed)]
    key = choice_key(typed)
    alike = [choice for choice in choices if choice_key(choice) == key]
    if len(alike) == 1:
        return alike[0]
    cause = f"{quoted(typed)} is not one of the choices"
    raise Mistake("unknown-choice", cause, suggestion(typed, choices))


def read_yes_no(typed: object) -> bool:
    answer = _ANSWERS.get(choice_key(typed))
    if answer is None:
        raise Mistake(
            "unknown-choice", f"{quoted(typed)} is neither yes nor no", "Write yes or no."
        )
    return answer
