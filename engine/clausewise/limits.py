"""Stated limits. Each is far above real use, and keeps a damaged or hostile file cheap.

The limits on rows and on load cases stand in the schemas.
"""

import math
from collections.abc import Callable
from contextvars import ContextVar

FILE_BYTES = 1_000_000
NESTING = 32
FILE_ITEMS = 200_000  # counted with every alias expanded
FORMULA_CHARACTERS = 2_000
FORMULA_NESTING = 100
FUNCTION_SIZE = 20_000  # pieces in a formula, with every function written out
EXPONENT = 100
MAGNITUDE = 1e100
QUANTITY_CHARACTERS = 100
LIST_ITEMS = 100
LINKED_FILES = 32
SIZE_STEPS = 10_000  # in one stepped range
CANDIDATES = 500_000  # sizes times load cases, in the search of one document
CHOICE_SETS = 2_000  # in that search; each needs a plan of its own
OPERATIONS = 500_000  # in one evaluation, with every list written out
PAPER_BYTES = 50_000_000
PAPER_PAGES = 500
PAPER_CHARACTERS = 2_000_000

# The relative tolerance of every comparison, so that the unit typed cannot move a boundary.
TOLERANCE = 1e-9

REQUEST_SECONDS = 120  # unless 'serve' is given another limit
CLOCK: ContextVar[Callable[[], float]] = ContextVar("clock", default=lambda: math.inf)


def seconds_left() -> float:
    """Long work asks as it begins and goes on. A server sets a CLOCK that raises to stop it."""
    return CLOCK.get()()
