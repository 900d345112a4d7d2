"""Verdicts to exit codes."""

from collections.abc import Iterable

UNUSABLE_INPUT = 2
INTERNAL_FAULT = 70
_EXIT_CODES = {"pass": 0, "fail": 1, "error": UNUSABLE_INPUT}


def exit_code(verdicts: Iterable[str]) -> int:
    """0 only if all pass. Unusable input comes first, then no answer, then a failure."""
    codes = {_EXIT_CODES.get(verdict, 3) for verdict in verdicts}
    return UNUSABLE_INPUT if UNUSABLE_INPUT in codes else max(codes)
