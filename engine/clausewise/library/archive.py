"""The shipped approval files of every release, kept so that its records still replay."""

import zipfile

from clausewise.library.files import ApprovalFile, open_approval
from clausewise.resources import RELEASED

Archive = dict[str, list[ApprovalFile]]  # by release


def open_archive() -> Archive:
    """For replay alone: a file in here may hold a mistake that has since been corrected."""
    archive = {}
    for path in sorted(RELEASED.glob("*.zip")):
        with zipfile.ZipFile(path) as packed:
            archive[path.stem] = [
                open_approval(packed.read(member), f"{path}/{member}")
                for member in packed.namelist()
            ]
    return archive
