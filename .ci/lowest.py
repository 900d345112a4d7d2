"""Print the lowest release that pyproject.toml allows of each thing that a user installs."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))[
    "project"
]
extras = project["optional-dependencies"]
for requirement in (*project["dependencies"], *extras["web"], *extras["pdf"]):
    bound = re.match(r"([\w.-]+)>=([\w.]+)", requirement)
    if not bound:
        sys.exit(f"{requirement} states no lowest release. Write it as name>=1.2,<2.")
    print(f"{bound[1]}=={bound[2]}")
