"""What users stored with a release must open in every later one. Never regenerate these files."""

from pathlib import Path

import pytest

BUNDLES = sorted(Path(__file__).parent.glob("format-*.zip"))


@pytest.mark.parametrize("bundle", BUNDLES, ids=lambda path: path.stem)
def test_stored_approvals_cases_and_records_still_replay(run, bundle):
    done = run("replay", bundle)
    assert (done.code, done.out.count("AGREES")) == (0, 3)
