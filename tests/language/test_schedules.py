import json

import pytest

from tests.support import EXAMPLES


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_a_schedule_checked_in_german_can_be_checked_again(run, tmp_path, suffix):
    def verdicts(path):
        rows = json.loads(run("batch", path, "--format", "json").out)["rows"]
        return [(row["verdict"], row["utilisation"]) for row in rows]

    schedule, checked = EXAMPLES / "schedule.csv", tmp_path / f"checked.{suffix}"
    run("batch", schedule, "-o", checked, "--language", "de")
    assert verdicts(checked) == verdicts(schedule)


def test_what_a_filter_leaves_out_is_said_in_german(run, write):
    head = "Mark;Case;a [mm];b [mm];t [mm];F_d [kN];rotation_across_a [‰]"
    keys = ("A;ULS", "A;SLS", "A;Modal", "B;ULS")
    path = write("s.csv", "\n".join([head, *(f"{own};130;150;15;100;5" for own in keys)]))
    options = ("batch", path, "--approval", "Z-16.32-482", "--group", "Mark", "--language", "de")
    text = " ".join(run(*options, "--where", "Case=ULS", "--where", "Mark=A").out.split())
    assert "Case ist 'SLS' oder 'Modal': 2" in text and "nicht nachgewiesen: 'B'." in text
    assert "'SLS' or 'Modal'" in " ".join(run(*options, "--where", "Case=None").err.split())
