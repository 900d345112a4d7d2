"""Verify design cases against technical approvals, with the clause behind every number.

The names here are the public interface. Everything in the subpackages is internal.
"""

from clausewise.api.approval import Approval, load, verify
from clausewise.api.result import Result
from clausewise.problems import ClausewiseError
from clausewise.version import __version__

__all__ = ["Approval", "ClausewiseError", "Result", "__version__", "load", "verify"]
