"""Where the shipped approvals and schemas are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel holds them inside the package; a checkout keeps them at its top level.
_ROOT = _PACKAGE if (_PACKAGE / "schemas").is_dir() else _PACKAGE.parent.parent

APPROVALS = _ROOT / "approvals"
SCHEMAS = _ROOT / "schemas"
# One zip file to a release. Packed, and apart from the approvals, no search for YAML meets them.
RELEASED = _PACKAGE / "library" / "released"
