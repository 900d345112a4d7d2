"""What a child process runs: one task on one file of JSON, with its results put beside it."""

import json
import sys
from pathlib import Path

from clausewise.problems import ClausewiseError
from clausewise.report.writers.pdf.setting import set_in_type


def work(task: str, source: Path) -> None:
    data, target = source.read_text(encoding="utf-8"), source.with_suffix(".pdf")
    if task == "whole":
        target.write_bytes(set_in_type("report", data, tagged=True))
        return
    from clausewise.report.writers.pdf.joining import join, survey  # pypdf is slow to import

    if task == "join":
        join(json.loads(data), target)
    elif task == "overlay":
        target.write_bytes(set_in_type("overlay", data, tagged=False))
    else:
        target.write_bytes(set_in_type("report", data, tagged=False))
        source.with_suffix(".survey").write_text(json.dumps(survey(target)), encoding="utf-8")


if __name__ == "__main__":
    path = Path(sys.argv[2])
    try:
        work(sys.argv[1], path)
    except ClausewiseError as error:
        found = error.problems[0]
        words = json.dumps([found.code, found.cause, found.remedy])
        path.with_suffix(".mistake").write_text(words, encoding="utf-8")
        sys.exit(2)
