"""The packages that a PDF needs."""

from importlib.util import find_spec

from clausewise.problems import Mistake


def require_extra() -> None:
    if not all(find_spec(name) for name in ("typst", "pypdf", "psutil")):
        cause = "PDF needs the pdf extra, which is not installed"
        raise Mistake("missing-extra", cause, 'Run pip install ".[pdf]" in the checkout.')
