"""Verify design cases against technical approvals, with the clause behind every number.

The names here are the public interface. Everything in the subpackages is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from clausewise.api.approval import Approval, load, verify
from clausewise.api.result import Result
from clausewise.problems import ClausewiseError
from clausewise.version import __version__

if TYPE_CHECKING:
    from clausewise.api.batch import batch
    from clausewise.api.results import Results
    from clausewise.api.select import select
    from clausewise.api.solve import solve
    from clausewise.api.table import table

__all__ = [
    "Approval",
    "ClausewiseError",
    "Result",
    "Results",
    "__version__",
    "batch",
    "load",
    "select",
    "solve",
    "table",
    "verify",
]

# Each has a module of its own name, imported on first use so that a plain check starts quickly.
_ON_DEMAND = ("Results", "batch", "select", "solve", "table")

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _ON_DEMAND:
            raise AttributeError(f"module 'clausewise' has no attribute {name!r}")
        return getattr(import_module(f"clausewise.api.{name.lower()}"), name)
