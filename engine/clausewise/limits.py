"""Stated limits. Each is far above real use, and keeps a damaged or hostile file cheap.

The limits on rows and on load cases stand in the schemas.
"""

FILE_BYTES = 1_000_000
NESTING = 32
FILE_ITEMS = 200_000  # counted with every alias expanded
FORMULA_CHARACTERS = 2_000
FORMULA_NESTING = 100
EXPONENT = 100
MAGNITUDE = 1e100
QUANTITY_CHARACTERS = 100
LIST_ITEMS = 100
LINKED_FILES = 32
SIZE_STEPS = 10_000  # in one stepped range
CANDIDATES = 500_000  # sizes times load cases, in the search of one document
OPERATIONS = 500_000  # in one evaluation, with every list written out

# The relative tolerance of every comparison, so that the unit typed cannot move a boundary.
TOLERANCE = 1e-9
