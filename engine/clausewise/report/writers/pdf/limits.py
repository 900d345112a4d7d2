"""What the setting of one PDF may take."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    seconds: float | None = None  # for the whole report
    megabytes: int | None = None  # resident in the child process, of which there is one at a time
